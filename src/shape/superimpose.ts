/** From a gathered cohort to its `Alignment`. */
import type { Cohort } from './cohort.js';
import { doubtsOf, fitsBetterMirrored, outliersOf } from './doubts.js';
import { padded, trimmed } from './entries.js';
import { centroidSizeOf, meanOf, normalised, shapeDistance, turnedTo } from './procrustes.js';
import { converterOf, termsOf, unitDoubts } from './terms.js';
import type { Alignment, ShapeMean, ShapeModel } from './types.js';

const UNSETTLED = 'the mean did not settle, as the specimens have little in common; check the order of their points';

/** Aligns the members to a `saved` mean, or else to their own. */
export function superimpose(cohort: Cohort, keepSize: boolean, saved?: ShapeMean & Partial<ShapeModel>): Alignment {
  const { dimensions, layout, members, leftOut } = cohort;
  const terms = termsOf(members, saved);
  const ids = members.map(({ id }) => id);
  const points = members.map((member) => member.points.map(converterOf(member, terms)));
  const shapes = points.map((shape) => normalised(shape, keepSize));
  const { mean, isSettled } = saved
    ? { mean: saved.mean.map(padded), isSettled: true }
    : meanOf(shapes, dimensions, keepSize);
  const aligned = shapes.map((shape) => turnedTo(shape, mean, dimensions));
  const distanceToMean = aligned.map((shape) => shapeDistance(shape, mean));
  const alignment: Alignment = {
    ids,
    dimensions,
    labels: layout.kept.map((place) => layout.labels[place]),
    keepSize,
    ...terms,
    centroidSize: points.map(centroidSizeOf),
    distanceToMean,
    mean: trimmed(mean, dimensions),
    aligned: aligned.map((shape) => trimmed(shape, dimensions)),
    points: points.map((shape) => trimmed(shape, dimensions)),
    layout: structuredClone(layout),
    leftOut,
    outliers: outliersOf(ids, distanceToMean, mean, saved?.modeVariance),
    fitBetterMirrored: ids.filter((_, i) => fitsBetterMirrored(shapes[i], mean, dimensions)),
    warnings: [...cohort.warnings, ...unitDoubts(members, terms), ...(isSettled ? [] : [UNSETTLED])],
  };
  alignment.warnings.push(...doubtsOf(alignment, mean));
  return alignment;
}
