// Runs what is in the editor: a query over the whole database, or a rule on the open model.
import { StoreError, UsageError } from '../../errors.js';
import { type ModelKey, partIdsOf } from '../../pipeline/stages.js';
import { codeOf } from '../../rules/cypher-text.js';
import { declaredDefaults } from '../../rules/header.js';
import { parseRule } from '../../rules/parse.js';
import { runRule } from '../../rules/run.js';
import type { GraphStore, Row, Table } from '../../store/store.js';
import { columnsOf } from '../../tables/write-csv.js';
import type { QueryResult } from '../api.js';
import { targetsOf } from './targets.js';

const RULE_HEADER = /^\s*\/\/\s*@(feature|compound|form|finding)\b/m;
/** Characters of JSON. A few rows can be as large as many, and the page must hold them. */
const MOST_TEXT = 20e6;
const WRITE_ADVICE = /`query --write`.*$/;
const WORKBENCH_ADVICE = 'The workbench runs no such query; run it in a terminal, with "partgraph query --write".';

async function ruleTable(store: GraphStore, text: string, model?: ModelKey): Promise<Table> {
  if (!model) throw new UsageError('A rule runs on the open model; open one first.');
  const rule = parseRule('rule', text);
  const rows = await runRule(store, rule, rule.scope === 'part' ? partIdsOf(model) : [model.id]);
  return { columns: columnsOf(rows), rows };
}

/** The store's refusal points to a flag that the page does not have. */
function withoutWriteFlag(error: unknown): never {
  if (error instanceof StoreError) error.message = error.message.replace(WRITE_ADVICE, WORKBENCH_ADVICE);
  throw error;
}

function queryTable(store: GraphStore, cypher: string, model?: ModelKey): Promise<Table> {
  const parameters = { modelId: model?.id ?? '', ...declaredDefaults(cypher) };
  for (const [, name] of codeOf(cypher).matchAll(/\$([\p{L}\p{N}_]+)/gu)) {
    if (!Object.hasOwn(parameters, name)) {
      throw new UsageError(`The query needs $${name}; put a line "// @param ${name} = VALUE" above it.`);
    }
  }
  return store.query(cypher, parameters).catch(withoutWriteFlag);
}

function firstRows(rows: readonly Row[], most: number): Row[] {
  let size = 0;
  return rows.slice(0, most).filter((row) => {
    if (size <= MOST_TEXT) size += JSON.stringify(row).length;
    return size <= MOST_TEXT;
  });
}

export async function runQuery(
  store: GraphStore,
  cypher: string,
  model: ModelKey | undefined,
  maxRows: number,
): Promise<QueryResult> {
  const isRule = RULE_HEADER.test(cypher);
  const table = await (isRule ? ruleTable : queryTable)(store, cypher, model);
  const rows = firstRows(table.rows, maxRows);
  // A rule's context is what its match touches, and no part of the match.
  const lighting = isRule ? rows.map(({ context: _, ...row }) => row) : rows;
  return { columns: table.columns, rows, targets: await targetsOf(store, lighting), total: table.rows.length };
}
