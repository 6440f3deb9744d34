import type { Mesh } from '../../mesh/types.js';
import { quote } from '../core/refuse.js';
import { type MtlMaterial, parseMtl, type TextureMap } from './mtl.js';
import { NamedFiles } from './named-files.js';
import type { Source } from './source.js';

/** What `usemtl` says for faces with no material, as Blender has it. */
export const NO_MATERIAL = '(null)';

/** A material, and the folder of its library, from which its image is named. */
type Defined = MtlMaterial & { folder: string };

/** What the statements of an OBJ file say of materials. `materialOfFace` numbers the `names`. */
export interface MaterialUse {
  libraries: string[];
  names: string[];
  materialOfFace: Int32Array;
}

/** A `#` may begin a comment, or be part of a name such as "Material #25". */
const withoutComment = (line: string): string => line.replace(/\s#.*/, '').trim();

/** The files of an `mtllib` line. A space parts two only after `.mtl`, since names have spaces too. */
export function librariesIn(line: string): string[] {
  const files = line.split(/(?<=\.mtl"?)\s+/i);
  const comment = files.findIndex((file, k) => k > 0 && file.startsWith('#'));
  return files.slice(0, comment < 0 ? undefined : comment).filter((file) => file !== '');
}

async function loadLibraries(files: NamedFiles, paths: string[]): Promise<Map<string, Defined> | undefined> {
  let defined: Map<string, Defined> | undefined;
  for (const written of paths) {
    const found = await files.find(written, 'its colours and textures are left out');
    if (!found) continue;
    defined ??= new Map();
    const folder = found.path.slice(0, found.path.lastIndexOf('/') + 1);
    for (const [name, material] of parseMtl(found.bytes)) {
      for (const key of [name, withoutComment(name)]) {
        if (key === name || !defined.has(key)) defined.set(key, { ...material, folder });
      }
    }
  }
  return defined;
}

function moveUvs(cornerUvs: Float64Array, face: number, { offset, scale }: TextureMap): void {
  for (let k = 6 * face; k < 6 * face + 6; k++) cornerUvs[k] = offset[k & 1] + scale[k & 1] * cornerUvs[k];
}

/** The materials and textures of an OBJ file. Each map's offset and scale are applied to `cornerUvs`, in place. */
export async function loadMaterials(
  source: Source,
  use: MaterialUse,
  cornerUvs?: Float64Array,
): Promise<Pick<Mesh, 'materials' | 'textures'>> {
  if (use.names.length === 0 && !cornerUvs) return {};
  const files = new NamedFiles(source);
  const defined = await loadLibraries(files, use.libraries);
  // Some scanners write a library of one material, and no `usemtl`.
  const isImplied = use.names.length === 0 && defined?.size === 1;
  const names = isImplied ? [...defined.keys()] : use.names;
  const materialOfFace = isImplied ? use.materialOfFace.fill(0) : use.materialOfFace;
  if (names.length === 0) return {};

  const list: NonNullable<Mesh['materials']>['list'] = [];
  const maps: (TextureMap | undefined)[] = [];
  for (const name of names) {
    const material = defined?.get(name) ?? defined?.get(withoutComment(name));
    if (defined && !material) files.warn(`${source.name}: no library has the material ${quote(name)}`);
    const { color, map, folder } = material ?? {};
    const image = map && cornerUvs ? await files.image(map.path, folder) : -1;
    // Beside a map, programs write any colour at all, black included.
    list.push({ name, ...(color && !map && { color }), ...(image >= 0 && { image }) });
    maps.push(map);
  }
  const materials = { list, materialOfFace };
  if (!cornerUvs) return { materials };
  const imageOfFace = materialOfFace.map((material, face) => {
    const map = maps[material];
    if (!map || Number.isNaN(cornerUvs[6 * face])) return -1;
    moveUvs(cornerUvs, face, map);
    return list[material].image ?? -1;
  });
  return { materials, ...(files.images.length > 0 && { textures: { images: files.images, imageOfFace } }) };
}
