// Writes a batch of measured models, rules included, so that each is whole or absent.
import { removeAndRelink } from '../assembly/shapes/library.js';
import type { Fragment } from '../graph/fragment.js';
import type { GraphStore, Transaction } from '../store/store.js';
import { failure, success } from './outcome.js';
import { unpack } from './packing.js';
import type { Plan } from './plan.js';
import type { PreparedFile } from './prepare.js';
import { storeBatch } from './select-models.js';
import { type MeasuredModel, writeModels } from './stages.js';
import { modelsById } from './stored-models.js';
import { type ModelSummary, summarise } from './summaries.js';
import type { Failure, Outcome } from './types.js';

export interface Imported extends ModelSummary {
  readonly status: 'added' | 'replaced' | 'unchanged';
}

/** Returns the ids of those that were there. They are looked up here, since another importer may be at work. */
async function removeOlder(transaction: Transaction, ids: readonly string[]): Promise<string[]> {
  const older = [...(await modelsById(transaction, ids)).keys()];
  await removeAndRelink(transaction, older);
  return older;
}

function replaceTogether(store: GraphStore, models: readonly MeasuredModel[], plan: Plan): Promise<string[]> {
  const ids = models.map(({ id }) => id);
  return store.write(async (transaction) => {
    const older = await removeOlder(transaction, ids);
    await writeModels(transaction, models, plan);
    return older;
  });
}

function replaceLarge(store: GraphStore, model: MeasuredModel, plan: Plan): Promise<string[]> {
  function* pieces(): Generator<Fragment> {
    for (const piece of model.pieces) yield unpack(piece);
  }
  return store.writeLarge(model.id, pieces(), async (transaction, publish) => {
    const older = await removeOlder(transaction, [model.id]);
    await publish();
    await writeModels(transaction, [{ ...model, pieces: [] }], plan);
    return older;
  });
}

/** Returns the ids of the models that were there before. */
async function replaceModels(store: GraphStore, files: readonly PreparedFile[], plan: Plan): Promise<Set<string>> {
  const models = [...new Map(files.flatMap(({ model }) => (model ? [[model.id, model] as const] : []))).values()];
  const small = models.filter(({ pieces }) => pieces.length === 0);
  const replaced = small.length > 0 ? await replaceTogether(store, small, plan) : [];
  for (const model of models) if (model.pieces.length > 0) replaced.push(...(await replaceLarge(store, model, plan)));
  return new Set(replaced);
}

async function storeFiles(store: GraphStore, files: readonly PreparedFile[], plan: Plan): Promise<Outcome<Imported>[]> {
  const replaced = await replaceModels(store, files, plan);
  const stored = await modelsById(
    store,
    files.map(({ id }) => id),
  );
  const summaries = new Map((await summarise(store, [...stored.values()])).map((summary) => [summary.id, summary]));
  const seen = new Set<string>();
  return files.map(({ file, id, model }) => {
    const summary = summaries.get(id);
    if (!summary) return failure(file, 'its model was removed while it was imported; import it again');
    const status = !model || seen.has(id) ? 'unchanged' : replaced.has(id) ? 'replaced' : 'added';
    seen.add(id);
    return success<Imported>(file, { status, ...summary }, stored.get(id)?.warnings);
  });
}

/** One outcome for each file, in order. A failure leaves the old model as it was. */
export function storePrepared(
  store: GraphStore,
  batch: readonly (PreparedFile | Failure)[],
  plan: Plan,
): Promise<Outcome<Imported>[]> {
  return storeBatch(store, batch, (files: readonly PreparedFile[]) => storeFiles(store, files, plan));
}
