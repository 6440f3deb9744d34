/** Sorts files that hold a slice each into stacks, by the numbers in their names. */
import { groupBy } from '../../mesh/tables.js';
import { baseName, folderOf } from './files.js';

const MOST_NAMED = 5;

export interface NumberedStack<Item> {
  /** The files' name, with `*` for the slice's number. */
  name: string;
  items: Item[];
  /** Each slice's place, counted in spacings from the first. A missing slice leaves its place empty. */
  places: number[];
  doubts: string[];
}

/** The text between a name's numbers has the even places, and the numbers the odd ones. */
function piecesOf({ name }: { name: string }): string[] {
  return baseName(name).split(/(\d+)/);
}

function describeMissing(numbers: number[], step: number): string {
  const ranges = numbers.slice(1).flatMap((number, k) => {
    const [first, last] = [numbers[k] + step, number - step];
    return first > last ? [] : first === last ? `${first}` : `${first} to ${last}`;
  });
  return ranges.slice(0, MOST_NAMED).join(', ') + (ranges.length > MOST_NAMED ? ' and more' : '');
}

function placesOf(numbers: number[]): Pick<NumberedStack<never>, 'places' | 'doubts'> {
  const gaps = numbers.slice(1).map((number, k) => number - numbers[k]);
  const step = gaps.toSorted((a, b) => a - b)[(gaps.length - 1) >> 1] ?? 1;
  if (!gaps.every((gap) => gap > 0 && gap % step === 0)) {
    const doubt = 'the slices are numbered unevenly, but taken as evenly spaced; are some missing or doubled?';
    return { places: [...numbers.keys()], doubts: [doubt] };
  }
  const missing = describeMissing(numbers, step);
  const doubts = [
    ...(step > 1
      ? [`the slices are numbered in steps of ${step}; the spacing is taken as that from file to file`]
      : []),
    ...(missing ? [`slices are missing, by their numbers: ${missing}; the others keep their places, with a gap`] : []),
  ];
  return { places: numbers.map((number) => (number - numbers[0]) / step), doubts };
}

/** Of the numbers in names that are otherwise alike, the one with most values counts the slices. */
function stacksAmong<Item extends { name: string }>(alike: Item[]): NumberedStack<Item>[] {
  if (alike.length === 1) return [{ name: alike[0].name, items: alike, places: [0], doubts: [] }];
  const pieces = alike.map(piecesOf);
  const variety = pieces[0].map((_, k) => (k % 2 ? new Set(pieces.map((own) => own[k])).size : 0));
  const counter = variety.lastIndexOf(Math.max(...variety));
  const numberOf = (item: Item): number => Number(piecesOf(item)[counter]);
  const nameOf = (item: Item): string => folderOf(item.name) + piecesOf(item).with(counter, '*').join('');
  // Another number may tell channels or specimens apart, unless it changes with every slice, as a time does.
  const stackOf = (item: Item): string =>
    piecesOf(item)
      .filter((_, k) => k % 2 && k !== counter && variety[k] < alike.length)
      .join();
  return [...groupBy(alike, stackOf).values()].map((items) => {
    items.sort((a, b) => numberOf(a) - numberOf(b));
    return { name: nameOf(items[0]), items, ...placesOf(items.map(numberOf)) };
  });
}

export function numberedStacks<Item extends { name: string }>(items: Item[]): NumberedStack<Item>[] {
  const patternOf = ({ name }: Item): string =>
    folderOf(name) +
    baseName(name)
      .toLowerCase()
      .replace(/\d+/g, '/')
      .replace(/\.tiff$/, '.tif');
  return [...groupBy(items, patternOf).values()].flatMap(stacksAmong);
}
