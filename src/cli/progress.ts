/** Work that ends sooner than this shows no bar. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

let isDrawn = false;

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function progressLine(label: string, fraction: number, elapsedMs: number): string {
  const bar = '#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  const left = fraction > 0 ? `, ${duration((elapsedMs * (1 - fraction)) / fraction)} left` : '';
  return `${label} [${bar}] ${Math.floor(100 * fraction)}%${left}`;
}

/** An `onProgress` that draws a bar with the time left, on a terminal only. */
export function progressBar(label: string): ((fraction: number) => void) | undefined {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const start = performance.now();
  let nextDraw = QUIET_MS;
  return (fraction) => {
    const elapsed = performance.now() - start;
    if (elapsed < nextDraw) return;
    nextDraw = elapsed + REDRAW_MS;
    // A line that wrapped could not be drawn over.
    stderr.write(`\r${progressLine(label, fraction, elapsed).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
    isDrawn = true;
  };
}

/** Takes the bar away, before anything else is written. */
export function clearProgress(): void {
  if (isDrawn) process.stderr.write('\r\x1b[K');
  isDrawn = false;
}
