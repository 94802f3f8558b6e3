import type { Progress } from '../pipeline/types.js';
import { showStatus } from './terminal.js';

/** In ms. Shorter work shows nothing, and longer work is redrawn this often. */
const REDRAW_INTERVAL = 500;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 90 * 60 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function progressText({ done, total, fraction }: Progress, seconds: number): string {
  const time = fraction > 0 ? `about ${duration((seconds * (1 - fraction)) / fraction)} left` : duration(seconds);
  return `${done} of ${total} done, ${time}`;
}

/** An `onProgress` callback that shows the count and the time left on a terminal. */
export function showProgress(): (progress: Progress) => void {
  const start = performance.now();
  let latest: Progress | undefined;
  const draw = (): void => {
    const running = latest && latest.done < latest.total;
    showStatus(latest && running ? progressText(latest, (performance.now() - start) / 1000) : '');
  };
  if (process.stderr.isTTY) setInterval(draw, REDRAW_INTERVAL).unref();
  return (progress) => {
    latest = progress;
    if (progress.done === progress.total) draw();
  };
}
