import type { Spread } from '../spread.js';
import { emitFromSources } from './emit.js';
import { propagate, withFront } from './propagation.js';
import { doubt } from './tolerances.js';

export const spreadExactly: Spread = (topology, sources, limit, report, finish) =>
  withFront(topology, (front) => {
    const { arrivals } = front;
    front.restart(false);
    emitFromSources(front, sources);
    propagate(front, {
      limit: limit + doubt(limit, front.frames.grain),
      tick: () => report(arrivals.reachedCount / (topology.nodeCount + 1)),
    });
    return finish(arrivals.distance, arrivals.trail, arrivals.reached.subarray(0, arrivals.reachedCount));
  });
