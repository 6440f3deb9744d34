import { expect, it } from 'vitest';
import { Surface, sections, tightenLoop, traceCurve } from '../../src/index.js';
import { grid, sphere } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';

const turned = (radius) => (u, v) => [
  radius(v) * Math.cos(2 * Math.PI * u),
  radius(v) * Math.sin(2 * Math.PI * u),
  4 * v,
];
const loopThrough = (surface, vertices) =>
  traceCurve(
    surface,
    vertices.map((vertex) => ({ vertex })),
    { closed: true },
  );

it.each([
  ['a prism', () => 1],
  ['a waist', (v) => 1 + (v - 0.5) ** 2],
  ['the narrow rim of a cone', (v) => 1 + v / 100],
])('tightens to the girth of %s', (_, radius) => {
  const surface = new Surface(grid(12, 20, turned(radius), { wrapU: true }));
  const loop = tightenLoop(surface, loopThrough(surface, [36, 64, 56]));
  expectValidPath(surface, loop);
  expect(loop.length).toBeCloseTo(24 * Math.sin(Math.PI / 12), 12);
  const [section] = sections(surface, { origin: loop.points[0].position, normal: [0, 0, 1] });
  expect(section.girth).toBeCloseTo(loop.length, 12);
});

it('says when the loop slips off', () => {
  const surface = new Surface(sphere(3));
  expect(() => tightenLoop(surface, loopThrough(surface, [0, 2, 1, 3]))).toThrow(/shrinks to a point/);
});
