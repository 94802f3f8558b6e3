import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { packagePath } from '../../src/package-paths.js';
import { CLI, example, partgraph, partgraphLines, scratchFolder } from '../support/cli.js';
import { describeStores } from '../support/stores.js';

/** From the dimensions in scripts/cad/bracket.mjs. */
const BRACKET_VOLUME = 191018.248;
const ENDLESS_RULE = `// @feature endless
MATCH (part:Part)-[:HAS_FACE]->(f:Face)
WHERE reduce(s = f.area, i IN range(1, 100000) | s + reduce(t = i, j IN range(1, 100000) | t + 1)) < 0
RETURN {wall: f.id} AS faces`;
const AS1 = packagePath('node_modules/occt-import-js/test/testfiles/cax-if/as1_pe_203.stp');

describe('without a database', () => {
  const cwd = scratchFolder();
  const HOSTILE = '=a\u001b[2J.step';
  beforeAll(() => {
    mkdirSync(join(cwd, 'parts', 'turned'), { recursive: true });
    copyFileSync(example('bracket'), join(cwd, 'parts', 'bracket.STP'));
    copyFileSync(example('shaft'), join(cwd, 'parts', 'turned', 'shaft.step'));
    copyFileSync(example('shaft'), join(cwd, HOSTILE));
    writeFileSync(join(cwd, 'endless.cypher'), ENDLESS_RULE);
    writeFileSync(join(cwd, 'parts', 'broken.step'), 'not CAD');
  });

  it('gives one line an input, in order, and goes on after a failure', async () => {
    const before = readdirSync(cwd);
    const inputs = ['./parts/turned/shaft.step', 'missing.step', 'parts'];
    const { code, lines, stderr } = await partgraphLines(['inspect', ...inputs, '--jobs', '2'], { cwd });
    expect(lines).toMatchObject([
      { file: './parts/turned/shaft.step', solids: 1 },
      { file: 'missing.step', error: expect.stringContaining('missing.step') },
      { file: join('parts', 'bracket.STP'), faces: 39, volume: expect.closeTo(BRACKET_VOLUME, 2) },
      { file: join('parts', 'broken.step'), error: expect.stringContaining('broken.step') },
      { file: join('parts', 'turned', 'shaft.step'), solids: 1 },
    ]);
    expect(code).toBe(1);
    expect(stderr.trim().split('\n')).toHaveLength(2);
    expect(readdirSync(cwd)).toEqual(before);
  });

  it('keeps a hostile name as text in every format', async () => {
    const run = async (format: string) => (await partgraph(['inspect', HOSTILE, '--format', format], { cwd })).stdout;
    expect(JSON.parse(await run('json'))).toMatchObject([{ file: HOSTILE }]);
    expect(parse(await run('csv'), { columns: true })).toMatchObject([{ file: `'${HOSTILE}`, solids: '1' }]);
    expect(await run('table')).toContain('=a\\u001b[2J.step');
  });

  it('gives up on a file after its time limit, even inside a query', async () => {
    const rules = ['--no-builtin-rules', '--rules', 'endless.cypher'];
    const { code, lines } = await partgraphLines(['features', example('shaft'), ...rules, '--timeout', '1'], { cwd });
    expect([code, lines]).toMatchObject([1, [{ error: expect.stringMatching(/shaft.step: given up.*--timeout/) }]]);
  });

  it('stops quietly when its reader has gone', async () => {
    const child = spawn(process.execPath, [CLI, 'inspect', 'parts/turned', 'parts/turned', '--format', 'jsonl'], {
      cwd,
    });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });

  it.each([
    [['--help'], 0, /analyze/],
    [['help', 'query'], 0, /--param/],
    [[], 2, /Usage/],
    [['analyse', 'x'], 2, /Did you mean analyze/],
    [['inspect', 'x', '--jobs', '0'], 2, /whole number/],
    [['inspect', 'x', '--encoding', 'klingon'], 2, /klingon/],
    [['list'], 1, /partgraph\.db/],
    [['features', 'parts', '--rules', 'nowhere'], 1, /nowhere/],
    [['analyze', 'parts', '--rules', 'nowhere'], 1, /nowhere/],
    [['analyze', 'parts', '--set', 'nonsense=1'], 2, /nonsense/],
    [['import', 'parts', '--encoding', 'klingon'], 2, /klingon/],
    [['train', 'times.csv', '--output', ''], 2, /--output is empty/],
    [['rules', 'list', '--rules', ''], 2, /--rules is empty/],
    [['rules', 'test', '--database', 'other'], 2, /Neo4j server/],
    [['query', '-'], 1, /stdin: it holds no query/],
    [['report', 'parts/turned', '--output', 'shaft.pdf'], 2, /end the name in \.html/],
    [['report', 'parts/turned', '--output', 'endless.cypher'], 1, /a file has its name/],
    [['export', '--output', 'all.jsonl', '--exclude', 'screw*'], 2, /--exclude is only for --graph bipartite/],
    [['export', 'parts', '--graph', 'faces', '--include-hidden'], 2, /--include-hidden is only for/],
    [['predict', 'parts', '--model', 'm.json', '--no-builtin-rules'], 2, /runs no rules/],
  ])('%j ends with %i and creates nothing', async (args, code, message) => {
    const before = readdirSync(cwd);
    const run = await partgraph(args, { cwd });
    expect(run.code).toBe(code);
    expect(code === 0 ? run.stdout : run.stderr).toMatch(message);
    expect(readdirSync(cwd)).toEqual(before);
  });
});

