import { next, type Topology } from '../../mesh/topology.js';
import { Buckets } from '../buckets.js';
import { Arrivals } from './arrivals.js';
import { Bend, Beyond, type Frames, framesOf, Shape } from './frames.js';
import { Guard, Wedge } from './guard.js';
import { join, markStray, mirror } from './order.js';
import { keptTurns, Trails, Turns } from './trails.js';
import { Head, Run, trailOf, W, Windows } from './windows.js';

/**
 * The state of one propagation: the windows that wait at each side, the best way to each node, and what is due next.
 * Any order gives the same distances; a good one gives them with fewer windows.
 */
export class Front {
  readonly frames: Frames;
  readonly windows = new Windows();
  readonly trails = new Trails();
  readonly arrivals: Arrivals;
  /** Side -> the run about to enter by it. */
  readonly waiting: Int32Array;
  /** Sides with windows waiting, and, as `~node`, nodes to bend at. */
  readonly queue: Buckets;
  /** The nodes of the batch in hand. */
  bending = new Int32Array(0);
  /** Set while a batch is in hand. If memory runs out then, runs are left waiting that the queue does not know of. */
  isMidTurn = false;
  private readonly guard = new Guard();

  constructor(readonly topology: Topology) {
    this.frames = framesOf(topology);
    this.queue = new Buckets(this.frames.stride);
    this.arrivals = new Arrivals(topology.nodeCount, this.frames.grain);
    this.waiting = new Int32Array(topology.corners.length);
  }

  restart(recordTrails: boolean): void {
    if (this.isMidTurn) this.waiting.fill(Run.None);
    this.isMidTurn = false;
    while (this.queue.size > 0) {
      const count = this.queue.take();
      for (const item of this.queue.batch.subarray(0, count)) if (item >= 0) this.waiting[item] = Run.None;
    }
    this.queue.restart(this.frames.stride);
    this.windows.clear();
    this.arrivals.clear();
    this.guard.clear();
    this.trails.restart(recordTrails);
  }

  /** Records a way that improves on a node's, and queues the node if a path can bend there. See `Arrivals`. */
  arrive(node: number, distance: number, corner: number, via: number, trail: number, turns: number): void {
    this.arrivals.record(node, distance, corner, via, trail, turns);
    if (this.frames.bend[node] !== Bend.Nowhere) this.queue.push(~node, distance);
  }

  /** Sends a run to whatever lies beyond the side `exit`. Its frame is that of a side against that one. */
  leave(exit: number, run: number): void {
    this.schedule(run, exit);
    this.handOver(exit, run);
  }

  /** The same for a run whose head says when it is due. */
  handOver(exit: number, run: number): void {
    const { beyond, onward, shape } = this.frames;
    const kind = beyond[exit];
    if (kind === Beyond.Plain) {
      this.enter(onward[exit], run);
    } else if (kind === Beyond.Mirrored || (kind === Beyond.Sliver && !this.guard.isBusy(exit))) {
      const { corners } = this.topology;
      if (corners[onward[exit]] === corners[exit]) mirror(this.windows, run, shape[4 * exit + Shape.Length]);
      this.enter(onward[exit], run);
    } else {
      this.fanOut(exit, run);
    }
  }

  private schedule(run: number, side: number): void {
    const { reals, ints } = this.windows;
    const { shape, stride } = this.frames;
    reals[run + Run.Due] = dueOf(reals, ints[2 * run + Head.Start], shape[4 * side + Shape.Length], stride);
  }

  private enter(side: number, run: number): void {
    const { waiting, windows } = this;
    const earlier = waiting[side];
    const due = windows.reals[run + Run.Due];
    if (earlier === Run.None) {
      waiting[side] = run;
      this.queue.push(side, due);
      return;
    }
    const queued = windows.reals[earlier + Run.Due];
    const joined = join(windows, earlier, run, !this.trails.recording);
    const isSooner = due < queued - this.frames.stride;
    waiting[side] = joined;
    windows.reals[joined + Run.Due] = isSooner ? due : queued;
    if (isSooner) this.queue.push(side, due);
  }

  /** Offers a run to each of the other faces on its edge, of which a rim has none. */
  private fanOut(exit: number, run: number): void {
    const { windows, frames, topology } = this;
    let start = topology.corners[next(exit)];
    for (let side = frames.onward[exit]; side !== exit; side = frames.onward[side]) {
      if (topology.corners[side] !== start) mirror(windows, run, frames.shape[4 * side + Shape.Length]);
      start = topology.corners[side];
      for (let window = windows.start(run); window < windows.end(run); window += W.Size)
        this.enterGuarded(side, window);
    }
    windows.release(run);
  }

  private enterGuarded(side: number, original: number): void {
    const { windows } = this;
    for (const part of this.guard.admit(side, Wedge.of(windows.reals, original, this.frames.grain))) {
      const run = windows.takeOne();
      const window = run + Run.First;
      const { reals, ints } = windows;
      part.writeTo(reals, window);
      ints[2 * window + W.Trail] = this.trails.extend(trailOf(ints, original), ints[2 * original + W.Turns], side);
      ints[2 * window + W.Turns] = keptTurns(Turns.None);
      markStray(ints, window);
      this.schedule(run, side);
      this.enter(side, run);
    }
  }
}

/**
 * A side is due about when the front passes its middle: by then both sides before it have nearly always fed it.
 * A long one is due a `stride` after its nearer end.
 */
export function dueOf(reals: Float64Array, window: number, length: number, stride: number): number {
  const x = reals[window + W.X];
  const rise = reals[window + W.Depth] * reals[window + W.Depth];
  const a = Math.sqrt(x * x + rise);
  const b = Math.sqrt((length - x) * (length - x) + rise);
  const over = Math.abs(a - b) / 2 - stride;
  return reals[window + W.Offset] + (a + b - over - Math.abs(over)) / 2;
}
