/** Where windows begin: at the query's sources, and at each node that a path can bend round. */

import { cornerOn, facesAt, nodeAt, pointIn } from '../../mesh/point.js';
import { firstCopyOf, isCollapsed, next, previous, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { distanceToNode } from '../../mesh/vector.js';
import { UNDIRECTED } from './arrivals.js';
import { Bend, Beyond, otherSpoke, Shape } from './frames.js';
import type { Front } from './front.js';
import { markStray } from './order.js';
import { doubt, shadowMargin, Tolerance } from './tolerances.js';
import { AT_CORNER, AT_SOURCE, Turns } from './trails.js';
import { Run, W } from './windows.js';

/** The faces that hold a point and carry windows. */
export function usedFacesAt(topology: Topology, point: SurfacePoint): number[] {
  const proper = facesAt(topology, point).filter((face) => !isCollapsed(topology.corners, face));
  return [...new Set(proper.map((face) => firstCopyOf(topology, face)))];
}

/** Starts a run of one window that covers the whole of side `exit`; the caller places its source and hands it over. */
function openRun(front: Front, exit: number, trail: number): number {
  const { windows, frames } = front;
  const run = windows.takeOne();
  const window = run + Run.First;
  windows.reals[window + W.From] = 0;
  windows.reals[window + W.To] = frames.shape[4 * exit + Shape.Length];
  windows.ints[2 * window + W.Trail] = trail;
  windows.ints[2 * window + W.Turns] = Turns.None;
  return run;
}

function reachFromSource(front: Front, point: SurfacePoint, origin: number, corner: number): void {
  const { arrivals, topology } = front;
  const node = topology.corners[corner];
  const distance = distanceToNode(topology.xyz, node, point.position);
  if (!arrivals.improves(node, distance)) return;
  front.arrive(node, distance, UNDIRECTED, 0, front.trails.begin(origin, AT_SOURCE, corner, -1), Turns.None);
  // Even a corner where no path bends stands in for a source that is too near to give its own rays a direction.
  if (point.barycentric[corner % 3] > 1 - Tolerance.BesideCorner || distance === 0) front.queue.push(~node, distance);
}

/** Each source's place in the list is the origin of its ways. */
export function emitFromSources(front: Front, sources: readonly SurfacePoint[]): void {
  for (const [origin, source] of sources.entries()) emitFromSource(front, source, origin, sources.length === 1);
}

/** The rays of other sources may pass on either side of one within a face, so only one that is `alone` has a place in their order. */
function emitFromSource(front: Front, source: SurfacePoint, origin: number, alone: boolean): void {
  const { topology, frames } = front;
  const node = nodeAt(topology, source);
  if (node >= 0) {
    reachFromSource(front, source, origin, cornerOn(topology.corners, source.face, node));
    return;
  }
  for (let k = 0; k < 3; k++) reachFromSource(front, source, origin, 3 * source.face + k);
  const { shape } = frames;
  for (const face of usedFacesAt(topology, source)) {
    const point = pointIn(topology, source, face);
    for (let corner = 3 * face; corner < 3 * face + 3; corner++) {
      reachFromSource(front, point, origin, corner);
      const weight = point.barycentric[corner % 3];
      if (weight === 0) continue;
      const exit = next(corner);
      const back = previous(corner);
      const run = openRun(front, exit, front.trails.begin(origin, AT_SOURCE, corner, frames.onward[exit]));
      const window = run + Run.First;
      const { reals } = front.windows;
      const reach = weight * shape[4 * back + Shape.Length];
      reals[window + W.X] =
        reach * shape[4 * back + Shape.Cos] + point.barycentric[exit % 3] * shape[4 * exit + Shape.Length];
      reals[window + W.Depth] = reach * shape[4 * back + Shape.Sin];
      reals[window + W.Offset] = 0;
      if (!alone) markStray(front.windows.ints, window);
      front.leave(exit, run);
    }
  }
}

/** Offers the way from a node along one side that touches it. */
function reachAlong(front: Front, node: number, side: number, length: number): void {
  const { arrivals, frames, topology } = front;
  const outward = topology.corners[side] === node;
  const far = outward ? next(side) : side;
  const neighbour = topology.corners[far];
  const distance = arrivals.distance[node] + length;
  if (!arrivals.improves(neighbour, distance)) return;
  const trail = front.trails.begin(arrivals.trail[node], AT_CORNER, outward ? side : next(side), -1);
  const corner = frames.beyond[side] === Beyond.Unused ? UNDIRECTED : far;
  const via = outward ? frames.shape[4 * next(far) + Shape.Length] : 0;
  front.arrive(neighbour, distance, corner, via, trail, Turns.None);
}

/** Emits the rays from a corner between two angles, which are measured from the side that ends there. */
function emitWedge(front: Front, corner: number, low: number, high: number): void {
  const { arrivals, frames, topology } = front;
  const { shape } = frames;
  const node = topology.corners[corner];
  const exit = next(corner);
  const back = previous(corner);
  const run = openRun(front, exit, front.trails.begin(arrivals.trail[node], AT_CORNER, corner, frames.onward[exit]));
  const window = run + Run.First;
  const { reals } = front.windows;
  const reach = shape[4 * back + Shape.Length];
  const slope = shape[4 * back + Shape.Angle];
  const length = shape[4 * exit + Shape.Length];
  if (low > 0) reals[window + W.From] = Math.min(length, (reach * Math.sin(low)) / Math.sin(low + slope));
  if (high < shape[4 * corner + Shape.Angle])
    reals[window + W.To] = Math.min(length, (reach * Math.sin(high)) / Math.sin(high + slope));
  reals[window + W.X] = reach * shape[4 * back + Shape.Cos];
  reals[window + W.Depth] = reach * shape[4 * back + Shape.Sin];
  reals[window + W.Offset] = arrivals.distance[node];
  front.leave(exit, run);
}

function emitEverywhere(front: Front, node: number): void {
  const { fanStart, fan, edges, edgeSide } = front.topology;
  for (let slot = edges.start[node]; slot < edges.start[node + 1]; slot++) {
    reachAlong(front, node, edgeSide[slot], edges.weight[slot]);
  }
  for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
    if (front.frames.beyond[fan[i]] !== Beyond.Unused) emitWedge(front, fan[i], 0, Infinity);
  }
}

