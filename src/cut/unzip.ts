import { append, Groups } from '../mesh/tables.js';
import { next } from '../mesh/topology.js';
import { distance } from '../mesh/vector.js';
import { type Patch, strokeKey } from './patch.js';
import type { Site, Sites } from './sites.js';

/** A patch whose cuts are open. The corners round a site of a cut fall into sectors, and each sector is a new node. */
export interface OpenPatch extends Patch {
  /** Corner -> node: the id of its site or, on a cut, a number from `firstCutNode` up. */
  nodes: Int32Array;
  firstCutNode: number;
  nodeCount: number;
}

/** The sides of the patch's triangles, by the `strokeKey` of their edge. */
export function sidesByEdge({ corners }: Patch): Map<number, number[]> {
  const edges = new Map<number, number[]>();
  for (let side = 0; side < corners.length; side++) append(edges, strokeKey(corners[side], corners[next(side)]), side);
  return edges;
}

function cornerOf({ corners }: Patch, side: number, site: Site): number {
  return corners[side] === site ? side : next(side);
}

/** Groups the corners that reach each other round their site without crossing a cut. */
function findSectors(patch: Patch, edges: Map<number, number[]>): Groups {
  const sectors = new Groups(patch.corners.length);
  for (const [key, sides] of edges) {
    if (patch.cuts.has(key)) continue;
    for (const corner of [sides[0], next(sides[0])]) {
      for (const side of sides) sectors.join(corner, cornerOf(patch, side, patch.corners[corner]));
    }
  }
  return sectors;
}

/**
 * The cut edges that could stay shut. An edge is a pair of nodes, so it opens only if one of its ends parts:
 * not the tip of a slit, and not an end so near a neighbour that saving may merge the two.
 */
function shutEdges(patch: Patch, edges: Map<number, number[]>, sectors: Groups, sites: Sites, near: number): number[] {
  const lengthOf = (from: Site, to: Site): number => distance(sites.position(from), sites.position(to));
  const crowded = new Set([...patch.cuts.values()].filter((ends) => lengthOf(...ends) <= near).flat());
  const shut: number[] = [];
  for (const [key, ends] of patch.cuts) {
    const sides = edges.get(key) as number[];
    const parts = (end: Site): boolean =>
      !crowded.has(end) && new Set(sides.map((side) => sectors.find(cornerOf(patch, side, end)))).size === sides.length;
    if (sides.length > 1 && !ends.some(parts) && lengthOf(...ends) > sites.tolerance) shut.push(key);
  }
  return shut;
}

/** The patch with a site in the middle of each of these cut edges. */
function halve(patch: Patch, keys: readonly number[], sites: Sites): Patch {
  const halved: Patch = { ...patch, corners: [], faces: [], cuts: new Map(patch.cuts) };
  const middles = new Map<number, Site>();
  for (const key of keys) {
    const [from, to] = patch.cuts.get(key) as [Site, Site];
    const middle = sites.midway(from, to);
    middles.set(key, middle);
    halved.cuts.delete(key);
    for (const end of [from, to]) halved.cuts.set(strokeKey(end, middle), [end, middle]);
  }
  const add = (face: number, corners: Site[]): void => {
    for (let k = 0; k < 3; k++) {
      const [a, b, c] = [corners[k], corners[(k + 1) % 3], corners[(k + 2) % 3]];
      const middle = middles.get(strokeKey(a, b));
      if (!middle) continue;
      add(face, [a, middle, c]);
      add(face, [middle, b, c]);
      return;
    }
    halved.corners.push(...corners);
    halved.faces.push(face);
  };
  for (const [i, face] of patch.faces.entries()) add(face, patch.corners.slice(3 * i, 3 * i + 3));
  return halved;
}

function numberNodes(patch: Patch, sectors: Groups, firstCutNode: number): OpenPatch {
  const onCut = new Set([...patch.cuts.values()].flat());
  const nodes = new Int32Array(patch.corners.length);
  let nodeCount = firstCutNode;
  patch.corners.forEach((site, corner) => {
    const first = sectors.find(corner);
    if (!onCut.has(site)) nodes[corner] = site.id;
    else nodes[corner] = first === corner ? nodeCount++ : nodes[first];
  });
  return { ...patch, nodes, firstCutNode, nodeCount };
}

/** Opens the cuts of a patch that will not become a mesh, so that an edge may stay shut. */
export function partSectors(patch: Patch, edges: Map<number, number[]>, sites: Sites): OpenPatch {
  return numberNodes(patch, findSectors(patch, edges), sites.count);
}

/** Opens the cuts of a patch. Vertices within `near` of each other may merge when the mesh is saved. */
export function unzip(patch: Patch, sites: Sites, near: number): OpenPatch {
  const edges = sidesByEdge(patch);
  const sectors = findSectors(patch, edges);
  const shut = shutEdges(patch, edges, sectors, sites, near);
  if (shut.length === 0) return numberNodes(patch, sectors, sites.count);
  const halved = halve(patch, shut, sites);
  return partSectors(halved, sidesByEdge(halved), sites);
}
