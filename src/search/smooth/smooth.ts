/**
 * Pulls a path taut. Wherever it bends round a vertex with less than a straight angle on one side, it is lifted
 * over to that side, and the string is pulled through the strip of faces that results. No step lengthens it,
 * and it ends as a geodesic: straight across edges, with at least a straight angle on each side of every vertex.
 */
import type { Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { scratch } from '../scratch.js';
import { Funnel } from './funnel.js';
import { NEARLY_FLAT, towardChord } from './leap.js';
import { type Leg, legsThrough, lengthOfLegs, stepsOf, throughGrazed } from './leg.js';
import { stripOf } from './strip.js';
import { wayRound } from './way-round.js';

const ROUNDING = 1e-14;
/** Lifted off one vertex, a path may catch on another at the same place, so a round without gain is not the end. */
const MOST_IDLE_ROUNDS = 8;
/** A path that is not taut after this many rounds may be creeping along a row of vertices. On scans most are taut by then. */
const FIRST_LEAP = 24;
/** After a leap that gained, the next comes this many rounds on. */
const NEXT_LEAP = 8;

export const withFunnel = scratch((topology) => new Funnel(topology));

/** One round of tightening, which gives undefined if there is nothing to do. */
type Step = (legs: Leg[]) => Leg[] | undefined;

export function isShorter(legs: readonly Leg[], than: readonly Leg[]): boolean {
  return lengthOfLegs(legs) < lengthOfLegs(than) * (1 - ROUNDING);
}

/** Repeats a step until it gives nothing, or gains nothing. */
function repeat(start: Leg[], step: Step, tick: () => void): Leg[] {
  let legs = start;
  for (let idle = 0, least = Infinity; idle < MOST_IDLE_ROUNDS; idle++) {
    const stepped = step(legs);
    if (!stepped) break;
    legs = stepped;
    const length = lengthOfLegs(legs);
    if (length < least * (1 - ROUNDING)) [least, idle] = [length, -1];
    tick();
  }
  return legs;
}

function touchesVertex({ shares }: Leg): boolean {
  return shares.includes(0) || shares.includes(1);
}

/** Whether legs meet anywhere but at a vertex. Nothing holds them there, whatever rounding makes of their length. */
function hasFreeJoint(run: readonly Leg[]): boolean {
  return run.some((leg, i) => i > 0 && leg.from.vertex === undefined);
}

/** Offers `replace` each run of legs with a way round all its joints. Returns undefined if it replaces none. */
function replaceRuns(
  legs: readonly Leg[],
  wayBetween: (before: Leg, after: Leg) => number[] | undefined,
  replace: (run: Leg[], ways: number[][]) => Leg[] | undefined,
): Leg[] | undefined {
  const result: Leg[] = [];
  let changed = false;
  for (let first = 0; first < legs.length; ) {
    const ways: number[][] = [];
    let end = first + 1;
    for (; end < legs.length; end++) {
      const way = wayBetween(legs[end - 1], legs[end]);
      if (!way) break;
      ways.push(way);
    }
    const run = legs.slice(first, end);
    const replaced = ways.length > 0 ? replace(run, ways) : undefined;
    for (const leg of replaced ?? run) result.push(leg);
    changed ||= replaced !== undefined;
    first = end;
  }
  return changed ? result : undefined;
}

export class Smoother {
  /** For a leg whose start needs no more work: the leg that it was found to follow tautly. */
  private readonly tautAfter = new WeakMap<Leg, Leg>();
  private rounds = 0;
  private nextLeap = FIRST_LEAP;

  constructor(
    private readonly topology: Topology,
    private readonly funnel: Funnel,
  ) {}

  /**
   * Repeats a step until the path is taut. A leg may then run exactly through a vertex that it can leave on the far
   * side, as at the corner of a box, so it is tried once more with a joint at each.
   */
  settle(start: Leg[], step: Step, tick: () => void): Leg[] {
    for (let legs = repeat(start, step, tick); ; ) {
      const grazing = legs.map((leg) => throughGrazed(this.topology, leg));
      if (!grazing.some(touchesVertex)) return legs;
      const again = repeat(stepsOf(this.topology, grazing), step, tick);
      if (!isShorter(again, legs)) return legs;
      legs = again;
    }
  }

  /** Lifts the path off every vertex that it can leave. Returns undefined if there is none. */
  round(legs: readonly Leg[]): Leg[] | undefined {
    const lifted = replaceRuns(
      legs,
      (before, after) => this.lift(before, after),
      (run, ways) => this.pull(run, ways),
    );
    if (!lifted || ++this.rounds < this.nextLeap) return lifted;
    const leapt = this.leap(lifted);
    this.nextLeap = leapt ? this.rounds + NEXT_LEAP : 2 * this.rounds;
    return leapt ?? lifted;
  }

  /** The faces to pass through in place of the point where two legs meet; undefined if the path is taut there. */
  lift(before: Leg, after: Leg): number[] | undefined {
    if (this.tautAfter.get(after) === before) return undefined;
    const way = wayRound(this.topology, before, after);
    if (!way) this.tautAfter.set(after, before);
    return way;
  }

  private pull(run: readonly Leg[], ways: readonly number[][]): Leg[] | undefined {
    const pulled = this.funnel.pull(stripOf(this.topology.corners, run, ways), run[0].from, run[run.length - 1].to);
    return hasFreeJoint(run) || lengthOfLegs(pulled) <= lengthOfLegs(run) * (1 + ROUNDING) ? pulled : undefined;
  }

  /** Moves each stretch that no vertex holds firmly toward its chord, where that is shorter. */
  private leap(legs: readonly Leg[]): Leg[] | undefined {
    const { topology, funnel } = this;
    return replaceRuns(
      legs,
      (before, after) => wayRound(topology, before, after, Math.PI + NEARLY_FLAT),
      (run, ways) => {
        const [{ from }, { to }] = [run[0], run[run.length - 1]];
        const strip = stripOf(topology.corners, run, ways);
        const moved = towardChord(funnel, strip, from, to);
        if (moved === strip) return undefined;
        const pulled = funnel.pull(moved, from, to);
        return isShorter(pulled, run) ? pulled : undefined;
      },
    );
  }
}

/** The locally shortest path that a path along edges tightens into. */
export function smooth(topology: Topology, points: readonly SurfacePoint[], tick: () => void): Leg[] {
  return withFunnel(topology, (funnel) => {
    const smoother = new Smoother(topology, funnel);
    return smoother.settle(legsThrough(topology, points), (legs) => smoother.round(legs), tick);
  });
}
