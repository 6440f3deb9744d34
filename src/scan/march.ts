/**
 * Marching cubes, a layer at a time. The mesh is counted first, so that nothing is allocated twice. As in Schroeder and
 * others, "Flying edges", 2015, vertices are numbered along rows, so that a cube finds its own by counting.
 */
import { TautlineError } from '../mesh/errors.js';
import { cross, dot } from '../mesh/vector.js';
import { CASE_WIDTH, cubeCases } from './cases.js';
import { Inside } from './inside.js';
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
  const { size } = inside;
  const { lengths } = cubeCases();
  const listed = new Int32Array(size[0]);
  let vertices = 0;
  let corners = 0;
  for (let z = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      for (let axis = 0; axis < 3; axis++) vertices += inside.listCrossings(y, z, axis, listed);
      if (y + 1 === size[1] || z + 1 === size[2]) continue;
      for (let k = inside.listCubes(y, z, listed) - 1; k >= 0; k--) corners += lengths[listed[k]];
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
  /** The first vertex on each row's edges along each axis, at `3 * row + axis`. */
  private readonly firsts: Int32Array;
  /** The vertex on each edge of one cube. */
  private readonly vertexOn = new Int32Array(24);
  /** A row's crossings or cubes, and how far along its edge each crossing is. */
  private readonly listed: Int32Array;
  private readonly shares: Float64Array;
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
    this.firsts = allocate(Int32Array, 3 * inside.size[1] * inside.size[2]);
    this.listed = new Int32Array(inside.size[0]);
    this.shares = new Float64Array(inside.size[0]);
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
    const { inside, positions, listed: crossings, shares } = this;
    const { border, size } = inside;
    const count = inside.listCrossings(y, z, axis, crossings);
    const first = this.vertexCount;
    this.firsts[3 * (y + size[1] * z) + axis] = first;
    this.vertexCount += count;
    const columns = this.scan.size[0];
    const rows = this.scan.size[1];
    const stride = axis === 0 ? 1 : axis === 1 ? columns : columns * rows;
    const firstVoxel = columns * (y - border + rows * (z - border)) - border;
    for (let n = 0; n < count; n++) {
      const x = crossings[n];
      shares[n] = this.shareAlong(firstVoxel + x, stride, axis === 0 ? x : axis === 1 ? y : z, size[axis]);
    }
    for (let k = 0; k < 3; k++) {
      const start = steps[9 + k] + y * steps[3 + k];
      const column = steps[k];
      const edge = steps[3 * axis + k];
      for (let n = 0; n < count; n++) positions[3 * (first + n) + k] = start + crossings[n] * column + shares[n] * edge;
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

  /** Makes the triangles of the cubes after the row at y, z, once the rows round them have their vertices. */
  addTriangles(y: number, z: number): void {
    const { inside, triangles, vertexOn, firsts, listed: cubes } = this;
    const count = inside.listCubes(y, z, cubes);
    if (count === 0) return;
    const { lengths, edges } = cubeCases();
    const second = this.isMirrored ? 2 : 1;
    // The next vertex along x, y or z from each of the corners at the cube's near end.
    const near = 3 * (y + inside.size[1] * z);
    const above = near + 3 * inside.size[1];
    let [x0, y0, z0, x2, z2] = [firsts[near], firsts[near + 1], firsts[near + 2], firsts[near + 3], firsts[near + 5]];
    let [x4, y4, x6] = [firsts[above], firsts[above + 1], firsts[above + 3]];
    let corner = this.cornerCount;
    for (let k = 0; k < count; k++) {
      const inner = cubes[k];
      const alongX = inner ^ (inner >> 1);
      const alongY = inner ^ (inner >> 2);
      const alongZ = inner ^ (inner >> 4);
      vertexOn[3 * 0] = x0;
      vertexOn[3 * 2] = x2;
      vertexOn[3 * 4] = x4;
      vertexOn[3 * 6] = x6;
      vertexOn[3 * 0 + 1] = y0;
      vertexOn[3 * 4 + 1] = y4;
      vertexOn[3 * 0 + 2] = z0;
      vertexOn[3 * 2 + 2] = z2;
      x0 += alongX & 1;
      x2 += (alongX >> 2) & 1;
      x4 += (alongX >> 4) & 1;
      x6 += (alongX >> 6) & 1;
      y0 += alongY & 1;
      y4 += (alongY >> 4) & 1;
      z0 += alongZ & 1;
      z2 += (alongZ >> 2) & 1;
      vertexOn[3 * 1 + 1] = y0;
      vertexOn[3 * 5 + 1] = y4;
      vertexOn[3 * 1 + 2] = z0;
      vertexOn[3 * 3 + 2] = z2;
      for (let at = CASE_WIDTH * inner, end = at + lengths[inner]; at < end; at += 3, corner += 3) {
        triangles[corner] = vertexOn[edges[at]];
        triangles[corner + second] = vertexOn[edges[at + 1]];
        triangles[corner + 3 - second] = vertexOn[edges[at + 2]];
      }
    }
    this.cornerCount = corner;
  }
}

/** The surface round the voxels that are inside. It has no triangles if there is none. */
export function march(scan: Scan, boundary: Boundary, report: Report): Shell {
  const [sorting, counting, building] = stages(report, [4, 1, 3]);
  const inside = new Inside(scan, boundary.range, boundary.cap === undefined ? 0 : 1, sorting);
  const marcher = new Marcher(scan, boundary, inside, countMesh(inside, counting));
  for (let z = 0; z < inside.size[2]; z++) {
    marcher.addVertices(z);
    if (z > 0) for (let y = 0; y + 1 < inside.size[1]; y++) marcher.addTriangles(y, z - 1);
    building((z + 1) / inside.size[2]);
  }
  return { positions: marcher.positions, triangles: marcher.triangles };
}
