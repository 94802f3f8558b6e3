import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/package-paths.js';
import { partgraph, partgraphLines, scratchFolder } from '../support/cli.js';

const guide = readFileSync(packagePath('docs/rules.md'), 'utf8');
const blocks = (language) =>
  Array.from(guide.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')), (match) => match[1]);
const commands = blocks('sh').flatMap((block) =>
  block
    .trim()
    .split('\n')
    .map((line) => line.split(' ').slice(1)),
);
const [rule] = blocks('cypher');
const [tests] = blocks('json');

const cwd = scratchFolder();
cpSync(packagePath('examples'), join(cwd, 'examples'), { recursive: true });
function writeRule(folder, cypher, json) {
  mkdirSync(join(cwd, folder));
  writeFileSync(join(cwd, folder, 'magnet-seat.cypher'), cypher);
  if (json) writeFileSync(join(cwd, folder, 'magnet-seat.test.json'), json);
}
writeRule('my-rules', rule, tests);
const run = (args) => partgraphLines(args, { cwd });
const seats = ({ lines }) => lines[0].features.filter(({ type }) => type === 'magnet_seat');

describe('the walk through docs/rules.md', () => {
  const [found, stricter, explain, test, time] = commands;

  it('finds two seats, and none with a stricter limit', async () => {
    expect(seats(await run(found))).toMatchObject(
      [0, 1].map(() => ({ rule: 'magnet-seat', parameters: { diameter: 8, depth: 15 } })),
    );
    expect(seats(await run(stricter))).toEqual([]);
  });

  it('explains why a wall is a seat and not a hole', async () => {
    const { lines } = await run(explain);
    const { claims } = lines[0].explanation.find(({ faces }) => faces[0] === seats({ lines })[0].roles.wall[0]);
    expect(claims.slice(0, 2)).toMatchObject([
      { rule: 'magnet-seat', chosen: true, role: 'wall' },
      { rule: 'blind-hole', chosen: false, reason: expect.stringMatching(/lost to magnet_seat .* rank 50/) },
    ]);
    expect(lines[0].explanation.length).toBe(lines[0].parts[0].faceCount);
  });

  it('passes its tests', async () => {
    expect(await run(test)).toMatchObject({ code: 0, lines: [{ passed: true }, { passed: true }] });
  });

  it('times the rule', async () => {
    expect((await run(time)).lines).toContainEqual({
      rule: 'magnet-seat',
      milliseconds: expect.any(Number),
      rows: 2,
      chosen: 2,
    });
  });

  it('runs the rule as a query', async () => {
    await run(['import', 'examples/bracket.step', '--db', 'guide.db']);
    expect((await run(['query', 'my-rules/magnet-seat.cypher', '--db', 'guide.db'])).lines).toHaveLength(2);
  });
});

describe('rules', () => {
  it('lists parameters with their settings', async () => {
    const { lines } = await run(['rules', 'list', '--no-builtin-rules', '--rules', 'my-rules', '--set', 'maxDepth=3']);
    expect(lines).toMatchObject([
      { name: 'magnet-seat', builtin: false, parameters: [{ name: 'maxDepth', value: 3, unit: 'mm' }] },
    ]);
  });

  it('fails a wrong dimension, a missing or an unexpected feature, and a lost part', async () => {
    const [good, miss] = JSON.parse(tests);
    const [first, second] = good.features;
    const wrong = [
      { ...good, features: [{ ...first, dimensions: { depth: 15.002 } }, second] },
      { ...good, set: { maxDepth: 1 }, features: [second] },
      { ...good, features: [first] },
      { ...miss, part: 'gone.step' },
    ];
    writeRule('wrong', rule, JSON.stringify(wrong));
    const { code, lines } = await run(['rules', 'test', 'wrong']);
    expect(code).toBe(1);
    expect(lines.map(({ faults }) => faults)).toEqual(
      [
        /depth is 15, expected 15.002/,
        /nothing found on faces .*blind-hole has/,
        /unexpected magnet_seat/,
        /gone\.step/,
      ].map((fault) => [expect.stringMatching(fault)]),
    );
  });

  it.each([
    ['untested', undefined, /magnet-seat has no tests/],
    ['misspelt', '[{"name": "a", "part": "b", "feature": []}]', /magnet-seat\.test\.json: expected a list/],
    ['garbled', '[{', /magnet-seat\.test\.json: this is not valid JSON/],
  ])('does not pass a rule that is %s', async (folder, json, message) => {
    writeRule(folder, rule, json);
    expect(await run(['rules', 'test', folder])).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });

  it('says that it cannot test a finding, and does not pass over its test file', async () => {
    writeRule('findings', rule, tests);
    writeFileSync(join(cwd, 'findings', 'big.cypher'), '// @finding big\nMATCH (part:Part) RETURN part.id AS part');
    expect(await run(['rules', 'test', 'findings'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('big is a @finding rule, which cannot be tested'),
    });
    writeFileSync(join(cwd, 'findings', 'big.test.json'), tests);
    expect(await run(['rules', 'test', 'findings'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('big.test.json: a @finding rule cannot be tested'),
    });
  });
});

describe('features', () => {
  it('finds nothing without the built-in rules, and reports the faces', async () => {
    const { lines } = await run(['features', 'examples/bracket.step', '--no-builtin-rules']);
    expect(lines).toMatchObject([{ features: [], forms: [], patterns: [] }]);
    const blindHoleWall = { surface: 'cylinder', area: expect.closeTo(Math.PI * 8 * 15, 3) };
    expect(lines[0].unexplained).toContainEqual(expect.objectContaining(blindHoleWall));
  });

  it('gives the file and line of a broken rule', async () => {
    writeRule('broken', rule.replace('WHERE depth <=', 'WHERE depth <<='));
    const line = rule.split('\n').findIndex((text) => text.startsWith('WHERE depth')) + 1;
    const { code, stderr } = await run(['features', 'examples/bracket.step', '--rules', 'broken']);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`magnet-seat.cypher:${line}:`)]);
  });

  it('gives the same for a file as for its stored model', async () => {
    await run(['analyze', 'examples/bracket.step', '--db', 'same.db']);
    const { lines } = await run(['features', 'examples/bracket.step', 'bracket', '--explain', '--db', 'same.db']);
    expect(lines[0].patterns).toMatchObject([{ type: 'grid' }]);
    expect(lines[1]).toEqual({ ...lines[0], file: 'bracket' });
  });

  it('explains only the faces asked for, and warns of one that is not there', async () => {
    const [wall] = JSON.parse(tests)[0].features[0].faces.wall;
    const { lines, stderr } = await run(['features', 'examples/bracket.step', '--faces', `#${wall},1`]);
    expect(lines[0].explanation).toMatchObject([{ faces: [wall], status: 'feature' }]);
    expect(stderr).toContain('has no face #1;');
  });

  it('writes a CSV column for each dimension', async () => {
    const { stdout } = await partgraph(['features', 'examples/bracket.step', '--format', 'csv'], { cwd });
    const holes = parse(stdout, { columns: true }).filter((row) => row.rule === 'blind-hole');
    expect(holes).toMatchObject([0, 1].map(() => ({ partName: 'bracket', diameter: '8', depth: '15' })));
  });
});
