// What of a part's graph a rule can reach, read from its text.
import type { Scalar } from '../graph/fragment.js';
import { branchStarts, codeOf } from './cypher-text.js';
import type { Rule } from './types.js';

type Condition = readonly [name: string, ...values: Scalar[]];

/** A node that a part must have for the rule to match. */
export interface Anchor {
  readonly label: string;
  /** Each of these properties has one of the values that follow its name. */
  readonly properties: readonly Condition[];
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
const NODE = String.raw`\((\w*):(\w+)(?: \{([^{}]*)\})?\)`;
const PATH = new RegExp(String.raw`^\s*MATCH ${NODE}(?:<?-\[[^\]]*\]->?${NODE})*$`, 'm');
const LITERAL = /(\w+): (?:'(\w*)'|(true|false|\d+))(?:,|$)/g;

/** A `WHERE` at the start of the text, up to the next line that starts a clause. */
const WHERE = /^\s*WHERE\s([\s\S]*?)\n(?:WITH|MATCH|OPTIONAL|UNWIND|RETURN)\s/d;
const TOKEN = /[()[\]{}]|(?<![\w.$])(?:CASE|END|AND|X?OR|WITH|MATCH|WHERE|UNWIND|RETURN)\b/gi;
const TERM = /^(NOT )?(\w+)\.(\w+)(?: = ('\w*')| IN \[((?:'\w*'(?:, )?)+)\])?$/;

/** The terms that must all be true, if `text` starts with a `WHERE` that joins its terms with `AND` alone. */
function termsOf(text: string): string[] {
  const code = codeOf(text);
  const [from, to] = WHERE.exec(code)?.indices?.[1] ?? [0, 0];
  const terms: string[] = [];
  let [start, depth] = [from, 0];
  for (const { 0: token, index } of code.slice(from, to).matchAll(TOKEN)) {
    if (/^(?:[([{]|CASE)$/i.test(token)) depth++;
    else if (/^(?:[)\]}]|END)$/i.test(token)) depth--;
    else if (depth === 0) {
      if (token !== 'AND') return [];
      terms.push(text.slice(start, from + index));
      start = from + index + token.length;
    }
  }
  return [...terms, text.slice(start, to)];
}

function conditionsOn(variable: string, terms: readonly string[]): Condition[] {
  return terms.flatMap((term): Condition[] => {
    const [, not, subject, name, one, texts = one] = TERM.exec(term.trim()) ?? [];
    if (subject !== variable || (not && texts)) return [];
    return [texts ? [name, ...texts.split(', ').map((text) => text.slice(1, -1))] : [name, !not]];
  });
}

function anchorsOf(query: string): Anchor[] {
  const path = PATH.exec(query);
  if (path?.index !== 0 || branchStarts(codeOf(query)).length > 1) return [];
  const terms = termsOf(query.slice(path[0].length));
  return Array.from(path[0].matchAll(new RegExp(NODE, 'g')), ([, variable, label, map = '']) => ({
    label,
    properties: [
      ...Array.from(map.matchAll(LITERAL), ([, name, text, plain]): Condition => [name, text ?? JSON.parse(plain)]),
      ...conditionsOn(variable, terms),
    ],
  }));
}

function readNeeds(query: string): Needs | undefined {
  const code = codeOf(query);
  return UNNAMED.test(code) ? undefined : { words: new Set(code.match(/\w+/g)), anchors: anchorsOf(query) };
}

/** By query: a worker is sent new copies of the rules with each batch. */
const known = new Map<string, Needs | undefined>();

/** Only for rules of ours, whose results are tested against the whole graph: Cypher has too many forms to be sure of. */
export function needsOf(rule: Rule): Needs | undefined {
  if (!rule.builtin) return undefined;
  if (!known.has(rule.query)) known.set(rule.query, readNeeds(rule.query));
  return known.get(rule.query);
}
