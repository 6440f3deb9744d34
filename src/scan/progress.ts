import type { ProgressOptions } from '../mesh/types.js';

/** The options that long calls on a scan take. */
export interface ScanCallOptions extends ProgressOptions {
  /** Called with each thing that may make a result misleading. Show them. */
  onWarning?: (message: string) => void;
}

/** Takes the share of some work that is done, from 0 to 1. */
export type Report = (fraction: number) => void;

/** A report for each stage of some work, given how long each takes beside the others. */
export function stages(report: Report | undefined, weights: number[]): Report[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let sum = 0;
  return weights.map((weight) => {
    const before = sum;
    sum += weight;
    return (fraction) => report?.((before + fraction * weight) / total);
  });
}
