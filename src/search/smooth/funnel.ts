/**
 * The shortest way through a strip of faces: unfold it into the plane and pull the string (Lee and Preparata 1984).
 * Each leg is unfolded afresh with its start at the origin, which keeps thin faces beside the start distinct.
 */

import { grown } from '../../mesh/grown.js';
import { cornerOn, cornerPoint, faceHolds, pointIn } from '../../mesh/point.js';
import { next, previous, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { dotAt, nodeDistance, unfoldedArea } from '../../mesh/vector.js';
import { cornerAt, type Leg, legInFace } from './leg.js';

/** A leg that passes a vertex within this share of its length goes through it. */
const THROUGH_VERTEX = 1e-12;
/** Below this angle a leg runs along a gate, and rounding would put the crossing anywhere on it. */
const ALONG_GATE = 1e-8;

/** The corner of `face` whose node `other` lacks. */
export function cornerNotIn(corners: Int32Array, face: number, other: number): number {
  const first = 3 * face;
  if (cornerOn(corners, other, corners[first]) < 0) return first;
  if (cornerOn(corners, other, corners[first + 1]) < 0) return first + 1;
  return cornerOn(corners, other, corners[first + 2]) < 0 ? first + 2 : -1;
}

function angleBetween(ux: number, uy: number, vx: number, vy: number): number {
  return Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy);
}

/**
 * A gate is the edge between two faces of the strip; gate `i` leads out of face `i`.
 *
 *              apex
 *             /    \         Face i + 1 is entered by gate i, and its apex
 *         left ---- right    takes the place of one end to make gate i + 1.
 *             \    /
 *             start
 */
export class Funnel {
  /** Left x, left y, right x, right y of each gate. */
  private gates = new Float64Array(1024);
  /** The side by which each gate enters its face, and the node at its left end. */
  private sides = new Int32Array(256);
  private lefts = new Int32Array(256);
  /** The unit vector along the last gate, carried along because a short gate's ends would not give it. */
  private alongX = 0;
  private alongY = 0;
  private apexX = 0;
  private apexY = 0;

  constructor(private readonly topology: Topology) {}

  /** The legs from a point of the first face to a point of the last. Neighbouring faces share exactly one edge. */
  pull(faces: readonly number[], from: SurfacePoint, to: SurfacePoint): Leg[] {
    const { topology } = this;
    if (faces.length > this.sides.length) {
      this.gates = grown(this.gates, 8 * faces.length);
      this.sides = grown(this.sides, 2 * faces.length);
      this.lefts = grown(this.lefts, 2 * faces.length);
    }
    let last = faces.length - 1;
    while (last > 0 && faceHolds(topology, faces[last - 1], to)) last--;
    const end = pointIn(topology, to, faces[last]);
    const legs: Leg[] = [];
    for (let first = 0, at = from; at !== end; ) {
      while (first < last && faceHolds(topology, faces[first + 1], at)) first++;
      const start = pointIn(topology, at, faces[first]);
      const leg = first === last ? legInFace(topology, start, end) : this.firstLeg(faces, first, last, start, end);
      legs.push(leg);
      first += leg.sides.length;
      at = leg.to;
    }
    return legs;
  }

  /** The leg from `start` to `end`, or to the first vertex that the string catches on. */
  private firstLeg(faces: readonly number[], first: number, last: number, start: SurfacePoint, end: SurfacePoint): Leg {
    const { gates } = this;
    this.placeFirstGate(faces, first, start);
    // The gates whose left and right ends narrow the view most.
    let left = first;
    let right = first;
    for (let gate = first + 1; gate < last; gate++) {
      const onLeft = this.placeGate(faces, gate);
      const leftOfLeft = gates[4 * left] * this.apexY > gates[4 * left + 1] * this.apexX;
      const rightOfRight = gates[4 * right + 2] * this.apexY < gates[4 * right + 3] * this.apexX;
      if (onLeft && !leftOfLeft) {
        if (rightOfRight) return this.legToGate(faces, first, right, false, start);
        left = gate;
      } else if (!onLeft && !rightOfRight) {
        if (leftOfLeft) return this.legToGate(faces, first, left, true, start);
        right = gate;
      }
    }
    this.placeApex(last - 1, true);
    const [x, y] = this.placeInLastFace(last - 1, end);
    if (gates[4 * left] * y > gates[4 * left + 1] * x) return this.legToGate(faces, first, left, true, start);
    if (gates[4 * right + 2] * y < gates[4 * right + 3] * x) return this.legToGate(faces, first, right, false, start);
    return this.legTo(first, last, start, end, x, y);
  }

  private placeFirstGate(faces: readonly number[], gate: number, start: SurfacePoint): void {
    const { xyz, corners } = this.topology;
    const behind = cornerNotIn(corners, faces[gate], faces[gate + 1]);
    const left = corners[next(behind)];
    const right = corners[previous(behind)];
    const width = nodeDistance(xyz, left, right);
    const weight = start.barycentric[behind % 3];
    const x =
      (weight * dotAt(xyz, left, right, corners[behind])) / width + start.barycentric[previous(behind) % 3] * width;
    const y = (weight * unfoldedArea(xyz, left, right, corners[behind])) / width;
    this.gates[4 * gate] = -x;
    this.gates[4 * gate + 1] = y;
    this.gates[4 * gate + 2] = width - x;
    this.gates[4 * gate + 3] = y;
    this.sides[gate] = next(cornerNotIn(corners, faces[gate + 1], faces[gate]));
    this.lefts[gate] = left;
    this.alongX = 1;
    this.alongY = 0;
  }

