/**
 * Pulls a loop taut with nothing pinned. It is smoothed as a path is, from a different start each round. Where no
 * vertex holds it, it would only creep that way, and so it slides at once to where its ring of faces stops it.
 */
import { cornerOn, cornerPoint } from '../../mesh/point.js';
import type { Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import type { Funnel } from './funnel.js';
import { type Leg, lengthOfLegs } from './leg.js';
import { legsThrough, MOST_IDLE_ROUNDS, ROUNDING, Smoother, withFunnel } from './smooth.js';
import { closeStrip, stripOf } from './strip.js';

/** A ring that turns by less than this angle when it is unfolded is a cylinder's, along which sliding gains nothing. */
const NO_TURN = 1e-10;

function startingAt<Item>(items: readonly Item[], first: number): Item[] {
  return items.slice(first).concat(items.slice(0, first));
}

/**
 * A ring of faces unfolds as a cone does: its last gate is its first, turned about a tip. A string slides toward the
 * tip and stops on the inner wall's convex hull, which the vertex furthest from the tip is sure to be on.
 * The tip may be as good as infinitely far, so the measure of that is how far the turn carries a vertex.
 */
function furthestGate({ gates, alongX, alongY }: Funnel, count: number, onLeft: boolean): number {
  const cosLessOne = -2 * Math.sin(Math.atan2(alongY, alongX) / 2) ** 2;
  const end = onLeft ? 0 : 2;
  const [shiftX, shiftY] = [gates[4 * count + end] - gates[end], gates[4 * count + end + 1] - gates[end + 1]];
  let [furthest, most] = [0, 0];
  for (let gate = 1; gate < count; gate++) {
    const x = gates[4 * gate + end] - gates[end];
    const y = gates[4 * gate + end + 1] - gates[end + 1];
    const moreX = cosLessOne * x - alongY * y;
    const moreY = alongY * x + cosLessOne * y;
    const gain = moreX * (2 * shiftX + moreX) + moreY * (2 * shiftY + moreY);
    if (gain > most) [furthest, most] = [gate, gain];
  }
  return furthest;
}

/** The loop that a ring of faces holds on its inner wall. Undefined for a ring that has none. */
function slide(funnel: Funnel, ring: readonly number[]): Leg[] | undefined {
  const { topology } = funnel;
  funnel.unfold([...ring, ring[0], ring[1]], cornerPoint(topology, 3 * ring[0]));
  const turn = Math.atan2(funnel.alongY, funnel.alongX);
  if (funnel.nodeOf(0, true) !== funnel.nodeOf(ring.length, true) || Math.abs(turn) < NO_TURN) return undefined;
  const gate = furthestGate(funnel, ring.length, turn > 0);
  const pin = cornerPoint(topology, cornerOn(topology.corners, ring[gate], funnel.nodeOf(gate, turn > 0)));
  return funnel.pull([...startingAt(ring, gate), ring[gate]], pin, pin);
}

/** The loop after one more round, or undefined if it is taut. */
function tighter(funnel: Funnel, smoother: Smoother, legs: readonly Leg[]): Leg[] | undefined {
  const { corners } = funnel.topology;
  const ways: number[][] = [];
  for (let i = 0; i < legs.length; i++) {
    const after = (i + 1) % legs.length;
    const way = smoother.lift(legs[i], legs[after]);
    if (!way) return smoother.round(startingAt(legs, after));
    ways.push(way);
  }
  const ring = closeStrip(corners, stripOf(corners, legs, ways));
  if (ring.length === 0) return [];
  const slid = slide(funnel, ring);
  if (slid && lengthOfLegs(slid) <= lengthOfLegs(legs) * (1 + ROUNDING)) return slid;
  return smoother.round(startingAt(legs, legs.length >> 1));
}

/** The closed geodesic that a loop slides to; no legs if it shrinks to a point. The last point repeats the first. */
export function smoothLoop(topology: Topology, points: readonly SurfacePoint[], tick: () => void): Leg[] {
  let legs = legsThrough(topology, points);
  return withFunnel(topology, (funnel) => {
    const smoother = new Smoother(topology, funnel);
    for (let idle = 0, least = Infinity; idle < MOST_IDLE_ROUNDS && legs.length > 0; idle++) {
      const tightened = tighter(funnel, smoother, legs);
      if (!tightened) break;
      legs = tightened.filter((leg) => leg.length > 0);
      const length = lengthOfLegs(legs);
      if (length < least * (1 - ROUNDING)) [least, idle] = [length, -1];
      tick();
    }
    return legs;
  });
}
