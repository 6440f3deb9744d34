/**
 * The windows that come near the apex of a face. The one with the shortest way to it offers that way, and all are
 * parted there. A ray that crosses that way is beaten from there on (Chen and Han's "one angle, one split").
 *
 *               apex
 *         \      |
 *           \    |  best way       A ray has crossed if it passes the apex on one side of the way, and lay on the
 *       ------\-via------          other: where both cross the base, or at any time before, which the order of the
 *               \|                 windows tells. That the way is shorter where they cross follows from its being
 *                X                 shorter at the apex, since it gains nothing on the other's source as it goes.
 */
import { Shape } from './frames.js';
import type { Front } from './front.js';
import { hand, leaving } from './hand.js';
import { isStray } from './order.js';
import { doubt } from './tolerances.js';
import { exceeds, Head, isWide, Run, trailOf, W, type Windows } from './windows.js';

const { sides, lefts, rights, runs, starts, leftEnds, rightStarts, ends, viaLefts, viaRights, margins } = hand;
const { runs: sentRuns, exits } = leaving;

const enum Toward {
  Left = 1,
  Right = -1,
}

/** The best way to the apex in hand: its window, unless that is a stray, where it crosses the base, and what beats it. */
const best = { window: 0, via: 0.5, toBeat: 0.5 };

/** Parts run `i` of the hand, and lists its parts after the `sent` runs that leave already. Returns how many leave then. */
export function partAtApex(front: Front, i: number, sent: number): number {
  const { windows } = front;
  let start = starts[i];
  let end = ends[i];
  let leftEnd = leftEnds[i];
  let rightStart = rightStarts[i];
  let leftRun = runs[i];
  let rightRun = runs[i];
  if (start === end) return list(windows, sent, lefts[i], leftRun, start, end);
  reachApex(front, i);
  // The smaller part moves out. Its windows are written first, since the other's overwrite their parents.
  if (leftEnd - start < end - rightStart) {
    leftRun = windows.take(rightStart - start);
    const shift = leftRun + Run.First - start;
    windows.copy(start, leftEnd, start + shift);
    start += shift;
    leftEnd = part(front, i, Toward.Left, leftEnd + shift);
    rightStart = part(front, i, Toward.Right, rightStart - W.Size) + W.Size;
  } else {
    rightRun = windows.take(end - leftEnd);
    const shift = windows.limit(rightRun) - end;
    windows.copy(rightStart, end, rightStart + shift);
    end += shift;
    rightStart = part(front, i, Toward.Right, rightStart + shift - W.Size) + W.Size;
    leftEnd = part(front, i, Toward.Left, leftEnd);
  }
  const { ints } = windows;
  ints[2 * leftRun + Head.Age] = ints[2 * rightRun + Head.Age] = ints[2 * runs[i] + Head.Age];
  return list(windows, list(windows, sent, lefts[i], leftRun, start, leftEnd), rights[i], rightRun, rightStart, end);
}

function list(windows: Windows, sent: number, exit: number, run: number, start: number, end: number): number {
  if (start === end) {
    windows.release(run);
    return sent;
  }
  windows.span(run, start, end);
  exits[sent] = exit;
  sentRuns[sent] = run;
  return sent + 1;
}

