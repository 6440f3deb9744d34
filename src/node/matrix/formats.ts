import { csvCell, csvNumber } from '../../io/fields/csv.js';
import { npyHeader } from '../../io/fields/npy.js';
import { mirrored } from './mirror.js';

export const MATRIX_FORMATS = ['csv', 'npy'] as const;

export type MatrixFormat = (typeof MATRIX_FORMATS)[number];

export function csvHeading(labels: readonly string[]): string {
  return `label,${labels.map(csvCell).join(',')}\n`;
}

export function csvRow(label: string, distances: Float64Array): string {
  return `${csvCell(label)},${Array.from(distances, csvNumber).join(',')}\n`;
}

function npyRow(distances: Float64Array): Uint8Array {
  const bytes = Buffer.alloc(distances.byteLength);
  for (let i = 0; i < distances.length; i++) bytes.writeDoubleLE(distances[i], 8 * i);
  return bytes;
}

/** The file for a whole matrix, a row at a time. */
export async function* matrixChunks(
  labels: readonly string[],
  rows: AsyncIterable<Float64Array>,
  format: MatrixFormat,
): AsyncGenerator<string | Uint8Array> {
  let row = 0;
  for await (const distances of mirrored(rows)) {
    // The heading waits for the first row, so that a run that fails has printed nothing.
    if (row === 0) yield format === 'csv' ? csvHeading(labels) : npyHeader([labels.length, labels.length]);
    yield format === 'csv' ? csvRow(labels[row], distances) : npyRow(distances);
    row++;
  }
}
