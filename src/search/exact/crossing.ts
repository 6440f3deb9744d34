import { next, previous } from '../../mesh/topology.js';
import { grown } from '../heap.js';
import { Bend, COS, LENGTH, SIN } from './frames.js';
import { type Front, T } from './front.js';
import { MOST_TURNS, NO_TURNS } from './trails.js';
import { DEPTH, FROM, isWide, NEXT, NONE, OFFSET, ORIGIN, TO, TRAIL, TURNS, X } from './windows.js';

/** A ray is beaten only by this factor, so that rounding never lets two equal ways rule each other out. */
const SLACK = 1 + 1e-11;
/** A window also offers a way to an apex that it misses by less than this angle, with a bend at its own end. */
const NEAR_MISS = 1e-6;

/**
 * Carries all the windows that wait at one side across its face.
 *
 *                apex
 *         left  /  |  \  right        The ray to the apex crosses the base at `split`.
 *              /   |   \              Rays before it leave by the left side, rays after it by the right.
 *             0--split--length
 *                  |
 *               source
 */
export class Crossing {
  /** The windows that are still in play. */
  private batch = new Int32Array(256);
  private count = 0;
  /** The shortest way to the apex through this side: its length and where it crosses the base. */
  private apexDistance = 0.5;
  private apexSplit = 0.5;

  constructor(private readonly front: Front) {}

  cross(side: number): void {
    const best = this.sift(side);
    if (best !== NONE) this.reachApex(side, best);
    if (this.count > 0) this.advance(side);
  }

  /**
   * Drops the windows that a way through either end of the base beats all over (Xin and Wang),
   * and returns the one with the shortest way to the apex.
   */
  private sift(side: number): number {
    const { windows, waiting, arrivals, frames, topology } = this.front;
    const { reals, ints } = windows;
    const { shape } = frames;
    const length = shape[4 * side + LENGTH];
    const apexX = shape[4 * previous(side) + LENGTH] * shape[4 * side + COS];
    const apexY = shape[4 * previous(side) + LENGTH] * shape[4 * side + SIN];
    const viaLeft = arrivals.distance[topology.corners[side]] * SLACK;
    const viaRight = (arrivals.distance[topology.corners[next(side)]] + length) * SLACK;
    let best = NONE;
    let least = Infinity;
    let count = 0;
    let following = waiting[side];
    waiting[side] = NONE;
    while (following !== NONE) {
      const window = following;
      following = ints[2 * window + NEXT];
      T.sifted++;
      const from = reals[window + FROM];
      const to = reals[window + TO];
      const x = reals[window + X];
      const depth = reals[window + DEPTH];
      const offset = reals[window + OFFSET];
      if (exceeds(to - x, depth, viaLeft + to * SLACK - offset) || exceeds(from - x, depth, viaRight - from - offset)) {
        windows.release(window);
        continue;
      }
      if (count === this.batch.length) this.batch = grown(this.batch, 2 * count);
      this.batch[count++] = window;

      const runX = apexX - x;
      const runY = apexY + depth;
      const early = (from - x) * runY - runX * depth;
      const late = runX * depth - (to - x) * runY;
      const miss = early > late ? early : late;
      if (miss > NEAR_MISS * (runX * runX + runY * runY)) continue;
      const split = miss <= 0 ? x + (runX * depth) / runY : early > late ? from : to;
      const distance = offset + (miss <= 0 ? hypot(runX, runY) : hypot(split - x, depth) + hypot(apexX - split, apexY));
      if (distance >= least) continue;
      least = distance;
      best = window;
      this.apexSplit = split;
    }
    this.count = count;
    this.apexDistance = least;
    return best;
  }

  private reachApex(side: number, window: number): void {
    const { arrivals, frames, topology, windows } = this.front;
    const corner = previous(side);
    const apex = topology.corners[corner];
    if (!arrivals.improves(apex, this.apexDistance)) return;
    const { reals, ints } = windows;
    arrivals.record(
      apex,
      this.apexDistance,
      ints[2 * window + ORIGIN],
      ints[2 * window + TRAIL],
      ints[2 * window + TURNS],
    );
    if (frames.bend[apex] === Bend.Nowhere) return;
    const { shape } = frames;
    const x = reals[window + X];
    const depth = reals[window + DEPTH];
    const cos = shape[4 * side + COS];
    const sin = shape[4 * side + SIN];
    arrivals.corner[apex] = corner;
    arrivals.angle[apex] = Math.atan2(x * sin + depth * cos, shape[4 * corner + LENGTH] - x * cos + depth * sin);
    this.front.queueBend(apex);
  }

