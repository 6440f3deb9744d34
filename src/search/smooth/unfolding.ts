import { grown } from '../../mesh/grown.js';
import { cornerOn, pointIn } from '../../mesh/point.js';
import { next, previous, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { dotAt, nodeDistance, unfoldedArea } from '../../mesh/vector.js';
import { cornerNotIn } from './strip.js';

/**
 * A strip of faces laid out in the plane, with its start at the origin and its first gate along the x axis.
 * A gate is the edge between two faces of the strip; gate `i` leads out of face `i`.
 *
 *              apex
 *             /    \         Face i + 1 is entered by gate i, and its apex
 *         left ---- right    takes the place of one end to make gate i + 1.
 *             \    /
 *             start
 */
export class Unfolding {
  /** Left x, left y, right x, right y of each gate. */
  gates = new Float64Array(1024);
  /** The side by which each gate enters its face, and the node at its left end. */
  protected sides = new Int32Array(256);
  protected lefts = new Int32Array(256);
  /** The unit vector along the last gate, carried along because a short gate's ends would not give it. */
  alongX = 0;
  alongY = 0;
  protected apexX = 0;
  protected apexY = 0;

  constructor(readonly topology: Topology) {}

  /** Places every gate of a strip of two or more faces. */
  unfold(faces: readonly number[], start: SurfacePoint): void {
    this.reserve(faces.length);
    this.placeFirstGate(faces, 0, start);
    for (let gate = 1; gate < faces.length - 1; gate++) this.placeGate(faces, gate);
  }

  /** Unfolds a strip between points of its first and last faces, and returns where the second one lies. */
  unfoldBetween(faces: readonly number[], from: SurfacePoint, to: SurfacePoint): [number, number] {
    const last = faces.length - 1;
    this.unfold(faces, pointIn(this.topology, from, faces[0]));
    this.placeApex(last - 1, true);
    return this.placeInLastFace(last - 1, pointIn(this.topology, to, faces[last]));
  }

  /** The node at one end of a gate. */
  nodeOf(gate: number, onLeft: boolean): number {
    const { corners } = this.topology;
    const side = this.sides[gate];
    return corners[(corners[side] === this.lefts[gate]) === onLeft ? side : next(side)];
  }

  protected reserve(faces: number): void {
    if (faces <= this.sides.length) return;
    this.gates = grown(this.gates, 8 * faces);
    this.sides = grown(this.sides, 2 * faces);
    this.lefts = grown(this.lefts, 2 * faces);
  }

  protected placeFirstGate(faces: readonly number[], gate: number, start: SurfacePoint): void {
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
  protected placeGate(faces: readonly number[], gate: number): boolean {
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
  protected placeApex(gate: number, aboutRight: boolean): void {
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
  protected endOf(gate: number, node: number): number {
    return 4 * gate + (node === this.lefts[gate] ? 0 : 2);
  }

  protected placeInLastFace(gate: number, { barycentric }: SurfacePoint): [number, number] {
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
}
