/** T-junctions: vertices that lie on another face's open edge, between its ends. */
import type { Links } from './links.js';
import type { OpenEdges } from './open-edges.js';
import type { Junction } from './parts.js';
import type { SidePlace } from './sides.js';
import { firstAtLeast, pairKey } from './tables.js';
import { faceOf, isCollapsed, next, previous } from './topology.js';

/** A share of a side: any less would make a part too thin for weights to tell. */
const AT_END = 1e-12;

interface Candidate extends SidePlace, Junction {
  node: number;
}

/** The open sides, as they are divided junction by junction, and which of their stretches that leaves open. */
class Seams {
  readonly junctions = new Map<number, Candidate[]>();
  private readonly facesOnEdge = new Map<number, number>();
  private readonly openAtNode: Int32Array;

  constructor(
    private readonly corners: Int32Array,
    nodeCount: number,
    sides: readonly number[],
  ) {
    this.openAtNode = new Int32Array(nodeCount);
    for (const side of sides) this.count(corners[side], corners[next(side)], 1);
  }

  /** How many of the two are still open: the candidate's node, and the stretch that it lies on. */
  openness(candidate: Candidate): number {
    const { from, to } = this.stretchAt(candidate);
    return +(this.openAtNode[candidate.node] > 0) + +(this.facesOnEdge.get(pairKey(from, to)) === 1);
  }

  join(candidate: Candidate): void {
    const { stops, at, from, to } = this.stretchAt(candidate);
    stops.splice(at, 0, candidate);
    this.junctions.set(candidate.side, stops);
    if (isCollapsed(this.corners, faceOf(candidate.side))) return;
    this.count(from, to, -1);
    this.count(from, candidate.node, 1);
    this.count(candidate.node, to, 1);
  }

  private stretchAt({ side, share }: Candidate): { stops: Candidate[]; at: number; from: number; to: number } {
    const stops = this.junctions.get(side) ?? [];
    const at = firstAtLeast(stops, share, (stop) => stop.share);
    return {
      stops,
      at,
      from: stops[at - 1]?.node ?? this.corners[side],
      to: stops[at]?.node ?? this.corners[next(side)],
    };
  }

  private count(a: number, b: number, change: number): void {
    const before = this.facesOnEdge.get(pairKey(a, b)) ?? 0;
    this.facesOnEdge.set(pairKey(a, b), before + change);
    for (const node of [a, b]) this.openAtNode[node] += +(before + change === 1) - +(before === 1);
  }
}

function findCandidates({ corners, xyz }: Links, triangles: Uint32Array, open: OpenEdges, reach: number): Candidate[] {
  const candidates: Candidate[] = [];
  const seen = new Uint8Array(xyz.length / 3);
  for (const side of open.sides) {
    for (const corner of [side, next(side)]) {
      const node = corners[corner];
      if (seen[node]) continue;
      seen[node] = 1;
      open.forEachNear(node, reach, (place) => {
        if (place.share > AT_END && place.share < 1 - AT_END)
          candidates.push({ ...place, node, vertex: triangles[corner] });
      });
    }
  }
  return candidates.sort((a, b) => a.gap - b.gap);
}

/**
 * Side -> the vertices that lie within `reach` of it, in order. The nearest are joined first, and a seam that is
 * closed takes no more: near the tip of a needle, a vertex is within reach of its other side too.
 */
export function findJunctions(
  links: Links,
  triangles: Uint32Array,
  open: OpenEdges,
  reach: number,
): Map<number, Junction[]> {
  const { corners, xyz } = links;
  const candidates = findCandidates(links, triangles, open, reach);
  if (candidates.length === 0) return new Map();
  const seams = new Seams(corners, xyz.length / 3, open.sides);
  const isOwn = ({ node, side }: Candidate): boolean => node === corners[previous(side)];
  const left: Candidate[] = [];
  for (const candidate of candidates) {
    if (!isOwn(candidate) && seams.openness(candidate) === 2) seams.join(candidate);
    else left.push(candidate);
  }
  // What is still open is a third sheet on a seam, or a face with no width there, which has its own corner on its side.
  const isDue = (candidate: Candidate): boolean => {
    if (isCollapsed(corners, faceOf(candidate.side))) return true;
    if (isOwn(candidate)) return seams.junctions.has(candidate.side) && seams.openness(candidate) === 2;
    return seams.openness(candidate) > 0;
  };
  for (const candidate of left.filter(isDue)) seams.join(candidate);
  return withCollapsedFaces(links, seams.junctions);
}

/** A collapsed face on a divided edge is divided too. Left whole, it would be a wire that holds cuts together. */
function withCollapsedFaces({ corners, ring }: Links, junctions: Map<number, Junction[]>): Map<number, Junction[]> {
  for (const [side, stops] of [...junctions]) {
    const reversed = stops.map(({ vertex, share }) => ({ vertex, share: 1 - share })).reverse();
    for (let other = ring[side]; other !== side; other = ring[other])
      junctions.set(other, corners[other] === corners[side] ? stops : reversed);
  }
  return junctions;
}
