import type { Topology } from '../../mesh/topology.js';
import { Heap } from '../heap.js';
import { Arrivals } from './arrivals.js';
import { Bend, Beyond, type Frames, framesOf, LENGTH } from './frames.js';
import { Guard, Wedge } from './guard.js';
import { NO_TURNS, Trails } from './trails.js';
import { DEPTH, FROM, NEXT, NONE, OFFSET, TO, TRAIL, TURNS, Windows, X } from './windows.js';

export const T = { w: 1, cap: 1, ev: 0, steps: 0, pops: 0, emits: 0, sifted: 0, a: 0, b: 0, c: 0 };
/**
 * The state of one propagation: the windows that wait at each side, the best way to each node, and what is due next.
 * Any order gives the same distances; a good one gives them with fewer windows.
 */
export class Front {
  readonly frames: Frames;
  readonly windows = new Windows();
  readonly trails = new Trails();
  readonly arrivals: Arrivals;
  /** Side -> the list of windows about to enter by it. */
  readonly waiting: Int32Array;
  /** Sides with windows waiting, and, as `~node`, nodes to bend at. */
  readonly queue = new Heap();
  private readonly due: Float32Array;
  private readonly guard = new Guard();

  constructor(readonly topology: Topology) {
    this.frames = framesOf(topology);
    this.arrivals = new Arrivals(topology.nodeCount);
    this.waiting = new Int32Array(topology.corners.length);
    this.due = new Float32Array(topology.corners.length);
  }

  restart(recordTrails: boolean): void {
    while (this.queue.size > 0) {
      const item = this.queue.pop();
      if (item >= 0) this.waiting[item] = NONE;
    }
    this.windows.clear();
    this.arrivals.clear();
    this.guard.clear();
    this.trails.restart(recordTrails);
  }

  /** Queues a node that was just reached, if a path can bend there. */
  queueBend(node: number): void {
    if (this.frames.bend[node] !== Bend.Nowhere)
      this.queue.push(~node, this.arrivals.distance[node] + T.ev * this.frames.stride);
  }

  /**
   * Hands the list of windows from `first` to `last` over to whatever lies beyond the side that they leave by.
   * They are in the frame of a side that runs against `exit`.
   */
  leave(exit: number, first: number, last: number): void {
    const { beyond, onward } = this.frames;
    if (beyond[exit] === Beyond.Plain) {
      this.enter(onward[exit], first, last);
      return;
    }
    for (let window = first, following = NONE; window !== NONE; window = following) {
      following = window === last ? NONE : this.windows.ints[2 * window + NEXT];
      if (beyond[exit] === Beyond.Mirrored) {
        this.mirror(window, exit);
        this.enter(onward[exit], window, window);
        continue;
      }
      for (let side = onward[exit]; side !== exit; side = onward[side]) this.enterGuarded(window, exit, side);
      this.windows.release(window);
    }
  }

  private enter(side: number, first: number, last: number): void {
    const { reals, ints } = this.windows;
    const { shape, stride } = this.frames;
    const earlier = this.waiting[side];
    ints[2 * last + NEXT] = earlier;
    this.waiting[side] = first;
    const length = shape[4 * side + LENGTH];
    const x = reals[first + X];
    const depth = reals[first + DEPTH];
    const a = Math.sqrt(x * x + depth * depth);
    const b = Math.sqrt((length - x) * (length - x) + depth * depth);
    const key = reals[first + OFFSET] + Math.min(a, b) + Math.min(T.w * Math.abs(a - b), T.cap * stride);
    if (earlier !== NONE && key / stride > this.due[side] - 1) return;
    this.due[side] = key / stride;
    this.queue.push(side, key);
  }

  private mirror(window: number, side: number): void {
    const { reals } = this.windows;
    const length = this.frames.shape[4 * side + LENGTH];
    const from = reals[window + FROM];
    reals[window + FROM] = length - reals[window + TO];
    reals[window + TO] = length - from;
    reals[window + X] = length - reals[window + X];
  }

  private enterGuarded(original: number, exit: number, side: number): void {
    const { windows, topology } = this;
    windows.reserve(1);
    const turned = windows.copy(original);
    if (topology.corners[side] === topology.corners[exit]) this.mirror(turned, side);
    const field = (offset: number): number => windows.reals[turned + offset];
    const parts = this.guard.admit(side, new Wedge(field(FROM), field(TO), field(X), field(DEPTH), field(OFFSET)));
    windows.reserve(parts.length);
    const { reals, ints } = windows;
    for (const part of parts) {
      const window = windows.copy(turned);
      reals[window + FROM] = part.from;
      reals[window + TO] = part.to;
      ints[2 * window + TRAIL] = this.trails.add(ints[2 * window + TRAIL], ints[2 * window + TURNS], side);
      ints[2 * window + TURNS] = NO_TURNS;
      this.enter(side, window, window);
    }
    windows.release(turned);
  }
}
