/**
 * The loops that take most of a search's time. They move windows, in place, into the frame of the side that they leave
 * by, working inward from each end of a run for as long as the windows miss the apex clearly.
 *
 * They have no rare branches: one that is met late discards their compiled code, and V8 may then leave them at half
 * speed. `| 0` spares a test for overflow.
 */
import { Shape } from './frames.js';
import type { Front } from './front.js';
import { hand } from './hand.js';
import { exceeds, W } from './windows.js';

const { sides, lefts, rights, starts, leftEnds, rightStarts, ends, viaLefts, viaRights, margins } = hand;

/** Drops, from each end of the runs in hand, the windows that a way through that end beats all over (Xin and Wang). */
export function sift({ windows: { reals } }: Front, count: number): void {
  for (let i = 0; i < count; i++) {
    let first = starts[i];
    let last = ends[i] - W.Size;
    do {
      const to = reals[first + W.To];
      if (!exceeds(to - reals[first + W.X], reals[first + W.Depth], viaLefts[i] + to - reals[first + W.Offset])) break;
      first += W.Size;
    } while (first <= last);
    for (; first <= last; last -= W.Size) {
      const from = reals[last + W.From];
      if (!exceeds(from - reals[last + W.X], reals[last + W.Depth], viaRights[i] - from - reals[last + W.Offset]))
        break;
    }
    starts[i] = first;
    ends[i] = last + W.Size;
  }
}

export function passLeft({ windows, frames }: Front, count: number): void {
  const { reals, ints } = windows;
  const { shape } = frames;
  if (isIdle(reals, ints)) return;
  for (let i = 0; i < count; i++) {
    const length = shape[4 * lefts[i] + Shape.Length];
    const cos = shape[4 * sides[i] + Shape.Cos];
    const sin = shape[4 * sides[i] + Shape.Sin];
    const margin = margins[i];
    let window = starts[i];
    for (const end = ends[i]; window < end; window = (window + W.Size) | 0) {
      const to = reals[(window + W.To) | 0];
      const x = reals[(window + W.X) | 0];
      const depth = reals[(window + W.Depth) | 0];
      const newDepth = x * sin + depth * cos;
      const rise = to * depth;
      const run = newDepth - to * sin;
      if (!(run * length - rise > margin)) break;
      const from = reals[window + W.From];
      reals[window + W.From] = (from * depth) / (newDepth - from * sin);
      reals[(window + W.To) | 0] = rise / run;
      reals[(window + W.X) | 0] = x * cos - depth * sin;
      reals[(window + W.Depth) | 0] = newDepth;
      ints[((window << 1) + W.Turns) | 0] <<= 1;
    }
    leftEnds[i] = window;
  }
}

/** The same, seen in a mirror. */
export function passRight({ windows, frames }: Front, count: number): void {
  const { reals, ints } = windows;
  const { shape } = frames;
  if (isIdle(reals, ints)) return;
  for (let i = 0; i < count; i++) {
    const base = shape[4 * sides[i] + Shape.Length];
    const length = shape[4 * rights[i] + Shape.Length];
    const cos = shape[4 * rights[i] + Shape.Cos];
    const sin = shape[4 * rights[i] + Shape.Sin];
    const margin = margins[i];
    let window = ends[i] - W.Size;
    for (const start = leftEnds[i]; window >= start; window = (window - W.Size) | 0) {
      const to = base - reals[window + W.From];
      const x = base - reals[(window + W.X) | 0];
      const depth = reals[(window + W.Depth) | 0];
      const newDepth = x * sin + depth * cos;
      const rise = to * depth;
      const run = newDepth - to * sin;
      if (!(run * length - rise > margin)) break;
      const from = base - reals[(window + W.To) | 0];
      reals[window + W.From] = length - rise / run;
      reals[(window + W.To) | 0] = length - (from * depth) / (newDepth - from * sin);
      reals[(window + W.X) | 0] = length - (x * cos - depth * sin);
      reals[(window + W.Depth) | 0] = newDepth;
      const at = ((window << 1) + W.Turns) | 0;
      ints[at] = (ints[at] << 1) | 1;
    }
    rightStarts[i] = window + W.Size;
  }
}

/** Asking has the compiler check the types of the arrays once, before the loops, and not at every window. */
function isIdle(reals: Float64Array, ints: Int32Array): boolean {
  return reals.length + ints.length === 0;
}
