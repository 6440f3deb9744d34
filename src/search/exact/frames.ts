import { typicalLength } from '../../mesh/extent.js';
import { faceOf, firstCopyOf, isCollapsed, next, perTopology, previous, type Topology } from '../../mesh/topology.js';
import { dotAt, nodeDistance, unfoldedArea } from '../../mesh/vector.js';
import { Tolerance } from './tolerances.js';

/** Offsets into `shape`, which holds four numbers for each corner: its side's length, and the angle there. */
export const enum Shape {
  Length = 0,
  Cos = 1,
  Sin = 2,
  Angle = 3,
}

/** What lies beyond a side. */
export const enum Beyond {
  /** The side's own face is collapsed or doubles an earlier one, and carries no windows. */
  Unused,
  Rim,
  /** One face, whose side runs the other way. */
  Plain,
  /** One face, whose side runs the same way. */
  Mirrored,
  /** One face, so thin that rays might circle a tube of such faces without end. */
  Sliver,
  /** Several faces: the same ray may come by more than one way. */
  Fork,
}

/** Where a shortest path can go on from a node. */
export const enum Bend {
  Nowhere,
  /** Into the shadow: at least a straight angle from its arrival, on each side. */
  Shadow,
  Anywhere,
}

/** What window propagation needs to know of a surface, beyond its topology. */
export interface Frames {
  readonly shape: Float64Array;
  readonly beyond: Uint8Array;
  /** Like the topology's `ring`, without unused faces. */
  readonly onward: Int32Array;
  readonly bend: Uint8Array;
  /** The angle round a node; Infinity on a rim. */
  readonly fullTurn: Float64Array;
  /** A node's least height over the side opposite, of all its faces. */
  readonly clearance: Float64Array;
  /** Whether the angle round nearly every node is a full turn, as on a plane or a tube. */
  readonly isMostlyFlat: boolean;
  /** The length of a typical edge. */
  readonly stride: number;
  /** `Tolerance.Grain` in the mesh's units. */
  readonly grain: number;
}

function isThinnerThan(shape: Float64Array, face: number, sine: number): boolean {
  const at = 12 * face + Shape.Sin;
  return shape[at] < sine || shape[at + 4] < sine || shape[at + 8] < sine;
}

function setCorner(
  shape: Float64Array,
  corner: number,
  length: number,
  before: number,
  dot: number,
  area: number,
): void {
  shape[4 * corner + Shape.Length] = length;
  shape[4 * corner + Shape.Cos] = dot / (length * before);
  shape[4 * corner + Shape.Sin] = area / (length * before);
  shape[4 * corner + Shape.Angle] = Math.atan2(area, dot);
}

function measureFace({ xyz, corners }: Topology, shape: Float64Array, first: number): void {
  const a = corners[first];
  const b = corners[first + 1];
  const c = corners[first + 2];
  const area = unfoldedArea(xyz, a, b, c);
  const ab = nodeDistance(xyz, a, b);
  const bc = nodeDistance(xyz, b, c);
  const ca = nodeDistance(xyz, c, a);
  setCorner(shape, first, ab, ca, dotAt(xyz, a, b, c), area);
  setCorner(shape, first + 1, bc, ab, dotAt(xyz, b, c, a), area);
  setCorner(shape, first + 2, ca, bc, dotAt(xyz, c, a, b), area);
}

function measureCorners(topology: Topology): Float64Array {
  const { corners } = topology;
  const shape = new Float64Array(4 * corners.length);
  for (let face = 0; 3 * face < corners.length; face++)
    if (!isCollapsed(corners, face)) measureFace(topology, shape, 3 * face);
  return shape;
}

