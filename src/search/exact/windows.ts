import { grown } from '../heap.js';

/**
 * A window is a wedge of straight rays about to enter a face through one side, in that side's frame:
 *
 *               apex
 *              /    \
 *         0--[FROM--TO]--length     The rays have come OFFSET to their last bend, the *source*,
 *               \  /                which unfolds to (X, -DEPTH).
 *              source
 *
 * Window `w` is the numbers from `reals[w]` and the integers from `ints[2 * w]`: one cache line, seen two ways.
 */
export const FROM = 0;
export const TO = 1;
export const X = 2;
export const DEPTH = 3;
export const OFFSET = 4;
/** The next window of the same list. */
export const NEXT = 10;
/** Which of the query's sources the rays began at. */
export const ORIGIN = 11;
/** The way that the rays have come: see `Trails`. */
export const TRAIL = 12;
export const TURNS = 13;
const SIZE = 8;

/** The end of a list. */
export const NONE = 0;

/** A wedge of rays narrower than this angle is dropped; the windows on either side see across the gap. */
export const NO_ANGLE = 1e-10;

/** Whether there is an angle worth following between the rays from a source to two places `depth` above it. */
export function isWide(from: number, to: number, depth: number): boolean {
  return (to - from) * depth > NO_ANGLE * (from * to + depth * depth) && to > from;
}

/** Windows in linked lists, recycled: only those on the front take memory. */
export class Windows {
  reals = new Float64Array(1024 * SIZE);
  ints = new Int32Array(this.reals.buffer);
  private used = SIZE;
  private free = NONE;

  clear(): void {
    this.used = SIZE;
    this.free = NONE;
  }

  /** Makes sure that `count` windows can be taken without `reals` and `ints` being replaced. */
  reserve(count: number): void {
    if (this.used + count * SIZE <= this.reals.length) return;
    this.reals = grown(this.reals, 2 * (this.used + count * SIZE));
    this.ints = new Int32Array(this.reals.buffer);
  }

  take(): number {
    const window = this.free;
    if (window === NONE) {
      this.used += SIZE;
      return this.used - SIZE;
    }
    this.free = this.ints[2 * window + NEXT];
    return window;
  }

  copy(original: number): number {
    const window = this.take();
    const { reals, ints } = this;
    for (let field = FROM; field <= OFFSET; field++) reals[window + field] = reals[original + field];
    for (let field = ORIGIN; field <= TURNS; field++) ints[2 * window + field] = ints[2 * original + field];
    return window;
  }

  release(window: number): void {
    this.ints[2 * window + NEXT] = this.free;
    this.free = window;
  }
}
