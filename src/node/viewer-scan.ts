/** Which files the viewer's server gives out for a scan. */
import { stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { formatOf, list } from '../io/scan/list.js';
import type { ScanFile } from '../io/scan/types.js';
import { fileError } from './files.js';
import { fileBeside, filesAt } from './scan-disk.js';

export interface ServedFile {
  /** From the scan's folder, with forward slashes. */
  name: string;
  path: string;
  size: number;
}

/** The files at `path` that are scans, and those that their headers name. It is an error if there is no scan to read. */
export async function servedScanFiles(path: string): Promise<ServedFile[]> {
  const served = new Map<string, ScanFile>();
  const besideOf = (owner: string) => async (below: string) => {
    const file = await fileBeside(owner, below);
    served.set(resolve(file.name), file);
    return file;
  };
  try {
    const isFolder = (await stat(path)).isDirectory();
    const scans: ScanFile[] = [];
    for (const file of await filesAt(path, {})) {
      if (await formatOf(file).catch(() => undefined)) scans.push({ ...file, beside: besideOf(file.name) });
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
