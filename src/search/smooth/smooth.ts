/**
 * Pulls a path taut. Wherever it bends round a vertex with less than a straight angle on one side, it is lifted
 * over to that side, and the string is pulled through the strip of faces that results. No step lengthens it,
 * and it ends as a geodesic: straight across edges, with at least a straight angle on each side of every vertex.
 */
import { faceHolds, facesAt, pointIn } from '../../mesh/point.js';
import { isCollapsed, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { scratch } from '../scratch.js';
import { Funnel } from './funnel.js';
import { type Leg, legInFace, lengthOfLegs } from './leg.js';
import { stripOf } from './strip.js';
import { wayRound } from './way-round.js';

export const ROUNDING = 1e-14;
/** Lifted off one vertex, a path may catch on another at the same place, so a round without gain is not the end. */
export const MOST_IDLE_ROUNDS = 8;

export const withFunnel = scratch((topology) => new Funnel(topology));

/** The leg between two points of one face; told by a face with three sides, if any holds both. */
function firstLeg(topology: Topology, from: SurfacePoint, to: SurfacePoint): Leg {
  const usable = (face: number): boolean => !isCollapsed(topology.corners, face) && faceHolds(topology, face, to);
  const face = usable(from.face) ? from.face : (facesAt(topology, from).find(usable) ?? from.face);
  return legInFace(topology, pointIn(topology, from, face), pointIn(topology, to, face));
}

/** Whether legs meet anywhere but at a vertex. Nothing holds them there, whatever rounding makes of their length. */
function hasFreeJoint(run: readonly Leg[]): boolean {
  return run.some((leg, i) => i > 0 && leg.from.vertex === undefined);
}

export class Smoother {
  /** For a leg whose start needs no more work: the leg that it was found to follow tautly. */
  private readonly tautAfter = new Map<Leg, Leg>();

  constructor(
    private readonly topology: Topology,
    private readonly funnel: Funnel,
  ) {}

  /** Lifts the path off every vertex that it can leave. Returns undefined if there is none. */
  round(legs: readonly Leg[]): Leg[] | undefined {
    const result: Leg[] = [];
    let lifted = false;
    for (let first = 0; first < legs.length; ) {
      const ways: number[][] = [];
      let end = first + 1;
      for (; end < legs.length; end++) {
        const way = this.lift(legs[end - 1], legs[end]);
        if (!way) break;
        ways.push(way);
      }
      const run = legs.slice(first, end);
      const pulled = ways.length > 0 ? this.pull(run, ways) : run;
      const taken = pulled !== run && (hasFreeJoint(run) || lengthOfLegs(pulled) <= lengthOfLegs(run) * (1 + ROUNDING));
      for (const leg of taken ? pulled : run) result.push(leg);
      lifted ||= taken;
      first = end;
    }
    return lifted ? result : undefined;
  }

  /** The faces to pass through in place of the point where two legs meet; undefined if the path is taut there. */
  lift(before: Leg, after: Leg): number[] | undefined {
    if (this.tautAfter.get(after) === before) return undefined;
    const way = wayRound(this.topology, before, after);
    if (!way) this.tautAfter.set(after, before);
    return way;
  }

  private pull(run: readonly Leg[], ways: readonly number[][]): Leg[] {
    return this.funnel.pull(stripOf(this.topology.corners, run, ways), run[0].from, run[run.length - 1].to);
  }
}

/** The legs between points that each share their face with the next. */
export function legsThrough(topology: Topology, points: readonly SurfacePoint[]): Leg[] {
  const legs: Leg[] = [];
  for (let i = 1; i < points.length; i++) {
    const leg = firstLeg(topology, points[i - 1], points[i]);
    if (leg.length > 0) legs.push(leg);
  }
  return legs;
}

/** The locally shortest path that a path along edges tightens into. */
export function smooth(topology: Topology, points: readonly SurfacePoint[], tick: () => void): Leg[] {
  let legs = legsThrough(topology, points);
  return withFunnel(topology, (funnel) => {
    const smoother = new Smoother(topology, funnel);
    for (let idle = 0, least = Infinity; idle < MOST_IDLE_ROUNDS; idle++) {
      const lifted = smoother.round(legs);
      if (!lifted) break;
      legs = lifted;
      const length = lengthOfLegs(legs);
      if (length < least * (1 - ROUNDING)) [least, idle] = [length, -1];
      tick();
    }
    return legs;
  });
}
