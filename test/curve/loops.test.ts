import { describe, expect, test } from 'vitest';
import { Surface, shortestPath, tightenLoop, traceCurve } from '../../src/index.js';
import { readMesh } from '../../src/node/mesh-files.js';
import { POSES, pick, ROUGH } from '../search/rough.js';
import { SHAPES } from '../search/shapes.js';
import { DAMAGE } from '../support/damage.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { grid, meshOf, moved, random, randomLocation, sphere, together, torus } from '../support/meshes.js';
import { distance, expectValidPath } from '../support/paths.js';
import { kinkFinder } from './taut.js';

const TURN = 2 * Math.PI;
const NO_LOOP = expect.objectContaining({ code: 'NO_LOOP' });
const polygon = (sides, radius = 1) => 2 * sides * radius * Math.sin(Math.PI / sides);
const atVertices = (vertices) => vertices.map((vertex) => ({ vertex }));
const onTube = (u, z, radius = 1) => [radius * Math.cos(TURN * u), radius * Math.sin(TURN * u), z];
const lathe = (sides, rows, radius, options = {}) =>
  grid(sides, rows, (u, v) => onTube(u, 4 * v, radius(v)), { wrapU: true, ...options });
/** Anchors that zigzag round a tube of 12 sides. */
const ZIGZAG = atVertices([84, 98, 76, 102, 92, 82]);

function tightened(surface, anchors, method = 'exact') {
  const loop = traceCurve(surface, anchors, { closed: true, method });
  const taut = tightenLoop(surface, loop);
  expect(taut).toMatchObject({ method: 'smoothed', closed: true });
  expect(taut.length).toBeLessThanOrEqual(loop.length * (1 + 1e-14));
  expectValidPath(surface, taut, 1e-6);
  return taut;
}

function expectGirth(mesh, anchors, girth, digits = 12) {
  const surface = new Surface(mesh);
  const taut = tightened(surface, anchors);
  expect(taut.length / girth).toBeCloseTo(1, digits);
  expect(kinkFinder(surface)(taut)).toEqual([]);
}

describe('closed forms', () => {
  test.each([1, 2, 3, 4, 5, 6])('a prism of any section, with its rows sheared and shaken (seed %i)', (seed) => {
    const draw = random(seed);
    const section = Array.from({ length: 12 }, (_, i) => onTube(i / 12, 0, 0.5 + draw()));
    const place = (u, v) => {
      const [x, y] = section[Math.round(12 * u)];
      return [x, y, 20 * v + 0.7 * x + 0.5 * draw()];
    };
    const girth = section.reduce((sum, point, i) => sum + distance(point, section.at(i - 1)), 0);
    expectGirth(grid(12, 14, place, { wrapU: true, flip: () => draw() < 0.5 }), ZIGZAG, girth);
  });

  test.each([
    ['an hourglass', (v) => 1 + Math.abs(v - 0.75)],
    ['a hyperboloid', (v) => Math.hypot(1, 3 * (v - 0.25))],
    ['a cone, at its narrow rim', (v) => 1 + v],
    ['a cone that is nearly a cylinder', (v) => 1 + 1e-7 * (1 - v)],
  ])('the waist of %s', (_, radius) => expectGirth(lathe(12, 16, radius), ZIGZAG, polygon(12)));

  test.each([1e-9, 1e9])('at a scale of %d', (scale) => {
    const mesh = moved(
      lathe(12, 16, (v) => 1 + v),
      (point) => point.map((value) => value * scale),
    );
    expectGirth(mesh, ZIGZAG, scale * polygon(12));
  });

  test.each(Object.keys(DAMAGE))('on a waist that is %s', (damage) => {
    const mesh = DAMAGE[damage](
      lathe(12, 16, (v) => 1 + Math.abs(v - 0.75)),
      random(1),
    );
    expect(tightened(new Surface(mesh), ZIGZAG).length).toBeCloseTo(polygon(12), 8);
  });

  test('a torus, through its hole and round it', () => {
    expectGirth(torus(12, 8), atVertices([12, 3, 90, 21]), polygon(12, 0.6));
    const through = tightened(new Surface(torus(12, 8)), atVertices([0, 25, 48, 73]));
    // The loop keeps to one band, which is a prism whose section is narrowed by the band's half angle.
    const corner = (k) => [0.4 * Math.cos((TURN * k) / 8) * Math.cos(Math.PI / 12), 0.4 * Math.sin((TURN * k) / 8), 0];
    expect(through.length).toBeCloseTo(
      [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, k) => sum + distance(corner(k), corner(k + 1)), 0),
      12,
    );
  });

  test('a hole in a sheet gives its convex hull', () => {
    const keep = (i, j) => !((i === 3 && j >= 3 && j < 7) || (j === 3 && i >= 3 && i < 6));
    const sheet = grid(10, 10, (u, v) => [10 * u, 10 * v, 0], { keep });
    expectGirth(sheet, atVertices([0, 10, 120, 110]), 3 + 1 + Math.hypot(2, 3) + 1 + 4);
  });

  test('a Möbius band holds a loop that touches no vertex', () => {
    const corners = [0, 1, 2, 3, 4].map((k) => onTube((2 * k) / 5, k % 2 ? 0.3 : 0));
    const mesh = meshOf(
      corners.flat(),
      [0, 1, 2, 3, 4].flatMap((k) => [k, (k + 1) % 5, (k + 2) % 5]),
    );
    const surface = new Surface(mesh);
    const middles = [0, 1, 2, 3, 4].map((face) => ({ face, barycentric: [0.2, 0.8, 0] }));
    const taut = tightened(surface, middles);
    expect(kinkFinder(surface)(taut)).toEqual([]);
    expect(taut.points.filter(({ vertex }) => vertex !== undefined)).toEqual([]);
  });

  test('a loop that winds twice, and one that retraces itself', () => {
    const mesh = lathe(12, 16, (v) => 1 + Math.abs(v - 0.75));
    expectGirth(mesh, [...ZIGZAG, ...atVertices([24, 28, 32])], 2 * polygon(12));
    expectGirth(mesh, [{ vertex: 0 }, ...ZIGZAG, { vertex: 84 }, { vertex: 0 }, { vertex: 3 }], polygon(12));
  });

  test('a mask holds a loop as a rim does', () => {
    const mask = Array.from({ length: 12 * 17 }, (_, vertex) => Number(vertex >= 48));
    const surface = new Surface(
      lathe(12, 16, (v) => 1 + v),
      { mask },
    );
    expect(tightened(surface, ZIGZAG).length).toBeCloseTo(polygon(12, 1.25), 12);
  });

  test('a loop slides over T-junctions', () => {
    const wall = (k) => (u, v) => {
      const [a, b] = [k, k + 1].map((corner) => onTube(corner / 4, 4 * v, 1 + v));
      return a.map((value, axis) => (1 - u) * value + u * b[axis]);
    };
    const surface = new Surface(together(...[0, 1, 2, 3].map((k) => grid(2, 3 + k, wall(k)))));
    const anchors = [0, 1, 2, 3].map((k) => ({ position: wall(k)(0.4, 0.6 + 0.1 * k) }));
    expect(tightened(surface, anchors).length).toBeCloseTo(polygon(4), 12);
  });
});

