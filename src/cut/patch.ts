import { cornerOn } from '../mesh/point.js';
import { pairKey } from '../mesh/tables.js';
import { firstCopyOf, isCollapsed, next } from '../mesh/topology.js';
import { Arrangement } from './arrangement.js';
import { facesRoundEdge } from './sides.js';
import type { Site, Sites, Stroke } from './sites.js';
import { triangulate } from './triangulation.js';

/** The faces that a cut touches, divided so that it runs along their edges. Corners and sides count as in a mesh. */
export interface Patch {
  /** Corner -> site. The triangles of one face follow each other. */
  corners: Site[];
  /** Triangle -> the face that it is part of. */
  faces: number[];
  /** The edges to open, by `strokeKey`. */
  cuts: Map<number, Stroke>;
  /** The collapsed faces that the cut touches. They have no triangles here. */
  collapsed: number[];
  /** By face: how its strokes were divided into `cuts`. */
  arrangements: Map<number, Arrangement>;
}

export function strokeKey(from: Site, to: Site): number {
  return pairKey(from.id, to.id);
}

/** Divides a face, and in the same way every copy of it: one left whole would hold the cut shut. */
function divide(patch: Patch, sites: Sites, face: number, strokes: readonly Stroke[]): number[] {
  const { corners } = sites.topology;
  const arrangement = new Arrangement(sites, face, strokes);
  patch.arrangements.set(face, arrangement);
  for (const [from, to] of arrangement.segments) patch.cuts.set(strokeKey(from.site, to.site), [from.site, to.site]);
  const parts = arrangement.marks.length > 3 ? triangulate(arrangement) : sites.around(face);
  const first = firstCopyOf(sites.topology, face);
  const isCopy = (other: number): boolean =>
    !isCollapsed(corners, other) && firstCopyOf(sites.topology, other) === first;
  const copies = facesRoundEdge(sites.topology, 3 * face)
    .filter(isCopy)
    .sort((a, b) => a - b);
  for (const copy of copies) {
    const woundAlike = corners[next(cornerOn(corners, copy, corners[3 * face]))] === corners[3 * face + 1];
    for (let i = 0; i < parts.length; i += 3) {
      patch.corners.push(parts[i], parts[woundAlike ? i + 1 : i + 2], parts[woundAlike ? i + 2 : i + 1]);
      patch.faces.push(copy);
    }
  }
  return copies;
}

/** The faces round every divided edge, and round every node on a cut. */
function touchedFaces(patch: Patch, sites: Sites): Set<number> {
  const faces = new Set<number>();
  for (const { side } of sites.edges.values()) for (const face of facesRoundEdge(sites.topology, side)) faces.add(face);
  for (const site of new Set([...patch.cuts.values()].flat())) {
    if (site.nodes.length === 1) for (const face of sites.faces(site)) faces.add(face);
  }
  return faces;
}

export function buildPatch(sites: Sites, strokes: Map<number, Stroke[]>, report: (fraction: number) => void): Patch {
  const patch: Patch = { corners: [], faces: [], cuts: new Map(), collapsed: [], arrangements: new Map() };
  const done = new Set<number>();
  for (const [face, own] of strokes) {
    report(Math.min(1, done.size / strokes.size));
    for (const copy of divide(patch, sites, face, own)) done.add(copy);
  }
  for (const face of touchedFaces(patch, sites)) {
    if (isCollapsed(sites.topology.corners, face)) patch.collapsed.push(face);
    else if (!done.has(face)) for (const copy of divide(patch, sites, face, [])) done.add(copy);
  }
  return patch;
}
