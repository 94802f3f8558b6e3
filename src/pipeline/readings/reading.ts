import type { Reader, Transaction } from '../../store/store.js';
import type { Plan, Stage } from '../plan.js';
import type { MeasuredModel } from '../stages.js';
import type { AnalysisOptions, Success } from '../types.js';

/**
 * One kind of result for a model, read from its graph. A file is first loaded into a store in memory, so that it
 * gives the same result as its stored model. Results and options cross between processes, and must be plain data.
 */
export interface Reading<T, Options extends AnalysisOptions = AnalysisOptions> {
  /** What the graph must hold besides geometry and facts. */
  readonly stages: readonly Stage[];
  /** One result for each id, in order. The graph of a file has Edge nodes only if a rule or `edges` asks for them. */
  read(reader: Reader, modelIds: readonly string[], options: Options): Promise<readonly T[]>;
  readonly edges?: boolean;
  /** Whether `read` calls `readSolids`. */
  readonly geometry?: boolean;
  /** For files: gives what `read` would from an empty store, into which it inserts no more than it needs. */
  direct?(transaction: Transaction, models: readonly MeasuredModel[], plan: Plan): Promise<readonly T[]>;
  /** Writes the result for a stored model into its graph. */
  keep?(transaction: Transaction, modelId: string, result: T): Promise<void>;
  /** For results that depend on earlier inputs: makes the function that completes each in turn, on the main thread. */
  across?(): (result: Success<T>) => Success<T>;
  /** The result for a file that needs no graph, such as a connection list; undefined for any other. */
  fromFile?(file: string, options: Options): Promise<T | undefined>;
}
