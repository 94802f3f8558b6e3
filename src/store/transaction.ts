// The calls of one transaction, the same on either engine.
import { StoreError } from '../errors.js';
import { insertFragment, type Layouts, removeModels, updateNodes } from './batches.js';
import type { Execute } from './engine.js';
import { lockFormat } from './format.js';
import { createQueue } from './queue.js';
import { assertReadOnly, refusedWrite } from './read-only.js';
import type { Parameters, Table, Transaction } from './store.js';

/** `step` runs a task in its turn among the transaction's calls. */
export type Work<T> = (
  transaction: Transaction,
  step: <R>(task: (execute: Execute) => Promise<R>) => Promise<R>,
) => Promise<T>;

export async function readOnly(execute: Execute, cypher: string, parameters?: Parameters): Promise<Table> {
  assertReadOnly(cypher);
  const outcome = await execute(cypher, parameters);
  if (outcome.changed) throw refusedWrite();
  return outcome;
}

/**
 * Neo4j ends a transaction at its first error, while Grafeo carries on and could commit half a model.
 * Here the first failure is final in both, even if `work` catches it.
 */
export async function transact<T>(
  execute: Execute,
  layouts: Layouts,
  work: Work<T>,
  withdraw?: (models: readonly string[]) => Promise<void>,
): Promise<T> {
  const queue = createQueue();
  let ended: { readonly error: unknown } | undefined;

  const step = <R>(task: (execute: Execute) => Promise<R>): Promise<R> =>
    queue(async () => {
      if (ended) throw ended.error;
      try {
        return await task(execute);
      } catch (error) {
        ended = { error };
        throw error;
      }
    });

  try {
    const result = await work(
      {
        read: (cypher, parameters) => step(async () => (await readOnly(execute, cypher, parameters)).rows),
        run: (cypher, parameters) => step(async () => (await execute(cypher, parameters)).rows),
        insert: (fragment) => step(() => insertFragment(execute, fragment, layouts)),
        update: (nodes) => step(() => updateNodes(execute, nodes)),
        remove: (modelIds, labels) => step(() => removeModels(execute, modelIds, labels, withdraw)),
        takeTurn: () => step(() => lockFormat(execute)),
      },
      step,
    );
    return await step(async () => result);
  } finally {
    await queue(async () => {
      ended ??= { error: new StoreError('The transaction has ended.') };
    });
  }
}
