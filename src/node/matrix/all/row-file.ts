/**
 * A shard of the matrix of all vertices, or a run in progress: one line that says which rows of which job it holds,
 * then a record for each row, little-endian.
 *
 *     # tautline vertex shard {"job":"9f2c...","version":"1.2.3","shard":2,"of":3,"vertices":900,"sources":880,...}
 *     sum:u32  row:u32  count:u32  (column:u32  distance:f64) * count
 *
 * A row starts at the diagonal and its columns rise, so each pair is held once. The sum is the CRC-32 of the first
 * line and the rest of the record, so a row of one job cannot pass for another's.
 */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { viewOf } from '../../../io/core/bytes.js';
import { TautlineError } from '../../../mesh/errors.js';
import { FIELD_METHODS, type FieldMethod, type Neighbourhood } from '../../../search/field.js';
import { fileError } from '../../files.js';
import type { RowRange } from '../pool.js';
import { rowsOf, type Share } from '../shard.js';
import { checksum } from './bytes.js';

const MARK = '# tautline vertex shard ';
const LONGEST_HEADER = 1024;
const READ_BYTES = 1 << 20;

/** Offsets in the head of a record. */
export const enum Head {
  Sum = 0,
  Row = 4,
  Count = 8,
  Size = 12,
}

/** Offsets in an entry, which starts with its column. */
export const enum Entry {
  Distance = 4,
  Size = 12,
}

export interface RowFileHeader extends Share {
  /** A digest of all that decides the numbers. */
  job: string;
  version: string;
  /** The number of rows and columns, and how many of those are vertices of the surface, which have a record. */
  vertices: number;
  sources: number;
  method: FieldMethod;
  limit?: number;
}

export interface Row extends Neighbourhood {
  row: number;
}

/** Is lent a record's entries, and is told where they start in the file. */
export type Visit = (row: number, entries: DataView, offset: number) => void;

export function headerLine(header: RowFileHeader): Uint8Array {
  return Buffer.from(`${MARK}${JSON.stringify(header)}\n`);
}

/** The places, in the order of measuring, of the sources that a file holds. */
export function shareOf(header: RowFileHeader): RowRange {
  return rowsOf({ ...header, labels: { length: header.sources } });
}

/** The size of the records of `rows` rows that hold `entries` between them. */
export function recordBytes(rows: number, entries: number): number {
  return Head.Size * rows + Entry.Size * entries;
}

/** `seed` is the checksum of the first line. */
export function encodeRows(rows: readonly Row[], seed: number): Uint8Array {
  const bytes = new Uint8Array(rows.reduce((sum, { vertices }) => sum + recordBytes(1, vertices.length), 0));
  const view = viewOf(bytes);
  let at = 0;
  for (const { row, vertices, distances } of rows) {
    const start = at;
    view.setUint32(start + Head.Row, row, true);
    view.setUint32(start + Head.Count, vertices.length, true);
    at += Head.Size;
    for (let i = 0; i < vertices.length; i++, at += Entry.Size) {
      view.setUint32(at, vertices[i], true);
      view.setFloat64(at + Entry.Distance, distances[i], true);
    }
    view.setUint32(start + Head.Sum, checksum(bytes.subarray(start + Head.Row, at), seed), true);
  }
  return bytes;
}

function parseHeader(line: string): RowFileHeader | undefined {
  try {
    const header = JSON.parse(line.slice(MARK.length));
    const { job, version, shard, of, vertices, sources, method, limit = 0 } = header;
    const isCounted = [shard, of, vertices, sources].every((count) => count === (count | 0) && count >= 0);
    const isNamed = typeof job === 'string' && /^[\w.+-]+$/.test(version) && FIELD_METHODS.includes(method);
    return isCounted && isNamed && shard >= 1 && shard <= of && sources <= vertices && limit >= 0 ? header : undefined;
  } catch {
    return undefined;
  }
}

/** A file of rows, open for reading. */
export class RowFile {
  readonly header: RowFileHeader;
  readonly firstLine: Buffer;
  readonly size: number;

  private constructor(
    readonly path: string,
    private readonly descriptor: number,
    start: Buffer,
  ) {
    this.firstLine = start.subarray(0, start.indexOf('\n') + 1);
    const header = parseHeader(this.firstLine.toString());
    if (!header) throw new TautlineError('BAD_FILE', `${path}: the first line of this shard is damaged; run it again`);
    this.header = header;
    this.size = fstatSync(descriptor).size;
  }

  /** Nothing if it is a file of another kind. */
  static open(path: string): RowFile | undefined {
    let descriptor: number | undefined;
    let file: RowFile | undefined;
    try {
      descriptor = openSync(path, 'r');
      const start = Buffer.alloc(LONGEST_HEADER);
      readSync(descriptor, start, 0, start.length, 0);
      if (start.toString('latin1', 0, MARK.length) === MARK) file = new RowFile(path, descriptor, start);
      return file;
    } catch (error) {
      throw fileError(path, error);
    } finally {
      if (!file && descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** Reads `length` bytes into the start of `view`. */
  read(view: DataView, length: number, offset: number): void {
    try {
      for (let done = 0; done < length; ) {
        const count = readSync(this.descriptor, view, done, length - done, offset + done);
        if (count === 0) throw new TautlineError('BAD_FILE', `${this.path} was cut short while it was being read`);
        done += count;
      }
    } catch (error) {
      throw fileError(this.path, error);
    }
  }

  /** Visits the records as far as they are sound. It gives their number, and the offset after the last. */
  scan(visit?: Visit): { rows: number; offset: number } {
    const { start, end } = shareOf(this.header);
    const seed = checksum(this.firstLine);
    const peek = this.peeker();
    let [rows, offset] = [0, this.firstLine.length];
    for (; rows < end - start && offset + Head.Size <= this.size; rows++) {
      const head = viewOf(peek(offset, Head.Size));
      const [sum, row, count] = [Head.Sum, Head.Row, Head.Count].map((field) => head.getUint32(field, true));
      const length = recordBytes(1, count);
      if (row + count > this.header.vertices || offset + length > this.size) break;
      const record = peek(offset, length);
      if (count === 0 || checksum(record.subarray(Head.Row), seed) !== sum) break;
      visit?.(row, viewOf(record.subarray(Head.Size)), offset + Head.Size);
      offset += length;
    }
    return { rows, offset };
  }

  /** Visits every record, which must all be there. */
  scanWhole(visit?: Visit): void {
    const { start, end } = shareOf(this.header);
    const { rows } = this.scan(visit);
    if (rows === end - start) return;
    const { shard, of } = this.header;
    const cause = `cut short or damaged after ${rows} of its ${end - start} rows`;
    throw new TautlineError('BAD_FILE', `${this.path}: ${cause}; run ${of > 1 ? `shard ${shard}/${of}` : 'it'} again`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Lends the bytes at offsets that rise, and reads ahead. */
  private peeker(): (offset: number, length: number) => Uint8Array {
    let buffer = new Uint8Array(Math.min(READ_BYTES, this.size));
    let [from, to] = [0, 0];
    return (offset, length) => {
      if (offset + length > to) {
        if (length > buffer.length) buffer = new Uint8Array(2 * length);
        [from, to] = [offset, Math.min(this.size, offset + buffer.length)];
        this.read(viewOf(buffer), to - from, from);
      }
      return buffer.subarray(offset - from, offset - from + length);
    };
  }
}
