import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { TautlineError } from '../../mesh/errors.js';
import { shareSurface } from '../../mesh/share.js';
import type { Surface } from '../../mesh/surface.js';
import type { Method, ProgressOptions, SurfacePoint } from '../../mesh/types.js';
import type { Refusal, Work, WorkerSetup } from './worker.js';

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

/** How far each worker may run ahead of a slow task, or of a slow reader. It bounds the results in memory. */
const TASKS_AHEAD = 8;

async function startPool(surface: Surface, work: Work, threads: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // Flags meant for the main script, such as --input-type, can stop a worker from starting.
    execArgv: [],
    workerData: { shared: shareSurface(surface), work } satisfies WorkerSetup,
  });
}

function request<Result extends ArrayBufferView>(pool: Tinypool, task: number): Promise<Result> {
  const answer = pool.run(task).then((result: Result | Refusal) => {
    if ('code' in result) throw new TautlineError(result.code, result.message);
    return result;
  });
  // A failure is seen when its task's turn comes, or not at all once the pool is being stopped.
  answer.catch(() => {});
  return answer;
}

/** Runs numbered tasks on worker threads that share one copy of the surface, and gives their results in order. */
export async function* runTasks<Result extends ArrayBufferView>(
  surface: Surface,
  work: Work,
  { start, end }: RowRange,
  { jobs = Infinity, signal, onProgress }: PoolOptions,
): AsyncGenerator<Result> {
  signal?.throwIfAborted();
  if (start === end) return;
  // A thread beyond the cores would only add its own heap and working arrays.
  const threads = Math.min(jobs, availableParallelism(), end - start);
  const pool = await startPool(surface, work, threads);
  let interrupt = (_reason: unknown): void => {};
  const abort = (): void => interrupt(signal?.reason);
  signal?.addEventListener('abort', abort);
  pool.on('error', (error) => interrupt(error));
  const pending: Promise<Result>[] = [];
  try {
    for (let task = start; task < end; task++) {
      signal?.throwIfAborted();
      while (pending.length < Math.min(threads * TASKS_AHEAD, end - task))
        pending.push(request(pool, task + pending.length));
      yield await new Promise<Result>((resolve, reject) => {
        interrupt = reject;
        pending.shift()?.then(resolve, reject);
      });
      onProgress?.((task + 1 - start) / (end - start));
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    await pool.destroy();
  }
}

/** The rows of a matrix of points, in order. */
export function computeRows(
  { surface, points, method }: MatrixJob,
  rows: RowRange,
  options: PoolOptions,
): AsyncGenerator<Float64Array> {
  return runTasks(surface, { points, method }, rows, options);
}
