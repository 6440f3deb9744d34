import { type Remote, wrap } from 'comlink';
import { decodeSlice } from '../../../src/io/scan/read.js';
import type { SliceDecoder, SliceTask } from '../../../src/io/scan/types.js';
import type { Voxels } from '../../../src/scan/index.js';

/** A scan of fewer voxels is decoded in less time than workers take to start. */
const WORTH_WORKERS = 2 ** 20;

interface Helper {
  worker: Worker;
  remote: Remote<Pick<SliceDecoder, 'decode'>>;
  /** Rejects if the worker cannot start, or dies. */
  failure: Promise<never>;
  tasks: number;
}

/** Each runs this worker's own script, so that the page holds one copy of the codecs. */
function startHelper(): Helper {
  const worker = new Worker(self.location.href, { type: 'module' });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('a worker that decodes slices has stopped'));
  });
  return { worker, remote: wrap(worker), failure, tasks: 0 };
}

/** Decodes slices on all cores, once a scan has proved large enough. */
export class Pool implements SliceDecoder {
  readonly jobs = navigator.hardwareConcurrency || 1;
  private readonly helpers: Helper[] = [];
  private decoded = 0;
  private isClosed = false;

  async decode(task: SliceTask): Promise<Voxels> {
    if (this.isClosed) throw new Error('the reading has stopped');
    if (this.jobs === 1 || this.decoded < WORTH_WORKERS) {
      const values = await decodeSlice(task);
      this.decoded += values.length;
      return values;
    }
    const { helpers } = this;
    if (helpers.length < this.jobs && helpers.every(({ tasks }) => tasks > 0)) helpers.push(startHelper());
    const helper = helpers.reduce((best, next) => (next.tasks < best.tasks ? next : best));
    helper.tasks++;
    return Promise.race([helper.remote.decode(task), helper.failure]).finally(() => helper.tasks--);
  }

  close(): void {
    this.isClosed = true;
    for (const { worker } of this.helpers) worker.terminate();
  }
}
