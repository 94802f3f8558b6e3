// Times the built command on the caster, on growing walls of bricks and, beside Open CASCADE, on a given assembly.
// Usage: node scripts/bench/assembly.mjs [--bricks 200] [--runs 3] [--python PYTHON_WITH_CADQUERY_OCP FILE...]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { productToStep } from '../cad/export.mjs';
import { makeBaseBox, makeCylinder } from '../cad/kernel.mjs';
import { median } from './median.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    python: { type: 'string' },
    bricks: { type: 'string', default: '200' },
    runs: { type: 'string', default: '3' },
  },
});
const ROOT = join(import.meta.dirname, '..', '..');
const RUNS = Number(values.runs);
const COUNTS = [1, 10].map((times) => times * Number(values.bricks));
/** mm. The tolerance at which the two kernels are compared. */
const TOLERANCE = '0.01';

const short = (value) => Number(value.toPrecision(3));

/** The shell's `times` counts the CPU time of the command and of its workers. */
function timed(command, args) {
  const start = performance.now();
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'ignore'] };
  const lines = execFileSync('sh', ['-c', '"$@" && times', 'sh', command, ...args], options)
    .trim()
    .split('\n');
  const wall = (performance.now() - start) / 1000;
  const cpu = [...lines.at(-1).matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + 60 * m + Number(s), 0);
  return { wall, cpu, result: JSON.parse(lines.at(-3)) };
}

function partgraph(...args) {
  const runs = Array.from({ length: RUNS }, () =>
    timed(process.execPath, [join(ROOT, 'dist/cli.js'), ...args, '--format', 'jsonl']),
  );
  return {
    wall: median(runs.map(({ wall }) => wall)),
    cpu: median(runs.map(({ cpu }) => cpu)),
    result: runs[0].result,
  };
}

const row = (work, { wall, cpu, result }, base) => ({
  work,
  found: (result.contacts ?? result.pairs).length,
  'wall s': short(wall),
  'CPU s': short(cpu),
  ...(base && { 'wall ratio': short(wall / base.wall), 'CPU ratio': short(cpu / base.cpu) }),
});

/** Drilled bricks in courses of 20. With `irregular`, each is shifted sideways by its own amount, so no result can be reused. */
function wall(count, irregular) {
  const product = { name: 'brick', shape: makeBaseBox(40, 20, 18).cut(makeCylinder(4, 18)) };
  const children = Array.from({ length: count }, (_, i) => {
    const course = Math.floor(i / 20);
    return {
      product,
      translate: [40 * (i % 20) + 20 * (course % 2), irregular ? 2 * Math.sin(i * i) : 0, 18 * course],
    };
  });
  return productToStep({ name: 'wall', children });
}

function walls(folder) {
  return [false, true].flatMap((irregular) => {
    const files = COUNTS.map((count) => {
      writeFileSync(join(folder, `${count}.step`), wall(count, irregular));
      return join(folder, `${count}.step`);
    });
    return ['contacts', 'duplicates'].flatMap((command) => {
      const [small, large] = files.map((file) => partgraph(command, file));
      const work = (count) => `${command}, ${count} ${irregular ? 'irregular' : 'regular'} bricks`;
      return [row(work(COUNTS[0]), small), row(work(COUNTS[1]), large, small)];
    });
  });
}

function besideOpenCascade(file) {
  const ours = partgraph('contacts', file, '--tolerance', TOLERANCE);
  const theirs = timed(values.python, [join(import.meta.dirname, 'assembly-occt.py'), file, TOLERANCE]);
  const { contacts: seconds } = theirs.result.seconds;
  return [
    row(`contacts, ${basename(file)}`, ours),
    row('  the same with duplicates', partgraph('duplicates', file, '--tolerance', TOLERANCE)),
    row('  Open CASCADE (pairs of solids)', theirs, ours),
    { work: '  Open CASCADE, search alone', 'CPU s': short(seconds), 'CPU ratio': short(seconds / ours.cpu) },
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'partgraph-bench-'));
try {
  const caster = join(ROOT, 'examples', 'caster.step');
  console.table([
    ...['contacts', 'duplicates'].map((command) => row(`${command}, caster`, partgraph(command, caster))),
    ...walls(folder),
    ...positionals.flatMap(besideOpenCascade),
  ]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
