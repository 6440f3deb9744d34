/**
 * Measures specimens in worker processes. A thread would not do, as it does for a matrix: one that runs out of memory,
 * or that the system kills for it, takes the whole command with it.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import type { ProgressOptions } from '../../mesh/types.js';
import type { Outcome, SpecimenTask } from './specimen.js';

/** A process that measures one specimen at a time, and is started again if it dies. */
class Worker {
  private child?: ChildProcess;

  /** Gives the outcome, or else how the process ended. */
  run(task: SpecimenTask): Promise<Outcome | string> {
    const child = this.child?.connected ? this.child : this.start();
    return new Promise((resolve) => {
      const settle = (result: Outcome | string): void => {
        child.off('message', settle).off('exit', onExit).off('error', onError);
        if (typeof result === 'string') this.stop();
        resolve(result);
      };
      const onExit = (status: number | null, signal: string | null): void => settle(signal ?? `status ${status}`);
      const onError = ({ code, message }: NodeJS.ErrnoException): void => settle(code ?? message);
      child.on('message', settle).on('exit', onExit).on('error', onError);
      if (child.connected) child.send(task);
    });
  }

  stop(): void {
    this.child?.kill();
    this.child = undefined;
  }

  private start(): ChildProcess {
    this.child = fork(new URL('study-worker.js', import.meta.url), {
      // Flags meant for the main script, such as --inspect, are not for a worker. Its share of memory is.
      execArgv: process.execArgv.filter((flag) => /^--max[-_]old[-_]space[-_]size=/.test(flag)),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    // An error between two specimens is met again with the next.
    return this.child.on('error', () => {});
  }
}

async function withWorker<T>(use: (worker: Worker) => Promise<T>): Promise<T> {
  const worker = new Worker();
  try {
    return await use(worker);
  } finally {
    worker.stop();
  }
}

async function runAlone(task: SpecimenTask): Promise<Outcome> {
  const result = await withWorker((worker) => worker.run(task));
  if (typeof result !== 'string') return result;
  return { notes: [`not measured: its worker died twice (${result}), most likely for want of memory`] };
}

/**
 * The outcomes in the order of the tasks, with at most one mesh in memory for each job. A specimen whose worker dies
 * is tried again at the end, alone, so that the result does not depend on what else was running.
 */
export async function measureSpecimens(
  tasks: readonly SpecimenTask[],
  { jobs = Infinity, onProgress }: ProgressOptions & { jobs?: number },
): Promise<Outcome[]> {
  const outcomes = new Map<SpecimenTask, Outcome>();
  const record = (task: SpecimenTask, outcome: Outcome): void => {
    outcomes.set(task, outcome);
    onProgress?.(outcomes.size / tasks.length);
  };
  const waiting = tasks.values();
  const drain = async (worker: Worker): Promise<void> => {
    for (const task of waiting) {
      const result = await worker.run(task);
      if (typeof result !== 'string') record(task, result);
    }
  };
  const count = Math.min(jobs, availableParallelism(), tasks.length);
  await Promise.all(Array.from({ length: count }, () => withWorker(drain)));
  for (const task of tasks) if (!outcomes.has(task)) record(task, await runAlone(task));
  return tasks.map((task) => outcomes.get(task) as Outcome);
}
