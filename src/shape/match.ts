/** Which of a specimen's points is which of the cohort's. */

import { groupBy } from '../mesh/tables.js';
import type { Vec3 } from '../mesh/types.js';
import { type Entry, quoted } from './entries.js';
import { normalised, shapeDistance, turnedTo } from './procrustes.js';

/** What specimens are matched to. */
export type Template = Pick<Entry, 'dimensions' | 'labels' | 'points' | 'curves'>;

/** For each point of the template, its place in the specimen, or -1; and what the user should know of that. */
export interface Match {
  places: number[];
  doubt?: string;
}

const NUMBERED = /\d+$/;
const COUNTED = /-\d+$/;

function isDistinct(keys: readonly unknown[]): boolean {
  return new Set(keys).size === keys.length;
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

function placesBy<Key>(wanted: readonly Key[], own: readonly Key[]): number[] {
  const places = new Map(own.map((key, place) => [key, place]));
  const repeated = new Set(own.filter((key, place) => places.get(key) !== place));
  return wanted.map((key) => (repeated.has(key) ? -1 : (places.get(key) ?? -1)));
}

/** Case is passed over, unless it is all that tells two names apart. */
function placesByName(wanted: readonly string[], own: readonly string[]): number[] {
  const [a, b] = [wanted, own].map((labels) => labels.map((label) => label.toLowerCase()));
  return isDistinct(a) && isDistinct(b) ? placesBy(a, b) : placesBy(wanted, own);
}

/** Whether most of the template's names that are words, and not numbers that a program gave, are the specimen's too. */
function sharesNames({ labels }: Template, byName: readonly number[]): boolean {
  const words = byName.filter((_, i) => !NUMBERED.test(labels[i]));
  return isDistinct(labels) && words.length > 0 && 2 * words.filter((place) => place >= 0).length >= words.length;
}

function matchNames(template: Template, entry: Entry, byName: number[]): Match {
  const used = new Set(byName);
  const spare = [...entry.labels.keys()].filter((place) => !used.has(place));
  if (spare.length === 0) return { places: byName };
  const spareNames = spare.map((place) => entry.labels[place]);
  const lacking = template.labels.filter((_, i) => byName[i] < 0);
  if (lacking.length !== spare.length || ![...lacking, ...spareNames].every((label) => COUNTED.test(label)))
    return { places: byName, doubt: `points that match none of the others' are passed over: ${quoted(spareNames)}` };
  let next = 0;
  const places = byName.map((place) => (place < 0 ? spare[next++] : place));
  return { places, doubt: "some numbered points are not named as the others' are, and are matched by their order" };
}

/** The Procrustes distance to the template, over the points that both have. */
function misfitOf(template: Template, entry: Entry, places: readonly number[]): number {
  const pairs = template.points.map((point, i) => [point, entry.points[places[i]]]);
  const whole = pairs.filter((pair): pair is Vec3[] => pair.every(Boolean));
  if (whole.length < 3) return 0;
  const [target, own] = [0, 1].map((side) => normalised(whole.map((pair) => pair[side])));
  return shapeDistance(turnedTo(own, target, template.dimensions), target);
}

/**
 * Labels such as `F-7` count clicks. A point that is placed again gets a new number, and one that is dragged to its
 * right place in the list keeps its old one. So where numbers and order disagree, only the shape can tell.
 */
function matchNumbers(template: Template, entry: Entry, byName: number[]): Match {
  const byOrder = [...template.labels.keys()];
  const [wanted, own] = [template, entry].map(({ labels }) => labels.map((label) => Number(NUMBERED.exec(label)?.[0])));
  const isOrdering = (places: number[]): boolean => !places.includes(-1) && isDistinct(places);
  const byLabel = [byName, placesBy(wanted, own)].find(isOrdering);
  if (!byLabel || isSame(byLabel, byOrder)) {
    if (byLabel === byName || isSame(wanted, own)) return { places: byOrder };
    return { places: byOrder, doubt: "the points are not named as the others' are, and are matched by their order" };
  }
  const disagree = "the points are numbered in another order than the others', and are matched by";
  if (misfitOf(template, entry, byOrder) < misfitOf(template, entry, byLabel))
    return { places: byOrder, doubt: `${disagree} their order, which fits better` };
  return { places: byLabel, doubt: byLabel === byName ? undefined : `${disagree} number, which fits better` };
}

function curveLengths({ curves }: Template): string {
  return curves.map(({ landmarks }) => landmarks.length).join(', ');
}

/** A match, or else why there is none. */
export function matchPoints(template: Template, entry: Entry): Match | string {
  const { dimensions, labels } = template;
  if (entry.dimensions !== dimensions) return `it has ${entry.dimensions} dimensions, not ${dimensions}`;
  const byName = placesByName(labels, entry.labels);
  if (sharesNames(template, byName)) return matchNames(template, entry, byName);
  if (entry.labels.length !== labels.length) return `it has ${entry.labels.length} points, not ${labels.length}`;
  const match = isSame(labels, entry.labels) ? { places: [...labels.keys()] } : matchNumbers(template, entry, byName);
  const [wanted, own] = [template, entry].map(curveLengths);
  if (wanted && own && wanted !== own && match.places.every((place, i) => place === i))
    return `its curves have ${own} points, not ${wanted}`;
  return match;
}

function commonest(entries: readonly Entry[], keyOf: (entry: Entry) => unknown): Entry[] {
  return [...groupBy(entries, keyOf).values()].reduce((most, group) => (group.length > most.length ? group : most));
}

/** The first specimen that is laid out as most are. */
export function templateOf(entries: readonly Entry[]): Entry {
  const alike = commonest(entries, ({ dimensions, labels }) => `${dimensions} ${labels.length}`);
  const named = commonest(alike, ({ labels }) => labels.toSorted().join('\n'));
  return commonest(named, curveLengths)[0];
}
