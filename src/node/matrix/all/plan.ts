/** What a run over all vertices will write, found out before it starts. */

import { createHash } from 'node:crypto';
import { GOLDEN_RATIO } from '../../../mesh/numbers.js';
import type { Surface } from '../../../mesh/surface.js';
import type { Topology } from '../../../mesh/topology.js';
import { distancesWithin, type FieldMethod } from '../../../search/field.js';
import { packageVersion } from '../../version.js';
import type { Share } from '../shard.js';
import { sourcesOf } from './measure.js';
import { type RowFileHeader, recordBytes, shareOf } from './row-file.js';

/** The size of a sparse matrix is judged from this many rows, or from fewer if they hold this many entries. */
const SAMPLE = { rows: 128, entries: 2 ** 20 };

/** What decides the numbers. */
export interface AllJob {
  surface: Surface;
  method: FieldMethod;
  limit?: number;
}

/** How many finite distances some rows have: in all, and from the diagonal on. */
interface Counts {
  entries: number;
  upper: number;
}

export interface Plan {
  surface: Surface;
  header: RowFileHeader;
  /** The finite distances in the rows of this share, and the size of their records. With a limit, both are estimates. */
  entries: number;
  bytes: number;
}

function countByPiece({ nodeOf, pieceOf, pieceCount }: Topology, rows: Uint32Array): Counts {
  const sizes = new Uint32Array(pieceCount);
  const fromHere = new Uint32Array(nodeOf.length);
  for (let vertex = nodeOf.length - 1; vertex >= 0; vertex--) {
    if (nodeOf[vertex] >= 0) fromHere[vertex] = ++sizes[pieceOf[nodeOf[vertex]]];
  }
  return {
    entries: rows.reduce((sum, row) => sum + sizes[pieceOf[nodeOf[row]]], 0),
    upper: rows.reduce((sum, row) => sum + fromHere[row], 0),
  };
}

function countBySample({ surface, method }: AllJob, limit: number, rows: Uint32Array): Counts {
  const options = { method: method === 'exact' ? 'fast' : method } as const;
  let [taken, entries, upper] = [0, 0, 0];
  for (; taken < Math.min(SAMPLE.rows, rows.length) && entries < SAMPLE.entries; taken++) {
    const vertex = rows[Math.floor(((0.5 + taken * GOLDEN_RATIO) % 1) * rows.length)];
    const { vertices } = distancesWithin(surface, { vertex }, limit, options);
    entries += vertices.length;
    upper += vertices.length - vertices.indexOf(vertex);
  }
  const scale = rows.length / Math.max(1, taken);
  return { entries: Math.round(scale * entries), upper: Math.round(scale * upper) };
}

export function planRun(job: AllJob, { shard, of }: Share): Plan {
  const { surface, method, limit } = job;
  const { nodeOf, xyz, corners } = surface.topology;
  const sources = sourcesOf(surface.topology);
  const facts = JSON.stringify([method, limit, nodeOf.length, xyz.length]);
  const digest = createHash('sha256').update(facts).update(nodeOf).update(xyz).update(corners).digest('hex');
  const counts = { vertices: nodeOf.length, sources: sources.length };
  const header = { job: digest.slice(0, 32), version: packageVersion(), shard, of, ...counts, method, limit };
  const { start, end } = shareOf(header);
  const rows = sources.subarray(start, end);
  const { entries, upper } =
    limit === undefined ? countByPiece(surface.topology, rows) : countBySample(job, limit, rows);
  return { surface, header, entries, bytes: recordBytes(rows.length, upper) };
}
