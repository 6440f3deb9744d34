import { pointAt } from '../mesh/point.js';
import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { dot, minus, nodePosition, norm } from '../mesh/vector.js';

/**
 * The weights of a face's corners at a position in its plane: negative outside the face, and exactly 0 within
 * rounding of a side. It measures from the longest side, so a face with no area is simply that side.
 *
 *             apex
 *            / |   \
 *        base--+----tip
 */
export function weightsInFace({ xyz, corners, diagonal }: Topology, face: number, position: Vec3): Vec3 {
  const places = [0, 1, 2].map((k) => nodePosition(xyz, corners[3 * face + k]));
  const sides = places.map((place, k) => minus(places[(k + 1) % 3], place));
  const lengths = sides.map((side) => norm(...side));
  const base = lengths.indexOf(Math.max(...lengths));
  const [tip, apex] = [(base + 1) % 3, (base + 2) % 3];
  const share = (to: Vec3): number => dot(minus(to, places[base]), sides[base]) / lengths[base] ** 2 || 0;
  const rise = (to: Vec3): Vec3 =>
    minus(minus(to, places[base]), sides[base].map((value) => value * share(to)) as Vec3);
  const up = rise(places[apex]);
  const height = norm(...up);
  // A cut merges points a tenth of this apart.
  const rounding = 1e-10 * diagonal + 4e-14 * norm(...position);
  const weights: Vec3 = [0, 0, 0];
  weights[apex] = height > rounding ? dot(rise(position), up) / height ** 2 : 0;
  weights[tip] = share(position) - weights[apex] * share(places[apex]);
  weights[base] = 1 - weights[tip] - weights[apex];
  const heightOf = (k: number): number =>
    height > rounding ? (height * lengths[base]) / lengths[(k + 1) % 3] : lengths[base];
  const settled = weights.map((weight, k) => (Math.abs(weight) * heightOf(k) <= rounding ? 0 : weight)) as Vec3;
  return settled.some((weight) => weight > 0) ? settled : weights;
}

/** The point of a face at a position that lies in it, but for rounding. */
export function pointOnFace(topology: Topology, face: number, position: Vec3): SurfacePoint {
  const weights = weightsInFace(topology, face, position).map((weight) => Math.max(weight, 0));
  const sum = weights[0] + weights[1] + weights[2];
  return pointAt(topology, face, weights.map((weight) => weight / sum) as Vec3);
}
