// A graph in memory that lasts for one piece of work.
import { openDatabase } from './embedded/database.js';
import { executeIn, indexOn } from './embedded/engine.js';
import type { Transaction } from './store.js';
import { transact } from './transaction.js';

/** Nothing is committed, and the store has no format, constraint or index but that on `id`: each takes time. */
export async function withScratchStore<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const database = openDatabase(undefined, {});
  try {
    const execute = executeIn(database);
    await execute(indexOn('id'));
    return await transact(execute, new Map(), (transaction) => work(transaction));
  } finally {
    database.close();
  }
}
