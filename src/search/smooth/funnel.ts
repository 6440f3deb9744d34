/**
 * The shortest way through a strip of faces: unfold it into the plane and pull the string (Lee and Preparata 1984).
 * Each leg is unfolded afresh with its start at the origin, which keeps thin faces beside the start distinct.
 */

import { cornerOn, cornerPoint, faceHolds, pointIn } from '../../mesh/point.js';
import { next } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { cornerAt, type Leg, legInFace } from './leg.js';
import { Unfolding } from './unfolding.js';

/** A leg that passes a vertex within this share of its length goes through it. */
const THROUGH_VERTEX = 1e-12;
/** Below this angle a leg runs along a gate, and rounding would put the crossing anywhere on it. */
const ALONG_GATE = 1e-8;

function angleBetween(ux: number, uy: number, vx: number, vy: number): number {
  return Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy);
}

export class Funnel extends Unfolding {
  /** The legs from a point of the first face to a point of the last. Neighbouring faces share exactly one edge. */
  pull(faces: readonly number[], from: SurfacePoint, to: SurfacePoint): Leg[] {
    const { topology } = this;
    this.reserve(faces.length);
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

  /** The leg to one end of a gate, which is the first gate to have that end. */
  private legToGate(faces: readonly number[], first: number, gate: number, toLeft: boolean, start: SurfacePoint): Leg {
    const { topology } = this;
    const { corners } = topology;
    const node = this.nodeOf(gate, toLeft);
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
