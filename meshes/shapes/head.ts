/** A CT of a made-up head, in LPS millimetres: the face looks along -y. */
import type { Vec3 } from '../../src/mesh/types.js';
import { distance } from '../../src/mesh/vector.js';
import { placementFromAffine, type Scan, voxelPosition } from '../../src/scan/index.js';
import { distanceToLine, join, meet, spline } from './solid.js';
import { clamp } from './vector.js';

/** Above z = 25, the outside of the skull is a sphere of this radius about the origin, at the level for bone. */
export const VAULT_RADIUS = 70;

const SIZE: Vec3 = [108, 120, 108];
const AFFINE = [1.6, 0, 0, -85.6, 0, 1.6, 0, -106, 0, 0, 2, -131];
/** Hounsfield units. Bone's level of 300 lies midway between flesh and bone, and skin's midway between air and flesh. */
const [AIR, FLESH, BONE, ENAMEL] = [-1000, 0, 600, 1600];
/** Half the width of an edge, as a scanner blurs it. */
const BLUR = 2;
/** Values are rounded to this, which keeps the file small. */
const STEP = 10;

// biome-ignore format: tables of points
const LINES = {
  brow: spline([[0, -68, -3], [14, -68, 2], [32, -63, 3], [47, -53, -4], [50, -50, -22], [42, -56, -38]], 3),
  cheek: spline([[26, -60, -44], [45, -50, -41], [57, -26, -38], [57, -2, -36]], 3),
  jaw: spline([[0, -66, -104], [16, -60, -103], [33, -38, -98], [44, -12, -88]], 3),
  gum: spline([[0, -66, -92], [14, -61, -92], [25, -46, -90], [31, -28, -87]], 3),
  ramus: spline([[44, -12, -88], [47, -12, -66], [50, -6, -46]], 2),
  palate: spline([[0, -67, -62], [14, -62, -62], [23, -48, -61], [27, -30, -59]], 3),
  teeth: spline([[3.6, -69, 0], [17, -62, 0], [25, -48, 0], [29, -32, 0]], 2),
  ridge: [[0, -68, -8], [0, -76, -25]],
  nose: [[0, -70, -12], [0, -90, -45]],
  lips: spline([[0, -80, 0], [12, -77, 0], [23, -69, 0]], 2),
  ear: spline([[66, 0, -22], [74, 6, -12], [78, 16, -18], [75, 14, -38], [66, 4, -50]], 3),
} satisfies Record<string, Vec3[]>;

function ellipsoid([x, y, z]: Vec3, centre: Vec3, [a, b, c]: Vec3): number {
  return (distance([(x - centre[0]) / a, (y - centre[1]) / b, (z - centre[2]) / c], [0, 0, 0]) - 1) * Math.min(a, b, c);
}

function cranium(point: Vec3): number {
  return meet(distance(point, [0, 0, 0]) - VAULT_RADIUS, -52 - point[2], 20);
}

function face(point: Vec3): number {
  const rods = Math.min(
    distanceToLine(point, LINES.brow) - 5,
    distanceToLine(point, LINES.cheek) - 4.5,
    distanceToLine(point, LINES.palate) - 7,
    distanceToLine(point, LINES.ridge) - 4,
  );
  return join(ellipsoid(point, [0, -44, -30], [42, 28, 34]), rods, 12);
}

function jaw(point: Vec3): number {
  const body = join(distanceToLine(point, LINES.jaw) - 6, distanceToLine(point, LINES.gum) - 5.5, 14);
  return join(body, distanceToLine(point, LINES.ramus) - 6, 14);
}

function spine([x, y, z]: Vec3): number {
  const level = Math.abs(z + 64 - 18 * Math.round((z + 64) / 18));
  const body = meet(Math.hypot(x, y - 6) - 12, level - 6, 4);
  const arch = Math.hypot(Math.hypot(x, y - 25) - 12, level) - 4;
  const process =
    distanceToLine(
      [x, y, level],
      [
        [0, 37, 0],
        [0, 48, 0],
      ],
    ) - 3.5;
  return Math.max(join(join(body, arch, 5), process, 5), z + 55, -125 - z);
}

function bone(point: Vec3): number {
  const hollows = Math.min(
    ellipsoid(point, [25, -64, -19], [17, 24, 16]),
    ellipsoid(point, [3, -70, -43], [8, 24, 12]),
    ellipsoid(point, [0, 24, -52], [11, 13, 16]),
  );
  const brain = meet(cranium(point) + 6, 5 - hollows, 6);
  const skull = meet(join(cranium(point), face(point), 10), -Math.min(hollows, brain), 5);
  return Math.min(skull, jaw(point), spine(point));
}

function teeth(point: Vec3): number {
  const [x, y, z] = point;
  const fromBite = Math.abs(z + 77);
  return Math.min(...LINES.teeth.map((tooth) => ellipsoid([x, y, fromBite], [tooth[0], tooth[1], 6], [3.8, 3.8, 6])));
}

function flesh(point: Vec3): number {
  const [x, y, z] = point;
  const cheeks = ellipsoid(point, [0, -24, -52], [60, 54, 62]);
  const neck = Math.max(Math.hypot(x, y - 12) - 46, z + 30);
  const head = join(join(distance(point, [0, 0, 0]) - VAULT_RADIUS - 6, cheeks, 20), neck, 20);
  const covered = join(head, Math.min(face(point), jaw(point)) - 6, 16);
  const lidded = join(
    meet(covered, -ellipsoid(point, [26, -80, -17], [18, 10, 10]), 12),
    ellipsoid(point, [25, -61, -18], [14, 12, 10]),
    4,
  );
  const nose = join(distanceToLine(point, LINES.nose) - 7, ellipsoid(point, [9, -82, -48], [8, 8, 6]), 8);
  const lips = distanceToLine([x, y, Math.abs(z + 77) - 4], LINES.lips) - 4;
  return join(join(lidded, nose, 8), Math.min(lips, distanceToLine(point, LINES.ear) - 4), 6);
}

/** The head is the same on both sides. */
export function hounsfieldAt([x, y, z]: Vec3): number {
  const point: Vec3 = [Math.abs(x), y, z];
  const share = (depth: number): number => clamp(0.5 - depth / (2 * BLUR));
  const body = share(flesh(point));
  if (body === 0) return AIR;
  const soft = AIR + body * (FLESH - AIR) + share(bone(point)) * (BONE - FLESH);
  return STEP * Math.round((soft + share(teeth(point) + 1) * (ENAMEL - soft)) / STEP) || 0;
}

export function head(): Scan {
  const placement = placementFromAffine(AFFINE, SIZE[2]);
  const [columns, rows, slices] = SIZE;
  const voxels = new Int16Array(columns * rows * slices).map((_, at) =>
    hounsfieldAt(
      voxelPosition(placement, [at % columns, Math.floor(at / columns) % rows, Math.floor(at / columns / rows)]),
    ),
  );
  return { size: SIZE, voxels, placement, modality: 'CT' };
}
