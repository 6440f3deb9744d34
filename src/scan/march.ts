/** Marching cubes, a layer at a time. The mesh is counted first, so that nothing is allocated twice. */
import { TautlineError } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { cross, dot } from '../mesh/vector.js';
import { CASE_WIDTH, cubeCases } from './cases.js';
import { Inside, lowestBit } from './inside.js';
import { normalOf, voxelPosition } from './placement.js';
import { type Report, stages } from './progress.js';
import type { Scan } from './scan.js';
import { edgeMargin } from './spacing.js';
import { allocate } from './voxels.js';

const MOST_TRIANGLES = 100_000_000;

/** A manifold whose faces are wound alike, as marching makes it and each later step leaves it. */
export interface Shell {
  positions: Float64Array;
  triangles: Uint32Array;
}

export interface Boundary {
  /** The least and greatest values inside. */
  range: [low: number, high: number];
  /** Whether the surface passes midway between voxels, as round a label, and not where the values reach `low`. */
  midway: boolean;
  /** How far beyond the outermost centres the surface is closed, in voxels, if it is. */
  cap?: number;
}

function countMesh(inside: Inside, report: Report): { vertices: number; corners: number } {
  const { size, rowWords } = inside;
  const { lengths } = cubeCases();
  const cubes = new Int32Array(size[0]);
  let vertices = 0;
  let corners = 0;
  for (let z = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      for (let axis = 0; axis < 3; axis++)
        for (let word = 0; word < rowWords - 1; word++)
          for (let left = inside.crossings(word, y, z, axis); left !== 0; left &= left - 1) vertices++;
      if (y + 1 === size[1] || z + 1 === size[2]) continue;
      for (let k = inside.listCubes(y, z, cubes) - 1; k >= 0; k--) corners += lengths[cubes[k] & 255];
    }
    if (corners > 3 * MOST_TRIANGLES) {
      const advice = 'choose a level clear of the noise, or filter, crop or shrink the scan';
      throw new TautlineError('TOO_LARGE', `the surface has more than 100 million triangles; ${advice}`);
    }
    report((z + 1) / size[2]);
  }
  return { vertices, corners };
}

class Marcher implements Shell {
  readonly positions: Float64Array;
  readonly triangles: Uint32Array;
  private vertexCount = 0;
  private cornerCount = 0;
  /** The vertex on each edge, at `3 * point + axis`, for an even layer and then an odd one. */
  private readonly vertexOn: Uint32Array;
  private readonly cubes: Int32Array;
  private readonly margin: number;
  private readonly isMirrored: boolean;

  constructor(
    private readonly scan: Scan,
    private readonly boundary: Boundary,
    private readonly inside: Inside,
    { vertices, corners }: { vertices: number; corners: number },
  ) {
    const { placement } = scan;
    this.positions = allocate(Float64Array, 3 * vertices);
    this.triangles = allocate(Uint32Array, corners);
    this.vertexOn = allocate(Uint32Array, 6 * inside.size[0] * inside.size[1]);
    this.cubes = new Int32Array(inside.size[0]);
    this.margin = edgeMargin(scan);
    this.isMirrored = dot(cross(placement.stepX, placement.stepY), normalOf(placement)) < 0;
  }

  /** Makes the vertices on the edges that start in layer `z`. */
  addVertices(z: number): void {
    const { inside, scan } = this;
    const { border, size } = inside;
    const [origin, above] = [z, z + 1].map((layer) =>
      voxelPosition(scan.placement, [-border, -border, layer - border]),
    );
    const steps = Float64Array.of(
      ...scan.placement.stepX,
      ...scan.placement.stepY,
      ...above.map((value, k) => value - origin[k]),
      ...origin,
    );
    for (let y = 0; y < size[1]; y++) for (let axis = 0; axis < 3; axis++) this.addRow(y, z, axis, steps);
  }

