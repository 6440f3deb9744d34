import { InvalidArgumentError, Option } from 'commander';
import type { Location } from '../mesh/types.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `-1,2,3` is a point, not an option: a space before it tells Commander so. */
export function guardNegative(argument: string): string {
  return /^-[\d.][\d.,eE+\- ]*$/.test(argument) ? ` ${argument}` : argument;
}

/** NaN for anything but a finite decimal number: `Number` alone takes '' and '0x10'. */
export function decimal(text: string): number {
  return DECIMAL.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

/** A flag as it is typed, from its key among the parsed options: `meshUnit` gives `--mesh-unit`. */
export function flagName(key: string): string {
  return `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** A parser of whole numbers within limits. */
export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    const range = most < Infinity ? `from ${least} to ${most}` : `of ${least} or more`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function parseDistance(text: string): number {
  if (decimal(text) >= 0) return decimal(text);
  throw new InvalidArgumentError('Give a distance of 0 or more.');
}

export function parseLocation(text: string): Location {
  if (/^\d+$/.test(text.trim())) return { vertex: Number(text) };
  const [x, y, z, ...more] = text.split(',').map(decimal);
  if (more.length === 0 && [x, y, z].every(Number.isFinite)) return { position: [x, y, z] };
  throw new InvalidArgumentError('Give a vertex number such as 123, or x,y,z such as 1.5,-2,0.');
}

/** A parser for an option that may be given many times. */
export function listOf<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** An option that takes one of `choices`, in upper or lower case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, `${description}: ${choices.join(', ')}`).argParser((text) => {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
    if (choice) return choice;
    throw new InvalidArgumentError(`Give one of ${choices.join(', ')}.`);
  });
}

/** A parser for an option that it would be a mistake to give twice. */
export function once<T>(parse: (text: string) => T): (text: string, earlier?: T) => T {
  return (text, earlier) => {
    if (earlier !== undefined) throw new InvalidArgumentError('This option may be given only once.');
    return parse(text);
  };
}
