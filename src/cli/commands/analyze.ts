import type { Command } from 'commander';
import { metricOptions } from '../../complexity/options.js';
import type { Database } from '../../pipeline/database.js';
import { isFailure } from '../../pipeline/outcome.js';
import { checkOptions } from '../../pipeline/plan.js';
import type { ModelSummary } from '../../pipeline/summaries.js';
import type { InputOptions, Outcome } from '../../pipeline/types.js';
import type { GraphStore } from '../../store/store.js';
import type { ReportWriter } from '../../viewer/report.js';
import { addContactOptions, addDuplicateOptions } from '../assembly-options.js';
import { interruptible } from '../interrupt.js';
import { addMetricOptions } from '../metric-options.js';
import { printSummaries, SUMMARY_COLUMNS } from '../model-summaries.js';
import { addDatabaseOptions, addFileOptions, addFormatOption, type FormatOption } from '../options.js';
import { printSections } from '../output.js';
import { addRuleOptions } from '../rule-options.js';
import { addShardOption } from '../shard-option.js';
import type { Section } from '../table.js';
import { complain, print } from '../terminal.js';
import { withDatabase } from '../with-database.js';
import { view as contacts } from './contacts.js';
import { view as duplicates } from './duplicates.js';
import { view as features } from './features.js';
import { view as metrics } from './metrics.js';

interface Options extends InputOptions, FormatOption {
  readonly brief?: boolean;
  readonly report?: string;
}

/** Up to this many models are shown in detail. */
const FEW_MODELS = 3;

const PARTS = `MATCH (m:Model:Partgraph {id: $id})-[:HAS_OCCURRENCE]->(o:Occurrence)-[:OF]->(p:Part)
WITH p, count(o) AS placed, min(o.index) AS position
RETURN p.name AS name, placed, p.faceCount AS faces, p.volume AS volume, p.area AS area, position ORDER BY position`;

async function details(database: Database, { id, solids }: ModelSummary, options: Options): Promise<Section[]> {
  const { rows } = await database.query(PARTS, { id });
  const ofParts = [
    { title: 'Parts', rows: rows.map(({ position: _, ...part }) => part) },
    ...(features.sections?.(await database.get('features', id)) ?? []),
  ];
  if (solids < 2) return ofParts;
  return [
    ...ofParts,
    ...(contacts.sections?.(await database.get('contacts', id)) ?? []),
    ...(duplicates.sections?.(await database.get('duplicates', id)) ?? []),
    ...(metrics.sections?.(await database.get('metrics', id, metricOptions(options))) ?? []),
  ];
}

/** Passes outcomes on, each once its report is written. */
async function* reported<T extends ModelSummary>(
  store: GraphStore,
  outcomes: AsyncIterable<Outcome<T>>,
  write: ReportWriter,
): AsyncGenerator<Outcome<T & { report?: string }>> {
  const { getStored } = await import('../../pipeline/read-stored.js');
  for await (const outcome of outcomes) {
    if (isFailure(outcome)) {
      yield outcome;
      continue;
    }
    const written = await write({ ...(await getStored(store, 'scene', outcome.id, {})), file: outcome.file });
    if (isFailure(written)) complain(written.error);
    yield isFailure(written) ? outcome : { ...outcome, report: written.output };
  }
}

async function run(database: Database, store: GraphStore, inputs: readonly string[], options: Options): Promise<void> {
  const write = options.report && (await import('../../viewer/report.js')).reportWriter(options.report, inputs);
  const outcomes = interruptible((controls) => database.analyze(inputs, { ...options, ...controls }));
  const columns = ['status', ...SUMMARY_COLUMNS, ...(write ? ['report'] : [])];
  const models = await printSummaries(write ? reported(store, outcomes, write) : outcomes, columns, options.format);
  if (options.brief || models.length > FEW_MODELS) return;
  for (const model of models) {
    await print('\n');
    await printSections(model.file, await details(database, model, options));
  }
}

export function define(command: Command): void {
  command
    .argument('<inputs...>', 'CAD files or folders')
    .option('--brief', 'print only the counts, even for one model')
    .option('--report <path>', 'also write a 3D report: an .html file, or a folder for several');
  addRuleOptions(addShardOption(addFileOptions(addDatabaseOptions(addFormatOption(command)))));
  addMetricOptions(addDuplicateOptions(addContactOptions(command)));
  command.action((inputs: string[], options: Options) => {
    checkOptions(options);
    return withDatabase(options, 'create', (database, store) => run(database, store, inputs, options));
  });
}
