/** The caller's files in one form, and the ways from one of them to another. */

import { describeValue, TautlineError } from '../../mesh/errors.js';
import { plainBytes } from '../core/bytes.js';
import { quote, refuse } from '../core/refuse.js';
import { pathBelow } from '../mesh/source.js';
import type { ScanFile, ScanInput } from './types.js';

/** Orders names as people count: s2 before s10. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export function baseName(name: string): string {
  return name.replace(/^.*[/\\]/s, '');
}

/** Empty, or ending in a slash. */
export function folderOf(name: string): string {
  return name.slice(0, name.length - baseName(name).length);
}

export function fileOfBytes(bytes: Uint8Array, name: string): ScanFile {
  return { name, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
}

function fileOfBlob(blob: Blob & Partial<File>, fallbackName: string): ScanFile {
  const name = blob.webkitRelativePath || blob.name || fallbackName;
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    try {
      return new Uint8Array(await blob.slice(start, end).arrayBuffer());
    } catch {
      return refuse(name, 'the file cannot be read; has it been moved or changed since it was chosen?');
    }
  };
  return { name, size: blob.size, read };
}

/** A file that may be asked for more than it has, and that is refused if it gives less than it should. */
function guarded(file: ScanFile): ScanFile {
  const { name, size, beside } = file;
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    const length = Math.min(end, size) - start;
    if (length <= 0) return new Uint8Array(0);
    const bytes = await file.read(start, start + length);
    if (bytes?.byteLength !== length) refuse(name, `${length} bytes were asked for, but ${bytes?.byteLength} came`);
    return plainBytes(bytes);
  };
  return { name, size, read, beside: beside && (async (path) => guarded(await beside(path))) };
}

function fileOf(item: unknown, name: string): ScanFile {
  if (item instanceof Blob) return fileOfBlob(item, name);
  if (ArrayBuffer.isView(item)) return fileOfBytes(plainBytes(item), name);
  if (item instanceof ArrayBuffer) return fileOfBytes(new Uint8Array(item), name);
  const file = item as ScanFile;
  if (typeof file?.name === 'string' && file.size >= 0 && typeof file.read === 'function') return file;
  throw new TautlineError(
    'BAD_ARGUMENT',
    `a scan is read from bytes, or from files that have \`name\`, \`size\` and \`read\`, not from ${describeValue(item)}`,
  );
}

/** In natural order. Reading past the end of one gives what there is. */
export function filesOf(input: ScanInput, name = 'scan'): ScanFile[] {
  const isList = typeof input === 'object' && input && Symbol.iterator in input && !ArrayBuffer.isView(input);
  const items = isList ? [...input] : [input];
  return items.map((item) => guarded(fileOf(item, name))).sort((a, b) => naturalOrder(a.name, b.name));
}

/** Finds what a header names: among `files`, or on its disk. Nothing outside the header's folder is ever opened. */
export function finderOf(files: ScanFile[]): (owner: ScanFile, path: string) => Promise<ScanFile> {
  const keyOf = (name: string): string => name.replaceAll('\\', '/');
  const byName = new Map(files.map((file) => [keyOf(file.name), file]));
  return async (owner, path) => {
    const below =
      pathBelow(path) ?? refuse(owner.name, `it names ${quote(path)}, which is not in its own folder or below`);
    const need = `it needs the file ${quote(below)} beside it`;
    const listed = byName.get(keyOf(folderOf(owner.name)) + below);
    if (!owner.beside) return listed ?? refuse(owner.name, `${need}; give both together`);
    return owner.beside(below).catch((error) => refuse(owner.name, `${need} (${error?.message})`));
  };
}
