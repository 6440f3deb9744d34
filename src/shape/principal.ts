/** Principal components of aligned shapes, in the plane that touches shape space at their mean. */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { dotProduct } from './dense.js';
import type { Alignment, ShapeModel, ShapeModes } from './types.js';

/** A mode with less than this share of the first one's variance is rounding. */
const FAINT = 1e-12;
/** So is one whose variance is less than this share of the mean's squared size. */
const STILL = 1e-26;
/** Scores within this share of each other are equally large. */
const TIE = 1e-6;

function addTo(sum: Float64Array, row: Float64Array, weight: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += weight * row[i];
}

function combination(rows: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(rows[0].length);
  for (const [i, row] of rows.entries()) addTo(sum, row, weights[i]);
  return sum;
}

/** Each specimen less the mean. With size removed, the part along the mean goes too, as that is no change of shape. */
function residualsOf({ aligned, mean, keepSize }: Alignment): Float64Array[] {
  const pole = Float64Array.from(mean.flat());
  return aligned.map((shape) => {
    const row = Float64Array.from(shape.flat());
    addTo(row, pole, keepSize ? -1 : -dotProduct(row, pole));
    return row;
  });
}

/** The eigenvectors of the rows' products with each other, with the largest eigenvalue first. */
function eigenOfProducts(rows: readonly Float64Array[]): { value: number; vector: number[] }[] {
  const products = new Matrix(rows.length, rows.length);
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j <= i; j++) {
      const product = dotProduct(row, rows[j]);
      products.set(i, j, product).set(j, i, product);
    }
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, { assumeSymmetric: true });
  return realEigenvalues.map((value, k) => ({ value, vector: eigenvectorMatrix.getColumn(k) })).reverse();
}

/** Works on specimens or on coordinates, whichever are fewer. `value` is the sum of the squared scores. */
function componentsOf(rows: readonly Float64Array[], floor: number): { value: number; axis: Float64Array }[] {
  const isWide = rows[0].length > rows.length;
  const columns = (): Float64Array[] => Array.from(rows[0], (_, k) => Float64Array.from(rows, (row) => row[k]));
  const all = eigenOfProducts(isWide ? rows : columns());
  return all
    .filter(({ value }) => value > Math.max(floor, FAINT * all[0].value))
    .map(({ value, vector }) => {
      const axis = isWide ? combination(rows, vector) : Float64Array.from(vector);
      const length = Math.sqrt(dotProduct(axis, axis));
      return { value, axis: axis.map((x) => x / length) };
    });
}

/** The most extreme specimen scores above zero. Unlike a rule on coordinates, this holds however the specimens lie. */
function signOf(scores: readonly number[]): number {
  const largest = scores.reduce((most, score) => Math.max(most, Math.abs(score)), 0);
  return Math.sign(scores.find((score) => Math.abs(score) >= (1 - TIE) * largest) ?? 1);
}

export function withOwnModes(alignment: Alignment): ShapeModes {
  const { mean, dimensions } = alignment;
  const rows = residualsOf(alignment);
  const weights = rows.map(() => 1 / rows.length);
  const centre = combination(rows, weights);
  const centredRows = rows.map((row) => row.map((x, k) => x - centre[k]));
  const squaredSize = mean.flat().reduce((sum, x) => sum + x * x, 0);
  const components = componentsOf(centredRows, STILL * rows.length * squaredSize);
  const total = centredRows.reduce((sum, row) => sum + dotProduct(row, row), 0);
  const columns = components.map(({ axis }) => rows.map((row) => dotProduct(row, axis)));
  const signs = columns.map(signOf);
  return {
    ...alignment,
    modes: components.map(({ axis }, m) =>
      mean.map((point, i) => point.map((_, k) => signs[m] * axis[dimensions * i + k])),
    ),
    modeVariance: components.map(({ value }) => value / (rows.length - 1)),
    varianceShare: components.map(({ value }) => value / total),
    scores: rows.map((_, i) => columns.map((column, m) => signs[m] * column[i])),
  };
}

/** Scores specimens that are aligned to a model's mean on its modes. */
export function withSavedModes(alignment: Alignment, { modes, modeVariance, varianceShare }: ShapeModel): ShapeModes {
  const axes = modes.map((mode) => Float64Array.from(mode.flat()));
  const scores = residualsOf(alignment).map((row) => axes.map((axis) => dotProduct(row, axis)));
  return { ...alignment, modes, modeVariance, varianceShare, scores };
}
