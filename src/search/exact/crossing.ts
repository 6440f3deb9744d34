import { next, previous } from '../../mesh/topology.js';
import type { Bound } from './bound.js';
import { Shape } from './frames.js';
import type { Front } from './front.js';
import { doubt, Tolerance } from './tolerances.js';
import { Turns } from './trails.js';
import { Head, isWide, Run, W } from './windows.js';

/**
 * Carries all the windows that wait at one side across its face.
 *
 *                apex
 *         left  /  |  \  right        The ray to the apex crosses the base at `split`.
 *              /   |   \              Rays before it leave by the left side, rays after it by the right.
 *             0--split--length
 *                  |
 *               source
 *
 * The two loops, `sift` and `advance`, have no rare branches, and the arrays that they read start empty so as to be
 * replaced at once. Either event, met late, discards their compiled code, and V8 may then leave them at half speed.
 */
export class Crossing {
  /** Where the ray to the apex crosses the base, for each window of the batch. */
  private splits = new Float64Array(0);
  /** The shortest way to the apex through this side: its length and where it crosses the base. */
  private apexDistance = 0.5;
  private apexSplit = 0.5;
  /** The turns of all the windows of the batch, one over another. */
  private allTurns = 0;

  constructor(
    private readonly front: Front,
    private readonly bound: Bound,
  ) {}

  cross(side: number): void {
    if (this.front.batchSize > this.splits.length) this.splits = new Float64Array(2 * this.front.batchSize);
    const best = this.sift(side);
    if (best !== Run.None) this.reachApex(side, best);
    const { windows, batchSize } = this.front;
    if (batchSize === 0) return;
    if (this.allTurns >= Turns.Full) this.extendTrails(side);
    const leftRun = windows.take(batchSize);
    const rightRun = windows.take(batchSize);
    this.advance(side, leftRun, rightRun);
    this.send(previous(side), leftRun);
    this.send(next(side), rightRun);
  }

  /**
   * Drops the windows that a way through either end of the base beats all over (Xin and Wang), or that are out of bounds,
   * and returns the one with the shortest way to the apex.
   */
  private sift(side: number): number {
    const { windows, batch, batchSize, frames, topology } = this.front;
    const { reals, ints } = windows;
    const { shape } = frames;
    const length = shape[4 * side + Shape.Length];
    const apexX = shape[4 * previous(side) + Shape.Length] * shape[4 * side + Shape.Cos];
    const apexY = shape[4 * previous(side) + Shape.Length] * shape[4 * side + Shape.Sin];
    const viaLeft = this.beyondDoubt(this.mostAt(topology.corners[side]), length);
    const viaRight = this.beyondDoubt(this.mostAt(topology.corners[next(side)]), length) + length;
    const { splits } = this;
    let best: number = Run.None;
    let least = Infinity;
    let count = 0;
    let allTurns = 0;
    for (let i = 0; i < batchSize; i++) {
      const window = batch[i];
      const from = reals[window + W.From];
      const to = reals[window + W.To];
      const x = reals[window + W.X];
      const depth = reals[window + W.Depth];
      const offset = reals[window + W.Offset];
      if (exceeds(to - x, depth, viaLeft + to - offset) || exceeds(from - x, depth, viaRight - from - offset)) {
        continue;
      }
      const runX = apexX - x;
      const runY = apexY + depth;
      const split = x + (runX * depth) / runY;
      batch[count] = window;
      splits[count++] = split;
      allTurns |= ints[2 * window + W.Turns];

      // By how far the window's end misses the straight way to the apex, times the length of that way.
      const miss = Math.max(from - split, split - to, 0) * runY;
      const squaredRun = runX * runX + runY * runY;
      if (miss * miss > Tolerance.Doubt * squaredRun * (squaredRun + offset * offset)) continue;
      const via = Math.min(Math.max(split, from), to);
      const distance = offset + (hypot(via - x, depth) + hypot(apexX - via, apexY));
      if (distance >= least) continue;
      least = distance;
      best = window;
      this.apexSplit = via;
    }
    this.front.batchSize = count;
    this.apexDistance = least;
    this.allTurns = allTurns;
    return best;
  }

  /** The most that a way to a node may have cost and still matter. */
  private mostAt(node: number): number {
    return Math.min(this.front.arrivals.distance[node], this.bound.at(node));
  }

  /** What a ray must exceed to be beaten by a way of this length, where that may go on `further`. */
  private beyondDoubt(length: number, further: number): number {
    return length + doubt(Math.abs(length) + further, this.front.frames.grain);
  }

  private reachApex(side: number, window: number): void {
    const { front, apexDistance, apexSplit } = this;
    const { ints } = front.windows;
    const corner = previous(side);
    const apex = front.topology.corners[corner];
    if (front.arrivals.improves(apex, apexDistance))
      front.arrive(apex, apexDistance, corner, apexSplit, ints[2 * window + W.Trail], ints[2 * window + W.Turns]);
  }

