// Recognition for models that are not to be stored.
import { LazyGraph, needsOfAll } from '../features/lazy-graph.js';
import { partsIn } from '../features/read-parts.js';
import { recognize } from '../features/recognize.js';
import type { Recognition } from '../features/types.js';
import type { Transaction } from '../store/store.js';
import type { Plan } from './plan.js';
import { type MeasuredModel, partIdsOf, writeModels } from './stages.js';

/** `transaction` is on an empty store, which is thrown away afterwards. */
export async function recognizeUnstored(
  transaction: Transaction,
  models: readonly MeasuredModel[],
  plan: Plan,
): Promise<Recognition[]> {
  const partIds = models.flatMap(partIdsOf);
  const rules = plan.rules.filter(({ kind }) => kind !== 'finding');
  const needs = needsOfAll(rules);
  if (!needs || models.some(({ pieces }) => pieces.length > 0)) {
    await writeModels(transaction, models, { ...plan, stages: [] });
    return recognize(transaction, partIds, rules, { keep: false });
  }
  const graph = new LazyGraph(transaction, partIds, needs);
  for (const { fragment } of models) await graph.insert(fragment);
  const parts = models.flatMap((model) => partsIn(model.fragment, partIdsOf(model)));
  return recognize(graph, partIds, rules, { keep: false, parts });
}