  /** Unfolds face `gate` and places the gate out of it. Returns whether the apex became its left end. */
  private placeGate(faces: readonly number[], gate: number): boolean {
    const { gates, lefts, sides } = this;
    const { corners } = this.topology;
    const onLeft = cornerOn(corners, faces[gate + 1], lefts[gate - 1]) < 0;
    this.placeApex(gate - 1, onLeft);
    const moved = 4 * gate + (onLeft ? 0 : 2);
    const kept = 4 * gate + (onLeft ? 2 : 0);
    gates[moved] = this.apexX;
    gates[moved + 1] = this.apexY;
    gates[kept] = gates[kept - 4];
    gates[kept + 1] = gates[kept - 3];
    lefts[gate] = onLeft ? corners[previous(sides[gate - 1])] : lefts[gate - 1];
    sides[gate] = next(cornerNotIn(corners, faces[gate + 1], faces[gate]));
    return onLeft;
  }

  /** Places the apex beyond a gate by turning about one of its ends, and points `along` down the new edge. */
  private placeApex(gate: number, aboutRight: boolean): void {
    const { xyz, corners } = this.topology;
    const side = this.sides[gate];
    const sideStartsAtPivot = (corners[side] === this.lefts[gate]) !== aboutRight;
    const pivot = corners[sideStartsAtPivot ? side : next(side)];
    const other = corners[sideStartsAtPivot ? next(side) : side];
    const apex = corners[previous(side)];
    const squaredReach = dotAt(xyz, pivot, apex, apex);
    const reach = Math.sqrt(squaredReach);
    const scale = 1 / Math.sqrt(squaredReach * dotAt(xyz, pivot, other, other));
    const cos = scale * dotAt(xyz, pivot, other, apex);
    // The cosine gives the sine well enough, unless the face is thin.
    const rise = cos * cos < 0.99 ? Math.sqrt(1 - cos * cos) : scale * unfoldedArea(xyz, pivot, other, apex);
    const sin = aboutRight ? -rise : rise;
    const x = this.alongX * cos - this.alongY * sin;
    const y = this.alongX * sin + this.alongY * cos;
    const at = 4 * gate + (aboutRight ? 2 : 0);
    this.apexX = this.gates[at] + (aboutRight ? -reach : reach) * x;
    this.apexY = this.gates[at + 1] + (aboutRight ? -reach : reach) * y;
    this.alongX = x;
    this.alongY = y;
  }

  /** Where in `gates` the end of a gate that is on `node` stands. */
  private endOf(gate: number, node: number): number {
    return 4 * gate + (node === this.lefts[gate] ? 0 : 2);
  }

  private placeInLastFace(gate: number, { barycentric }: SurfacePoint): [number, number] {
    const side = this.sides[gate];
    const weight = barycentric[previous(side) % 3];
    let x = weight * this.apexX;
    let y = weight * this.apexY;
    for (const corner of [side, next(side)]) {
      const at = this.endOf(gate, this.topology.corners[corner]);
      x += barycentric[corner % 3] * this.gates[at];
      y += barycentric[corner % 3] * this.gates[at + 1];
    }
    return [x, y];
  }

  /** The leg to one end of a gate, which is the first gate to have that end. */
  private legToGate(faces: readonly number[], first: number, gate: number, toLeft: boolean, start: SurfacePoint): Leg {
    const { topology } = this;
    const { corners } = topology;
    const side = this.sides[gate];
    const node = corners[(corners[side] === this.lefts[gate]) === toLeft ? side : next(side)];
    const end = cornerPoint(topology, cornerOn(corners, faces[gate], node));
    if (gate === first) return legInFace(topology, start, end);
    const at = this.endOf(gate, node);
    return this.legTo(first, gate, start, end, this.gates[at], this.gates[at + 1]);
  }

  /** The leg to a point of face `last` that is unfolded at x, y. */
  private legTo(first: number, last: number, from: SurfacePoint, to: SurfacePoint, x: number, y: number): Leg {
    const { gates, topology } = this;
    const length = Math.sqrt(x * x + y * y);
    const leg: Leg = { from, to, sides: [], shares: [], length, fromAngle: 0, toAngle: 0 };
    if (from.vertex !== undefined) {
      const at = this.endOf(first, topology.corners[next(cornerAt(topology, from))]);
      leg.fromAngle = angleBetween(gates[at], gates[at + 1], x, y);
    }
    if (to.vertex !== undefined) {
      const at = this.endOf(last - 1, topology.corners[next(cornerAt(topology, to))]);
      leg.toAngle = angleBetween(gates[at] - x, gates[at + 1] - y, -x, -y);
    }
    this.crossGates(leg, first, last, x / length, y / length);
    return leg;
  }

  /** Notes where a leg, which heads along the unit vector x, y, crosses each gate. */
  private crossGates(leg: Leg, first: number, last: number, x: number, y: number): void {
    const { gates } = this;
    let travelled = 0;
    for (let gate = first; gate < last; gate++) {
      const side = this.sides[gate];
      const from = this.endOf(gate, this.topology.corners[side]);
      const to = from ^ 2;
      const fromOff = x * gates[from + 1] - y * gates[from];
      const toOff = x * gates[to + 1] - y * gates[to];
      const fromOn = x * gates[from] + y * gates[from + 1];
      const span = x * gates[to] + y * gates[to + 1] - fromOn;
      let share = fromOff / (fromOff - toOff);
      if (Math.abs(fromOff - toOff) <= ALONG_GATE * Math.abs(span)) share = (travelled - fromOn) / span;
      const width = Math.abs(fromOff - toOff) + Math.abs(span);
      if (!(Math.min(share, 1 - share) * width > THROUGH_VERTEX * leg.length)) share = share > 0.5 ? 1 : 0;
      travelled = fromOn + share * span;
      leg.sides.push(side);
      leg.shares.push(share);
    }
  }
}
