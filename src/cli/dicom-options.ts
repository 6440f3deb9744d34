/** What the commands of `tautline dicom` share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { checkAnonymizing } from '../io/dicom/anonymize-options.js';
import { TautlineError } from '../mesh/errors.js';
import { counted } from '../mesh/wording.js';
import type { Anonymizing } from '../node/dicom/anonymizer.js';
import type { Reporter } from '../node/dicom/folders.js';
import { once } from './arguments.js';
import { UsageError, warn } from './messages.js';
import { progressBar } from './progress.js';

export const KEY_VARIABLE = 'TAUTLINE_DICOM_KEY';
export const KEY_HELP = `\nWith a secret in ${KEY_VARIABLE}, every run gives the same new UIDs and Patient IDs.`;
export const PIXELS_NOTE = 'The pixels are unchanged: a face can be rebuilt from a scan of a head.';
const SHORTEST_SAFE_KEY = 16;

export interface AnonymizeFlags {
  keepDates?: boolean;
  shiftDates?: number;
  name?: string;
}

function parseDays(text: string): number {
  if (/^[+-]?\d+$/.test(text.trim()) && Number(text) !== 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number of days other than 0, such as -400.');
}

export function addAnonymizeOptions(command: Command): Command {
  return command
    .addOption(new Option('--keep-dates', 'keep dates and times, but not the date of birth').conflicts('shiftDates'))
    .option('--shift-dates <DAYS>', 'move dates by so many days, and keep times', once(parseDays))
    .option('--name <NAME>', "the patient's new name (default: none)", once(String));
}

export function anonymizingOf({ keepDates, shiftDates, name }: AnonymizeFlags): Anonymizing {
  const key = process.env[KEY_VARIABLE] ?? crypto.randomUUID();
  if (key === '') throw new UsageError(`${KEY_VARIABLE} is empty: put a secret in it, or unset it`);
  const options: Anonymizing = { key, dates: keepDates ? 'keep' : shiftDates, patientName: name };
  try {
    checkAnonymizing(options);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  if (key.length < SHORTEST_SAFE_KEY)
    warn(`${KEY_VARIABLE} is short enough to be guessed, which would give away Patient IDs`);
  return options;
}

/** Warns of each file that fails, so that the rest are done. `finish` then fails if any did. */
export function reporterOf(label: string): Reporter & { finish(advice: string): void } {
  let failures = 0;
  return {
    warn,
    progress: progressBar(label),
    fail(message) {
      failures++;
      warn(message);
    },
    finish(advice) {
      if (failures > 0) throw new TautlineError('BAD_FILE', `${counted(failures, 'failure')}, named above; ${advice}`);
    },
  };
}
