import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { gunzipStart } from '../core/gzip.js';
import { refuse } from '../core/refuse.js';
import { baseName, filesOf, finderOf, folderOf } from './files.js';
import { FORMATS, type Format, formatOfHead } from './formats.js';
import { LOADERS } from './loaders.js';
import type { Listing, Series } from './reader.js';
import type { ListScansOptions, ScanFile, ScanInfo, ScanInput } from './types.js';

/** Enough of a gzip file to hold its own header, its first codes and a kilobyte of its content. */
const PACKED_HEAD = 4096;
const MOST_WARNINGS = 5;
/** The share of listing that goes to recognising files. */
const RECOGNISING = 0.3;

export interface Found {
  info: ScanInfo;
  series: Series;
}

/** The format of a file, if it is a scan. */
export async function formatOf(file: ScanFile): Promise<Format | undefined> {
  // A Mac leaves such a companion beside each file on a foreign disk.
  if (baseName(file.name).startsWith('._')) return undefined;
  return formatOfHead(gunzipStart(await file.read(0, Math.min(file.size, PACKED_HEAD))), file.name);
}

/** The name of a lone file, or of the folder that holds them all. */
export function nameOfAll(files: ScanFile[]): string {
  if (files.length === 1) return files[0].name;
  let folder = folderOf(files[0]?.name ?? '');
  while (!files.every(({ name }) => name.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder.slice(0, -1) || 'the files';
}

function refuseUnknown(files: ScanFile[], name: string): never {
  const known = FORMATS.join(', ');
  if (files.length !== 1) refuse(name, `no file is a scan in a known format: ${known}`);
  if (files[0].size === 0) refuse(name, 'the file is empty');
  if (/\.z?raw(\.gz)?$/i.test(name))
    refuse(name, 'bare voxels have no size or spacing; open their .nhdr or .mhd header');
  return refuse(name, `this is not a scan in a known format: ${known}`);
}

function infoOf(
  { id, description, size, spacing, modality, labels }: Series,
  format: Format,
  number: number,
): ScanInfo {
  const stated = { ...(spacing && { spacing }), ...(modality && { modality }), ...(labels && { labels }) };
  return { number, id, format, description, size, ...stated };
}

function warnOfSkipped(skipped: TautlineError[], warn: (message: string) => void): void {
  for (const { message } of skipped.slice(0, MOST_WARNINGS)) warn(`${message}; it is left out`);
  if (skipped.length > MOST_WARNINGS) warn(`${skipped.length - MOST_WARNINGS} more files are left out`);
}

/** Every series in the files: one at least. */
export async function findSeries(files: ScanFile[], options: ListScansOptions): Promise<Found[]> {
  const { onProgress, onWarning: warn = (): void => {}, signal } = options;
  const progress = (fraction: number): void => {
    signal?.throwIfAborted();
    onProgress?.(fraction);
  };
  const skipped: TautlineError[] = [];
  const skip = (error: unknown): void => {
    if (!(error instanceof TautlineError)) throw error;
    skipped.push(error);
  };
  const groups = new Map(FORMATS.map((format): [Format, ScanFile[]] => [format, []]));
  for (const [k, file] of files.entries()) {
    progress((RECOGNISING * k) / files.length);
    const format = await formatOf(file).catch(skip);
    if (format && file.size === 0) skip(new TautlineError('BAD_FILE', `${file.name}: the file is empty`));
    else if (format) groups.get(format)?.push(file);
  }
  const beside = finderOf(files);
  const found: Found[] = [];
  let done = 0;
  for (const [format, own] of groups) {
    if (own.length === 0) continue;
    const partly = (share: number): void =>
      progress(RECOGNISING + ((1 - RECOGNISING) * (done + share * own.length)) / files.length);
    const listing: Listing = { warn, skip, beside, progress: partly };
    for (const series of await (await LOADERS[format]()).list(own, listing))
      found.push({ series, info: infoOf(series, format, found.length + 1) });
    done += own.length;
  }
  if (found.length === 0) {
    if (skipped.length > 0) throw skipped[0];
    const name = files.length === 1 ? files[0].name : (options.name ?? nameOfAll(files));
    if (done > 0) refuse(name, 'there is no image that can be read as a scan');
    refuseUnknown(files, name);
  }
  warnOfSkipped(skipped, warn);
  progress(1);
  return found;
}

export async function list(input: ScanInput, options?: ListScansOptions): Promise<ScanInfo[]> {
  const checked = optionsOf(options);
  return (await findSeries(filesOf(input, checked.name), checked)).map(({ info }) => info);
}
