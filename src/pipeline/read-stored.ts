// Results for stored models. Only `readAndKeep` changes the database.
import { InputError } from '../errors.js';
import { choosesRules } from '../rules/settings.js';
import type { GraphStore, Transaction } from '../store/store.js';
import { success } from './outcome.js';
import { makePlan, type Plan } from './plan.js';
import { loadReading, type ReadingName, type ResultOf } from './readings/index.js';
import type { Reading } from './readings/reading.js';
import { describeSetting, differences, settingsOf } from './settings.js';
import { findModel, type StoredModel, unknownModel } from './stored-models.js';
import type { AnalysisOptions, Success } from './types.js';

/** Thrown to end a transaction without a commit. */
class Discard extends Error {}

async function withoutCommit<T>(store: GraphStore, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  let result: T | undefined;
  try {
    await store.write(async (transaction) => {
      result = await work(transaction);
      throw new Discard();
    });
  } catch (error) {
    if (!(error instanceof Discard)) throw error;
  }
  return result as T;
}

/** With no rule options a model shows what it holds, whichever rules found that. */
export function needsRules(model: StoredModel, plan: Plan): boolean {
  if (plan.rulesHash === null || plan.rulesHash === model.rulesHash) return false;
  return model.rulesHash === null || choosesRules(plan.options);
}

/** What only the CAD file could give again. */
const FIXED_SETTINGS = ['encoding', 'tolerance', 'exclude', 'includeHidden', 'depth'];

function checkMeasured(name: string, model: StoredModel, plan: Plan): void {
  if (!model.analyzed && plan.stages.some((stage) => stage !== 'features')) {
    throw new InputError(`${name}: it was imported without contacts; run "partgraph analyze" on ${model.file}.`);
  }
  const given = (key: string): boolean => plan.options[key as keyof AnalysisOptions] !== undefined;
  const [key] = differences(settingsOf(plan), model.settings).filter((k) => FIXED_SETTINGS.includes(k) && given(k));
  if (key) {
    const stored = describeSetting(key, model.settings[key]);
    throw new InputError(`${name}: it was stored ${stored}; for another value give its file, ${model.file}.`);
  }
}

/** Rules other than the stored ones run in a transaction that is then discarded. */
export async function readStored<T extends object>(
  store: GraphStore,
  name: string,
  model: StoredModel,
  reading: Reading<T>,
  plan: Plan,
): Promise<Success<T>> {
  checkMeasured(name, model, plan);
  const [result] = needsRules(model, plan)
    ? await withoutCommit(store, async (transaction) => {
        await (await import('./stages.js')).reapplyRules(transaction, [model], plan);
        return reading.read(transaction, [model.id], plan.options);
      })
    : await reading.read(store, [model.id], plan.options);
  return success(name, result, model.warnings);
}

/** One transaction reads and writes, so the result belongs to the features that are stored with it. */
export async function readAndKeep<T extends object>(
  store: GraphStore,
  name: string,
  model: StoredModel,
  reading: Reading<T>,
  plan: Plan,
): Promise<Success<T>> {
  if (needsRules(model, plan)) {
    const warning =
      'the result is not stored, as its features are not; run "partgraph recognize" with these rules first';
    return success(name, await readStored(store, name, model, reading, plan), [warning]);
  }
  checkMeasured(name, model, plan);
  return store.write(async (transaction) => {
    const [result] = await reading.read(transaction, [model.id], plan.options);
    await reading.keep?.(transaction, model.id, result);
    return success(name, result, model.warnings);
  });
}

export async function getStored<Name extends ReadingName>(
  store: GraphStore,
  job: Name,
  name: string,
  options: AnalysisOptions,
): Promise<Success<ResultOf<Name>>> {
  const reading = (await loadReading(job)) as Reading<ResultOf<Name>>;
  const model = await findModel(store, name);
  if (!model) throw unknownModel(name);
  const result = await readStored(store, name, model, reading, makePlan(reading.stages, options));
  return reading.across?.()(result) ?? result;
}