  /** Sends each window out by the left side, the right side, or both. */
  private advance(side: number): void {
    const { front, batch, count, apexSplit } = this;
    const { windows } = front;
    const { shape } = front.frames;
    windows.reserve(count);
    const { reals, ints } = windows;
    const left = previous(side);
    const right = next(side);
    const length = shape[4 * side + LENGTH];
    const leftLength = shape[4 * left + LENGTH];
    const leftCos = shape[4 * side + COS];
    const leftSin = shape[4 * side + SIN];
    const rightLength = shape[4 * right + LENGTH];
    const rightCos = shape[4 * right + COS];
    const rightSin = shape[4 * right + SIN];
    const apexX = leftLength * leftCos;
    const apexY = leftLength * leftSin;
    const toBeat = this.apexDistance * SLACK;
    let firstLeft = NONE;
    let lastLeft = NONE;
    let firstRight = NONE;
    let lastRight = NONE;
    T.pops++;
    T.steps += count;
    for (let i = 0; i < count; i++) {
      const window = batch[i];
      const from = reals[window + FROM];
      const to = reals[window + TO];
      const x = reals[window + X];
      const depth = reals[window + DEPTH];
      const runX = apexX - x;
      const runY = apexY + depth;
      const split = x + (runX * depth) / runY;
      let leftTo = to < split ? to : split;
      let rightFrom = from > split ? from : split;
      // A ray that crosses a shorter way to the apex is beaten from there on (Chen and Han's "one angle, one split").
      if ((leftTo > apexSplit || rightFrom < apexSplit) && exceeds(runX, runY, toBeat - reals[window + OFFSET])) {
        if (leftTo > apexSplit) leftTo = apexSplit;
        if (rightFrom < apexSplit) rightFrom = apexSplit;
      }
      const goesLeft = isWide(from - x, leftTo - x, depth);
      const goesRight = isWide(rightFrom - x, to - x, depth);
      if (ints[2 * window + TURNS] >= MOST_TURNS) this.extendTrail(window, side);
      const turns = 2 * ints[2 * window + TURNS];
      if (goesRight) {
        const child = goesLeft ? windows.copy(window) : window;
        const back = length - x;
        const newDepth = back * rightSin + depth * rightCos;
        reals[child + FROM] =
          rightFrom === split ? 0 : rightLength - project(length - rightFrom, depth, newDepth, rightSin, rightLength);
        reals[child + TO] = rightLength - project(length - to, depth, newDepth, rightSin, rightLength);
        reals[child + X] = rightLength - (back * rightCos - depth * rightSin);
        reals[child + DEPTH] = newDepth;
        ints[2 * child + TURNS] = turns + 1;
        ints[2 * child + NEXT] = firstRight;
        if (firstRight === NONE) lastRight = child;
        firstRight = child;
      }
      if (goesLeft) {
        const newDepth = x * leftSin + depth * leftCos;
        reals[window + FROM] = project(from, depth, newDepth, leftSin, leftLength);
        reals[window + TO] = leftTo === split ? leftLength : project(leftTo, depth, newDepth, leftSin, leftLength);
        reals[window + X] = x * leftCos - depth * leftSin;
        reals[window + DEPTH] = newDepth;
        ints[2 * window + TURNS] = turns;
        ints[2 * window + NEXT] = firstLeft;
        if (firstLeft === NONE) lastLeft = window;
        firstLeft = window;
      } else if (!goesRight) {
        windows.release(window);
      }
    }
    if (firstLeft !== NONE) front.leave(left, firstLeft, lastLeft);
    if (firstRight !== NONE) front.leave(right, firstRight, lastRight);
  }

  private extendTrail(window: number, side: number): void {
    const { ints } = this.front.windows;
    ints[2 * window + TRAIL] = this.front.trails.add(ints[2 * window + TRAIL], ints[2 * window + TURNS], side);
    ints[2 * window + TURNS] = NO_TURNS;
  }
}

function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** Whether the vector x, y is longer than `length`. */
function exceeds(x: number, y: number, length: number): boolean {
  return x * x + y * y > length * Math.abs(length);
}

/**
 * How far from a corner a ray leaves by one of its sides, having entered `along` from it by the other.
 * The source lies `depth` behind the first of them and `newDepth` behind the second.
 */
function project(along: number, depth: number, newDepth: number, sin: number, length: number): number {
  const rise = along * depth;
  const run = newDepth - along * sin;
  return rise < run * length ? rise / run : length;
}
