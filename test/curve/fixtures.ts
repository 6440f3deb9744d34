import { expect } from 'vitest';
import { grid, meshOf, random, sphere, torus } from '../support/meshes.js';

export const at = (x, y, z = 0) => ({ position: [x, y, z] });

export function expectCode(call, code, message = /./) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

export function vertexValues(mesh, valueAt) {
  return Float64Array.from({ length: mesh.positions.length / 3 }, (_, vertex) =>
    valueAt(...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)),
  );
}

/** Every face with vertices of its own, as in an STL file. */
export function soup({ positions, triangles }) {
  const corners = [...triangles].flatMap((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
  return meshOf(corners, triangles.keys());
}

export function rewound(mesh, flips = (_face) => true) {
  const triangles = mesh.triangles.slice();
  for (let face = 0; face < triangles.length / 3; face++)
    if (flips(face)) triangles.subarray(3 * face, 3 * face + 3).reverse();
  return { ...mesh, triangles };
}

export function merged(a, b) {
  const shifted = [...b.triangles].map((vertex) => vertex + a.positions.length / 3);
  return meshOf([...a.positions, ...b.positions], [...a.triangles, ...shifted]);
}

export function twoSided(mesh) {
  return meshOf(mesh.positions, [...mesh.triangles, ...rewound(mesh).triangles]);
}

/** Stands a small face on the first edge of every `step`th face, listed before all the others. */
export function withFins({ positions, triangles }, step) {
  const [all, fins] = [[...positions], []];
  for (let corner = 0; corner < triangles.length; corner += 3 * step) {
    const [a, b] = triangles.subarray(corner, corner + 2);
    fins.push(a, b, all.length / 3);
    all.push(...[0, 1, 2].map((k) => (positions[3 * a + k] + positions[3 * b + k]) / 2 + [0.001, 0.002, 0.02][k]));
  }
  return meshOf(all, [...fins, ...triangles]);
}

/** One of several small connected meshes, clean or damaged. */
export function variedMesh(seed) {
  const draw = random(seed);
  const hills = grid(9, 8, (u, v) => [u, v, 0.2 * draw()], {
    flip: () => draw() < 0.5,
    keep: (i, j) => i !== 4 || j !== 3,
  });
  const ball = sphere(2, () => 1 + 0.2 * draw());
  const meshes = [
    hills,
    ball,
    torus(12, 7),
    grid(6, 6),
    soup(ball),
    rewound(hills, () => draw() < 0.5),
    withFins(hills, 7),
    twoSided(hills),
  ];
  return meshes[seed % meshes.length];
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** Draws a whole curve in an editor, and returns its id. */
export function draw(editor, anchors, options = {}) {
  const [id] = anchors.map((anchor) => editor.addAnchor(anchor, options));
  editor.finish(options);
  return id;
}
