import type { Vec2 } from '../search/outline.js';

function turnsLeft([ax, ay]: Vec2, [bx, by]: Vec2, [cx, cy]: Vec2): boolean {
  return (bx - ax) * (cy - ay) > (by - ay) * (cx - ax);
}

/** The length of the side of the hull that lies to the right, on the way through points that are in order. */
function chainLength(points: readonly Vec2[]): number {
  const chain: Vec2[] = [];
  for (const point of points) {
    while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point)) chain.pop();
    chain.push(point);
  }
  return chain.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - chain[i][0], y - chain[i][1]), 0);
}

/** The way round the convex hull of points in a plane, by monotone chains (Andrew 1979). */
export function hullPerimeter(points: readonly Vec2[]): number {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return chainLength(sorted) + chainLength(sorted.toReversed());
}
