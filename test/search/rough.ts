/** Surfaces as scans and maps give them, on which rays graze vertices and vertices nearly coincide. */
import { rigidlyMoved } from '../support/damage.js';
import { asFloat32, grid, meshOf, moved } from '../support/meshes.js';
import { voxels } from './shapes.js';

export const pick = (items, draw) => items[Math.floor(draw() * items.length)];

/** The corners of each wall of a cube, anticlockwise from outside; a corner's bits are its x, y and z. */
const WALLS = [0x0462, 0x1375, 0x0154, 0x2673, 0x0231, 0x4576].map((wall) =>
  [12, 8, 4, 0].map((by) => (wall >> by) & 7),
);

/** The loops of edges that the level crosses in one cube. An edge is its two corners, the lower first. */
function loopsInCube(isInside) {
  const following = new Map();
  const edge = (a, b) => 8 * Math.min(a, b) + Math.max(a, b);
  for (const wall of WALLS) {
    for (let k = 0; k < 4; k++) {
      if (isInside(wall[k]) || !isInside(wall[(k + 1) % 4])) continue;
      let last = k + 1;
      while (isInside(wall[(last + 1) % 4])) last++;
      following.set(edge(wall[k], wall[(k + 1) % 4]), edge(wall[last % 4], wall[(last + 1) % 4]));
    }
  }
  const loops = [];
  for (const [start] of following) {
    const loop = [];
    for (let at = start; following.has(at); ) {
      loop.push([at >> 3, at & 7]);
      const then = following.get(at);
      following.delete(at);
      at = then;
    }
    loops.push(loop);
  }
  return loops;
}

/** Marching cubes over `size` cubed samples of `valueAt`, with a vertex on each edge that the level crosses. */
export function isoSurface(size, valueAt, level, spacing = [1, 1, 1]) {
  const placeOf = (i) => [i % size, Math.floor(i / size) % size, Math.floor(i / size ** 2)];
  const values = Array.from({ length: size ** 3 }, (_, i) => valueAt(placeOf(i)));
  const numbers = new Map();
  const positions = [];
  const triangles = [];
  const vertexOn = (a, b) => {
    const t = (level - values[a]) / (values[b] - values[a]);
    const at = placeOf(a).map((from, k) => (from + t * (placeOf(b)[k] - from)) * spacing[k]);
    if (!numbers.has(`${a} ${b}`)) numbers.set(`${a} ${b}`, positions.push(...at) / 3 - 1);
    return numbers.get(`${a} ${b}`);
  };
  for (let cube = 0; cube < values.length; cube++) {
    if (placeOf(cube).includes(size - 1)) continue;
    const sample = (corner) => cube + (corner & 1) + size * ((corner >> 1) & 1) + size * size * (corner >> 2);
    for (const loop of loopsInCube((corner) => values[sample(corner)] >= level)) {
      const ring = loop.map(([a, b]) => vertexOn(sample(a), sample(b)));
      for (let i = 2; i < ring.length; i++) triangles.push(ring[0], ring[i - 1], ring[i]);
    }
  }
  return meshOf(positions, triangles);
}

/** A lumpy ball's depth, from about 1 in the middle of `size` samples to 0 at its skin. The box may cut it open. */
function lump(size, draw) {
  const waves = [0, 1, 2].map(() => [0, 1, 2, 3].map(() => 12 * draw() - 6));
  const radius = 0.7 + 0.35 * draw();
  return (at) => {
    const [x, y, z] = at.map((value) => (2 * value) / (size - 1) - 1);
    return (
      radius -
      Math.hypot(x, y, z) +
      waves.reduce((sum, [a, b, c, d]) => sum + 0.08 * Math.sin(a * x + b * y + c * z + d), 0)
    );
  };
}

const offset = (draw) => pick([0, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7], draw);
const spacing = (draw) =>
  pick(
    [
      [1, 1, 1],
      [1, 1, 1],
      [0.5, 0.5, 1.25],
      [0.41, 0.41, 3],
    ],
    draw,
  );

/** Generators of meshes about `n` cells across. */
export const ROUGH = {
  'iso-surface of a mask': (n, draw) => {
    const depth = lump(n, draw);
    const level = pick([0.5, 1 - offset(draw), 1 - offset(draw), offset(draw) || 1], draw);
    return isoSurface(n, (at) => Number(depth(at) > 0), level, spacing(draw));
  },
  'iso-surface of integers': (n, draw) => {
    const [depth, gain, noise] = [lump(n, draw), pick([n / 2, n, 3 * n], draw), pick([0, 0, 1.5], draw)];
    const level = pick([-1, 1], draw) * offset(draw);
    return isoSurface(n, (at) => Math.round(gain * depth(at) + noise * (draw() - 0.5)), level, spacing(draw));
  },
  'voxel faces': (n, draw) => {
    const depth = lump(n, draw);
    return draw() < 0.25 ? voxels(Math.ceil(n / 2), () => draw() < 0.7) : voxels(n, (at) => depth(at) > 0);
  },
  terrain: (n, draw) => {
    const [relief, noise, step] = [pick([0, 1, 3], draw), pick([0, 0.05, 0.5], draw), pick([0, 0, 0.25], draw)];
    const height = (u, v) => relief * Math.sin(5 * u) * Math.cos(4 * v) + noise * draw();
    const terraced = (z) => (step ? step * Math.round(z / step) : z);
    const [flips, holes] = [pick([0, 0.5], draw), pick([0, 0, 0.05], draw)];
    const options = { flip: () => draw() < flips, keep: () => draw() >= holes };
    return grid(2 * n, 2 * n, (u, v) => [0.6 * n * u, 0.6 * n * v, terraced(height(u, v))], options);
  },
};

const shifted = (mesh, by) => moved(mesh, (point) => point.map((value, k) => value + by[k]));

/** Ways in which programs place and store them. */
export const POSES = {
  'as made': (mesh) => mesh,
  'in floats': asFloat32,
  turned: rigidlyMoved,
  'turned, in floats': (mesh, draw) => asFloat32(rigidlyMoved(mesh, draw)),
  'in a scanner, in floats': (mesh, draw) => asFloat32(shifted(rigidlyMoved(mesh, draw), [100, -200, 1050])),
  'on a map': (mesh, draw) => shifted(rigidlyMoved(mesh, draw), [512345, 4512345, 1200]),
  'on a map, in floats': (mesh) => asFloat32(shifted(mesh, [512345, 4512345, 1200])),
};
