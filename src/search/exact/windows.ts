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
  /** The way that the rays have come: see `Trails`. It is `~trail` for a stray: see order.ts. */
  Trail = 10,
  Turns = 11,
  Size = 6,
}

/** The windows at a side lie in order in a *run*. Run `r` has room for them from `r + Run.First`. */
export const enum Run {
  None = 0,
  First = 3,
  /** `reals[r + Run.Due]` is when its side is due. */
  Due = 2,
}

/** The integers from `ints[2 * r]` that head a run. */
export const enum Head {
  /** Its first window, and just past its last. */
  Start = 0,
  End = 1,
  /** It has room for 2 ** Order windows. */
  Order = 2,
  /** How many faces its windows may have crossed since they were looked over: see `Turns`. */
  Age = 3,
  /** In place of its start: the next free run of that order. */
  Next = Start,
}

export function trailOf(ints: Int32Array, window: number): number {
  const trail = ints[2 * window + W.Trail];
  return trail ^ (trail >> 31);
}

/** Whether the vector x, y is longer than `length`. */
export function exceeds(x: number, y: number, length: number): boolean {
  return x * x + y * y > length * Math.abs(length);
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

  /** A run with room for windows of this size in reals, and half as many again. Taking it may replace `reals` and `ints`. */
  take(size: number): number {
    const order = 32 - Math.clz32((size >> 2) + 3);
    const run = this.free[order];
    if (run === Run.None) return this.carve(order);
    this.free[order] = this.ints[2 * run + Head.Next];
    return run;
  }

  /** A run of one window, for the caller to fill. */
  takeOne(): number {
    const run = this.take(W.Size);
    this.ints[2 * run + Head.Age] = 0;
    this.span(run, run + Run.First, run + Run.First + W.Size);
    return run;
  }

  span(run: number, start: number, end: number): void {
    this.ints[2 * run + Head.Start] = start;
    this.ints[2 * run + Head.End] = end;
  }

  start(run: number): number {
    return this.ints[2 * run + Head.Start];
  }

  end(run: number): number {
    return this.ints[2 * run + Head.End];
  }

  /** Just past the room that a run has. */
  limit(run: number): number {
    return run + Run.First + (W.Size << this.ints[2 * run + Head.Order]);
  }

  /** Where windows of this size start, if they are to have as much room before them as after. */
  centre(run: number, size: number): number {
    return run + Run.First + ((this.limit(run) - run - Run.First - size) >> 1);
  }

  /** Copies the windows from `start` up to `end` into another run. Their integers never read as NaN, so they go as reals. */
  copy(start: number, end: number, to: number): void {
    const { reals } = this;
    if (end - start > 16 * W.Size) {
      reals.copyWithin(to, start, end);
      return;
    }
    for (let at = start, child = to; at < end; at = (at + W.Size) | 0, child = (child + W.Size) | 0) {
      reals[child] = reals[at];
      reals[(child + 1) | 0] = reals[(at + 1) | 0];
      reals[(child + 2) | 0] = reals[(at + 2) | 0];
      reals[(child + 3) | 0] = reals[(at + 3) | 0];
      reals[(child + 4) | 0] = reals[(at + 4) | 0];
      reals[(child + 5) | 0] = reals[(at + 5) | 0];
    }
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
