/**
 * The windows at a side are kept in the order in which they came into the strip of faces that they share. So if two
 * rays leave a face in the other order, they have crossed, however long ago.
 *
 *             exit
 *       +-------------+
 *        \  L  C  R  /       Of those that leave by one side, the windows that turned left in the face come first,
 *          \/  |  \/         then those that begin at the corner, then those that turned right. Among equals,
 *            \ | /           the face before decides.
 *            corner
 *
 * A window whose place is not known is a *stray*. It is carried like any other, and nothing is inferred from its order.
 */
import { Tolerance } from './tolerances.js';
import { beganBefore, mirroredTurns, Turns, turnCount } from './trails.js';
import { Head, Run, trailOf, W, type Windows } from './windows.js';

export function isStray(ints: Int32Array, window: number): boolean {
  return ints[2 * window + W.Trail] < 0;
}

export function markStray(ints: Int32Array, window: number): void {
  if (!isStray(ints, window)) ints[2 * window + W.Trail] = ~ints[2 * window + W.Trail];
}

/** Negative if window `a` may come before `b`, positive if it must come after, and zero if their turns do not tell. */
function compare(ints: Int32Array, a: number, b: number): number {
  if ((ints[2 * a + W.Trail] | ints[2 * b + W.Trail]) < 0) return 0;
  const turnsA = ints[2 * a + W.Turns];
  const turnsB = ints[2 * b + W.Turns];
  const shared = turnCount(Math.min(turnsA, turnsB));
  const unlike = (turnsA ^ turnsB) & ((1 << shared) - 1);
  if (unlike !== 0) return turnsA & unlike & -unlike ? 1 : -1;
  if (turnCount(turnsA) > shared) return beganBefore(turnsB, shared) ? sideOf(turnsA, shared) : 0;
  if (turnCount(turnsB) > shared) return beganBefore(turnsA, shared) ? -sideOf(turnsB, shared) : 0;
  // If they began at one corner, all their rays meet there.
  return beganBefore(turnsA, shared) && beganBefore(turnsB, shared) ? -1 : 0;
}

/** -1 if the turn before the last `count` was a left, and 1 if it was a right. */
function sideOf(turns: number, count: number): number {
  return 2 * ((turns >> count) & 1) - 1;
}

/** One run in place of two at the same side. It `heals` only where no trails are kept, for a healed window has none. */
export function join(windows: Windows, a: number, b: number, heals: boolean): number {
  const { ints } = windows;
  const age = Math.max(ints[2 * a + Head.Age], ints[2 * b + Head.Age]);
  let run: number;
  if (compare(ints, ints[2 * a + Head.End] - W.Size, ints[2 * b + Head.Start]) < 0)
    run = concatenate(windows, a, b, heals);
  else if (compare(ints, ints[2 * b + Head.End] - W.Size, ints[2 * a + Head.Start]) < 0)
    run = concatenate(windows, b, a, heals);
  else run = interleave(windows, a, b, heals);
  windows.ints[2 * run + Head.Age] = age;
  return run;
}

/**
 * A window that was parted at a flat vertex meets itself again behind it. Left in two, the windows on a plane or a tube
 * would grow as many as the vertices that they have passed. Returns whether window `a` has taken in `b`, the next.
 */
function heal({ reals, ints }: Windows, a: number, b: number): boolean {
  if (reals[a + W.Offset] !== reals[b + W.Offset]) return false;
  const apart =
    Math.abs(reals[a + W.X] - reals[b + W.X]) +
    Math.abs(reals[a + W.Depth] - reals[b + W.Depth]) +
    Math.abs(reals[a + W.To] - reals[b + W.From]);
  // Measured against the shortest ray of `b`, so that none of them turns by more than a tie.
  const beside = Math.max(0, reals[b + W.From] - reals[b + W.X], reals[b + W.X] - reals[b + W.To]);
  if (apart > Tolerance.Tie * (beside + reals[b + W.Depth]) || trailOf(ints, a) !== trailOf(ints, b)) return false;
  reals[a + W.To] = reals[b + W.To];
  // A window that comes later may belong between the two, so the turns of neither can place it.
  ints[2 * a + W.Turns] = Turns.Forgotten;
  if (isStray(ints, b)) markStray(ints, a);
  return true;
}

