import { listOf, optionsOf } from '../mesh/door.js';
import { refuseArgument } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import { Comparison, hasModes, isMean } from './comparison.js';
import { withOwnModes } from './principal.js';
import type { Sliders } from './runs.js';
import type { Alignment, AlignOptions, ShapeInput, ShapeModel, ShapeModes } from './types.js';

/**
 * Generalized Procrustes alignment: specimens are centred, scaled to centroid size 1 and turned, never mirrored, to lie
 * as near as they can to their mean. Points are matched by name where names are shared, and spaces and units are
 * brought together. A specimen with a missing point is left out, so read `ids`, and show the `warnings`.
 *
 * With a model as `to`, specimens are treated as its own were, sliding included, and get `scores` on its modes.
 *
 * @example
 * const { ids, centroidSize, distanceToMean, mean, aligned, warnings } = alignShapes(parseSpecimens(bytes));
 * const [scores] = alignShapes([fossil], { to: shapeModes(cohort) }).scores;
 */
export function alignShapes(specimens: readonly ShapeInput[], options: AlignOptions & { to: ShapeModel }): ShapeModes;
export function alignShapes(specimens: readonly ShapeInput[], options?: AlignOptions): Alignment;
export function alignShapes(specimens: readonly ShapeInput[], options: AlignOptions = {}): Alignment {
  return new Comparison(specimens, optionsOf(options)).finish();
}

/**
 * The principal modes of a cohort, and each specimen's scores. It takes what `alignShapes` or `slideLandmarks` gives,
 * or else specimens, which it aligns with `options`. Each mode's sign gives its most extreme specimen a score above 0.
 * Specimens that were aligned to a model keep that model's modes.
 *
 * @example
 * const { ids, scores, varianceShare } = shapeModes(alignShapes(specimens));
 * console.log(`${ids[0]} scores ${scores[0][0]} on a mode with ${100 * varianceShare[0]}% of the variance`);
 */
export function shapeModes(cohort: Alignment | readonly ShapeInput[], options: AlignOptions = {}): ShapeModes {
  const alignment = isMean(cohort) ? cohort : alignShapes(cohort, options);
  listOf("the alignment's aligned specimens", alignment.aligned);
  if (hasModes(alignment) && 'scores' in alignment) return alignment as ShapeModes;
  if (alignment.aligned.length < 2)
    refuseArgument('modes need two or more specimens; one alone can be aligned to a saved mean');
  return withOwnModes(alignment);
}

/**
 * The options of `slideLandmarks`.
 *
 * @example
 * const options: SlideOptions = { curves: true, surfaces };
 */
export interface SlideOptions extends AlignOptions, Sliders {
  /** For each specimen, the surface that its points are on, in their coordinates; or nothing where there is none. */
  surfaces?: readonly (Surface | null | undefined)[];
  /** The most times to slide and find the mean again. With 1, all slide once towards the unslid mean. Default: 5. */
  rounds?: number;
}

/**
 * Slides semi-landmarks to the least bending energy from the cohort's mean, and then aligns as `alignShapes` does.
 * They stay on their curves and surfaces, and in their order. `points` has them in the specimens' own coordinates.
 *
 * @example
 * const slid = slideLandmarks(specimens, { sliders: [[0, 5, 6], [5, 6, 7], [6, 7, 1]] });
 * const { scores } = shapeModes(slid);
 */
export function slideLandmarks(specimens: readonly ShapeInput[], options: SlideOptions = {}): Alignment {
  if (Array.isArray(options)) refuseArgument('options must be an object, such as { sliders }, not a list');
  const settings = optionsOf(options);
  const comparison = new Comparison(specimens, settings, settings);
  const { surfaces } = settings;
  if (surfaces && listOf('surfaces', surfaces).length !== specimens.length)
    refuseArgument(
      `there are ${surfaces.length} surfaces for ${specimens.length} specimens; give null for one that has none`,
    );
  for (const member of comparison.cohort.members) {
    const surface = surfaces?.[member.index];
    if (surface) comparison.useSurface(member, surface);
  }
  return comparison.finish();
}
