// What of a part's graph a rule can reach, read from its text.
import type { Scalar } from '../graph/fragment.js';
import { branchStarts, codeOf } from './cypher-text.js';
import type { Rule } from './types.js';

/** A node that a part must have for the rule to match. */
export interface Anchor {
  readonly label: string;
  readonly properties: readonly (readonly [name: string, value: Scalar])[];
}

export interface Needs {
  /** Every word of the query, which includes the labels and types that it names. */
  readonly words: ReadonlySet<string>;
  readonly anchors: readonly Anchor[];
}

/** A relationship without a type, or a label or type that is negated, a wildcard or quoted. */
const UNNAMED =
  /\)\s*<?--|\)\s*(?:<\s*-|-\s*[->])[\s>-]*\(|-\s*\[\s*\w*\s*(?:[\]*{]|\bWHERE\b)|[([]\s*\w*\s*:\s*(?:[!%]|\s[\s)\]])/i;
/** The node patterns of a query's first line, if it is one `MATCH` of a plain path. */
const NODE = String.raw`\(\w*:(\w+)(?: \{([^{}]*)\})?\)`;
const PATH = new RegExp(String.raw`^\s*MATCH ${NODE}(?:<?-\[[^\]]*\]->?${NODE})*$`, 'm');
const LITERAL = /(\w+): (?:'(\w*)'|(true|false|\d+))(?:,|$)/g;

const reachesUnnamed = ({ query }: Rule): boolean => UNNAMED.test(codeOf(query));

function anchorsOf(query: string): Anchor[] {
  const path = PATH.exec(query);
  if (path?.index !== 0 || branchStarts(codeOf(query)).length > 1) return [];
  return Array.from(path[0].matchAll(new RegExp(NODE, 'g')), ([, label, map = '']) => ({
    label,
    properties: Array.from(map.matchAll(LITERAL), ([, name, text, plain]) => [name, text ?? JSON.parse(plain)]),
  }));
}

/** Only for rules of ours, whose results are tested against the whole graph: Cypher has too many forms to be sure of. */
export function needsOf(rule: Rule): Needs | undefined {
  if (!rule.builtin || reachesUnnamed(rule)) return undefined;
  return { words: new Set(codeOf(rule.query).match(/\w+/g)), anchors: anchorsOf(rule.query) };
}
