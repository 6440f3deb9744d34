import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { TautlineError } from '../../mesh/errors.js';
import { shareSurface } from '../../mesh/share.js';
import type { Surface } from '../../mesh/surface.js';
import type { Method, ProgressOptions, SurfacePoint } from '../../mesh/types.js';
import type { Refusal, WorkerSetup } from './worker.js';

/** What decides the numbers of a matrix. */
export interface MatrixJob {
  surface: Surface;
  points: SurfacePoint[];
  method: Method;
}

/** The rows from `start` up to `end`. */
export interface RowRange {
  start: number;
  end: number;
}

export interface PoolOptions extends ProgressOptions {
  /** How many worker threads to use, up to one for each core, which is the default. */
  jobs?: number;
  /** Aborting stops the workers at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** How far each worker may run ahead of a slow row. It bounds the rows in memory. */
const ROWS_AHEAD = 8;

async function startPool({ surface, points, method }: MatrixJob, threads: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // Flags meant for the main script, such as --input-type, can stop a worker from starting.
    execArgv: [],
    workerData: { shared: shareSurface(surface), points, method } satisfies WorkerSetup,
  });
}

function requestRow(pool: Tinypool, row: number): Promise<Float64Array> {
  const task = pool.run(row).then((result: Float64Array | Refusal) => {
    if ('code' in result) throw new TautlineError(result.code, result.message);
    return result;
  });
  // A failure is seen when its row's turn comes, or not at all once the pool is being stopped.
  task.catch(() => {});
  return task;
}

/** Computes rows on worker threads that share one copy of the surface, and gives them in order. */
export async function* computeRows(
  job: MatrixJob,
  { start, end }: RowRange,
  { jobs = Infinity, signal, onProgress }: PoolOptions,
): AsyncGenerator<Float64Array> {
  signal?.throwIfAborted();
  if (start === end) return;
  // A thread beyond the cores would only add its own heap and working arrays.
  const threads = Math.min(jobs, availableParallelism(), end - start);
  const pool = await startPool(job, threads);
  let interrupt = (_reason: unknown): void => {};
  const abort = (): void => interrupt(signal?.reason);
  signal?.addEventListener('abort', abort);
  pool.on('error', (error) => interrupt(error));
  const pending: Promise<Float64Array>[] = [];
  try {
    for (let row = start; row < end; row++) {
      signal?.throwIfAborted();
      while (pending.length < Math.min(threads * ROWS_AHEAD, end - row))
        pending.push(requestRow(pool, row + pending.length));
      yield await new Promise<Float64Array>((resolve, reject) => {
        interrupt = reject;
        pending.shift()?.then(resolve, reject);
      });
      onProgress?.((row + 1 - start) / (end - start));
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    await pool.destroy();
  }
}
