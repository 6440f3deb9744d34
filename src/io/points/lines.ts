// What the morphometric formats share: lines of text, with coordinates set apart by blanks.
import type { Vec3 } from '../../mesh/types.js';
import { quote } from '../core/refuse.js';
import { type Collector, isMissingMark } from './collector.js';
import { isBlank, isNumber, isWhole, numberOf } from './numbers.js';
import { positionOf } from './types.js';

export interface Line {
  /** From 1. */
  line: number;
  text: string;
}

/** A line without the blanks round it, or the empty cells that a spreadsheet leaves at its end. */
function trimmed(text: string): string {
  let end = text.length;
  while (end > 0 && ',; \t\u00a0\x1a'.includes(text[end - 1])) end--;
  return text.slice(0, end).trim();
}

/** The lines that are not empty. */
export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n?|[\n\u0085\u2028\u2029]/)
    .map((source, index) => ({ line: index + 1, text: trimmed(source) }))
    .filter(({ text }) => text !== '');
}

/** Commas set words apart where nothing else does, or where a blank follows. Otherwise they are decimal marks. */
export function wordsOf(text: string): string[] {
  const words = text.split(/,?[\s;]+/);
  return words.length > 1 ? words : text.split(',');
}

/** A number, or NaN for a word that stands for none. */
export function readValue(word: string, line: number, file: Collector): number {
  if (isBlank(word) || /^[+-]nan(\(ind\))?$/i.test(word)) return Number.NaN;
  const value = isNumber(word) ? numberOf(word) : Number.NaN;
  return Number.isFinite(value) ? value + 0 : file.refuse(`${quote(word)} is not a finite number`, line);
}

export function readCount(word: string, what: string, line: number | undefined, file: Collector): number {
  return isWhole(word) ? Number(word) : file.refuse(`${what} must be a whole number, not ${quote(word)}`, line);
}

/** The coordinates of a line that must hold one point. */
export function readPoint({ line, text }: Line, dimensions: number, file: Collector): number[] {
  const words = wordsOf(text);
  if (words.length !== dimensions)
    file.refuse(`a point needs ${dimensions} coordinates, but this line has ${words.length}: ${quote(text)}`, line);
  return words.map((word) => readValue(word, line, file));
}

/** Where two or three coordinates lie, unless they mark a point as missing. */
export function locationAt(coordinates: number[]): { position: Vec3 } | undefined {
  const isMissing = coordinates.some(Number.isNaN) || isMissingMark(coordinates);
  return isMissing ? undefined : { position: positionOf(coordinates) };
}
