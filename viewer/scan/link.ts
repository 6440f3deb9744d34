import { type Remote, wrap } from 'comlink';
import type { App } from '../app/app.js';
import type { Job } from '../worker/protocol.js';
import type { Scanner } from './worker/scanner.js';

/** The page's end of one scan's worker. Closing it gives back all the scan's memory. */
export class Link {
  readonly scanner: Remote<Scanner>;
  private readonly worker = new Worker(new URL('./worker/scan-worker.ts', import.meta.url), { type: 'module' });
  /** Rejects when the worker will answer no more. */
  private readonly ended: Promise<never>;
  private end: (reason: Error) => void = () => undefined;
  private running?: { id: number; label: string };

  constructor(private readonly app: App) {
    this.scanner = wrap(this.worker);
    this.ended = new Promise((_, reject) => {
      this.end = reject;
    });
    this.ended.catch(() => undefined);
    this.worker.addEventListener('error', () =>
      this.end(new Error('The part of the page that reads scans has stopped.')),
    );
    this.worker.addEventListener('message', ({ data }) => {
      const { running } = this;
      if (running && data.job === running.id)
        app.store.set({ busy: { label: running.label, fraction: data.fraction } });
    });
  }

  /** Runs a long task in the page's queue, with its progress and Cancel. It gives nothing if it fails or is cancelled. */
  run<T>(label: string, task: (scanner: Remote<Scanner>, job: Job) => Promise<T>): Promise<T | undefined> {
    return this.app.client.run(label, (_, job) => {
      this.running = { id: job.id, label };
      return Promise.race([task(this.scanner, job), this.ended]).finally(() => {
        this.running = undefined;
      });
    });
  }

  /**
   * A function that runs `task`, or runs it once more if it is running. So a picture follows a slider as fast as it can,
   * and ends where the slider does.
   */
  latest(task: (scanner: Remote<Scanner>) => Promise<void>): () => Promise<void> {
    let [isWanted, isRunning] = [false, false];
    return async () => {
      isWanted = true;
      if (isRunning) return;
      for (isRunning = true; isWanted; ) {
        isWanted = false;
        await task(this.scanner).catch((error: Error) => this.app.messages.error(error.message));
      }
      isRunning = false;
    };
  }

  close(): void {
    this.worker.terminate();
    this.end(new DOMException('closed', 'AbortError'));
  }
}
