import type { Mesh } from '../../src/index.js';
import { Growable } from '../../src/io/core/bytes.js';

/** A vertex with very many faces would make the search for a fitting copy quadratic. */
const COPIES_TRIED = 8;

/** Vertices as the graphics card needs them: one for each uv and colour that the corners at a vertex have. */
export interface SplitVertices {
  /** The drawn vertex at each corner. The mesh's own come first, under their numbers, and then their copies. */
  corners: Uint32Array;
  /** The mesh's vertex behind each copy. */
  copied: Uint32Array;
}

/** `colorOfFace` numbers flat colours, where faces have them. */
export function splitForDrawing({ positions, triangles, cornerUvs }: Mesh, colorOfFace?: Int32Array): SplitVertices {
  if (!cornerUvs && !colorOfFace) return { corners: triangles, copied: new Uint32Array(0) };
  const count = positions.length / 3;
  const looksAlike = (a: number, b: number): boolean =>
    cornerUvs?.[2 * a] === cornerUvs?.[2 * b] &&
    cornerUvs?.[2 * a + 1] === cornerUvs?.[2 * b + 1] &&
    colorOfFace?.[(a / 3) | 0] === colorOfFace?.[(b / 3) | 0];
  // The corners that each brought a new look to a vertex form a chain, from the latest back.
  const latest = new Int32Array(count).fill(-1);
  const earlier = new Int32Array(triangles.length);
  const corners = new Uint32Array(triangles.length);
  const copied = new Growable(Uint32Array);
  const twinOf = (corner: number): number => {
    let other = latest[triangles[corner]];
    for (let tries = 0; other >= 0 && tries < COPIES_TRIED; tries++, other = earlier[other]) {
      if (looksAlike(corner, other)) return other;
    }
    return -1;
  };
  triangles.forEach((vertex, corner) => {
    const twin = twinOf(corner);
    if (twin >= 0) {
      corners[corner] = corners[twin];
      return;
    }
    corners[corner] = latest[vertex] < 0 ? vertex : count + copied.length;
    if (latest[vertex] >= 0) copied.push(vertex);
    earlier[corner] = latest[vertex];
    latest[vertex] = corner;
  });
  return { corners, copied: copied.finish() };
}

/** An array of `width` numbers a vertex, continued for the copies. */
export function withCopies(
  numbers: Float32Array,
  width: number,
  { copied }: Pick<SplitVertices, 'copied'>,
): Float32Array {
  if (copied.length === 0) return numbers;
  const all = new Float32Array(numbers.length + width * copied.length);
  all.set(numbers);
  copied.forEach((vertex, copy) => {
    all.copyWithin(numbers.length + width * copy, width * vertex, width * (vertex + 1));
  });
  return all;
}
