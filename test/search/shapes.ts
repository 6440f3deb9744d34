import { tangled } from '../support/damage.js';
import { grid, meshOf, moved, sphere, torus } from '../support/meshes.js';

/** The skin of a set of unit cubes: rays run exactly through vertices, and cubes meet on edges and corners. */
export function voxels(size, isFilled) {
  const cellOf = (i) => [i % size, Math.floor(i / size) % size, Math.floor(i / size ** 2)];
  const filled = Array.from({ length: size ** 3 }, (_, i) => i === 0 || isFilled(cellOf(i)));
  const has = (cell) => cell.every((c) => c >= 0 && c < size) && filled[cell[0] + size * (cell[1] + size * cell[2])];
  const numbers = new Map();
  const positions = [];
  const vertex = (at) => {
    if (!numbers.has(`${at}`)) numbers.set(`${at}`, positions.push(...at) / 3 - 1);
    return numbers.get(`${at}`);
  };
  const triangles = [];
  for (let i = 0; i < size ** 3; i++) {
    const cell = cellOf(i);
    for (let wall = 0; wall < 6 && has(cell); wall++) {
      const [axis, far] = [wall % 3, Math.floor(wall / 3)];
      const step = (...by) => cell.map((c, k) => c + by[(k - axis + 3) % 3]);
      if (has(step(2 * far - 1, 0, 0))) continue;
      const [a, b, c, d] = [step(far, 0, 0), step(far, 1, 0), step(far, 1, 1), step(far, 0, 1)].map(vertex);
      triangles.push(a, b, c, a, c, d);
    }
  }
  return meshOf(positions, triangles);
}

const jittered = (mesh, draw, by) => moved(mesh, (point) => point.map((value) => value + by * (draw() - 0.5)));

/** Generators of meshes about `n` cells across. */
export const SHAPES = {
  'flat grid': (n, draw) => grid(n, n, undefined, { flip: () => draw() < 0.5 }),
  'grid with holes': (n, draw) => grid(n, n, undefined, { keep: (i, j) => i + j === 0 || draw() < 0.75 }),
  terrain: (n, draw) => grid(n, n, (u, v) => [u, v, (2 * draw()) / n], { flip: () => draw() < 0.5 }),
  'stretched saddle': (n) => grid(n, n, (u, v) => [20 * u + 5 * v, v, 4 * (u - 0.5) * (v - 0.5)]),
  cylinder: (n) =>
    grid(n + 1, n, (u, v) => [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 3 * v], { wrapU: true }),
  torus: (n) => torus(n + 2, n),
  'bumpy ball': (n, draw) => sphere(Math.floor(Math.log2(n)) - 1, () => 1 + draw() / 2),
  voxels: (n, draw) => voxels(Math.ceil(n / 2), () => draw() < 0.6),
  tangle: (n, draw) => tangled(jittered(torus(n, n), draw, 0.1), draw),
};
