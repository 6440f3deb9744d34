/**
 * Fewer triangles, by collapsing the edges that matter least, in rounds. A collapse is made only if it leaves the
 * topology as it was (Dey and others, "Topology preserving edge contraction", 1999) and turns no face over. Ours, since
 * meshoptimizer's pinches thin walls into non-manifold edges.
 */
import { sortByLabel } from '../mesh/tables.js';
import { next, previous } from '../mesh/topology.js';
import { cross, dot, minus, nodePosition } from '../mesh/vector.js';
import type { Shell } from './march.js';
import { withoutUnused } from './pieces.js';
import type { Report } from './progress.js';
import { Quadrics } from './quadrics.js';

/** The cosine of the most that a collapse may turn a face. */
const MOST_TURN = 0.25;
/** The most and least of the edges that a round considers, cheapest first. */
const WIDEST_ROUND = 1 / 3;
const NARROWEST_ROUND = 1 / 50;
/** Errors are ranked by the first bits of their 32-bit floats: the exponent and four more. */
const RANK_SHIFT = 19;
const RANKS = 2 ** (31 - RANK_SHIFT);
/** What the corners of a face that has collapsed hold. */
const GONE = -1;

/** Not 0 for a vertex on a rim: round any other, each neighbour comes once before and once after. */
function rimsOf({ positions, triangles }: Shell): Int32Array {
  const unpaired = new Int32Array(positions.length / 3);
  for (let corner = 0; corner < triangles.length; corner++)
    unpaired[triangles[corner]] ^= triangles[next(corner)] ^ triangles[previous(corner)];
  return unpaired;
}

class Reducer {
  corners: Int32Array;
  faceCount: number;
  /** The most that a vertex lies from the faces that it stands for, as a root mean square. */
  drift = 0;
  private readonly positions: Float64Array;
  private readonly quadrics: Quadrics;
  private readonly onRim: Int32Array;
  /** The corners at a vertex as the round began. They stay right until it has `moved`. */
  private cornersAt: (vertex: number) => Uint32Array = () => new Uint32Array();
  private readonly moved: Uint8Array;
  /** Vertex -> the number of the last test that found it a neighbour. */
  private readonly seen: Uint32Array;
  private tests = 0;

  constructor(shell: Shell) {
    const { buffer, byteOffset, length } = shell.triangles;
    this.corners = new Int32Array(buffer, byteOffset, length);
    this.faceCount = length / 3;
    this.positions = shell.positions;
    this.quadrics = new Quadrics(shell);
    this.onRim = rimsOf(shell);
    this.moved = new Uint8Array(this.onRim.length);
    this.seen = new Uint32Array(this.onRim.length);
  }

  /** Collapses cheap edges that share no vertex, and says whether there were any. */
  round(target: number): boolean {
    const { corners, moved, faceCount } = this;
    const edges = 1.5 * faceCount;
    const sidesOfRank = this.rankEdges();
    this.cornersAt = sortByLabel(corners, moved.length);
    moved.fill(0);
    // Edges that cannot collapse are not counted, or they would in the end fill every round.
    let allowed = Math.min(WIDEST_ROUND * edges, Math.max(faceCount - target, NARROWEST_ROUND * edges));
    for (let rank = 0; rank < RANKS && allowed > 0; rank++) {
      for (const side of sidesOfRank(rank)) {
        if (this.faceCount <= target) break;
        const [a, b] = [corners[side], corners[next(side)]];
        if (a === GONE || moved[a] || moved[b] || (this.onRim[b] ? this.collapse(b, a) : this.collapse(a, b)))
          allowed--;
      }
    }
    let length = 0;
    for (let corner = 0; corner < corners.length; corner++)
      if (corners[corner] !== GONE) corners[length++] = corners[corner];
    this.corners = corners.subarray(0, length);
    return this.faceCount < faceCount;
  }

