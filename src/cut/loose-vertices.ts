import { Groups, sortByLabel } from '../mesh/tables.js';
import { next, previous } from '../mesh/topology.js';
import type { CutMesh } from './assemble.js';
import { type Attribute, gather, listAttributes, mapAttributes, pickVertices } from './attributes.js';

/** Whether a vertex has an edge with at most one face. `counts` is room for a number for every vertex, all 0. */
function isOnOpenEdge(triangles: Uint32Array, fan: Uint32Array, counts: Int32Array): boolean {
  const neighbours: number[] = [];
  for (const corner of fan) {
    const [own, after, before] = [triangles[corner], triangles[next(corner)], triangles[previous(corner)]];
    const isWhole = own !== after && after !== before && before !== own;
    for (const neighbour of [after, before]) {
      if (neighbour !== own) neighbours.push(neighbour);
      if (isWhole) counts[neighbour]++;
    }
  }
  const isOpen = neighbours.some((neighbour) => counts[neighbour] <= 1);
  for (const neighbour of neighbours) counts[neighbour] = 0;
  return isOpen;
}

/** The corners of the seam vertices that neither stitching nor an edge of no length would join to their node. */
function looseCorners({ triangles, nodeOf, nodeCount }: CutMesh, seams: Uint8Array): number[] {
  const groups = new Groups(nodeOf.length);
  const labels = new Int32Array(triangles.length).fill(-1);
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (seams[nodeOf[vertex]]) labels[corner] = vertex;
    if (nodeOf[vertex] === nodeOf[triangles[next(corner)]]) groups.join(vertex, triangles[next(corner)]);
  }
  const fanOf = sortByLabel(labels, nodeOf.length);
  const counts = new Int32Array(nodeOf.length);
  const groupsAt = new Uint32Array(nodeCount);
  const stitchable = new Uint8Array(nodeOf.length);
  for (let vertex = 0; vertex < nodeOf.length; vertex++) {
    const fan = seams[nodeOf[vertex]] ? fanOf(vertex) : undefined;
    if (!fan?.length) continue;
    const group = groups.find(vertex);
    if (group === vertex) groupsAt[nodeOf[vertex]]++;
    if (isOnOpenEdge(triangles, fan, counts)) stitchable[group] = 1;
  }
  const loose: number[] = [];
  for (let corner = 0; corner < labels.length; corner++) {
    const vertex = labels[corner];
    if (vertex >= 0 && groupsAt[nodeOf[vertex]] > 1 && !stitchable[groups.find(vertex)]) loose.push(corner);
  }
  return loose;
}

/**
 * Only vertices on open edges are stitched. Where a seam meets doubled faces or a fin, a vertex of it can be left
 * with none; each of its corners then gets a vertex of its own, which has.
 */
export function openLooseVertices(cut: CutMesh, seams: Uint8Array): CutMesh {
  const loose = seams.includes(1) ? looseCorners(cut, seams) : [];
  return withCopies(
    cut,
    loose.map((corner) => [corner]),
  );
}

/** Gives each group of corners a copy of its vertex. `alter` may change the copies' attributes, from the `first` on. */
export function withCopies(
  cut: CutMesh,
  groups: readonly number[][],
  alter?: (attribute: Attribute, first: number) => void,
): CutMesh {
  if (groups.length === 0) return cut;
  const { triangles, nodeOf } = cut;
  const picks = new Uint32Array(nodeOf.length + groups.length).map((_, vertex) => vertex);
  groups.forEach((corners, i) => {
    picks[nodeOf.length + i] = triangles[corners[0]];
    for (const corner of corners) triangles[corner] = nodeOf.length + i;
  });
  const attributes = mapAttributes(cut.attributes, (attribute) => pickVertices(attribute, picks));
  for (const attribute of listAttributes(attributes)) alter?.(attribute, nodeOf.length);
  return {
    ...cut,
    positions: gather(cut.positions, 3, picks, new Float64Array(3 * picks.length)),
    nodeOf: gather(nodeOf, 1, picks, new Int32Array(picks.length)),
    sourceVertices: gather(cut.sourceVertices, 1, picks, new Int32Array(picks.length)),
    attributes,
  };
}
