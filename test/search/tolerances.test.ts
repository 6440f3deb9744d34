import { expect, test } from 'vitest';
import { clearMiss, doubt, shadowMargin, Tolerance } from '../../src/search/exact/tolerances.js';

const { Tie, Doubt, NoAngle, NoWidth, BesideCorner, Sliver } = Tolerance;

test.each([
  ['100 epsilon <= Tie', 100 * Number.EPSILON, Tie],
  ['1000 Tie <= Doubt', 1000 * Tie, Doubt],
  ['100 NoAngle <= Doubt', 100 * NoAngle, Doubt],
  ['1000 Doubt <= 1e-7', 1000 * Doubt, 1e-7],
  ['(epsilon / NoWidth)^2 <= Doubt', (Number.EPSILON / NoWidth) ** 2, Doubt],
  ['epsilon / BesideCorner <= 10 Doubt', Number.EPSILON / BesideCorner, 10 * Doubt],
  ['NoWidth <= Sliver', NoWidth, Sliver],
])('%s', (_, less, more) => {
  expect(less / more).toBeLessThan(1.000001);
});

test.each([1e-8, 1e-3, 1])(
  'a corner that is short of straight by the margin for %d can be cut by that much',
  (gain) => {
    const turn = shadowMargin(gain, 3);
    expect((6 - Math.hypot(3 + 3 * Math.cos(turn), 3 * Math.sin(turn))) / gain).toBeCloseTo(1, 5);
  },
);

test.each([
  [1, 1],
  [1000, 1],
  [1, 1e-3],
])('legs of %d and %d that miss clearly are longer than their chord by more than the doubt', (a, b) => {
  const turn = Math.asin(clearMiss(a + b, b, 0) / (a * b));
  const chord = Math.hypot(a + b * Math.cos(turn), b * Math.sin(turn));
  expect((a + b - chord) / doubt(a + b, 0)).toBeCloseTo((a + b) / a, 2);
});
