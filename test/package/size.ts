import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** For the installed package with its dependencies. */
export const INSTALLED_BUDGET = 40e6;

/** The bytes of a file, or of all below a folder. */
export function bytesIn(path) {
  const entry = lstatSync(path);
  return entry.isDirectory() ? readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0) : entry.size;
}
