/** Keeps a surface's vertices apart. Two that met, in 32-bit floats or on stitching, would pinch it. */
import type { Vec3 } from '../mesh/types.js';
import { norm } from '../mesh/vector.js';
import { gapsOf, voxelPosition } from './placement.js';
import { Frame } from './sample.js';
import type { Scan } from './scan.js';

/** As a share of the distance from the origin: 8 to 16 steps of a 32-bit float, and four times the default weld. */
const APART = 2 ** -20;
/** Shares of a voxel. The least keeps triangles from being needles; more than the most would bend the surface. */
const LEAST_MARGIN = 1e-3;
const MOST_MARGIN = 0.05;

/** The least distance between two planes of voxels, of any of the three families. */
export function finestSpacing({ placement }: Scan): number {
  const { across, down, shiftsX, shiftsY } = new Frame(placement);
  const [perColumn, perRow] = [norm(...across), norm(...down)];
  return gapsOf(placement).reduce((least, gap, z) => {
    const leaning = (density: number, shifts: Float64Array): number =>
      1 / Math.hypot(density, (shifts[z + 1] - shifts[z]) / gap);
    return Math.min(least, gap, leaning(perColumn, shiftsX), leaning(perRow, shiftsY));
  }, 1 / Math.max(perColumn, perRow));
}

/** The distance at which 32-bit floats are sure to tell two points of the scan apart, in voxels. */
function floatMargin(scan: Scan): number {
  const corner = (k: number): Vec3 => scan.size.map((count, axis) => ((k >> axis) & 1 ? count : -1)) as Vec3;
  const farthest = Math.max(...Array.from({ length: 8 }, (_, k) => norm(...voxelPosition(scan.placement, corner(k)))));
  return (APART * farthest) / finestSpacing(scan);
}

/** The share of its edge that a vertex keeps from each voxel's centre, even one whose value is the level. */
export function edgeMargin(scan: Scan): number {
  return Math.min(Math.max(floatMargin(scan), LEAST_MARGIN), MOST_MARGIN);
}

/** Whether the scan is so far from the origin, for the size of its voxels, that the margin is too little. */
export function needsDoubles(scan: Scan): boolean {
  return floatMargin(scan) > MOST_MARGIN;
}

/** Moves each vertex to a point of its own on a lattice as fine as the margin: the nearest, unless that is taken. */
export function keepApart(positions: Float64Array, scan: Scan): void {
  const pitch = edgeMargin(scan) * finestSpacing(scan);
  const taken = new Int32Array(2 ** Math.ceil(Math.log2(positions.length / 2 + 1))).fill(-1);
  const claim = (at: number, i: number, j: number, k: number): boolean => {
    const x = i * pitch;
    const y = j * pitch;
    const z = k * pitch;
    const mixed = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77) + Math.imul(k, 0xc2b2ae3d);
    let slot = (mixed ^ (mixed >>> 15)) & (taken.length - 1);
    for (; taken[slot] >= 0; slot = (slot + 1) & (taken.length - 1)) {
      const other = taken[slot];
      if (positions[other] === x && positions[other + 1] === y && positions[other + 2] === z) return false;
    }
    taken[slot] = at;
    positions[at] = x;
    positions[at + 1] = y;
    positions[at + 2] = z;
    return true;
  };
  for (let at = 0; at < positions.length; at += 3) {
    const i = Math.round(positions[at] / pitch);
    const j = Math.round(positions[at + 1] / pitch);
    const k = Math.round(positions[at + 2] / pitch);
    // The points tried lie on a winding curve, so that crowded vertices are not left in a line.
    for (let n = 0; !claim(at, i + n, j + ((n * n) % 7), k + ((n * n * n) % 5)); ) n++;
  }
}
