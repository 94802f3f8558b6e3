// The first of two guards on a query that may only read. It gives one plain answer in both stores, and it stops what
// a read-only transaction would allow: index changes in Grafeo, LOAD CSV, and procedures that reach outside.
// The second guard is the engine's: Neo4j runs the query in read mode, and Grafeo rolls it back.
import { StoreError } from '../errors.js';

const NOT_CODE = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|\/\/[^\n]*|\/\*.*?\*\//gs;
/** Stands for a name in backticks. */
const QUOTED = '_quoted_';

/** These words may also be properties, labels, parameters and map keys. */
const WRITE_CLAUSE = /(?<![\p{L}\p{N}_.:$])(CREATE|MERGE|SET|DELETE|REMOVE|INSERT(?=\s*\())(?![\p{L}\p{N}_]|\s*:)/iu;
const COMMAND = /^\s*(?:(?:EXPLAIN|PROFILE)\s+)?(CREATE|DROP|ALTER|RENAME|GRANT|DENY|REVOKE|START|STOP)\b/i;
const TERMINATE = /(TERMINATE)\W+TRANSACTION/i;
const LOAD = /LOAD\W+CSV/i;

/** The name after CALL, or a function's name that has a namespace or is quoted. */
const ROUTINE = new RegExp(
  String.raw`(?<![a-z_.:$])CALL\s+([^\s({]+(?:\s*\.\s*\w+)*)|\b([a-z_]\w*(?:\s*\.\s*\w+)+|${QUOTED})\s*\(`,
  'gi',
);
const HARMLESS_ROUTINE =
  /^(?:db\.(?:labels|relationshipTypes|propertyKeys|schema\.\w+)|(?:grafeo|date|datetime|localdatetime|time|localtime|duration|point|vector)(?:\.\w+)+);?$/i;

export function refusedWrite(clause?: string): StoreError {
  const cause = clause ? ` (${clause.toUpperCase()})` : '';
  return new StoreError(
    `The query would change the database${cause}, but may only read. \`query --write\` allows changes.`,
  );
}

/** Each batch runs the same rules again. The bound keeps a server from hoarding its users' queries. */
const passed = new Set<string>();
const MOST_REMEMBERED = 1000;

export function assertReadOnly(cypher: string): void {
  if (passed.has(cypher)) return;
  check(cypher);
  if (passed.size === MOST_REMEMBERED) passed.clear();
  passed.add(cypher);
}

function check(cypher: string): void {
  const code = codeOf(cypher);
  const write = WRITE_CLAUSE.exec(code) ?? COMMAND.exec(code) ?? TERMINATE.exec(code);
  if (write) throw refusedWrite(write[1]);
  if (LOAD.test(code)) throw refused('load a file or URL');
  for (const [, procedure, name] of code.matchAll(ROUTINE)) {
    const routine = (procedure ?? name).replace(/\s/g, '');
    if (!HARMLESS_ROUTINE.test(routine)) throw refused(`call ${routine.replaceAll(QUOTED, '`…`')}`);
  }
}

function refused(action: string): StoreError {
  return new StoreError(`A query that may only read cannot ${action}. \`query --write\` lifts this limit.`);
}

/** The query without its strings and comments. Text that the engines would split differently is refused. */
function codeOf(cypher: string): string {
  // Neo4j expands these escapes before it parses, even outside strings.
  if (/\\u+00[0-7]/i.test(cypher)) throw refused('hold a \\u escape of an ASCII character');
  return cypher.replace(NOT_CODE, (text) => {
    if (text.startsWith('//') && /\r./s.test(text)) throw refused('hold a bare carriage return in a comment');
    if (text.startsWith('/*') && text.slice(2, -2).includes('/*')) throw refused('hold a comment within a comment');
    if (text.startsWith('`') && text.includes('\\')) throw refused('hold a backslash between backticks');
    return text.startsWith('`') ? ` ${QUOTED} ` : text.startsWith('/') ? ' ' : " '' ";
  });
}
