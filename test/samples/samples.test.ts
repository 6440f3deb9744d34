import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bracket } from '../../meshes/shapes/bracket.js';
import { cross, dot, minus, unit } from '../../meshes/shapes/vector.js';
import { Surface, shortestPath } from '../../src/index.js';
import { parseMesh } from '../../src/io/mesh/index.js';
import { random } from '../support/meshes.js';
import { faceCorners } from '../support/paths.js';

const bytesOf = (name) => readFileSync(`meshes/${name}.ply`);
const facesOf = (mesh) => Array.from({ length: mesh.triangles.length / 3 }, (_, face) => faceCorners(mesh, face));

describe.each([
  ['cortex', 0],
  ['handle', 2],
  ['bracket', 4],
])('%s', async (name, genus) => {
  const mesh = await parseMesh(bytesOf(name));
  const surface = new Surface(mesh);

  test(`is a small, closed manifold of genus ${genus}, wound outward`, () => {
    const { triangles } = mesh;
    expect(bytesOf(name).length).toBeLessThan(540_000);
    expect(surface.report).toMatchObject({
      pieces: 1,
      openEdges: 0,
      nonManifoldEdges: 0,
      degenerateFaces: 0,
      unusedVertices: 0,
    });
    expect(surface.report.vertices - surface.report.triangles / 2).toBe(2 - 2 * genus);
    const sides = Array.from(
      triangles,
      (vertex, corner) => `${vertex} ${triangles[corner % 3 === 2 ? corner - 2 : corner + 1]}`,
    );
    expect(new Set(sides).size).toBe(triangles.length);
    expect(facesOf(mesh).reduce((volume, [a, b, c]) => volume + dot(a, cross(b, c)), 0)).toBeGreaterThan(0);
  });

  test('has no angle under 15 degrees', () => {
    const cosines = facesOf(mesh).flatMap((corners) =>
      corners.map((at, k) => dot(unit(minus(corners[(k + 1) % 3], at)), unit(minus(corners[(k + 2) % 3], at)))),
    );
    expect(cosines.reduce((a, b) => Math.max(a, b))).toBeLessThan(Math.cos(Math.PI / 12));
  });

  test('sets the methods apart', () => {
    const draw = random(4);
    const pairs = Array.from({ length: 10 }, () =>
      [0, 1].map(() => ({ vertex: Math.floor(draw() * surface.report.vertices) })),
    );
    const total = (method) => pairs.reduce((sum, pair) => sum + shortestPath(surface, ...pair, { method }).length, 0);
    expect(total('dijkstra')).toBeGreaterThan(1.03 * total('smoothed'));
    expect(total('smoothed')).toBeGreaterThan(1.1 * total('euclidean'));
  });
});

test('the cortex has a depth for each vertex, from its crowns down into its sulci', async () => {
  const { values, positions } = await parseMesh(bytesOf('cortex'));
  expect(values.depth.length).toBe(positions.length / 3);
  expect(Math.min(...values.depth)).toBeLessThan(0.5);
  expect(Math.max(...values.depth)).toBeGreaterThan(8);
});

test('the generator makes the bracket that is stored', async () => {
  const [made, stored] = [bracket(), await parseMesh(bytesOf('bracket'))];
  expect(made.triangles).toEqual(stored.triangles);
  expect([...made.positions]).toEqual([...stored.positions]);
});
