/** From a page's strips or tiles to the values of one of its channels. */

import type { Voxels, VoxelType } from '../../scan/voxels.js';
import type { NumberName } from '../core/binary.js';
import { swapBytes } from '../core/bytes.js';
import { refuse } from '../core/refuse.js';
import { refuseDamage } from './packing.js';
import { bytesOf, channelOf, isStoredType, numbersIn } from './stored.js';
import { codecOf, UNCOMPRESSED } from './tiff-codecs.js';
import type { Page, TiffFile } from './tiff-directory.js';
import { checkSizes } from './volumes.js';

const FORMATS: Record<number, string> = { 1: 'uint', 2: 'int', 3: 'float', 4: 'uint' };
const [DIFFERENCES, FLOAT_DIFFERENCES] = [2, 3];
const [Y_CB_CR, SEPARATE_PLANES] = [6, 2];

/** How a page is stored. A strip is a tile as wide as the image, but the last one may be short. */
export interface Layout {
  name: string;
  width: number;
  height: number;
  channels: number;
  /** How many channels a tile holds: all, or one. */
  together: number;
  bits: number;
  type: NumberName;
  little: boolean;
  compression: number;
  predictor: number;
  tileWidth: number;
  tileHeight: number;
}

/** One channel of a page, as plain data. */
export interface PageTask {
  layout: Layout;
  channel: number;
  tiles: Uint8Array[];
}

function typeOf(bits: number, format: number, name: string): NumberName {
  const isPacked = FORMATS[format] === 'uint' && bits >= 1 && bits < 16 && bits !== 8;
  const type = isPacked ? 'uint16' : `${FORMATS[format]}${bits}`;
  return isStoredType(type)
    ? type
    : refuse(name, `pixels of ${bits} bits in sample format ${format} are not supported`);
}

export async function layoutOf(tiff: TiffFile, page: Page): Promise<Layout> {
  const { name, little } = tiff;
  const tag = async (key: keyof Page, fallback: number): Promise<number> => (await tiff.number(page, key)) ?? fallback;
  const [width, height, channels] = [await tag('width', 0), await tag('height', 0), await tag('samples', 1)];
  const [bits, compression] = [await tag('bits', 1), await tag('compression', 1)];
  const type = typeOf(bits, await tag('sampleFormat', 1), name);
  codecOf(compression, name);
  // Programs that uncompress a file may leave this tag behind.
  const predictor = compression === UNCOMPRESSED ? 1 : await tag('predictor', 1);
  const isWhole = bits === 8 * bytesOf(type);
  const faults = {
    'channels of different depths': (await tiff.numbers(page, 'bits'))?.some((depth) => depth !== bits),
    'YCbCr colours': (await tag('photometric', 1)) === Y_CB_CR,
    'reversed bits': (await tag('fillOrder', 1)) !== 1,
    'pages with depth': (await tag('depth', 1)) !== 1,
    [`predictor ${predictor}`]: predictor !== 1 && !(isWhole && [DIFFERENCES, FLOAT_DIFFERENCES].includes(predictor)),
  };
  for (const [fault, found] of Object.entries(faults))
    if (found) refuse(name, `TIFF with ${fault} is not read; save it again as plain grey, as with ImageJ`);
  const tileWidth = await tag('tileWidth', width);
  const tileHeight = await tag('tileHeight', Math.min((await tag('rowsPerStrip', 0)) || height, height));
  checkSizes(name, [width, height, 1], channels, channels * bytesOf(type));
  checkSizes(name, [tileWidth, tileHeight, 1], channels, channels * bytesOf(type));
  const together = (await tag('planar', 1)) === SEPARATE_PLANES ? 1 : channels;
  return { name, width, height, channels, together, bits, type, little, compression, predictor, tileWidth, tileHeight };
}

/** Each row begins at a whole byte. */
export function rowBytesOf({ tileWidth, together, bits }: Layout): number {
  return Math.ceil((tileWidth * together * bits) / 8);
}

/** Where each tile of a channel begins, and how many of its rows are in the image. */
export function* tilesOf({
  width,
  height,
  tileWidth,
  tileHeight,
}: Layout): Generator<[x: number, y: number, rows: number]> {
  for (let y = 0; y < height; y += tileHeight)
    for (let x = 0; x < width; x += tileWidth) yield [x, y, Math.min(tileHeight, height - y)];
}

function unpackBits(bytes: Uint8Array, layout: Layout): Uint16Array {
  const [rowBytes, count] = [rowBytesOf(layout), layout.tileWidth * layout.together];
  return new Uint16Array((bytes.length / rowBytes) * count).map((_, k) => {
    const bit = (k % count) * layout.bits;
    const at = Math.floor(k / count) * rowBytes + Math.floor(bit / 8);
    const three = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    return (three >> (24 - (bit % 8) - layout.bits)) & ((1 << layout.bits) - 1);
  });
}

/** Each number in a row is stored as its difference from the one `stride` before. The sums wrap round. */
function addUp(
  numbers: Uint8Array | Uint16Array | Uint32Array | BigUint64Array,
  rowLength: number,
  stride: number,
): void {
  const sums = numbers as Uint8Array;
  for (let row = 0; row < sums.length; row += rowLength)
    for (let at = row + stride; at < row + rowLength; at++) sums[at] += sums[at - stride];
}

/** A row has the top bytes of all its numbers, then the next bytes, and so on. This gives little-endian numbers. */
function gatherBytes(bytes: Uint8Array, rowBytes: number, size: number): Uint8Array {
  const count = rowBytes / size;
  return bytes.map((_, at) => {
    const within = at % rowBytes;
    return bytes[at - within + (size - 1 - (within % size)) * count + Math.floor(within / size)];
  });
}

const UNSIGNED = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

function valuesOf(bytes: Uint8Array<ArrayBuffer>, layout: Layout): Voxels {
  const { type, bits, little, predictor, together } = layout;
  const [size, rowBytes] = [bytesOf(type) as 1 | 2 | 4 | 8, rowBytesOf(layout)];
  if (bits !== 8 * size) return unpackBits(bytes, layout);
  if (predictor === FLOAT_DIFFERENCES) {
    addUp(bytes, rowBytes, together);
    return numbersIn(gatherBytes(bytes, rowBytes, size), type, true);
  }
  if (!little) swapBytes(bytes, size);
  if (predictor === DIFFERENCES) addUp(new UNSIGNED[size](bytes.buffer), rowBytes / size, together);
  return numbersIn(bytes, type, true);
}

export function decodePage({ layout, channel, tiles }: PageTask): Voxels {
  const { name, width, height, tileWidth, tileHeight, together } = layout;
  const { expand } = codecOf(layout.compression, name);
  const rowBytes = rowBytesOf(layout);
  let slice: Voxels | undefined;
  for (const [k, [x, y, rows]] of [...tilesOf(layout)].entries()) {
    const bytes = expand(tiles[k], rowBytes * tileHeight, name);
    if (bytes.length < rowBytes * rows) refuseDamage(name);
    const values = channelOf(valuesOf(bytes.slice(0, rowBytes * rows), layout), channel % together, together);
    if (tiles.length === 1 && tileWidth === width) return values;
    slice ??= new (values.constructor as VoxelType)(width * height);
    const columns = Math.min(tileWidth, width - x);
    for (let row = 0; row < rows; row++)
      slice.set(values.subarray(row * tileWidth, row * tileWidth + columns), (y + row) * width + x);
  }
  return slice as Voxels;
}
