/**
 * The triangles of a cube for each way that its corners can be inside, worked out from two rules (after Lorensen and
 * Cline, "Marching cubes", 1987):
 *
 *   - On a face, the surface cuts off each run of inside corners. Both cubes on a face see the same, so it is closed.
 *   - No other edge of a triangle lies in a face, where the next cube might have it too. So it is manifold.
 *
 * Corner `x + 2y + 4z` is at x, y, z. Edge `3 * corner + axis` runs from that corner along that axis.
 */
import type { Vec3 } from '../mesh/types.js';
import { cross, distance, minus, norm } from '../mesh/vector.js';

/** The most corners that the triangles of a case have, rounded up. */
export const CASE_WIDTH = 16;

export interface Cases {
  /** Case -> three times its triangles. Bit `corner` of a case is set if that corner is inside. */
  lengths: Uint8Array;
  /** From `CASE_WIDTH * case`: the edges that its triangles join, anticlockwise from outside on right-handed axes. */
  edges: Uint8Array;
}

/** The corners of each face, anticlockwise as seen from outside the cube. */
const FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

function edgeBetween(a: number, b: number): number {
  return 3 * Math.min(a, b) + Math.log2(a ^ b);
}

function middleOf(edge: number): Vec3 {
  return [0, 1, 2].map((axis) => (axis === edge % 3 ? 0.5 : (Math.floor(edge / 3) >> axis) & 1)) as Vec3;
}

function shareFace(a: Vec3, b: Vec3): boolean {
  return a.some((value, axis) => value !== 0.5 && value === b[axis]);
}

/** The rings of edges in which the surface meets the cube's faces. */
function loopsOf(inside: number): number[][] {
  const following = new Map<number, number>();
  for (const face of FACES) {
    const isIn = (k: number): boolean => ((inside >> face[k % 4]) & 1) === 1;
    const edgeAfter = (k: number): number => edgeBetween(face[k % 4], face[(k + 1) % 4]);
    for (let before = 0; before < 4; before++) {
      if (isIn(before) || !isIn(before + 1)) continue;
      let last = before + 1;
      while (isIn(last + 1)) last++;
      following.set(edgeAfter(before), edgeAfter(last));
    }
  }
  const loops: number[][] = [];
  for (const [first] of following) {
    const loop = [first];
    for (let edge = following.get(first) ?? first; edge !== first; edge = following.get(edge) ?? first) loop.push(edge);
    for (const edge of loop) following.delete(edge);
    loops.push(loop);
  }
  return loops;
}

/** The triangles of least area across a run of a loop and the line that joins its ends; among equals, the shortest. */
function span(run: number[]): { edges: number[]; cost: number } {
  if (run.length === 2) return { edges: [], cost: 0 };
  const last = run.length - 1;
  const points = run.map(middleOf);
  const isBarred = (from: number, to: number): boolean => to - from > 1 && shareFace(points[from], points[to]);
  let best = { edges: [] as number[], cost: Infinity };
  for (let apex = 1; apex < last; apex++) {
    if (isBarred(0, apex) || isBarred(apex, last)) continue;
    const [before, after] = [span(run.slice(0, apex + 1)), span(run.slice(apex))];
    const area = norm(...cross(minus(points[apex], points[0]), minus(points[last], points[0])));
    const cost = before.cost + after.cost + area + 1e-3 * distance(points[0], points[last]);
    if (cost < best.cost - 1e-9)
      best = { edges: [...before.edges, run[0], run[apex], run[last], ...after.edges], cost };
  }
  return best;
}

let cases: Cases | undefined;

export function cubeCases(): Cases {
  if (cases) return cases;
  cases = { lengths: new Uint8Array(256), edges: new Uint8Array(256 * CASE_WIDTH) };
  for (let inside = 0; inside < 256; inside++) {
    const edges = loopsOf(inside).flatMap((loop) => span(loop).edges);
    cases.lengths[inside] = edges.length;
    cases.edges.set(edges, CASE_WIDTH * inside);
  }
  return cases;
}
