import { expect } from 'vitest';

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

export const distance = (a, b) => Math.hypot(...minus(a, b));

export function faceCorners(mesh, face) {
  return [0, 1, 2].map((k) => {
    const vertex = mesh.triangles[3 * face + k];
    return [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)];
  });
}

function segmentDistance(point, a, b) {
  const along = minus(b, a);
  const t = Math.max(0, Math.min(1, dot(minus(point, a), along) / dot(along, along) || 0));
  return Math.hypot(...minus(point, a).map((value, k) => value - t * along[k]));
}

/** The distance from a position to a face, worked out without the library. */
export function faceDistance(mesh, face, point) {
  const [a, b, c] = faceCorners(mesh, face);
  const sides = [
    [a, b],
    [b, c],
    [c, a],
  ];
  const normal = cross(minus(b, a), minus(c, a));
  const above = sides.every(([from, to]) => dot(cross(minus(to, from), minus(point, from)), normal) > 0);
  const height = above ? Math.abs(dot(minus(point, a), normal)) / Math.hypot(...normal) : Infinity;
  // A sliver's normal is mostly rounding, so its sides are measured too.
  return Math.min(height, ...sides.map(([from, to]) => segmentDistance(point, from, to)));
}

function pointFault(mesh, point, following, slack) {
  const corners = faceCorners(mesh, point.face);
  const weights = point.barycentric;
  if (!weights.every((weight) => weight >= 0) || Math.abs(weights[0] + weights[1] + weights[2] - 1) > 1e-12) {
    return 'has bad weights';
  }
  const weighted = [0, 1, 2].map((k) => corners.reduce((sum, corner, i) => sum + corner[k] * weights[i], 0));
  if (!(distance(weighted, point.position) <= slack)) return 'is not where its weights say';
  if (!following) return undefined;
  if (distance(point.position, following.position) === 0) return 'repeats its neighbour';
  if (!(faceDistance(mesh, point.face, following.position) <= slack)) return 'does not share its face with the next';
  return undefined;
}

/** Checks all that a path promises. `slack` is relative to the size of the mesh. */
export function expectValidPath(surface, path, slack = 1e-9) {
  const { min, max } = surface.report.bounds;
  const { points } = path;
  const faults = [];
  let length = 0;
  points.forEach((point, i) => {
    const following = path.method === 'euclidean' ? undefined : points[i + 1];
    const fault = pointFault(surface.mesh, point, following, slack * distance(min, max));
    if (fault) faults.push(`point ${i} of ${points.length} ${fault}`);
    if (i > 0) length += distance(points[i - 1].position, point.position);
  });
  expect(faults).toEqual([]);
  expect(points.length).toBeGreaterThan(0);
  expect(Math.abs(path.length - length)).toBeLessThanOrEqual(1e-12 * length);
  if (path.closed) expect(points.at(-1).position).toEqual(points[0].position);
}
