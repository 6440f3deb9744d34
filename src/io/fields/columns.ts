/** Named numbers for each vertex, as the files that hold nothing else. */
import { joinBytes, viewOf } from '../core/bytes.js';
import { MGH_DATA_START } from '../values/mgh-header.js';
import { csvCell, csvNumber } from './csv.js';
import { npyHeader } from './npy.js';

export type Column = [name: string, values: ArrayLike<number>];

const CELLS_AT_ONCE = 2 ** 17;
const [MGH_VERSION, MGH_FLOATS] = [1, 3];

export function columnsAsCsv(columns: readonly Column[], vertices: number): Uint8Array {
  const chunks = [new TextEncoder().encode(`vertex,${columns.map(([name]) => csvCell(name))}\n`)];
  const rowOf = (vertex: number): string => `${vertex},${columns.map(([, values]) => csvNumber(values[vertex]))}\n`;
  const step = Math.ceil(CELLS_AT_ONCE / columns.length);
  for (let first = 0; first < vertices; first += step) {
    const rows = Array.from({ length: Math.min(step, vertices - first) }, (_, i) => rowOf(first + i));
    chunks.push(new TextEncoder().encode(rows.join('')));
  }
  return joinBytes(chunks);
}

export function columnsAsNpy(columns: readonly Column[], vertices: number): Uint8Array {
  const header = npyHeader([vertices, columns.length]);
  const bytes = new Uint8Array(header.length + 8 * vertices * columns.length);
  bytes.set(header);
  const body = viewOf(bytes.subarray(header.length));
  columns.forEach(([, values], k) => {
    for (let vertex = 0; vertex < vertices; vertex++)
      body.setFloat64(8 * (vertex * columns.length + k), values[vertex], true);
  });
  return bytes;
}

/** As FreeSurfer keeps values on a surface: a volume of one row, with a frame for each column and no placement. */
export function columnsAsMgh(columns: readonly Column[], vertices: number): Uint8Array {
  const bytes = new Uint8Array(MGH_DATA_START + 4 * vertices * columns.length);
  const view = viewOf(bytes);
  for (const [k, field] of [MGH_VERSION, vertices, 1, 1, columns.length, MGH_FLOATS].entries())
    view.setInt32(4 * k, field);
  columns.forEach(([, values], k) => {
    for (let vertex = 0; vertex < vertices; vertex++)
      view.setFloat32(MGH_DATA_START + 4 * (k * vertices + vertex), values[vertex]);
  });
  return bytes;
}
