import { FEATURES } from '../../curve/follow.js';
import { listOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { quote } from '../core/refuse.js';

/** The fewest landmarks that each kind takes. */
const FEWEST = { path: 2, loop: 3, area: 3, girth: 3, chord: 2 };
const MOST_SAMPLES = 10_000;
/** The other columns of a study's table. */
const TAKEN_NAMES = ['specimen', 'notes'];

export type MeasurementKind = keyof typeof FEWEST;

export const KINDS = Object.keys(FEWEST) as MeasurementKind[];

/**
 * One row of a protocol. It names its landmarks, and so fits every specimen that has them.
 *
 * @example
 * const protocol: Measurement[] = [{ name: 'vault', kind: 'path', landmarks: ['nasion', 'bregma', 'lambda'] }];
 */
export interface Measurement {
  name: string;
  /** A `loop` is a closed `path`, `area` its smaller side, and `girth` the loop pulled tight. A `chord` is straight. */
  kind: MeasurementKind;
  landmarks: string[];
  follow?: (typeof FEATURES)[number];
  /** How many semi-landmarks to place along it. */
  resample?: number;
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && name.trim() !== '';
}

function faultOfName(name: string, earlier: readonly Measurement[]): string | undefined {
  if (!isName(name)) return 'it has no name';
  if (/[\p{Cc}\u2028\u2029]/u.test(name)) return 'a name cannot hold a line break, a tab or another control character';
  if (/^\s*#\s/.test(name)) return 'a name cannot start with "# ", which marks a remark';
  if (TAKEN_NAMES.includes(name.trim())) return "a study's table has a column of that name already; choose another";
  if (earlier.some((other) => other.name.trim() === name.trim())) return 'an earlier row has the same name; rename one';
  return undefined;
}

function faultOfLandmarks({ kind, landmarks }: Measurement): string | undefined {
  if (!Array.isArray(landmarks) || !landmarks.every(isName)) return 'one of its landmarks has no name';
  const count = new Set(landmarks).size;
  if (count >= FEWEST[kind]) return undefined;
  return `kind ${kind} needs ${FEWEST[kind]} or more different landmarks, with ; between them, and it has ${count}`;
}

function faultOfOptions({ kind, follow, resample }: Measurement): string | undefined {
  if (kind === 'chord' && (follow ?? resample) !== undefined)
    return 'a chord leaves the surface, so it cannot follow or be resampled';
  if (follow !== undefined && !FEATURES.includes(follow))
    return `follow must be empty or one of ${FEATURES.join(', ')}, not ${quote(String(follow))}`;
  if (resample !== undefined && !(Number.isInteger(resample) && resample >= 2 && resample <= MOST_SAMPLES))
    return `resample must be empty or a whole number from 2 to ${MOST_SAMPLES}`;
  return undefined;
}

/** What is wrong with a measurement that comes after the `earlier` ones, if anything is. */
export function faultOf(measurement: Measurement, earlier: readonly Measurement[]): string | undefined {
  const { name, kind } = measurement ?? {};
  const fault =
    faultOfName(name, earlier) ??
    (KINDS.includes(kind)
      ? (faultOfLandmarks(measurement) ?? faultOfOptions(measurement))
      : `its kind must be one of ${KINDS.join(', ')}, not ${quote(String(kind))}`);
  return fault && isName(name) ? `${quote(name)}: ${fault}` : fault;
}

export function checkProtocol(protocol: readonly Measurement[]): void {
  for (const [i, measurement] of listOf('a protocol', protocol).entries()) {
    const fault = faultOf(measurement, protocol.slice(0, i));
    if (fault) throw new TautlineError('BAD_ARGUMENT', `measurement ${i + 1}: ${fault}`);
  }
}
