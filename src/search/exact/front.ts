import { grown } from '../../mesh/grown.js';
import { next, type Topology } from '../../mesh/topology.js';
import { Buckets } from '../buckets.js';
import { Arrivals } from './arrivals.js';
import { Bend, Beyond, type Frames, framesOf, Shape } from './frames.js';
import { Guard, Wedge } from './guard.js';
import { Trails, Turns } from './trails.js';
import { Head, Run, W, Windows } from './windows.js';

/**
 * The state of one propagation: the windows that wait at each side, the best way to each node, and what is due next.
 * Any order gives the same distances; a good one gives them with fewer windows.
 */
export class Front {
  readonly frames: Frames;
  readonly windows = new Windows();
  readonly trails = new Trails();
  readonly arrivals: Arrivals;
  /** Side -> the list of runs about to enter by it. */
  readonly waiting: Int32Array;
  /** Sides with windows waiting, and, as `~node`, nodes to bend at. */
  readonly queue: Buckets;
  /** The windows of the side in hand that are still in play. */
  batch = new Int32Array(0);
  batchSize = 0;
  /** When each side is due, in typical edges, which single precision can hold at any scale. */
  private readonly due: Float32Array;
  private readonly guard = new Guard();

  constructor(readonly topology: Topology) {
    this.frames = framesOf(topology);
    this.queue = new Buckets(this.frames.stride);
    this.arrivals = new Arrivals(topology.nodeCount, this.frames.grain);
    this.waiting = new Int32Array(topology.corners.length);
    this.due = new Float32Array(topology.corners.length);
  }

  restart(recordTrails: boolean): void {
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

  /** Hands a run over to whatever lies beyond the side that it leaves by. Its frame is that of a side against `exit`. */
  leave(exit: number, run: number): void {
    const { beyond, onward } = this.frames;
    const kind = beyond[exit];
    if (kind === Beyond.Plain) {
      this.enter(onward[exit], run);
    } else if (kind === Beyond.Mirrored || (kind === Beyond.Sliver && !this.guard.isBusy(exit))) {
      const { corners } = this.topology;
      if (corners[onward[exit]] === corners[exit]) this.mirror(run, exit);
      this.enter(onward[exit], run);
    } else {
      this.fanOut(exit, run);
    }
  }

  /** Moves the windows that wait at a side into the batch. */
  collect(side: number): void {
    const { ints } = this.windows;
    let count = 0;
    for (let run = this.waiting[side]; run !== Run.None; run = ints[2 * run + Head.Next]) {
      const end = ints[2 * run + Head.End];
      if (count + end - run > this.batch.length) this.batch = grown(this.batch, 2 * (count + end - run));
      const { batch } = this;
      for (let window = run + Run.First; window < end; window += W.Size) batch[count++] = window;
    }
    this.batchSize = count;
  }

  /** Gives back the memory of the windows that waited at a side. */
  dismiss(side: number): void {
    for (let run = this.waiting[side]; run !== Run.None; ) {
      const following = this.windows.ints[2 * run + Head.Next];
      this.windows.release(run);
      run = following;
    }
    this.waiting[side] = Run.None;
  }

  private enter(side: number, run: number): void {
    const { reals, ints } = this.windows;
    const { shape, stride } = this.frames;
    const window = run + Run.First;
    const earlier = this.waiting[side];
    // Windows in order along the side make for branches that the processor can predict.
    if (earlier !== Run.None && reals[earlier + Run.First + W.From] < reals[window + W.From]) {
      let before = earlier;
      const second = ints[2 * earlier + Head.Next];
      if (second !== Run.None && reals[second + Run.First + W.From] < reals[window + W.From]) before = second;
      ints[2 * run + Head.Next] = ints[2 * before + Head.Next];
      ints[2 * before + Head.Next] = run;
    } else {
      ints[2 * run + Head.Next] = earlier;
      this.waiting[side] = run;
    }

    // A side is due about when the front passes its middle: by then both sides before it have nearly always fed it.
    const x = reals[window + W.X];
    const rest = shape[4 * side + Shape.Length] - x;
    const rise = reals[window + W.Depth] * reals[window + W.Depth];
    const a = Math.sqrt(x * x + rise);
    const b = Math.sqrt(rest * rest + rise);
    const due = reals[window + W.Offset] + Math.min((a + b) / 2, Math.min(a, b) + stride);
    if (earlier !== Run.None && due / stride > this.due[side] - 1) return;
    this.due[side] = due / stride;
    this.queue.push(side, due);
  }

  private mirror(run: number, side: number): void {
    const { reals, ints } = this.windows;
    const length = this.frames.shape[4 * side + Shape.Length];
    for (let window = run + Run.First; window < ints[2 * run + Head.End]; window += W.Size) {
      const from = reals[window + W.From];
      reals[window + W.From] = length - reals[window + W.To];
      reals[window + W.To] = length - from;
      reals[window + W.X] = length - reals[window + W.X];
    }
  }

  /** Offers a run to each of the other faces on its edge, of which a rim has none. */
  private fanOut(exit: number, run: number): void {
    const { windows, frames, topology } = this;
    let start = topology.corners[next(exit)];
    for (let side = frames.onward[exit]; side !== exit; side = frames.onward[side]) {
      if (topology.corners[side] !== start) this.mirror(run, side);
      start = topology.corners[side];
      for (let window = run + Run.First; window < windows.ints[2 * run + Head.End]; window += W.Size) {
        this.enterGuarded(side, window);
      }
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
      ints[2 * window + W.Trail] = this.trails.extend(ints[2 * original + W.Trail], ints[2 * original + W.Turns], side);
      ints[2 * window + W.Turns] = Turns.None;
      this.enter(side, run);
    }
  }
}
