import { cornerPoint } from '../../mesh/point.js';
import type { Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import type { Leg } from '../smooth/leg.js';
import { withFunnel } from '../smooth/smooth.js';
import { emitFromSource } from './emit.js';
import type { Front } from './front.js';
import { propagate, withFront } from './propagation.js';
import { type Target, Targets } from './targets.js';

/** Follows the trails back from bend to bend, and pulls the string through the faces between each two. */
function traceBack(front: Front, from: SurfacePoint, target: Target): Leg[] {
  const { topology, arrivals, trails, frames } = front;
  const stretches: Leg[][] = [];
  withFunnel(topology, (funnel) => {
    for (let { point, trail, turns } = target; point !== from; ) {
      const { corner, faces } = trails.replay(frames.onward, trail, turns);
      const start = corner < 0 ? from : cornerPoint(topology, corner);
      stretches.push(funnel.pull(faces, start, point));
      point = start;
      trail = arrivals.trail[topology.corners[corner]];
      turns = arrivals.turns[topology.corners[corner]];
    }
  });
  return stretches.reverse().flat();
}

/**
 * The shortest path between two points of one piece that share no face,
 * or undefined where the search proves that none is shorter than the path of length `known`, within rounding.
 */
export function exactLegs(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  known: number,
  report: (fraction: number) => void,
): Leg[] | undefined {
  return withFront(topology, (front) => {
    front.restart(true);
    const limit = known * (1 - 1e-13);
    const targets = new Targets(front);
    const target = targets.add(to, limit);
    emitFromSource(front, from, 0);
    propagate(front, {
      limit,
      targets,
      toward: to.position,
      tick: (distance) => report(Math.min(0.99, distance / known)),
    });
    return target.trail < 0 ? undefined : traceBack(front, from, target);
  });
}
