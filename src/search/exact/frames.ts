import { faceOf, isCollapsed, next, perTopology, previous, type Topology } from '../../mesh/topology.js';
import { dotAt, nodeDistance, unfoldedArea } from '../../mesh/vector.js';
import { NO_ANGLE } from './windows.js';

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
  /** Several faces, or one with next to no area: the same window may come by again, so each is checked. */
  Guarded,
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
  /** The length of a typical edge. */
  readonly stride: number;
  /** The rounding that any distance may carry, however short, from being unfolded along long edges. */
  readonly grain: number;
}

/** A face is a sliver where the sine of an angle is below this. */
const SLIVER = 1e-5;

function measureCorners({ xyz, corners }: Topology): Float64Array {
  const shape = new Float64Array(4 * corners.length);
  for (let first = 0; first < corners.length; first += 3) {
    if (isCollapsed(corners, first / 3)) continue;
    const area = unfoldedArea(xyz, corners[first], corners[first + 1], corners[first + 2]);
    for (let side = first; side < first + 3; side++) {
      shape[4 * side + Shape.Length] = nodeDistance(xyz, corners[side], corners[next(side)]);
    }
    for (let corner = first; corner < first + 3; corner++) {
      const dot = dotAt(xyz, corners[corner], corners[next(corner)], corners[previous(corner)]);
      const scale = 1 / (shape[4 * corner + Shape.Length] * shape[4 * previous(corner) + Shape.Length]);
      shape[4 * corner + Shape.Cos] = dot * scale;
      shape[4 * corner + Shape.Sin] = area * scale;
      shape[4 * corner + Shape.Angle] = Math.atan2(area, dot);
    }
  }
  return shape;
}

/** The first face on the same three nodes as one that is not collapsed: itself, unless it is a double. */
export function originalOf({ corners, ring }: Topology, face: number): number {
  let original = face;
  for (let side = ring[3 * face]; side !== 3 * face; side = ring[side]) {
    if (corners[previous(side)] === corners[3 * face + 2]) original = Math.min(original, faceOf(side));
  }
  return original;
}

function linkSides(topology: Topology, shape: Float64Array): Pick<Frames, 'beyond' | 'onward'> {
  const { corners, ring } = topology;
  const beyond = new Uint8Array(corners.length);
  const sliver = new Uint8Array(corners.length / 3);
  for (let face = 0; face < sliver.length; face++) {
    if (isCollapsed(corners, face) || originalOf(topology, face) !== face) continue;
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      beyond[side] = Beyond.Rim;
      if (shape[4 * side + Shape.Sin] < SLIVER) sliver[face] = 1;
    }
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
    if (onward[other] !== side || sliver[faceOf(other)]) beyond[side] = Beyond.Guarded;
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
): Pick<Frames, 'bend' | 'fullTurn'> {
  const { corners, fanStart, fan, nodeCount } = topology;
  const { shape, beyond, onward } = frames;
  const bend = new Uint8Array(nodeCount);
  const fullTurn = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    let [faces, angle, entry, onRim, regular] = [0, 0, -1, false, true];
    for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
      const corner = fan[i];
      if (beyond[corner] === Beyond.Unused) {
        regular &&= !isCollapsed(corners, faceOf(corner));
        continue;
      }
      const back = previous(corner);
      faces++;
      angle += shape[4 * corner + Shape.Angle];
      regular &&=
        beyond[corner] !== Beyond.Guarded && beyond[back] !== Beyond.Guarded && shape[4 * corner + Shape.Sin] >= SLIVER;
      if (beyond[corner] === Beyond.Rim || beyond[back] === Beyond.Rim) {
        onRim = true;
        entry = beyond[corner] === Beyond.Rim ? corner : back;
      } else if (entry < 0) {
        entry = corner;
      }
    }
    fullTurn[node] = onRim ? Infinity : angle;
    if (!regular || fanSize(corners, onward, entry, node) !== faces) bend[node] = Bend.Anywhere;
    else if (angle > (onRim ? Math.PI : 2 * Math.PI) + NO_ANGLE) bend[node] = Bend.Shadow;
  }
  return { bend, fullTurn };
}

/** How many faces a walk round a node meets, from the side `entry` until it reaches a rim or comes back. */
function fanSize(corners: Int32Array, onward: Int32Array, entry: number, node: number): number {
  for (let side = entry, size = 1; ; size++) {
    const exit = otherSpoke(corners, side, node);
    side = onward[exit];
    if (side === exit || side === entry) return size;
  }
}

function typicalLength(lengths: Float64Array): number {
  const count = Math.min(lengths.length, 255);
  const sample = Float64Array.from(
    { length: count },
    (_, i) => lengths[Math.floor(((i + 0.5) * lengths.length) / count)],
  );
  return sample.sort()[count >> 1] ?? 0;
}

export const framesOf = perTopology((topology): Frames => {
  const shape = measureCorners(topology);
  const sides = { shape, ...linkSides(topology, shape) };
  return {
    ...sides,
    ...classifyNodes(topology, sides),
    stride: typicalLength(topology.edges.weight),
    grain: 2e-15 * topology.diagonal,
  };
});
