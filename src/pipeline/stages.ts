// The two halves of an analysis: code measures a model into a fragment, then rules decide in the store that holds it.

import { applyAssemblyRules, FINDING_LABELS } from '../assembly/graph/findings.js';
import { inPartOrder, linkShapes, shapesIn } from '../assembly/shapes/library.js';
import type { CadModel, Part } from '../brep/model.js';
import { recognize } from '../features/recognize.js';
import { RECOGNITION_LABELS } from '../features/write-graph.js';
import { type Fragment, joinFragments, type Properties } from '../graph/fragment.js';
import { partId } from '../graph/ids.js';
import { treeGraph } from '../graph/model-graph.js';
import { type GraphOptions, partGraph } from '../graph/part-graph.js';
import { PLAN_LABELS } from '../graph/schema/planning.js';
import { CODE_LABELS, writeCodes } from '../search/feature-codes.js';
import type { Transaction } from '../store/store.js';
import { measureAssembly, withMeasurements } from './assembly-stages.js';
import { unpack } from './packing.js';
import { type CutGraph, GraphCutter } from './pieces.js';
import type { Plan } from './plan.js';

export interface ModelKey {
  readonly id: string;
  readonly partCount: number;
}

export interface MeasuredModel extends ModelKey, CutGraph {
  readonly warnings: readonly string[];
}

/** Parts that are recognised or linked together. It bounds the memory that an assembly of thousands takes. */
const MOST_PARTS = 256;

function* inRuns<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += MOST_PARTS) yield items.slice(start, start + MOST_PARTS);
}

export const partIdsOf = ({ id, partCount }: ModelKey): string[] =>
  Array.from({ length: partCount }, (_, i) => partId(id, i));

interface MeasureOptions extends GraphOptions {
  /** More to store with each part. */
  readonly further?: (id: string, part: Part) => Fragment[];
}

/** Needs no store, and so runs in a worker. `properties` go on the Model node. */
export async function measureModel(
  id: string,
  model: CadModel,
  plan: Plan,
  properties: Properties,
  { further, ...options }: MeasureOptions = {},
): Promise<MeasuredModel> {
  const assembly = await measureAssembly(id, model, plan);
  const warnings = [...model.warnings, ...assembly.warnings];
  const measured = withMeasurements(assembly.measurements);
  const cutter = new GraphCutter();
  const add = (fragment: Fragment): void => cutter.add(measured(fragment));
  add(treeGraph(id, model, { ...properties, warnings }));
  for (const [index, part] of model.parts.entries()) {
    // The copy reads a packed solid once.
    const [own, copy] = [partId(id, index), { ...part }];
    for (const fragment of [partGraph(own, copy, options), ...(further?.(own, copy) ?? [])]) add(fragment);
  }
  for (const { fragment } of assembly.measurements) add(fragment);
  return { id, partCount: model.parts.length, ...cutter.finish(), warnings };
}

async function findFeatures(transaction: Transaction, models: readonly ModelKey[], plan: Plan): Promise<void> {
  if (!plan.stages.includes('features')) return;
  for (const parts of inRuns(models.flatMap(partIdsOf))) {
    await writeCodes(transaction, await recognize(transaction, parts, plan.rules));
  }
}

async function findDuplicates(transaction: Transaction, models: readonly ModelKey[], plan: Plan): Promise<void> {
  if (!plan.stages.includes('duplicates')) return;
  const ids = models.map(({ id }) => id);
  await applyAssemblyRules(transaction, ids, plan.rules, plan.options);
}

/** Runs the plan's rules on stored models, in place of whatever rules found there before. */
export async function reapplyRules(transaction: Transaction, models: readonly ModelKey[], plan: Plan): Promise<void> {
  const labels = [
    ...(plan.stages.includes('features') ? [...RECOGNITION_LABELS, ...CODE_LABELS, ...PLAN_LABELS] : []),
    ...(plan.stages.includes('duplicates') ? FINDING_LABELS : []),
  ];
  await transaction.remove(
    models.map(({ id }) => id),
    labels,
  );
  await findFeatures(transaction, models, plan);
  await findDuplicates(transaction, models, plan);
}

/** Each statement and each rule has a fixed cost, which the models of a batch share. */
export async function writeModels(
  transaction: Transaction,
  models: readonly MeasuredModel[],
  plan: Plan,
): Promise<void> {
  for (const piece of models.flatMap(({ pieces }) => pieces)) await transaction.insert(unpack(piece));
  await transaction.insert(joinFragments(models.map(({ fragment }) => fragment)));
  const shapes = models.flatMap(({ fragment }) => inPartOrder(shapesIn(fragment)));
  await findFeatures(transaction, models, plan);
  // Late, since other importers wait from here until the commit. What is cached for the copies goes with them.
  for (const run of inRuns(shapes)) await linkShapes(transaction, structuredClone(run));
  await findDuplicates(transaction, models, plan);
}
