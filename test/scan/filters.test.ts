import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parseFilter } from '../../src/mesh/filters.js';
import { distance, dot, minus } from '../../src/mesh/vector.js';
import { filterScan, sampleScan } from '../../src/scan/index.js';
import { available } from '../support/environment.js';
import { random } from '../support/meshes.js';
import { middleOf, PLACEMENTS, positionsOf, scanOf, worstGap } from './support.js';

const PYTHON = '/usr/bin/python3';
const hasScipy = available(spawnSync(PYTHON, ['-c', 'import scipy']).status === 0, 'Python with SciPy');
const filtered = (scan, ...filters) => filterScan(scan, filters).voxels;

function noise(size, layout, type = Int16Array) {
  const draw = random(7);
  return scanOf(size, layout, () => 2000 * draw() - 1000, type);
}

test.runIf(hasScipy).each(['straight', 'mirrored'])("every filter gives SciPy's values on a %s scan", (layout) => {
  const scan = noise([21, 14, 11], layout);
  // Filter -> the error allowed, as a share of the largest answer.
  const allowed = {
    'gaussian:0.4': 1e-5,
    'gaussian:1.3': 1e-5,
    'gaussian:9': 1e-5,
    'laplacian:1.8': 3e-3,
    'medialness:1.6-3.2': 3e-3,
    'erode:1': 0,
    'dilate:3': 0,
    'dilate:4.7': 0,
    'open:2.4': 0,
    'close:2': 0,
    'flatten:2.5': 1e-6,
  };
  const job = { size: scan.size, spacing: [0.8, 1, 1.5], voxels: [...scan.voxels], filters: Object.keys(allowed) };
  const answers = JSON.parse(execFileSync(PYTHON, ['test/scan/ndimage.py'], { input: JSON.stringify(job) }));
  for (const [filter, share] of Object.entries(allowed)) {
    const largest = Math.max(...answers[filter].map(Math.abs));
    expect(worstGap(filtered(scan, filter), answers[filter]), filter).toBeLessThanOrEqual(share * largest);
  }
});

describe.each(Object.keys(PLACEMENTS))('on a %s scan', (layout) => {
  const header = { size: [48, 40, 26], placement: PLACEMENTS[layout](26) };
  const middle = middleOf(header);
  const offsets = positionsOf(header).map((position) => minus(position, middle));
  const near = offsets.flatMap((offset, at) => (dot(offset, offset) < 25 ? [at] : []));
  const filled = (value) => ({ ...header, voxels: new Float32Array(offsets.map(value)) });
  /** The worst error within 5 mm of the middle. */
  const errorOf = (scan, filter, answer) => {
    const values = filtered(scan, filter);
    return Math.max(...near.map((at) => Math.abs(values[at] - answer(offsets[at]))));
  };

  test('a Gaussian spot widens as it should, and has the Laplacian that it should', () => {
    const spot = (variance) => (offset) => Math.exp(-dot(offset, offset) / (2 * variance)) / variance ** 1.5;
    const scan = filled(spot(9));
    const bend = (offset) => (spot(13)(offset) * (dot(offset, offset) - 39)) / 169;
    const slack = layout === 'uneven' ? 0.02 : 0.002;
    expect(errorOf(scan, 'gaussian:2', spot(13))).toBeLessThan(slack * spot(13)([0, 0, 0]));
    expect(errorOf(scan, 'laplacian:2', bend)).toBeLessThan(-2 * slack * bend([0, 0, 0]));
  });

  test.each([0.05, 0.6, 1.5])('at a sigma of %d, a ramp does not move and a bowl has its curvature', (sigma) => {
    const ramp = (offset) => dot(offset, [3, -2, 5]);
    expect(errorOf(filled(ramp), `gaussian:${sigma}`, ramp)).toBeLessThan(0.01);
    const bowl = ([x, y, z]) => -1000 + x * x + 2 * y * y + 4 * z * z + 3 * y * z - x * z;
    expect(errorOf(filled(bowl), `laplacian:${sigma}`, () => 14)).toBeLessThan(0.02);
  });

  test.each([0.9, 2.1, 3.3, 30])('a ball of %d holds just the voxels within it, and NaN does not spread', (radius) => {
    const scan = noise([9, 8, 7], layout, Float64Array);
    for (let at = 3; at < scan.voxels.length; at += 17) scan.voxels[at] = Number.NaN;
    const places = positionsOf(scan);
    const slowly = (pick) =>
      scan.voxels.map((own, at) =>
        pick(own, ...scan.voxels.filter((value, k) => distance(places[at], places[k]) <= radius && value < Infinity)),
      );
    expect(filtered(scan, `dilate:${radius}`)).toEqual(slowly(Math.max));
    expect(filtered(scan, `erode:${radius}`)).toEqual(slowly(Math.min));
  });

  test('NaN makes no edge', () => {
    const scan = scanOf([20, 16, 12], layout, ([x, y, z]) => (x + y + z > 2 ? Number.NaN : -500));
    for (const [filter, value] of Object.entries({ gaussian: -500, laplacian: 0, medialness: 0, flatten: -500 })) {
      for (const size of [0.1, 1.5]) {
        const values = filtered(scan, `${filter}:${size}`);
        expect(Array.from(values, Number.isNaN)).toEqual(Array.from(scan.voxels, Number.isNaN));
        expect(values.filter((each) => Math.abs(each - value) > 1e-3)).toHaveLength(0);
      }
    }
  });
});

