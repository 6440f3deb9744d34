/** What a piece takes from the face of the mesh that it lies in, rather than from the vertices round it. */
import { pointOnFace } from '../curve/face-weights.js';
import { leave } from '../mesh/door.js';
import { isFragment, meshFaceOf } from '../mesh/parts.js';
import type { Surface } from '../mesh/surface.js';
import { faceOf } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { nodePosition } from '../mesh/vector.js';
import type { CutMesh } from './assemble.js';
import { arrayLike, type Numbers, normalize } from './attributes.js';
import { withCopies } from './loose-vertices.js';
import { blend } from './sites.js';

/** A corner of the cut mesh, as a point of the topology that was cut. */
function pointOfCorner({ topology }: Surface, cut: CutMesh, corner: number): SurfacePoint {
  return pointOnFace(topology, cut.sourceFaces[faceOf(corner)], nodePosition(cut.positions, cut.triangles[corner]));
}

/** The uvs of each corner, where the mesh has them by corner. */
export function cornerUvsOf(surface: Surface, cut: CutMesh): Numbers | undefined {
  const { mesh, topology } = surface;
  const known = mesh.cornerUvs;
  if (!known) return undefined;
  const uvs = arrayLike(known, 2 * cut.triangles.length);
  for (let corner = 0; corner < cut.triangles.length; corner++) {
    const first = 3 * meshFaceOf(topology.parts, cut.sourceFaces[faceOf(corner)]);
    const corners = [first, first + 1, first + 2];
    const same = corners.find((own) => mesh.triangles[own] === cut.triangles[corner]);
    const weights = same === undefined ? leave(topology, pointOfCorner(surface, cut, corner)).barycentric : [1];
    for (let k = 0; k < 2; k++)
      uvs[2 * corner + k] = blend(known, 2, k, same === undefined ? corners : [same], weights);
  }
  return uvs;
}

/**
 * The vertex of a T-junction belongs to the faces beyond the seam, and has their normal, colour and uv. The face that
 * it divides gets a vertex of its own there, and wherever a cut has blended it in.
 */
export function withOwnVerticesAtJunctions(surface: Surface, cut: CutMesh): CutMesh {
  const { mesh, topology } = surface;
  const { parts } = topology;
  const groups = new Map<string, { corners: number[]; point: SurfacePoint }>();
  for (let corner = 0; parts && corner < cut.triangles.length; corner++) {
    const part = cut.sourceFaces[faceOf(corner)];
    if (!isFragment(parts, part)) continue;
    const point = pointOfCorner(surface, cut, corner);
    if (point.barycentric.every((weight, k) => weight === 0 || Number.isInteger(parts.places[3 * part + k]))) continue;
    const key = `${parts.faceOfPart[part]} ${cut.nodeOf[cut.triangles[corner]]}`;
    if (!groups.get(key)?.corners.push(corner)) groups.set(key, { corners: [corner], point: leave(topology, point) });
  }
  const own = [...groups.values()];
  return withCopies(
    cut,
    own.map(({ corners }) => corners),
    ({ array, width, of }, first) => {
      own.forEach(({ point: { face, barycentric } }, i) => {
        const vertices = [...mesh.triangles.subarray(3 * face, 3 * face + 3)];
        for (let k = 0; k < width; k++) array[width * (first + i) + k] = blend(array, width, k, vertices, barycentric);
        if (of(mesh) === mesh.normals) normalize(array, first + i);
      });
    },
  );
}
