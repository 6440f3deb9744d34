#!/usr/bin/env node
import { CommanderError } from 'commander';
import { splitList } from '../io/scan/list-error.js';
import { removeDraftsOnSignals } from '../node/drafts.js';
import { guardNegative } from './arguments.js';
import { noteList, UsageError } from './messages.js';
import { loadProgram } from './program.js';
import { clearProgress } from './progress.js';

const FAILURE = 1;
const WRONG_USAGE = 2;

/** Says what went wrong, unless Commander has, and gives the exit status. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  const { heading, items } = splitList(error instanceof Error ? error : new Error(String(error)));
  noteList(`error: ${heading}`, items);
  return error instanceof UsageError ? WRONG_USAGE : FAILURE;
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : report(error)));
// Nor does work stop because nobody is listening to its warnings.
process.stderr.on('error', () => {});
removeDraftsOnSignals();

try {
  await (await loadProgram(process.argv[2])).parseAsync(process.argv.map(guardNegative));
} catch (error) {
  process.exitCode = report(error);
}
clearProgress();
