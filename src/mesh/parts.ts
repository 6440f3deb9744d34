/**
 * Where faces are masked or divided, the topology's faces are *parts* of the mesh's, and have numbers of their own.
 * Each corner of a part lies on the outline of its face, at a *place* from 0 up to 3:
 *
 *              2
 *             /|\
 *            / | \         Two parts. Their corner at 0.4 is a vertex of other faces,
 *           0-0.4-1        which lies 0.4 of the way along this face's first side.
 */
import type { Vec3 } from './types.js';

export interface Parts {
  /** Part -> the face of the mesh. */
  readonly faceOfPart: Int32Array;
  /** Face `f` has the parts from `start[f]` up to `start[f + 1]`: none if it is masked. */
  readonly start: Int32Array;
  /** Corner of a part -> its place. */
  readonly places: Float64Array;
  readonly maskedFaces: number;
}

/** A vertex that lies a `share` of the way along a side of another face. */
export interface Junction {
  vertex: number;
  share: number;
}

interface Stop {
  vertex: number;
  place: number;
}

/** Divides a triangle at the stops on each of its sides, by halves, toward the corner opposite. */
function divide(corners: Stop[], sides: Stop[][], parts: Stop[]): void {
  const most = Math.max(...sides.map((stops) => stops.length));
  if (most === 0) {
    parts.push(...corners);
    return;
  }
  const k = sides.findIndex((stops) => stops.length === most);
  const [a, b, c] = [0, 1, 2].map((i) => corners[(k + i) % 3]);
  const [ab, bc, ca] = [0, 1, 2].map((i) => sides[(k + i) % 3]);
  const middle = most >> 1;
  divide([a, ab[middle], c], [ab.slice(0, middle), [], ca], parts);
  divide([ab[middle], b, c], [ab.slice(middle + 1), bc, []], parts);
}

/** Divides a collapsed face, which has the same stops on the way out from corner `k` and back, into collapsed ones. */
function zip(corners: Stop[], sides: Stop[][], k: number): Stop[] {
  const out = [corners[k], ...sides[k]];
  const back = [corners[(k + 2) % 3], ...sides[(k + 1) % 3].toReversed()];
  const rungs = out.slice(1).flatMap((stop, i) => [out[i], stop, back[i], stop, back[i + 1], back[i]]);
  return [...rungs, out[out.length - 1], corners[(k + 1) % 3], back[back.length - 1]];
}

function dividedFace(triangles: Uint32Array, face: number, junctions: ReadonlyMap<number, Junction[]>): Stop[] {
  const corners = [0, 1, 2].map((k) => ({ vertex: triangles[3 * face + k], place: k }));
  const sides = [0, 1, 2].map((k) =>
    (junctions.get(3 * face + k) ?? []).map(({ vertex, share }) => ({ vertex, place: k + share })),
  );
  const turn = sides.findIndex(
    (stops, k) => stops.length > 0 && stops.at(-1)?.vertex === sides[(k + 1) % 3][0]?.vertex,
  );
  const isCollapsed =
    turn >= 0 && sides[(turn + 2) % 3].length === 0 && sides[turn].length === sides[(turn + 1) % 3].length;
  if (isCollapsed) return zip(corners, sides, turn);
  const stops: Stop[] = [];
  divide(corners, sides, stops);
  return stops;
}

/** Leaves out the faces with a masked corner, and divides the others at the junctions, which are by side and in order. */
export function makeParts(
  whole: Uint32Array,
  junctions: ReadonlyMap<number, Junction[]>,
  mask: ArrayLike<number> | undefined,
): { triangles: Uint32Array; parts: Parts } {
  const faces = whole.length / 3;
  const added = new Int32Array(faces);
  for (const [side, { length }] of junctions) added[(side / 3) | 0] += length;
  const start = new Int32Array(faces + 1);
  let maskedFaces = 0;
  for (let face = 0; face < faces; face++) {
    const isKept = !mask || (mask[whole[3 * face]] && mask[whole[3 * face + 1]] && mask[whole[3 * face + 2]]);
    start[face + 1] = start[face] + (isKept ? 1 + added[face] : 0);
    if (!isKept) maskedFaces++;
  }
  const faceOfPart = new Int32Array(start[faces]);
  const triangles = new Uint32Array(3 * faceOfPart.length);
  const places = new Float64Array(triangles.length);
  for (let face = 0; face < faces; face++) {
    const stops = added[face] > 0 ? dividedFace(whole, face, junctions) : undefined;
    for (let corner = 3 * start[face], i = 0; corner < 3 * start[face + 1]; corner++, i++) {
      faceOfPart[(corner / 3) | 0] = face;
      triangles[corner] = stops ? stops[i].vertex : whole[3 * face + i];
      places[corner] = stops ? stops[i].place : i;
    }
  }
  return { triangles, parts: { faceOfPart, start, places, maskedFaces } };
}

/** The face of the mesh that one of the topology's is, or is a part of. */
export function meshFaceOf(parts: Parts | undefined, part: number): number {
  return parts ? parts.faceOfPart[part] : part;
}

/** Whether a part is less than its face. */
export function isFragment(parts: Parts | undefined, part: number): parts is Parts {
  return parts !== undefined && parts.start[parts.faceOfPart[part] + 1] - parts.start[parts.faceOfPart[part]] > 1;
}

/** The parts of a face of the mesh. */
export function partsOfFace({ start }: Parts, face: number): number[] {
  return Array.from({ length: start[face + 1] - start[face] }, (_, i) => start[face] + i);
}

/** The weights in its face of the point that has `weights` in a part. */
export function weightsInWhole({ places }: Parts, part: number, weights: Vec3): Vec3 {
  const whole: Vec3 = [0, 0, 0];
  for (let k = 0; k < 3; k++) {
    const side = Math.floor(places[3 * part + k]);
    const share = places[3 * part + k] - side;
    whole[side % 3] += weights[k] * (1 - share);
    whole[(side + 1) % 3] += weights[k] * share;
  }
  return whole;
}

/** Weights are rounded by less than this in going from a part to its face. */
const WEIGHT_ROUNDING = 2e-15;

const CORNERS: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The weights in a part of the point that has `weights` in its face: negative outside, and exactly 0 on a side. */
function weightsInPart(parts: Parts, part: number, [u, v]: Vec3): Vec3 {
  const corners = CORNERS.map((corner) => weightsInWhole(parts, part, corner));
  const areas = corners.map((_, k) => {
    const [from, to] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
    const [x, y] = [to[0] - from[0], to[1] - from[1]];
    const area = x * (v - from[1]) - y * (u - from[0]);
    return Math.abs(area) > WEIGHT_ROUNDING * Math.hypot(x, y) ? area : 0;
  });
  return areas.map((area) => area / (areas[0] + areas[1] + areas[2])) as Vec3;
}

/** The part that holds the point with normalised `weights` in a divided face, and its weights there. */
export function partAt(parts: Parts, face: number, weights: Vec3): { part: number; weights: Vec3 } {
  let best = { part: parts.start[face], weights, least: -Infinity };
  for (const part of partsOfFace(parts, face)) {
    const inPart = weightsInPart(parts, part, weights);
    const least = Math.min(...inPart);
    if (least > best.least) best = { part, weights: inPart, least };
    if (least >= 0) break;
  }
  return best;
}
