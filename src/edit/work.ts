/** The state of an editor. It never changes: an edit is a function that gives another, and shares what stays. */
import { describeValue, TautlineError } from '../mesh/errors.js';
import type { Curve } from './curve.js';
import type { Spot } from './spot.js';
import type { Stage } from './stage.js';

export interface Landmark {
  readonly id: number;
  readonly name: string;
  readonly spot: Spot;
}

/** In the order of `regionsOf`. */
export const SIDES = ['smaller', 'larger'] as const;

export type Side = (typeof SIDES)[number];

/**
 * A named side of a closed curve. `editor.region(id)` measures it.
 *
 * @example
 * for (const { id, name } of editor.regions) console.log(name, editor.region(id).area);
 */
export interface EditorRegion {
  readonly id: number;
  readonly name: string;
  /** The id of its curve. */
  readonly curve: number;
  /** Which side it now is. A region that an edit makes grow past half becomes the `'larger'`. */
  readonly side: Side;
}

export type Source = { readonly spot: Spot } | { readonly landmark: number } | { readonly region: number };

/** Everything that undo takes back. No two of its landmarks, curves and regions have one id. */
export interface Work {
  readonly stage: Stage;
  readonly landmarks: readonly Landmark[];
  readonly curves: readonly Curve[];
  readonly regions: readonly EditorRegion[];
  readonly sources: readonly Source[];
  /** The id of the curve being drawn. */
  readonly active?: number;
}

/** Gives an id that nothing has had, even in what has been undone. */
export type NewId = () => number;

export function emptyWork(stage: Stage): Work {
  return { stage, landmarks: [], curves: [], regions: [], sources: [] };
}

export function idsOf({ landmarks, curves, regions }: Work): number[] {
  return [...landmarks, ...curves, ...regions].map(({ id }) => id);
}

export function byId<Item extends { id: number }>(kind: string, items: readonly Item[], id: number): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (item) return item;
  throw new TautlineError('BAD_ARGUMENT', `there is no ${kind} with the id ${id}`);
}

/** The list with `item` in the place of the one that has its id, or else at the end. */
export function put<Item extends { id: number }>(items: readonly Item[], item: Item): Item[] {
  const index = items.findIndex(({ id }) => id === item.id);
  return index < 0 ? [...items, item] : items.with(index, item);
}

export function nameOf(name: string): string {
  if (typeof name === 'string') return name;
  throw new TautlineError('BAD_ARGUMENT', `a name must be text, not ${describeValue(name)}`);
}

/** The first of `nameFor(1)`, `nameFor(2)` and so on that no item has. */
export function freeName(items: readonly { name: string }[], nameFor: (number: number) => string): string {
  const names = new Set(items.map(({ name }) => name));
  let number = 1;
  while (names.has(nameFor(number))) number++;
  return nameFor(number);
}
