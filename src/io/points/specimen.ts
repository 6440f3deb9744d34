// Choosing a specimen, and what can be taken from one.
import { TautlineError } from '../../mesh/errors.js';
import { some } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import type { Landmark, PointList, Specimen } from './types.js';

function refuseChoice(specimens: Specimen[], cause: string, file: string): never {
  const names = some(specimens.map(({ name }) => quote(name)));
  const advice = `choose with --specimen, by name (${names}) or by number (1 to ${specimens.length})`;
  throw new TautlineError('BAD_ARGUMENT', `${file}: ${cause}; ${advice}`);
}

/** Text is a name before it is a number from 1. After `#` it is always a number. */
export function chooseSpecimen(specimens: Specimen[], wanted: string | number | undefined, file: string): Specimen {
  if (wanted === undefined) {
    if (specimens.length === 1) return specimens[0];
    refuseChoice(specimens, `the file holds ${specimens.length} specimens`, file);
  }
  const text = String(wanted).trim().normalize();
  const numbered = /^#?\d+$/.test(text) ? specimens[Number(text.replace('#', '')) - 1] : undefined;
  if (numbered && (typeof wanted === 'number' || text.startsWith('#'))) return numbered;
  const named = typeof wanted === 'number' ? [] : specimens.filter(({ name }) => name === text);
  if (named.length > 1) {
    const numbers = specimens.flatMap(({ name }, i) => (name === text ? `'#${i + 1}'` : []));
    const cause = `${named.length} specimens are called ${quote(text)}; choose one of ${some(numbers)}`;
    throw new TautlineError('BAD_ARGUMENT', `${file}: ${cause}`);
  }
  const chosen = named[0] ?? numbered ?? refuseChoice(specimens, `there is no specimen ${quote(text)}`, file);
  if (!numbered || numbered === chosen) return chosen;
  const doubt = `${file}: taking the specimen called ${quote(text)}; for number ${text} in the file, choose '#${text}'`;
  return { ...chosen, warnings: [doubt, ...(chosen.warnings ?? [])] };
}

/** A landmark that is not missing. */
export type Present<L extends Landmark> = L & { location: NonNullable<L['location']> };

export function isPresent<L extends Landmark>(landmark: L): landmark is Present<L> {
  return landmark.location !== undefined;
}

/** The landmarks that are not missing, as one list. */
export function pointsOf({ landmarks, dimensions, space, unit, document, warnings = [] }: Specimen): PointList {
  return {
    points: landmarks.filter(isPresent),
    warnings: dimensions === 2 ? [...warnings, 'the points have two dimensions, so z is taken as 0'] : warnings,
    ...(space && { space }),
    ...(unit && { unit }),
    ...(document && { document }),
  };
}

/** What `curvesOf` gives, by the places of the landmarks. */
export function runsOf({ landmarks, curves, lists }: Specimen): Specimen['curves'] {
  if (curves.length > 0) return curves;
  return (lists ?? [{ name: 'Curve 1', landmarks: [...landmarks.keys()] }]).map((list) => ({ ...list, closed: false }));
}

/** `scans/A_J.mrk.json.gz` gives `A_J`. */
export function stemOf(path: string): string {
  const base = path.split(/[\\/]/).at(-1) ?? '';
  return base.replace(/(\.mrk)?\.[a-z]+(\.gz)?$/i, '');
}

/** A plain list of points as a specimen. */
export function specimenOf({ points, ...stated }: PointList, file: string): Specimen {
  return { ...stated, name: stemOf(file), dimensions: 3, landmarks: points, curves: [] };
}

/**
 * The runs of landmarks to trace through, without those that are missing: a specimen's curves or, where it has none,
 * each of its plain lists as one open curve.
 *
 * @example
 * for (const { closed, landmarks } of curvesOf(placeSpecimen(surface, specimen))) {
 *   console.log(traceCurve(surface, landmarks.map(({ location }) => location), { closed }).length);
 * }
 */
export function curvesOf<L extends Landmark>(
  specimen: Omit<Specimen, 'landmarks'> & { landmarks: L[] },
): { name: string; closed: boolean; landmarks: Present<L>[] }[] {
  return runsOf(specimen).map((run) => ({
    ...run,
    landmarks: run.landmarks.map((place) => specimen.landmarks[place]).filter(isPresent),
  }));
}
