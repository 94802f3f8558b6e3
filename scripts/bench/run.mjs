// Times whole processes, ours beside peers: npm run bench -- [DIR] [--only NAME,...] [--runs N] [--python PATH]
// DIR holds STEP files; without it, parts are generated. Peers are installed from PyPI into a throwaway
// environment, unless --python names an interpreter that has them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findInputs } from '../../src/input/find-inputs.js';
import { packagePath } from '../../src/package-paths.js';
import { HEAP_FLAGS } from '../../src/pipeline/v8-flags.js';
import { median } from './median.mjs';

const GENERATED_PARTS = 200;
const LIBRARY_SIZE = 5000;
/** quiddity takes most of a second a part, so it gets an even sample and its time is scaled up. */
const QUIDDITY_SAMPLE = 25;
const STARTS = 11;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, runs: { type: 'string', default: '3' }, python: { type: 'string' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'partgraph-bench-'));
const script = (name) => join(import.meta.dirname, name);
const show = (program, args) => execFileSync(program, args, { stdio: 'inherit' });

/** A whole run, as a function that gives its seconds. */
const timing = (program, args) => () => {
  const start = performance.now();
  execFileSync(program, args, { stdio: 'ignore' });
  return (performance.now() - start) / 1000;
};

/** The median of each. They take turns, so that a machine's slow spells fall on all alike. */
function medians(timings, runs = Number(options.runs)) {
  const rounds = Array.from({ length: runs }, () => timings.map((run) => run()));
  return timings.map((_, i) => median(rounds.map((round) => round[i])));
}

const ours = (...args) => timing(process.execPath, [packagePath('dist', 'cli.js'), ...args]);
const job = (command, inputs, jobs) => ours(command, ...inputs, '--jobs', jobs, '--format', 'jsonl');

function peer(name, files) {
  if (!options.python) {
    show('python3', ['-m', 'venv', join(scratch, 'peers')]);
    options.python = join(scratch, 'peers', process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
    show(options.python, ['-m', 'pip', 'install', '--quiet', 'cadquery-ocp', 'quiddity']);
  }
  return timing(options.python, [script('peers.py'), name, ...files]);
}

function report(what, time, files, own) {
  const ratio = own ? `, ${(time / own).toFixed(1)} times ours` : '';
  console.log(`${what}: ${time.toFixed(2)} s, ${((1000 * time) / files.length).toFixed(1)} ms a file${ratio}`);
}

const BENCHMARKS = {
  features(files) {
    const sample = files.filter((_, i) => i % Math.ceil(files.length / QUIDDITY_SAMPLE) === 0);
    const [own, edges, start, sampled] = medians([
      job('features', files, '1'),
      peer('edges', files),
      peer('quiddity', sample.slice(0, 1)),
      peer('quiddity', sample),
    ]);
    report('partgraph features --jobs 1', own, files);
    report('Open CASCADE, reading and classifying edges', edges, files, own);
    const each = (sampled - start) / Math.max(1, sample.length - 1);
    report(`quiddity, scaled up from ${sample.length} files`, start + each * (files.length - 1), files, own);
  },
  inspect(files) {
    const [own, figures] = medians([job('inspect', files, '1'), peer('figures', files)]);
    report('partgraph inspect --jobs 1', own, files);
    report('Open CASCADE, for the same figures', figures, files, own);
  },
  stages(files) {
    show(process.execPath, [...process.execArgv, ...HEAP_FLAGS, script('stages.ts'), ...files]);
  },
  jobs(files) {
    const folder = join(scratch, 'library');
    mkdirSync(folder);
    const library = Array.from({ length: LIBRARY_SIZE }, (_, i) => files[i % files.length]);
    for (const [i, file] of library.entries()) symlinkSync(resolve(file), join(folder, `${i}${extname(file)}`));
    const [one, two] = medians(['1', '2'].map((jobs) => job('features', [folder], jobs)));
    report(`features --jobs 1 on ${LIBRARY_SIZE} parts`, one, library);
    report(`features --jobs 2, ${(one / two).toFixed(2)} times the speed`, two, library);
  },
  start(files) {
    const typical = files.toSorted((a, b) => statSync(a).size - statSync(b).size)[files.length >> 1];
    const [one, help] = medians([ours('features', typical), ours('--help')], STARTS);
    console.log(`features on one part: ${(1000 * one).toFixed(0)} ms`);
    console.log(`--help: ${(1000 * help).toFixed(0)} ms`);
  },
};

try {
  const names = options.only?.split(',') ?? Object.keys(BENCHMARKS);
  const unknown = names.find((name) => !BENCHMARKS[name]);
  if (unknown) throw new Error(`no benchmark "${unknown}"; choose from ${Object.keys(BENCHMARKS).join(', ')}`);
  const folder = positionals[0] ?? join(scratch, 'parts');
  if (!positionals.length)
    show(process.execPath, [packagePath('scripts/generate/parts.mjs'), folder, `${GENERATED_PARTS}`]);
  const files = findInputs([folder]);
  console.log(`${files.length} files; Node ${process.version}; ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) BENCHMARKS[name](files);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
