import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { parseShapeModel, serializeShapeModel } from '../../src/io/index.js';
import { alignShapes, shapeModes, slideLandmarks } from '../../src/shape/index.js';
import { grid, moved, random, sphere, together } from '../support/meshes.js';
import { distanceToLine, expectNear, gap, plainSpline, similarity, specimen, sum } from './cohorts.js';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const ARCH = range(10);
const SLIDERS = range(8, 1).map((i) => [i - 1, i, i + 1]);

/** Arches of varied height and lean, digitised at uneven steps, and two landmarks. */
function arches(seed, count = 12) {
  const draw = random(seed);
  return range(count).map(() => {
    const [height, lean] = [0.6 + 0.4 * draw(), 0.5 * (draw() - 0.5)];
    const along = ARCH.map((i) => (i % 9 ? i + 0.6 * (draw() - 0.5) : i) / 9);
    const arch = along.map((t) => [2 * t, height * Math.sin(Math.PI * t) * (1 + lean * (2 * t - 1))]);
    return [...arch, [0.6 + 0.2 * draw(), -0.5], [1.4, -0.4 - 0.2 * draw()]];
  });
}

const movedFrom = ({ mean }, to) => alignShapes([mean], { to }).distanceToMean[0];

test('points on a straight edge go to where an affine map puts them', () => {
  const even = [
    [0, 0],
    [1, 0],
    [2, 0],
    [3, 0],
    [0, 2],
    [3, 1],
  ];
  const shear = ([x, y]) => [2 * x + y, 3 * y + 0.5 * x];
  const uneven = even.with(1, [0.4, 0]).with(2, [2.5, 0]).map(shear);
  for (const which of [
    {
      sliders: [
        [0, 1, 2],
        [3, 2, 1],
      ],
    },
    { curves: [[0, 1, 2, 3]] },
  ]) {
    const slid = slideLandmarks([uneven], { ...which, to: even });
    expectNear(slid.points, [even.map(shear)]);
    expectNear(slid.bendingEnergyAfter, [0]);
  }
});

test('one step on tangents is the least energy by a plain spline', () => {
  const shapes = arches(1, 4);
  const { mean, centroidSize } = alignShapes(shapes);
  const { points, bendingEnergyAfter } = slideLandmarks(shapes, { sliders: SLIDERS, rounds: 1 });
  const energyOf = (shape) => plainSpline(mean, shape).energy / centroidSize[0] ** 2;
  expectNear(energyOf(points[0]), bendingEnergyAfter[0]);
  for (const [before, slide, after] of SLIDERS) {
    const nudged = (by) =>
      points[0].with(
        slide,
        points[0][slide].map((x, k) => x + by * (shapes[0][after][k] - shapes[0][before][k])),
      );
    expectNear(energyOf(nudged(0.1)), energyOf(nudged(-0.1)));
  }
});

describe.each([1, 2, 3])('seed %i', (seed) => {
  const shapes = arches(seed);

  test('feeding results back in drifts, and more rounds do not', () => {
    const start = alignShapes(shapes);
    const once = slideLandmarks(shapes, { sliders: SLIDERS, rounds: 1 });
    let fed = once;
    for (let round = 1; round < 40; round++) fed = slideLandmarks(fed.points, { sliders: SLIDERS, rounds: 1 });
    const bounded = slideLandmarks(shapes, { sliders: SLIDERS, rounds: 1000 });
    expect(movedFrom(fed, start)).toBeGreaterThan(2 * movedFrom(once, start));
    expect(movedFrom(bounded, start)).toBeLessThan(1.25 * movedFrom(once, start));
  });

  test('points stay on their curve and in order, and landmarks do not move', () => {
    const slid = slideLandmarks(shapes, { curves: [ARCH], rounds: 50 });
    expect(sum(slid.bendingEnergyAfter)).toBeLessThan(0.5 * sum(slid.bendingEnergyBefore));
    for (const [s, points] of slid.points.entries()) {
      for (const i of ARCH) expect(distanceToLine(points[i], shapes[s].slice(0, 10))).toBeLessThan(1e-12);
      for (const i of ARCH.slice(1)) expect(points[i][0]).toBeGreaterThan(points[i - 1][0]);
      for (const i of [0, 9, 10, 11]) expect(points[i]).toEqual(shapes[s][i]);
    }
  });

  test.each([{ sliders: SLIDERS }, { curves: [ARCH] }])(
    'a saved model slides a specimen as it slid its own',
    (which) => {
      const found = shapeModes(slideLandmarks(shapes, which));
      const to = parseShapeModel(serializeShapeModel(found));
      expectNear(alignShapes([shapes[5].map(similarity(random(seed)))], { to }).scores, [found.scores[5]], 1e-8);
    },
  );
});

test('a point that would rather be beyond the end of its curve stops short of it', () => {
  const to = [
    [0, 0],
    [5, 0],
    [1, 0],
    [0, 2],
    [3, 2],
  ];
  const [points] = slideLandmarks([to.with(1, [0.5, 0])], { sliders: [[0, 1, 2]], to }).points;
  expectNear(points[1], [0.99, 0]);
});

