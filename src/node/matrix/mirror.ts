import { randomUUID } from 'node:crypto';
import { readSync, writeFileSync } from 'node:fs';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** How many numbers of a matrix are in memory at once: 16 MiB. */
const BAND_CELLS = 2 ** 21;

/** A file without a name, which goes when it is closed or the process is killed. */
async function scratchFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `tautline-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await rm(path);
  return file;
}

/** Copies into a band of rows, which starts at row `top`, the columns that stand above it in the scratch file. */
function mirrorFromScratch(band: Float64Array[], top: number, scratch: FileHandle): void {
  const cells = new Float64Array(band.length);
  for (let above = 0; above < top; above++) {
    readSync(scratch.fd, cells, 0, cells.byteLength, 8 * (above * band[0].length + top));
    for (let k = 0; k < band.length; k++) band[k][above] = cells[k];
  }
}

function mirrorWithin(band: Float64Array[], top: number): void {
  for (let k = 0; k < band.length; k++) for (let j = 0; j < k; j++) band[k][top + j] = band[j][top + k];
}

/**
 * The rows of a square matrix, with the upper triangle copied onto the lower. The two ways between a pair of points
 * differ by rounding, and SciPy and R take a matrix for distances only if it is symmetric to the bit.
 */
export async function* mirrored(
  rows: AsyncIterable<Float64Array>,
  bandCells = BAND_CELLS,
): AsyncGenerator<Float64Array> {
  let scratch: FileHandle | undefined;
  let band: Float64Array[] = [];
  let top = 0;
  try {
    for await (const row of rows) {
      band.push(row);
      const isLast = top + band.length === row.length;
      if (!isLast && band.length * row.length < bandCells) continue;
      if (scratch) mirrorFromScratch(band, top, scratch);
      mirrorWithin(band, top);
      if (!isLast) {
        scratch ??= await scratchFile();
        for (const done of band) writeFileSync(scratch.fd, done);
      }
      yield* band;
      top += band.length;
      band = [];
    }
  } finally {
    await scratch?.close();
  }
}