test.each([Uint8Array, Int8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array])(
  'a ball takes the same values from a %o, to the ends of its range',
  (type) => {
    const draw = random(3);
    const scan = scanOf([37, 5, 4], 'sheared', () => 2 ** 32 * (draw() - 0.5), type);
    const wide = { ...scan, voxels: Float64Array.from(scan.voxels) };
    for (const filter of ['erode:2', 'dilate:2'])
      expect(filtered(scan, filter)).toEqual(type.from(filtered(wide, filter)));
  },
);

test('a mean beside NaN is that of the values that there are', () => {
  const scan = noise([15, 15, 11], 'straight', Float32Array);
  for (let at = 0; at < scan.voxels.length; at += 4) scan.voxels[at] = Number.NaN;
  const weights = positionsOf(scan).map((position, at) =>
    at % 4 ? Math.exp(-(distance(position, middleOf(scan)) ** 2) / 2) : 0,
  );
  const mean = weights.reduce((sum, w, at) => sum + (w && w * scan.voxels[at]), 0) / weights.reduce((a, b) => a + b);
  expect(sampleScan(filterScan(scan, ['gaussian:1']), middleOf(scan))).toBeCloseTo(mean, 1);
});

test("medialness at a ball's middle is that of its best scale", () => {
  const scan = scanOf([56, 44, 30], 'straight', (offset) => Math.max(0, Math.min(1, 5.4 - Math.hypot(...offset))));
  // With sigma at the radius over the root of 3.
  const peak = Math.sqrt(54 / Math.PI) * Math.exp(-1.5);
  expect(sampleScan(filterScan(scan, ['medialness:1-4']), middleOf(scan))).toBeCloseTo(peak, 1.5);
});

test('one slice is filtered in its plane', () => {
  const bowl = scanOf([21, 21, 1], 'straight', ([x, y]) => x * x + y * y);
  expect(sampleScan(filterScan(bowl, ['laplacian:1']), middleOf(bowl))).toBeCloseTo(4, 3);
  expect(sampleScan(filterScan(bowl, ['dilate:1']), middleOf(bowl))).toBe(1);
});

test('filters run in order, leave their input, and keep only what still holds', () => {
  const scan = { ...noise([9, 8, 7], 'tilted'), modality: 'CT', labels: { 1: 'one' } };
  const before = scan.voxels.slice();
  expect(filterScan(scan, ['erode:2', 'dilate:2'])).toEqual(filterScan(scan, ['open:2']));
  expect(filterScan(scan, ['open:2'])).toMatchObject({ voxels: expect.any(Int16Array), labels: scan.labels });
  expect(Object.keys(filterScan(scan, ['gaussian:1']))).toEqual(['size', 'placement', 'voxels', 'modality']);
  expect(Object.keys(filterScan(scan, ['laplacian:1']))).toEqual(['size', 'placement', 'voxels']);
  expect(scan.voxels).toEqual(before);
});

test('a size in the wrong units is refused or warned of', () => {
  const [scan, warnings] = [noise([9, 8, 7], 'straight'), []];
  expect(() => filterScan(scan, ['gaussian:1e9'])).toThrow(/millimetres/);
  filterScan(scan, ['erode:0.5', 'erode:0.8', 'gaussian:0.5'], { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/^erode:0.5 is too small for voxels of 0.8 mm/)]);
});

test.each(Object.keys(PLACEMENTS))('on a %s scan, a Gaussian warns only if the gaps are uneven', (layout) => {
  const warnings = [];
  const filters = ['gaussian:2', 'laplacian:2', 'medialness:2-3', 'erode:2'];
  filterScan(noise([9, 8, 26], layout), filters, { onWarning: (text) => warnings.push(text) });
  const named = warnings.map((text) => /^(\w+) is approximate where the gaps/.exec(text)?.[1]);
  expect(named).toEqual(layout === 'uneven' ? ['gaussian', 'laplacian', 'medialness'] : []);
});

test('filters are read as people write them', () => {
  expect(parseFilter(' Gaussian: .5')).toEqual({ name: 'gaussian', size: 0.5, scales: [0.5] });
  expect(parseFilter('medialness:1e-3-2e-3').scales).toEqual([0.001, expect.closeTo(0.001414, 6), 0.002]);
  expect(parseFilter('medialness:1-4').scales).toHaveLength(5);
  for (const bad of ['', 'blur:1', 'open', 'open:', 'open:0', 'open:-1', 'open:1,5', 'open:1:2', 'open:1-2', 7])
    expect(() => parseFilter(bad), bad).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
  for (const bad of ['4-1', '0-1', '1-1e999', '1e-300-1']) expect(() => parseFilter(`medialness:${bad}`)).toThrow(bad);
});
