import { StoreDown, StoreError } from '../errors.js';
import { insertFragment, type Layouts, removeModels, updateNodes } from './batches.js';
import { beginDraft, fillDraft, publishDraft, sweepAbandoned, sweepDraft } from './drafts.js';
import type { Engine, Execute } from './engine.js';
import { extractModel } from './extract.js';
import { lockFormat } from './format.js';
import { createQueue, type Queue } from './queue.js';
import { assertReadOnly, refusedWrite } from './read-only.js';
import type { GraphStore, Parameters, Table, Transaction } from './store.js';

export function storeOn(engine: Engine, writable: boolean): GraphStore {
  const layouts: Layouts = new Map();
  let closing: Promise<void> | undefined;
  let drafting: Promise<void> | undefined;

  function opened(): Engine {
    if (closing) throw new StoreError(`The database ${engine.name} has been closed.`);
    return engine;
  }

  function forWriting(): Engine {
    if (!writable) throw new StoreError(`The database ${engine.name} was opened for reading only.`);
    return opened();
  }

  /** In a file, a draft may lie in plain sight, so nothing else runs until it is published or swept away. */
  async function inTurn<T>(task: () => Promise<T>, alone = false): Promise<T> {
    while (drafting) await drafting;
    const result = task();
    const release = (): void => {
      drafting = undefined;
    };
    if (alone && !engine.shared) drafting = result.then(release, release);
    return result;
  }

  const writeLarge: GraphStore['writeLarge'] = async (modelId, pieces, work) => {
    const draft = await beginDraft(engine, modelId);
    // What a sweep fails to delete is left to a later one, and must not hide how the write itself ended.
    try {
      const labels = await fillDraft(engine, draft, pieces, layouts);
      const result = await engine.write((execute) =>
        transact(execute, layouts, (transaction, step) =>
          work(transaction, () => step(() => publishDraft(execute, draft, labels))),
        ),
      );
      await sweepAbandoned(engine, draft).catch(() => {});
      return result;
    } catch (error) {
      if (!(error instanceof StoreDown)) await sweepDraft(engine, draft).catch(() => {});
      throw error;
    }
  };

  return {
    async read(cypher, parameters) {
      const { read } = opened();
      return (await inTurn(() => readOnly(read, cypher, parameters))).rows;
    },
    async query(cypher, parameters, options) {
      const { read } = options?.write ? forWriting() : opened();
      const { columns, rows } = await inTurn(() =>
        options?.write ? writeOnce(engine, cypher, parameters) : readOnly(read, cypher, parameters),
      );
      return { columns, rows };
    },
    async write(work) {
      const { write } = forWriting();
      return inTurn(() => write((execute) => transact(execute, layouts, (transaction) => work(transaction))));
    },
    async writeLarge(modelId, pieces, work) {
      forWriting();
      return inTurn(() => writeLarge(modelId, pieces, work), true);
    },
    extract: (modelId) => extractModel(opened(), modelId),
    close: () => (closing ??= inTurn(() => engine.close())),
  };
}

/** The driver runs a transaction again if its commit goes unanswered, which a user's `CREATE` would not survive. */
function writeOnce(engine: Engine, cypher: string, parameters?: Parameters): Promise<Table> {
  let committing = false;
  return engine.write(async (execute) => {
    if (committing) {
      throw new StoreError(
        'The commit was not confirmed. See whether the change was made before you run the query again.',
      );
    }
    const outcome = await execute(cypher, parameters);
    committing = true;
    return outcome;
  });
}

async function readOnly(execute: Execute, cypher: string, parameters?: Parameters): Promise<Table> {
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
  work: (transaction: Transaction, step: Queue) => Promise<T>,
): Promise<T> {
  const queue = createQueue();
  let ended: { readonly error: unknown } | undefined;

  const step = <R>(task: () => Promise<R>): Promise<R> =>
    queue(async () => {
      if (ended) throw ended.error;
      try {
        return await task();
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
        remove: (modelIds, labels) => step(() => removeModels(execute, modelIds, labels)),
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
