/** The temporary files of writes in progress, which must not outlive the process. */
import { rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';

const drafts = new Set<string>();
let guardedSignals: readonly NodeJS.Signals[] = [];

function remove(draft: string): void {
  try {
    rmSync(draft, { force: true });
  } catch {
    // Whatever stopped the write is the thing to report.
  }
}

function removeAll(): void {
  drafts.forEach(remove);
}

/** Ends by the signal itself, as a shell stops a loop only for a command that did. */
function dieOf(signal: NodeJS.Signals): void {
  removeAll();
  listen('off');
  try {
    process.kill(process.pid, signal);
  } finally {
    // Windows cannot send SIGHUP, and a container's first process does not die of it.
    process.exit(128 + constants.signals[signal]);
  }
}

/** Signals are caught only while there is a draft: a listener would make Ctrl+C wait for the end of a long search. */
function listen(change: 'on' | 'off'): void {
  process[change]('exit', removeAll);
  for (const signal of guardedSignals) process[change](signal, dieOf);
}

/** For the command line alone, before it writes. The library leaves signals to the program that it is part of. */
export function removeDraftsOnSignals(): void {
  guardedSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
}

/** Makes an empty hidden file in `folder` for `use` to fill and rename. If it is still there afterwards, it is removed. */
export async function withDraft(folder: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(folder, `.tautline-${crypto.randomUUID()}.tmp`);
  if (drafts.size === 0) listen('on');
  drafts.add(draft);
  try {
    // Made at once, so that it cannot appear just after a signal's listener has looked for it.
    writeFileSync(draft, '', { flag: 'wx' });
    await use(draft);
  } finally {
    remove(draft);
    // A signal that came with the last step is delivered first. It would be lost with its listener.
    await new Promise((resolve) => setImmediate(resolve));
    drafts.delete(draft);
    if (drafts.size === 0) listen('off');
  }
}
