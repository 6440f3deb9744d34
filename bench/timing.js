import { execFileSync } from 'node:child_process';

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median, the mean and the 95th percentile of some times. */
export function summary(ms) {
  const sorted = [...ms].sort((a, b) => a - b);
  const meanMs = ms.reduce((sum, each) => sum + each, 0) / ms.length;
  return { medianMs: median(ms), meanMs, p95Ms: sorted[Math.ceil(0.95 * ms.length) - 1] };
}

/** A whole command's processor time, as the shell's `times` gives it for its children. */
export function commandTime(...command) {
  const lines = output('sh', '-c', 'OMP_NUM_THREADS=1 "$@" && times', 'sh', ...command);
  const times = [...lines.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const [userMs, systemMs] = times.map(([, minutes, seconds]) => 60_000 * minutes + 1000 * seconds);
  return { ms: userMs + systemMs, userMs };
}

export async function timed(work) {
  const start = performance.now();
  const pending = work();
  const result = pending instanceof Promise ? await pending : pending;
  return { ms: performance.now() - start, result };
}

/** Runs a program to its end and gives its output. If it fails, the error has its last line of complaint. */
export function output(program, ...args) {
  try {
    return execFileSync(program, args.map(String), { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  } catch (cause) {
    const lines = (cause.stderr ?? '').trim().split('\n');
    throw new Error(lines.find((line) => /error/i.test(line)) || lines.at(-1) || cause.message, { cause });
  }
}

/** The JSON that a measuring program prints. A child's peak memory starts at its parent's, so a small shell is the parent. */
export function figuresFrom(...command) {
  const launcher = process.platform === 'win32' ? [] : ['sh', '-c', '"$@"; exit', 'sh'];
  return JSON.parse(output(...launcher, ...command));
}

export function announce(text) {
  process.stderr.write(`${text}\n`);
}
