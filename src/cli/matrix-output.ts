import { once } from 'node:events';
import { MATRIX_FORMATS } from '../node/matrix/formats.js';
import { extensions } from './output.js';
import { clearProgress } from './progress.js';

export const MATRIX_OUTPUT_HELP = `write to a file: ${extensions(MATRIX_FORMATS)} (default: CSV on standard output)`;

/** Prints no faster than the reader reads, so that rows do not pile up in memory. */
export async function printChunks(chunks: AsyncIterable<string | Uint8Array>): Promise<void> {
  for await (const chunk of chunks) {
    clearProgress();
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}
