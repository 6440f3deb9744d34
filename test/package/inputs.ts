/** The files that the programs in consumer/ read, and what they must find in them. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jpeg, jpeg2000, jpegLs } from '../io/dicom/encode.js';
import { dicomBytes, SYNTAX, slice } from '../io/dicom/write.js';

const SIDE = 8;

/** The series holds a block of 4 by 4 by 2 voxels, each 0.5 by 0.75 by 2 mm. */
export const BLOCK_SIZE = [2, 3, 4];

/** The cohort is a square of side 1, and a turned one with diagonals of 4. They have one shape. */
export const CENTROID_SIZES = [Math.SQRT2, 4];
const SQUARES = 'LM=4\n0 0\n1 0\n1 1\n0 1\nID=small\nLM=4\n7 0\n9 2\n7 4\n5 2\nID=large\n';

/** The block is in JPEG-LS and JPEG 2000, and the dark slices round it in JPEG: each must find its WebAssembly. */
function compressedSlice(z) {
  const common = { Rows: SIDE, Columns: SIDE, SpecificCharacterSet: 'ISO_IR 192' };
  const packed = (syntax, stream, more = {}) =>
    dicomBytes(slice(z, { ...common, ...more, PixelData: { fragments: [stream] } }), { syntax });
  if (z === 0 || z === 3)
    return packed(SYNTAX.jpeg, jpeg([0], SIDE, SIDE), { BitsAllocated: 8, BitsStored: 8, HighBit: 7 });
  const isInside = (at) => at >= 2 && at < 6;
  const pixels = new Uint16Array(SIDE * SIDE).map((_, k) =>
    isInside(k % SIDE) && isInside(Math.floor(k / SIDE)) ? 1000 : 0,
  );
  return z === 1 ? packed(SYNTAX.jpegLs, jpegLs(pixels, SIDE)) : packed(SYNTAX.jpeg2000, jpeg2000(pixels, SIDE));
}

export function writeInputs(folder) {
  mkdirSync(join(folder, 'series'), { recursive: true });
  for (const z of [0, 1, 2, 3]) writeFileSync(join(folder, `series/${z}.dcm`), compressedSlice(z));
  writeFileSync(join(folder, 'squares.tps'), SQUARES);
}
