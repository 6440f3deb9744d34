import type { Surface } from '../../../mesh/surface.js';
import { perTopology } from '../../../mesh/topology.js';
import { Tolerance } from '../../../search/exact/tolerances.js';
import { distancesWithin, type FieldMethod, type Neighbourhood } from '../../../search/field.js';
import { vertexChains } from '../../../search/neighbourhood.js';
import type { RowRange } from '../pool.js';
import { encodeRows, type Row } from './row-file.js';

/** Some of the sources, in blocks of `rowsEach`: what the workers are to measure. */
export interface BlockWork extends RowRange {
  rowsEach: number;
  method: FieldMethod;
  limit?: number;
  /** The checksum of the file's first line. */
  seed: number;
}

/**
 * The vertices of the surface, in the order in which they are measured: that of their nodes. So each search finds most
 * of its faces still in the cache, whatever the file's own order, and vertices that are stitched can share one search.
 */
export const sourcesOf = perTopology((topology): Uint32Array => {
  const { first, next } = vertexChains(topology);
  const sources = new Uint32Array(topology.nodeOf.length);
  let count = 0;
  for (const lowest of first) for (let vertex = lowest; vertex >= 0; vertex = next[vertex]) sources[count++] = vertex;
  return sources.subarray(0, count);
});

/** On a regular grid many pairs lie exactly at the limit. Rounding must not decide which of them are kept. */
function measureWithin(surface: Surface, vertex: number, { method, limit = Infinity }: BlockWork): Neighbourhood {
  const found = distancesWithin(surface, { vertex }, limit * (1 + Tolerance.Doubt), { method });
  const { distances } = found;
  for (let i = 0; i < distances.length; i++) if (distances[i] > limit) distances[i] = limit;
  return found;
}

/** The records of one block. They do not depend on where the blocks begin and end. */
export function measureBlock(surface: Surface, work: BlockWork, block: number): Uint8Array {
  const { topology } = surface;
  const { first } = vertexChains(topology);
  const start = work.start + block * work.rowsEach;
  const rows: Row[] = [];
  let last: { vertex: number; found: Neighbourhood } | undefined;
  for (const row of sourcesOf(topology).subarray(start, Math.min(start + work.rowsEach, work.end))) {
    const vertex = first[topology.nodeOf[row]];
    if (last?.vertex !== vertex) last = { vertex, found: measureWithin(surface, vertex, work) };
    const { vertices, distances } = last.found;
    const diagonal = vertices.indexOf(row);
    rows.push({ row, vertices: vertices.subarray(diagonal), distances: distances.subarray(diagonal) });
  }
  return encodeRows(rows, work.seed);
}