test('a closed outline slides all the way round, with or without landmarks', () => {
  const draw = random(4);
  const outline = () =>
    range(16)
      .map((i) => ((i + 0.6 * draw()) * Math.PI) / 8)
      .map((t) => [2 * Math.cos(t), Math.sin(t) + 0.2 * Math.cos(2 * t)]);
  const shapes = range(6).map(outline);
  const slid = slideLandmarks(shapes, { curves: [{ landmarks: range(16), closed: true }] });
  expect(sum(slid.bendingEnergyAfter)).toBeLessThan(0.2 * sum(slid.bendingEnergyBefore));
  for (const [i, point] of slid.points[0].entries()) {
    expect(distanceToLine(point, [...shapes[0], shapes[0][0]])).toBeLessThan(1e-12);
    expect(point).not.toEqual(shapes[0][i]);
  }
});

test('repeated points and curves change nothing, and a named point on a curve is held', () => {
  const shapes = arches(5);
  const plain = slideLandmarks(shapes, { curves: [range(5), range(6, 4)] });
  const labels = [...range(12).map((i) => (i === 4 ? 'apex' : `a${i}`)), ...range(10).map((i) => `b${i}`)];
  const curves = [{ landmarks: ARCH }, { landmarks: range(10, 12) }];
  const twice = shapes.map((shape) => [...shape, ...shape.slice(0, 10)]);
  const slid = slideLandmarks(twice.map((shape, i) => specimen(`s${i}`, shape, labels, { curves })));
  expectNear(slid.points, plain.points);
  const bare = slideLandmarks(
    shapes.map((shape) => [...shape, shape[4]]),
    { curves: [ARCH] },
  );
  expect(bare.points[0][4]).toEqual(shapes[0][4]);
  expect(sum(bare.bendingEnergyAfter)).toBeLessThan(sum(bare.bendingEnergyBefore));
});

describe('on meshes', () => {
  const draw = random(6);
  const meshes = range(4).map(() => {
    const stretch = 1 + 0.3 * draw();
    return moved(sphere(3), ([x, y, z]) => [stretch * x, y, z]);
  });
  // A second wall lies just inside, nearer to the chords between the points than their own.
  const surfaces = meshes.map(
    (mesh) =>
      new Surface(
        together(
          mesh,
          moved(mesh, (p) => p.map((x) => 0.98 * x)),
        ),
      ),
  );
  const outer = meshes.map((mesh) => new Surface(mesh));
  const shapes = outer.map((surface) => {
    const at = (u, v) =>
      surface.locate({
        position: [1.5 * Math.cos(u) * Math.cos(v), 1.5 * Math.sin(u) * Math.cos(v), 1.5 * Math.sin(v)],
      }).position;
    const curve = range(6).map((i) => at(0.6 * i + (i % 5 ? 0.4 * draw() : 0), 0.1));
    return [
      ...curve,
      at(0, 1.5),
      at(4, -0.5),
      at(1, -1),
      ...range(4).map((i) => at(0.7 * i + 0.3 * draw(), 0.6 + 0.2 * draw())),
    ];
  });
  const offOuter = ({ points }) =>
    Math.max(
      ...points.flatMap((shape, s) => shape.map((position) => gap(position, outer[s].locate({ position }).position))),
    );

  test.each([{ curves: [range(6)] }, { sliders: SLIDERS.slice(0, 4) }, { surfaceSliders: range(4, 9) }])(
    'points stay on their own wall: %j',
    (which) => {
      const slid = slideLandmarks(shapes, { ...which, surfaces });
      expect(offOuter(slid)).toBeLessThan(1e-12);
      expect(offOuter(slideLandmarks(shapes, which))).toBeGreaterThan(1e-3);
      expect(sum(slid.bendingEnergyAfter)).toBeLessThan(0.9 * sum(slid.bendingEnergyBefore));
    },
  );

  test('a curve stops at a gap, such as a mask leaves, and says so', () => {
    const sheet = grid(20, 2, (u, v) => [10 * u, v, 0]);
    const surface = new Surface(sheet, { mask: range(63).map((v) => Number(sheet.positions[3 * v] !== 5)) });
    const to = [...[0, 2, 4, 6, 8, 10].map((x) => [x, 0.5, 0]), [0, 3, 1], [9, -2, 4]];
    const slid = slideLandmarks([to.with(1, [1, 0.5, 0])], { curves: [range(6)], surfaces: [surface], to });
    expectNear(slid.points, [to]);
    expect(slid.warnings).toEqual([expect.stringMatching(/2 points do not slide.*gap/)]);
  });

  test('points that are not on their mesh are refused', () => {
    const far = shapes.map((shape) => shape.map((point) => point.map((x) => 10 * x)));
    expect(() => slideLandmarks(far, { curves: [range(6)], surfaces })).toThrow(/from its mesh/);
  });
});

test.each([
  [{}, /no point can slide/],
  [{ sliders: [[0, 1, 12]] }, /slider 1 names point 13.*12 points/],
  [{ sliders: [[0, 1, 1]] }, /different places/],
  [
    {
      sliders: [
        [0, 1, 2],
        [3, 1, 4],
      ],
    },
    /earlier row/,
  ],
  [{ sliders: SLIDERS, omit: [0] }, /omitted/],
  [{ surfaceSliders: [1] }, /three dimensions/],
  [{ sliders: SLIDERS, rounds: 0 }, /rounds/],
  [{ sliders: SLIDERS, surfaces: [] }, /0 surfaces for 12/],
])('%j is refused', (options, cause) => {
  expect(() => slideLandmarks(arches(1), options)).toThrow(cause);
});
