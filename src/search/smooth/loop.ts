/**
 * Pulls a loop taut with nothing pinned. It is smoothed as a path is, from a different start each round. Where no
 * vertex holds it, it would only creep that way, and so it slides at once to where its ring of faces stops it.
 */
import { cornerOn, cornerPoint, facesAt, nodeAt, pointAt } from '../../mesh/point.js';
import { isCollapsed, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../../mesh/types.js';
import { dijkstraRoute } from '../dijkstra.js';
import { directPoints, routePoints } from '../edge-route.js';
import type { Funnel } from './funnel.js';
import { isStill, type Leg, legPoints, legsThrough, stepsOf } from './leg.js';
import { isShorter, Smoother, smooth, withFunnel } from './smooth.js';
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
  const isOneSided = funnel.nodeOf(0, true) !== funnel.nodeOf(ring.length, true);
  if (isOneSided || Math.abs(turn) < NO_TURN) return undefined;
  const gate = furthestGate(funnel, ring.length, turn > 0);
  const pin = cornerPoint(topology, cornerOn(topology.corners, ring[gate], funnel.nodeOf(gate, turn > 0)));
  return funnel.pull([...startingAt(ring, gate), ring[gate]], pin, pin);
}

/** A loop of one leg, started half way along. On a Möbius band, that point is on the geodesic. */
function fromHalfWay(topology: Topology, leg: Leg): Leg[] {
  const steps = stepsOf(topology, [leg]);
  let [i, rest] = [0, leg.length / 2];
  while (i < steps.length - 1 && rest > steps[i].length) rest -= steps[i++].length;
  const { from, to, length } = steps[i];
  const share = Math.min(1, rest / length);
  const weights = from.barycentric.map((weight, k) => (1 - share) * weight + share * to.barycentric[k]);
  const middle = pointAt(topology, from.face, weights as Vec3);
  return legsThrough(topology, [middle, ...startingAt(steps, i + 1).map((step) => step.from), middle]);
}

/** The loop after one more round, or undefined if it is taut. */
function tighter(funnel: Funnel, smoother: Smoother, legs: readonly Leg[]): Leg[] | undefined {
  if (legs.length === 0) return undefined;
  const { topology } = funnel;
  const ways: number[][] = [];
  for (let i = 0; i < legs.length; i++) {
    const after = (i + 1) % legs.length;
    const way = smoother.lift(legs[i], legs[after]);
    if (!way) return smoother.round(startingAt(legs, after));
    ways.push(way);
  }
  const ring = closeStrip(topology.corners, stripOf(topology.corners, legs, ways));
  if (ring.length === 0) return [];
  const slid = slide(funnel, ring);
  if (slid && isShorter(slid, legs)) return slid;
  if (legs.length > 1) return smoother.round(startingAt(legs, legs.length >> 1));
  const moved = smoother.round(fromHalfWay(topology, legs[0]));
  return moved && isShorter(moved, legs) ? moved : undefined;
}

/** Takes out legs that go nowhere, and those that go out and back along a wire: an edge with only collapsed faces. */
function withoutSpurs(topology: Topology, legs: readonly Leg[]): Leg[] {
  const undoes = (out: Leg, back: Leg): boolean =>
    [out, back].every(({ from }) => isCollapsed(topology.corners, from.face)) &&
    nodeAt(topology, out.from) === nodeAt(topology, back.to);
  const kept: Leg[] = [];
  for (const leg of legs) {
    if (kept.length > 0 && undoes(kept[kept.length - 1], leg)) kept.pop();
    else if (!isStill(topology, leg)) kept.push(leg);
  }
  let cut = 0;
  while (2 * cut + 1 < kept.length && undoes(kept[kept.length - 1 - cut], kept[cut])) cut++;
  return kept.slice(cut, kept.length - cut);
}

/** The legs of a loop. A path leaves out points that coincide, so beside a sliver two neighbours may share no face. */
function legsRound(topology: Topology, loop: readonly SurfacePoint[], tick: () => void): Leg[] {
  const hasRoom = (face: number): boolean => !isCollapsed(topology.corners, face);
  const points = loop.filter((point) => point.vertex !== undefined || facesAt(topology, point).some(hasRoom));
  return points.flatMap((from, i) => {
    const to = points[(i + 1) % points.length];
    if (directPoints(topology, from, to)) return legsThrough(topology, [from, to]);
    const route = routePoints(topology, from, dijkstraRoute(topology, from, to, 1), to);
    return legsThrough(topology, legPoints(topology, from, smooth(topology, route, tick), to));
  });
}

/** The closed geodesic that a loop through these points slides to; no legs if it shrinks to a point. */
export function smoothLoop(topology: Topology, points: readonly SurfacePoint[], tick: () => void): Leg[] {
  const start = withoutSpurs(topology, legsRound(topology, points, tick));
  return withFunnel(topology, (funnel) => {
    const smoother = new Smoother(topology, funnel);
    const step = (legs: Leg[]): Leg[] | undefined => {
      const tightened = tighter(funnel, smoother, legs);
      return tightened && withoutSpurs(topology, tightened);
    };
    return smoother.settle(start, step, tick);
  });
}
