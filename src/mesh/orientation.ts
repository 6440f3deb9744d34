import { faceOf, firstCopyOf, isCollapsed, next, perTopology, type Topology } from './topology.js';
import type { Vec3 } from './types.js';
import { norm } from './vector.js';

/** Which side of each face is the outside, whatever its winding. */
export interface Orientation {
  /** Side -> the side across its edge on the same sheet, or -1. */
  readonly mate: Int32Array;
  /** x, y, z of each face's outward unit normal. */
  readonly normals: Float64Array;
  /** Face -> area; 0 for a face that takes no part: one with no area, or the double of another. */
  readonly areas: Float64Array;
  /** Face -> 1 where its winding faces outward, -1 where it faces inward, 0 where it takes no part. */
  readonly signs: Int8Array;
}

/** A face whose height is a smaller share of its length has no normal to speak of. */
const THINNEST = 1e-7;
/** A winding that leads by a smaller share of a sheet's area says nothing about its outside. */
const CLEAR_LEAD = 0.15;
/** Only a volume this many times its doubt overrules the winding: a deep pocket is not a sheet turned inside out. */
const NEARLY_CLOSED = 4;

interface Source {
  topology: Topology;
  /** Face -> the face of `topology` that it is part of, and is wound like. */
  faces: Uint32Array;
}

const sources = new WeakMap<Topology, Source>();

/** Gives a surface that was cut from another the outside of that one, which its open pieces could not tell. */
export function orientLike(topology: Topology, source: Source): void {
  sources.set(topology, source);
}

function measureFaces(topology: Topology): Pick<Orientation, 'normals' | 'areas'> {
  const { xyz, corners } = topology;
  const normals = new Float64Array(corners.length);
  const areas = new Float64Array(corners.length / 3);
  for (let face = 0; face < areas.length; face++) {
    if (isCollapsed(corners, face) || firstCopyOf(topology, face) !== face) continue;
    const a = 3 * corners[3 * face];
    const b = 3 * corners[3 * face + 1];
    const c = 3 * corners[3 * face + 2];
    let squares = 0;
    for (let axis = 0; axis < 3; axis++) {
      const i = (axis + 1) % 3;
      const j = (axis + 2) % 3;
      const toB = xyz[b + i] - xyz[a + i];
      const toC = xyz[c + i] - xyz[a + i];
      normals[3 * face + axis] = toB * (xyz[c + j] - xyz[a + j]) - toC * (xyz[b + j] - xyz[a + j]);
      squares += toB * toB + toC * toC;
    }
    const size = norm(normals[3 * face], normals[3 * face + 1], normals[3 * face + 2]);
    if (size <= THINNEST * squares) continue;
    areas[face] = size / 2;
    for (let axis = 0; axis < 3; axis++) normals[3 * face + axis] /= size;
  }
  return { normals, areas };
}

/** The cosine between the normals of two faces. */
export function facing(normals: Float64Array, a: number, b: number): number {
  return (
    normals[3 * a] * normals[3 * b] + normals[3 * a + 1] * normals[3 * b + 1] + normals[3 * a + 2] * normals[3 * b + 2]
  );
}

/** 1 where the faces of two sides on one edge are wound alike, -1 where they are not. */
function agreement(corners: Int32Array, side: number, other: number): number {
  return corners[side] === corners[next(other)] ? 1 : -1;
}

/** Pairs the sides on each edge. Of three or more, the two that continue each other most nearly flat are the sheet. */
function pairSides({ corners, ring }: Topology, normals: Float64Array, areas: Float64Array): Int32Array {
  const mate = new Int32Array(corners.length).fill(-1);
  for (let side = 0; side < mate.length; side++) {
    if (areas[faceOf(side)] === 0) continue;
    let flattest = -Infinity;
    for (let other = ring[side]; other !== side; other = ring[other]) {
      if (areas[faceOf(other)] === 0) continue;
      const flatness = agreement(corners, side, other) * facing(normals, faceOf(side), faceOf(other));
      if (flatness <= flattest) continue;
      flattest = flatness;
      mate[side] = other;
    }
  }
  for (let side = 0; side < mate.length; side++) if (mate[side] >= 0 && mate[mate[side]] !== side) mate[side] = -1;
  return mate;
}

