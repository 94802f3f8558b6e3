// Where the time of `features` goes, stage by stage in one process: npx tsx scripts/bench/stages.ts FILE_OR_FOLDER...
import { readFileSync } from 'node:fs';
import { findInputs } from '../../src/input/find-inputs.js';
import { readModel } from '../../src/input/read-model.js';
import { makePlan } from '../../src/pipeline/plan.js';
import { recognizeUnstored } from '../../src/pipeline/recognize-files.js';
import { type MeasuredModel, measureModel } from '../../src/pipeline/stages.js';
import { tuneCompiler } from '../../src/pipeline/v8-flags.js';
import { StepFile } from '../../src/step/file.js';
import { withScratchStore } from '../../src/store/scratch.js';

/** Files that share one store, as they do in a worker. */
const BATCH = 50;
const SEMICOLON = 59;

tuneCompiler();
const files = findInputs(process.argv.slice(2));
const plan = makePlan(['features'], {});
const times = new Map<string, number>();

let counted = 0;

/** Stages that run within this one keep their own time. */
async function timed<T>(stage: string, work: () => T | Promise<T>): Promise<T> {
  const start = performance.now() - counted;
  const result = await work();
  const own = performance.now() - counted - start;
  counted += own;
  times.set(stage, (times.get(stage) ?? 0) + own);
  return result;
}

/** The floor: read the file and look at each byte once. */
function scan(file: string): number {
  const bytes = readFileSync(file);
  let statements = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === SEMICOLON) statements++;
  return statements;
}

for (let first = 0; first < files.length; first += BATCH) {
  const models: MeasuredModel[] = [];
  for (const [i, file] of files.slice(first, first + BATCH).entries()) {
    await timed('scan', () => scan(file));
    await timed('index', () => new StepFile(readFileSync(file)));
    const model = await timed('Read and index, build solids', () => readModel(file, {}));
    const options = { edges: false, geometry: false, clusters: false };
    models.push(await timed('Facts for the rules', () => measureModel(`m${i}`, model, plan, {}, options)));
  }
  await timed('Prune, choose and relate', () =>
    withScratchStore((transaction) => {
      const insert: typeof transaction.insert = (...args) => timed('Insert', () => transaction.insert(...args));
      const read: typeof transaction.read = (...args) => timed('Run the rules', () => transaction.read(...args));
      return recognizeUnstored({ ...transaction, insert, read }, models, plan);
    }),
  );
}

const perFile = (stage: string): number => (times.get(stage) ?? 0) / files.length;
const stages = [...times.keys()].filter((stage) => stage !== 'scan' && stage !== 'index');
const total = stages.reduce((sum, stage) => sum + perFile(stage), 0);
for (const stage of stages) {
  console.log(`${stage}: ${perFile(stage).toFixed(2)} ms a file, ${((100 * perFile(stage)) / total).toFixed(0)}%`);
}
const floor = perFile('scan');
console.log(
  `Scanning the bytes: ${floor.toFixed(2)} ms a file. Indexing takes ${(perFile('index') / floor).toFixed(1)} times ` +
    `that, and all stages ${(total / floor).toFixed(0)} times.`,
);
