import { Color, SRGBColorSpace } from 'three';
import type { Mesh } from '../../src/index.js';
import { type Drawing, PLAIN } from './protocol.js';
import { type SplitVertices, splitForDrawing, withCopies } from './seams.js';

function linearColors(colors: ArrayLike<number>): Float32Array {
  const linear = new Float32Array(colors.length);
  const color = new Color();
  for (let at = 0; at < colors.length; at += 3) {
    color.setRGB(colors[at], colors[at + 1], colors[at + 2], SRGBColorSpace).toArray(linear, at);
  }
  return linear;
}

/** The colours that whole faces have: white under an image, plain, and those of materials. Vertex colours come first. */
function flatColors({ colors, materials, textures }: Mesh): { palette: Color[]; colorOfFace: Int32Array } | undefined {
  if (colors || !materials?.list.some(({ color }) => color)) return undefined;
  const plain = new Color(PLAIN);
  const own = materials.list.map(({ color }) => (color ? new Color().setRGB(...color, SRGBColorSpace) : plain));
  return {
    palette: [new Color('white'), plain, ...own],
    colorOfFace: materials.materialOfFace.map((material, face) =>
      (textures?.imageOfFace[face] ?? -1) >= 0 ? 0 : 2 + material,
    ),
  };
}

/** The vertices to draw, with their colours and uvs. */
export function coloringOf(mesh: Mesh): Pick<Drawing, 'colors' | 'uvs'> & { split: SplitVertices } {
  const flat = flatColors(mesh);
  const split = splitForDrawing(mesh, flat?.colorOfFace);
  const count = mesh.positions.length / 3 + split.copied.length;
  const fromCorners = (width: number, valueAt: (corner: number, k: number) => number): Float32Array => {
    const numbers = new Float32Array(width * count);
    split.corners.forEach((vertex, corner) => {
      for (let k = 0; k < width; k++) numbers[width * vertex + k] = valueAt(corner, k);
    });
    return numbers;
  };
  const { colors, uvs, cornerUvs } = mesh;
  const channels = flat?.palette.map((color) => color.toArray()) ?? [];
  return {
    split,
    colors: flat
      ? fromCorners(3, (corner, k) => channels[flat.colorOfFace[(corner / 3) | 0]][k])
      : colors && withCopies(linearColors(colors), 3, split),
    uvs: cornerUvs
      ? fromCorners(2, (corner, k) => cornerUvs[2 * corner + k])
      : uvs && withCopies(Float32Array.from(uvs), 2, split),
  };
}
