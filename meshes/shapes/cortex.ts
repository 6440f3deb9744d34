// A left hemisphere, in millimetres: x runs from front to back, y up, and z out from the midline toward the viewer.
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { type Bounds, norm } from '../../src/mesh/vector.js';
import { pointsOf } from './draft.js';
import { foldPattern } from './folds.js';
import { distanceToLine, gradient, join, Lattice, meet, skin, spline } from './solid.js';
import { between, clamp, minus, plus, ramp, unit } from './vector.js';

const BOUNDS: Bounds = { min: [-94, -60, -38], max: [94, 66, 40] };
const MIDLINE = -30;
/** Sulci are shaded, as they are in life, so that the folds show under any light. */
const CROWN: Vec3 = [0.91, 0.86, 0.83];
const FUNDUS: Vec3 = [0.47, 0.39, 0.39];

/** A curve as it is seen from the side, from pairs of x and y. */
function drawn(...xy: number[]): Vec3[] {
  return spline(
    Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1], 0]),
    3,
  );
}

const LATERAL_FISSURE = drawn(-48, -19, -32, -12, -14, -7, 4, -4, 20, 1, 29, 13);
const NAMED_SULCI = [
  LATERAL_FISSURE,
  drawn(14, 60, 9, 50, 7, 41, -1, 33, -2, 22, -8, 9), // central
  drawn(-10, 53, -14, 42, -20, 31, -19, 19, -25, 6), // precentral
  drawn(29, 53, 24, 43, 19, 32, 14, 24, 11, 13), // postcentral
  drawn(-14, 44, -28, 46, -42, 39, -55, 35, -67, 23), // superior frontal
  drawn(-20, 26, -34, 25, -45, 17, -58, 12), // inferior frontal
  drawn(22, 37, 37, 37, 49, 32, 60, 22, 69, 11), // intraparietal
  drawn(-31, -33, -13, -26, 6, -21, 22, -16, 38, -8, 46, 6, 45, 17), // superior temporal
];

function ellipsoid(point: Vec3, centre: Vec3, [a, b, c]: Vec3, tilt = 0): number {
  const [dx, dy, z] = minus(point, centre);
  const [x, y] = [dx * Math.cos(tilt) + dy * Math.sin(tilt), dy * Math.cos(tilt) - dx * Math.sin(tilt)];
  const reach = norm(x / a, y / b, z / c) + 1e-9;
  return (reach * (reach - 1)) / (norm(x / a / a, y / b / b, z / c / c) + 1e-9);
}

/** The hemisphere before it folds. */
function lobes(point: Vec3): number {
  const parietal = ellipsoid(point, [10, 9, -22], [67, 52, 55], -0.1);
  const frontal = ellipsoid(point, [-37, 11, -22], [49, 41, 48], 0.25);
  const occipital = ellipsoid(point, [50, -8, -20], [37, 31, 38], -0.35);
  const temporal = ellipsoid(point, [8, -21, 3], [48, 26, 29], 0.22);
  const pole = ellipsoid(point, [-24, -31, 3], [26, 20, 23], 0.3);
  const whole = join(join(join(parietal, frontal, 12), occipital, 16), join(temporal, pole, 6), 12);
  return meet(whole, MIDLINE - point[2], 22);
}

function sideDistance([x, y, z]: Vec3, line: Vec3[]): number {
  return distanceToLine([x, y, 0], line) + 12 * ramp(z, -10, -24);
}

/** Below 0 where a named sulcus should form. */
function bias(point: Vec3): number {
  return -Math.max(...NAMED_SULCI.map((line) => ramp(sideDistance(point, line), 4.5, 0)));
}

/** Bends straight folds to and fro. */
function meander([x, y, z]: Vec3): Vec3 {
  const sway: Vec3 = [
    Math.sin(y / 4.3 + z / 9 + x / 17),
    Math.sin(x / 4.7 - z / 8 + y / 13),
    0.6 * Math.sin(y / 5.5 - x / 6.1),
  ];
  return plus([x, y, z], sway, 1.7);
}

export function cortex(): Mesh {
  const smooth = new Lattice(lobes, BOUNDS, 2).smooth;
  const pattern = foldPattern(skin(smooth, BOUNDS, { shortest: 2.4, longest: 2.4, sag: 1 }), bias);
  const folded = (point: Vec3): number => {
    const height = smooth(point);
    if (height > 3 || height < -20) return height + (height < 0 ? 12 : 0);
    const foot = meander(plus(point, unit(gradient(smooth, point, 11)), -height));
    const valley = clamp((1 - pattern(foot)) / 2, 0, 1);
    const fissure = ramp(sideDistance(foot, LATERAL_FISSURE), 9, 0);
    return height + (1 + 0.3 * fissure) * (2.2 * valley + 6.8 * valley ** 5);
  };
  const mesh = skin(new Lattice(folded, BOUNDS, 1.5).smooth, BOUNDS, {
    shortest: 1.85,
    longest: 4,
    sag: 0.275,
  }).toMesh();
  const depth = Float64Array.from(pointsOf(mesh), (point) => Math.fround(Math.max(0, -smooth(point))));
  const colors = Float32Array.from([...depth].flatMap((value) => between(CROWN, FUNDUS, ramp(value, 0, 9))));
  return { ...mesh, colors, values: { depth } };
}
