import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import { InputError } from '../../errors.js';
import { queryParameters, queryText, savedQueries } from '../../pipeline/saved-queries.js';
import type { DatabaseOptions } from '../../pipeline/types.js';
import { codeOf } from '../../rules/cypher-text.js';
import { addDatabaseOptions, addFormatOption, collect, type FormatOption } from '../options.js';
import { type Format, printRows } from '../output.js';
import { note } from '../terminal.js';
import { withDatabase } from '../with-database.js';

interface Options extends DatabaseOptions, FormatOption {
  readonly param?: readonly string[];
  readonly write?: boolean;
}

function listSaved(format: Format): Promise<void> {
  const rows = savedQueries().map((saved) =>
    format === 'table' ? { ...saved, parameters: Object.keys(saved.parameters) } : saved,
  );
  return printRows(rows, format, ['name', 'description', 'parameters']);
}

async function run(query: string | undefined, options: Options): Promise<void> {
  const { format, write } = options;
  if (query === undefined) return listSaved(format);
  const cypher = query === '-' ? await text(process.stdin) : queryText(query);
  if (codeOf(cypher).trim() === '') throw new InputError(`${query === '-' ? 'stdin' : query}: it holds no query.`);
  const parameters = queryParameters(cypher, options.param ?? []);
  await withDatabase(options, write ? 'write' : 'read', async (database) => {
    const { columns, rows } = await database.query(cypher, parameters, { write });
    await printRows(rows, format, columns);
    if (format === 'table' && rows.length === 0) note(write ? 'Done.' : 'No rows.');
  });
}

export function define(command: Command): void {
  command
    .argument(
      '[query]',
      'Cypher, a file of it, the name of a saved query, or - for stdin; none lists the saved queries',
    )
    .option('--param <name=value>', 'a parameter, as JSON or plain text (repeatable)', collect)
    .option('--write', 'let the query change the database');
  addDatabaseOptions(addFormatOption(command)).action(run);
}
