// The jobs that need no database. Each takes files, folders or names of stored models, and yields an outcome for each.

import type { ContactReport } from '../assembly/graph/read-contacts.js';
import type { AssemblyOptions, ContactOptions } from '../assembly/types.js';
import type { AssemblyMetrics } from '../complexity/assembly-metrics.js';
import { GRAPH_KINDS, type GraphKind, type PlainGraph } from '../complexity/export/plain-graph.js';
import type { MetricOptions } from '../complexity/options.js';
import { checkChoice } from '../errors.js';
import type { PlanningOptions, ProcessPlan } from '../planning/types.js';
import type { RuleOptions } from '../rules/types.js';
import type { Label, Learning } from '../search/learn/types.js';
import type { Report, ReportOptions } from '../viewer/report.js';
import type { ServeOptions, Workbench } from '../viewer/server/types.js';
import { eachModel } from './each-model.js';
import type { LearnOptions } from './learn.js';
import type { Prediction, PredictOptions } from './predict.js';
import type { DuplicateReport } from './readings/duplicates.js';
import type { FeatureOptions, FeatureReport } from './readings/features.js';
import type { Inspection } from './readings/inspect.js';
import { checkGraphOptions } from './settings.js';
import type { Suggestions, SuggestOptions } from './suggest.js';
import type { Training, TrainOptions } from './train.js';
import type { DatabaseOptions, Outcome, SourceOptions } from './types.js';

/** Each job's type names only the options that change its result. */
type Job<Result, Options = unknown> = (
  inputs: readonly string[],
  options?: SourceOptions & Options,
) => AsyncGenerator<Outcome<Result>>;

/** Counts and measures solids, faces and edges. */
export const inspect: Job<Inspection> = (inputs, options = {}) => eachModel('inspect', inputs, options);

/** Recognises features, with their faces and dimensions. */
export const features: Job<FeatureReport, RuleOptions & Pick<FeatureOptions, 'explain'>> = (inputs, options = {}) =>
  eachModel('features', inputs, options);

/** Finds where the parts of assemblies touch. */
export const contacts: Job<ContactReport, ContactOptions> = (inputs, options = {}) =>
  eachModel('contacts', inputs, options);

/** Finds duplicate geometry, repeated parts and other lazy-part indicators. */
export const duplicates: Job<DuplicateReport, AssemblyOptions & RuleOptions> = (inputs, options = {}) =>
  eachModel('duplicates', inputs, options);

/** Computes the complexity metrics, plain and weighted. It also takes connection lists. */
export async function* metrics(
  inputs: readonly string[],
  options: SourceOptions & ContactOptions & Partial<MetricOptions> = {},
): AsyncGenerator<Outcome<AssemblyMetrics>> {
  const { withLists } = await import('./find-lists.js');
  yield* eachModel('metrics', withLists(inputs, options.encoding), options);
}

/** The graph of parts and contacts, or that of faces, in the form that graphology's `Graph.from` takes. */
export async function* exportGraph(
  inputs: readonly string[],
  options: SourceOptions &
    ContactOptions &
    Partial<Pick<MetricOptions, 'weight' | 'relations'>> & { readonly graph: GraphKind },
): AsyncGenerator<Outcome<PlainGraph>> {
  checkChoice('graph', options.graph, GRAPH_KINDS);
  checkGraphOptions(options);
  const { withLists } = await import('./find-lists.js');
  yield* eachModel(options.graph, options.graph === 'faces' ? inputs : withLists(inputs, options.encoding), options);
}

/** Plans the machining of each part. The plan of a stored model is also written into its graph. */
export async function* plan(
  inputs: readonly string[],
  options: SourceOptions & RuleOptions & PlanningOptions = {},
): AsyncGenerator<Outcome<ProcessPlan>> {
  // A wrong option fails here, once, and not for each input.
  (await import('../planning/settings.js')).readSettings(options);
  yield* eachModel('plan', inputs, options);
}

/** Fits a model of assembly time to a table of `file,seconds`. */
export async function train(times: string, options: TrainOptions = {}): Promise<Training> {
  return (await import('./train.js')).trainModel(times, options);
}

/** Predicts assembly time with a trained model or, without one, estimates it from handling and insertion. */
export async function* predict(
  inputs: readonly string[],
  options: PredictOptions = {},
): AsyncGenerator<Outcome<Prediction>> {
  yield* (await import('./predict.js')).predictTimes(inputs, options);
}

/** Writes a self-contained 3D report for each model. */
export async function* report(inputs: readonly string[], options: ReportOptions = {}): AsyncGenerator<Outcome<Report>> {
  yield* (await import('../viewer/report.js')).writeReports(inputs, options);
}

/** Starts the workbench on loopback. It runs until it is closed. */
export async function serve(options: ServeOptions = {}): Promise<Workbench> {
  return (await import('../viewer/server/serve.js')).startWorkbench(options);
}

/** Learns a rule for each class of labelled faces. `labels` may be the path of a CSV or JSON file of them. */
export async function learn(
  labels: string | readonly Label[],
  options: LearnOptions & DatabaseOptions = {},
): Promise<Learning> {
  return (await import('./learn.js')).learnFrom(labels, options);
}

/** Names the nearest rules, and their conditions that fail, for each concave region that no rule explains. */
export async function* suggest(
  inputs: readonly string[],
  options: SuggestOptions = {},
): AsyncGenerator<Outcome<Suggestions>> {
  yield* (await import('./suggest.js')).suggestRules(inputs, options);
}
