/** What every cut promises, checked without the cutting code. */
import { expect } from 'vitest';
import { joinPieces } from '../../src/cut/join.js';
import { Surface } from '../../src/mesh/surface.js';
import { asFloat32 } from '../support/meshes.js';
import { distance, faceCorners } from '../support/paths.js';

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const faceCount = (mesh) => mesh.triangles.length / 3;
export const positionOf = (mesh, vertex) => [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)];
const diagonalOf = ({ report: { bounds } }) => distance(bounds.min, bounds.max);

/** The normal of a face, as long as its area. */
function areaVector(mesh, face) {
  const [a, b, c] = faceCorners(mesh, face);
  const [u, v] = [b, c].map((corner) => corner.map((value, k) => value - a[k]));
  return [(u[1] * v[2] - u[2] * v[1]) / 2, (u[2] * v[0] - u[0] * v[2]) / 2, (u[0] * v[1] - u[1] * v[0]) / 2];
}

/** The mesh as a surface joins it: one vertex for each node, and no collapsed faces. */
function repaired({ topology: { xyz, corners } }) {
  const isWhole = (at) =>
    corners[at] !== corners[at + 1] && corners[at + 1] !== corners[at + 2] && corners[at + 2] !== corners[at];
  return { positions: xyz, triangles: corners.filter((_, corner) => isWhole(corner - (corner % 3))) };
}

/** By vertex numbers alone: the open edges, the edges with too many faces, and the vertices where rims meet. */
function edgeCensus(mesh) {
  const { triangles } = mesh;
  const count = mesh.positions.length / 3;
  const keys = Float64Array.from(triangles, (a, corner) => {
    const b = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    return Math.min(a, b) * count + Math.max(a, b);
  }).sort();
  const census = { rim: [], rimLength: 0, edges: 0, crowded: 0, pinched: 0 };
  const rimsAt = new Uint32Array(count);
  for (let i = 0, end = 0; i < keys.length; i = end, census.edges++) {
    while (keys[end] === keys[i]) end++;
    if (end - i > 2) census.crowded++;
    if (end - i > 1) continue;
    const ends = [Math.floor(keys[i] / count), keys[i] % count];
    for (const vertex of ends) if (++rimsAt[vertex] === 3) census.pinched++;
    census.rim.push(ends.map((vertex) => positionOf(mesh, vertex)));
    census.rimLength += distance(...census.rim.at(-1));
  }
  return census;
}

const censuses = new WeakMap();

export function censusOf(surface) {
  if (!censuses.has(surface)) censuses.set(surface, edgeCensus(repaired(surface)));
  return censuses.get(surface);
}

/** How far a point is from the plane of a face, measured across its longest side so as to hold for slivers. */
function distanceToFace(mesh, face, point) {
  const corners = faceCorners(mesh, face);
  const lengths = corners.map((corner, k) => distance(corner, corners[(k + 1) % 3]));
  const [a, b, c] = [0, 1, 2].map((k) => corners[(lengths.indexOf(Math.max(...lengths)) + k) % 3]);
  const from = (to) => to.map((value, k) => value - a[k]);
  const without = (u, v) => u.map((value, k) => value - (dot(u, v) / dot(v, v) || 0) * v[k]);
  const height = without(without(from(c), from(b)), from(b));
  return Math.hypot(...without(without(from(point), from(b)), height));
}

/** Each face is tiled by its parts: they lie in it, turn as it does, and have its area. */
function tilingFaults(surface, pieces) {
  const source = { positions: surface.topology.xyz, triangles: surface.topology.corners };
  const slack = 1e-13 * (diagonalOf(surface) + Math.hypot(...surface.report.bounds.max));
  const parts = new Uint32Array(faceCount(source));
  for (const { sourceFaces } of pieces) for (const face of sourceFaces) parts[face]++;
  const covered = new Map();
  const faults = [];
  for (const { mesh, sourceFaces } of pieces) {
    sourceFaces.forEach((from, face) => {
      const isSame = (k) =>
        mesh.positions[3 * mesh.triangles[3 * face + (k % 3)] + ((k / 3) | 0)] ===
        source.positions[3 * source.triangles[3 * from + (k % 3)] + ((k / 3) | 0)];
      if (parts[from] === 1 && [0, 1, 2, 3, 4, 5, 6, 7, 8].every(isSame)) return;
      const [own, whole, corners] = [areaVector(mesh, face), areaVector(source, from), faceCorners(mesh, face)];
      const size = distance(corners[0], corners[1]) + distance(corners[1], corners[2]);
      if (corners.some((corner) => distanceToFace(source, from, corner) > 100 * slack))
        faults.push(`a part leaves face ${from}`);
      if (dot(own, whole) < -0.01 * slack * size * Math.hypot(...whole))
        faults.push(`a part of face ${from} is flipped`);
      covered.set(from, (covered.get(from) ?? 0) + Math.hypot(...own));
    });
  }
  parts.forEach((count, face) => {
    if (count > 0 && !covered.has(face)) return;
    const missing = Math.hypot(...areaVector(source, face)) - (covered.get(face) ?? 0);
    if (Math.abs(missing) > 100 * slack * diagonalOf(surface)) faults.push(`face ${face} lacks an area of ${missing}`);
  });
  return faults;
}

