/**
 * Where several faces meet on an edge, or a face has no area, rays can fan out or circle without end.
 * A guarded side remembers the windows that it let in, and lets in only the rays that beat them.
 */
import { doubt, Tolerance, tiedWith } from './tolerances.js';
import { isWide, W } from './windows.js';

/** A window's rays, as in `Windows`. */
export class Wedge {
  constructor(
    public from: number,
    public to: number,
    readonly x: number,
    readonly depth: number,
    readonly offset: number,
    /** The rounding in those five. */
    readonly grain: number,
  ) {}

  static of(reals: Float64Array, window: number, grain: number): Wedge {
    const at = (field: W): number => reals[window + field];
    return new Wedge(at(W.From), at(W.To), at(W.X), at(W.Depth), at(W.Offset), grain);
  }

  writeTo(reals: Float64Array, window: number): void {
    reals[window + W.From] = this.from;
    reals[window + W.To] = this.to;
    reals[window + W.X] = this.x;
    reals[window + W.Depth] = this.depth;
    reals[window + W.Offset] = this.offset;
  }

  distanceAt(along: number): number {
    return this.offset + Math.sqrt((along - this.x) * (along - this.x) + this.depth * this.depth);
  }

  /**
   * What an earlier window's distance must exceed for this one to count. Ties go to the earlier, unless this one's bend
   * lies on the side: then nearly all its rays cross at one point, and one that ties there does not carry them on.
   */
  thresholdAt(along: number, old: Wedge): number {
    const distance = this.distanceAt(along);
    const tie = tiedWith(distance, this.grain) - distance;
    const liesOnSide = this.depth < Tolerance.NoWidth * distance && this.from <= this.x && this.x <= this.to;
    return liesOnSide && Math.abs(this.offset - old.offset) > tie ? distance - 4 * tie : distance + tie;
  }

  part(from: number, to: number): Wedge {
    return new Wedge(from, to, this.x, this.depth, this.offset, this.grain);
  }
}

/** How far a new window's ray is ahead of an old one's; it is held off unless that is above zero. */
function lead(old: Wedge, fresh: Wedge, along: number): number {
  return old.distanceAt(along) - fresh.thresholdAt(along, old);
}

/** Where the lead ends, between a place where it is held off and one where it is ahead: by the Illinois rule. */
function endOfLead(old: Wedge, fresh: Wedge, held: number, ahead: number): number {
  const closeEnough = Math.abs(fresh.thresholdAt(held, old) - fresh.distanceAt(held)) / 4;
  let [low, high, lastMoved] = [held, ahead, 0];
  let [atLow, atHigh] = [lead(old, fresh, low), lead(old, fresh, high)];
  for (let step = 0; step < 30; step++) {
    const along = low + ((high - low) * atLow) / (atLow - atHigh);
    const here = lead(old, fresh, along);
    if (Math.abs(here) <= closeEnough) return along;
    if (here < 0) {
      [low, atLow] = [along, here];
      if (lastMoved < 0) atHigh /= 2;
    } else {
      [high, atHigh] = [along, here];
      if (lastMoved > 0) atLow /= 2;
    }
    lastMoved = here;
  }
  return low;
}

/** Takes a stretch out of those of `parts` that it overlaps. */
function remove(parts: Wedge[], from: number, to: number): void {
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    if (to <= part.from || from >= part.to) continue;
    if (to < part.to) parts.push(part.part(to, part.to));
    if (from > part.from) part.to = from;
    else parts.splice(i, 1);
  }
}

/** Removes the rays that `old` holds off, on a stretch where the gap between the two only grows or only shrinks. */
function removeHeld(parts: Wedge[], old: Wedge, fresh: Wedge, from: number, to: number): void {
  const heldAtFrom = lead(old, fresh, from) <= 0;
  const heldAtTo = lead(old, fresh, to) <= 0;
  if (!heldAtFrom && !heldAtTo) return;
  const start = heldAtFrom ? from : endOfLead(old, fresh, to, from);
  const end = heldAtTo ? to : endOfLead(old, fresh, from, to);
  if (start < end) remove(parts, start, end);
}

/** Whether going along the side from an old window beats all of a new one beside it, as when a ray spirals. */
function outflanks(old: Wedge, fresh: Wedge): boolean {
  const start = old.to <= fresh.from ? old.to : old.from;
  const end = old.to <= fresh.from ? fresh.to : fresh.from;
  const along = old.distanceAt(start) + Math.abs(end - start);
  // Rays from one bend share whatever error came before it. To wait for a doubt, a spiral would turn a million times.
  const toBeat = old.offset === fresh.offset ? tiedWith(along, old.grain) : along + doubt(along, old.grain);
  return toBeat < fresh.distanceAt(end);
}

/** An ordinary side is left by a few runs at most. */
const BUSY = 32;

export class Guard {
  private readonly runs = new Map<number, number>();
  private readonly admitted = new Map<number, Wedge[]>();

  clear(): void {
    this.admitted.clear();
    this.runs.clear();
  }

  /** Counts a run that leaves by a side. Checking every window is slow, and a sliver needs it only once rays recur. */
  isBusy(side: number): boolean {
    const runs = (this.runs.get(side) ?? 0) + 1;
    this.runs.set(side, runs);
    return runs > BUSY;
  }

  /** The parts of a window that may enter by a side. */
  admit(side: number, fresh: Wedge): Wedge[] {
    const earlier = this.admitted.get(side) ?? [];
    const parts = [fresh.part(fresh.from, fresh.to)];
    for (const old of earlier) {
      if (old.from >= fresh.to || old.to <= fresh.from) {
        if (outflanks(old, fresh)) return [];
        continue;
      }
      const from = Math.max(old.from, fresh.from);
      const to = Math.min(old.to, fresh.to);
      // The gap between two distances turns only where the rays of both are parallel.
      const parallel = (old.x * fresh.depth - fresh.x * old.depth) / (fresh.depth - old.depth);
      const turn = parallel > from && parallel < to ? parallel : to;
      removeHeld(parts, old, fresh, from, turn);
      if (turn < to) removeHeld(parts, old, fresh, turn, to);
      if (parts.length === 0) return parts;
    }
    const wide = parts.filter((part) => isWide(part.from - part.x, part.to - part.x, part.depth));
    earlier.push(...wide);
    this.admitted.set(side, earlier);
    return wide;
  }
}
