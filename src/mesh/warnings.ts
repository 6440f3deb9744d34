/** What may make a length on a surface wrong, in words for its user. */

import { OpenEdges } from './open-edges.js';
import { meshFaceOf } from './parts.js';
import { nearestOnSide, type SidePlace } from './sides.js';
import { faceOf, isCollapsed, next, type Topology } from './topology.js';
import type { Mesh, Vec3 } from './types.js';
import { distance, nodeDistance, nodePosition } from './vector.js';
import { brief } from './wording.js';

/** A hairline is narrower than these shares of the mesh's diagonal, and of the stretch for which two edges flank it. */
const WIDEST_CRACK = 5e-4;
const CRACK_SLOPE = 0.05;
/** Enough to tell how wide the cracks of a mesh are, when it is all cracks. */
const MOST_CRACKS = 100_000;
/** A collapse within the default weld is rounding, unless that is more than this share of the diagonal. */
const HARMLESS_COLLAPSE = 1e-5;

/** Two open edges that run side by side. */
interface Crack {
  length: number;
  width: number;
  middle: Vec3;
}

/** The next number above that has one digit. */
function roundedUp(value: number): string {
  const unit = 10 ** Math.floor(Math.log10(value));
  return brief(Math.ceil(value / unit) * unit, 1);
}

function placeOn({ xyz, corners }: Topology, side: number, share: number): Vec3 {
  const [from, to] = [nodePosition(xyz, corners[side]), nodePosition(xyz, corners[next(side)])];
  return from.map((value, axis) => value + share * (to[axis] - value)) as Vec3;
}

/** Whether faces fill the space between two sides at a position, as across a narrow strip. */
function isBridged(topology: Topology, side: number, other: number, position: Vec3, reach: number): boolean {
  const { ring } = topology;
  const faces = new Set([faceOf(side)]);
  for (const face of faces) {
    for (let gate = 3 * face; gate < 3 * face + 3; gate++) {
      if (nearestOnSide(topology, gate, position).gap > reach) continue;
      for (let beyond = ring[gate]; beyond !== gate; beyond = ring[beyond]) faces.add(faceOf(beyond));
    }
  }
  return faces.has(faceOf(other));
}

function crackBetween(topology: Topology, side: number, other: number): Crack | undefined {
  const shares = [0, 1].map((end) => nearestOnSide(topology, side, placeOn(topology, other, end)).share);
  const ends = shares.map((share) => placeOn(topology, side, share));
  const length = distance(ends[0], ends[1]);
  const width = Math.max(...ends.map((end) => nearestOnSide(topology, other, end).gap));
  // Two edges that only meet at a vertex flank each other for a stretch of mere rounding.
  if (length <= topology.usualWeld) return undefined;
  if (!(width < CRACK_SLOPE * length && width < WIDEST_CRACK * topology.diagonal)) return undefined;
  const middle = placeOn(topology, side, (shares[0] + shares[1]) / 2);
  const reach = 2 * width + 1e-9 * length;
  return isBridged(topology, side, other, middle, reach) ? undefined : { length, width, middle };
}

function findCracks(topology: Topology): Crack[] {
  const { xyz, corners, bulk, cutSideOf, diagonal } = topology;
  const open = new OpenEdges(topology, bulk, cutSideOf);
  const cracks = new Map<string, Crack>();
  for (const side of open.sides) {
    const ends = [corners[side], corners[next(side)]];
    const reach = Math.min(WIDEST_CRACK * diagonal, CRACK_SLOPE * nodeDistance(xyz, ends[0], ends[1]));
    const tryWith = ({ side: other }: SidePlace): void => {
      if (faceOf(other) === faceOf(side) || isCollapsed(corners, faceOf(other))) return;
      if (!ends.every((end) => open.mayTouch(end, other))) return;
      if (![other, next(other)].every((corner) => open.mayTouch(corners[corner], side))) return;
      const crack = crackBetween(topology, side, other);
      if (crack) cracks.set(`${Math.min(side, other)} ${Math.max(side, other)}`, crack);
    };
    for (const end of ends) open.forEachNear(end, reach, tryWith);
    if (cracks.size > MOST_CRACKS) break;
  }
  return [...cracks.values()];
}

function crackWarnings(topology: Topology, usualWeld: number): string[] {
  const cracks = findCracks(topology);
  if (cracks.length === 0) return [];
  const width = cracks.reduce((most, crack) => Math.max(most, crack.width), 0);
  const { middle } = cracks.reduce((longest, crack) => (crack.length > longest.length ? crack : longest));
  const apart = width > 0 ? `up to ${brief(width, 2)} apart` : 'on one another';
  const place = middle.map((value) => brief(value, 7)).join(', ');
  // At a corner of a crack, its vertices are further apart than its edges.
  const weld = roundedUp(Math.max(1.5 * width, usualWeld));
  return [
    `the mesh has a hairline crack, which paths go round: open edges lie ${apart}, as at ${place}; if they should touch, use --weld ${weld}`,
  ];
}

/** Faces whose corners were stitched together from further apart than `harmless`. */
function collapseWarnings({ positions, triangles }: Mesh, topology: Topology, harmless: number): string[] {
  const { corners, nodeOf, parts, weld } = topology;
  const place = (corner: number): Vec3 => nodePosition(positions as Float64Array, triangles[corner]);
  const isShrunk = (side: number): boolean =>
    nodeOf[triangles[side]] === nodeOf[triangles[next(side)]] && distance(place(side), place(next(side))) > harmless;
  const collapsed = new Set<number>();
  for (let part = 0; 3 * part < corners.length; part++) {
    const face = meshFaceOf(parts, part);
    if (isCollapsed(corners, part) && [0, 1, 2].some((k) => isShrunk(3 * face + k))) collapsed.add(face);
  }
  if (collapsed.size === 0) return [];
  return [
    `stitching collapsed ${collapsed.size} of ${triangles.length / 3} faces, so lengths may be too short; use a --weld smaller than ${brief(weld)}`,
  ];
}

export function warningsOf(mesh: Mesh, topology: Topology): string[] {
  const { usualWeld, diagonal } = topology;
  return [
    ...collapseWarnings(mesh, topology, Math.min(2 * usualWeld, HARMLESS_COLLAPSE * diagonal)),
    ...crackWarnings(topology, usualWeld),
  ];
}
