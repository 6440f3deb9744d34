import { ScratchFile } from './scratch.js';

/** How many numbers of a matrix are in memory at once: 16 MiB. */
const BAND_CELLS = 2 ** 21;

/** Gives the value for a cell below the diagonal, from its own and its twin's above. */
export type Settle = (above: number, below: number, row: number, column: number) => number;

/** The size of the scratch file for a matrix of `size` rows: all of them but the last band. */
export function scratchBytes(size: number): number {
  const bandRows = Math.ceil(BAND_CELLS / size);
  return size > bandRows ? 8 * size * bandRows * (Math.ceil(size / bandRows) - 1) : 0;
}

/** Settles a band of rows, which starts at row `top`, with the columns that stand above it in the scratch file. */
function mirrorFromScratch(band: Float64Array[], top: number, scratch: ScratchFile, settle: Settle): void {
  const cells = new Float64Array(band.length);
  for (let above = 0; above < top; above++) {
    scratch.read(cells, above * band[0].length + top);
    for (let k = 0; k < band.length; k++) band[k][above] = settle(cells[k], band[k][above], top + k, above);
  }
}

function mirrorWithin(band: Float64Array[], top: number, settle: Settle): void {
  for (let k = 0; k < band.length; k++) {
    for (let j = 0; j < k; j++) band[k][top + j] = settle(band[j][top + k], band[k][top + j], top + k, top + j);
  }
}

/**
 * The rows of a square matrix, with the upper triangle copied onto the lower. The two ways between a pair of points
 * differ by rounding, and SciPy and R take a matrix for distances only if it is symmetric to the bit.
 */
export async function* mirrored(
  rows: AsyncIterable<Float64Array>,
  bandCells = BAND_CELLS,
  settle: Settle = (above) => above,
): AsyncGenerator<Float64Array> {
  let scratch: ScratchFile | undefined;
  let band: Float64Array[] = [];
  let top = 0;
  try {
    for await (const row of rows) {
      band.push(row);
      const isLast = top + band.length === row.length;
      if (!isLast && band.length * row.length < bandCells) continue;
      if (scratch) mirrorFromScratch(band, top, scratch, settle);
      mirrorWithin(band, top, settle);
      if (!isLast) {
        scratch ??= new ScratchFile();
        for (const done of band) scratch.append(done);
      }
      yield* band;
      top += band.length;
      band = [];
    }
  } finally {
    scratch?.close();
  }
}
