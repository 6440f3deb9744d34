import type { Location, Mesh, ProgressOptions } from '../mesh/types.js';

export type Space = NonNullable<Mesh['space']>;

/**
 * One specimen: a list of `[x, y]` or of `[x, y, z]`, in which a missing point is `null` or NaN; or a `Specimen` of
 * `tautline/io`, which brings its names, curves, space and unit along.
 *
 * @example
 * const cohort: ShapeInput[] = [[[0, 0], [4, 0], [0, 3]], ...parseSpecimens(bytes)];
 */
export type ShapeInput =
  | readonly (ArrayLike<number> | null | undefined)[]
  | {
      name?: string;
      dimensions?: 2 | 3;
      landmarks: readonly { label: string; location?: Location }[];
      curves?: readonly ShapeCurve[];
      space?: Space;
      unit?: string;
      warnings?: readonly string[];
    };

/**
 * A curve through some of a specimen's points, by their places in its list, from zero.
 *
 * @example
 * const outline: ShapeCurve = { landmarks: [0, 5, 6, 7, 1], closed: false };
 */
export interface ShapeCurve {
  name?: string;
  landmarks: readonly number[];
  closed?: boolean;
}

/** Points that slide in a row. The two ends of an open run are not moved by it. */
export interface Run {
  landmarks: number[];
  closed: boolean;
  /** Whether they keep to the lines between them. Otherwise each takes its own tangent. */
  onCurve: boolean;
}

/** What slides, by places in the mean, and the shape that it slides towards. */
export interface Sliding {
  runs: Run[];
  surfaceSliders: number[];
  reference: number[][];
}

/** A cohort's mean, with all that it takes to treat another specimen as the cohort's were. */
export interface ShapeMean {
  dimensions: 2 | 3;
  /** The name of each point of the mean. */
  labels: string[];
  /** Centred, turned as the first specimen is, and of centroid size 1 unless size is kept. */
  mean: number[][];
  keepSize: boolean;
  space?: Space;
  unit?: string;
  /** The names of all the points of a specimen, and the places among them of those that the mean has. */
  layout: { labels: string[]; kept: number[] };
  sliding?: Sliding;
}

/**
 * A mean and its modes: what `shapeModes` finds and `parseShapeModel` reads. It is plain data.
 *
 * @example
 * const { mean, modes, modeVariance }: ShapeModel = shapeModes(specimens);
 * const extreme = mean.map((point, i) => point.map((x, k) => x + 2 * Math.sqrt(modeVariance[0]) * modes[0][i][k]));
 */
export interface ShapeModel extends ShapeMean {
  /** For each mode, how far each point of the mean moves for a score of 1. They are orthonormal. */
  modes: number[][][];
  /** The variance of each mode's scores, largest first. */
  modeVariance: number[];
  /** Each mode's share of the whole variance. */
  varianceShare: number[];
}

/**
 * Aligned specimens. Every list that has an item for each specimen is in the order of `ids`.
 *
 * @example
 * const { ids, centroidSize, distanceToMean, warnings }: Alignment = alignShapes(specimens);
 */
export interface Alignment extends ShapeMean {
  /** The name of each specimen that was compared, or else its number from 1. */
  ids: string[];
  centroidSize: number[];
  /** The root of the summed squared distances between an aligned specimen's points and the mean's. */
  distanceToMean: number[];
  aligned: number[][][];
  /** Each specimen's points where they lay before alignment, after any sliding, in the cohort's space and unit. */
  points: number[][][];
  /** The specimens that could not be compared, as for a missing point. They are in no other list. */
  leftOut: { id: string; reason: string }[];
  /** Those that are unusually far from the mean, furthest first. */
  outliers: string[];
  fitBetterMirrored: string[];
  /** All that was left out, assumed or found odd. Show them. */
  warnings: string[];
  /** After sliding: each specimen's energy, at centroid size 1, against the shape that it slid towards. */
  bendingEnergyBefore?: number[];
  bendingEnergyAfter?: number[];
}

/**
 * An alignment with its modes, and each specimen's score on each.
 *
 * @example
 * const { ids, scores }: ShapeModes = shapeModes(specimens);
 * console.log(ids[0], scores[0][0], scores[0][1]);
 */
export interface ShapeModes extends Alignment, ShapeModel {
  scores: number[][];
}

/**
 * The options of `alignShapes`.
 *
 * @example
 * const options: AlignOptions = { keepSize: true, omit: ['left zygion'] };
 */
export interface AlignOptions extends ProgressOptions {
  /** Compare form, not shape: specimens are moved and turned, but not scaled. Default: false. */
  keepSize?: boolean;
  /** Points to do without: by name, by the name of their curve, or by place from zero. */
  omit?: readonly (string | number)[];
  /** Align to this mean in place of the specimens' own: an earlier result, a saved model, or a list of points. */
  to?: ShapeMean | ShapeInput;
}
