/** Slow, plain references that share no code with the library. They take meshes without degenerate faces. */
import { distance } from '../support/paths.js';

function positionOf(mesh, vertex) {
  return [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)];
}

function facesOf(mesh) {
  return Array.from({ length: mesh.triangles.length / 3 }, (_, f) => [...mesh.triangles.subarray(3 * f, 3 * f + 3)]);
}

function closeOverDetours(table) {
  for (const via of table.keys()) {
    for (const row of table) for (const to of row.keys()) row[to] = Math.min(row[to], row[via] + table[via][to]);
  }
  return table;
}

/** The shortest way along edges between every two vertices, by Floyd and Warshall. */
export function edgeDistances(mesh) {
  const count = mesh.positions.length / 3;
  const table = Array.from({ length: count }, () => new Array(count).fill(Infinity));
  for (const face of facesOf(mesh)) {
    for (const a of face) for (const b of face) table[a][b] = distance(positionOf(mesh, a), positionOf(mesh, b));
  }
  return closeOverDetours(table);
}

const turn = (a, b) => a[0] * b[1] - a[1] * b[0];

/** The point at the given distances from `right` and `left`, on the side away from the origin. */
function unfold(right, left, fromRight, fromLeft) {
  const width = Math.hypot(left[0] - right[0], left[1] - right[1]);
  const [x, y] = [(left[0] - right[0]) / width, (left[1] - right[1]) / width];
  const along = (fromRight ** 2 - fromLeft ** 2 + width ** 2) / (2 * width);
  const out = Math.sqrt(Math.max(0, fromRight ** 2 - along ** 2));
  return [right[0] + along * x + out * y, right[1] + along * y - out * x];
}

/**
 * The exact distance between every two vertices: looks from each vertex through every sequence of distinct faces,
 * with no pruning, and then joins what was seen through other vertices.
 */
export function exactDistances(mesh) {
  const faces = facesOf(mesh).filter((face) => new Set(face).size === 3);
  const length = (a, b) => distance(positionOf(mesh, a), positionOf(mesh, b));
  const table = edgeDistances(mesh);
  const look = (row, passed, [r, right], [l, left], low, high) => {
    if (turn(low, high) <= 1e-12 * Math.hypot(...low) * Math.hypot(...high)) return;
    for (const face of faces) {
      if (passed.includes(face) || !face.includes(r) || !face.includes(l)) continue;
      const apex = face.find((vertex) => vertex !== r && vertex !== l);
      const at = unfold(right, left, length(r, apex), length(l, apex));
      const [pastLow, beforeHigh] = [turn(low, at) > 0, turn(at, high) > 0];
      if (pastLow && beforeHigh) row[apex] = Math.min(row[apex], Math.hypot(...at));
      if (pastLow) look(row, [...passed, face], [r, right], [apex, at], low, beforeHigh ? at : high);
      if (beforeHigh) look(row, [...passed, face], [apex, at], [l, left], pastLow ? at : low, high);
    }
  };
  for (const face of faces) {
    for (let k = 0; k < 3; k++) {
      const [source, r, l] = [face[k], face[(k + 1) % 3], face[(k + 2) % 3]];
      const right = [length(source, r), 0];
      const left = unfold(right, [0, 0], length(r, l), length(source, l));
      look(table[source], [face], [r, right], [l, left], right, left);
    }
  }
  return closeOverDetours(table);
}
