import { describeValue, TautlineError } from '../../mesh/errors.js';
import { brief } from '../../mesh/wording.js';
import type { Found } from './list.js';
import { ListError } from './list-error.js';
import type { ScanInfo } from './types.js';

const MOST_LISTED = 30;

export function describeSpacing(spacing: readonly number[]): string {
  return `${spacing.map((length) => brief(length, 4)).join(' x ')} mm`;
}

/** One line of a list of what is in `name`. A file's own words are made safe to print. */
function describeSeries({ number, id, description, size, spacing }: ScanInfo, name: string): string {
  const grid = `${size.join(' x ')} voxels${spacing ? ` of ${describeSpacing(spacing)}` : ''}`;
  const within = (id.startsWith(name) ? id.slice(name.length) : id).replace(/^[/\\]|#\d+$/g, '');
  const words = [description.slice(0, 200), grid, description.includes(within) ? '' : within];
  return `${number}: ${words.filter(Boolean).join(', ')}`.replace(/\p{C}/gu, '?');
}

function ask(name: string, cause: string, found: Found[]): never {
  const lines = found.slice(0, MOST_LISTED).map(({ info }) => describeSeries(info, name));
  if (found.length > MOST_LISTED) lines.push(`and ${found.length - MOST_LISTED} more`);
  throw new ListError(`${name}: ${cause}; choose one by its number, with --series:`, lines);
}

/** The series that `wanted` means, or the only one. It never picks one of several. */
export function chooseSeries(found: Found[], wanted: string | number | undefined, name: string): Found {
  if (wanted === undefined)
    return found.length === 1 ? found[0] : ask(name, `there are ${found.length} series or volumes`, found);
  if (typeof wanted !== 'string' && typeof wanted !== 'number')
    throw new TautlineError('BAD_ARGUMENT', `series must be a number or text, not ${describeValue(wanted)}`);
  const text = String(wanted).trim();
  const tests: ((info: ScanInfo) => boolean)[] = [
    ({ number }) => String(number) === text,
    ({ id }) => id === wanted,
    ({ id }) => id.replace(/#\d+$/, '') === wanted,
    ({ description }) => description.toLowerCase() === text.toLowerCase(),
    ({ description }) => /\p{L}/u.test(text) && description.toLowerCase().includes(text.toLowerCase()),
  ];
  for (const test of tests) {
    const matches = found.filter(({ info }) => test(info));
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) ask(name, `${matches.length} series or volumes match ${JSON.stringify(text)}`, matches);
  }
  return ask(name, `there is no series or volume ${JSON.stringify(text)}`, found);
}

/** A number that is typed may have been meant as the scanner's, which other programs show. */
export function choiceDoubt(found: Found[], chosen: Found, wanted: unknown, name: string): string | undefined {
  const { number } = chosen.info;
  const other = found.find(({ series }) => series.scannerNumber === number);
  if (wanted !== String(number) || !other || chosen.series.scannerNumber === number) return undefined;
  const advice = `for the scanner's no. ${number}, choose ${other.info.number}`;
  return `${name}: taking series ${describeSeries(chosen.info, name)}; ${advice}`;
}
