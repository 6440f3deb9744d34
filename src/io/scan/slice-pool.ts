import type { Voxels } from '../../scan/voxels.js';
import { decodeSlice } from './read.js';
import type { SliceDecoder, SliceTask } from './types.js';

/** A scan of fewer voxels is decoded in less time than threads take to start. */
const WORTH_THREADS = 2 ** 20;

/** A platform's threads. None starts before the first task. */
export interface Threads extends SliceDecoder {
  close(): void | Promise<void>;
}

/** Decodes slices here, and on other threads once a scan has proved large enough. */
export class SlicePool implements SliceDecoder {
  readonly jobs: number;
  private decoded = 0;
  private isClosed = false;

  constructor(private readonly threads: Threads) {
    this.jobs = threads.jobs;
  }

  async decode(task: SliceTask): Promise<Voxels> {
    if (this.isClosed) throw new Error('the reading has stopped');
    if (this.jobs > 1 && this.decoded >= WORTH_THREADS) return this.threads.decode(task);
    const values = await decodeSlice(task);
    this.decoded += values.length;
    return values;
  }

  close(): void | Promise<void> {
    this.isClosed = true;
    return this.threads.close();
  }
}
