import { existsSync } from 'node:fs';
import { openSource } from '../io/mesh/source.js';
import type { ValueSource } from '../io/values/fit.js';
import type { Mesh } from '../mesh/types.js';
import { readBytes } from '../node/files.js';
import { optionsFor } from '../node/mesh-files.js';
import { UsageError, warn } from './messages.js';

export interface NamedPart {
  path: string;
  /** What follows the colon. */
  select?: string;
}

/** `FILE` or `FILE:NAME`, where that file is there. Either may have colons of its own. */
export function findFile(spec: string): NamedPart | undefined {
  if (existsSync(spec)) return { path: spec };
  for (const { index } of spec.matchAll(/:/g)) {
    if (existsSync(spec.slice(0, index))) return { path: spec.slice(0, index), select: spec.slice(index + 1) };
  }
  return undefined;
}

export async function openValues(path: string, mesh?: Mesh): Promise<ValueSource> {
  return { ...openSource(await readBytes(path), { ...optionsFor(path), onWarning: warn }, path), mesh };
}

/** Runs a choice from a file. If the user must say which, that is a fault of usage, and the message shows how. */
export async function choosing<T>(
  path: string,
  choose: (choices: typeof import('../io/values/choose.js')) => T,
): Promise<T> {
  const choices = await import('../io/values/choose.js');
  try {
    return choose(choices);
  } catch (error) {
    if (!(error instanceof choices.Unchosen)) throw error;
    throw new UsageError(error.wordedFor(path));
  }
}
