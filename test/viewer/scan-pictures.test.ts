import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extractSurface, placementFromAffine, sampleScan } from '../../src/scan/index.js';
import { easyFactor, needsAsking, shrinkOf } from '../../viewer/scan/reading-dialog.js';
import { firstTransfer, greatestSum, weightAt } from '../../viewer/scan/transfer.js';
import { brickOf, coarse, outlineOn, valuesOn } from '../../viewer/scan/worker/pictures.js';
import { summaryOf } from '../../viewer/scan/worker/summary.js';
import { BALL, ballValue, scanOf } from './scan-support.js';

const slope = ([x, y, z]) => 3 * x - 2 * y + z;
const CORONAL = { axis: 1, across: 0, down: 2, downSign: -1, centre: [20, -20, 100], pixel: 2, width: 60, height: 50 };
const cube = (side) => ({
  size: [side, side, side],
  placement: placementFromAffine([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0], side),
});

test('a slice has the values of the places that it shows, through tilt, flips and uneven gaps', () => {
  const values = valuesOn(scanOf(slope), CORONAL);
  const errors = [...values].map(
    (value, at) => value - slope([2 * (at % 60) - 39, -20, 149 - 2 * Math.floor(at / 60)]),
  );
  const known = errors.filter((error) => !Number.isNaN(error));
  expect(known.length).toBeGreaterThan(1000);
  expect(known.length).toBeLessThan(1200);
  expect(Math.max(...known.map(Math.abs))).toBeLessThan(1e-3);
});

test('the outline of a ball is the circle in which the slice cuts it', () => {
  const ends = outlineOn(extractSurface(scanOf(ballValue), { level: 300 }), CORONAL);
  const radius = Math.sqrt(BALL.radius ** 2 - 8 ** 2) / 2;
  let length = 0;
  for (let at = 0; at < ends.length; at += 4) {
    expect(Math.abs(Math.hypot(ends[at] - 32.5, ends[at + 1] - 25) - radius)).toBeLessThan(0.2);
    length += Math.hypot(ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]);
  }
  expect(length / (2 * Math.PI * radius)).toBeCloseTo(1, 1);
});

const WIDE = { size: [601, 4, 3], placement: placementFromAffine([0.1, 0, 0, 0, 0, 0, -2, 0, 0, 3, 1, 0], 3) };

test.each([
  ['uneven and tilted', undefined],
  ['too wide for a graphics card', WIDE],
])('the brick of a scan that is %s has each value in its place', (_, grid) => {
  const { size, values, affine } = brickOf(scanOf(slope, grid), [-500, 500]);
  const expected = scanOf(slope, { size, placement: placementFromAffine(affine, size[2]) }).voxels;
  expect(Math.max(...size)).toBeLessThanOrEqual(256);
  expect(
    expected.reduce((most, value, at) => Math.max(most, Math.abs(1000 * values[at] - 500 - value)), 0),
  ).toBeLessThan(1e-3);
});

test('a large scan is asked about, and shrinking spares thick slices', () => {
  const micro = { size: [1000, 1000, 1000], spacing: [0.02, 0.02, 0.02] };
  expect([needsAsking([micro]), easyFactor(micro)]).toEqual([true, 2]);
  expect(needsAsking([{ ...micro, size: [512, 512, 300] }])).toBe(false);
  expect(shrinkOf(3, [0.4, 0.4, 2.5])).toEqual([3, 3, 1]);
});

test('a coarse copy stays where the scan is', () => {
  const small = coarse(scanOf(slope), 4000);
  expect(small.voxels.length).toBeLessThanOrEqual(4000);
  expect(sampleScan(small, BALL.centre)).toBeCloseTo(slope(BALL.centre), 3);
});

test('labels are listed, however small, and never blended', () => {
  const scan = { ...scanOf(([x]) => (x > 40 ? 8 : 0), cube(70)), labels: { 8: 'liver' } };
  scan.voxels[1] = 3;
  expect(summaryOf(scan).labels).toEqual([
    [3, ''],
    [8, 'liver'],
  ]);
  const values = valuesOn(scan, { ...CORONAL, centre: [40, 30, 30], pixel: 0.1 });
  expect(new Set(values)).toEqual(new Set([0, 8]));
});

test('the presets are for Hounsfield units alone, whose padding is left out of the span', () => {
  const padded = scanOf((position) => (position[0] < -10 ? -3024 : ballValue(position)));
  expect(summaryOf({ ...padded, modality: 'CT' })).toMatchObject({ presets: { bone: 300 }, span: [-1024, 1600] });
  expect(summaryOf({ ...padded, modality: 'MR' }).presets).toEqual({});
  expect(summaryOf(scanOf(() => Number.NaN)).span).toEqual([0, 1]);
});

test('a radiograph is exposed for the thickest part', () => {
  const scan = scanOf(([x, y]) => Number(x < 16 && y < 8), cube(32));
  const { knots } = firstTransfer('sum', summaryOf(scan));
  expect([-1, 0.25, 2].map((place) => weightAt(knots, place))).toEqual([0, 0.25, 1]);
  expect(greatestSum(brickOf(scan, [0, 1]), knots)).toBe(32);
});

test('the built page has the terms of the libraries inside its codecs, and of both workers', () => {
  const text = readFileSync('dist/viewer/worker-licenses.md', 'utf8');
  for (const words of [
    'Independent JPEG Group',
    'Universite catholique',
    'Jan de Vaan',
    'three-mesh-bvh',
    'Apache License',
  ])
    expect(text).toContain(words);
});
