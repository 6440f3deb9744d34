/** Ways to spoil a mesh. All but `tangled` keep its distances, and all but `soup` and `shuffled` its vertex numbers. */
import { meshOf, moved } from './meshes.js';

function facesOf(mesh) {
  return Array.from({ length: mesh.triangles.length / 3 }, (_, f) => [...mesh.triangles.subarray(3 * f, 3 * f + 3)]);
}

/** Replaces a share of the faces by `change(corners, addVertex)`; `addVertex` takes weights of those corners. */
function rework(mesh, draw, share, change) {
  const positions = [...mesh.positions];
  const triangles = facesOf(mesh).flatMap((face) => {
    if (draw() >= share) return face;
    const first = Math.floor(3 * draw());
    const corners = [0, 1, 2].map((k) => face[(first + k) % 3]);
    return change(corners, (weights) => {
      const at = [0, 1, 2].map((axis) => corners.reduce((sum, v, k) => sum + weights[k] * positions[3 * v + axis], 0));
      return positions.push(...at) / 3 - 1;
    });
  });
  return meshOf(positions, triangles);
}

const split = ([a, b, c], m) => [a, b, m, b, c, m, c, a, m];
const tiny = (draw) => 10 ** (-4 - 13 * draw());

export const flipped = (mesh, draw) => rework(mesh, draw, 0.5, ([a, b, c]) => [a, c, b]);
export const doubled = (mesh, draw) => rework(mesh, draw, 0.4, ([a, b, c]) => [a, b, c, c, b, a]);
export const collapsed = (mesh, draw) => rework(mesh, draw, 0.2, ([a, b, c]) => [a, a, b, a, b, c, c, c, c]);
export const zeroEdges = (mesh, draw) => rework(mesh, draw, 0.3, (face, add) => split(face, add([1, 0, 0])));

export function zeroAreas(mesh, draw) {
  return rework(mesh, draw, 0.4, (face, add) => {
    const t = draw() < 0.5 ? 0.5 : 0.1 + 0.8 * draw();
    return split(face, add([t, 1 - t, 0]));
  });
}

export function slivers(mesh, draw) {
  return rework(mesh, draw, 0.4, (face, add) => {
    const [v, w] = [draw() < 0.5 ? tiny(draw) : 0.1 + 0.8 * draw(), tiny(draw)];
    return split(face, add([1 - v - w, v, w]));
  });
}

/** Lays a differently divided copy over faces, so that the same ray gets through by two ways. */
export function overlaid(mesh, draw) {
  return rework(mesh, draw, 0.5, (face, add) => [...face, ...split(face, add([0.25, 0.25, 0.5]))]);
}

export function soup(mesh) {
  const positions = [...mesh.triangles].flatMap((vertex) => [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)]);
  return meshOf(positions, mesh.triangles.keys());
}

/** Drops some faces and adds some between any vertices: holes, pinches, and edges with many faces. */
export function tangled(mesh, draw) {
  const anyVertex = () => Math.floor((draw() * mesh.positions.length) / 3);
  return rework(mesh, draw, 0.3, ([a, b, c]) => {
    const choice = draw();
    if (choice < 0.5) return [];
    return choice < 0.9 ? [a, b, c, a, b, anyVertex()] : [a, b, c, a, anyVertex(), anyVertex()];
  });
}

function permutation(count, draw) {
  const keys = Array.from({ length: count }, draw);
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}

/** The mesh with its vertices and faces in another order; vertex `v` becomes `renumber[v]`. */
export function shuffled(mesh, draw) {
  const renumber = permutation(mesh.positions.length / 3, draw);
  const positions = new Float64Array(mesh.positions.length);
  for (const [from, to] of renumber.entries()) positions.set(mesh.positions.subarray(3 * from, 3 * from + 3), 3 * to);
  const faces = facesOf(mesh);
  const triangles = permutation(faces.length, draw).flatMap((face) => faces[face].map((vertex) => renumber[vertex]));
  return { ...meshOf(positions, triangles), renumber };
}

export function rigidlyMoved(mesh, draw) {
  const turns = [0, 1, 2].map(() => 2 * Math.PI * draw());
  const shift = [0, 1, 2].map(() => 10 * draw());
  return moved(mesh, (point) => {
    for (const [k, turn] of turns.entries()) {
      const [a, b] = [point[k], point[(k + 1) % 3]];
      point[k] = a * Math.cos(turn) - b * Math.sin(turn);
      point[(k + 1) % 3] = a * Math.sin(turn) + b * Math.cos(turn);
    }
    return point.map((value, k) => value + shift[k]);
  });
}

export const DAMAGE = { flipped, doubled, collapsed, zeroEdges, zeroAreas, slivers, overlaid, rigidlyMoved };
