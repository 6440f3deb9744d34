import type { ProgressOptions } from '../mesh/types.js';

const MILLISECONDS_BETWEEN_REPORTS = 30;

/** Wraps `onProgress` so that it may be called very often: it hears the first share, then a rising one now and then, then 1. */
export function reporter({ onProgress }: ProgressOptions): (fraction: number) => void {
  if (!onProgress) return () => undefined;
  let highest = 0;
  let due = -Infinity;
  return (fraction) => {
    if (fraction > highest) highest = Math.min(fraction, 1);
    if (fraction < 1 && performance.now() < due) return;
    onProgress(highest);
    due = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
  };
}
