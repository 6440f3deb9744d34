import { workerData } from 'node:worker_threads';
import { TautlineError } from '../../mesh/errors.js';
import { adoptSurface, type SharedSurface } from '../../mesh/share.js';
import type { Method, SurfacePoint } from '../../mesh/types.js';
import { distanceRows } from '../../search/matrix.js';
import type { BlockWork } from './all/measure.js';

/** What the numbered tasks are: the rows of a matrix of points, or blocks of the matrix of all vertices. */
export type Work = { points: SurfacePoint[]; method: Method } | BlockWork;

export interface WorkerSetup {
  shared: SharedSurface;
  work: Work;
}

/** A `TautlineError` as plain data: a thrown one would lose its class and code between threads. */
export type Refusal = Pick<TautlineError, 'code' | 'message'>;

// Tinypool puts its own data first. Taking ours from there saves loading the pool's code in every worker.
const { shared, work }: WorkerSetup = workerData[1];
const surface = adoptSurface(shared);
const compute = await prepare(work);

/** Only the matrix of all vertices needs the code for its files, and the compression library that comes with it. */
async function prepare(work: Work): Promise<(task: number) => Float64Array | Uint8Array> {
  if ('points' in work) return distanceRows(surface, work.points, work.method);
  const { measureBlock } = await import('./all/measure.js');
  return (block) => measureBlock(surface, work, block);
}

export default function runTask(task: number): Float64Array | Uint8Array | Refusal {
  try {
    return compute(task);
  } catch (error) {
    if (error instanceof TautlineError) return { code: error.code, message: error.message };
    throw error;
  }
}
