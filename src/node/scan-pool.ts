import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { decodeSlice } from '../io/scan/read.js';
import type { SliceDecoder, SliceTask } from '../io/scan/types.js';
import { describeValue, TautlineError } from '../mesh/errors.js';
import type { Voxels } from '../scan/voxels.js';
import type { Refusal } from './matrix/worker.js';

/** This way leads to it from the bundled command line too. */
const WORKER = new URL('../node/scan-worker.js', import.meta.url);
/** A scan of fewer voxels is decoded in less time than threads take to start. */
const WORTH_THREADS = 2 ** 20;

/** Decodes slices on worker threads, which start once a scan has proved large enough. */
export class ScanPool implements SliceDecoder {
  readonly jobs: number;
  private decoded = 0;
  private pool?: Promise<Tinypool>;
  private isClosed = false;

  constructor(jobs = availableParallelism()) {
    if (!(Number.isInteger(jobs) && jobs > 0))
      throw new TautlineError('BAD_ARGUMENT', `jobs must be a whole number above 0, not ${describeValue(jobs)}`);
    // A program that bundles us may have left the worker behind.
    this.jobs = existsSync(WORKER) ? Math.min(jobs, availableParallelism()) : 1;
  }

  async decode(task: SliceTask): Promise<Voxels> {
    if (this.isClosed) throw new Error('the reading has stopped');
    if (this.jobs === 1 || this.decoded < WORTH_THREADS) {
      const values = await decodeSlice(task);
      this.decoded += values.length;
      return values;
    }
    this.pool ??= this.start();
    const result: Voxels | Refusal = await (await this.pool).run(task);
    if ('code' in result) throw new TautlineError(result.code, result.message);
    return result;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    // Flags meant for the main script, such as --input-type, can stop a worker from starting.
    return new Tinypool({ filename: WORKER.href, minThreads: this.jobs, maxThreads: this.jobs, execArgv: [] });
  }
}
