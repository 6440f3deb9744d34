import type { Mesh } from '../../mesh/types.js';

/**
 * A mesh's uvs from those of its corners, where NaN marks a corner that has none. Each vertex gets the first that it is
 * given, and `cornerUvs`, which is mended in place, is kept only if some vertex is given two.
 */
export function settleUvs({ positions, triangles }: Mesh, cornerUvs: Float64Array): Pick<Mesh, 'uvs' | 'cornerUvs'> {
  const uvs = new Float64Array((2 * positions.length) / 3).fill(Number.NaN);
  let hasSeams = false;
  for (let k = 0; k < cornerUvs.length; k++) {
    if (!Number.isFinite(cornerUvs[k])) continue;
    const at = 2 * triangles[k >> 1] + (k & 1);
    if (Number.isNaN(uvs[at])) uvs[at] = cornerUvs[k];
    else if (uvs[at] !== cornerUvs[k]) hasSeams = true;
  }
  if (uvs.every(Number.isNaN)) return {};
  for (let at = 0; at < uvs.length; at++) if (Number.isNaN(uvs[at])) uvs[at] = 0;
  if (!hasSeams) return { uvs };
  for (let k = 0; k < cornerUvs.length; k++) {
    if (!Number.isFinite(cornerUvs[k])) cornerUvs[k] = uvs[2 * triangles[k >> 1] + (k & 1)];
  }
  return { uvs, cornerUvs };
}

/** The uvs of the corners, whichever way the mesh holds them. */
export function cornerUvsOf({ triangles, uvs, cornerUvs }: Mesh): Mesh['cornerUvs'] {
  if (cornerUvs || !uvs) return cornerUvs;
  return new Float64Array(2 * triangles.length).map((_, k) => uvs[2 * triangles[k >> 1] + (k & 1)]);
}
