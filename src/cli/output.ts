import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { TautlineError } from '../mesh/errors.js';
import { UsageError } from './messages.js';

export function extensions(formats: readonly string[]): string {
  return formats.map((format) => `.${format}`).join(', ');
}

/** The format that a file's name asks for. `.mrk.json` wins over `.json`. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const matches = formats.filter((format) => path.toLowerCase().endsWith(`.${format}`));
  if (matches.length === 0) throw new UsageError(`${path}: the name must end in one of ${extensions(formats)}`);
  return matches.sort((a, b) => b.length - a.length)[0];
}

export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether a path leads to the file or folder of `stats`, under any name. */
export function leadsTo(path: string | undefined, stats: Stats): boolean {
  const found = path === undefined ? undefined : statIfThere(path);
  return found?.ino === stats.ino && found.dev === stats.dev;
}

function obstacle(path: string, existing: Stats | undefined): string | undefined {
  const folder = dirname(path);
  if (existing && !existing.isFile()) return existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file';
  if (!statIfThere(folder)?.isDirectory()) return `there is no folder ${folder}`;
  try {
    accessSync(folder, constants.W_OK);
    return undefined;
  } catch {
    return `the folder ${folder} is not writable`;
  }
}

/** Refuses, before the work begins, an output that cannot be written or that is an input under any name. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  const existing = statIfThere(path);
  const input = existing && inputs.find((each) => leadsTo(each, existing));
  if (input) throw new UsageError(`${path} would overwrite the input ${input}: choose another name`);
  const cause = obstacle(path, existing);
  if (cause) throw new TautlineError('BAD_FILE', `${path}: cannot be written: ${cause}`);
}

export interface Output<Format> {
  path: string;
  format: Format;
}

/** A checked output and its format, if one was asked for. */
export function planOutput<Format extends string>(
  path: string | undefined,
  formats: readonly Format[],
  inputs: readonly (string | undefined)[],
): Output<Format> | undefined {
  if (path === undefined) return undefined;
  const format = formatOf(path, formats);
  checkOutput(path, inputs);
  return { path, format };
}
