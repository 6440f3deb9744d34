import { nodeAt, pointIn } from '../../mesh/point.js';
import { faceOf, next, previous } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { type Link, linkingCorner, linksOf } from '../edge-route.js';
import { usedFacesAt } from './emit.js';
import { COS, LENGTH, SIN } from './frames.js';
import type { Front } from './front.js';
import { AT_CORNER, NO_TURNS } from './trails.js';
import { DEPTH, FROM, NEXT, NONE, OFFSET, TO, TRAIL, TURNS, X } from './windows.js';

/** A point whose distance is wanted, with the shortest way to it so far. */
export interface Target {
  readonly point: SurfacePoint;
  readonly links: readonly Link[];
  distance: number;
  /** -1 until a way is found that beats the starting distance. */
  trail: number;
  turns: number;
}

/** The points that a propagation is for. A vertex is reached as a node; any other point by the windows in its faces. */
export class Targets {
  readonly all: Target[] = [];
  private readonly inFace = new Map<number, Target[]>();
  /** A hash set of the faces of `inFace`, which spares nearly every look-up. */
  private readonly maybeInFace = new Uint8Array(4096);

  constructor(private readonly front: Front) {}

  /** `distance` is the length of a way that is already known. */
  add(point: SurfacePoint, distance: number): Target {
    const { topology } = this.front;
    const target = { point, links: linksOf(topology, point), distance, trail: -1, turns: NO_TURNS };
    this.all.push(target);
    for (const face of nodeAt(topology, point) < 0 ? usedFacesAt(topology, point) : []) {
      this.inFace.set(face, [...(this.inFace.get(face) ?? []), target]);
      this.maybeInFace[face & 4095] = 1;
    }
    return target;
  }

  /** Offers the targets in a side's face the windows that wait there. */
  meet(side: number): void {
    const face = faceOf(side);
    if (this.maybeInFace[face & 4095]) for (const target of this.inFace.get(face) ?? []) this.meetWindows(side, target);
  }

  /** Offers each target the ways through its nodes, and returns the distance of the farthest. */
  farthest(): number {
    const { arrivals, topology, trails } = this.front;
    let farthest = 0;
    for (const target of this.all) {
      for (const { node, length } of target.links) {
        if (arrivals.distance[node] + length >= target.distance) continue;
        target.distance = arrivals.distance[node] + length;
        target.trail = trails.add(AT_CORNER, linkingCorner(topology, target.point, node), -1);
        target.turns = NO_TURNS;
      }
      farthest = Math.max(farthest, target.distance);
    }
    return farthest;
  }

  /** A window that does not see the target still offers a real way, with a bend at its nearer end. */
  private meetWindows(side: number, target: Target): void {
    const { frames, topology, waiting } = this.front;
    const { reals, ints } = this.front.windows;
    const { shape } = frames;
    const { barycentric } = pointIn(topology, target.point, faceOf(side));
    const reach = barycentric[previous(side) % 3] * shape[4 * previous(side) + LENGTH];
    const targetX = reach * shape[4 * side + COS] + barycentric[next(side) % 3] * shape[4 * side + LENGTH];
    const targetY = reach * shape[4 * side + SIN];
    for (let window = waiting[side]; window !== NONE; window = ints[2 * window + NEXT]) {
      const distance = shortestThrough(reals, window, targetX, targetY);
      if (distance >= target.distance) continue;
      target.distance = distance;
      target.trail = ints[2 * window + TRAIL];
      target.turns = ints[2 * window + TURNS];
    }
  }
}

/** The length of the shortest way through a window to a point at x, y, with y at least 0. */
export function shortestThrough(reals: Float64Array, window: number, x: number, y: number): number {
  const sourceX = reals[window + X];
  const depth = reals[window + DEPTH];
  const straight = sourceX + ((x - sourceX) * depth) / (depth + y);
  const along = straight > reals[window + FROM] ? Math.min(straight, reals[window + TO]) : reals[window + FROM];
  const before = along - sourceX;
  const after = x - along;
  return reals[window + OFFSET] + Math.sqrt(before * before + depth * depth) + Math.sqrt(after * after + y * y);
}
