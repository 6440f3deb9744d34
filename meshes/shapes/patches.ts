// A solid with sharp edges, sewn from flat and ruled patches whose rims share their points.
import earcut from 'earcut';
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { distance } from '../../src/mesh/vector.js';
import { Draft, type Face } from './draft.js';
import { remesh } from './remesh.js';
import { between, cross, dot, minus, plus, unit } from './vector.js';

const EDGE = 2.3;

export type Triangle = Vec3[];

function stepsFor(length: number): number {
  return Math.max(1, Math.round(length / EDGE));
}

/** Straight lines through the corners, with a point about every `EDGE`. The last corner is left out. */
export function lines(...corners: Vec3[]): Vec3[] {
  return corners.slice(1).flatMap((to, k) => {
    const steps = stepsFor(distance(corners[k], to));
    return Array.from({ length: steps }, (_, step) => between(corners[k], to, step / steps));
  });
}

export function polygon(...corners: Vec3[]): Vec3[] {
  return lines(...corners, corners[0]);
}

/** Points of an arc, between angles in degrees, put in place by `place(u, v)`. Both ends are included. */
export function arc(
  place: (u: number, v: number) => Vec3,
  radius: number,
  from: number,
  to: number,
  steps?: number,
): Vec3[] {
  const count = steps ?? stepsFor((radius * Math.abs(to - from) * Math.PI) / 180);
  return Array.from({ length: count + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / count) * Math.PI) / 180;
    return place(radius * Math.cos(angle), radius * Math.sin(angle));
  });
}

export function shifted(points: Vec3[], by: Vec3): Vec3[] {
  return points.map((point) => plus(point, by));
}

/** The ruled surface between two rows of as many points. */
export function strip(from: Vec3[], to: Vec3[]): Triangle[] {
  const rows = stepsFor(distance(from[0], to[0]));
  const at = (column: number, row: number): Vec3 => between(from[column], to[column], row / rows);
  return Array.from({ length: (from.length - 1) * rows }, (_, cell) => {
    const [i, j] = [Math.floor(cell / rows), cell % rows];
    return [
      [at(i, j), at(i + 1, j), at(i + 1, j + 1)],
      [at(i, j), at(i + 1, j + 1), at(i, j + 1)],
    ];
  }).flat();
}

/** Strips from each closed loop to the next. */
export function tube(...loops: Vec3[][]): Triangle[] {
  return loops.slice(1).flatMap((loop, k) => strip([...loops[k], loops[k][0]], [...loop, loop[0]]));
}

/** A flat face with holes. */
export function flat(outline: Vec3[], ...holes: Vec3[][]): Triangle[] {
  const points = [outline, ...holes].flat();
  const normal = unit(
    outline.reduce((sum, point, k) => plus(sum, cross(point, outline[(k + 1) % outline.length])), [0, 0, 0]),
  );
  const u = unit(minus(outline[1], outline[0]));
  const v = cross(normal, u);
  // Earcut drops points that lie in line with their neighbours, so it is given a slightly bent copy.
  const bent = points.flatMap((point) => [
    dot(point, u) + 1e-2 * Math.sin(dot(point, v)),
    dot(point, v) + 1e-2 * Math.sin(dot(point, u)),
  ]);
  const corners = earcut(
    bent,
    holes.map((hole) => points.indexOf(hole[0])),
  );
  const draft = new Draft();
  for (const point of points) draft.addPoint(point);
  for (let k = 0; k < corners.length; k += 3) draft.addFace(corners.slice(k, k + 3) as Face);
  remesh(draft, { project: (point) => point, normalAt: () => normal, shortest: EDGE, longest: EDGE, sag: 1 });
  return draft.faces().map((face) => face.map((vertex) => draft.points[vertex]));
}

/** Joins patches where their points coincide, and winds them all as the first is wound. */
export function sew(patches: Triangle[][]): Mesh {
  const draft = new Draft();
  const numbers = new Map<string, number>();
  const numberOf = (point: Vec3): number => {
    const key = point.map((value) => Math.round(value * 1e3 + 0.123)).join();
    if (!numbers.has(key)) numbers.set(key, draft.addPoint(point));
    return numbers.get(key) as number;
  };
  const waiting = patches.map((patch) => patch.map((triangle) => triangle.map(numberOf) as Face));
  const touches = (faces: Face[]): boolean =>
    faces.some((face) => face.some((a, k) => draft.faceOn(a, face[(k + 1) % 3])));
  const turned = (faces: Face[]): Face[] => faces.map(([a, b, c]) => [a, c, b]);
  for (
    let next = 0;
    waiting.length > 0;
    next = waiting.findIndex((faces) => touches(faces) || touches(turned(faces)))
  ) {
    const [faces] = waiting.splice(next, 1);
    for (const face of touches(faces) ? turned(faces) : faces) draft.addFace(face);
  }
  return draft.toMesh();
}
