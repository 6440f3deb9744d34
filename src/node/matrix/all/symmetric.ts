/**
 * Files of rows hold each pair once, as measured from its lower-numbered vertex. The whole matrix is made from them a
 * band of rows at a time, so it is symmetric to the bit, in its pattern too, and memory holds only one band.
 *
 *     . . . a a b b      A band's rows are what the files hold of them (c), after the
 *       . . a a b b      mirror image of what the rows above hold of its columns (a).
 *         . a a b b      Each row has a cursor, which stops at the next band (b).
 *           c c c c
 *             c c c
 */
import { TautlineError } from '../../../mesh/errors.js';
import { Entry, type RowFile, recordBytes } from './row-file.js';

/** How many entries are in memory at once, unless one row has more: 96 MiB. */
const BAND_ENTRIES = 2 ** 23;
/** How many entries of a row above the band are read at a time, as it is not known how many of them lie in it. */
const READ_ENTRIES = 512;
const NO_COLUMN = 2 ** 32 - 1;

/** The entries of the rows from `top` up to `end`, one row after another. The next band overwrites them. */
export interface Band {
  top: number;
  end: number;
  columns: Uint32Array;
  distances: Float64Array;
}

export class SymmetricMatrix {
  readonly size: number;
  /** Row `r` has the entries from `starts[r]` up to `starts[r + 1]`. */
  readonly starts: Float64Array;
  /** Row -> its file, the offset of its first entry that is not yet mirrored, that entry's column, and how many are left. */
  private readonly fileOf: Int32Array;
  private readonly cursor: Float64Array;
  private readonly nextColumn: Uint32Array;
  private readonly left: Uint32Array;
  /** Row of the band -> where its next entry goes. */
  private readonly fill: Uint32Array;
  private readonly buffer: DataView;

  /** Reads the files through, and refuses them unless they are whole. They must be all the shards of one job. */
  constructor(private readonly files: readonly RowFile[]) {
    const size = files[0].header.vertices;
    this.size = size;
    this.starts = new Float64Array(size + 1);
    this.fileOf = new Int32Array(size);
    this.cursor = new Float64Array(size);
    this.nextColumn = new Uint32Array(size).fill(NO_COLUMN);
    this.left = new Uint32Array(size);
    this.fill = new Uint32Array(size);
    this.buffer = new DataView(new ArrayBuffer(recordBytes(0, size)));
    for (const [index, file] of files.entries()) file.scanWhole((...record) => this.enter(index, ...record));
    for (let row = 0; row < size; row++) this.starts[row + 1] += this.starts[row];
  }

  get entries(): number {
    return this.starts[this.size];
  }

  /** The matrix from top to bottom, once. */
  *bands(bandEntries = BAND_ENTRIES): Generator<Band> {
    const { size, starts, fill, nextColumn } = this;
    const longest = starts.reduce((most, start, row) => Math.max(most, start - (starts[row - 1] ?? 0)), 0);
    const room = Math.max(longest, Math.min(bandEntries, this.entries));
    const [columns, distances] = [new Uint32Array(room), new Float64Array(room)];
    for (let top = 0, end = 0; top < size; top = end) {
      for (; end < size && starts[end + 1] - starts[top] <= room; end++) fill[end] = starts[end] - starts[top];
      const count = starts[end] - starts[top];
      const band = { top, end, columns: columns.subarray(0, count), distances: distances.subarray(0, count) };
      for (let row = 0; row < top; row++) {
        while (nextColumn[row] < end) this.mirror(row, this.read(row, Math.min(READ_ENTRIES, end - top + 1)), band);
      }
      for (let row = top; row < end; row++) {
        const own = this.read(row, size);
        this.copy(row, own, band);
        if (own > 0) this.mirror(row, own, band);
      }
      yield band;
    }
  }

  /** Notes where a record is, and counts its entries toward its own row and the rows that mirror them. */
  private enter(file: number, row: number, entries: DataView, offset: number): void {
    const { starts, left } = this;
    if (left[row] > 0) {
      const paths = [this.fileOf[row], file].map((index) => this.files[index].path).join(' and ');
      throw new TautlineError('BAD_FILE', `${paths} both hold the row of vertex ${row}; run these shards again`);
    }
    this.fileOf[row] = file;
    this.cursor[row] = offset;
    left[row] = entries.byteLength / Entry.Size;
    starts[row + 1] += left[row];
    for (let at = Entry.Size, end = entries.byteLength; at < end; at += Entry.Size) {
      starts[entries.getUint32(at, true) + 1]++;
    }
  }

  /** Reads at `most` so many entries from a row's cursor into the buffer, and gives their number. */
  private read(row: number, most: number): number {
    const count = Math.min(most, this.left[row]);
    this.files[this.fileOf[row]].read(this.buffer, recordBytes(0, count), this.cursor[row]);
    return count;
  }

  private copy(row: number, count: number, { columns, distances }: Band): void {
    const { buffer } = this;
    for (let i = 0, to = this.fill[row]; i < count; i++, to++) {
      columns[to] = buffer.getUint32(Entry.Size * i, true);
      distances[to] = buffer.getFloat64(Entry.Size * i + Entry.Distance, true);
    }
  }

  /** Gives the buffer's entries to the rows of the band that their columns name, and moves the cursor past those. */
  private mirror(row: number, count: number, { end, columns, distances }: Band): void {
    const { buffer, fill } = this;
    let column = 0;
    let i = 0;
    for (; i < count; i++) {
      column = buffer.getUint32(Entry.Size * i, true);
      if (column >= end) break;
      if (column === row) continue;
      const to = fill[column]++;
      columns[to] = row;
      distances[to] = buffer.getFloat64(Entry.Size * i + Entry.Distance, true);
    }
    this.cursor[row] += Entry.Size * i;
    this.left[row] -= i;
    // If the buffer ran out first, its last column stands for the next, which is then read.
    this.nextColumn[row] = this.left[row] > 0 ? column : NO_COLUMN;
  }
}
