// A dump into a database: its models take the same way in as those that a worker has measured.
import { createHash, type Hash } from 'node:crypto';
import type { GraphLine } from '../dump/format.js';
import { modelLines } from '../dump/model-lines.js';
import { dumpEntries } from '../dump/read-lines.js';
import { InputError } from '../errors.js';
import { modelOf } from '../graph/ids.js';
import type { GraphStore } from '../store/store.js';
import { failure } from './outcome.js';
import { GraphCutter, PIECE_SIZE } from './pieces.js';
import type { Plan } from './plan.js';
import type { PreparedFile } from './prepare.js';
import type { MeasuredModel } from './stages.js';
import { type Imported, storePrepared } from './store-prepared.js';
import { modelsById } from './stored-models.js';
import type { Outcome, WorkOptions } from './types.js';

/** Which part leads a shape depends on what else a database holds, so it is worked out again on the way in. */
function withoutShapeLinks(line: GraphLine): GraphLine | undefined {
  if ('relationship' in line) return line.relationship === 'SAME_SHAPE' ? undefined : line;
  if (line.node !== 'Shape') return line;
  const { bucket: _, ...properties } = line.properties ?? {};
  return { ...line, properties };
}

/** Of what is the model's own: a dump of some models lacks their links to the others. */
function addToDigest(digest: Hash, line: GraphLine): void {
  if ('node' in line || modelOf(line.to) === modelOf(line.from)) digest.update(JSON.stringify(line));
}

class DumpedModel {
  readonly digest = createHash('sha256');
  private readonly cutter = new GraphCutter();
  private partCount = 0;

  constructor(readonly id: string) {}

  add(line: GraphLine): void {
    addToDigest(this.digest, line);
    const { properties = {}, integers = [] } = line;
    if ('node' in line) {
      this.cutter.add({ nodes: [{ label: line.node, id: line.id, properties, integers }], relationships: [] });
      if (line.node === 'Part') this.partCount++;
    } else {
      const { relationship: type, from, to } = line;
      this.cutter.add({ nodes: [], relationships: [{ type, from, to, properties, integers }] });
    }
  }

  measured(): MeasuredModel {
    return { id: this.id, partCount: this.partCount, ...this.cutter.finish(), warnings: [] };
  }
}

/** In batches of about one piece. A model is given only once the line after its last has been read. */
async function* dumpedModels(path: string): AsyncGenerator<DumpedModel[]> {
  let batch: DumpedModel[] = [];
  let size = 0;
  for await (const entries of dumpEntries(path)) {
    for (const entry of entries) {
      if (!('model' in entry)) {
        const line = withoutShapeLinks(entry);
        if (line) batch.at(-1)?.add(line);
        size++;
        continue;
      }
      if (size >= PIECE_SIZE) {
        yield batch;
        [batch, size] = [[], 0];
      }
      batch.push(new DumpedModel(entry.model));
    }
  }
  if (batch.length > 0) yield batch;
}

async function isStored(store: GraphStore, model: DumpedModel): Promise<boolean> {
  const digest = createHash('sha256');
  for await (const page of modelLines(store, model.id, () => {})) {
    for (const line of page.map(withoutShapeLinks)) if (line) addToDigest(digest, line);
  }
  return digest.digest('hex') === model.digest.digest('hex');
}

async function prepare(store: GraphStore, file: string, models: readonly DumpedModel[]): Promise<PreparedFile[]> {
  const stored = await modelsById(
    store,
    models.map(({ id }) => id),
  );
  const prepared: PreparedFile[] = [];
  for (const model of models) {
    const unchanged = stored.has(model.id) && (await isStored(store, model));
    prepared.push({ file, id: model.id, model: unchanged ? null : model.measured() });
  }
  return prepared;
}

/** Reads the dump to its end, so that a damaged one is refused before anything is written. */
async function countModels(path: string, signal?: AbortSignal): Promise<number> {
  let count = 0;
  for await (const entries of dumpEntries(path)) {
    signal?.throwIfAborted();
    count += entries.filter((entry) => 'model' in entry).length;
  }
  return count;
}

/** One outcome for each model, or one failure for a dump that is refused. `plan` has no stages. */
export async function* importDump(
  store: GraphStore,
  file: string,
  plan: Plan,
  { onProgress, signal }: WorkOptions,
): AsyncGenerator<Outcome<Imported>> {
  try {
    const total = await countModels(file, signal);
    let done = 0;
    for await (const models of dumpedModels(file)) {
      signal?.throwIfAborted();
      const outcomes = await storePrepared(store, await prepare(store, file, models), plan);
      yield* outcomes.map((outcome, i) =>
        'error' in outcome ? { file, error: `${outcome.error} (model ${models[i].id})` } : outcome,
      );
      done += models.length;
      onProgress?.({ done, total, fraction: done / total });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield failure(file, error);
  }
}
