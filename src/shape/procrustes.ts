/** Procrustes superimposition without reflection: Gower (1975), and Dryden and Mardia's partial fit. */
import { determinant, Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Vec3 } from '../mesh/types.js';
import { dot, minus, scaled, stepped } from '../mesh/vector.js';

/** In two dimensions, every z is 0. */
export type Shape = Vec3[];

/** The mean has settled when it moves by less than this share of its size. */
const SETTLED = 1e-13;
const MOST_PASSES = 500;

export function inner(a: Shape, b: Shape): number {
  return a.reduce((sum, point, i) => sum + dot(point, b[i]), 0);
}

export function shapeDistance(a: Shape, b: Shape): number {
  const gaps = a.map((point, i) => minus(point, b[i]));
  return Math.sqrt(inner(gaps, gaps));
}

export function centroidOf(shape: Shape): Vec3 {
  // Summed from the first point, which keeps the digits of a small specimen far from the origin.
  const sum = shape.reduce((total, point) => stepped(total, minus(point, shape[0]), 1), [0, 0, 0]);
  return stepped(shape[0], sum, 1 / shape.length);
}

export function centred(shape: Shape): Shape {
  const centre = centroidOf(shape);
  return shape.map((point) => minus(point, centre));
}

export function centroidSizeOf(shape: Shape): number {
  const offsets = centred(shape);
  return Math.sqrt(inner(offsets, offsets));
}

/** Centred, and of centroid size 1 unless size is kept. */
export function normalised(shape: Shape, keepSize = false): Shape {
  const offsets = centred(shape);
  const factor = keepSize ? 1 : 1 / Math.sqrt(inner(offsets, offsets));
  return offsets.map((point) => scaled(point, factor));
}

function crossProducts(a: Shape, b: Shape, dimensions: number): SingularValueDecomposition {
  const sums = Matrix.zeros(dimensions, dimensions);
  for (let row = 0; row < dimensions; row++) {
    for (let column = 0; column < dimensions; column++) {
      let sum = 0;
      for (let i = 0; i < a.length; i++) sum += a[i][row] * b[i][column];
      sums.set(row, column, sum);
    }
  }
  return new SingularValueDecomposition(sums);
}

/** The principal axes of a centred shape, longest first. */
export function axesOf(shape: Shape, dimensions: number): Vec3[] {
  const columns = crossProducts(shape, shape, dimensions).leftSingularVectors.transpose().to2DArray();
  return columns.map(([x, y, z = 0]) => [x, y, z]);
}

export interface Fit {
  turn: (point: Vec3) => Vec3;
  /** How much less the squared distance would be, were the shape mirrored first. */
  mirrorGain: number;
}

/** The rotation that takes one centred shape closest to another. */
export function fitOf(shape: Shape, target: Shape, dimensions: number): Fit {
  const { leftSingularVectors: left, rightSingularVectors: right, diagonal } = crossProducts(target, shape, dimensions);
  const isMirrored = determinant(left) * determinant(right) < 0;
  if (isMirrored) left.mulColumn(dimensions - 1, -1);
  const rows = left.mmul(right.transpose()).to2DArray();
  const [a, b, c = [0, 0, 1]] = rows.map(([x, y, z = 0]): Vec3 => [x, y, z]);
  return {
    turn: (point) => [dot(a, point), dot(b, point), dot(c, point)],
    mirrorGain: isMirrored ? 4 * diagonal[dimensions - 1] : 0,
  };
}

export function turnedTo(shape: Shape, target: Shape, dimensions: number): Shape {
  return shape.map(fitOf(shape, target, dimensions).turn);
}

/** The mean of shapes that are each turned to `target`, and so lies as that does. */
function meanNear(shapes: readonly Shape[], target: Shape, dimensions: number, keepSize: boolean): Shape {
  const sum = target.map((): Vec3 => [0, 0, 0]);
  for (const shape of shapes) {
    for (const [i, point] of turnedTo(shape, target, dimensions).entries())
      for (let axis = 0; axis < 3; axis++) sum[i][axis] += point[axis] / shapes.length;
  }
  return normalised(sum, keepSize);
}

/** The generalized Procrustes mean of `normalised` shapes, turned to the first of them. */
export function meanOf(
  shapes: readonly Shape[],
  dimensions: number,
  keepSize: boolean,
): { mean: Shape; isSettled: boolean } {
  let [mean] = shapes;
  let isSettled = false;
  for (let pass = 0; pass < MOST_PASSES && !isSettled; pass++) {
    const next = meanNear(shapes, mean, dimensions, keepSize);
    isSettled = shapeDistance(next, mean) < SETTLED * centroidSizeOf(next);
    mean = next;
  }
  return { mean: turnedTo(mean, shapes[0], dimensions), isSettled };
}