describe('no loop is left', () => {
  test.each([
    ['on a ball', sphere(3), [0, 2, 1, 3]],
    ['on a sheet', grid(4, 4), [0, 4, 24, 20]],
    ['over the tip of a cone', lathe(12, 16, (v) => v), ZIGZAG.map(({ vertex }) => vertex)],
    ['of a way out and back', torus(12, 8), [0, 27]],
    ['of one point', torus(12, 8), [5]],
    ['along a wire', meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0, 0, 3, 1, 0], [0, 1, 2, 1, 3, 3, 3, 4, 4]), [0, 4, 2]],
  ])('%s', (_, mesh, vertices) => expect(() => tightened(new Surface(mesh), atVertices(vertices))).toThrow(NO_LOOP));
});

test('an open path and a chord are refused', () => {
  const surface = new Surface(torus(12, 8));
  expect(() => tightenLoop(surface, shortestPath(surface, { vertex: 0 }, { vertex: 5 }))).toThrow(/closed path/);
  const chords = traceCurve(surface, atVertices([0, 4, 8]), { closed: true, method: 'euclidean' });
  expect(() => tightenLoop(surface, chords)).toThrow(/euclidean/);
});

/** Tightens random loops. Those that hold must be geodesics, and stay as they are. Returns how many held. */
function checkLoops(mesh, draw, count) {
  const surface = new Surface(mesh);
  // The check reads the mesh's own faces, which are not the whole truth where some were divided.
  const kinksOf = surface.topology.parts ? () => [] : kinkFinder(surface);
  let held = 0;
  for (let i = 0; i < count; i++) {
    const anchors = Array.from({ length: 3 + (i % 4) }, () => randomLocation(mesh, draw));
    try {
      const taut = tightened(surface, anchors, i % 2 ? 'dijkstra' : 'smoothed');
      expect(kinksOf(taut)).toEqual([]);
      expect(() => expect(tightenLoop(surface, taut).length / taut.length).toBeCloseTo(1, 8)).not.toThrow();
      held++;
    } catch (error) {
      if (error.code !== 'NO_LOOP' && error.code !== 'NO_PATH') throw error;
    }
  }
  return held;
}

describe('random loops end as geodesics', () => {
  const seeds = Array.from({ length: 6 }, (_, seed) => seed);
  const heldOn = (make) => seeds.reduce((sum, seed) => sum + checkLoops(make(random(seed)), random(seed), 4), 0);

  test.each(['grid with holes', 'cylinder', 'torus', 'voxels', 'tangle'])('on a damaged %s', (shape) => {
    const damaged = (draw) => pick(Object.values(DAMAGE), draw)(SHAPES[shape](7, draw), draw);
    expect(heldOn(damaged)).toBeGreaterThan(0);
  });

  test.each(Object.keys(POSES))('on rough surfaces %s', (pose) => {
    const posed = (draw) => POSES[pose](pick(Object.values(ROUGH), draw)(8, draw), draw);
    expect(heldOn(posed)).toBeGreaterThan(0);
  });

  test.skipIf(!hasCorpus()).each(['rocker-arm.obj', 'featuretype.STL', 'beetle.obj'])('on %s', async (name) => {
    expect(checkLoops(await readMesh(corpusPath('meshes', name)), random(1), 12)).toBeGreaterThan(0);
  });
});
