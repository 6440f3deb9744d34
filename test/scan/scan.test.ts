import { describe, expect, test } from 'vitest';
import { dot, minus } from '../../src/mesh/vector.js';
import { cropScan } from '../../src/scan/crop.js';
import { affineOf, matchScan, placementFromAffine, sampleScan, voxelPosition } from '../../src/scan/index.js';
import { ScanSink } from '../../src/scan/sink.js';
import { random } from '../support/meshes.js';
import { middleOf, PLACEMENTS, positionsOf, scanOf, worstGap } from './support.js';

const ramp = (offset) => dot(offset, [3, -2, 5]);

describe.each(Object.keys(PLACEMENTS))('a %s scan of a ramp', (layout) => {
  const scan = scanOf([13, 11, 9], layout, ramp, Float64Array);
  const truth = (position) => ramp(minus(position, middleOf(scan)));

  test('is sampled exactly within, to its corners, and not beyond', () => {
    const draw = random(1);
    const at = (voxel) => voxelPosition(scan.placement, voxel);
    const voxels = Array.from({ length: 50 }, () => scan.size.map((count) => draw() * (count - 1)));
    for (const position of [...voxels, [0, 0, 0], [12, 10, 8]].map(at))
      expect(sampleScan(scan, position)).toBeCloseTo(truth(position), 9);
    expect(sampleScan(scan, at([-1e-4, 0, -1e-4]))).toBe(scan.voxels[0]);
    for (let axis = 0; axis < 3; axis++)
      for (const index of [-0.01, scan.size[axis] - 0.99])
        expect(sampleScan(scan, at([3, 3, 3].with(axis, index)))).toBeNaN();
  });

  test('stays in place when cropped and shrunk', () => {
    for (const nearest of [false, true]) {
      const small = cropScan(scan, { crop: { from: [1, 2, 1], to: [12, 99, 8] }, shrink: [2, 4, 3], nearest });
      expect(small.size).toEqual([5, 2, 2]);
      expect(worstGap(small.voxels, positionsOf(small).map(truth))).toBeLessThan(1e-5);
    }
  });

  test('is matched to a grid that is turned and reaches beyond it', () => {
    const [x, y, z] = middleOf(scan);
    const placement = placementFromAffine([0, 0.6, 0.8, x - 3, 0, 0.8, -0.6, y, 2, 0, 0, z - 9], 5);
    const matched = matchScan(scan, { size: [10, 4, 5], placement, voxels: new Uint8Array(200) });
    const outside = matched.voxels.filter(Number.isNaN).length;
    expect([outside > 20, outside < 140, matched.placement]).toEqual([true, true, placement]);
    positionsOf(matched).forEach((position, at) => {
      if (Number.isNaN(matched.voxels[at])) expect(sampleScan(scan, position)).toBeNaN();
      else expect(matched.voxels[at]).toBeCloseTo(truth(position), 9);
    });
    expect(matchScan(scan, scan).voxels).toEqual(scan.voxels);
  });
});

test('labels are not blended by matching or shrinking', () => {
  const scan = { ...scanOf([12, 12, 8], 'tilted', ([x]) => (x > -2 ? 9 : 3), Uint8Array), labels: { 9: 'nine' } };
  const matched = matchScan(scan, scanOf([12, 12, 8], 'uneven', ramp));
  expect([new Set(matched.voxels), matched.labels]).toEqual([new Set([0, 3, 9]), scan.labels]);
  expect(new Set(cropScan(scan, { shrink: 2 }).voxels)).toEqual(new Set([3, 9]));
  expect(() => matchScan(scan, scanOf([4, 4, 4], 'straight', ramp))).toThrow(/same space/);
});

test('a voxel beside NaN has its own value, and a lone slice is sampled in its plane', () => {
  const scan = scanOf([3, 3, 1], 'tilted', (offset) => (Math.hypot(...offset) === 0 ? 5 : Number.NaN));
  expect(sampleScan(scan, middleOf(scan))).toBe(5);
  expect(sampleScan(scan, voxelPosition(scan.placement, [1, 1, 0.1]))).toBeNaN();
});

test('an affine goes in and comes out, unless the gaps are uneven', () => {
  const affine = [0, 2, 0.5, 10, -1, 0, 0, 20, 0, 0, 3, 30, 0, 0, 0, 1];
  const placement = placementFromAffine(affine, 4, 'RAS');
  expect(voxelPosition(placement, [1, 2, 3])).toEqual([-15.5, -19, 39]);
  expect(affineOf(placement, 'RAS')).toEqual(affine);
  expect(affineOf(PLACEMENTS.uneven(9))).toBeUndefined();
  expect(() => placementFromAffine(new Array(16).fill(0), 4)).toThrow(/span a plane/);
});

test('a sink takes slices in any order, and widens only as far as it must', () => {
  const header = { size: [2, 1, 3], placement: PLACEMENTS.straight(3) };
  for (const [values, type] of [
    [[0, 255], Uint8Array],
    [[-1, 255], Int16Array],
    [[0, 40_000], Uint16Array],
    [[-1, 40_000], Int32Array],
    [[0.5, Number.NaN], Float32Array],
    [[0.5, 2 ** 24 + 1], Float64Array],
  ]) {
    const sink = new ScanSink(header);
    sink.add(2, Float64Array.of(200, values[1]));
    sink.add(0, Uint8Array.of(1, 2));
    expect(() => sink.finish()).toThrow(/slice 1/);
    sink.add(1, Float64Array.of(values[0], 0));
    expect(sink.finish().voxels).toEqual(type.of(1, 2, values[0], 0, 200, values[1]));
  }
});

test('a scan beyond the limit is refused, unless it is shrunk', () => {
  const header = { size: [2000, 2000, 2000], placement: PLACEMENTS.straight(2000) };
  expect(() => new ScanSink(header)).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
  expect([3, 4].map((z) => new ScanSink(header, { shrink: 10, nearest: true }).wants(z))).toEqual([false, true]);
});

test('what is not a scan is refused', () => {
  const scan = scanOf([2, 2, 3], 'straight', ramp);
  const [a, b, c] = scan.placement.origins;
  const placed = (origins) => ({ ...scan, placement: { ...scan.placement, origins } });
  expect(sampleScan(scan, a)).toBe(scan.voxels[0]);
  for (const [bad, message] of [
    [undefined, /a scan, with/],
    [Promise.resolve(scan), /await/],
    [{ ...scan, voxels: [...scan.voxels] }, /typed array/],
    [{ ...scan, size: [2, 3, 3] }, /12 voxels/],
    [placed([a, b]), /origin for each/],
    [placed([a, c, b]), /slice 2 does not lie beyond slice 1/],
    [placed([a, b, [0, Number.NaN, 0]]), /origin of slice 2/],
  ])
    expect(() => sampleScan(bad, a)).toThrow(message);
  expect(() => cropScan(scan, { shrink: 1.5 })).toThrow(/whole number/);
  expect(() => cropScan(scan, { crop: { from: [0, 2, 0], to: [2, 4, 2] } })).toThrow(/rows from 2 to 4/);
});
