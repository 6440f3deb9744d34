import type { Mesh } from '../../mesh/types.js';
import { Growable } from '../core/bytes.js';
import { encodeLines } from '../core/text.js';
import { CUT_SIDE_COMMENT } from './obj.js';
import { NO_MATERIAL } from './obj-materials.js';
import { type FacePaints, paintsOf, type SideFileWriter, storeImages } from './paints.js';
import type { SerializeOptions } from './serialize.js';
import { headerWords } from './source.js';

/** The `vt` lines, and which of them each corner has. A corner shares the line of the last one at its vertex. */
function uvLines({ positions, triangles, uvs, cornerUvs }: Mesh): { uvs?: ArrayLike<number>; lineOf: Uint32Array } {
  if (!cornerUvs) return { uvs, lineOf: triangles };
  const lines = new Growable(Float64Array);
  const last = new Int32Array(positions.length / 3).fill(-1);
  const lineOf = triangles.map((vertex, corner) => {
    const [u, v] = [cornerUvs[2 * corner], cornerUvs[2 * corner + 1]];
    if (lines.array[2 * last[vertex]] !== u || lines.array[2 * last[vertex] + 1] !== v) {
      last[vertex] = lines.length / 2;
      lines.push(u);
      lines.push(v);
    }
    return last[vertex];
  });
  return { uvs: lines.finish(), lineOf };
}

function* linesOf(mesh: Mesh, { list, paintOfFace }: FacePaints, library?: string): Generator<string> {
  const { positions, triangles, normals, colors, cutSides } = mesh;
  const { uvs, lineOf } = uvLines(mesh);
  const triple = (numbers: ArrayLike<number>, k: number): string =>
    `${numbers[3 * k]} ${numbers[3 * k + 1]} ${numbers[3 * k + 2]}`;
  const vertices = positions.length / 3;
  for (const word of headerWords(mesh)) yield `# ${word}`;
  if (library) yield `mtllib ${library}`;
  for (let vertex = 0; vertex < vertices; vertex++) {
    yield `v ${triple(positions, vertex)}${colors ? ` ${triple(colors, vertex)}` : ''}`;
    if (cutSides?.[vertex]) yield `${CUT_SIDE_COMMENT}${cutSides[vertex]}`;
  }
  for (let at = 0; uvs && at < uvs.length; at += 2) yield `vt ${uvs[at]} ${uvs[at + 1]}`;
  for (let vertex = 0; normals && vertex < vertices; vertex++) yield `vn ${triple(normals, vertex)}`;
  const corner = (k: number): string => {
    const number = triangles[k] + 1;
    if (normals) return `${number}/${uvs ? lineOf[k] + 1 : ''}/${number}`;
    return uvs ? `${number}/${lineOf[k] + 1}` : `${number}`;
  };
  for (let face = 0, paint = -1; face < paintOfFace.length; face++) {
    if (paintOfFace[face] !== paint) yield `usemtl ${list[paintOfFace[face]]?.name ?? NO_MATERIAL}`;
    paint = paintOfFace[face];
    yield `f ${corner(3 * face)} ${corner(3 * face + 1)} ${corner(3 * face + 2)}`;
  }
}

function* libraryLines({ list }: FacePaints, images: Map<number, string>): Generator<string> {
  for (const { name, color, image } of list) {
    yield `newmtl ${name}`;
    if (color || image >= 0) yield `Kd ${(color ?? [1, 1, 1]).join(' ')}`;
    if (image >= 0) yield `map_Kd ${images.get(image)}`;
  }
}

/** Stores the material library and its images, and gives its name. */
async function storeLibrary(mesh: Mesh, paints: FacePaints, name: string, write: SideFileWriter): Promise<string> {
  const images = await storeImages(mesh, paints, write);
  // These would end the line of `mtllib`, begin a comment, or be taken for the end of a path or of a name.
  const stem = name.replace(/^.*[/\\]|\.obj$/gis, '').replace(/[\p{C}#":]|^\s|(?<=\.mtl)\s/giu, '_');
  return write(`${stem}.mtl`, encodeLines(libraryLines(paints, images)));
}

/** OBJ with every digit. */
export async function writeObj(mesh: Mesh, options: SerializeOptions): Promise<Uint8Array> {
  const { name = 'mesh', writeSideFile, onWarning } = options;
  const paints = paintsOf(mesh);
  const library =
    writeSideFile && paints.list.length > 0 ? await storeLibrary(mesh, paints, name, writeSideFile) : undefined;
  if (!library && paints.list.some(({ color, image }) => color || image >= 0)) {
    onWarning?.('an OBJ file alone cannot hold textures or the colours of materials; use GLB');
  }
  return encodeLines(linesOf(mesh, paints, library));
}
