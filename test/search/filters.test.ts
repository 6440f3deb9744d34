import { describe, expect, test } from 'vitest';
import { distanceField, filterValues, Surface } from '../../src/index.js';
import { parseFilter } from '../../src/mesh/filters.js';
import { filterScan, placementFromAffine } from '../../src/scan/index.js';
import { Balls } from '../../src/search/filter/morphology.js';
import { grid, moved, patchedCube, random, sphere, together, torus } from '../support/meshes.js';

const ALL = [
  'gaussian:1.5',
  'laplacian:1.5',
  'medialness:1-2',
  'erode:2',
  'dilate:2',
  'open:2',
  'close:2',
  'flatten:2',
];

const sheet = (side, options?) => grid(side, side, (u, v) => [side * (u - 0.5), side * (v - 0.5), 0], options);
const sampled = ({ positions }, at) =>
  Float64Array.from({ length: positions.length / 3 }, (_, vertex) =>
    at(...positions.subarray(3 * vertex, 3 * vertex + 3)),
  );
const spot = (sigma) => (x, y) => Math.exp(-(x * x + y * y) / (2 * sigma ** 2));

/** The worst difference where something is expected, as a share of the most that is. */
function errorOf(found, expected) {
  const known = [...expected.keys()].filter((vertex) => !Number.isNaN(expected[vertex]));
  const most = (size) => Math.max(...known.map((vertex) => Math.abs(size(vertex))));
  return most((vertex) => found[vertex] - expected[vertex]) / most((vertex) => expected[vertex]);
}

describe('closed forms', () => {
  const draw = random(1);
  const rough = moved(sheet(44, { flip: () => draw() < 0.5 }), ([x, y]) => [
    x + 0.5 * (draw() - 0.5),
    y + 0.5 * (draw() - 0.5),
    0,
  ]);
  const graded = moved(sheet(44), ([x, y]) => [x + 3 * Math.sin(x / 5), y, 0]);

  describe.each([
    ['an even plane', sheet(44)],
    ['a rough plane', rough],
    ['a plane of uneven density', graded],
  ])('on %s', (_, mesh) => {
    const surface = new Surface(mesh);
    const inside = (at) => sampled(mesh, (x, y) => (Math.hypot(x, y) < 7 ? at(x, y) : Number.NaN));

    test('a Gaussian widens a spot, damps a wave and keeps a ramp', () => {
      const given = [spot(4), (x, y) => Math.cos((x + y) / 6), (x) => x].map((at) => sampled(mesh, at));
      const [widened, damped, ramp] = filterValues(surface, given, ['gaussian:3']);
      expect(
        errorOf(
          widened,
          inside((x, y) => (16 / 25) * spot(5)(x, y)),
        ),
      ).toBeLessThan(0.01);
      expect(
        errorOf(
          damped,
          inside((x, y) => Math.exp(-0.25) * Math.cos((x + y) / 6)),
        ),
      ).toBeLessThan(0.01);
      expect(
        errorOf(
          ramp,
          inside((x) => x),
        ),
      ).toBeLessThan(0.01);
    });

    test('the Laplacian is negative on a spot, and 4 on a bowl', () => {
      const given = [spot(4), (x, y) => x * x + y * y].map((at) => sampled(mesh, at));
      const [bent, bowl] = filterValues(surface, given, ['laplacian:3']);
      const expected = inside((x, y) => ((x * x + y * y) / 625 - 2 / 25) * (16 / 25) * spot(5)(x, y));
      expect(errorOf(bent, expected)).toBeLessThan(0.01);
      expect(
        errorOf(
          bowl,
          inside(() => 4),
        ),
      ).toBeLessThan(0.02);
    });
  });

  test('on a sphere, a harmonic is scaled by an integral', () => {
    const [mesh, sigma] = [sphere(4), 0.3];
    const harmonic = (z) => (3 * z * z - 1) / 2;
    const angles = Array.from({ length: 2000 }, (_, k) => (Math.PI * (k + 0.5)) / 2000);
    const integral = (at) =>
      angles.reduce((sum, angle) => sum + spot(sigma)(angle, 0) * Math.sin(angle) * at(angle), 0);
    const gain = integral((angle) => harmonic(Math.cos(angle))) / integral(() => 1);
    const values = sampled(mesh, (_x, _y, z) => harmonic(z));
    const errorBy = (name, by) =>
      errorOf(
        filterValues(new Surface(mesh), values, [`${name}:${sigma}`]),
        values.map((value) => by * value),
      );
    expect(errorBy('gaussian', gain)).toBeLessThan(0.01);
    expect(errorBy('laplacian', -6 * gain)).toBeLessThan(0.04);
  });

  test('on a narrow strip, and under the size of the edges, the Laplacian is the second derivative', () => {
    const strip = grid(60, 1, (u, v) => [60 * u - 30, v, 0]);
    const parabola = sampled(strip, (x) => x * x);
    for (const filter of ['laplacian:3', 'laplacian:0.01'])
      expect(filterValues(new Surface(strip), parabola, [filter])[30]).toBeCloseTo(2, 1);
  });

  test('medialness is a half at the middle of a spot of its own size', () => {
    const mesh = sheet(30);
    expect(filterValues(new Surface(mesh), sampled(mesh, spot(2)), ['medialness:1-4'])[480]).toBeCloseTo(0.5, 2);
  });
});

