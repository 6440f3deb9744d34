import { TautlineError } from '../../mesh/errors.js';
import type { Location } from '../../mesh/types.js';
import { quote } from '../core/refuse.js';
import type { PointList, Space } from './types.js';

/** The first few of a list, for a one-line message. */
export function some(items: readonly string[]): string {
  return items.slice(0, 5).join(', ') + (items.length > 5 ? ` and ${items.length - 5} more` : '');
}

/** Gathers the points of one file, and what its reader has to say about them. */
export class Collector {
  private readonly points: PointList['points'] = [];
  private readonly unplaced: string[] = [];
  private readonly warnings: string[] = [];

  constructor(readonly name: string) {}

  /** A point without a label is known by its place in the file, from 1. One without a location is left out. */
  add(given: string, location: Location | undefined): void {
    const label = given.trim().normalize() || String(this.points.length + this.unplaced.length + 1);
    if (location) this.points.push({ label, location });
    else this.unplaced.push(quote(label));
  }

  warn(cause: string, line?: number): void {
    this.warnings.push(this.at(cause, line));
  }

  refuse(cause: string, line?: number): never {
    throw new TautlineError('BAD_FILE', this.at(cause, line));
  }

  private at(cause: string, line?: number): string {
    return `${this.name}${line ? `:${line}` : ''}: ${cause}`;
  }

  finish(space?: Space): PointList {
    const { points, unplaced, warnings } = this;
    if (points.length === 0)
      this.refuse(unplaced.length > 0 ? 'none of its points has been placed' : 'the file holds no points');
    if (unplaced.length > 0) this.warn(`left out, as not placed: ${some(unplaced)}`);
    return { points, warnings, ...(space && { space }) };
  }
}