/**
 * Walks round a node, starting through the arrival's face from the side `entry`, and emits where the angle from
 * the arrival is at least `straight` both ways round. `start` is the angle of `entry`: zero or less.
 */
function emitShadow(front: Front, node: number, entry: number, start: number, straight: number): void {
  const { corners } = front.topology;
  const { shape, onward, fullTurn } = front.frames;
  const end = fullTurn[node] - straight;
  for (let side = entry, turned = start; turned < end; ) {
    const forward = corners[side] !== node;
    const corner = forward ? next(side) : side;
    const angle = shape[4 * corner + Shape.Angle];
    const exit = otherSpoke(corners, side, node);
    const low = straight - turned;
    const high = end - turned;
    if (low < angle) {
      if (high >= angle) reachAlong(front, node, exit, shape[4 * exit + Shape.Length]);
      emitWedge(front, corner, forward ? low : angle - high, forward ? high : angle - low);
    }
    turned += angle;
    side = onward[exit];
    if (side === exit) return;
  }
}

/** The angle at a corner from its own side to the place `via` along the side opposite. */
function angleToward(shape: Float64Array, corner: number, via: number): number {
  const opposite = 4 * next(corner);
  return Math.atan2(
    via * shape[opposite + Shape.Sin],
    shape[4 * corner + Shape.Length] - via * shape[opposite + Shape.Cos],
  );
}

/** Carries the best way to a node on past it. */
export function emitFromNode(front: Front, node: number): void {
  const { arrivals, frames } = front;
  const corner = arrivals.corner[node];
  const straight = Math.PI - shadowMargin(doubt(arrivals.distance[node], frames.grain), frames.clearance[node]);
  if (frames.bend[node] === Bend.Anywhere || corner === UNDIRECTED || !(straight > Math.PI / 2)) {
    emitEverywhere(front, node);
    return;
  }
  const angle = angleToward(frames.shape, corner, arrivals.via[node]);
  emitShadow(front, node, corner, -angle, straight);
  if (frames.fullTurn[node] === Infinity)
    emitShadow(front, node, previous(corner), angle - frames.shape[4 * corner + Shape.Angle], straight);
}
