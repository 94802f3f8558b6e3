import type { Parameters, Table } from './store.js';

export interface Outcome extends Table {
  /** Whether the engine counted any change to nodes, relationships or properties. */
  readonly changed: boolean;
}

/** Runs one statement. It fails with a `StoreError`. */
export type Execute = (cypher: string, parameters?: Parameters) => Promise<Outcome>;

/** What differs between the databases. The rest of a store is written once, in Cypher that both speak. */
export interface Engine {
  /** The database as messages name it, without credentials. */
  readonly name: string;
  /** Whether other processes may read and write while this one writes. */
  readonly shared: boolean;
  /** Runs one statement so that nothing it writes can last. */
  readonly read: Execute;
  /** Commits if `work` succeeds. `work` runs one statement at a time, and has none running when it ends. */
  write<T>(work: (execute: Execute) => Promise<T>): Promise<T>;
  /** Cypher that is true if `value` is an integer or a list of integers with at least one item. */
  holdsIntegers(value: string): string;
  /** Creates the constraints and indexes that are missing. */
  createIndexes(): Promise<void>;
  close(): Promise<void>;
}
