// Workers are processes. A thread cannot be stopped inside a native query: trying to aborts the whole program.
import { type ChildProcess, fork, type Serializable } from 'node:child_process';
import type { Socket } from 'node:net';
import { Worker as Thread } from 'node:worker_threads';
import { HEAP_FLAGS } from './v8-flags.js';

/** A worker crashed, ran out of memory or ran out of time before it answered. */
export class WorkerLost extends Error {}

/** In seconds: the longest delay that a timer takes. */
const LONGEST_TIMER = (2 ** 31 - 1) / 1000;
/** Of Node's own flags, these are meant for workers too. Others, such as --eval, are not, nor is one whose value stands apart. */
const INHERITED_FLAG = /^--(max[-_]old[-_]space[-_]size=|cpu-prof(-\w+=|$))/;
/** How much of a worker's stderr is kept, to say why it ended. */
const LAST_WORDS = 8000;

/** A worker that hangs never hears that its parent was killed, so a thread of its own looks twice a second. */
const WATCHDOG = `const parent = require('node:worker_threads').workerData;
setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 500);`;

/** What a worker's script calls: it answers each task, and ends when its pool or its parent does. */
export function serveTasks<Task>(answer: (task: Task) => Promise<Serializable>): void {
  new Thread(WATCHDOG, { eval: true, workerData: process.ppid, execArgv: [] }).unref();
  let busy = false;
  process.on('message', async (task: Task) => {
    busy = true;
    const result = await answer(task);
    busy = false;
    process.send?.(result);
  });
  // An orderly exit would wait for a running query.
  process.on('disconnect', () => busy && process.kill(process.pid, 'SIGKILL'));
}

function causeOfEnd(code: number | null, signal: string | null, stderr: string): string {
  if (/out of memory|memory allocation/i.test(stderr)) {
    return 'ran out of memory; allow more with NODE_OPTIONS=--max-old-space-size=MB';
  }
  if (signal === 'SIGKILL') return 'its worker was killed, perhaps for lack of memory; try --jobs 1';
  return `its worker crashed: ${/^\w*Error.*/m.exec(stderr)?.[0] ?? signal ?? `exit code ${code}`}`;
}

class Worker {
  private readonly child: ChildProcess;
  /** Gives the cause, once the process has gone. */
  readonly ended: Promise<string>;
  private lose?: (cause: string) => void;

  constructor(script: string) {
    this.child = fork(script, {
      execArgv: [...HEAP_FLAGS, ...process.execArgv.filter((flag) => INHERITED_FLAG.test(flag))],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let stderr = '';
    this.child.stderr?.on('data', (text) => {
      stderr = (stderr + text).slice(-LAST_WORDS);
    });
    const lastWords = new Promise((resolve) => this.child.stderr?.on('close', resolve));
    this.ended = new Promise((resolve) => {
      this.child.on('error', (error) => resolve(`no worker could be started: ${error.message}`));
      this.child.on('exit', (code, signal) => lastWords.then(() => resolve(causeOfEnd(code, signal, stderr))));
    });
    this.ended.then((cause) => this.lose?.(cause));
  }

  get alive(): boolean {
    return this.child.connected;
  }

  ask<Answer>(task: unknown, seconds: number): Promise<Answer> {
    let timer: NodeJS.Timeout;
    this.hold('ref');
    return new Promise<Answer>((resolve, reject) => {
      const late = `given up after ${Number(seconds.toPrecision(3))} s; allow longer with --timeout`;
      this.lose = (cause) => reject(new WorkerLost(cause));
      timer = setTimeout(this.lose, Math.min(seconds, LONGEST_TIMER) * 1000, late);
      this.child.once('message', (answer) => resolve(answer as Answer));
      // A send fails only if the process has gone, which `ended` reports.
      this.child.send(task as Serializable, () => {});
    }).finally(() => {
      clearTimeout(timer);
      this.lose = undefined;
      // A caller who drops the results half way must still be able to exit.
      this.hold('unref');
    });
  }

  async stop(how: 'gently' | 'at once'): Promise<void> {
    this.hold('ref');
    if (how === 'gently' && this.alive) this.child.disconnect();
    else this.child.kill('SIGKILL');
    await this.ended;
  }

  private hold(method: 'ref' | 'unref'): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) handle?.[method]();
  }
}

/** Workers that answer each task with one message. They start when needed, and a lost one is replaced. */
export class WorkerPool<Task, Answer> {
  private readonly busy = new Set<Worker>();
  private idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private closed = false;

  constructor(
    private readonly script: string,
    private vacancies: number,
  ) {}

  /** The time limit starts when a worker takes the task. `retire` ends the worker afterwards, to free its memory. */
  async run(task: Task, seconds: number, retire = false): Promise<Answer> {
    if (this.vacancies > 0) this.vacancies--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.closed) throw new Error('The worker pool is closed.');
      this.idle = this.idle.filter((worker) => worker.alive);
      return await this.runOn(this.idle.pop() ?? new Worker(this.script), task, seconds, retire);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.vacancies++;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    const stopped = this.idle.splice(0).map((worker) => worker.stop('gently'));
    await Promise.all([...stopped, ...Array.from(this.busy, (worker) => worker.stop('at once'))]);
  }

  private async runOn(worker: Worker, task: Task, seconds: number, retire: boolean): Promise<Answer> {
    this.busy.add(worker);
    try {
      const answer = await worker.ask<Answer>(task, seconds);
      // An answer can arrive after `close`, which is then still waiting for this worker to end.
      if (this.closed) await worker.stop('at once');
      else if (retire) await worker.stop('gently');
      else this.idle.push(worker);
      return answer;
    } catch (error) {
      await worker.stop('at once');
      throw error;
    } finally {
      this.busy.delete(worker);
    }
  }
}
