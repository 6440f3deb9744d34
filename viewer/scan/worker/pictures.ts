/** Slices through a scan and its surface, and coarser copies of it to draw. */
import type { Mesh, Vec3 } from '../../../src/index.js';
import { distance, minus, nodePosition, norm, scaled, stepped } from '../../../src/mesh/vector.js';
import { cropScan } from '../../../src/scan/crop.js';
import { affineOf, type Placement, type Scan } from '../../../src/scan/index.js';
import { gapsOf } from '../../../src/scan/placement.js';
import { Frame, valueAt } from '../../../src/scan/sample.js';
import type { Brick, Sheet, Span } from '../protocol.js';
import { pixelAt, positionAt } from '../sheet.js';
import { stepsOf } from './summary.js';

/** Every graphics card with WebGL 2 holds this many voxels each way. */
const BRICK_SIDE = 256;

/** Labels are never blended. */
function valueIn(scan: Scan, x: number, y: number, z: number): number {
  return scan.labels ? valueAt(scan, Math.round(x), Math.round(y), Math.round(z)) : valueAt(scan, x, y, z);
}

export function valuesOn(scan: Scan, sheet: Sheet): Float32Array {
  const frame = new Frame(scan.placement);
  const values = new Float32Array(sheet.width * sheet.height);
  for (let y = 0, at = 0; y < sheet.height; y++) {
    for (let x = 0; x < sheet.width; x++) {
      const voxel = frame.voxelAt(positionAt(sheet, x + 0.5, y + 0.5));
      values[at++] = valueIn(scan, voxel[0], voxel[1], voxel[2]);
    }
  }
  return values;
}

export function outlineOn({ positions, triangles }: Mesh, sheet: Sheet): Float32Array {
  const { axis, centre } = sheet;
  const heightOf = (vertex: number): number => positions[3 * vertex + axis] - centre[axis];
  const ends: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const [from, to] = [triangles[corner], triangles[corner % 3 === 2 ? corner - 2 : corner + 1]];
    if (heightOf(from) < 0 === heightOf(to) < 0) continue;
    // A triangle has two such sides or none, so the ends come in pairs.
    const [start, end] = [from, to].map((vertex) => nodePosition(positions as Float64Array, vertex));
    ends.push(...pixelAt(sheet, stepped(start, minus(end, start), heightOf(from) / (heightOf(from) - heightOf(to)))));
  }
  return Float32Array.from(ends);
}

/** A copy of at most `most` voxels, which are made as near to cubes as can be. */
export function coarse(scan: Scan, most: number): Scan {
  const lengths = stepsOf(scan).map((step) => norm(...step));
  const shrink: Vec3 = [1, 1, 1];
  const countOf = (axis: number): number => Math.floor(scan.size[axis] / shrink[axis]);
  while (countOf(0) * countOf(1) * countOf(2) > most) {
    const [finest] = [0, 1, 2]
      .filter((axis) => countOf(axis) > 4)
      .sort((a, b) => lengths[a] * shrink[a] - lengths[b] * shrink[b]);
    shrink[finest]++;
  }
  return shrink.some((factor) => factor > 1) ? cropScan(scan, { shrink }) : scan;
}

/** The same stretch of space in even slices, as close as the closest that there are. */
function evened(placement: Placement): Placement {
  if (affineOf(placement)) return placement;
  const { origins } = placement;
  const [first, last] = [origins[0], origins[origins.length - 1]];
  const gaps = Math.min(Math.ceil(distance(first, last) / Math.min(...gapsOf(placement))), BRICK_SIDE - 1);
  const step = scaled(minus(last, first), 1 / gaps);
  return { ...placement, origins: Array.from({ length: gaps + 1 }, (_, z) => stepped(first, step, z)) };
}

export function brickOf(whole: Scan, [low, high]: Span): Brick {
  const shrink = whole.size.map((count) => Math.ceil(count / BRICK_SIDE)) as Vec3;
  const scan = shrink.some((factor) => factor > 1) ? cropScan(whole, { shrink }) : whole;
  const frame = new Frame(scan.placement);
  const placement = evened(scan.placement);
  const size: Vec3 = [scan.size[0], scan.size[1], placement.origins.length];
  const values = new Float32Array(size[0] * size[1] * size[2]);
  let at = 0;
  for (const origin of placement.origins) {
    const [left, top, z] = frame.voxelAt(origin);
    for (let y = 0; y < size[1]; y++) {
      for (let x = 0; x < size[0]; x++) {
        const share = (valueIn(scan, left + x, top + y, z) - low) / (high - low);
        values[at++] = share > 0 ? Math.min(share, 1) : 0;
      }
    }
  }
  return { size, values, affine: affineOf(placement) as number[] };
}
