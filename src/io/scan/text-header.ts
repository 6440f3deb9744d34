/** The headers of NRRD and MetaImage: lines of text, after which the voxels may follow. */
import { counted } from '../../mesh/wording.js';
import { quote, refuse, refuseSize } from '../core/refuse.js';
import { decodeNarrow, narrowText } from '../core/text.js';
import { checkNotGzipped, numberIn } from './packing.js';
import type { Listing } from './reader.js';
import type { ScanFile } from './types.js';
import { MOST_SLICES } from './volumes.js';

/** Most headers end within the first, and none may pass the last. */
const HEADER_LENGTHS = [1 << 14, 1 << 23];
const [LF, CR] = [10, 13];
const WIDE = 'a file with its own voxels cannot be UTF-16 or UTF-32; save it as ASCII or UTF-8';

export interface HeaderText {
  /** With no space at either end. */
  lines: string[];
  /** Where the data begins, for a header that has it attached. */
  dataStart(): number;
}

/** The lines up to the first that `isLast` accepts, or to the end of the file. */
export async function readHeaderText(file: ScanFile, isLast: (line: string) => boolean): Promise<HeaderText> {
  for (const length of HEADER_LENGTHS) {
    const head = await file.read(0, length);
    checkNotGzipped(head, file.name);
    const text = narrowText(head);
    // Only the first line tells how lines end, since the voxels may begin with either byte.
    const firstBreak = text.findIndex((byte) => byte === LF || byte === CR);
    const lineBreak = text[firstBreak] === CR && ![LF, CR].includes(text[firstBreak + 1]) ? CR : LF;
    const lines: string[] = [];
    const endingAt = (end: number): HeaderText => ({
      lines,
      // Wide text has been copied, and where it ends in the file is lost.
      dataStart: () => (text.buffer === head.buffer ? end + head.length - text.length : refuse(file.name, WIDE)),
    });
    for (let at = 0; at < text.length; ) {
      const next = text.indexOf(lineBreak, at) + 1 || text.length;
      if (next === text.length && head.length < file.size) break;
      lines.push(decodeNarrow(text.subarray(at, next)).trim());
      if (isLast(lines[lines.length - 1])) return endingAt(next);
      at = next;
    }
    if (head.length === file.size) return endingAt(text.length);
  }
  return refuseSize(file.name, 'the header is longer than the limit of 8 MiB');
}

/** A header's fields, whatever the case and spacing of their names. */
export class Fields {
  private readonly values = new Map<string, string[]>();

  constructor(readonly name: string) {}

  add(field: string, value: string): void {
    const key = keyOf(field);
    // Two are enough to show that they differ.
    this.values.set(key, [...new Set([...(this.values.get(key) ?? []), value.trim()])].slice(0, 2));
  }

  /** The value of a field, under the first of its names that is there. */
  text(...names: string[]): string | undefined {
    const field = names.find((name) => this.values.has(keyOf(name)));
    if (field === undefined) return undefined;
    const [value, other] = this.values.get(keyOf(field)) as string[];
    return other === undefined ? value : this.refuse(field, 'it is given twice');
  }

  needed(field: string): string {
    return this.text(field) ?? refuse(this.name, `the header has no "${field}"`);
  }

  numbers(count: number, ...names: string[]): number[] | undefined {
    const words = this.text(...names)?.split(/\s+/);
    if (words && words.length !== count)
      this.refuse(names[0], `it has ${counted(words.length, 'number')}, not ${count}`);
    return words?.map((word) => numberIn(word, `${this.name}: ${names[0]}`));
  }

  /** Whole numbers above 0, which must be there. */
  counts(count: number, field: string): number[] {
    const counts = this.needed(field) ? (this.numbers(count, field) as number[]) : [0];
    const isSound = counts.every((value) => Number.isSafeInteger(value) && value > 0);
    return isSound ? counts : this.refuse(field, 'it must be whole numbers above 0');
  }

  /** A whole number from `least` up. Default: 0. */
  whole(field: string, least: number): number {
    const [value] = this.numbers(1, field) ?? [0];
    return Number.isSafeInteger(value) && value >= least ? value : this.refuse(field, `it cannot be ${value}`);
  }

  /** What `choices` has for the field's value, whatever its case. */
  choice<Choice>(field: string, choices: Record<string, Choice>, value = this.needed(field)): Choice {
    const key = value.toLowerCase().replace(/\s+/g, ' ');
    return Object.hasOwn(choices, key) ? choices[key] : this.refuse(field, `${quote(value)} is not supported`);
  }

  refuse(field: string, cause: string): never {
    return refuse(`${this.name}: ${field}`, cause);
  }
}

function keyOf(field: string): string {
  return field.toLowerCase().replace(/\s+/g, '');
}

/** The names that a pattern such as `slice%03d.raw 1 40 1` stands for, if `value` is one. */
function numberedNames(value: string, owner: string): string[] | undefined {
  const match = /^([^%]*)%(0?)(\d{0,2})(?:\.(\d))?[diu]([^%]*?)\s(-?\d+) (-?\d+)(?: (-?\d+))?(?: \d)?$/.exec(
    value.replace(/\s+(?=-?\d)/g, ' '),
  );
  if (!match) return undefined;
  const [, before, zero, width, digits = '0', after, first, last, step = '1'] = match;
  const length = Math.floor((Number(last) - Number(first)) / Number(step)) + 1;
  if (!(length >= 1 && length <= MOST_SLICES)) refuse(owner, `${quote(value)} does not name 1 to ${MOST_SLICES} files`);
  return Array.from({ length }, (_, k) => {
    const number = String(Number(first) + k * Number(step)).padStart(Number(digits), '0');
    return before + number.padStart(Number(width), zero || ' ') + after;
  });
}

export function isFileList(value: string): boolean {
  return /^LIST(\s+\dD?)?$/i.test(value);
}

/** The data files that a header names: one, a numbered series, or after `LIST`, each of the `following` lines. */
export async function dataFiles(
  owner: ScanFile,
  value: string,
  following: string[],
  listing: Listing,
): Promise<ScanFile[]> {
  if (value.length > 4096) refuse(owner.name, `${quote(value)} is not a file's name`);
  const names = isFileList(value) ? following.filter(Boolean) : (numberedNames(value, owner.name) ?? [value]);
  if (names.length === 0 || names.length > MOST_SLICES) refuse(owner.name, `it lists ${names.length} data files`);
  const files: ScanFile[] = [];
  for (const name of names) files.push(await listing.beside(owner, name.replace(/^"(.*)"$/, '$1')));
  return files;
}
