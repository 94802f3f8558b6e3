import { describe, expect, it } from 'vitest';
import { needsOfAll } from '../../src/features/lazy-graph.js';
import { loadRules } from '../../src/rules/load.js';
import { needsOf } from '../../src/rules/needs.js';
import { parseRule } from '../../src/rules/parse.js';

const RETURN = 'RETURN {face: f.id} AS faces';
const FACES = 'MATCH (part:Part)-[:HAS_FACE]->(f:Face)';
const PART = { label: 'Part', properties: [] };
const FACE = { label: 'Face', properties: [] };

const ruleOf = (query: string, builtin = true) =>
  parseRule('probe.cypher', `// @feature probe\n// @param size = 1\n${query}\n${RETURN}`, builtin);
const anchorsOf = (query: string) => needsOf(ruleOf(query))?.anchors;

describe('the anchors of a rule', () => {
  it('are the nodes of its first line, with their literal properties', () => {
    expect(
      anchorsOf(
        "MATCH (part:Part)-[:HAS_STACK]->(:Stack {hollow: true, closedEnds: 0})<-[s:X {a: 1}]-(f:Face {surface: 'cone'})",
      ),
    ).toEqual([
      PART,
      { label: 'Stack', properties: Object.entries({ hollow: true, closedEnds: 0 }) },
      { label: 'Face', properties: [['surface', 'cone']] },
    ]);
  });

  it.each(['1.5', '-1', '1e3', '1 + 1', '$size', 'part.area', '[1, 2]', "'a' + 'b'", "'two words'", 'true AND false'])(
    'leave out a property that is %s',
    (value) => {
      expect(anchorsOf(`MATCH (part:Part)-[:HAS_FACE]->(f:Face {radius: ${value}, concave: false})`)).toEqual([
        PART,
        { label: 'Face', properties: [['concave', false]] },
      ]);
    },
  );

  it('take the plain terms of the WHERE that follows', () => {
    const where = `WHERE f.surface IN ['cone', 'plane'] AND NOT f.onStock AND (f.square OR f.area > 1)
  AND CASE WHEN f.a AND f.b AND f.c THEN true END AND f.exposed AND f.kind = 'x'
WITH f WHERE f.later AND f.too`;
    expect(anchorsOf(`${FACES}\n${where}`)[1].properties).toEqual([
      ['surface', 'cone', 'plane'],
      ['onStock', false],
      ['exposed', true],
      ['kind', 'x'],
    ]);
  });

  it.each([
    'WHERE f.square AND f.exposed OR f.onStock',
    "WHERE f.square AND f.name STARTS WITH 'a'\n  xor f.onStock",
    "WHERE NOT f.surface = 'plane'",
    "WHERE f.surface = 'plane' + 's'",
    'WHERE f.square IS NULL',
    'WHERE NOT (f.a AND f.b AND f.c)',
    'WHERE f.area > 1 // AND f.square',
  ])('take no term that need not hold: %j', (where) => {
    expect(anchorsOf(`${FACES}\n${where}`)).toEqual([PART, FACE]);
  });

  it.each([
    'OPTIONAL MATCH (f)-[:RIM_OF]-(rim:Rim)',
    'WHERE COUNT { (f)-[:RIM_OF]-(:Rim) } = 0',
    'WHERE NOT EXISTS {\nMATCH (f:Face)-[:RIM_OF]-(rim:Rim)\n}',
  ])('leave out a node that may be absent: %j', (rest) => {
    expect(anchorsOf(`${FACES}\n${rest}`)).toEqual([PART, FACE]);
  });

  it.each([
    ['a UNION', `${FACES}\n${RETURN}\nUNION\nMATCH (part:Part)-[:HAS_RIM]->(f:Rim)`],
    ['a UNION ALL', `${FACES}\n${RETURN}\nunion all\nMATCH (part:Part)-[:HAS_RIM]->(f:Rim)`],
    ['a choice of labels', 'MATCH (part:Part)-[:HAS_FACE|HAS_RIM]->(f:Face|Rim)'],
    ['an OPTIONAL MATCH on the first line', 'MATCH (part:Part) OPTIONAL MATCH (part)-[:HAS_RIM]->(f:Rim)'],
    ['a plain path only in a subquery', `MATCH (part:Part) WHERE NOT EXISTS {\n${FACES}\n}`],
  ])('are none with %s', (_, query) => {
    expect(anchorsOf(query)).toEqual([]);
  });
});

describe('the needs of a rule', () => {
  it('hold the labels and types of every clause and branch, but no word of a comment or a string', () => {
    const query = `${FACES}
      // No Edge.
      OPTIONAL MATCH (f)-[:ADJACENT|SURROUNDS]-(other {name: 'Cluster'})
      ${RETURN} UNION MATCH (part:Part)-[:HAS_RIM]->(f:Rim)`;
    const words = needsOf(ruleOf(query))?.words;
    const named = ['Part', 'HAS_FACE', 'Face', 'ADJACENT', 'SURROUNDS', 'HAS_RIM', 'Rim'];
    expect([...named, 'Edge', 'Cluster'].filter((word) => words?.has(word))).toEqual(named);
  });

  it.each([
    '(f)--(x)',
    '(f)-->(x)',
    '(f)<--(x)',
    '(f)->(x)',
    '(f)<-(x)',
    '(f)- ->(x)',
    '(f) - [link] -> (x)',
    '(f)-[link WHERE link.inner]->(x)',
    '(f)-[]-(x)',
    '(f)-[link]->(x)',
    '(f)-[*1..2]-(x)',
    "(f)-[link {convexity: 'convex'}]-(x)",
    '(f)-[:!ADJACENT]-(x)',
    '(f)-[:%]-(x)',
    '(f)-[:`BOUNDED_BY`]-(x)',
    '(x:!Face)',
    '(x:`Edge`)',
  ])('are unknown with %s', (pattern) => {
    const rule = ruleOf(`${FACES}\nMATCH ${pattern}`);
    expect(needsOf(rule)).toBeUndefined();
  });

  it('are known though a comment or a string holds such a pattern', () => {
    expect(anchorsOf(`${FACES}\n// (f)--(x)\nWHERE f.name <> '(f)-[]-(x)'`)).toEqual([PART, FACE]);
  });

  it("are unknown for a user's rule, and so for any set that has one", () => {
    expect(needsOf(ruleOf(FACES, false))).toBeUndefined();
    expect(needsOfAll([ruleOf(FACES), ruleOf(FACES, false)])).toBeUndefined();
  });

  // One rule that fails here would put every file on the slow path, and no result would show it.
  it('are known for every built-in rule that recognises, with an anchor besides the part', () => {
    const rules = loadRules().filter(({ kind }) => kind !== 'finding');
    expect(new Set(rules.map(({ kind }) => kind))).toEqual(new Set(['feature', 'form', 'compound']));
    expect(rules.filter((rule) => (needsOf(rule)?.anchors.length ?? 0) < 2).map(({ name }) => name)).toEqual([]);
  });
});
