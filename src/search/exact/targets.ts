import { nodeAt, pointIn } from '../../mesh/point.js';
import { faceOf, next, previous } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { type Link, linkingCorner, linksOf } from '../edge-route.js';
import { usedFacesAt } from './emit.js';
import { Shape } from './frames.js';
import type { Front } from './front.js';
import { AT_CORNER, Turns } from './trails.js';
import { shortestThrough, trailOf, W } from './windows.js';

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
    const target = { point, links: linksOf(topology, point), distance, trail: -1, turns: Turns.None };
    this.all.push(target);
    for (const face of nodeAt(topology, point) < 0 ? usedFacesAt(topology, point) : []) {
      this.inFace.set(face, [...(this.inFace.get(face) ?? []), target]);
      this.maybeInFace[face & 4095] = 1;
    }
    return target;
  }

  /** Offers the targets in a side's face the windows of the batch. */
  meet(side: number, run: number): void {
    const face = faceOf(side);
    if (this.maybeInFace[face & 4095])
      for (const target of this.inFace.get(face) ?? []) this.meetWindows(side, run, target);
  }

  /** Offers each target the ways through its nodes, and returns the distance of the farthest. */
  farthest(): number {
    const { arrivals, topology, trails } = this.front;
    let farthest = 0;
    for (const target of this.all) {
      for (const { node, length } of target.links) {
        if (arrivals.distance[node] + length >= target.distance) continue;
        target.distance = arrivals.distance[node] + length;
        target.trail = trails.begin(0, AT_CORNER, linkingCorner(topology, target.point, node), -1);
        target.turns = Turns.None;
      }
      farthest = Math.max(farthest, target.distance);
    }
    return farthest;
  }

  /** A window that does not see the target still offers a real way, with a bend at its nearer end. */
  private meetWindows(side: number, run: number, target: Target): void {
    const { frames, topology, windows } = this.front;
    const { reals, ints } = windows;
    const { shape } = frames;
    const { barycentric } = pointIn(topology, target.point, faceOf(side));
    const reach = barycentric[previous(side) % 3] * shape[4 * previous(side) + Shape.Length];
    const targetX = reach * shape[4 * side + Shape.Cos] + barycentric[next(side) % 3] * shape[4 * side + Shape.Length];
    const targetY = reach * shape[4 * side + Shape.Sin];
    for (let window = windows.start(run); window < windows.end(run); window += W.Size) {
      const distance = shortestThrough(reals, window, targetX, targetY);
      if (distance >= target.distance) continue;
      target.distance = distance;
      target.trail = trailOf(ints, window);
      target.turns = ints[2 * window + W.Turns];
    }
  }
}
