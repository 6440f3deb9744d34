/** The door for specimens: whatever a caller gives is checked, and becomes an `Entry`. */
import { listOf } from '../mesh/door.js';
import { describeValue, refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { some } from '../mesh/wording.js';
import type { ShapeCurve, ShapeInput, Space } from './types.js';

/** Beyond this, sums of squares would overflow. */
const LARGEST = 1e60;

export interface Entry {
  id: string;
  dimensions: 2 | 3;
  labels: string[];
  /** In two dimensions, z is 0. */
  points: (Vec3 | undefined)[];
  curves: readonly ShapeCurve[];
  space?: Space;
  unit?: string;
  warnings: readonly string[];
  /** Whether it came as a bare list. */
  isPlain: boolean;
}

export function quoted(names: readonly string[]): string {
  return some(names.map((name) => JSON.stringify(name.slice(0, 60))));
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function padded([x, y, z = 0]: readonly number[]): Vec3 {
  return [x, y, z];
}

export function trimmed(shape: readonly Vec3[], dimensions: number): number[][] {
  return shape.map((point) => point.slice(0, dimensions));
}

/** Nothing for a point that is missing. */
export function pointOf(given: ArrayLike<number> | null | undefined, what: () => string): Vec3 | undefined {
  if (given === null || given === undefined) return undefined;
  const values = typeof given === 'object' && (given.length === 2 || given.length === 3) ? Array.from(given) : [];
  if (values.some((value) => value === null || Number.isNaN(value))) return undefined;
  if (values.length > 0 && values.every((value) => typeof value === 'number' && Math.abs(value) < LARGEST))
    return padded(values);
  return refuseArgument(`${what()} must be [x, y] or [x, y, z] in finite numbers, not ${describeValue(given)}`);
}

function plainEntry(list: readonly (ArrayLike<number> | null | undefined)[], id: string): Entry {
  const points = Array.from(list, (point, i) => pointOf(point, () => `specimen ${id}: point ${i + 1}`));
  const widths = new Set(list.flatMap((point) => point?.length ?? []));
  if (widths.size > 1) refuseArgument(`specimen ${id} has points of both two and three coordinates`);
  const labels = points.map((_, i) => String(i + 1));
  return { id, dimensions: widths.has(2) ? 2 : 3, labels, points, curves: [], warnings: [], isPlain: true };
}

/** Slicer calls the points of `A_J` `A_J-1`, `A_J-2`. Only what follows its name can be shared with other specimens. */
function withoutOwnName(label: string, name: string): string {
  const rest = /\D/.test(name) && label.startsWith(name) && /^[-_]((.*-)?\d+)$/.exec(label.slice(name.length));
  return rest ? rest[1] : label;
}

/** `fallback` is what a specimen with no name is called. */
export function entryOf(input: ShapeInput, fallback: string): Entry {
  if (isList(input)) return plainEntry(input, fallback);
  if (!isList(input?.landmarks))
    refuseArgument(`specimen ${fallback} must be a list of points or a Specimen, not ${describeValue(input)}`);
  const { name, dimensions, landmarks, curves = [], space, unit, warnings = [] } = input;
  const id = name || fallback;
  const labels = landmarks.map((landmark, i) => withoutOwnName(String(landmark?.label ?? i + 1).trim(), id));
  const points = landmarks.map((landmark, i) => {
    const what = (): string => `specimen ${quoted([id])}: point ${quoted([labels[i]])}`;
    if (typeof landmark !== 'object' || !landmark || 'length' in landmark)
      refuseArgument(`${what()} must be { label, location }, not ${describeValue(landmark)}`);
    const { location } = landmark;
    if (location && !('position' in location))
      refuseArgument(`${what()} has no coordinates; place it on its mesh first`);
    return pointOf(location?.position, what);
  });
  return { id, dimensions: dimensions === 2 ? 2 : 3, labels, points, curves, space, unit, warnings, isPlain: false };
}

/** Every entry has an id of its own. */
export function entriesOf(specimens: readonly ShapeInput[], warnings: string[]): Entry[] {
  const entries = Array.from(listOf('the specimens', specimens), (input, i) => entryOf(input, String(i + 1)));
  if (entries.length === 0) refuseArgument('there are no specimens');
  const given = new Set(entries.map(({ id }) => id));
  const [taken, repeated] = [new Set<string>(), new Set<string>()];
  for (const entry of entries) {
    const name = entry.id;
    for (let copy = 2; taken.has(entry.id) || (entry.id !== name && given.has(entry.id)); copy++) {
      entry.id = `${name} (${copy})`;
      repeated.add(name);
    }
    taken.add(entry.id);
  }
  if (repeated.size > 0)
    warnings.push(`several specimens have one name, so the later ones are numbered: ${quoted([...repeated])}`);
  return entries;
}

/** The place that a caller means: a name, or a number from zero. */
export function placeOf(wanted: string | number, labels: readonly string[], what: string): number {
  const place = typeof wanted === 'string' ? labels.indexOf(wanted) : wanted;
  if (Number.isInteger(place) && place >= 0 && place < labels.length) return place;
  if (typeof wanted === 'string')
    refuseArgument(`${what}: no point is called ${quoted([wanted])}; there are ${quoted(labels)}`);
  const number =
    Number.isInteger(wanted) && wanted >= 0 ? `point ${wanted + 1}, at place ${wanted}` : describeValue(wanted);
  return refuseArgument(`${what} names ${number}, but the specimens have ${labels.length} points`);
}
