// Shares files among workers, and gives their outcomes back in order.
import { availableParallelism } from 'node:os';
import { messageOf, UsageError } from '../errors.js';
import { workerPath } from '../package-paths.js';
import { createQueue } from '../store/queue.js';
import { isLarge, makeBatches, type SourceFile, sourceFile, totalBytes } from './batches.js';
import { inOrder } from './in-order.js';
import { failure, togetherOrAlone } from './outcome.js';
import { runTask, type Task } from './tasks.js';
import type { Failure, WorkOptions } from './types.js';
import { WorkerLost, WorkerPool } from './worker-pool.js';

/** Beyond this the one process that writes or prints cannot keep up, and each worker costs memory. */
const MOST_DEFAULT_JOBS = 8;
/** Batches under way for each worker: enough that a slow one does not leave the other workers idle. */
const BATCHES_AHEAD = 3;
/** A lone file under this size is read without a worker, whose start would take much of the time. */
const SMALL_FILE_BYTES = 2_000_000;
/** The default time limit in seconds, far above what any sound file has needed. */
const BASE_SECONDS = 600;
const SECONDS_PER_BYTE = 10e-6;

export const defaultJobs = (): number => Math.min(availableParallelism(), MOST_DEFAULT_JOBS);

function checkWorkOptions({ jobs, timeout }: WorkOptions): void {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1)) {
    throw new UsageError(`jobs is ${jobs}; give a whole number from 1.`);
  }
  if (timeout !== undefined && !(timeout > 0)) throw new UsageError(`timeout is ${timeout}; give seconds above 0.`);
}

function throwUnlessLost(error: unknown): void {
  if (!(error instanceof WorkerLost)) throw error;
}

/** Yields the outcomes of one batch at a time. A worker that crashes or hangs costs only the file that did it. */
export async function* runBatches<R>(
  paths: readonly string[],
  taskFor: (files: readonly string[]) => Task | Promise<Task>,
  options: WorkOptions,
): AsyncGenerator<readonly (R | Failure)[]> {
  checkWorkOptions(options);
  const { jobs = defaultJobs(), timeout, onProgress, signal } = options;
  signal?.throwIfAborted();
  const files = paths.map(sourceFile);
  const bytes = totalBytes(files);
  const pool = new WorkerPool<Task, readonly object[]>(workerPath('task'), jobs);
  // Only a worker can be stopped in the middle of a file.
  const withoutWorker = files.length === 1 && bytes < SMALL_FILE_BYTES && timeout === undefined && !signal;
  // A server may answer out of order, and a slow file that overtook earlier ones would hold back their commit.
  const inTurn = createQueue();
  const stop = (): void => void pool.close();

  async function run(batch: readonly SourceFile[]): Promise<readonly (R | Failure)[]> {
    const task = await inTurn(async () => taskFor(batch.map(({ file }) => file)));
    const seconds = timeout ?? BASE_SECONDS + SECONDS_PER_BYTE * totalBytes(batch);
    return (await (withoutWorker ? runTask(task) : pool.run(task, seconds, isLarge(batch)))) as R[];
  }

  const results = inOrder(makeBatches(files, jobs), BATCHES_AHEAD * jobs, async (batch) => ({
    batch,
    outcomes: await togetherOrAlone(batch, run, ({ file }, error) => failure(file, messageOf(error)), throwUnlessLost),
  }));
  signal?.addEventListener('abort', stop);
  try {
    let [done, doneBytes] = [0, 0];
    onProgress?.({ done, total: files.length, fraction: 0 });
    for await (const { batch, outcomes } of results) {
      signal?.throwIfAborted();
      yield outcomes;
      done += batch.length;
      doneBytes += totalBytes(batch);
      onProgress?.({ done, total: files.length, fraction: (doneBytes + done) / (bytes + files.length) });
    }
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    await pool.close();
  }
}
