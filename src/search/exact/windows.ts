import { grown } from '../../mesh/grown.js';
import { Tolerance } from './tolerances.js';

/**
 * A window is a wedge of straight rays about to enter a face through one side, in that side's frame:
 *
 *               apex
 *              /    \
 *         0--[From--To]--length     The rays have come `Offset` to their last bend, the *source*,
 *               \  /                which unfolds to (X, -Depth).
 *              source
 *
 * Window `w` is five numbers from `reals[w]` and two integers from `ints[2 * w]`: one buffer, seen two ways.
 * The offsets are const enums because the compiler writes those in, where an imported constant costs a load.
 */
export const enum W {
  From = 0,
  To = 1,
  X = 2,
  Depth = 3,
  Offset = 4,
  /** The way that the rays have come: see `Trails`. */
  Trail = 10,
  Turns = 11,
  Size = 6,
}

/** Windows that travel together lie side by side in a *run*. Run `r` has its first window at `r + Run.First`. */
export const enum Run {
  /** The end of a list of runs. */
  None = 0,
  First = 2,
}

/** The integers from `ints[2 * r]` that head a run. */
export const enum Head {
  /** The next run that waits at the same side. */
  Next = 0,
  /** Just past its last window. */
  End = 1,
  /** It has room for 2 ** Order windows. */
  Order = 2,
}

/** Whether there is an angle worth following between the rays from a source to two places `depth` above it. */
export function isWide(from: number, to: number, depth: number): boolean {
  return to > from && (to - from) * depth > Tolerance.NoAngle * (from * to + depth * depth);
}

/** The memory of runs. It is recycled, so only the windows on the front take any. */
export class Windows {
  reals = new Float64Array(0);
  ints = new Int32Array(this.reals.buffer);
  private used = 1;
  /** The first free run of each order. */
  private readonly free = new Int32Array(32);

  clear(): void {
    this.used = 1;
    this.free.fill(Run.None);
  }

  /** A run with room for `count` windows. Taking it may replace `reals` and `ints`. */
  take(count: number): number {
    const order = 32 - Math.clz32(count - 1);
    const run = this.free[order];
    if (run === Run.None) return this.carve(order);
    this.free[order] = this.ints[2 * run + Head.Next];
    return run;
  }

  /** A run of one window, for the caller to fill. */
  takeOne(): number {
    const run = this.take(1);
    this.ints[2 * run + Head.End] = run + Run.First + W.Size;
    return run;
  }

  release(run: number): void {
    const order = this.ints[2 * run + Head.Order];
    this.ints[2 * run + Head.Next] = this.free[order];
    this.free[order] = run;
  }

  private carve(order: number): number {
    const run = this.used;
    this.used += Run.First + (W.Size << order);
    if (this.used > this.reals.length) {
      this.reals = grown(this.reals, 2 * this.used);
      this.ints = new Int32Array(this.reals.buffer);
    }
    this.ints[2 * run + Head.Order] = order;
    return run;
  }
}

/** The length of the shortest way through a window to a point at x, y, with y at least 0. */
export function shortestThrough(reals: Float64Array, window: number, x: number, y: number): number {
  const sourceX = reals[window + W.X];
  const depth = reals[window + W.Depth];
  const straight = sourceX + ((x - sourceX) * depth) / (depth + y);
  const along = straight > reals[window + W.From] ? Math.min(straight, reals[window + W.To]) : reals[window + W.From];
  const before = along - sourceX;
  const after = x - along;
  return reals[window + W.Offset] + Math.sqrt(before * before + depth * depth) + Math.sqrt(after * after + y * y);
}
