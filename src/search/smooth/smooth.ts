/**
 * Pulls a path taut. Wherever it bends round a vertex with less than a straight angle on one side, it is lifted
 * over to that side, and the string is pulled through the strip of faces that results. No step lengthens it,
 * and it ends as a geodesic: straight across edges, with at least a straight angle on each side of every vertex.
 */
import { faceHolds, facesAt, pointIn } from '../../mesh/point.js';
import { faceOf, isCollapsed, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { scratch } from '../scratch.js';
import { cornerNotIn, Funnel } from './funnel.js';
import { type Leg, legInFace, lengthOfLegs } from './leg.js';
import { wayRound } from './way-round.js';

const ROUNDING = 1e-14;
/** Lifted off one vertex, a path may catch on another at the same place, so a round without gain is not the end. */
const MOST_IDLE_ROUNDS = 8;

export const withFunnel = scratch((topology) => new Funnel(topology));

/** Adds a face to a strip, first taking off the faces that it would only enter and leave by one edge. */
function extendStrip(corners: Int32Array, strip: number[], face: number): void {
  while (strip.length > 1) {
    const last = strip[strip.length - 1];
    const apex = cornerNotIn(corners, last, strip[strip.length - 2]);
    const lacking = cornerNotIn(corners, last, face);
    if (lacking >= 0 && lacking !== apex) break;
    strip.pop();
  }
  if (strip.length === 0 || cornerNotIn(corners, face, strip[strip.length - 1]) >= 0) strip.push(face);
}

/** The leg between two points of one face; told by a face with three sides, if any holds both. */
function firstLeg(topology: Topology, from: SurfacePoint, to: SurfacePoint): Leg {
  const usable = (face: number): boolean => !isCollapsed(topology.corners, face) && faceHolds(topology, face, to);
  const face = usable(from.face) ? from.face : (facesAt(topology, from).find(usable) ?? from.face);
  return legInFace(topology, pointIn(topology, from, face), pointIn(topology, to, face));
}

class Smoother {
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
      const taken = pulled !== run && lengthOfLegs(pulled) <= lengthOfLegs(run) * (1 + ROUNDING);
      for (const leg of taken ? pulled : run) result.push(leg);
      lifted ||= taken;
      first = end;
    }
    return lifted ? result : undefined;
  }

  private lift(before: Leg, after: Leg): number[] | undefined {
    if (this.tautAfter.get(after) === before) return undefined;
    const way = wayRound(this.topology, before, after);
    if (!way) this.tautAfter.set(after, before);
    return way;
  }

  private pull(run: readonly Leg[], ways: readonly number[][]): Leg[] {
    const { corners } = this.topology;
    const strip: number[] = [];
    run.forEach((leg, i) => {
      if (i > 0) for (const face of ways[i - 1]) extendStrip(corners, strip, face);
      extendStrip(corners, strip, leg.from.face);
      for (const side of leg.sides) extendStrip(corners, strip, faceOf(side));
    });
    return this.funnel.pull(strip, run[0].from, run[run.length - 1].to);
  }
}

/** The locally shortest path that a path along edges tightens into. */
export function smooth(topology: Topology, points: readonly SurfacePoint[], tick: () => void): Leg[] {
  let legs: Leg[] = [];
  for (let i = 1; i < points.length; i++) {
    const leg = firstLeg(topology, points[i - 1], points[i]);
    if (leg.length > 0) legs.push(leg);
  }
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
