import earcut from 'earcut';

/** Ear clipping is quadratic at worst. */
export const MAX_CONCAVE_CORNERS = 20_000;

/** The corners as seen along the largest part of Newell's normal, counter-clockwise, with the first at the origin. */
function flatten(corners: Uint32Array, positions: Float64Array): number[] {
  const at = (k: number, axis: number): number => positions[3 * corners[k] + axis] - positions[3 * corners[0] + axis];
  let [best, area] = [0, 0];
  for (let u = 0; u < 3; u++) {
    const v = (u + 1) % 3;
    let sum = 0;
    for (let k = 2; k < corners.length; k++) sum += at(k - 1, u) * at(k, v) - at(k - 1, v) * at(k, u);
    if (Math.abs(sum) > Math.abs(area)) [best, area] = [u, sum];
  }
  const flat: number[] = [];
  for (let k = 0; k < corners.length; k++) flat.push(at(k, best), Math.sign(area) * at(k, (best + 1) % 3));
  return flat;
}

/** A fan from the first corner covers the polygon once if none of its triangles is turned over. */
function fanFits(flat: number[]): boolean {
  for (let k = 4; k < flat.length; k += 2) if (flat[k - 2] * flat[k + 1] < flat[k - 1] * flat[k]) return false;
  return true;
}

/** earcut skips corners on a straight side, where neighbours may still meet the polygon. Flat faces join them again. */
function restoreSkipped(triangles: number[], count: number): void {
  const kept = [...new Set(triangles)].sort((a, b) => a - b);
  if (kept.length === 0) kept.push(0, count - 1);
  for (const [i, from] of kept.entries()) {
    const to = kept[i + 1] ?? kept[0] + count;
    for (let k = from + 1; k < to; k++) triangles.push(from, k % count, (k + 1) % count);
  }
}

/** Triangles with the polygon's winding, as places in `corners`; nothing if it is concave and has too many. */
export function triangulate(corners: Uint32Array, positions: Float64Array): number[] | undefined {
  const flat = flatten(corners, positions);
  const triangles: number[] = [];
  if (fanFits(flat) || !flat.every(Number.isFinite)) {
    for (let k = 2; k < corners.length; k++) triangles.push(0, k - 1, k);
    return triangles;
  }
  if (corners.length === 4) return [0, 1, 3, 1, 2, 3];
  if (corners.length > MAX_CONCAVE_CORNERS) return undefined;
  const ears = earcut(flat);
  restoreSkipped(ears, corners.length);
  return ears;
}
