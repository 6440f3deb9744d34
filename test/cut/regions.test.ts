import { expect, test } from 'vitest';
import { cutAlong, meanOver, regionsOf, Surface, shortestPath, traceCurve } from '../../src/index.js';
import { DAMAGE, soup } from '../support/damage.js';
import { grid, meshOf, moved, random, randomLocation, sphere, together, torus } from '../support/meshes.js';
import { pick, SHAPES } from './cases.js';

const TRIANGLE = [0.2, 0.1, 0.9, 0.3, 0.5, 0.8];

const perVertex = ({ positions }, value) =>
  Float64Array.from({ length: positions.length / 3 }, (_, i) => value(...positions.subarray(3 * i, 3 * i + 3)));

/** The loop through x, y, x, y, ... */
function loopOf(surface, xy, options = {}) {
  const anchors = xy.flatMap((x, i) => (i % 2 ? [] : [{ position: [x, xy[i + 1], 0] }]));
  return traceCurve(surface, anchors, { closed: true, ...options });
}

const sidesOf = (surface, xy, options) => regionsOf(surface, loopOf(surface, xy, options));
const areasOf = (surface, xy, options) => sidesOf(surface, xy, options).map(({ area }) => Number(area.toFixed(10)));
const noRegion = (words) => expect.objectContaining({ code: 'NO_REGION', message: expect.stringMatching(words) });

const withJunctions = () =>
  together(
    grid(3, 4, (u, v) => [u / 2, v, 0]),
    grid(5, 7, (u, v) => [0.5 + u / 2, v, 0]),
  );

test.each([
  ['two faces', () => grid(1, 1)],
  ['soup', () => soup(grid(9, 7))],
  ['T-junctions', withJunctions],
  ...['flipped', 'collapsed', 'zeroEdges', 'zeroAreas', 'slivers'].map((name) => [
    name,
    (draw) => DAMAGE[name](grid(10, 10), draw),
  ]),
])('a triangle has its area, its centroid and its vertices: %s', (_, make) => {
  for (let seed = 0; seed < 4; seed++) {
    const surface = new Surface(make(random(seed)));
    const [inside, outside] = sidesOf(surface, TRIANGLE);
    expect([inside.area, outside.area]).toEqual([expect.closeTo(0.215, 9), expect.closeTo(0.785, 9)]);
    const heights = perVertex(surface.mesh, (x, y) => 3 * x - y);
    expect(meanOver(inside, heights)).toEqual({ mean: expect.closeTo(1.2, 9), missingArea: 0 });
    expect(meanOver(outside, heights).mean).toBeCloseTo((1 - 0.215 * 1.2) / 0.785, 9);
    const depths = perVertex(surface.mesh, (x, y) => {
      const turn = (k) => {
        const [ax, ay, bx, by] = [0, 1, 2, 3].map((i) => TRIANGLE[(k + i) % 6]);
        return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
      };
      return Math.min(turn(0), turn(2), turn(4));
    });
    for (const vertex of new Set(surface.mesh.triangles)) {
      if (Math.abs(depths[vertex]) < 1e-9) continue;
      expect([inside.mask[vertex], outside.mask[vertex]]).toEqual(depths[vertex] > 0 ? [1, 0] : [0, 1]);
    }
  }
});

test('a vertex on the loop is on both sides, so the mask gives the region back', () => {
  const surface = new Surface(soup(grid(4, 4)));
  const [inside, outside] = sidesOf(surface, [0.25, 0.25, 0.75, 0.25, 0.75, 0.75, 0.25, 0.75]);
  const ring = perVertex(surface.mesh, (x, y) => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)));
  expect([...inside.mask]).toEqual([...ring.map((size) => size <= 0.25)]);
  expect([...outside.mask]).toEqual([...ring.map((size) => size >= 0.25)]);
  expect(new Surface(surface.mesh, { mask: inside.mask }).report.area).toBeCloseTo(0.25, 12);
});

test('debris and masked faces are on neither side', () => {
  const mesh = together(
    grid(1, 1, (u, v) => [u / 100, v / 100, 1]),
    grid(10, 10),
  );
  const mask = perVertex(mesh, (_, y) => y < 0.95);
  const sides = sidesOf(new Surface(mesh, { mask }), TRIANGLE);
  expect(sides.map(({ area }) => area)).toEqual([expect.closeTo(0.215, 12), expect.closeTo(0.685, 12)]);
  for (const vertex of [0, 1, 2, 3, mask.length - 1]) expect(sides.map(({ mask }) => mask[vertex])).toEqual([0, 0]);
});

test('NaN is left out of a mean, and its area told', () => {
  const surface = new Surface(grid(10, 10));
  const [inside] = sidesOf(surface, TRIANGLE);
  const values = perVertex(surface.mesh, (x, y) => ((x === 0.5 && y === 0.4) || x === 0 ? NaN : 7));
  expect(meanOver(inside, values)).toEqual({ mean: expect.closeTo(7, 12), missingArea: expect.closeTo(0.01, 12) });
  expect(meanOver(inside, values.fill(NaN))).toEqual({ mean: NaN, missingArea: expect.closeTo(0.215, 12) });
  expect(() => meanOver(inside, [1, 2])).toThrow(/121 vertices/);
});

