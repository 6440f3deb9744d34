/** Which files the viewer's server gives out for a scan. */
import { openAsBlob } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { refuse } from '../io/core/refuse.js';
import { filesOf } from '../io/scan/files.js';
import { formatOf, list } from '../io/scan/list.js';
import type { ScanFile } from '../io/scan/types.js';
import { fileError } from './files.js';

export interface ServedFile {
  /** From the scan's folder, with forward slashes. */
  name: string;
  path: string;
  size: number;
}

/** As when a scan is read, hidden files and links to folders are passed over. */
async function pathsIn(folder: string): Promise<string[]> {
  const paths: string[][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.name.startsWith('.')) paths.push(entry.isDirectory() ? await pathsIn(path).catch(() => []) : [path]);
  }
  return paths.flat();
}

async function plainFile(path: string): Promise<ScanFile> {
  if (!(await stat(path)).isFile()) refuse(path, 'it is not a plain file');
  return { ...filesOf(await openAsBlob(path))[0], name: path };
}

/** The files at `path` that are scans, and those that their headers name. It is an error if there is no scan to read. */
export async function servedScanFiles(path: string): Promise<ServedFile[]> {
  const served = new Map<string, ScanFile>();
  const besideOf = (owner: string) => async (below: string) => {
    const folder = dirname(owner);
    const [root, real] = await Promise.all([realpath(folder), realpath(join(folder, below))]);
    if (!real.startsWith(join(root, sep))) refuse(below, 'it links to a file outside the folder');
    const file = await plainFile(join(folder, below));
    served.set(resolve(file.name), file);
    return file;
  };
  try {
    const isFolder = (await stat(path)).isDirectory();
    const scans: ScanFile[] = [];
    for (const each of isFolder ? await pathsIn(path) : [path]) {
      const file = await plainFile(each).catch(() => undefined);
      if (file && (await formatOf(file).catch(() => undefined))) scans.push({ ...file, beside: besideOf(each) });
    }
    for (const file of scans) served.set(resolve(file.name), file);
    await list(scans, { name: path });
    const root = isFolder ? resolve(path) : dirname(resolve(path));
    return [...served].map(([place, { size }]) => {
      const name = join(isFolder ? basename(root) : '', relative(root, place));
      return { name: name.replaceAll(sep, '/'), path: place, size };
    });
  } catch (error) {
    throw fileError(path, error);
  }
}
