/** The *cells* that a loop divides a surface into: the pieces that a cut along it would make, with no mesh built. */
import { Groups } from '../mesh/tables.js';
import { perTopology, previous, type Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { cross, doubleArea, minus, norm } from '../mesh/vector.js';
import { buildPatch, type Patch, strokeKey } from './patch.js';
import { Sites } from './sites.js';
import { Strokes } from './strokes.js';
import { tolerancesOf } from './tolerances.js';
import { type OpenPatch, partSectors, sidesByEdge } from './unzip.js';

export interface Cells {
  sites: Sites;
  patch: OpenPatch;
  /** The sides of the patch's triangles, by the `strokeKey` of their edge. */
  edges: Map<number, number[]>;
  /** For each edge of the loop, by that key: how much more often it runs to the site with the higher id than back. */
  flows: Map<number, number>;
  /** Face -> 1 where the patch stands in for it. */
  isPatched: Uint8Array;
  /** Node of the patch or the topology -> cell, or -1 for what the loop does not reach. */
  cellOf: Int32Array;
  /** The area of each triangle of the patch. */
  triangleAreas: Float64Array;
  /** The area of each cell. */
  areas: number[];
}

export const faceAreasOf = perTopology(({ xyz, corners }) =>
  new Float64Array(corners.length / 3).map(
    (_, face) => doubleArea(xyz, corners[3 * face], corners[3 * face + 1], corners[3 * face + 2]) / 2,
  ),
);

function flowsOf({ arrangements }: Patch, { byFace, spurs }: Strokes): Map<number, number> {
  const flows = new Map<number, number>();
  for (const [face, arrangement] of arrangements) {
    const taken = (byFace.get(face) ?? []).filter((stroke) => !spurs.has(stroke));
    for (const [{ site: from }, { site: to }] of taken.flatMap((stroke) => arrangement.segmentsOf(stroke))) {
      const key = strokeKey(from, to);
      flows.set(key, (flows.get(key) ?? 0) + Math.sign(to.id - from.id));
    }
  }
  return flows;
}

function triangleAreasOf({ corners, faces }: Patch, sites: Sites): Float64Array {
  return Float64Array.from(faces, (_, i) => {
    const [a, b, c] = [0, 1, 2].map((k) => sites.position(corners[3 * i + k]));
    return norm(...cross(minus(b, a), minus(c, a))) / 2;
  });
}

function joinCorners(groups: Groups, corners: Int32Array, skipped?: Uint8Array): void {
  for (let face = 0; 3 * face < corners.length; face++) {
    if (skipped?.[face]) continue;
    groups.join(corners[3 * face], corners[3 * face + 1]);
    groups.join(corners[3 * face], corners[3 * face + 2]);
  }
}

/** Copies of a triangle are on one side, even where the loop runs along all their edges. */
function joinCopies(groups: Groups, { cuts, corners, nodes }: OpenPatch, edges: Cells['edges']): void {
  for (const key of cuts.keys()) {
    const apexes = edges.get(key)?.map(previous) ?? [];
    for (const a of apexes) for (const b of apexes) if (corners[a] === corners[b]) groups.join(nodes[a], nodes[b]);
  }
}

function labelNodes(
  topology: Topology,
  { patch, edges, isPatched }: Pick<Cells, 'patch' | 'edges' | 'isPatched'>,
): { cellOf: Int32Array; count: number } {
  const groups = new Groups(patch.nodeCount);
  joinCorners(groups, topology.corners, isPatched);
  joinCorners(groups, patch.nodes);
  joinCopies(groups, patch, edges);
  const cellOf = new Int32Array(patch.nodeCount).fill(-1);
  let count = 0;
  for (let node = patch.firstCutNode; node < patch.nodeCount; node++) {
    if (cellOf[groups.find(node)] < 0) cellOf[groups.find(node)] = count++;
  }
  for (let node = 0; node < patch.nodeCount; node++) cellOf[node] = cellOf[groups.find(node)];
  return { cellOf, count };
}

function sumAreas(topology: Topology, cells: Omit<Cells, 'areas'>, count: number): number[] {
  const { patch, isPatched, cellOf, triangleAreas } = cells;
  const faceAreas = faceAreasOf(topology);
  const areas = new Float64Array(count);
  for (let face = 0; face < faceAreas.length; face++) {
    const cell = isPatched[face] ? -1 : cellOf[topology.corners[3 * face]];
    if (cell >= 0) areas[cell] += faceAreas[face];
  }
  for (const [i, area] of triangleAreas.entries()) {
    const cell = cellOf[patch.nodes[3 * i]];
    if (cell >= 0) areas[cell] += area;
  }
  return [...areas];
}

/** `points` are in the topology's faces, and end where they start. */
export function findCells(topology: Topology, points: readonly SurfacePoint[]): Cells {
  const { snap, saved } = tolerancesOf(topology);
  const sites = new Sites(topology, snap);
  const strokes = new Strokes(sites, saved);
  strokes.addPath(points, 0);
  const shut = buildPatch(sites, strokes.byFace, () => {});
  const edges = sidesByEdge(shut);
  const patch = partSectors(shut, edges, sites);
  const isPatched = new Uint8Array(topology.corners.length / 3);
  for (const face of [...patch.faces, ...patch.collapsed]) isPatched[face] = 1;
  const { cellOf, count } = labelNodes(topology, { patch, edges, isPatched });
  const triangleAreas = triangleAreasOf(patch, sites);
  const cells = { sites, patch, edges, flows: flowsOf(patch, strokes), isPatched, cellOf, triangleAreas };
  return { ...cells, areas: sumAreas(topology, cells, count) };
}
