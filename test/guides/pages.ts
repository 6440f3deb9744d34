import { cpSync, readFileSync } from 'node:fs';
import { workspace } from '../cli/support.js';

/** The fenced blocks of a page. `name` is the file that a block shows, if its first line gives one. */
export function blocksOf(page) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```(\w+) ?(.*)\n([^`]*)^```/gm);
  return [...blocks].map(([, language, name, text]) => ({ language, name, text }));
}

/** An empty folder with a copy of the samples, as the README has a new user make. */
export function readersFolder() {
  const folder = workspace();
  cpSync('meshes', folder.at('meshes'), { recursive: true });
  return folder;
}