  /** One side of each edge that may collapse, by the rank of its error. Rims are left as they are. */
  private rankEdges(): (rank: number) => Uint32Array {
    const { corners, onRim } = this;
    const ranks = new Int32Array(corners.length).fill(-1);
    const errors = new Float32Array(ranks.buffer);
    for (let side = 0; side < corners.length; side++) {
      const a = corners[side];
      const b = corners[next(side)];
      if (a > b || (onRim[a] && onRim[b])) continue;
      errors[side] = Math.abs(onRim[b] ? this.place(b, a) : this.place(a, b));
      ranks[side] >>= RANK_SHIFT;
    }
    return sortByLabel(ranks, RANKS);
  }

  private place(kept: number, gone: number): number {
    return this.quadrics.place(kept, gone, this.onRim[kept] ? nodePosition(this.positions, kept) : undefined);
  }

  /** Whether the ends of an edge have just two neighbours in common, and are not of a tetrahedron. */
  private keepsTopology(aroundKept: Uint32Array, aroundGone: Uint32Array): boolean {
    const { corners, seen } = this;
    const test = ++this.tests;
    let faces = 0;
    let shared = 0;
    for (const corner of aroundKept) {
      if (corners[corner] === GONE) continue;
      seen[corners[next(corner)]] = seen[corners[previous(corner)]] = test;
      faces++;
    }
    for (const corner of aroundGone) {
      if (corners[corner] === GONE) continue;
      if (seen[corners[next(corner)]] === test) shared++;
      faces++;
    }
    return shared === 2 && faces > 6;
  }

  /** Whether moving a vertex to the chosen point would turn over one of its faces that `other` is not in. */
  private turnsOver(around: Uint32Array, other: number): boolean {
    const { corners, positions } = this;
    const point = nodePosition(this.quadrics.point, 0);
    for (const corner of around) {
      const b = corners[next(corner)];
      const c = corners[previous(corner)];
      if (b === GONE || b === other || c === other) continue;
      const start = nodePosition(positions, b);
      const base = minus(nodePosition(positions, c), start);
      const before = cross(base, minus(nodePosition(positions, corners[corner]), start));
      const after = cross(base, minus(point, start));
      const lengths = Math.sqrt(dot(before, before) * dot(after, after));
      if (!(dot(before, after) >= MOST_TURN * lengths && dot(after, after) > 0)) return true;
    }
    return false;
  }

  private collapse(kept: number, gone: number): boolean {
    const { corners, quadrics } = this;
    const aroundKept = this.cornersAt(kept);
    const aroundGone = this.cornersAt(gone);
    if (!this.keepsTopology(aroundKept, aroundGone)) return false;
    const error = this.place(kept, gone);
    if (this.turnsOver(aroundKept, gone) || this.turnsOver(aroundGone, kept)) return false;
    for (const corner of aroundGone) {
      if (corners[corner] === GONE) continue;
      if (corners[next(corner)] !== kept && corners[previous(corner)] !== kept) corners[corner] = kept;
      else corners[corner] = corners[next(corner)] = corners[previous(corner)] = GONE;
    }
    for (let k = 0; k < 3; k++) this.positions[3 * kept + k] = quadrics.point[k];
    quadrics.merge(kept, gone);
    this.drift = Math.max(this.drift, Math.sqrt(Math.abs(error) / quadrics.weight(kept)));
    this.moved[kept] = this.moved[gone] = 1;
    this.faceCount -= 2;
    return true;
  }
}

/** At most `target` triangles, or as few as its pieces, handles and rims allow, and how far it moved. Overwrites `shell`. */
export function reduceShell(shell: Shell, target: number, report: Report): { reduced: Shell; drift: number } {
  const reducer = new Reducer(shell);
  const start = reducer.faceCount;
  while (reducer.faceCount > target && reducer.round(target))
    report(Math.min(1, (start - reducer.faceCount) / (start - target)));
  const reduced = withoutUnused({ positions: shell.positions, triangles: new Uint32Array(reducer.corners) });
  return { reduced, drift: reducer.drift };
}
