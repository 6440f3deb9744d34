import { type Remote, wrap } from 'comlink';
import type { Geometry } from '../worker/geometry.js';
import type { Job } from '../worker/protocol.js';
import type { Store } from './state.js';

export type Task<T = void> = (geometry: Remote<Geometry>, job: Job) => Promise<T>;

/** Work that ends within this many milliseconds shows no progress. */
const UNNOTICED = 250;

/** Runs tasks on the worker, one at a time and in order. Errors go to `onError`, and never reach the caller. */
export class Client {
  /** Called when no task is left. */
  onIdle: () => void = () => undefined;
  private readonly geometry: Remote<Geometry>;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private jobs = 0;
  private running?: Job & { label: string; yields: boolean };
  private move?: { task: Task };

  constructor(
    private readonly store: Store,
    private readonly onError: (message: string) => void,
  ) {
    const worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
    this.geometry = wrap(worker);
    worker.addEventListener('error', () => onError('The part of the page that measures has stopped. Reload to go on.'));
    worker.addEventListener('message', ({ data }) => {
      const { running } = this;
      if (running && data.job === running.id) store.set({ busy: { label: running.label, fraction: data.fraction } });
    });
  }

  /** A task that the user waits for. It cancels a long one that is only improving a result. */
  run<T>(label: string, task: Task<T>): Promise<T | undefined> {
    if (this.running?.yields) this.cancel();
    this.move = undefined;
    return this.enqueue(label, false, task);
  }

  /** A task that gives way to any other. */
  runInBackground(label: string, task: Task): void {
    this.enqueue(label, true, task);
  }

  /** A task for a move of the pointer. It takes the place of an earlier one that has not begun. */
  runLatest(task: Task): void {
    if (this.move) {
      this.move.task = task;
      return;
    }
    const move = { task };
    this.move = move;
    this.enqueue('Following the pointer', false, (geometry, job) => {
      if (this.move === move) this.move = undefined;
      return move.task(geometry, job);
    });
  }

  /** Makes sure that `onIdle` is called soon. */
  wake(): void {
    this.enqueue('', false, async () => undefined);
  }

  /** Ends the running task at its next look, with nothing changed. */
  cancel(): void {
    if (this.running) URL.revokeObjectURL(this.running.token);
  }

  private enqueue<T>(label: string, yields: boolean, task: Task<T>): Promise<T | undefined> {
    this.waiting++;
    document.body.dataset.idle = 'false';
    const result = this.queue.then(() => this.perform(label, yields, task));
    this.queue = result.then(() => {
      if (--this.waiting === 0) this.onIdle();
      document.body.dataset.idle = String(this.waiting === 0);
    });
    return result;
  }

  private async perform<T>(label: string, yields: boolean, task: Task<T>): Promise<T | undefined> {
    const job = { id: ++this.jobs, token: URL.createObjectURL(new Blob(['wanted'])) };
    this.running = { ...job, label, yields };
    const timer = setTimeout(() => this.store.set({ busy: this.store.state.busy ?? { label } }), UNNOTICED);
    try {
      return await task(this.geometry, job);
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== 'AbortError') this.onError(message);
      return undefined;
    } finally {
      clearTimeout(timer);
      this.cancel();
      this.running = undefined;
      this.store.set({ busy: undefined });
    }
  }
}
