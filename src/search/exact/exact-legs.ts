import { cornerPoint } from '../../mesh/point.js';
import type { Topology } from '../../mesh/topology.js';
import type { Path, SurfacePoint } from '../../mesh/types.js';
import { distance } from '../../mesh/vector.js';
import type { Leg } from '../smooth/leg.js';
import { withFunnel } from '../smooth/smooth.js';
import { emitFromSources } from './emit.js';
import type { Front } from './front.js';
import { propagate, withFront } from './propagation.js';
import { type Target, Targets } from './targets.js';
import { Tolerance } from './tolerances.js';

/**
 * Follows the trails back from bend to bend, and pulls the string through the faces between each two.
 * The legs run from the source to the target, or `backward`.
 */
function traceBack(front: Front, source: SurfacePoint, target: Target, backward: boolean): Leg[] {
  const { topology, arrivals, trails, frames } = front;
  const stretches: Leg[][] = [];
  withFunnel(topology, (funnel) => {
    for (let { point, trail, turns } = target; point !== source; ) {
      const { corner, faces } = trails.replay(topology.corners, frames.onward, trail, turns);
      const start = corner < 0 ? source : cornerPoint(topology, corner);
      stretches.push(backward ? funnel.pull(faces.reverse(), point, start) : funnel.pull(faces, start, point));
      point = start;
      trail = arrivals.trail[topology.corners[corner]];
      turns = arrivals.turns[topology.corners[corner]];
    }
  });
  return (backward ? stretches : stretches.reverse()).flat();
}

/**
 * Whether a search does better to aim at the start of a path than at its end. The longer the chords from the path
 * to an end, the nearer they come to the true distance, and the more windows they rule out.
 */
function startIsBetterAim({ points }: Path): boolean {
  const start = points[0].position;
  const end = points[points.length - 1].position;
  let lead = 0;
  for (let i = 1; i < points.length; i++) {
    const { position } = points[i];
    lead += distance(points[i - 1].position, position) * (distance(position, start) - distance(position, end));
  }
  return lead > 0;
}

/**
 * The shortest path between two points of one piece that share no face,
 * or undefined where the search proves that none is shorter than the `known` one, within rounding.
 */
export function exactLegs(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  known: Path,
  report: (fraction: number) => void,
): Leg[] | undefined {
  const backward = startIsBetterAim(known);
  const [source, end] = backward ? [to, from] : [from, to];
  return withFront(topology, (front) => {
    const search = (limit: number, recordTrails: boolean): Target => {
      front.restart(recordTrails);
      const targets = new Targets(front);
      const target = targets.add(end, limit);
      emitFromSources(front, [source]);
      const tick = (reached: number): void => report(Math.min(0.99, reached / known.length));
      propagate(front, { limit, targets, toward: end.position, tick });
      return target;
    };
    // With no trails to keep, windows heal behind flat vertices. Where most are flat, that is far the quicker proof.
    if (front.frames.isMostlyFlat && search(known.length * (1 - Tolerance.Doubt), false).trail < 0) return undefined;
    const target = search(known.length * (1 - Tolerance.Tie), true);
    return target.trail < 0 ? undefined : traceBack(front, source, target, backward);
  });
}
