import { vec3 } from 'gl-matrix';
import type { Mesh } from '../../mesh/types.js';
import { viewOf } from '../core/bytes.js';
import { headerWords } from './source.js';

/** Whether two sides of a cut lie in one place, so that only `cutSides` keeps them apart. */
function hasSlit({ cutSides, positions }: Mesh): boolean {
  if (!cutSides) return false;
  const keyOf = (vertex: number): string => positions.subarray(3 * vertex, 3 * vertex + 3).join();
  const sideAt = new Map<string, number>();
  for (const [vertex, side] of cutSides.entries()) if (side !== 0) sideAt.set(keyOf(vertex), side);
  return sideAt.size > 0 && cutSides.some((side, vertex) => (sideAt.get(keyOf(vertex)) ?? side) !== side);
}

/** Binary STL. */
export function writeStl(mesh: Mesh, onWarning?: (message: string) => void): Uint8Array {
  const { positions, triangles } = mesh;
  if (hasSlit(mesh))
    onWarning?.('STL cannot hold a slit: the cut will close when the file is opened; use PLY, OBJ or GLB');
  if (mesh.textures?.imageOfFace.some((image) => image >= 0))
    onWarning?.('STL cannot hold textures; use PLY, OBJ or GLB');
  const faces = triangles.length / 3;
  const bytes = new Uint8Array(84 + 50 * faces);
  const view = viewOf(bytes);
  bytes.set(new TextEncoder().encode(['Tautline', ...headerWords(mesh)].join(' ').padEnd(80)).subarray(0, 80));
  view.setUint32(80, faces, true);
  const facet = new Float64Array(12);
  const [normal, a, b, c] = [0, 3, 6, 9].map((at) => facet.subarray(at, at + 3));
  const [ab, ac] = [new Float64Array(3), new Float64Array(3)];
  for (let face = 0; face < faces; face++) {
    for (let k = 0; k < 9; k++) facet[3 + k] = positions[3 * triangles[3 * face + Math.floor(k / 3)] + (k % 3)];
    vec3.normalize(normal, vec3.cross(normal, vec3.subtract(ab, b, a), vec3.subtract(ac, c, a)));
    for (let k = 0; k < 12; k++) view.setFloat32(84 + 50 * face + 4 * k, facet[k], true);
  }
  return bytes;
}
