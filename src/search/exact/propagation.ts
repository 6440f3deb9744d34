/**
 * Exact distances by window propagation (Chen and Han 1990; Xin and Wang 2009), with all the windows of a side
 * carried across its face together (Qin et al. 2016), and cut off by a known length (Surazhsky et al. 2005).
 */
import { next } from '../../mesh/topology.js';
import type { Vec3 } from '../../mesh/types.js';
import { distanceToNode, norm } from '../../mesh/vector.js';
import { scratch } from '../scratch.js';
import { Crossing } from './crossing.js';
import { emitFromNode } from './emit.js';
import { Shape } from './frames.js';
import { Front } from './front.js';
import type { Targets } from './targets.js';
import { Run, shortestThrough, W } from './windows.js';

export const withFront = scratch((topology) => new Front(topology));

export interface Goal {
  /** Ways longer than this are not followed. */
  limit: number;
  /** Nor are ways longer than the farthest of these. */
  targets?: Targets;
  /** Where all ways must end, so that the chord to it counts toward their length. */
  toward?: Vec3;
  /** Called now and then, with the distance that the front has come to. */
  tick?: (distance: number) => void;
}

const STEPS_BETWEEN_CHECKS = 128;

class Propagation {
  private readonly crossing: Crossing;
  private limit: number;

  constructor(
    private readonly front: Front,
    private readonly goal: Goal,
  ) {
    this.crossing = new Crossing(front);
    this.limit = goal.limit;
  }

  run(): void {
    const { queue } = this.front;
    const { targets, tick } = this.goal;
    const steps = STEPS_BETWEEN_CHECKS + 4 * (targets?.all.length ?? 0);
    while (queue.size > 0) {
      tick?.(queue.lowest);
      for (let step = 0; step < steps && queue.size > 0; step++) {
        const item = queue.pop();
        if (item < 0) this.bendAt(~item);
        else this.enterBy(item);
      }
      if (targets) this.limit = Math.min(this.limit, targets.farthest());
    }
  }

  private bendAt(node: number): void {
    const { arrivals, topology } = this.front;
    const { toward } = this.goal;
    if (!arrivals.fresh[node]) return;
    arrivals.fresh[node] = 0;
    const rest = toward ? distanceToNode(topology.xyz, node, toward) : 0;
    if (arrivals.distance[node] + rest <= this.limit) emitFromNode(this.front, node);
  }

  private enterBy(side: number): void {
    const { front } = this;
    if (front.waiting[side] === Run.None) return;
    const { targets, toward } = this.goal;
    front.collect(side);
    targets?.meet(side);
    if (toward) this.dropAstray(side, toward);
    if (toward || this.isWithinLimit()) this.crossing.cross(side);
    front.dismiss(side);
  }

  private isWithinLimit(): boolean {
    const { batch, batchSize, windows } = this.front;
    const { reals } = windows;
    for (let i = 0; i < batchSize; i++) {
      const window = batch[i];
      const x = reals[window + W.X];
      const aside = Math.max(0, reals[window + W.From] - x, x - reals[window + W.To]);
      if (reals[window + W.Offset] + norm(aside, reals[window + W.Depth], 0) <= this.limit) return true;
    }
    return false;
  }

  /** Drops the windows through which even a flight to the end, turned about the side into its plane, is too long. */
  private dropAstray(side: number, toward: Vec3): void {
    const { batch, batchSize, windows, frames, arrivals } = this.front;
    const { xyz, corners } = this.front.topology;
    const a = 3 * corners[side];
    const b = 3 * corners[next(side)];
    const length = frames.shape[4 * side + Shape.Length];
    const ux = toward[0] - xyz[a];
    const uy = toward[1] - xyz[a + 1];
    const uz = toward[2] - xyz[a + 2];
    if (arrivals.distance[corners[side]] + norm(ux, uy, uz) + 2 * length < this.limit) return;
    const vx = xyz[b] - xyz[a];
    const vy = xyz[b + 1] - xyz[a + 1];
    const vz = xyz[b + 2] - xyz[a + 2];
    const x = (ux * vx + uy * vy + uz * vz) / length;
    const y = norm(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx) / length;
    let kept = 0;
    for (let i = 0; i < batchSize; i++) {
      if (shortestThrough(windows.reals, batch[i], x, y) <= this.limit) batch[kept++] = batch[i];
    }
    this.front.batchSize = kept;
  }
}

/** Runs a front that has its sources until nothing within the goal can improve. */
export function propagate(front: Front, goal: Goal): void {
  new Propagation(front, goal).run();
}
