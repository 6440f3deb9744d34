/**
 * Carries the windows that wait at some sides across their faces.
 *
 *                apex
 *         left  /  |  \  right        The ray to the apex crosses the base at `split`.
 *              /   |   \              Rays before it leave by the left side, rays after it by the right.
 *             0--split--length
 *                  |
 *               source
 *
 * Since windows are in order, nearly all pass the apex on one side or the other with no more thought: see pass.ts.
 * The few between are parted at it: see apex.ts.
 */

import { next, previous } from '../../mesh/topology.js';
import { partAtApex } from './apex.js';
import type { Bound } from './bound.js';
import { Beyond, Shape } from './frames.js';
import { dueOf, type Front } from './front.js';
import { Hand, hand, leaving } from './hand.js';
import { isStray } from './order.js';
import { passLeft, passRight, sift } from './pass.js';
import type { Targets } from './targets.js';
import { clearMiss, doubt } from './tolerances.js';
import { keptTurns, Turns } from './trails.js';
import { Head, Run, trailOf, W } from './windows.js';

const { sides, lefts, rights, runs, starts, leftEnds, rightStarts, ends, viaLefts, viaRights, margins } = hand;
const { runs: sentRuns, exits } = leaving;
/** Lists of places in the hand, or among the runs that leave. */
const picked = new Int32Array(2 * Hand.Size + 1);
const entries = new Int32Array(2 * Hand.Size + 1);
const dues = new Float64Array(2 * Hand.Size + 1);

/** Crosses the first `size` sides of a list. */
export function cross(front: Front, list: Int32Array, size: number, bound: Bound, targets?: Targets): void {
  for (let first = 0; first < size; first += Hand.Size) {
    const count = takeInHand(front, list, first, Math.min(size, first + Hand.Size));
    fetch(front, count);
    if (targets) for (let i = 0; i < count; i++) targets.meet(sides[i], runs[i]);
    extendTrails(front, count);
    findRivals(front, bound, count);
    sift(front, count);
    passLeft(front, count);
    passRight(front, count);
    const whole = listWhole(front, count);
    let sent = whole;
    for (let k = 0; k < count - whole; k++) sent = partAtApex(front, picked[k], sent);
    send(front, sent);
  }
}

/** A side may be listed twice, and have nothing waiting by now. */
function takeInHand({ waiting }: Front, list: Int32Array, first: number, end: number): number {
  let count = 0;
  for (let i = first; i < end; i++) {
    const side = list[i];
    const run = waiting[side];
    waiting[side] = Run.None;
    sides[count] = side;
    runs[count] = run;
    count += +(run !== Run.None);
  }
  return count;
}

/** What it puts in `margins` and `picked` is read only to bring it into the processor's cache for the later steps. */
function fetch({ frames, topology, windows }: Front, count: number): void {
  const { shape, onward, beyond } = frames;
  const { corners } = topology;
  const { ints } = windows;
  for (let i = 0; i < count; i++) {
    const side = sides[i];
    lefts[i] = previous(side);
    rights[i] = next(side);
    starts[i] = ints[2 * runs[i] + Head.Start];
    ends[i] = ints[2 * runs[i] + Head.End];
    margins[i] = shape[4 * lefts[i]] + shape[4 * rights[i]];
    picked[i] = corners[side] ^ onward[side] ^ beyond[side];
  }
  for (let i = 0; i < count; i++) picked[i] = ints[2 * starts[i]] ^ ints[2 * (ends[i] - W.Size)];
}

/** The ways that each window must hold its own against: those through the ends of the base, and the bound. */
function findRivals({ frames, topology, arrivals }: Front, bound: Bound, count: number): void {
  const { shape, grain } = frames;
  const { corners } = topology;
  const { distance } = arrivals;
  for (let i = 0; i < count; i++) {
    const side = sides[i];
    const right = rights[i];
    const reach = shape[4 * lefts[i] + Shape.Length] + shape[4 * right + Shape.Length];
    const atLeft = Math.min(distance[corners[side]], bound.at(corners[side]));
    const atRight = Math.min(distance[corners[right]], bound.at(corners[right]));
    viaLefts[i] = atLeft + doubt(Math.abs(atLeft) + reach, grain);
    viaRights[i] = atRight + doubt(Math.abs(atRight) + reach, grain) + shape[4 * side + Shape.Length];
    margins[i] = clearMiss(Math.abs(Math.min(atLeft, atRight)) + reach, reach, grain);
  }
}

/** Lists the runs that leave whole, by one side, and returns how many they are. The others are `picked`. */
function listWhole({ windows }: Front, count: number): number {
  const { ints } = windows;
  let whole = 0;
  for (let i = 0; i < count; i++) {
    const isLeft = +(leftEnds[i] === ends[i]);
    const isRight = +(rightStarts[i] === starts[i]);
    ints[2 * runs[i] + Head.Start] = starts[i];
    ints[2 * runs[i] + Head.End] = ends[i];
    sentRuns[whole] = runs[i];
    exits[whole] = isLeft * lefts[i] + isRight * rights[i];
    picked[i - whole] = i;
    whole += isLeft ^ isRight;
  }
  return whole;
}

/** Makes room for more turns in the windows that may soon have none left. */
function extendTrails({ windows, trails }: Front, count: number): void {
  const { ints } = windows;
  for (let i = 0; i < count; i++) {
    if (++ints[2 * runs[i] + Head.Age] <= Turns.Period) continue;
    ints[2 * runs[i] + Head.Age] = 1;
    for (let window = starts[i], end = ends[i]; window < end; window += W.Size) {
      const turns = ints[2 * window + W.Turns];
      if (turns < Turns.None << Turns.Many) continue;
      const trail = trails.extend(trailOf(ints, window), turns, sides[i]);
      ints[2 * window + W.Trail] = isStray(ints, window) ? ~trail : trail;
      ints[2 * window + W.Turns] = keptTurns(turns);
    }
  }
}

/** Most runs are the first to come to an ordinary side. They are left there with no branch, and `Front` sees to the rest. */
function send(front: Front, count: number): void {
  const { waiting } = front;
  const { beyond, onward, shape, stride } = front.frames;
  const { reals, ints } = front.windows;
  // Only to bring them into the cache.
  for (let i = 0; i < count; i++) picked[i] = waiting[onward[exits[i]]];
  let first = 0;
  for (let i = 0; i < count; i++) {
    const exit = exits[i];
    const side = onward[exit];
    const run = sentRuns[i];
    const due = dueOf(reals, ints[2 * run + Head.Start], shape[4 * exit + Shape.Length], stride);
    const isFirst = +(waiting[side] === Run.None) & +(beyond[exit] === Beyond.Plain);
    waiting[side] |= isFirst * run;
    reals[run + Run.Due] = due;
    entries[first] = side;
    dues[first] = due;
    picked[i - first] = i;
    first += isFirst;
  }
  front.queue.pushAll(entries, dues, first);
  for (let k = 0; k < count - first; k++) front.handOver(exits[picked[k]], sentRuns[picked[k]]);
}