  /**
   * Puts each window into the run that leaves by the left side, the right side, or both. It calls only small
   * functions, so that the compiler always inlines them all: a call that stays allocates every number it passes.
   */
  private advance(side: number, leftRun: number, rightRun: number): void {
    const { front, splits } = this;
    const leftOfBest = this.apexDistance < Infinity ? this.apexSplit : Infinity;
    const rightOfBest = this.apexDistance < Infinity ? this.apexSplit : -Infinity;
    const { windows, batch, batchSize } = front;
    const { shape } = front.frames;
    const { reals, ints } = windows;
    const left = previous(side);
    const right = next(side);
    const length = shape[4 * side + Shape.Length];
    const leftLength = shape[4 * left + Shape.Length];
    const leftCos = shape[4 * side + Shape.Cos];
    const leftSin = shape[4 * side + Shape.Sin];
    const rightLength = shape[4 * right + Shape.Length];
    const rightCos = shape[4 * right + Shape.Cos];
    const rightSin = shape[4 * right + Shape.Sin];
    const toBeat = this.beyondDoubt(this.apexDistance, 0);
    let leftChild = leftRun + Run.First;
    let rightChild = rightRun + Run.First;
    for (let i = 0; i < batchSize; i++) {
      const window = batch[i];
      const from = reals[window + W.From];
      const to = reals[window + W.To];
      const x = reals[window + W.X];
      const depth = reals[window + W.Depth];
      const offset = reals[window + W.Offset];
      const split = splits[i];
      let leftTo = to;
      let rightFrom = from;
      let goesLeft = to < split && to < leftOfBest;
      let goesRight = from > split && from > rightOfBest;
      if (!goesLeft && !goesRight) {
        // A ray that crosses a shorter way to the apex is beaten from there on (Chen and Han's "one angle, one split").
        const beaten = exceeds(leftLength * leftCos - x, leftLength * leftSin + depth, toBeat - offset);
        leftTo = Math.min(to, split, beaten ? leftOfBest : to);
        rightFrom = Math.max(from, split, beaten ? rightOfBest : from);
        goesLeft = isWide(from - x, leftTo - x, depth);
        goesRight = isWide(rightFrom - x, to - x, depth);
      }
      const trail = ints[2 * window + W.Trail];
      const turns = ints[2 * window + W.Turns] << 1;
      if (goesLeft) {
        const newDepth = x * leftSin + depth * leftCos;
        reals[leftChild + W.From] = project(from, depth, newDepth, leftSin, leftLength);
        reals[leftChild + W.To] = leftTo === split ? leftLength : project(leftTo, depth, newDepth, leftSin, leftLength);
        reals[leftChild + W.X] = x * leftCos - depth * leftSin;
        reals[leftChild + W.Depth] = newDepth;
        reals[leftChild + W.Offset] = offset;
        ints[2 * leftChild + W.Trail] = trail;
        ints[2 * leftChild + W.Turns] = turns;
        leftChild += W.Size;
      }
      if (goesRight) {
        const newDepth = (length - x) * rightSin + depth * rightCos;
        reals[rightChild + W.From] =
          rightFrom === split ? 0 : rightLength - project(length - rightFrom, depth, newDepth, rightSin, rightLength);
        reals[rightChild + W.To] = rightLength - project(length - to, depth, newDepth, rightSin, rightLength);
        reals[rightChild + W.X] = rightLength - ((length - x) * rightCos - depth * rightSin);
        reals[rightChild + W.Depth] = newDepth;
        reals[rightChild + W.Offset] = offset;
        ints[2 * rightChild + W.Trail] = trail;
        ints[2 * rightChild + W.Turns] = turns | 1;
        rightChild += W.Size;
      }
    }
    ints[2 * leftRun + Head.End] = leftChild;
    ints[2 * rightRun + Head.End] = rightChild;
  }

  private send(exit: number, run: number): void {
    const { windows } = this.front;
    if (windows.ints[2 * run + Head.End] > run + Run.First) this.front.leave(exit, run);
    else windows.release(run);
  }

  /** Makes room for more turns in the windows that have none left. */
  private extendTrails(side: number): void {
    const { batch, batchSize, trails } = this.front;
    const { ints } = this.front.windows;
    for (let i = 0; i < batchSize; i++) {
      const at = 2 * batch[i];
      if (ints[at + W.Turns] < Turns.Full) continue;
      ints[at + W.Trail] = trails.extend(ints[at + W.Trail], ints[at + W.Turns], side);
      ints[at + W.Turns] = Turns.None;
    }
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
