import type { AnalysisOptions, DatabaseOptions } from '../../pipeline/types.js';
import type { PlanningOptions } from '../../planning/types.js';

/** The options of an analysis apply to uploaded files. */
export interface ServeOptions extends AnalysisOptions, PlanningOptions, DatabaseOptions {
  /** The default is any free one. */
  readonly port?: number;
  /** Where uploaded files are kept. The default is `DB.uploads` beside a database file, else `partgraph.uploads`. */
  readonly uploads?: string;
  /** Seconds after which a query is stopped. */
  readonly queryTimeout?: number;
  /** The most rows of a query that the page is sent. */
  readonly maxRows?: number;
  /** The largest upload, in MB. */
  readonly maxUpload?: number;
}

export const DEFAULT_SERVE_LIMITS = { queryTimeout: 10, maxRows: 10_000, maxUpload: 256 };

export type Settings = ServeOptions & typeof DEFAULT_SERVE_LIMITS & { readonly db: string; readonly uploads: string };

export interface Workbench {
  /** With the token, so whoever has it can read the database and add models. */
  readonly url: string;
  close(): Promise<void>;
}
