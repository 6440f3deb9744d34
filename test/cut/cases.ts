/** Seeded meshes and curves that are hard to cut. */
import { shortestPath } from '../../src/search/shortest-path.js';
import { grid, meshOf, random, randomLocation, sphere, torus } from '../support/meshes.js';

export const pick = (list, draw) => list[Math.floor(draw() * list.length)];

/** The boundary of a staircase of unit cubes, as soup: shortest paths run exactly through its vertices. */
function voxels() {
  const isFull = ([x, y, z]) => Math.min(x, y, z) >= 0 && x + y + z < 3;
  const positions = [];
  for (let cell = 0; cell < 27; cell++) {
    const at = [cell % 3, Math.floor(cell / 3) % 3, Math.floor(cell / 9)];
    for (let wall = 0; wall < 6 && isFull(at); wall++) {
      const [axis, far] = [wall % 3, Math.floor(wall / 3)];
      if (isFull(at.with(axis, at[axis] + 2 * far - 1))) continue;
      for (const corner of far ? [0, 1, 3, 0, 3, 2] : [0, 3, 1, 0, 2, 3]) {
        const offset = [far, corner & 1, corner >> 1];
        positions.push(...at.map((value, k) => value + offset[(k + 3 - axis) % 3]));
      }
    }
  }
  return meshOf(positions, Array(positions.length / 3).keys());
}

export const SHAPES = {
  sheet: () => grid(6, 6),
  square: () => grid(1, 1),
  needles: () => grid(12, 2, (u, v) => [1e-4 * u, v, 0]),
  holed: () => grid(7, 7, (u, v) => [u, v, 0.2 * Math.sin(7 * u) * v], { keep: (i, j) => i % 3 !== 1 || j % 4 !== 1 }),
  octahedron: () => sphere(0),
  lumpy: () => sphere(2, ([x, y, z]) => 1 + 0.3 * Math.sin(5 * x + 3 * y) * z),
  torus: () => torus(10, 6),
  voxels,
};

/** A location, often a hair away from an edge, a vertex or an earlier one. */
function anchor(mesh, draw, earlier) {
  const choice = draw();
  const { face, barycentric } = earlier.length > 0 && choice < 0.3 ? pick(earlier, draw) : randomLocation(mesh, draw);
  if (choice < 0.1 || choice > 0.5) return { face, barycentric };
  const hair = 10 ** (-16 * draw());
  const weights = barycentric.map((weight) => weight + (draw() < 0.7 ? hair * draw() : 0));
  return { face, barycentric: weights.map((weight) => weight / (weights[0] + weights[1] + weights[2])) };
}

/** The path through some locations, leg by leg. */
export function through(surface, anchors, { closed = false, method = 'exact' } = {}) {
  const stops = closed ? [...anchors, anchors[0]] : anchors;
  const legs = stops.slice(1).map((to, i) => shortestPath(surface, stops[i], to, { method }));
  const points = legs.flatMap((leg, i) => (i < legs.length - 1 ? leg.points.slice(0, -1) : leg.points));
  return { method, closed, points, length: legs.reduce((length, leg) => length + leg.length, 0) };
}

/** One to three curves on one piece of a surface, which cross, touch and retrace each other. */
export function randomCurves(surface, seed) {
  const draw = random(seed);
  const { pieceOf, corners } = surface.topology;
  const anchors = [];
  return Array.from({ length: pick([1, 1, 2, 3], draw) }, () => {
    const first = anchors.length;
    for (const end = first + pick([2, 2, 3, 4, 5], draw); anchors.length < end; ) {
      const next = anchor(surface.mesh, draw, anchors);
      if (pieceOf[corners[3 * next.face]] === pieceOf[corners[3 * (anchors[0] ?? next).face]]) anchors.push(next);
    }
    const method = pick(['exact', 'smoothed', 'dijkstra'], draw);
    return through(surface, anchors.slice(first), { closed: draw() < 0.5, method });
  });
}
