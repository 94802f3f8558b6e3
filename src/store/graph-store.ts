import { StoreDown, StoreError } from '../errors.js';
import type { Layouts } from './batches.js';
import {
  beginDraft,
  type Draft,
  fillDraft,
  publishDraft,
  sweepAbandoned,
  sweepDraft,
  withdrawLarge,
} from './drafts.js';
import type { Engine } from './engine.js';
import { extractModel } from './extract.js';
import type { GraphStore, Parameters, Table } from './store.js';
import { readOnly, transact, type Work } from './transaction.js';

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

  /** What a sweep fails to delete is left to a later one, and must not hide how the write itself ended. */
  async function commit<T>(work: Work<T>, published?: Draft): Promise<T> {
    let withdrew = false;
    const result = await engine.write((execute) => {
      const withdraw = async (models: readonly string[]): Promise<void> => {
        if (engine.shared && (await withdrawLarge(execute, models))) withdrew = true;
      };
      return transact(execute, layouts, work, withdraw);
    });
    if (withdrew || published) await sweepAbandoned(engine, published).catch(() => {});
    return result;
  }

  const writeLarge: GraphStore['writeLarge'] = async (modelId, pieces, work) => {
    const draft = await beginDraft(engine, modelId);
    try {
      const labels = await fillDraft(engine, draft, pieces, layouts);
      return await commit(
        (transaction, step) => work(transaction, () => step((execute) => publishDraft(execute, draft, labels))),
        draft,
      );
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
      forWriting();
      return inTurn(() => commit((transaction) => work(transaction)));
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
