// Queries as users give them: text, a file, or the name of one in cypher/queries.
import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError, UsageError } from '../errors.js';
import { readText } from '../input/read-text.js';
import { packagePath } from '../package-paths.js';
import { codeOf } from '../rules/cypher-text.js';
import { declaredDefaults } from '../rules/header.js';
import type { Parameters, Value } from '../store/store.js';

export interface SavedQuery {
  readonly name: string;
  readonly description: string;
  readonly cypher: string;
  /** The defaults that its header declares. */
  readonly parameters: Parameters;
}

const EXTENSION = '.cypher';

/** The queries that ship with partgraph, by name. */
export function savedQueries(): SavedQuery[] {
  const files = readdirSync(packagePath('cypher', 'queries')).filter((file) => file.endsWith(EXTENSION));
  return files.sort().map((file) => {
    const cypher = readText(packagePath('cypher', 'queries', file));
    const description = /^\/\/ *(.*)/.exec(cypher)?.[1] ?? '';
    return { name: basename(file, EXTENSION), description, cypher, parameters: declaredDefaults(cypher, file) };
  });
}

/** No Cypher is a single word, so that is a name or a path. */
export function queryText(given: string): string {
  const saved = savedQueries();
  const named = saved.find(({ name }) => name === given);
  if (named) return named.cypher;
  if (existsSync(given)) return readText(given);
  if (/^[\w-]*$/.test(given)) {
    const names = saved.map(({ name }) => name).join(', ');
    throw new UsageError(`There is no saved query or file called "${given}". The saved queries are ${names}.`);
  }
  if (/^[^(\n]*\.(cypher|cql|cyp)$/i.test(given) && !/^(RETURN|WITH|UNWIND)\s/i.test(given)) {
    throw new InputError(`${given}: there is no such file; check the path.`);
  }
  return given;
}

/** JSON if it is JSON, and otherwise text. A parameter whose default is text stays text, even `0815`. */
function parameterValue(name: string, text: string, fallback: Value | undefined): Value {
  if (typeof fallback === 'string') return text;
  if (/^[-+]?(\d+\.|\.\d+)$/.test(text)) return Number(text);
  // A long part number would lose digits.
  if (/^\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return text;
  try {
    return JSON.parse(text);
  } catch {
    if (fallback === undefined) return text;
    throw new UsageError(`$${name} takes a value such as ${fallback}, not "${text}".`);
  }
}

/** The parameters of a query: `name=value` texts, over the defaults in its header. */
export function queryParameters(cypher: string, assignments: readonly string[]): Parameters {
  const defaults = new Map<string, Value>(Object.entries(declaredDefaults(cypher)));
  const values = new Map(defaults);
  const used = new Set(Array.from(codeOf(cypher).matchAll(/\$([\p{L}\p{N}_]+)/gu), (match) => match[1]));
  for (const assignment of assignments) {
    const [, name, text] = /^\$?([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name) throw new UsageError(`--param takes name=value, not "${assignment}".`);
    if (!used.has(name)) {
      const known = used.size > 0 ? `it has ${[...used].join(', ')}` : 'in a shell, put the query in single quotes';
      throw new UsageError(`The query has no parameter $${name}; ${known}.`);
    }
    values.set(name, parameterValue(name, text, defaults.get(name)));
  }
  const missing = [...used].find((name) => !values.has(name));
  if (missing) throw new UsageError(`The query needs $${missing}; add --param ${missing}=VALUE.`);
  return Object.fromEntries(values);
}
