import { workerData } from 'node:worker_threads';
import { TautlineError } from '../../mesh/errors.js';
import { adoptSurface, type SharedSurface } from '../../mesh/share.js';
import type { Method, SurfacePoint } from '../../mesh/types.js';
import { distanceRows } from '../../search/matrix.js';

export interface WorkerSetup {
  shared: SharedSurface;
  points: SurfacePoint[];
  method: Method;
}

/** A `TautlineError` as plain data: a thrown one would lose its class and code between threads. */
export type Refusal = Pick<TautlineError, 'code' | 'message'>;

// Tinypool puts its own data first. Taking ours from there saves loading the pool's code in every worker.
const { shared, points, method }: WorkerSetup = workerData[1];
const rowOf = distanceRows(adoptSurface(shared), points, method);

export default function computeRow(row: number): Float64Array | Refusal {
  try {
    return rowOf(row);
  } catch (error) {
    if (error instanceof TautlineError) return { code: error.code, message: error.message };
    throw error;
  }
}