test.each(ALL)('%s means the same as on a scan', (filter) => {
  const mesh = sheet(24);
  const values = sampled(mesh, (x, y) => spot(2)(x - 1, y) - spot(1.5)(x + 2, y - 2));
  const placement = placementFromAffine([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0], 1);
  const { voxels } = filterScan({ size: [25, 25, 1], voxels: values, placement }, [filter]);
  const tolerance = /^(gauss|lapl|medial|flat)/.test(filter) ? 0.01 : 1e-15;
  expect(errorOf(filterValues(new Surface(mesh), values, [filter]), voxels)).toBeLessThan(tolerance);
});

describe('morphology', () => {
  test.each([
    ['a torus', torus(14, 8)],
    [
      'seams and T-junctions',
      patchedCube(
        (
          (draw) => () =>
            2 + Math.floor(3 * draw())
        )(random(3)),
      ),
    ],
  ])('takes the extremes of exact balls, on %s', (_, mesh) => {
    const [surface, values] = [new Surface(mesh), sampled(mesh, random(2))];
    const ballOf = (vertex) => {
      const { distances } = distanceField(surface, { vertex });
      return values.filter((_, other) => distances[other] <= 0.83);
    };
    const run = (filter, given = values) => filterValues(surface, given, [`${filter}:0.83`]);
    expect(run('erode')).toEqual(values.map((_, vertex) => Math.min(...ballOf(vertex))));
    expect(run('dilate')).toEqual(values.map((_, vertex) => Math.max(...ballOf(vertex))));
    expect(run('open')).toEqual(run('dilate', run('erode')));
    expect(run('close', run('close'))).toEqual(run('close'));
  });

  test('flatten takes the mean by area', () => {
    const mesh = together(
      sheet(2),
      moved(sheet(2), ([x, y]) => [3 * x, 3 * y, 5]),
    );
    for (const value of filterValues(
      new Surface(mesh),
      sampled(mesh, (_x, _y, z) => z),
      ['flatten:3'],
    ))
      expect(value).toBeCloseTo(4.5, 12);
  });

  test('balls that there is no room to keep are found again', () => {
    const { topology } = new Surface(sheet(8));
    const [roomy, tight] = [1e6, 100].map((room) => new Balls(topology, 2, room));
    for (let k = 0; k < 2 * 81; k++) expect(tight.around(k % 81)).toEqual(roomy.around(k % 81));
    expect(tight.members.length).toBeLessThanOrEqual(100);
  });
});

