import type { ProgressOptions } from '../../src/index.js';
import type { Job } from './protocol.js';

/** Milliseconds before a job first shows its progress and looks whether it is still wanted, and between looks. */
const PATIENCE = 300;
const INTERVAL = 100;

/**
 * A busy worker reads no messages, and static hosts rarely allow shared memory.
 * But it can see at any time whether a blob URL is still there.
 */
function isRevoked(token: string): boolean {
  const request = new XMLHttpRequest();
  request.open('GET', token, false);
  try {
    request.send();
    return request.status !== 200;
  } catch {
    return true;
  }
}

/** Options that report a job's progress to the page, and end it with an `AbortError` once it is cancelled. */
export function watch({ token, id }: Job): Required<ProgressOptions> {
  let due = performance.now() + PATIENCE;
  return {
    onProgress(fraction) {
      if (performance.now() < due || fraction === 1) return;
      if (isRevoked(token)) throw new DOMException('cancelled', 'AbortError');
      self.postMessage({ job: id, fraction });
      due = performance.now() + INTERVAL;
    },
  };
}
