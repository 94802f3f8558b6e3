// Files are recognised in a graph that holds only what the rules name. A stored model has the whole graph.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Database, features, openDatabase, type RuleOptions } from '../../src/index.js';
import { readCases } from '../../src/rule-tests/cases.js';
import { loadRules } from '../../src/rules/load.js';
import { all, example, scratchFolder } from '../support/cli.js';
import { save } from '../support/step-writer.js';

const folder = scratchFolder();
const rules = loadRules().filter(({ kind }) => kind !== 'finding');
let database: Database;

beforeAll(async () => {
  database = await openDatabase({ db: join(folder, 'whole.db') });
});
afterAll(() => database.close());

/** Gives what was found, once it has proved the same both ways. */
async function foundBothWays(files: readonly string[], options: RuleOptions = {}) {
  const [unstored, stored] = await Promise.all([
    all(features(files, { ...options, explain: true, jobs: 1 })),
    all(database.analyze(files, { ...options, jobs: 1 })),
  ]);
  expect([...unstored, ...stored].filter((outcome) => 'error' in outcome)).toEqual([]);
  expect(unstored.map(({ file }) => file)).toEqual(files);
  for (const { file, id } of stored) {
    const whole = await database.get('features', id, { explain: true });
    expect(unstored[files.indexOf(file)]).toEqual({ ...whole, file });
  }
  return unstored.flatMap((report) => [...report.features, ...report.forms]);
}

it('finds in files what it finds in their stored models, with every built-in rule', async () => {
  const firstMatches = rules.flatMap(
    (rule) => readCases(rule).find((each) => each.features.length > 0 && !each.set)?.part ?? [],
  );
  const found = await foundBothWays([...new Set([...firstMatches, example('caster')])]);
  expect(new Set(found.map(({ rule }) => rule))).toEqual(new Set(rules.map(({ name }) => name)));
});

it("gives a user's rule the edges that it reaches without naming them", async () => {
  const rule = `// @feature edged
// @rank 99
MATCH (part:Part)-[:HAS_FACE]->(f:Face {surface: 'cylinder'})-->(e {curve: 'circle'})
RETURN DISTINCT {wall: f.id} AS faces`;
  const found = await foundBothWays([example('bracket')], { rules: [save(folder, 'edged.cypher', rule)] });
  expect(found.map(({ rule }) => rule)).toContain('edged');
});
