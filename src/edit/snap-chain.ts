/** Snaps points that belong together, so that they keep to one side of a thin wall. */
import { nearestPoint } from '../mesh/nearest.js';
import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { findPath } from '../search/shortest-path.js';
import { unless } from './faults.js';
import { choicesFor, nearestFacing, normalAt } from './snap-points.js';

/** A length that differs by more than this share has not merely been found on another mesh: it runs elsewhere. */
export const MUCH = 0.1;

/** A point of a chain, as it was on its own mesh. */
export interface Link {
  position: Vec3;
  normal?: Vec3;
  /** The length of the way from it to the next, where that is known. */
  onward?: number;
  /** Where it must go, if that is settled. */
  pinned?: SurfacePoint;
}

interface Placing {
  points: SurfacePoint[];
  cost: number;
}

function cheapest(placings: Placing[]): Placing {
  return placings.reduce((best, placing) => (placing.cost < best.cost ? placing : best));
}

/** How much longer the shortest way between two points is than the way was. */
function detour(topology: Topology, from: SurfacePoint, to: SurfacePoint, was: number | undefined): number {
  if (was === undefined) return 0;
  return Math.max(0, (unless('NO_PATH', () => findPath(topology, from, to, 'smoothed').length) ?? Infinity) - was);
}

/** Among each link's choices, those with the least sum of moves and detours, by Viterbi's recurrence. */
function bestPlacing(topology: Topology, links: readonly Link[], closed: boolean): Placing {
  const choices = links.map(({ position, normal, pinned }) =>
    pinned ? [pinned] : choicesFor(topology, position, normal),
  );
  const from = (starts: SurfacePoint[]): Placing[] => {
    let placings = starts.map((start) => ({ points: [start], cost: distance(start.position, links[0].position) }));
    for (let i = 1; i < links.length; i++) {
      const step = ({ points, cost }: Placing, point: SurfacePoint): Placing => ({
        points: [...points, point],
        cost:
          cost +
          distance(point.position, links[i].position) +
          detour(topology, points[i - 1], point, links[i - 1].onward),
      });
      placings = choices[i].map((point) => cheapest(placings.map((placing) => step(placing, point))));
    }
    return placings;
  };
  if (!closed) return cheapest(from(choices[0]));
  const last = links.length - 1;
  const round = ({ points, cost }: Placing): Placing => ({
    points,
    cost: cost + detour(topology, points[last], points[0], links[last].onward),
  });
  return cheapest(choices[0].flatMap((start) => from([start]).map(round)));
}

/** Anchors or samples: each to the nearest point that faces its way, unless that makes a detour which others avoid. */
export function snapChain(topology: Topology, links: readonly Link[], closed: boolean): SurfacePoint[] {
  const points = links.map(({ position, normal, pinned }) => pinned ?? nearestFacing(topology, position, normal));
  const strays = ({ onward }: Link, i: number): boolean =>
    detour(topology, points[i], points[(i + 1) % points.length], onward) > MUCH * (onward ?? 0);
  if (!links.slice(0, closed ? undefined : -1).some(strays)) return points;
  const best = bestPlacing(topology, links, closed);
  return best.cost < Infinity ? best.points : points;
}

/** The close points of a path, from `start` on: each to the nearest point that faces as the one before it does. */
export function snapLine(topology: Topology, line: readonly SurfacePoint[], start: SurfacePoint): SurfacePoint[] {
  const points = [start];
  for (const [i, { position }] of line.slice(1).entries()) {
    const nearest = nearestPoint(topology, position);
    // A point that hardly moves is where it was, however sharply the surface folds there.
    const stays = distance(nearest.position, position) <= topology.usualWeld;
    points.push(stays ? nearest : nearestFacing(topology, position, normalAt(topology, points[i])));
  }
  return points;
}
