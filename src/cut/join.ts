import { TautlineError } from '../mesh/errors.js';
import type { Mesh } from '../mesh/types.js';
import { arrayLike, mapAttributes, type Numbers } from './attributes.js';
import { type Piece, statementsOf } from './pieces.js';
import { renumberSides } from './seams.js';

type Textures = NonNullable<Mesh['textures']>;
type Materials = NonNullable<Mesh['materials']>;

export function concatenate<T extends Numbers | Uint32Array | Int32Array>(
  parts: readonly ArrayLike<number>[],
  make: (length: number) => T,
): T {
  const whole = make(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function joinTriangles(meshes: readonly Mesh[]): Uint32Array {
  let count = 0;
  const parts = meshes.map(({ positions, triangles }) => {
    const first = count;
    count += positions.length / 3;
    return triangles.map((vertex) => first + vertex);
  });
  return concatenate(parts, (length) => new Uint32Array(length));
}

/** Pieces of different cuts may use the same numbers, so each gets its own. */
function joinSides(meshes: readonly Mesh[]): Uint32Array {
  let last = 0;
  const parts = meshes.map(({ positions, cutSides }) => {
    const sides = cutSides?.slice() ?? new Uint32Array(positions.length / 3);
    last = renumberSides(sides, last);
    return sides;
  });
  return concatenate(parts, (length) => new Uint32Array(length));
}

function joinTextures(meshes: readonly Mesh[]): Textures {
  const images = [...new Set(meshes.flatMap(({ textures }) => textures?.images ?? []))];
  const parts = meshes.map(({ textures, triangles }) => {
    if (!textures) return new Int32Array(triangles.length / 3).fill(-1);
    const numbers = textures.images.map((image) => images.indexOf(image));
    return textures.imageOfFace.map((image) => (image < 0 ? -1 : numbers[image]));
  });
  return { images, imageOfFace: concatenate(parts, (length) => new Int32Array(length)) };
}

function joinMaterials({ list }: Materials, meshes: readonly Mesh[]): Materials {
  const parts = meshes.map(({ materials }) => materials?.materialOfFace ?? []);
  return { list, materialOfFace: concatenate(parts, (length) => new Int32Array(length)) };
}

/** Nothing, unless every piece has the array. */
function joinAll(parts: (Numbers | undefined)[]): Numbers | undefined {
  return parts.every((part) => part !== undefined)
    ? concatenate(parts, (size) => arrayLike(parts[0], size))
    : undefined;
}

/** The faces of pieces of one original, in order, as one mesh with the cuts still open. */
export function joinPieces(pieces: readonly Pick<Piece, 'mesh'>[]): Mesh {
  if (pieces.length === 0) throw new TautlineError('BAD_ARGUMENT', 'there are no pieces to join');
  const meshes = pieces.map(({ mesh }) => mesh);
  const positions = meshes.map((mesh) => mesh.positions);
  const [first] = meshes;
  return {
    positions: concatenate(positions, (length) => new Float64Array(length)),
    triangles: joinTriangles(meshes),
    ...mapAttributes(first, ({ of }) => joinAll(meshes.map(of))),
    ...(meshes.some((mesh) => mesh.cutSides) && { cutSides: joinSides(meshes) }),
    ...(meshes.some((mesh) => mesh.textures) && { textures: joinTextures(meshes) }),
    ...(first.cornerUvs && { cornerUvs: joinAll(meshes.map((mesh) => mesh.cornerUvs)) }),
    ...(first.materials && { materials: joinMaterials(first.materials, meshes) }),
    ...statementsOf(first),
  };
}
