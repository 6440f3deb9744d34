// A fluted amphora with two handles, in millimetres.
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { type Bounds, norm } from '../../src/mesh/vector.js';
import { pointsOf } from './draft.js';
import { AXES, distanceToLine, gradient, join, Lattice, meet, type Solid, skin, spline } from './solid.js';
import { between, plus, ramp } from './vector.js';

const BOUNDS: Bounds = { min: [-74, -4, -58], max: [74, 176, 58] };
const TOP = 168;
const FLUTES = 14;
/** A celadon glaze, which is darker where it pools. */
const GLAZE: Vec3 = [0.83, 0.89, 0.86];
const POOLED_GLAZE: Vec3 = [0.45, 0.59, 0.56];

// biome-ignore format: pairs of radius and height
const PROFILE = spline([
  [30, -4, 0], [27, 4, 0], [16, 10, 0], [12, 19, 0], [22, 32, 0], [39, 54, 0], [49, 79, 0], [50, 99, 0],
  [41, 115, 0], [24, 126, 0], [17, 138, 0], [17, 152, 0], [23, 163, 0], [31, 171, 0],
], 6);

// biome-ignore format: pairs of radius and height
const HANDLE = spline([
  [16, 146, 0], [28, 151, 0], [41, 159, 0], [55, 159, 0], [64, 149, 0], [64, 134, 0], [56, 119, 0], [44, 104, 0],
], 5);

/** The signed distance from the turned wall, in the half-plane of radius and height. */
function wall([radius, height]: Vec3): number {
  const above = Math.max(
    1,
    PROFILE.findIndex((point) => point[1] > height),
  );
  const [[r0, h0], [r1, h1]] = [PROFILE[above - 1], PROFILE[above]];
  const inside = radius < r0 + ((r1 - r0) * (height - h0)) / (h1 - h0);
  return distanceToLine([radius, height, 0], PROFILE) * (inside ? -1 : 1);
}

/** All that is turned on the wheel: the wall, its beads and the mouth. */
function turned(point: Vec3): number {
  const [radius, height] = point;
  const bead = (atRadius: number, atHeight: number, size: number): number =>
    norm(radius - atRadius, height - atHeight, 0) - size;
  const body = meet(wall(point), Math.max(-height, height - TOP), 5);
  const hollow = meet(wall(point) + 5.5, 134 - height, 16);
  const beads = Math.min(bead(26.5, 166.5, 4), bead(12, 20, 3.6), bead(25, 4, 4), bead(48.6, 94, 3.4));
  return join(meet(body, -hollow, 5), beads, 7);
}

/** How far the surface round a point rises above it: positive in hollows. */
function enclosure(solid: Solid, point: Vec3): number {
  const slope = gradient(solid, point);
  const around = AXES.flatMap((axis) => [solid(plus(point, axis, 5)), solid(plus(point, axis, -5))]);
  return -around.reduce((sum, value) => sum + value) / (5.5 * norm(...slope));
}

export function amphora(): Mesh {
  const section = new Lattice(([x, y]) => turned([Math.abs(x), y, 0]), { min: [-2, -6, -1], max: [96, 178, 1] }, 0.5)
    .smooth;
  const handle = new Lattice(
    ([x, y]) => distanceToLine([x, y, 0], HANDLE),
    { min: [-2, -6, -1], max: [76, 178, 1] },
    0.5,
  ).smooth;
  const solid = ([x, y, z]: Vec3): number => {
    const radius = norm(x, 0, z);
    const groove = 1.15 - norm(Math.cos((FLUTES / 2) * Math.atan2(z, x)), 0.3, 0);
    const body = section([radius, y, 0]) + 0.125 * radius * groove * ramp(y, 22, 40) * ramp(y, 92, 78);
    const strap = norm(handle([Math.abs(x), y, 0]), z / 1.5, 0) - 4.2;
    return join(body, meet(strap, 14.5 - radius, 2), 8);
  };
  const mesh = skin(solid, BOUNDS, { shortest: 1.95, longest: 4.2, sag: 0.14 }).toMesh();
  const colors = pointsOf(mesh).flatMap((point) =>
    between(GLAZE, POOLED_GLAZE, ramp(enclosure(solid, point), -0.5, 1.1)),
  );
  return { ...mesh, colors: Float32Array.from(colors) };
}