test.each([0, 1, 2])('a side may be in several parts, whatever the winding (seed %i)', (seed) => {
  const surface = new Surface(seed ? DAMAGE.flipped(grid(10, 10), random(seed)) : grid(7, 9));
  // Its corners on the rim leave three parts outside.
  expect(areasOf(surface, [0, 0, 1, 0.5, 0.5, 1])).toEqual([0.375, 0.625]);
  // Two lobes that touch, two joined by a retraced stretch, and one with a spur to the rim.
  expect(areasOf(surface, [0.5, 0.5, 0.1, 0.7, 0.1, 0.3, 0.5, 0.5, 0.9, 0.3, 0.9, 0.7])).toEqual([0.16, 0.84]);
  const dumbbell = [0.4, 0.5, 0.1, 0.7, 0.1, 0.3, 0.4, 0.5, 0.6, 0.5, 0.9, 0.3, 0.9, 0.7, 0.6, 0.5];
  expect(areasOf(surface, dumbbell)).toEqual([0.12, 0.88]);
  expect(areasOf(surface, [...TRIANGLE, 0.5, 1, 0.5, 0.8])).toEqual([0.215, 0.785]);
});

test.each([
  ['a figure of eight', [0.1, 0.3, 0.9, 0.7, 0.9, 0.3, 0.1, 0.7]],
  ['a twist in a retraced stretch', [0.4, 0.5, 0.1, 0.7, 0.1, 0.3, 0.4, 0.5, 0.6, 0.5, 0.9, 0.7, 0.9, 0.3, 0.6, 0.5]],
  ['twice round', [...TRIANGLE, ...TRIANGLE]],
  ['a star', [0, 2, 4, 1, 3].flatMap((k) => [0.5 + 0.4 * Math.cos(1.2566 * k), 0.5 + 0.4 * Math.sin(1.2566 * k)])],
])('a loop that crosses itself says so: %s', (_, xy) => {
  for (const mesh of [grid(1, 1), grid(7, 9), DAMAGE.flipped(grid(10, 10), random(1))]) {
    expect(() => sidesOf(new Surface(mesh), xy)).toThrow(noRegion(/crosses itself at \(0\.\d+, 0\.\d+, 0\)/));
  }
});

test('a loop that parts nothing says so', () => {
  const ring = new Surface(torus(10, 6));
  const anchors = [0, 20, 40].map((vertex) => ({ vertex }));
  expect(() => regionsOf(ring, traceCurve(ring, anchors, { closed: true }))).toThrow(noRegion(/does not part/));

  const sheet = grid(4, 4);
  const finned = new Surface(meshOf([...sheet.positions, 0.6, 0.5, 1], [...sheet.triangles, 12, 13, 25]));
  expect(() => sidesOf(finned, [0.1, 0.1, 0.6, 0.1, 0.6, 0.9])).toThrow(noRegion(/does not part/));
  expect(() => sidesOf(finned, [0.25, 0.5, 1, 0.5, 0.5, 0.1])).toThrow(noRegion(/more than two sides/));

  const plain = new Surface(sheet);
  for (const xy of [[0.3, 0.3], TRIANGLE.slice(0, 4), [0, 0, 1, 0, 1, 1, 0, 1]]) {
    expect(() => sidesOf(plain, xy)).toThrow(noRegion(/encloses nothing/));
  }
  expect(() => regionsOf(plain, shortestPath(plain, { vertex: 0 }, { vertex: 9 }))).toThrow(/open path/);
});

test('an octant of an octahedron is an eighth, at any scale', () => {
  for (const scale of [1e-9, 1, 1e9]) {
    const surface = new Surface(moved(sphere(0), (point) => point.map((value) => value * scale)));
    const anchors = [0, 2, 4].map((vertex) => ({ vertex }));
    const [inside] = regionsOf(surface, traceCurve(surface, anchors, { closed: true }));
    expect(inside.area / surface.report.area).toBeCloseTo(1 / 8, 12);
    expect([...inside.mask]).toEqual([1, 0, 1, 0, 1, 0]);
  }
});

test('where a cut makes two pieces, the sides of a random loop are those', () => {
  const isAt = (a, b) => a.position.every((value, axis) => Math.abs(value - b.position[axis]) < 1e-12);
  let compared = 0;
  for (let seed = 0; seed < 150; seed++) {
    const draw = random(seed);
    const spoil = pick([DAMAGE.flipped, DAMAGE.doubled, DAMAGE.collapsed, DAMAGE.zeroAreas, soup], draw);
    const surface = new Surface(spoil(pick(Object.values(SHAPES), draw)(), draw));
    if (surface.report.pieces > 1) continue;
    const anchors = [0, 1, 2].map(() => randomLocation(surface.mesh, draw));
    const loop = traceCurve(surface, anchors, { closed: true });
    const pieces = cutAlong(surface, [loop]).filter(({ cut, area }) => cut && area > 1e-9 * surface.report.area);
    // A loop that only goes back on itself can still cut a sheet from rim to rim.
    const isFlat = loop.points.every((point, i) => isAt(point, loop.points.at(-1 - i)));
    if (pieces.length === 1 || isFlat) expect(() => regionsOf(surface, loop), `seed ${seed}`).toThrow(noRegion(/./));
    if (pieces.length !== 2 || isFlat) continue;
    const shares = (list) => list.map(({ area }) => area / surface.report.area);
    const expected = shares(pieces.reverse()).map((share) => expect.closeTo(share, 9));
    expect(shares(regionsOf(surface, loop)), `seed ${seed}`).toEqual(expected);
    compared++;
  }
  expect(compared).toBeGreaterThan(70);
});
