import type { Parameters, Table } from './store.js';

export interface Outcome extends Table {
  /** Whether the engine counted any change to nodes, relationships or properties. */
  readonly changed: boolean;
}

/** Runs one statement. It fails with a `StoreError`. */
export interface Execute {
  (cypher: string, parameters?: Parameters): Promise<Outcome>;
  /** Whether a statement may hold Neo4j's planner hints. */
  readonly takesHints?: boolean;
}

/**
 * A lookup that runs once for each row. Neo4j samples its indexes only now and then, and while it takes one for empty
 * it may scan the whole of it for each.
 */
export function matchById({ takesHints }: Execute, node: string, label: string, id: string): string {
  return `MATCH (${node}:${label} {id: ${id}})${takesHints ? ` USING INDEX SEEK ${node}:${label}(id)` : ''}`;
}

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
