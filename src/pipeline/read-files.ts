// Results for files that are not to be stored.
import type { GraphOptions } from '../graph/part-graph.js';
import { modelIdOf, modelNameOf } from './identity.js';
import { failure, success, togetherOrAlone } from './outcome.js';
import type { Plan } from './plan.js';
import { loadReading, type ReadingName } from './readings/index.js';
import type { Reading } from './readings/reading.js';
import type { MeasuredModel } from './stages.js';
import type { Outcome } from './types.js';

interface LoadedFile {
  readonly file: string;
  readonly model: MeasuredModel;
}

/** A file's graph leaves out the costly nodes that neither the reading nor a rule can reach. A user's rule may reach any. */
function graphOptions(reading: Reading<object>, { rules }: Plan): GraphOptions {
  const reaches = (names: RegExp): boolean => rules.some((rule) => !rule.builtin || names.test(rule.query));
  return {
    edges: reading.edges === true || reaches(/\bEdge\b|BOUNDED_BY/),
    clusters: reaches(/Cluster|HAS_CLUSTER/),
    geometry: reading.geometry === true,
  };
}

async function loadFile(file: string, plan: Plan, options: GraphOptions): Promise<LoadedFile> {
  const [{ readModel }, { measureModel }] = await Promise.all([
    import('../input/read-model.js'),
    import('./stages.js'),
  ]);
  const model = await readModel(file, plan.options);
  return { file, model: await measureModel(modelIdOf(file), model, plan, { name: modelNameOf(file) }, options) };
}

async function readInMemory(
  loaded: readonly LoadedFile[],
  reading: Reading<object>,
  plan: Plan,
): Promise<Outcome<object>[]> {
  const [{ withScratchStore }, { writeModels }] = await Promise.all([
    import('../store/scratch.js'),
    import('./stages.js'),
  ]);
  // A file that was given twice is one model.
  const models = [...new Map(loaded.map(({ model }) => [model.id, model])).values()];
  const ids = models.map(({ id }) => id);
  const results = await withScratchStore(async (transaction) => {
    if (reading.direct) return reading.direct(transaction, models, plan);
    await writeModels(transaction, models, plan);
    return reading.read(transaction, ids, plan.options);
  });
  return loaded.map(({ file, model }) => success(file, results[ids.indexOf(model.id)], model.warnings));
}

export async function readFiles(name: ReadingName, files: readonly string[], plan: Plan): Promise<Outcome<object>[]> {
  const reading = await loadReading(name);
  const options = graphOptions(reading, plan);
  const outcomes = new Map<string, Outcome<object>>();
  const loaded: LoadedFile[] = [];
  for (const file of new Set(files)) {
    try {
      const result = await reading.fromFile?.(file, plan.options);
      if (result) outcomes.set(file, success(file, result));
      else loaded.push(await loadFile(file, plan, options));
    } catch (error) {
      outcomes.set(file, failure(file, error));
    }
  }
  const fromGraph = await togetherOrAlone(
    loaded,
    (batch) => readInMemory(batch, reading, plan),
    ({ file }, error) => failure(file, error),
  );
  for (const outcome of fromGraph) outcomes.set(outcome.file, outcome);
  return files.map((file) => outcomes.get(file) as Outcome<object>);
}