function linkSides(topology: Topology, shape: Float64Array): Pick<Frames, 'beyond' | 'onward'> {
  const { corners, ring } = topology;
  const beyond = new Uint8Array(corners.length);
  for (let face = 0; 3 * face < corners.length; face++) {
    if (isCollapsed(corners, face) || firstCopyOf(topology, face) !== face) continue;
    for (let side = 3 * face; side < 3 * face + 3; side++) beyond[side] = Beyond.Rim;
  }
  const onward = new Int32Array(corners.length);
  for (let side = 0; side < corners.length; side++) {
    if (beyond[side] === Beyond.Unused) continue;
    let other = ring[side];
    while (beyond[other] === Beyond.Unused) other = ring[other];
    onward[side] = other;
  }
  for (let side = 0; side < corners.length; side++) {
    const other = onward[side];
    if (beyond[side] === Beyond.Unused || other === side) continue;
    if (onward[other] !== side) beyond[side] = Beyond.Fork;
    else if (isThinnerThan(shape, faceOf(other), Tolerance.Sliver)) beyond[side] = Beyond.Sliver;
    else beyond[side] = corners[side] === corners[other] ? Beyond.Mirrored : Beyond.Plain;
  }
  return { beyond, onward };
}

/** Walking round a node: the side by which to leave the face that `side` enters. */
export function otherSpoke(corners: Int32Array, side: number, node: number): number {
  return corners[side] === node ? previous(side) : next(side);
}

/** Sorts the nodes by whether a path can bend there: at saddles and rims, and wherever the faces are not one fan. */
function classifyNodes(
  topology: Topology,
  frames: Pick<Frames, 'shape' | 'beyond' | 'onward'>,
): Pick<Frames, 'bend' | 'fullTurn' | 'clearance'> {
  const { corners, fanStart, fan, nodeCount } = topology;
  const { shape, beyond, onward } = frames;
  const bend = new Uint8Array(nodeCount);
  const fullTurn = new Float64Array(nodeCount);
  const clearance = new Float64Array(nodeCount).fill(Infinity);
  for (let node = 0; node < nodeCount; node++) {
    let faces = 0;
    let angle = 0;
    let entry = -1;
    let onRim = false;
    let regular = true;
    for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
      const corner = fan[i];
      if (beyond[corner] === Beyond.Unused) {
        regular &&= !isCollapsed(corners, faceOf(corner));
        continue;
      }
      const back = previous(corner);
      faces++;
      angle += shape[4 * corner + Shape.Angle];
      clearance[node] = Math.min(
        clearance[node],
        shape[4 * corner + Shape.Length] * shape[4 * next(corner) + Shape.Sin],
      );
      regular &&=
        beyond[corner] !== Beyond.Fork &&
        beyond[back] !== Beyond.Fork &&
        !isThinnerThan(shape, faceOf(corner), Tolerance.NoWidth);
      if (beyond[corner] === Beyond.Rim || beyond[back] === Beyond.Rim) {
        onRim = true;
        entry = beyond[corner] === Beyond.Rim ? corner : back;
      } else if (entry < 0) {
        entry = corner;
      }
    }
    fullTurn[node] = onRim ? Infinity : angle;
    if (!regular || fanSize(corners, onward, entry, node) !== faces) bend[node] = Bend.Anywhere;
    else if (angle > (onRim ? Math.PI : 2 * Math.PI) + Tolerance.NoAngle) bend[node] = Bend.Shadow;
  }
  return { bend, fullTurn, clearance };
}

/** How many faces a walk round a node meets, from the side `entry` until it reaches a rim or comes back. */
function fanSize(corners: Int32Array, onward: Int32Array, entry: number, node: number): number {
  for (let side = entry, size = 1; ; size++) {
    const exit = otherSpoke(corners, side, node);
    side = onward[exit];
    if (side === exit || side === entry) return size;
  }
}

export const framesOf = perTopology((topology): Frames => {
  const shape = measureCorners(topology);
  const sides = { shape, ...linkSides(topology, shape) };
  const nodes = classifyNodes(topology, sides);
  const flat = nodes.fullTurn.reduce((count, angle) => count + +(Math.abs(angle - 2 * Math.PI) < Tolerance.NoAngle), 0);
  return {
    ...sides,
    ...nodes,
    isMostlyFlat: flat > 0.9 * topology.nodeCount,
    stride: typicalLength(topology.edges.weight),
    grain: Tolerance.Grain * topology.diagonal,
  };
});
