/** Seeded cohorts, and slow plain references, for the tests of shapes. */
import { Matrix, solve } from 'ml-matrix';
import { expect } from 'vitest';
import { random } from '../support/meshes.js';

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const gap = (a, b) => Math.hypot(...a.flat().map((value, i) => value - b.flat()[i]));

export function expectNear(actual, expected, tolerance = 1e-9) {
  const [own, wanted] = [actual, expected].map((each) => [each].flat(4));
  expect(own.length).toBe(wanted.length);
  expect(own.reduce((most, value, i) => Math.max(most, Math.abs(value - wanted[i])), 0)).toBeLessThan(tolerance);
}

export function cloud(draw, count, dimensions) {
  return Array.from({ length: count }, () => Array.from({ length: dimensions }, (_, k) => (3 - k) * (draw() - 0.5)));
}

export function cohortOf(seed, specimens, points, dimensions, noise = 0.05) {
  const draw = random(seed);
  const base = cloud(draw, points, dimensions);
  return Array.from({ length: specimens }, () => base.map((point) => point.map((x) => x + noise * (draw() - 0.5))));
}

/** A rotation, a scale and a shift. */
export function similarity(draw, scale = 0.5 + 3 * draw()) {
  const [angles, shift] = [0, 1].map(() => [draw(), draw(), draw()].map((value) => 6 * value));
  return (point) => {
    const moved = [...point];
    for (let a = 0; a < (point.length === 2 ? 1 : 3); a++) {
      const [b, cos, sin] = [(a + 1) % 3, Math.cos(angles[a]), Math.sin(angles[a])];
      [moved[a], moved[b]] = [cos * moved[a] - sin * moved[b], sin * moved[a] + cos * moved[b]];
    }
    return moved.map((value, k) => scale * (value + shift[k]));
  };
}

export function specimen(name, points, labels = points.map((_, i) => `${i + 1}`), more = {}) {
  const landmarks = points.map((point, i) => ({
    label: labels[i],
    location: point && { position: [point[0], point[1], point[2] ?? 0] },
  }));
  return { name, dimensions: points.find(Boolean).length, landmarks, curves: [], ...more };
}

/** The textbook's bordered system. */
export function plainSpline(source, target) {
  const kernel = (r) => (source[0].length === 3 ? -r : r && r * r * Math.log(r));
  const row = (point) => [...source.map((knot) => kernel(gap(point, knot))), 1, ...point];
  const border = [1, ...source[0]].map((_, k) => [
    ...source.map((knot) => [1, ...knot][k]),
    0,
    ...source[0].map(() => 0),
  ]);
  const values = [...target, ...border.map(() => target[0].map(() => 0))];
  const weights = solve(new Matrix([...source.map(row), ...border]), new Matrix(values));
  return {
    at: (point) => new Matrix([row(point)]).mmul(weights).getRow(0),
    energy: sum(target.flatMap((point, i) => point.map((value, k) => value * weights.get(i, k)))),
  };
}

export function distanceToLine(point, line) {
  const toSegment = (a, b) => {
    const share = sum(a.map((x, k) => (point[k] - x) * (b[k] - x))) / gap(a, b) ** 2 || 0;
    return gap(
      point,
      a.map((x, k) => x + Math.max(0, Math.min(1, share)) * (b[k] - x)),
    );
  };
  return Math.min(...line.slice(1).map((end, i) => toSegment(line[i], end)));
}
