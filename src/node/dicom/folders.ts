/** DICOM files on disk: those that are read, and the names of those that are written. */
import { createHash } from 'node:crypto';
import { mkdir, readdir, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { gunzipIfNeeded, gunzipStart } from '../../io/core/gzip.js';
import { checkSize, refuse } from '../../io/core/refuse.js';
import type { DataSet } from '../../io/dicom/data-set.js';
import { type DicomFile, isDirectory, parseDicom } from '../../io/dicom/file.js';
import { isDicom } from '../../io/dicom/recognise.js';
import { Tag } from '../../io/dicom/tags.js';
import { filesOf } from '../../io/scan/files.js';
import type { ScanFile } from '../../io/scan/types.js';
import { TautlineError } from '../../mesh/errors.js';
import { fileError } from '../files.js';
import { filesAt } from '../scan-disk.js';

/** Enough to recognise a file, gzipped or not. */
const HEAD = 4096;
/** Begins the name of each de-identified study, so that a folder shows whether it holds anything else. */
export const ANONYMOUS = 'anonymous';

/** Whoever is told how work on many files is going. */
export interface Reporter {
  warn(message: string): void;
  /** A file that should have been done was not. The work goes on. */
  fail(message: string): void;
  progress?(fraction: number): void;
}

export interface Uids {
  study: string;
  series: string;
  instance: string;
}

export function uidsOf(set: DataSet): Uids {
  const [study = '', series = '', instance = ''] = [
    Tag.StudyInstanceUID,
    Tag.SeriesInstanceUID,
    Tag.SOPInstanceUID,
  ].map((tag) => set.code(tag));
  return { study, series, instance };
}

/** Where an instance belongs. The names are hashes, so they are short, and nothing in a UID can steer them. */
export function pathOf(folder: string, { study, series, instance }: Uids, prefix = 'study'): string {
  const hash = (uid: string, digits: number): string => createHash('sha256').update(uid).digest('hex').slice(0, digits);
  return join(folder, `${prefix}-${hash(study, 8)}`, `series-${hash(series, 8)}`, `${hash(instance, 20)}.dcm`);
}

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError(folder, error)));
}

/** What a folder holds, but for what a Mac leaves in any; nothing if it is not there yet. */
export async function entriesOf(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => name !== '.DS_Store');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return [];
    if (code === 'ENOTDIR') refuse(folder, 'this is not a folder');
    throw fileError(folder, error);
  }
}

/** Where a path leads, though its end may not exist yet. */
async function placeOf(path: string): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real !== undefined || dirname(path) === path) return real ?? resolve(path);
  return join(await placeOf(dirname(path)), basename(path));
}

export async function isWithin(path: string, folder: string): Promise<boolean> {
  return join(await placeOf(path), sep).startsWith(join(await placeOf(folder), sep));
}

export interface Instance extends DicomFile {
  name: string;
  /** The file, expanded if it was gzipped. */
  bytes: Uint8Array;
}

async function instanceOf({ name, size, read }: ScanFile): Promise<Instance | undefined> {
  if (!isDicom(gunzipStart(await read(0, HEAD)))) {
    // A copy that failed leaves such a file among the slices.
    return /\.(dcm|ima)(\.gz)?$/i.test(name) ? refuse(name, 'this is not a DICOM file') : undefined;
  }
  checkSize(name, size);
  const bytes = gunzipIfNeeded(await read(0, size), name);
  const file = parseDicom(bytes, name);
  return isDirectory(file) ? undefined : { ...file, name, bytes };
}

/** Tells of a fault of one file. Any other error is thrown on. */
export function leaveOut(error: unknown, reporter: Reporter): undefined {
  if (!(error instanceof TautlineError)) throw error;
  reporter.fail(`${error.message}; it is left out`);
}

/** The files at a path that can be parsed to their last byte, one at a time. Every other is named. */
export async function* instancesAt(path: string, reporter: Reporter): AsyncGenerator<Instance> {
  const files = filesOf(await filesAt(path, { onWarning: reporter.fail }));
  for (const [k, file] of files.entries()) {
    reporter.progress?.(k / files.length);
    try {
      const instance = await instanceOf(file);
      if (instance) yield instance;
      else reporter.warn(`${file.name}: it is no DICOM instance, and is left out`);
    } catch (error) {
      leaveOut(error, reporter);
    }
  }
}
