import type { GrafeoDB, Transaction } from '@grafeo-db/js';
import { OWN_LABEL } from '../../graph/schema/index.js';
import type { Engine, Execute } from '../engine.js';
import { wantedIndexes } from '../indexes.js';
import { createQueue } from '../queue.js';
import type { StoreOptions } from '../store.js';
import { openDatabase } from './database.js';
import { statementFailure, writeFailure } from './errors.js';
import { toOutcome } from './values.js';

/** Opens a Grafeo database: the file at `path`, or one in memory. */
export function openEmbedded(path: string | undefined, options: StoreOptions): Engine {
  const database = openDatabase(path, options);
  const name = path ?? 'in memory';
  // Writers take turns, so that none can conflict with another. Readers see the last commit.
  const writers = createQueue();

  function save(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw writeFailure(error, name);
    }
  }

  async function transact<T>(work: (execute: Execute) => Promise<T>, commit: boolean): Promise<T> {
    const transaction = database.beginTransaction();
    const result = await work(executeIn(transaction)).catch((error: unknown) => {
      if (transaction.isActive) transaction.rollback();
      throw error;
    });
    // A commit that fails rolls itself back.
    if (commit) save(() => transaction.commit());
    else transaction.rollback();
    return result;
  }

  return {
    name,
    shared: false,
    read: (cypher, parameters) => transact((execute) => execute(cypher, parameters), false),
    write: (work) => writers(() => transact(work, true)),
    // Grafeo has no test of type, but only integers divide without a rest, and other types give null.
    holdsIntegers: (value) => `(coalesce(${value}[0], ${value}) * 0 + 1) / 2 = 0`,
    createIndexes: () => createIndexes(executeIn(database)),
    close: () => writers(async () => save(() => database.close())),
  };
}

export const indexOn = (property: string): string =>
  `CREATE INDEX partgraph_${property} IF NOT EXISTS FOR (n:${OWN_LABEL}) ON (n.${property})`;

/** An index of Grafeo's covers its property on every label, so one a property is enough. */
async function createIndexes(execute: Execute): Promise<void> {
  const indexed = new Set((await execute('SHOW INDEXES')).rows.map((row) => row.property));
  for (const { property } of wantedIndexes()) {
    if (indexed.has(property)) continue;
    await execute(indexOn(property));
    indexed.add(property);
  }
  await execute(`CREATE CONSTRAINT partgraph_unique_id IF NOT EXISTS FOR (n:${OWN_LABEL}) REQUIRE n.id IS UNIQUE`);
}

export function executeIn(session: Transaction | GrafeoDB): Execute {
  return async (cypher, parameters) => {
    try {
      return toOutcome(await session.executeCypher(cypher, parameters));
    } catch (error) {
      throw statementFailure(error, cypher);
    }
  };
}
