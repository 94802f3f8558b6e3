import type { AssemblyOptions } from '../assembly/types.js';
import type { MetricOptions } from '../complexity/options.js';
import type { RuleOptions } from '../rules/types.js';

/** Everything that changes what is found in a file. */
export interface AnalysisOptions extends RuleOptions, AssemblyOptions, Partial<MetricOptions> {
  /** The encoding of names that are neither escaped nor UTF-8, such as `gb18030`. */
  readonly encoding?: string;
}

export interface DatabaseOptions {
  /** A file, or a Neo4j URI. The default is `NEO4J_URI`, else `partgraph.db`. */
  readonly db?: string;
  /** Which of a Neo4j server's databases to use. */
  readonly database?: string;
  /** For Neo4j. The default is `NEO4J_USERNAME`, else `neo4j`. */
  readonly username?: string;
  /** For Neo4j. The default is `NEO4J_PASSWORD`. */
  readonly password?: string;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The share of the work that is done, from 0 to 1. Large files count for more. */
  readonly fraction: number;
}

export interface WorkOptions {
  /** The number of worker processes. The default is one a core, up to 8. */
  readonly jobs?: number;
  /** Seconds after which a file is given up. The default is 600, plus 10 for each MB. */
  readonly timeout?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the job, which then throws the signal's reason. What it has yielded is committed. */
  readonly signal?: AbortSignal;
}

export interface ImportOptions extends WorkOptions {
  /** `I/N`, with I from 1: takes only one of N shares of the files. */
  readonly shard?: string;
}

/** The options of every job whose inputs are files, folders or names of stored models. */
export interface SourceOptions extends Pick<AnalysisOptions, 'encoding'>, DatabaseOptions, WorkOptions {}

/** The options of such a job that runs every stage. */
export interface InputOptions extends AnalysisOptions, SourceOptions {}

/** `file` is the input as it was given or, for a file found in a folder, that folder and the path within it. */
export type Success<T> = { readonly file: string; readonly warnings?: readonly string[] } & T;

export interface Failure {
  readonly file: string;
  readonly error: string;
}

export type Outcome<T> = Success<T> | Failure;
