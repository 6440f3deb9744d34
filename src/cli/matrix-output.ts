import { once } from 'node:events';
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { inUnits } from '../mesh/byte-sizes.js';
import type { MatrixFormat } from '../node/matrix/formats.js';
import { checkRoom, checkRowLength, fileBytes, type Need, scratchNeeds } from '../node/matrix/room.js';
import { rowsOf, type Share } from '../node/matrix/shard.js';
import { note } from './messages.js';
import { statIfThere } from './output.js';
import { clearProgress } from './progress.js';

export const MATRIX_OUTPUT_HELP =
  'write to a file: .csv or .npy (default: CSV on standard output); for --all, .npy or a sparse .npz';

/** The size of a matrix is worth a line from this many bytes. */
export const LARGE = 1e9;
export const DISK_ADVICE = 'write to another disk';

/** What a command is about to write. */
export interface MatrixPlan {
  /** How many points there are. */
  size: number;
  format: MatrixFormat;
  shard?: Share;
  output?: string;
  journal?: string;
}

/** The folder of the file that standard output was sent to, on systems that tell. */
function redirectedFolder(): string | undefined {
  try {
    const file = fstatSync(1);
    const folder = dirname(realpathSync('/dev/stdout'));
    return file.isFile() && statSync(folder).dev === file.dev ? folder : undefined;
  } catch {
    return undefined;
  }
}

function outputFolder(output: string | undefined): string | undefined {
  if (output === undefined) return redirectedFolder();
  return dirname(statIfThere(output) ? realpathSync(output) : output);
}

function fileNeeds({ format, output, journal }: MatrixPlan, cells: number): Need[] {
  const needs: Need[] = [];
  const folder = outputFolder(output);
  if (folder)
    needs.push({ what: output ?? 'the output', folder, bytes: fileBytes(cells, format), advice: DISK_ADVICE });
  if (journal) {
    const bytes = Math.max(0, fileBytes(cells, 'csv') - (statIfThere(journal)?.size ?? 0));
    needs.push({ what: journal, folder: dirname(journal), bytes, advice: DISK_ADVICE });
  }
  return needs;
}

/** Says how large a large matrix is, and refuses one that there is no room for. */
export function checkMatrixFits(plan: MatrixPlan): void {
  const { size, format, shard } = plan;
  const { start, end } = shard ? rowsOf({ ...shard, labels: { length: size } }) : { start: 0, end: size };
  const cells = (end - start) * size;
  if (fileBytes(size ** 2, format) >= LARGE) {
    const [npy, csv] = [fileBytes(size ** 2, 'npy'), fileBytes(size ** 2, 'csv')].map(inUnits);
    const share = shard ? `; this shard is about ${inUnits(fileBytes(cells, 'csv'))}` : '';
    note(`A matrix of ${size} points is ${npy} as .npy, or about ${csv} as CSV${share}.`);
  }
  checkRowLength(size);
  checkRoom([...fileNeeds(plan, cells), ...(shard ? [] : scratchNeeds(size))]);
}

/** Prints no faster than the reader reads, so that rows do not pile up in memory. */
export async function printChunks(chunks: AsyncIterable<string | Uint8Array>): Promise<void> {
  for await (const chunk of chunks) {
    clearProgress();
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}