/**
 * Whether a sheet, wound alike by `signs`, faces outward (1) or inward (-1). One that is closed, or nearly, has its
 * outside away from its volume. An open one has it where most of the file's winding says, and failing that, up an axis.
 */
function outwardSign({ xyz, corners }: Topology, { normals, areas, signs }: Orientation, faces: Int32Array): number {
  const centre = (face: number, axis: number): number =>
    (xyz[3 * corners[3 * face] + axis] +
      xyz[3 * corners[3 * face + 1] + axis] +
      xyz[3 * corners[3 * face + 2] + axis]) /
    3;
  const middle: Vec3 = [0, 0, 0];
  const opening: Vec3 = [0, 0, 0];
  let [area, lead, volume, spread] = [0, 0, 0, 0];
  for (const face of faces) {
    area += areas[face];
    lead += signs[face] * areas[face];
    for (let axis = 0; axis < 3; axis++) middle[axis] += areas[face] * centre(face, axis);
  }
  for (const face of faces) {
    for (let axis = 0; axis < 3; axis++) {
      const offset = centre(face, axis) - middle[axis] / area;
      const flux = signs[face] * areas[face] * normals[3 * face + axis];
      opening[axis] += flux;
      volume += (flux * offset) / 3;
      spread += areas[face] * offset * offset;
    }
  }
  // However its holes were filled, the volume would change by less than this.
  const doubt = norm(...opening) * Math.sqrt(spread / area);
  const wound = Math.abs(lead) > CLEAR_LEAD * area;
  if (Math.abs(volume) > (wound ? NEARLY_CLOSED : 1) * doubt) return Math.sign(volume);
  if (wound) return Math.sign(lead);
  return opening.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most)) < 0 ? -1 : 1;
}

function inheritedSign(source: Source, { areas, signs }: Orientation, faces: Int32Array): number {
  const known = orientationOf(source.topology).signs;
  return faces.reduce((sum, face) => sum + areas[face] * signs[face] * known[source.faces[face]], 0);
}

/** Winds the sheet of `seed` as `seed` is wound, and returns its faces in `queue`. */
function spreadWinding(corners: Int32Array, { mate, signs }: Orientation, seed: number, queue: Int32Array): Int32Array {
  signs[seed] = 1;
  queue[0] = seed;
  let size = 1;
  for (let i = 0; i < size; i++) {
    const face = queue[i];
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      if (mate[side] < 0 || signs[faceOf(mate[side])] !== 0) continue;
      queue[size] = faceOf(mate[side]);
      signs[queue[size++]] = signs[face] * agreement(corners, side, mate[side]);
    }
  }
  return queue.subarray(0, size);
}

/** Orients each sheet of a surface on its own, in linear time. */
export const orientationOf = perTopology((topology): Orientation => {
  const { normals, areas } = measureFaces(topology);
  const signs = new Int8Array(areas.length);
  const orientation = { mate: pairSides(topology, normals, areas), normals, areas, signs };
  const source = sources.get(topology);
  const queue = new Int32Array(areas.length);
  for (let seed = 0; seed < areas.length; seed++) {
    if (signs[seed] !== 0 || areas[seed] === 0) continue;
    const faces = spreadWinding(topology.corners, orientation, seed, queue);
    const sign = source ? inheritedSign(source, orientation, faces) : outwardSign(topology, orientation, faces);
    if (sign < 0) for (const face of faces) signs[face] *= -1;
  }
  for (let i = 0; i < normals.length; i++) normals[i] *= signs[faceOf(i)];
  return orientation;
});
