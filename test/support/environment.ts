import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const noticed = new Set();

/** Whether tests that need `what` can run. They are skipped with a notice where it is missing, and fail under CI. */
export function available(found, what) {
  if (found) return true;
  if (process.env.CI) throw new Error(`CI needs ${what}`);
  if (!noticed.has(what)) process.stderr.write(`Skipping tests that need ${what}.\n`);
  noticed.add(what);
  return false;
}

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export function hasCorpus() {
  const folder = process.env.TAUTLINE_CORPUS;
  return available(folder && existsSync(join(folder, 'meshes')), 'the corpus (set TAUTLINE_CORPUS to its folder)');
}

export function corpusPath(...parts) {
  return join(process.env.TAUTLINE_CORPUS ?? '', ...parts);
}
