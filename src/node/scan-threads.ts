import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import type { Threads } from '../io/scan/slice-pool.js';
import type { SliceTask } from '../io/scan/types.js';
import { describeValue, TautlineError } from '../mesh/errors.js';
import type { Voxels } from '../scan/voxels.js';
import type { Refusal } from './matrix/worker.js';

/** This way leads to it from the bundled command line too. */
const WORKER = new URL('../node/scan-worker.js', import.meta.url);

/** Node's worker threads, for a `SlicePool`. */
export class ScanThreads implements Threads {
  readonly jobs: number;
  private pool?: Promise<Tinypool>;

  constructor(jobs = availableParallelism()) {
    if (!(Number.isInteger(jobs) && jobs > 0))
      throw new TautlineError('BAD_ARGUMENT', `jobs must be a whole number above 0, not ${describeValue(jobs)}`);
    // A program that bundles us may have left the worker behind.
    this.jobs = existsSync(WORKER) ? Math.min(jobs, availableParallelism()) : 1;
  }

  async decode(task: SliceTask): Promise<Voxels> {
    this.pool ??= this.start();
    const result: Voxels | Refusal = await (await this.pool).run(task);
    if ('code' in result) throw new TautlineError(result.code, result.message);
    return result;
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    // Flags meant for the main script, such as --input-type, can stop a worker from starting.
    return new Tinypool({ filename: WORKER.href, minThreads: this.jobs, maxThreads: this.jobs, execArgv: [] });
  }
}
