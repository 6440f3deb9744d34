import { TautlineError } from '../../mesh/errors.js';
import type { Location } from '../../mesh/types.js';
import { unitNamed } from '../../mesh/units.js';
import { some } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import type { Landmark, Specimen } from './types.js';

/** What programs write in every coordinate of a point that is missing. */
const MISSING_MARKS = [9999, -9999, 99999, -99999, -999];

export function isMissingMark(coordinates: readonly number[]): boolean {
  return MISSING_MARKS.some((mark) => coordinates.every((value) => value === mark));
}

/** What a reader knows of a specimen, besides its landmarks. */
export type Stated = Partial<Omit<Specimen, 'landmarks' | 'warnings'>>;

/** Gathers the specimens of one file, one after another, and what its reader has to say about them. */
export class Collector {
  private landmarks: Landmark[] = [];
  private readonly warnings: string[] = [];

  constructor(readonly name: string) {}

  /** Gives the point's place in its specimen, from 0. One without a label is known by that place, from 1. */
  add(given: string, location: Location | undefined): number {
    const label = given.trim().normalize() || String(this.landmarks.length + 1);
    return this.landmarks.push(location ? { label, location } : { label }) - 1;
  }

  /** A warning that holds for every specimen that is yet to be finished. */
  warn(cause: string, line?: number): void {
    this.warnings.push(this.at(cause, line));
  }

  refuse(cause: string, line?: number): never {
    throw new TautlineError('BAD_FILE', this.at(cause, line));
  }

  /** The unit that the file names, with a warning if it is none that we know. */
  unit(text: string): string | undefined {
    const unit = unitNamed(text);
    if (text && !unit) this.warn(`the unit ${quote(text)} is unknown, so the coordinates are taken as they are`);
    return unit;
  }

  private at(cause: string, line?: number): string {
    return `${this.name}${line ? `:${line}` : ''}: ${cause}`;
  }

  /** Ends a specimen. `remarks` are warnings about it alone. */
  finish({ name = '', dimensions = 3, curves = [], ...more }: Stated = {}, remarks: string[] = []): Specimen {
    const { landmarks } = this;
    this.landmarks = [];
    const missing = landmarks.filter(({ location }) => !location).map(({ label }) => quote(label));
    const own = missing.length > 0 ? [...remarks, `left out, as not placed: ${some(missing)}`] : remarks;
    return {
      name: name.trim().normalize(),
      dimensions,
      landmarks,
      curves,
      ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)),
      warnings: [...this.warnings, ...own.map((cause) => this.at(cause))],
    };
  }
}
