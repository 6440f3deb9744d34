/**
 * The thin-plate spline and its bending energy: Bookstein (1989), with the kernel r^2 ln r in 2D and -r in 3D.
 *
 * The usual bordered matrix is indefinite. Here Q is an orthonormal basis of the affine functions on the knots, and P
 * projects them away. Then P K P + Q Q' is positive definite, and its inverse, less Q Q', is the matrix of the energy.
 */

import { refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { distance, dot, minus, scaled } from '../mesh/vector.js';
import { firstTwins } from './cohort.js';
import { DenseFactor, dotProduct } from './dense.js';
import { axesOf, centred, centroidOf, centroidSizeOf, type Shape } from './procrustes.js';

/** Knots have no extent along an axis if it is under this share of their centroid size. */
const FLAT = 1e-6;

function kernelOf(dimensions: number): (r: number) => number {
  return dimensions === 3 ? (r) => -r : (r) => (r > 0 ? r * r * Math.log(r) : 0);
}

/** The spline's equations on some source points. Of those that are at one place, only the first is a knot. */
export class Bending {
  /** For each source point, the first that is at its place. */
  readonly twins: number[];
  /** Whether the knots lie in a plane, or in 2D on a line, so that the spline is determined only there. */
  readonly isFlat: boolean;
  private readonly places: number[];
  private readonly centre: Vec3;
  private readonly size: number;
  /** Centred, and of centroid size 1. */
  private readonly knots: Shape;
  /** The gradients of the linear functions in Q. */
  private readonly slopes: Vec3[];
  private readonly basis: Float64Array[];
  /** K times each column of Q. */
  private readonly bent: Float64Array[];
  private readonly factor: DenseFactor;

  constructor(
    source: Shape,
    private readonly dimensions: number,
  ) {
    this.twins = firstTwins([source]);
    this.places = [...source.keys()].filter((place) => this.twins[place] === place);
    const distinct = this.places.map((place) => source[place]);
    [this.centre, this.size] = [centroidOf(distinct), centroidSizeOf(distinct)];
    const knots = centred(distinct).map((point) => scaled(point, 1 / (this.size || 1)));
    this.knots = knots;
    this.slopes = axesOf(knots, dimensions).flatMap((axis) => {
      const extent = Math.sqrt(knots.reduce((sum, knot) => sum + dot(knot, axis) ** 2, 0));
      return extent > FLAT ? [scaled(axis, 1 / extent)] : [];
    });
    this.isFlat = this.slopes.length < dimensions;
    const level = new Float64Array(knots.length).fill(1 / Math.sqrt(knots.length));
    this.basis = [level, ...this.slopes.map((slope) => Float64Array.from(knots, (knot) => dot(knot, slope)))];
    const kernel = kernelOf(dimensions);
    const rows = knots.map((knot) => Float64Array.from(knots, (other) => kernel(distance(knot, other))));
    this.bent = this.basis.map((column) => Float64Array.from(rows, (row) => dotProduct(row, column)));
    this.factor = this.factorOf(rows);
    if (this.factor.isSingular)
      refuseArgument('some points lie too close together for a spline; omit one of each such pair');
  }

  private factorOf(kernelRows: readonly Float64Array[]): DenseFactor {
    const { basis, bent } = this;
    // With these, P K P + Q Q' = K - Q H' - H Q'.
    const halves = bent.map((column, a) => {
      const parts = basis.map((other, b) => (dotProduct(other, column) + Number(a === b)) / 2);
      return column.map((value, i) => parts.reduce((rest, part, b) => rest - part * basis[b][i], value));
    });
    return new DenseFactor(kernelRows.length, (i, j) => {
      let entry = kernelRows[i][j];
      for (let a = 0; a < basis.length; a++) entry -= basis[a][i] * halves[a][j] + halves[a][i] * basis[a][j];
      return entry;
    });
  }

  /** The weights of the kernels that give these values at the knots. They are the energy's matrix times the values. */
  private weightsFor(values: Float64Array): Float64Array {
    const rest = values.slice();
    for (const column of this.basis) {
      const part = dotProduct(column, rest);
      for (let i = 0; i < rest.length; i++) rest[i] -= part * column[i];
    }
    return this.factor.solve(rest);
  }

  /** What takes an energy on the knots to one on the source, whose size may not be 1. */
  private get energyScale(): number {
    return this.dimensions === 3 ? 1 / this.size : 1 / this.size ** 2;
  }

  /** The rows of E, where a target Y has the energy trace(Y' E Y). A point that is no knot has a row of zeros. */
  energyRows(): Float64Array[] {
    const { places, twins, energyScale } = this;
    const rows = twins.map(() => new Float64Array(twins.length));
    for (const [i, place] of places.entries()) {
      const weights = this.weightsFor(Float64Array.from(places, (_, j) => Number(i === j)));
      for (const [j, other] of places.entries()) rows[place][other] = weights[j] * energyScale;
    }
    return rows;
  }

  /** The spline that has these values at the source points. Where several of those are at one place, it has their mean. */
  through(values: Shape): Spline {
    const { places, twins, basis, bent, slopes } = this;
    const means = places.map((place) => centroidOf(values.filter((_, other) => twins[other] === place)));
    let energy = 0;
    const axes = [0, 1, 2].map((axis) => {
      const column = Float64Array.from(means, (mean) => mean[axis]);
      const weights = this.weightsFor(column);
      energy += dotProduct(
        weights,
        column.map((value) => value - column[0]),
      );
      const [level, ...parts] = basis.map((each, a) => dotProduct(each, column) - dotProduct(bent[a], weights));
      const gradient = [0, 1, 2].map((k) => parts.reduce((sum, part, a) => sum + part * slopes[a][k], 0)) as Vec3;
      return { weights, level: level * basis[0][0], gradient };
    });
    return { energy: Math.max(0, energy) * this.energyScale, at: this.evaluator(axes) };
  }

  private evaluator(axes: { weights: Float64Array; level: number; gradient: Vec3 }[]): Spline['at'] {
    const { centre, size, dimensions } = this;
    const kernel = kernelOf(dimensions);
    const knots = Float64Array.from(this.knots.flat());
    const row = new Float64Array(this.knots.length);
    return (position) => {
      const local = scaled(minus(position, centre), 1 / size);
      if (dimensions === 2) local[2] = 0;
      const [x, y, z] = local;
      for (let i = 0; i < row.length; i++)
        row[i] = kernel(Math.sqrt((x - knots[3 * i]) ** 2 + (y - knots[3 * i + 1]) ** 2 + (z - knots[3 * i + 2]) ** 2));
      return axes.map(
        ({ weights, level, gradient }) => level + dot(gradient, local) + dotProduct(weights, row),
      ) as Vec3;
    };
  }
}

export interface Spline {
  energy: number;
  at: (position: Vec3) => Vec3;
}