function distanceToSegments(point, segments) {
  let least = Infinity;
  for (const [a, b] of segments) {
    const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
    const [x, y, z] = [point[0] - a[0], point[1] - a[1], point[2] - a[2]];
    const t = Math.max(0, Math.min(1, (x * ux + y * uy + z * uz) / (ux * ux + uy * uy + uz * uz) || 0));
    least = Math.min(least, (x - t * ux) ** 2 + (y - t * uy) ** 2 + (z - t * uz) ** 2);
  }
  return Math.sqrt(least);
}

const along = ([a, b]) => a.map((value, k) => 0.63 * value + 0.37 * b[k]);
const segmentsOf = (paths, keep = () => true) =>
  paths.flatMap(({ points }) =>
    points.slice(1).flatMap((to, i) => (keep(points[i]) ? [[points[i].position, to.position]] : [])),
  );

/** The rim is the old rim and the paths, so there is no T-junction; and every path has opened. */
function expectRim(surface, paths, after) {
  const before = censusOf(surface);
  const slack = 1e-9 * diagonalOf(surface) + 1e-13 * Math.hypot(...surface.report.bounds.max);
  const segments = segmentsOf(paths);
  const { corners } = surface.topology;
  const onFaces = segmentsOf(paths, ({ face }) => new Set(corners.subarray(3 * face, 3 * face + 3)).size === 3);
  const oldEdges = new Set(before.rim.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const allowed = [...segments, ...before.rim];
  const isStray = (edge) => !oldEdges.has(edge.join(' ')) && distanceToSegments(along(edge), allowed) > slack;
  expect(after.rim.filter(isStray), 'open edges off the paths').toEqual([]);
  const isShut = (segment) => distance(...segment) > slack && distanceToSegments(along(segment), after.rim) > slack;
  expect(onFaces.filter(isShut), 'stretches that did not open').toEqual([]);
}

function hasDoubledFaces({ triangles }) {
  const faces = Array.from({ length: triangles.length / 3 }, (_, f) =>
    triangles
      .slice(3 * f, 3 * f + 3)
      .sort()
      .join(),
  );
  return new Set(faces).size < faces.length;
}

/** Returns the surface of all the pieces together. */
export function expectSoundCut(surface, paths, pieces) {
  const areas = pieces.map(({ area }) => area);
  expect(Math.abs(sum(areas) - surface.report.area)).toBeLessThanOrEqual(1e-9 * surface.report.area);
  expect(areas).toEqual(areas.toSorted((a, b) => b - a));
  for (const { mesh, area, sourceFaces } of pieces) {
    const { report } = new Surface(mesh);
    expect([report.pieces, report.unusedVertices, sourceFaces.length]).toEqual([1, 0, faceCount(mesh)]);
    expect(Math.abs(report.area - area)).toBeLessThanOrEqual(1e-11 * diagonalOf(surface) ** 2);
  }
  expect(tilingFaults(surface, pieces)).toEqual([]);

  const joined = new Surface(joinPieces(pieces));
  expect(joined.report.pieces).toBe(pieces.length);
  expect(new Surface(asFloat32(joined.mesh)).report.pieces).toBe(pieces.length);
  const [before, after] = [censusOf(surface), censusOf(joined)];
  if (before.crowded > 0 || hasDoubledFaces(repaired(surface))) return joined;
  expect(after.crowded, 'edges with three faces').toBe(0);
  if (before.pinched === 0) expect(after.pinched, 'pinched vertices').toBe(0);
  expectRim(surface, paths, after);
  return joined;
}
