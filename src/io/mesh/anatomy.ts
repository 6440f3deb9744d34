/** FreeSurfer's record of the volume that a surface came from: the directions of its three axes, and its centre. */
export type VolumeGeometry = [xras: number[], yras: number[], zras: number[], cras: number[]];

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A 4 by 4 matrix, row by row, unless it moves nothing or is not an affine map that can be undone. */
export function realTransform(m: number[]): number[] | undefined {
  const isIdentityAt = (k: number): boolean => Math.abs(m[k] - IDENTITY[k]) < 1e-6;
  if (m.length !== 16 || !m.every(Number.isFinite) || ![12, 13, 14, 15].every(isIdentityAt)) return undefined;
  const determinant =
    m[0] * (m[5] * m[10] - m[6] * m[9]) - m[1] * (m[4] * m[10] - m[6] * m[8]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
  return determinant === 0 || m.every((_, k) => isIdentityAt(k)) ? undefined : m;
}

/**
 * From FreeSurfer's surface coordinates to the scanner's. The former put the volume's centre at the origin and take its
 * axes to run left, down and forward. They do so in a conformed volume, and then this is a shift by `c_ras`.
 */
export function surfaceToScanner([x, y, z, centre]: VolumeGeometry): number[] | undefined {
  return realTransform([0, 1, 2].flatMap((k) => [0 - x[k], z[k], 0 - y[k], centre[k]]).concat(0, 0, 0, 1));
}

/** The hemisphere in a file's name, as FreeSurfer (`lh.white`), BIDS (`hemi-L`) and HCP (`.L.`) mark it. */
export function structureInName(path: string): string | undefined {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const isLeft = /(^|[._-])(lh|hemi-L)[._-]|(^|\.)L\./.test(name);
  const isRight = /(^|[._-])(rh|hemi-R)[._-]|(^|\.)R\./.test(name);
  if (isLeft === isRight) return undefined;
  return isLeft ? 'CortexLeft' : 'CortexRight';
}
