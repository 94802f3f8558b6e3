export type { ContactReport } from './assembly/graph/read-contacts.js';
export type { AssemblyOptions, ContactOptions } from './assembly/types.js';
export type { AssemblyMetrics } from './complexity/assembly-metrics.js';
export type { PlainGraph } from './complexity/export/plain-graph.js';
export type { MetricOptions } from './complexity/options.js';
export type { TimeModel } from './complexity/time/time-model.js';
export { InputError, PartgraphError, RuleError, StoreError, UsageError } from './errors.js';
export { type Database, openDatabase, type Removed } from './pipeline/database.js';
export type { Exported } from './pipeline/export-dump.js';
export {
  contacts,
  duplicates,
  exportGraph,
  features,
  inspect,
  learn,
  metrics,
  plan,
  predict,
  report,
  serve,
  suggest,
  train,
} from './pipeline/jobs.js';
export type { LearnOptions } from './pipeline/learn.js';
export type { Prediction, PredictOptions } from './pipeline/predict.js';
export type { DuplicateReport } from './pipeline/readings/duplicates.js';
export type { FeatureReport } from './pipeline/readings/features.js';
export type { Inspection } from './pipeline/readings/inspect.js';
export { type SavedQuery, savedQueries } from './pipeline/saved-queries.js';
export type { SimilarOptions } from './pipeline/similar.js';
export type { Imported } from './pipeline/store-prepared.js';
export type { Suggestions, SuggestOptions } from './pipeline/suggest.js';
export type { ModelSummary } from './pipeline/summaries.js';
export type { Training, TrainOptions } from './pipeline/train.js';
export type {
  AnalysisOptions,
  DatabaseOptions,
  Failure,
  ImportOptions,
  InputOptions,
  Outcome,
  Progress,
  SourceOptions,
  Success,
  WorkOptions,
} from './pipeline/types.js';
export type { PlanningOptions, ProcessPlan } from './planning/types.js';
export type { RuleOptions } from './rules/types.js';
export type { Label, Learning } from './search/learn/types.js';
export type { Match, Similarity } from './search/types.js';
export type { Report, ReportOptions } from './viewer/report.js';
export type { ServeOptions, Workbench } from './viewer/server/types.js';