/** The shorter run moves into the room beside the longer, if there is enough. */
function concatenate(windows: Windows, left: number, right: number, heals: boolean): number {
  const { ints } = windows;
  if (heals && heal(windows, ints[2 * left + Head.End] - W.Size, ints[2 * right + Head.Start]))
    ints[2 * right + Head.Start] += W.Size;
  const leftStart = ints[2 * left + Head.Start];
  const leftSize = ints[2 * left + Head.End] - leftStart;
  const rightStart = ints[2 * right + Head.Start];
  const rightSize = ints[2 * right + Head.End] - rightStart;
  const fitsLeft = leftStart + leftSize + rightSize <= windows.limit(left);
  const fitsRight = rightStart - leftSize >= right + Run.First;
  let run = left;
  let seam = leftStart + leftSize;
  if (fitsRight && (!fitsLeft || leftSize < rightSize)) {
    run = right;
    seam = rightStart;
  } else if (!fitsLeft) {
    run = windows.take(leftSize + rightSize);
    seam = windows.centre(run, leftSize + rightSize) + leftSize;
  }
  if (run !== left) {
    windows.copy(leftStart, leftStart + leftSize, seam - leftSize);
    windows.release(left);
  }
  if (run !== right) {
    windows.copy(rightStart, rightStart + rightSize, seam);
    windows.release(right);
  }
  windows.span(run, seam - leftSize, seam + rightSize);
  return run;
}

/** Strays go by where they lie. So does a window whose turns do not tell its place, and it becomes one. */
function interleave(windows: Windows, a: number, b: number, heals: boolean): number {
  const aEnd = windows.end(a);
  const bEnd = windows.end(b);
  let aNext = windows.start(a);
  let bNext = windows.start(b);
  const size = aEnd - aNext + bEnd - bNext;
  const run = windows.take(size);
  const { reals, ints } = windows;
  const start = windows.centre(run, size);
  let child = start;
  for (let aPlaced = aNext, bPlaced = bNext; aNext < aEnd || bNext < bEnd; ) {
    while (aPlaced < aEnd && (aPlaced < aNext || isStray(ints, aPlaced))) aPlaced += W.Size;
    while (bPlaced < bEnd && (bPlaced < bNext || isStray(ints, bPlaced))) bPlaced += W.Size;
    let fromA = bNext === bEnd || (aNext < aEnd && reals[aNext + W.From] <= reals[bNext + W.From]);
    if (aPlaced < aEnd && bPlaced < bEnd && !isStray(ints, fromA ? aNext : bNext)) {
      const order = compare(ints, aPlaced, bPlaced);
      if (order === 0) markStray(ints, fromA ? aNext : bNext);
      else fromA = order < 0;
    }
    const window = fromA ? aNext : bNext;
    if (fromA) aNext += W.Size;
    else bNext += W.Size;
    if (heals && child > start && heal(windows, child - W.Size, window)) continue;
    windows.copy(window, window + W.Size, child);
    child += W.Size;
  }
  windows.span(run, start, child);
  windows.release(a);
  windows.release(b);
  return run;
}

/** Turns a run round, into the frame of a side that runs the other way. */
export function mirror(windows: Windows, run: number, length: number): void {
  const { reals, ints } = windows;
  const start = windows.start(run);
  const end = windows.end(run);
  for (let low = start, high = end - W.Size; low < high; low += W.Size, high -= W.Size) {
    for (let k = 0; k < W.Size; k++) {
      const kept = reals[low + k];
      reals[low + k] = reals[high + k];
      reals[high + k] = kept;
    }
  }
  for (let window = start; window < end; window += W.Size) {
    const from = reals[window + W.From];
    reals[window + W.From] = length - reals[window + W.To];
    reals[window + W.To] = length - from;
    reals[window + W.X] = length - reals[window + W.X];
    ints[2 * window + W.Turns] = mirroredTurns(ints[2 * window + W.Turns]);
  }
}