describeStores('with a database', (store) => {
  const cwd = scratchFolder();
  const run = (...args: string[]) => partgraphLines([...args, '--db', store.location], { cwd });

  it('npm start prints the caster, and the same again', async () => {
    const start = () => partgraph(['--db', store.location], { cwd, script: packagePath('examples', 'start.mjs') });
    const first = await start();
    expect(first.code).toBe(0);
    for (const part of ['Parts', 'Features', 'Contacts', 'Duplicate', 'Metrics', 'top-plate', 'query --db']) {
      expect(first.stdout).toContain(part);
    }
    const details = (output: string) => output.slice(output.indexOf('=='));
    const second = await start();
    expect(second.stdout).toContain('unchanged');
    expect(details(second.stdout)).toBe(details(first.stdout));
  });

  it.each(['inspect', 'features', 'contacts', 'duplicates', 'metrics'])(
    '%s gives the same for a file and its model',
    async (command) => {
      const { code, lines } = await run(command, example('caster'), 'caster');
      expect(code).toBe(0);
      expect(lines[1]).toEqual({ ...lines[0], file: 'caster' });
    },
  );

  it('finds the parts, holes and contacts of the CAx-IF assembly as1', async () => {
    expect((await run('analyze', AS1)).lines).toMatchObject([{ status: 'added', parts: 5, solids: 18 }]);
    expect((await run('query', 'holes', '--param', 'model=as1_pe_203')).lines).toHaveLength(11);
    expect((await run('query', 'touching', '--param', 'model=as1_pe_203')).lines).toHaveLength(32);
  });

  it('warns when a path that does not exist is taken for a stored model', async () => {
    expect((await run('inspect', 'caster.step')).lines).toMatchObject([
      { solids: 7, warnings: [expect.stringContaining(example('caster'))] },
    ]);
  });

  it('writes only with --write, and takes parameters as data', async () => {
    const set = [
      'query',
      "MATCH (m:Model {name: 'caster'}) SET m.note = $note RETURN m.note AS note",
      '--param',
      "note=it's",
    ];
    expect(await run(...set)).toMatchObject({ code: 1, stderr: expect.stringContaining('--write') });
    expect(await run(...set, '--write')).toMatchObject({ code: 0, lines: [{ note: "it's" }] });
  });

  it('imports, recognises, lists and removes', async () => {
    expect((await run('import', example('bracket'))).lines).toMatchObject([{ faces: 39, features: null }]);
    expect(await run('contacts', 'bracket')).toMatchObject({ code: 1, stderr: expect.stringContaining('analyze') });
    expect((await run('recognize', 'bracket', '--no-builtin-rules')).lines).toMatchObject([{ features: 0 }]);
    expect(await run('remove', 'as1_pe_203', 'nothing', 'caster')).toMatchObject({ code: 1, lines: { length: 3 } });
    expect((await run('list')).lines).toMatchObject([{ name: 'bracket' }]);
  });
});
