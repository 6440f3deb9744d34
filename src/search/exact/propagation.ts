/**
 * Exact distances by window propagation (Chen and Han 1990; Xin and Wang 2009), with all the windows of a side
 * carried across its face together and in order (Qin et al. 2016), and cut off by a known length (Surazhsky et al. 2005).
 */
import type { Vec3 } from '../../mesh/types.js';
import { scratch } from '../scratch.js';
import { Bound } from './bound.js';
import { cross } from './crossing.js';
import { emitFromNode } from './emit.js';
import { Front } from './front.js';
import type { Targets } from './targets.js';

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

/** Runs a front that has its sources until nothing within the goal can improve. */
export function propagate(front: Front, { limit, targets, toward, tick }: Goal): void {
  const { queue } = front;
  const bound = new Bound(front.topology.xyz, limit, toward);
  const steps = STEPS_BETWEEN_CHECKS + 4 * (targets?.all.length ?? 0);
  while (queue.size > 0) {
    tick?.(queue.lowest);
    for (let step = 0; step < steps && queue.size > 0; ) step += takeTurn(front, bound, targets);
    if (targets) bound.limit = Math.min(bound.limit, targets.farthest());
  }
}

/** Deals with the sides and nodes that are due, and returns how many they were. */
function takeTurn(front: Front, bound: Bound, targets: Targets | undefined): number {
  front.isMidTurn = true;
  const count = front.queue.take();
  const { batch } = front.queue;
  if (count >= front.bending.length) front.bending = new Int32Array(2 * count + 1);
  const { bending } = front;
  let sides = 0;
  // Which kind an item is cannot be predicted, so it is written to both lists, and kept in one.
  for (let i = 0; i < count; i++) {
    const item = batch[i];
    batch[sides] = item;
    bending[i - sides] = ~item;
    sides += +(item >= 0);
  }
  for (let i = 0; i < count - sides; i++) bendAt(front, bending[i], bound);
  cross(front, batch, sides, bound, targets);
  front.isMidTurn = false;
  return count;
}

function bendAt(front: Front, node: number, bound: Bound): void {
  const { fresh, distance } = front.arrivals;
  if (fresh[node] && distance[node] <= bound.at(node)) emitFromNode(front, node);
  fresh[node] = 0;
}
