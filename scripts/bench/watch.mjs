// Runs the built command and watches its processes through /proc, so on Linux only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from './median.mjs';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.js');
const SAMPLE_MS = 50;
const TICKS_PER_SECOND = 100;
/** Loaded into the main process. The embedded store's memory is native, so what a full collection leaves is ours. */
const PROBE = `import { writeSync } from 'node:fs';
import { constants, PerformanceObserver } from 'node:perf_hooks';
const live = [];
new PerformanceObserver((list) => {
  if (!list.getEntries().some(({ detail }) => detail.kind === constants.NODE_PERFORMANCE_GC_MAJOR)) return;
  const { heapUsed, external } = process.memoryUsage();
  live.push(Math.round((heapUsed + external) / 1e6));
}).observe({ type: 'gc' });
process.on('exit', () => writeSync(3, JSON.stringify({ live, resident: process.resourceUsage().maxRSS * 1024 })));`;

function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

const bytesOf = (pid, field) =>
  1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(read(`/proc/${pid}/status`))?.[1] ?? 0);

function childrenCpuSeconds() {
  const fields = read('/proc/self/stat').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

/** A peak would rise with the number of samples alone, and so show a leak where there is none. */
const quarterMedians = (samples) =>
  [0, 1, 2, 3].flatMap((i) => {
    const quarter = samples.slice((i * samples.length) >> 2, ((i + 1) * samples.length) >> 2);
    return median(quarter) ?? [];
  });

/** In MB: the peaks of all the processes together, of the main one and of any one worker, and the main one's live data. */
export async function watchCommand(args) {
  const [start, cpu] = [performance.now(), childrenCpuSeconds()];
  const child = spawn(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(PROBE)}`, CLI, ...args],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    },
  );
  const text = ['', '', '', ''];
  for (const fd of [2, 3]) child.stdio[fd].on('data', (data) => (text[fd] += data));
  let [all, worker] = [0, 0];
  const timer = setInterval(() => {
    const workers = read(`/proc/${child.pid}/task/${child.pid}/children`).split(' ').filter(Boolean);
    all = Math.max(
      all,
      [child.pid, ...workers].reduce((sum, pid) => sum + bytesOf(pid, 'VmRSS'), 0),
    );
    worker = Math.max(worker, ...workers.map((pid) => bytesOf(pid, 'VmHWM')));
  }, SAMPLE_MS);
  const [code] = await once(child, 'close');
  clearInterval(timer);
  if (code !== 0) throw new Error(`partgraph ${args[0]} failed:\n${text[2].slice(-2000)}`);
  const { live, resident } = JSON.parse(text[3]);
  const megabytes = (bytes) => Math.round(bytes / 1e6);
  return {
    seconds: Math.round((performance.now() - start) / 100) / 10,
    cpuSeconds: Math.round((childrenCpuSeconds() - cpu) * 10) / 10,
    peakMB: megabytes(Math.max(all, resident, worker)),
    mainMB: megabytes(resident),
    mainLiveMB: quarterMedians(live).join(' '),
    workerMB: megabytes(worker),
  };
}
