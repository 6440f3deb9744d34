import { type Remote, wrap } from 'comlink';
import type { Threads } from '../../../src/io/scan/slice-pool.js';
import type { SliceDecoder, SliceTask } from '../../../src/io/scan/types.js';
import type { Voxels } from '../../../src/scan/index.js';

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

/** A worker for each core, for a `SlicePool`. */
export class Helpers implements Threads {
  readonly jobs = navigator.hardwareConcurrency || 1;
  private readonly helpers: Helper[] = [];

  async decode(task: SliceTask): Promise<Voxels> {
    const { helpers } = this;
    if (helpers.length < this.jobs && helpers.every(({ tasks }) => tasks > 0)) helpers.push(startHelper());
    const helper = helpers.reduce((best, next) => (next.tasks < best.tasks ? next : best));
    helper.tasks++;
    return Promise.race([helper.remote.decode(task), helper.failure]).finally(() => helper.tasks--);
  }

  close(): void {
    for (const { worker } of this.helpers) worker.terminate();
  }
}