function reachApex(front: Front, i: number): void {
  const { reals, ints } = front.windows;
  const { shape, grain } = front.frames;
  const left = lefts[i];
  const apexX = shape[4 * left + Shape.Length] * shape[4 * sides[i] + Shape.Cos];
  const apexY = shape[4 * left + Shape.Length] * shape[4 * sides[i] + Shape.Sin];
  const margin = margins[i];
  let least = Infinity;
  let found: number = Run.None;
  for (let window = leftEnds[i], end = rightStarts[i]; window < end; window += W.Size) {
    const from = reals[window + W.From];
    const to = reals[window + W.To];
    const x = reals[window + W.X];
    const depth = reals[window + W.Depth];
    if ((apexX - to) * depth - (to - x) * apexY > margin) continue;
    if ((from - x) * apexY - (apexX - from) * depth > margin) continue;
    const via = Math.min(Math.max(x + ((apexX - x) * depth) / (apexY + depth), from), to);
    const before = Math.sqrt((via - x) * (via - x) + depth * depth);
    const after = Math.sqrt((apexX - via) * (apexX - via) + apexY * apexY);
    const distance = reals[window + W.Offset] + (before + after);
    if (distance >= least) continue;
    least = distance;
    found = window;
    best.via = via;
  }
  best.toBeat = least + doubt(least, grain);
  best.window = isStray(ints, found) ? Run.None : found;
  if (found === Run.None) return;
  const apex = front.topology.corners[left];
  if (front.arrivals.improves(apex, least))
    front.arrive(apex, least, left, best.via, trailOf(ints, found), ints[2 * found + W.Turns]);
}

/**
 * Writes what leaves by one side, from the window `first` toward the apex, and returns where the next would go.
 * It measures from the corner of the base that the side starts at, so for the right side it works in a mirror.
 */
function part(front: Front, i: number, toward: Toward, first: number): number {
  const { reals, ints } = front.windows;
  const { shape } = front.frames;
  const isRight = (1 - toward) >> 1;
  const corner = isRight ? rights[i] : sides[i];
  const length = shape[4 * (isRight ? rights[i] : lefts[i]) + Shape.Length];
  const cos = shape[4 * corner + Shape.Cos];
  const sin = shape[4 * corner + Shape.Sin];
  const origin = isRight * shape[4 * sides[i] + Shape.Length];
  const newOrigin = isRight * length;
  const near = isRight ? W.To : W.From;
  const far = isRight ? W.From : W.To;
  const via = origin + toward * best.via;
  const viaNear = isRight ? viaRights[i] - origin : viaLefts[i];
  const viaFar = isRight ? viaLefts[i] + origin : viaRights[i];
  const step = toward * W.Size;
  const stop = isRight ? leftEnds[i] - W.Size : rightStarts[i];
  let child = first;
  let isPastBest = false;
  for (let window = isRight ? rightStarts[i] - W.Size : leftEnds[i]; window !== stop; window += step) {
    isPastBest ||= window === best.window;
    const from = origin + toward * reals[window + near];
    const x = origin + toward * reals[window + W.X];
    const depth = reals[window + W.Depth];
    const newDepth = x * sin + depth * cos;
    if (!(from * depth < (newDepth - from * sin) * length)) continue;
    const offset = reals[window + W.Offset];
    let to = origin + toward * reals[window + far];
    if (exceeds(length * cos - x, length * sin + depth, best.toBeat - offset)) {
      if (isPastBest && window !== best.window && !isStray(ints, window)) continue;
      if (via < to && !isWide(from - x, via - x, depth)) continue;
      to = Math.min(to, via);
    }
    if (exceeds(to - x, depth, viaNear + to - offset) || exceeds(from - x, depth, viaFar - from - offset)) continue;
    const isWhole = to * depth < (newDepth - to * sin) * length;
    if (!isWhole && !isWide(from - x, ((length * cos - x) * depth) / (length * sin + depth), depth)) continue;
    reals[child + near] = newOrigin + (toward * (from * depth)) / (newDepth - from * sin);
    reals[child + far] = newOrigin + toward * (isWhole ? (to * depth) / (newDepth - to * sin) : length);
    reals[child + W.X] = newOrigin + toward * (x * cos - depth * sin);
    reals[child + W.Depth] = newDepth;
    reals[child + W.Offset] = offset;
    ints[2 * child + W.Trail] = ints[2 * window + W.Trail];
    ints[2 * child + W.Turns] = (ints[2 * window + W.Turns] << 1) | isRight;
    child += step;
  }
  return child;
}
