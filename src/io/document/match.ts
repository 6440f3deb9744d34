import type { Mesh, Path, SurfacePoint } from '../../mesh/types.js';
import { checkArrays } from '../../mesh/validate.js';
import { meshHash } from './hash.js';
import type { PathsDocument } from './types.js';

/** Allows for the rounding of programs that print seven digits, as a share of the size of a coordinate. */
const ROUNDING = 1e-5;

function liesWhereItSays({ positions, triangles }: Mesh, { face, barycentric, position }: SurfacePoint): boolean {
  const corners = Array.from(triangles.slice(3 * face, 3 * face + 3), (at) => positions.slice(3 * at, 3 * at + 3));
  const size = Math.max(...corners.flatMap((corner) => Array.from(corner, Math.abs)));
  return position.every((value, axis) => {
    const weighted = corners.reduce((sum, corner, k) => sum + barycentric[k] * corner[axis], 0);
    return Math.abs(weighted - value) <= ROUNDING * size;
  });
}

/**
 * Whether a document was made on this mesh, so that its face and vertex numbers hold. Where it was not, its points
 * can still be snapped by position. A document without a hash matches if all its points lie where they say.
 *
 * @example
 * const anchors = curve.anchors.map((anchor) => (matchesMesh(document, mesh) ? anchor : { position: anchor.position }));
 */
export function matchesMesh(document: PathsDocument, mesh: Mesh): boolean {
  checkArrays(mesh);
  const { vertices, triangles, hash } = document.mesh;
  if (3 * vertices !== mesh.positions.length || 3 * triangles !== mesh.triangles.length) return false;
  if (hash) return hash === meshHash(mesh);
  const { landmarks = [], curves, cuts = [] } = document;
  const paths = [...curves, ...cuts].flatMap((each): Path[] => Object.values(each.paths));
  return [landmarks, ...curves.map(({ anchors }) => anchors), ...paths.map(({ points }) => points)].every((points) =>
    points.every((point) => liesWhereItSays(mesh, point)),
  );
}
