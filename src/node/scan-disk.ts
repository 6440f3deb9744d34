import { open, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { refuse, refuseSize } from '../io/core/refuse.js';
import { formatOf, list } from '../io/scan/list.js';
import { read } from '../io/scan/read.js';
import { SlicePool } from '../io/scan/slice-pool.js';
import type { ListScansOptions, ScanFile, ScanFormat, ScanInfo, SerializeScanOptions } from '../io/scan/types.js';
import { optionsOf } from '../mesh/door.js';
import { checkChoice, describeValue, TautlineError } from '../mesh/errors.js';
import type { Scan } from '../scan/scan.js';
import { fileError, findBeside, writeWhole } from './files.js';
import type { ReadScanOptions } from './scan-files.js';
import { ScanThreads } from './scan-threads.js';

const MOST_FILES = 200_000;
/** One call of the system reads less than 2 GiB. */
const LONGEST_READ = 2 ** 30;

/** The file is open only during a read, since a folder may have more files than a process may hold. */
async function readPart(path: string, start: number, end: number): Promise<Uint8Array> {
  const handle = await open(path);
  try {
    const bytes = new Uint8Array(end - start);
    for (let at = 0; at < bytes.length; ) {
      const { bytesRead } = await handle.read(bytes, at, Math.min(bytes.length - at, LONGEST_READ), start + at);
      if (bytesRead === 0) refuse(path, 'the file has become shorter while it was being read');
      at += bytesRead;
    }
    return bytes;
  } finally {
    await handle.close();
  }
}

export function fileAt(path: string, size: number): ScanFile {
  return {
    name: path,
    size,
    read: (start, end) => readPart(path, start, end).catch((error) => Promise.reject(fileError(path, error))),
    beside: (below) => fileBeside(path, below),
  };
}

/** A data file that the header at `owner` names, in its own folder or below. */
export async function fileBeside(owner: string, below: string): Promise<ScanFile> {
  return fileAt(join(dirname(owner), below), (await findBeside(owner, below)).size);
}

/** Hidden files are passed over. Links to files are followed, but not links to folders, which may go round in a circle. */
async function addFolder(folder: string, files: ScanFile[], options: ListScansOptions): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    options.signal?.throwIfAborted();
    if (entry.name.startsWith('.')) continue;
    const path = join(folder, entry.name);
    try {
      const status = await stat(path);
      if (status.isFile()) files.push(fileAt(path, status.size));
      if (entry.isDirectory()) await addFolder(path, files, options);
    } catch (error) {
      const known = fileError(path, error);
      if (known === error) throw error;
      options.onWarning?.(`${(known as Error).message}; it is left out`);
    }
    if (files.length > MOST_FILES)
      refuseSize(folder, `there are more than ${MOST_FILES} files; name the scan's own folder`);
  }
}

export async function filesAt(path: string, options: ListScansOptions): Promise<ScanFile[]> {
  try {
    const status = await stat(path);
    if (status.isFile()) return [fileAt(path, status.size)];
    if (!status.isDirectory()) refuse(path, 'a scan is read from a file or a folder, not from a pipe or a device');
    const files: ScanFile[] = [];
    await addFolder(path, files, options);
    return files;
  } catch (error) {
    throw fileError(path, error);
  }
}

function optionsAt<Options extends SerializeScanOptions>(
  path: string,
  given?: Options,
): Partial<Options> & ListScansOptions {
  if (typeof path !== 'string') throw new TautlineError('BAD_ARGUMENT', `a path is needed, not ${describeValue(path)}`);
  const options = optionsOf(given);
  return {
    ...options,
    name: path,
    onWarning: options.onWarning ?? ((message: string) => process.emitWarning(message)),
  };
}

/** Whether a command that takes a mesh or a scan should read this as a scan: it is a folder, or begins as one does. */
export async function isScanPath(path: string): Promise<boolean> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isFile()) return status?.isDirectory() ?? false;
  return (await formatOf(fileAt(path, status.size))) !== undefined;
}

export async function listFrom(path: string, given?: ListScansOptions): Promise<ScanInfo[]> {
  const options = optionsAt(path, given);
  return list(await filesAt(path, options), options);
}

export async function readFrom(path: string, given?: ReadScanOptions): Promise<Scan> {
  const options = optionsAt(path, given);
  const decoder = new SlicePool(new ScanThreads(options.jobs));
  try {
    return await read(await filesAt(path, options), { ...options, decoder });
  } finally {
    await decoder.close();
  }
}

export async function writeTo(path: string, scan: Scan, given?: SerializeScanOptions): Promise<void> {
  const options = optionsAt(path, given);
  const { SCAN_FORMATS, scanChunks } = await import('../io/scan/write.js');
  const format = /\.(nii\.gz|\w+)$/.exec(path.toLowerCase())?.[1] ?? '';
  checkChoice(`the extension of ${path}`, format, SCAN_FORMATS);
  const chunks = scanChunks(scan, format as ScanFormat, options);
  await writeWhole(
    path,
    (async function* () {
      yield* chunks;
    })(),
  );
  options.onProgress?.(1);
}
