/** What the writers of OBJ and PLY share: the looks that faces have, and the images that go beside the mesh. */
import type { Mesh, Vec3 } from '../../mesh/types.js';
import { crc32 } from '../core/gzip.js';
import { extensionOf } from './images.js';
import type { SerializeOptions } from './serialize.js';

export type SideFileWriter = NonNullable<SerializeOptions['writeSideFile']>;

/** One look that faces have. `image` is -1 for none. */
export interface FacePaint {
  name: string;
  color?: Vec3;
  image: number;
}

export interface FacePaints {
  list: FacePaint[];
  /** -1 for a face with neither a material nor an image. */
  paintOfFace: Int32Array;
}

/** Each pair of material and image that some face has, under a name of its own. */
export function paintsOf({ triangles, materials, textures, uvs, cornerUvs }: Mesh): FacePaints {
  const images = (uvs ?? cornerUvs) ? (textures?.images ?? []) : [];
  const list: FacePaint[] = [];
  const numbers = new Map<number, number>();
  const names = new Set<string>();
  const add = (material: number, image: number): number => {
    const { name: given = '', color } = materials?.list[material] ?? {};
    let name = given.replace(/\p{C}|\\\s*$/gu, ' ').trim() || 'material';
    while (names.has(name)) name += `_${list.length + 1}`;
    names.add(name);
    return list.push({ name, color, image }) - 1;
  };
  const paintOfFace = new Int32Array(triangles.length / 3).map((_, face) => {
    const material = materials?.materialOfFace[face] ?? -1;
    const shown = textures?.imageOfFace[face] ?? -1;
    const image = images[shown] ? shown : -1;
    if (material < 0 && image < 0) return -1;
    const key = material * (images.length + 1) + image;
    const number = numbers.get(key) ?? add(material, image);
    numbers.set(key, number);
    return number;
  });
  return { list, paintOfFace };
}

/** Stores the images that are shown, and gives their names. Those follow the content, so that pieces share them. */
export async function storeImages(
  mesh: Mesh,
  { list }: FacePaints,
  write: SideFileWriter,
): Promise<Map<number, string>> {
  const names = new Map<number, string>();
  for (const { image: number } of list) {
    const image = mesh.textures?.images[number];
    if (!image || names.has(number)) continue;
    const sum = crc32(image.bytes).toString(16).padStart(8, '0');
    names.set(number, await write(`texture-${sum}.${extensionOf(image)}`, image.bytes));
  }
  return names;
}
