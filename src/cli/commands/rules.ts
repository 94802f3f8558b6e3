import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { CadModel } from '../../brep/model.js';
import { InputError, UsageError } from '../../errors.js';
import type { DatabaseOptions } from '../../pipeline/types.js';
import { ruleFiles } from '../../rules/files.js';
import { loadRules } from '../../rules/load.js';
import type { Rule, RuleOptions } from '../../rules/types.js';
import { IN_MEMORY, openStore } from '../../store/open.js';
import type { GraphStore } from '../../store/store.js';
import { addLearningCommands } from '../learning.js';
import { addDatabaseOptions, addFormatOption, type FormatOption } from '../options.js';
import { printRows } from '../output.js';
import { addRuleOptions } from '../rule-options.js';
import { complain, note, warn } from '../terminal.js';

type Flags = RuleOptions & DatabaseOptions & FormatOption;

/** Only a database that is named outright is used, and it is left as it was. */
async function withStore<T>({ db, database }: Flags, work: (store: GraphStore) => Promise<T>): Promise<T> {
  if (database && !db)
    throw new UsageError('--database picks a database on a Neo4j server; name the server with --db.');
  const store = await openStore(db ?? IN_MEMORY, { database, access: db ? 'write' : 'create' });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

function listing(rule: Rule, { format }: Flags): object {
  const { name, file, builtin, description, kind, type, rank, within, parameters, dimensions } = rule;
  if (format === 'json' || format === 'jsonl') {
    return { name, file, builtin, description, kind, type, class: rule.class, rank, within, parameters, dimensions };
  }
  const values = parameters.map(({ name, value, unit }) => `${name}=${value}${unit ? ` ${unit}` : ''}`).join(', ');
  return { name, kind, type, class: rule.class, rank, source: builtin ? 'built in' : file, parameters: values };
}

function list(flags: Flags): Promise<void> {
  return printRows(
    loadRules(flags).map((rule) => listing(rule, flags)),
    flags.format,
  );
}

async function test(paths: readonly string[], flags: Flags): Promise<void> {
  const { testRules } = await import('../../rule-tests/run.js');
  const rules = loadRules({ ...flags, rules: [...(flags.rules ?? []), ...paths] });
  const files = new Set(paths.flatMap(ruleFiles).map((file) => resolve(file)));
  const tested = rules.filter(({ file, kind, builtin }) =>
    paths.length > 0 ? files.has(resolve(file)) : !(builtin && kind === 'finding'),
  );
  const results = await withStore(flags, (store) => testRules(store, tested, rules));

  const lines = results.flatMap(({ rule, test, passed, faults }) =>
    (passed ? [''] : faults).map((fault) => ({ result: passed ? 'ok' : 'FAILED', rule, test, fault })),
  );
  await printRows(flags.format === 'table' ? lines : results, flags.format);
  for (const { name, kind, file } of tested.filter(({ name }) => !results.some(({ rule }) => rule === name))) {
    if (kind === 'finding')
      warn(`${name} is a @finding rule, which cannot be tested here; "partgraph query ${file}" shows its rows.`);
    else warn(`${name} has no tests; write them in ${name}.test.json beside it.`);
  }
  const failed = results.filter(({ passed }) => !passed).length;
  if (results.length === 0) complain('There is no test to run.');
  else if (failed > 0) complain(`${failed} of ${results.length} tests failed.`);
  else note(`${results.length} of ${results.length} tests passed.`);
}

async function time(inputs: readonly string[], flags: Flags): Promise<void> {
  const [{ timeRules }, { readModel }, { findInputs }] = await Promise.all([
    import('../../rule-tests/time.js'),
    import('../../input/read-model.js'),
    import('../../input/find-inputs.js'),
  ]);
  const rules = loadRules(flags);
  const models: CadModel[] = [];
  for (const file of findInputs(inputs)) {
    try {
      models.push(await readModel(file));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(error.message);
    }
  }
  if (models.length > 0)
    await printRows(await withStore(flags, (store) => timeRules(store, models, rules)), flags.format);
}

export function define(command: Command): void {
  const subcommand = (name: string, summary: string): Command =>
    addRuleOptions(addFormatOption(command.command(name).description(summary)));
  const db = 'run in this database, and leave it as it was (default: in memory)';
  subcommand('list', 'list the rules and their parameters').action(list);
  addDatabaseOptions(subcommand('test', 'run the tests that stand beside rules'), db)
    .argument('[paths...]', 'folders or files of rules (default: every rule)')
    .action(test);
  addDatabaseOptions(subcommand('time', 'time each feature rule on CAD files'), db)
    .argument('<inputs...>', 'files or folders')
    .action(time);
  addLearningCommands(command);
}