  /** `steps` holds the step along each axis, and then the position of the layer's first point. */
  private addRow(y: number, z: number, axis: number, steps: Float64Array): void {
    const { inside, positions, vertexOn } = this;
    const { border, size, rowWords } = inside;
    const [columns, rows] = this.scan.size;
    const stride = axis === 0 ? 1 : axis === 1 ? columns : columns * rows;
    const firstVoxel = columns * (y - border + rows * (z - border)) - border;
    const firstEdge = 3 * size[0] * (y + size[1] * (z & 1)) + axis;
    for (let word = 0; word < rowWords - 1; word++) {
      for (let left = inside.crossings(word, y, z, axis); left !== 0; left &= left - 1) {
        const x = 32 * word + lowestBit(left);
        const share = this.shareAlong(firstVoxel + x, stride, axis === 0 ? x : axis === 1 ? y : z, size[axis]);
        const vertex = this.vertexCount++;
        vertexOn[firstEdge + 3 * x] = vertex;
        for (let k = 0; k < 3; k++)
          positions[3 * vertex + k] = steps[9 + k] + x * steps[k] + y * steps[3 + k] + share * steps[3 * axis + k];
      }
    }
  }

  /** Where the surface crosses the edge from `voxel`, which is point `point` of `points` along the edge's axis. */
  private shareAlong(voxel: number, stride: number, point: number, points: number): number {
    const { boundary, margin } = this;
    if (boundary.cap !== undefined && (point === 0 || point === points - 2)) {
      const beyond = Math.max(boundary.cap, margin);
      return point === 0 ? 1 - beyond : beyond;
    }
    if (boundary.midway) return 0.5;
    const from = this.scan.voxels[voxel];
    const rise = this.scan.voxels[voxel + stride] - from;
    if (!Number.isFinite(rise)) return 0.5;
    const share = (boundary.range[0] - from) / rise;
    return Math.max(margin, Math.min(share, 1 - margin));
  }

  /** Makes the triangles between layer `z` and the next, once both have their vertices. */
  addTriangles(z: number): void {
    const { inside, triangles, vertexOn, cubes } = this;
    const { lengths, edges } = cubeCases();
    const offsets = edgeOffsets(inside.size, z);
    const [second, third] = this.isMirrored ? [2, 1] : [1, 2];
    let corner = this.cornerCount;
    for (let y = 0; y + 1 < inside.size[1]; y++) {
      const count = inside.listCubes(y, z, cubes);
      for (let k = 0; k < count; k++) {
        const point = 3 * (y * inside.size[0] + (cubes[k] >> 8));
        const first = CASE_WIDTH * (cubes[k] & 255);
        for (let at = first, end = first + lengths[cubes[k] & 255]; at < end; at += 3, corner += 3) {
          triangles[corner] = vertexOn[point + offsets[edges[at]]];
          triangles[corner + second] = vertexOn[point + offsets[edges[at + 1]]];
          triangles[corner + third] = vertexOn[point + offsets[edges[at + 2]]];
        }
      }
    }
    this.cornerCount = corner;
  }
}

/** For each edge of the first cube above layer `z`, its place in `vertexOn`. */
function edgeOffsets([width, height]: Vec3, z: number): Int32Array {
  return Int32Array.from({ length: 24 }, (_, edge) => {
    const corner = Math.floor(edge / 3);
    const layer = (z + (corner >> 2)) & 1;
    return 3 * ((corner & 1) + width * (((corner >> 1) & 1) + height * layer)) + (edge % 3);
  });
}

/** The surface round the voxels that are inside. It has no triangles if there is none. */
export function march(scan: Scan, boundary: Boundary, report: Report): Shell {
  const [sorting, counting, building] = stages(report, [4, 1, 3]);
  const inside = new Inside(scan, boundary.range, boundary.cap === undefined ? 0 : 1, sorting);
  const marcher = new Marcher(scan, boundary, inside, countMesh(inside, counting));
  for (let z = 0; z < inside.size[2]; z++) {
    marcher.addVertices(z);
    if (z > 0) marcher.addTriangles(z - 1);
    building((z + 1) / inside.size[2]);
  }
  return { positions: marcher.positions, triangles: marcher.triangles };
}
