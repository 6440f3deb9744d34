/** The matrix of all vertices as NumPy's dense .npy, or as the .npz that `scipy.sparse.save_npz` writes for CSR. */

import type { FileHandle } from 'node:fs/promises';
import { endianness } from 'node:os';
import { plainBytes } from '../../../io/core/bytes.js';
import { npyHeader } from '../../../io/fields/npy.js';
import { checksum, writeAt } from './bytes.js';
import type { RowFileHeader } from './row-file.js';
import type { Band } from './symmetric.js';
import { layOutZip, type ZipMember } from './zip.js';

/** How many numbers of a dense matrix are written at once, unless one row has more. */
const DENSE_CELLS = 2 ** 19;
const MOST_INT32 = 2 ** 31 - 1;

/** What is to be written. Row `r` has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface BandedMatrix extends Pick<RowFileHeader, 'method' | 'limit'> {
  starts: Float64Array;
  bands: Iterable<Band>;
}

/** One array of an archive. `content` is what it starts with: its header, and all its numbers if they are few. */
interface Member extends ZipMember {
  content: Uint8Array;
}

/** The header for an array in this machine's byte order. `type` is NumPy's, such as `f8`. */
function arrayHeader(type: string, shape: number[]): Uint8Array {
  return npyHeader(shape, `${endianness() === 'LE' ? '<' : '>'}${type}`);
}

function member(name: string, type: string, shape: number[], values: ArrayBufferView | number): Member {
  const [given, toCome] = typeof values === 'number' ? [new Uint8Array(), values] : [plainBytes(values), 0];
  const content = Buffer.concat([arrayHeader(type, shape), given]);
  return { name: `${name}.npy`, size: content.length + toCome, sum: checksum(content), content };
}

function textMember(name: string, text: string): Member {
  return member(name, `U${text.length}`, [], Uint32Array.from(Buffer.from(text)));
}

/** The columns and the distances come first. SciPy passes over the method and the limit. */
export function sparseMembers({ starts, method, limit = Infinity }: Omit<BandedMatrix, 'bands'>): Member[] {
  const size = starts.length - 1;
  const entries = starts[size];
  const isWide = entries > MOST_INT32;
  const pointers = isWide ? BigInt64Array.from(starts, BigInt) : Int32Array.from(starts);
  return [
    member('indices', 'i4', [entries], 4 * entries),
    member('data', 'f8', [entries], 8 * entries),
    member('indptr', isWide ? 'i8' : 'i4', [size + 1], pointers),
    member('shape', 'i8', [2], BigInt64Array.from([size, size], BigInt)),
    member('format', 'S3', [], Buffer.from('csr')),
    textMember('method', method),
    member('limit', 'f8', [], Float64Array.of(limit)),
  ];
}

export async function writeSparse(file: FileHandle, matrix: BandedMatrix): Promise<void> {
  const members = sparseMembers(matrix);
  const { starts } = layOutZip(members);
  for (const [i, { content }] of members.entries()) await writeAt(file, content, starts[i]);
  const cursors = members.map(({ content }, i) => starts[i] + content.length);
  for (const { columns, distances } of matrix.bands) {
    for (const [i, bytes] of [columns, distances].map(plainBytes).entries()) {
      members[i].sum = checksum(bytes, members[i].sum);
      await writeAt(file, bytes, cursors[i]);
      cursors[i] += bytes.length;
    }
  }
  for (const { bytes, offset } of layOutZip(members).records) await writeAt(file, bytes, offset);
}

/** Spreads whole rows of a band over `cells`, from row `first` on. */
function spreadRows(cells: Float64Array, first: number, band: Band, starts: Float64Array): void {
  const { columns, distances } = band;
  const size = starts.length - 1;
  cells.fill(Infinity);
  for (let row = first, at = 0; at < cells.length; row++, at += size) {
    const end = starts[row + 1] - starts[band.top];
    for (let i = starts[row] - starts[band.top]; i < end; i++) cells[at + columns[i]] = distances[i];
  }
}

export async function writeDense(file: FileHandle, { starts, bands }: BandedMatrix): Promise<void> {
  const size = starts.length - 1;
  const header = arrayHeader('f8', [size, size]);
  await writeAt(file, header, 0);
  const rowsEach = Math.ceil(DENSE_CELLS / size);
  const buffer = new Float64Array(rowsEach * size);
  for (const band of bands) {
    for (let row = band.top; row < band.end; row += rowsEach) {
      const cells = buffer.subarray(0, Math.min(rowsEach, band.end - row) * size);
      spreadRows(cells, row, band, starts);
      await writeAt(file, plainBytes(cells), header.length + 8 * size * row);
    }
  }
}
