/** Makes specimens comparable: the same points in the same order, none missing and none there twice. */
import { listOf } from '../mesh/door.js';
import { refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { some } from '../mesh/wording.js';
import { type Entry, entriesOf, padded, placeOf, quoted } from './entries.js';
import { matchPoints, type Template, templateOf } from './match.js';
import { centroidSizeOf, type Shape } from './procrustes.js';
import type { Alignment, AlignOptions, ShapeCurve, ShapeInput, ShapeMean, Space } from './types.js';

/** Points are at one place if they are within this share of the centroid size in every specimen. */
const COINCIDENT = 1e-7;

export interface Member {
  id: string;
  /** Its place among the specimens that were given. */
  index: number;
  /** The place in its own list of each of its `points`. */
  places: number[];
  /** In its own coordinates. */
  points: Shape;
  space?: Space;
  unit?: string;
}

export interface Cohort {
  dimensions: 2 | 3;
  layout: ShapeMean['layout'];
  /** For each point of the layout, its place in a member's `points`: its twin's if it has one, or -1 if it is omitted. */
  standIns: number[];
  /** By places in the layout. */
  curves: readonly ShapeCurve[];
  members: Member[];
  leftOut: Alignment['leftOut'];
  warnings: string[];
}

interface Matched {
  entry: Entry;
  index: number;
  places: number[];
}

function pointAt({ entry, places }: Matched, place: number): Vec3 | undefined {
  return entry.points[places[place]];
}

/** Specimens that are in doubt for one reason share a warning. */
function matchAll(entries: Entry[], cohort: Cohort, templateFor: (entry: Entry) => Template): Matched[] {
  const doubts = new Map<string, string[]>();
  const matched = entries.flatMap((entry, index) => {
    const match = matchPoints(templateFor(entry), entry);
    if (typeof match === 'string') {
      if (entry.isPlain) refuseArgument(`specimen ${entry.id} cannot be compared: ${match}`);
      cohort.leftOut.push({ id: entry.id, reason: match });
      return [];
    }
    if (match.doubt) doubts.set(match.doubt, [...(doubts.get(match.doubt) ?? []), entry.id]);
    return { entry, index, places: match.places };
  });
  for (const [doubt, ids] of doubts) cohort.warnings.push(`in ${quoted(ids)}, ${doubt}`);
  return matched;
}

/** Leaves out the specimens that lack any of the `wanted` points, or have no size. */
function completeOnes(matched: Matched[], wanted: (each: Matched) => number[], cohort: Cohort): Matched[] {
  return matched.filter((each) => {
    const points = wanted(each).map((place) => pointAt(each, place));
    const lacking = cohort.layout.kept.filter((_, i) => !points[i]).map((place) => cohort.layout.labels[place]);
    if (lacking.length === 0 && centroidSizeOf(points as Shape) > 0) return true;
    const reason = lacking.length > 0 ? `it has missing points: ${quoted(lacking)}` : 'its points are all at one place';
    cohort.leftOut.push({ id: each.entry.id, reason });
    return false;
  });
}

function memberOf(each: Matched, kept: readonly number[]): Member {
  const { id, space, unit } = each.entry;
  const points = kept.map((place) => pointAt(each, place) as Vec3);
  return { id, index: each.index, places: kept.map((place) => each.places[place]), points, space, unit };
}

function omittedPlaces({ labels, curves }: Template, omit: readonly (string | number)[]): Set<number> {
  const placesOf = (wanted: string | number): readonly number[] =>
    curves.find(({ name }) => name === wanted && !labels.includes(name))?.landmarks ?? [
      placeOf(wanted, labels, 'omit'),
    ];
  return new Set(listOf('omit', omit).flatMap(placesOf));
}

/** For each point, the first that is at its place in every shape. That is itself, unless it has a twin. */
export function firstTwins(shapes: readonly Shape[], order: readonly number[] = [...shapes[0].keys()]): number[] {
  const limits = shapes.map((shape) => COINCIDENT * centroidSizeOf(shape));
  const isTwin = (a: number, b: number): boolean =>
    shapes.every((shape, s) => distance(shape[a], shape[b]) <= limits[s]);
  return shapes[0].map((_, place) => order.find((other) => isTwin(place, other)) ?? place);
}

/** A path's samples include its ends, which are landmarks too. Of such twins the landmark stays, or else the first. */
function dropTwins(cohort: Cohort, complete: Matched[]): void {
  const { labels, kept } = cohort.layout;
  const onCurves = new Set(cohort.curves.flatMap(({ landmarks }) => landmarks));
  const rank = (i: number): number => Number(onCurves.has(kept[i]));
  const order = [...kept.keys()].sort((a, b) => rank(a) - rank(b));
  const shapes = complete.map((each) => memberOf(each, kept).points);
  const twins = new Map(firstTwins(shapes, order).map((twin, i) => [kept[i], kept[twin]]));
  const stays = (place: number): boolean => twins.get(place) === place || !onCurves.has(place);
  cohort.layout.kept = kept.filter(stays);
  const rows = new Map<number | undefined, number>(cohort.layout.kept.map((place, row) => [place, row]));
  cohort.standIns = labels.map((_, place) => rows.get(place) ?? rows.get(twins.get(place)) ?? -1);
  const doubled = cohort.layout.kept.filter((place) => twins.get(place) !== place).map((place) => labels[place]);
  if (doubled.length > 0)
    cohort.warnings.push(
      `these points lie on another in every specimen, and count twice unless omitted: ${quoted(doubled)}`,
    );
}

function gatherAnew(entries: Entry[], cohort: Cohort, { omit = [] }: AlignOptions): void {
  const template = templateOf(entries);
  const { dimensions, labels, curves } = template;
  const matched = matchAll(entries, cohort, () => template);
  const omitted = omittedPlaces(template, omit);
  const wanted = [...labels.keys()].filter((place) => !omitted.has(place));
  const isAnywhere = (place: number): boolean => matched.some((each) => pointAt(each, place));
  const nowhere = wanted.filter((place) => !isAnywhere(place)).map((place) => labels[place]);
  if (nowhere.length > 0) cohort.warnings.push(`these points are omitted, as no specimen has them: ${quoted(nowhere)}`);
  const kept = wanted.filter(isAnywhere);
  if (kept.length < 3) refuseArgument(`a shape needs 3 or more points, and these specimens have ${kept.length}`);
  Object.assign(cohort, { dimensions, curves, layout: { labels, kept } });
  const complete = completeOnes(matched, () => kept, cohort);
  if (complete.length > 0) dropTwins(cohort, complete);
  cohort.members = complete.map((each) => memberOf(each, cohort.layout.kept));
}

/** A specimen may have all the points that the mean's specimens had, or just those of the mean. */
function gatherFor(entries: Entry[], cohort: Cohort, { dimensions, labels, mean, layout }: ShapeMean): void {
  const short: Template = { dimensions, labels, points: mean.map(padded), curves: [] };
  const standIns = layout.labels.map((_, place) => layout.kept.indexOf(place));
  const full: Template = { ...short, labels: layout.labels, points: standIns.map((row) => short.points[row]) };
  const isShort = (entry: Entry): boolean => entry.labels.length === labels.length;
  const wanted = ({ entry }: Matched): number[] => (isShort(entry) ? [...labels.keys()] : layout.kept);
  Object.assign(cohort, { dimensions, layout, standIns });
  const matched = matchAll(entries, cohort, (entry) => (isShort(entry) ? short : full));
  cohort.members = completeOnes(matched, wanted, cohort).map((each) => memberOf(each, wanted(each)));
}

/** The specimens that can be compared with each other or, if it is given, with a mean. */
export function gatherCohort(specimens: readonly ShapeInput[], options: AlignOptions, mean?: ShapeMean): Cohort {
  const layout = { labels: [], kept: [] };
  const cohort: Cohort = { dimensions: 3, layout, standIns: [], curves: [], members: [], leftOut: [], warnings: [] };
  const entries = entriesOf(specimens, cohort.warnings);
  // Missing points are told of here, with what follows from them.
  const told = entries.flatMap(({ warnings }) => warnings).filter((text) => !text.includes('left out, as not placed'));
  cohort.warnings.push(...new Set(told));
  if (mean) gatherFor(entries, cohort, mean);
  else gatherAnew(entries, cohort, options);
  const reasons = cohort.leftOut.map(({ id, reason }) => `${quoted([id])} is left out, as ${reason}`);
  if (cohort.members.length < (mean ? 1 : Math.min(2, entries.length)))
    refuseArgument(`too few specimens can be compared: ${some(reasons)}`);
  cohort.warnings.push(...reasons);
  return cohort;
}
