import type { Mesh } from '../../mesh/types.js';
import { norm } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';

/** Rounding does harm beyond these shares of the mean edge, or of the whole. Near the origin it reaches neither. */
const SHARE_OF_EDGE = 1e-3;
const SHARE_OF_REACH = 1e-5;

/** How far 32-bit floats, measured from `origin`, move a vertex at most; 0 where that is too little to matter. */
function floatDamage({ positions, triangles }: Mesh, origin: number[]): number {
  const error = (at: number, axis: number): number => {
    const value = positions[at + axis] - origin[axis];
    return Math.fround(value) - value;
  };
  const distance = (a: number, b: number): number =>
    norm(positions[a] - positions[b], positions[a + 1] - positions[b + 1], positions[a + 2] - positions[b + 2]);
  let [shift, edges, reach] = [0, 0, 0];
  for (let corner = 0; corner < triangles.length; corner++) {
    const at = 3 * triangles[corner];
    shift = Math.max(shift, norm(error(at, 0), error(at, 1), error(at, 2)));
    edges += distance(at, 3 * triangles[corner % 3 === 2 ? corner - 2 : corner + 1]);
    reach = Math.max(reach, distance(at, 3 * triangles[0]));
  }
  return shift > Math.min((SHARE_OF_EDGE * edges) / triangles.length, SHARE_OF_REACH * reach) ? shift : 0;
}

/** Warns if a format that stores floats about `origin` would damage the mesh. */
export function warnOfFloats(
  format: string,
  mesh: Mesh,
  origin: number[],
  onWarning?: (message: string) => void,
): void {
  const shift = onWarning ? floatDamage(mesh, origin) : 0;
  if (shift === 0) return;
  onWarning?.(
    `${format} holds 32-bit floats, which this far from the origin move vertices by up to ${brief(shift, 2)}; ` +
      'use PLY or OBJ, which keep every digit',
  );
}
