import type { Fragment, GraphNode } from '../graph/fragment.js';

/**
 * A value in a query's parameters or results.
 *
 * In parameters, a whole number is a Cypher integer and any other a float: write `toFloat($x)` before dividing by one.
 * In results, numbers are plain numbers, and an integer beyond 2^53 is its decimal text. A node or relationship is its
 * properties, and a path is the list of its nodes and relationships in turn. The keys of maps are sorted.
 */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [key: string]: Value };
export type Row = Record<string, Value>;
export type Parameters = Readonly<Record<string, Value>>;

/** A result with its column names in the order of the query, known even when there are no rows. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: Row[];
}

export interface Reader {
  /** Runs Cypher that changes nothing. A query that would write, or read a file or URL, is refused. */
  read(cypher: string, parameters?: Parameters): Promise<Row[]>;
}

/** Its reads see its own writes. After any of its calls fails, nothing of it is committed. */
export interface Transaction extends Reader {
  /** Runs any Cypher. */
  run(cypher: string, parameters?: Parameters): Promise<Row[]>;
  /** Creates nodes and relationships, in bounded batches. Each node also gets `modelId` and the label `Partgraph`. */
  insert(fragment: Fragment): Promise<void>;
  /** Sets properties of stored nodes, typed by the schema. One that is null is removed; the others are kept. */
  update(nodes: readonly GraphNode[]): Promise<void>;
  /** Deletes our nodes of these models, or only those that carry one of `labels`. */
  remove(modelIds: readonly string[], labels?: readonly string[]): Promise<void>;
  /** Waits for any other transaction that has called this to end, and makes the next wait for this one. */
  takeTurn(): Promise<void>;
}

export interface StoredValues {
  readonly properties: Row;
  /** The properties that hold an integer or a list of integers. */
  readonly integers: readonly string[];
}

export interface StoredNode extends StoredValues {
  readonly id: string;
  readonly labels: readonly string[];
}

export interface StoredRelationship extends StoredValues {
  readonly type: string;
  readonly from: string;
  /** Null for a node that is not ours. */
  readonly to: string | null;
}

export type Page = { readonly nodes: StoredNode[] } | { readonly relationships: StoredRelationship[] };

export interface QueryOptions {
  /** Lets the query change the graph. */
  readonly write?: boolean;
}

/** A graph database: the embedded one or Neo4j. */
export interface GraphStore extends Reader {
  /** Runs a user's query in a transaction of its own. */
  query(cypher: string, parameters?: Parameters, options?: QueryOptions): Promise<Table>;
  /** Commits all that `work` does, or none of it. `work` may run again after a transient failure. */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T>;
  /**
   * Like `write`, for a model too large for one transaction. Its `pieces`, which hold neither its Model node nor a
   * relationship to a node outside them, are committed first, where no reader sees them. They become part of the graph
   * when `work` calls `publish`, as it must. Before that it removes the model if, and only if, it finds a Model node.
   */
  writeLarge<T>(
    modelId: string,
    pieces: Iterable<Fragment>,
    work: (transaction: Transaction, publish: () => Promise<void>) => Promise<T>,
  ): Promise<T>;
  /** The nodes of a model in the order of their ids, then the relationships that start at them. */
  extract(modelId: string): AsyncGenerator<Page>;
  close(): Promise<void>;
}

export interface StoreOptions {
  /**
   * `create`, the default, makes the database if there is none. `write` and `read` need one that exists.
   * `read` changes nothing, and shares an embedded file with other readers.
   */
  readonly access?: 'read' | 'write' | 'create';
  /** The name of a Neo4j database. The default is `NEO4J_DATABASE`, else the user's home database. */
  readonly database?: string;
  /** The default is `NEO4J_USERNAME`, else `neo4j`. */
  readonly username?: string;
  /** The default is `NEO4J_PASSWORD`. */
  readonly password?: string;
}
