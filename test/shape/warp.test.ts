import { describe, expect, test } from 'vitest';
import { alignShapes, shapeModes, thinPlateSpline } from '../../src/shape/index.js';
import { modeWarp } from '../../src/shape/warp.js';
import { random, sphere } from '../support/meshes.js';
import { cloud, cohortOf, expectNear, plainSpline, similarity, specimen } from './cohorts.js';

const verticesOf = (positions) =>
  Array.from({ length: positions.length / 3 }, (_, v) => [...positions.slice(3 * v, 3 * v + 3)]);

describe.each([2, 3])('in %iD', (dimensions) => {
  const draw = random(dimensions);

  test.each([4, 5, 6, 7, 30])('a warp of %i points is that of the plain equations', (count) => {
    const [source, target, probes] = [count, count, 5].map((each) => cloud(draw, each, dimensions));
    const [warp, plain] = [thinPlateSpline(source, target), plainSpline(source, target)];
    expectNear(warp(source), target);
    expectNear(warp(probes), probes.map(plain.at), 1e-8);
    expectNear(warp.bendingEnergy, plain.energy, 1e-7);
  });

  test.each([1e-9, 1e9])('an affine map at a scale of %d is kept everywhere', (scale) => {
    const [source, probes] = [9, 5].map((count) => cloud(draw, count, dimensions));
    const [place, map] = [similarity(draw, scale), ([x, y, ...z]) => [2 * x + y, 3 - y, ...z]];
    expectNear(thinPlateSpline(source.map(place), source.map(map))(probes.map(place)), probes.map(map));
  });

  test('a repeated point is harmless, unless its targets differ', () => {
    const [source, target] = cohortOf(1, 2, 6, dimensions);
    expectNear(thinPlateSpline([...source, source[2]], [...target, target[2]])(source), target);
    expect(() => thinPlateSpline([...source, source[2]], [...target, target[3]])).toThrow(/"3", "7" are at one place/);
  });

  test('points that span too little are refused', () => {
    const flat = cloud(draw, 6, dimensions).map((point) => point.with(1, 2 * point[0]));
    expect(() => thinPlateSpline(flat, flat)).toThrow(/one (line|plane)/);
  });
});

test("a square's twist has the energy 1 / ln 2 for each unit squared", () => {
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const twisted = square.map(([x, y], i) => [x, y + (i % 2 ? 0.5 : -0.5)]);
  expectNear(thinPlateSpline(square, twisted).bendingEnergy, 1 / Math.LN2);
});

test('specimens are matched by name, and a mesh comes back as a new one', () => {
  const [points] = cohortOf(2, 1, 6, 3);
  const [move, labels] = [similarity(random(1)), [...'abcdef']];
  const target = specimen('t', points.map(move).with(0, null).toReversed(), labels.toReversed(), { space: 'RAS' });
  const warp = thinPlateSpline(specimen('s', points, labels), target);
  const mesh = { ...sphere(1), normals: sphere(1).positions };
  const warped = warp(mesh);
  expectNear(verticesOf(warped.positions), verticesOf(mesh.positions).map(move));
  expect([warped.normals, warped.space, mesh.positions]).toEqual([undefined, 'RAS', sphere(1).positions]);
  expect(warp.warnings).toEqual([expect.stringMatching(/missing.*"a"/)]);
});

describe.each([false, true])('along a mode, with keepSize %s', (keepSize) => {
  const shapes = cohortOf(3, 9, 8, 3, 0.01);
  const model = shapeModes(
    shapes.map((shape, i) => specimen(`s${i}`, shape, undefined, { space: 'LPS', unit: 'mm' })),
    { keepSize },
  );
  const own = shapes[4].map(similarity(random(2), 1000));
  const asSpecimen = (points) => specimen('own', points, undefined, { space: 'RAS', unit: 'um' });
  const mesh = { positions: own.flat(), triangles: [0, 1, 2] };
  const scoresAt = (positions) => alignShapes([asSpecimen(verticesOf(positions))], { to: model }).scores[0];

  test("only that mode's score changes, and the mesh is as it was at the specimen's own", () => {
    const warp = modeWarp(mesh, asSpecimen(own), model);
    expectNear(warp.scores, model.scores[4]);
    expectNear([...warp.positionsAt(1, warp.scores[1])], own);
    const into = new Float32Array(24);
    expect(warp.positionsAt(0, 0.005, into)).toBe(into);
    expectNear(scoresAt(into), model.scores[4].with(0, 0.005), 1e-6);
  });

  test('from the mean, the other scores are 0', () => {
    const positions = modeWarp(mesh, asSpecimen(own), model, { from: 'mean' }).positionsAt(2, -0.005);
    expectNear(
      scoresAt(positions),
      model.modes.map((_, mode) => (mode === 2 ? -0.005 : 0)),
      1e-6,
    );
  });
});
