/**
 * How the triangles of a mesh hang together, in flat arrays.
 *
 * A *node* is a used vertex after repair: vertices that are stitched, or joined by an edge of no length, share one.
 * Faces keep the mesh's numbers, unless some are masked or divided: see parts.ts.
 * Corner `3 * face + k` also names the *side* that runs from it to the next corner:
 *
 *            previous(c)
 *             /      \
 *            c ------ next(c)
 *              side c
 *
 * An *edge* is a pair of distinct nodes; any number of sides may lie on it, in either direction.
 */
import type { Parts } from './parts.js';
import type { Bounds } from './vector.js';

/** Weighted edge lists: node `n` owns the slots from `start[n]` up to `start[n + 1]`. */
export interface EdgeLists {
  readonly start: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array;
}

export interface Topology {
  readonly nodeCount: number;
  /** Vertex -> node, or -1 for a vertex that no face uses. */
  readonly nodeOf: Int32Array;
  /** x, y, z of each node. All geometry is measured on these. */
  readonly xyz: Float64Array;
  /** Corner -> vertex: the mesh's `triangles`, or those of its parts. */
  readonly triangles: Uint32Array;
  /** Set where the faces here are not the mesh's own. */
  readonly parts?: Parts;
  /** Node -> its number in the mesh's `cutSides`. */
  readonly cutSideOf?: Uint32Array;
  /** Corner -> node. A face whose corners share a node is *collapsed*: an edge or a point. */
  readonly corners: Int32Array;
  /** Side -> the next side on the same edge, in a cycle: itself on a rim, its twin on an ordinary edge. */
  readonly ring: Int32Array;
  /** Node `n` owns the corners `fan[fanStart[n]]` up to `fan[fanStart[n + 1]]`, in no geometric order. */
  readonly fanStart: Int32Array;
  readonly fan: Int32Array;
  /** Every edge once from each end, weighted by length. */
  readonly edges: EdgeLists;
  /** Slot of `edges` -> one side on that edge. */
  readonly edgeSide: Int32Array;
  /** Node -> connected piece, from zero. */
  readonly pieceOf: Int32Array;
  readonly pieceCount: number;
  /** The box round all but stray faces, and its diagonal: what tolerances are relative to. */
  readonly bulk: Bounds;
  readonly diagonal: number;
  /** The distance within which it was stitched, and what that is by default. */
  readonly weld: number;
  readonly usualWeld: number;
}

/** It has no branch, nor has `previous`: a search meets the three corners in no order that can be predicted. */
export function next(corner: number): number {
  return corner + 1 - 3 * ((corner % 3) >> 1);
}

export function previous(corner: number): number {
  return corner - 1 + 3 * ((2 - (corner % 3)) >> 1);
}

export function faceOf(corner: number): number {
  return (corner / 3) | 0;
}

/** Makes `build` run once for each topology, on first use. */
export function perTopology<T>(build: (topology: Topology) => T): (topology: Topology) => T {
  const built = new WeakMap<Topology, T>();
  return (topology) => {
    let value = built.get(topology);
    if (value === undefined) {
      value = build(topology);
      built.set(topology, value);
    }
    return value;
  };
}

export function isCollapsed(corners: Int32Array, face: number): boolean {
  const a = corners[3 * face];
  const b = corners[3 * face + 1];
  const c = corners[3 * face + 2];
  return a === b || b === c || c === a;
}

/** The first face on the same three nodes as one that is not collapsed: itself, unless it is a double. */
export function firstCopyOf({ corners, ring }: Pick<Topology, 'corners' | 'ring'>, face: number): number {
  let first = face;
  for (let side = ring[3 * face]; side !== 3 * face; side = ring[side]) {
    if (corners[previous(side)] === corners[3 * face + 2]) first = Math.min(first, faceOf(side));
  }
  return first;
}

/** Visits, by one of its sides, each edge that has other than two faces, collapsed ones aside. */
export function forEachOddEdge(
  { corners, ring }: Pick<Topology, 'corners' | 'ring'>,
  visit: (side: number, faces: number) => void,
): void {
  const seen = new Uint8Array(corners.length);
  for (let face = 0; 3 * face < corners.length; face++) {
    const collapsed = isCollapsed(corners, face);
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      const paired = !collapsed && ring[side] !== side && ring[ring[side]] === side;
      if (paired || seen[side] || corners[side] === corners[next(side)]) continue;
      let faces = 0;
      for (let other = side; !seen[other]; other = ring[other]) {
        seen[other] = 1;
        if (!isCollapsed(corners, faceOf(other))) faces++;
      }
      if (faces !== 2) visit(side, faces);
    }
  }
}
