import type { Topology } from '../../src/mesh/topology.js';
import { norm } from '../../src/mesh/vector.js';

/** Calls `visit` for each corner, with its face's normal, whose length is twice the face's area. */
function forEachCorner(
  xyz: Float32Array,
  corners: Uint32Array,
  visit: (vertex: number, x: number, y: number, z: number) => void,
): void {
  for (let corner = 0; corner < corners.length; corner += 3) {
    const a = 3 * corners[corner];
    const b = 3 * corners[corner + 1];
    const c = 3 * corners[corner + 2];
    const across = (i: number, j: number): number =>
      (xyz[b + i] - xyz[a + i]) * (xyz[c + j] - xyz[a + j]) - (xyz[b + j] - xyz[a + j]) * (xyz[c + i] - xyz[a + i]);
    const x = across(1, 2);
    const y = across(2, 0);
    const z = across(0, 1);
    visit(corners[corner], x, y, z);
    visit(corners[corner + 1], x, y, z);
    visit(corners[corner + 2], x, y, z);
  }
}

/** Normals that are smooth across stitched seams, and whether much of the area lies at a sharp angle to them. */
export function shadingOf(
  positions: Float32Array,
  triangles: Uint32Array,
  { nodeOf, nodeCount }: Topology,
): { normals: Float32Array; faceted: boolean } {
  // The vertices of a node share a sum, and a masked vertex has its own.
  let count = nodeCount;
  const sumOf = nodeOf.map((node) => 3 * (node < 0 ? count++ : node));
  const sums = new Float64Array(3 * count);
  forEachCorner(positions, triangles, (vertex, x, y, z) => {
    const at = sumOf[vertex];
    // Faces wound the other way must not cancel their neighbours.
    const sign = sums[at] * x + sums[at + 1] * y + sums[at + 2] * z < 0 ? -1 : 1;
    sums[at] += sign * x;
    sums[at + 1] += sign * y;
    sums[at + 2] += sign * z;
  });
  for (let at = 0; at < sums.length; at += 3) {
    const length = norm(sums[at], sums[at + 1], sums[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) sums[at + axis] /= length;
  }
  const area = { all: 0, sharp: 0 };
  forEachCorner(positions, triangles, (vertex, x, y, z) => {
    const at = sumOf[vertex];
    const own = norm(x, y, z);
    area.all += own;
    if (Math.abs(sums[at] * x + sums[at + 1] * y + sums[at + 2] * z) < 0.8 * own) area.sharp += own;
  });
  const normals = new Float32Array(positions.length);
  for (let at = 0; at < normals.length; at++) normals[at] = sums[sumOf[(at / 3) | 0] + (at % 3)];
  return { normals, faceted: area.sharp > 0.06 * area.all };
}