describe.each(ALL)('%s', (filter) => {
  const mesh = sheet(10);
  const level = /^(lapl|medial)/.test(filter) ? 0 : 7;

  test('lets nothing across a mask, and does not spread NaN', () => {
    const mask = sampled(mesh, (x) => +(Math.abs(x) > 0.5));
    const values = sampled(mesh, (x, y) => (x < 0.5 ? 1e6 * y : Math.hypot(x - 3, y) < 1.1 ? Number.NaN : 7));
    const result = filterValues(new Surface(mesh, { mask }), values, [filter]);
    const right = [...values.keys()].filter((vertex) => values[vertex] === 7);
    expect(result.map(Number.isNaN)).toEqual(values.map((value, vertex) => Number.isNaN(value) || !mask[vertex]));
    // The mean of the shading is taken over both sides.
    for (const vertex of right)
      expect(result[vertex]).toBeCloseTo(filter.startsWith('flat') ? result[right[0]] : level, 9);
  });

  test('gives each column what it would get alone, at any scale, and alters none', () => {
    const draw = random(5);
    const columns = [0, 0.2, 1].map((gaps) => sampled(mesh, () => (draw() < gaps ? Number.NaN : draw())));
    const before = structuredClone(columns);
    const results = filterValues(new Surface(mesh), columns, [filter]);
    expect(results).toEqual(columns.map((column) => filterValues(new Surface(mesh), [...column], [filter])));
    expect(columns).toEqual(before);
    const scale = 2 ** -30;
    const tiny = new Surface(moved(mesh, (point) => point.map((x) => x * scale)));
    const small = filterValues(tiny, columns[0], [filter.replace(/[\d.]+/g, (size) => size * scale)]);
    expect(
      errorOf(
        small.map((value) => value * (filter.startsWith('lapl') ? scale ** 2 : 1)),
        results[0],
      ),
    ).toBeLessThan(1e-9);
  });
});

test('a Gaussian follows a fold, and does not cross its gap', () => {
  const flat = grid(30, 4, (u, v) => [30 * u - 15, 4 * v, 0]);
  const folded = moved(flat, ([x, y]) => [Math.abs(x) * Math.cos(0.01), y, x * Math.sin(0.01)]);
  const [one, other] = [flat, folded].map((mesh) =>
    filterValues(
      new Surface(mesh),
      sampled(flat, (x) => +(x > 3)),
      ['gaussian:2'],
    ),
  );
  expect(errorOf(other, one)).toBeLessThan(2e-3);
});

test('a size may be a full width at half maximum', () => {
  const mesh = sheet(20);
  const result = filterValues(
    new Surface(mesh),
    sampled(mesh, (x, y) => +(Math.hypot(x, y) < 0.5)),
    ['gaussian:FWHM=4'],
  );
  expect(result[222] / result[220]).toBeCloseTo(0.5, 2);
  expect(parseFilter('medialness:fwhm=2-4').scales[0]).toBeCloseTo(2 / 2.35482, 5);
  expect(() => parseFilter('erode:fwhm=2')).toThrow(/takes a radius/);
  expect(() => parseFilter('gaussian:6fwhm')).toThrow(/such as gaussian:fwhm=1.5/);
});

test('warns of a size that is too small, refuses bad input, and can be cancelled', () => {
  const [surface, values] = [new Surface(sheet(6)), new Array(49).fill(1)];
  const [warnings, shares] = [[], []];
  const options = { onWarning: (text) => warnings.push(text), onProgress: (share) => shares.push(share) };
  filterValues(surface, values, ['gaussian:0.004', 'erode:1', 'gaussian:1'], options);
  expect(warnings).toEqual([expect.stringMatching(/^gaussian:0.004 is too small for 100% .* about 1.1 long/)]);
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(() => filterValues(surface, values, ['gaussian:400'])).toThrow(/far wider than the mesh/);
  expect(() => filterValues(surface, values, 'gaussian:1')).toThrow(/filters must be a list/);
  expect(() => filterValues(surface, [values, [1]], [])).toThrow(/column 1 has 1 value,/);
  const onProgress = () => {
    throw new Error('stop');
  };
  expect(() => filterValues(surface, values, ['open:1'], { onProgress })).toThrow('stop');
});
