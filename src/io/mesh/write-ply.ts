import type { Mesh } from '../../mesh/types.js';
import { viewOf } from '../core/bytes.js';
import { cornerUvsOf } from './corner-uvs.js';
import { paintsOf, storeImages } from './paints.js';
import type { SerializeOptions } from './serialize.js';
import { headerWords } from './source.js';

const SIZES = { uchar: 1, uint: 4, float: 4, double: 8 };

interface Column {
  name: string;
  type: keyof typeof SIZES;
  valueAt: (vertex: number) => number;
}

/** What faces have besides their corners, as MeshLab stores it: uvs as floats, and a number among the image files. */
interface Texturing {
  files: string[];
  uvs?: Mesh['cornerUvs'];
  numbers?: Int32Array;
}

/** Names that a reader would take for something other than values. */
const RESERVED = /^(n?[xyz]|[rgbstuv]|(diffuse_)?(red|green|blue)|alpha|cut_side|normal_[xyz]|texture_[uvst])$/i;

/** One word of ASCII, from which the reader gets the name back. */
function escapeName(name: string): string {
  if (RESERVED.test(name)) return `%${name.charCodeAt(0).toString(16)}${name.slice(1)}`;
  return encodeURIComponent(name.replace(/\p{Cs}/gu, '?')) || 'values';
}

/** Floats where they lose nothing, and doubles otherwise. */
function realColumns(names: string[], numbers?: Float32Array | Float64Array): Column[] {
  if (!numbers) return [];
  const type = numbers.some((value) => !Object.is(Math.fround(value), value)) ? 'double' : 'float';
  return names.map((name, k) => ({ name, type, valueAt: (vertex) => numbers[names.length * vertex + k] }));
}

function columnsOf({ positions, normals, colors, uvs, cornerUvs, cutSides, values = {} }: Mesh): Column[] {
  const columns = [...realColumns(['x', 'y', 'z'], positions), ...realColumns(['nx', 'ny', 'nz'], normals)];
  if (colors) {
    for (const [k, name] of ['red', 'green', 'blue'].entries()) {
      const valueAt = (vertex: number): number => Math.round(255 * Math.max(0, Math.min(1, colors[3 * vertex + k])));
      columns.push({ name, type: 'uchar', valueAt });
    }
  }
  columns.push(...realColumns(['s', 't'], cornerUvs ? undefined : uvs));
  if (cutSides) columns.push({ name: 'cut_side', type: 'uint', valueAt: (vertex) => cutSides[vertex] });
  return columns.concat(Object.entries(values).flatMap(([name, numbers]) => realColumns([escapeName(name)], numbers)));
}

async function texturingOf(mesh: Mesh, { writeSideFile, onWarning }: SerializeOptions): Promise<Texturing> {
  if (!mesh.materials && !mesh.textures) return { files: [], uvs: mesh.cornerUvs };
  const paints = paintsOf(mesh);
  const { list, paintOfFace } = paints;
  if (list.length > 1 && list.some(({ color, image }) => color && image < 0)) {
    onWarning?.('PLY cannot hold the colours of materials; use OBJ or GLB');
  }
  if (!writeSideFile && list.some(({ image }) => image >= 0))
    onWarning?.('a PLY file alone cannot hold textures; use GLB');
  const names = writeSideFile && (await storeImages(mesh, paints, writeSideFile));
  if (!names?.size) return { files: [], uvs: mesh.cornerUvs };
  const places = new Map([...names.keys()].map((image, place) => [image, place]));
  const numbers = paintOfFace.map((paint) => places.get(list[paint]?.image) ?? -1);
  return {
    files: [...names.values()],
    uvs: cornerUvsOf(mesh),
    numbers: numbers.some((number) => number !== 0) ? numbers : undefined,
  };
}

function headerOf(mesh: Mesh, columns: Column[], { files, uvs, numbers }: Texturing): Uint8Array {
  const lines = [
    'ply',
    'format binary_little_endian 1.0',
    ...headerWords(mesh).map((word) => `comment ${word}`),
    ...files.map((file) => `comment TextureFile ${file}`),
    `element vertex ${mesh.positions.length / 3}`,
    ...columns.map(({ type, name }) => `property ${type} ${name}`),
    `element face ${mesh.triangles.length / 3}`,
    'property list uchar int vertex_indices',
    ...(uvs ? ['property list uchar float texcoord'] : []),
    ...(numbers ? ['property int texnumber'] : []),
    'end_header\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

function writeFaces(view: DataView, at: number, triangles: Uint32Array, { uvs, numbers }: Texturing): void {
  for (let face = 0; 3 * face < triangles.length; face++) {
    view.setUint8(at++, 3);
    for (let k = 0; k < 3; k++, at += 4) view.setUint32(at, triangles[3 * face + k], true);
    if (uvs) view.setUint8(at++, 6);
    for (let k = 0; uvs && k < 6; k++, at += 4) view.setFloat32(at, uvs[6 * face + k], true);
    if (!numbers) continue;
    view.setInt32(at, numbers[face], true);
    at += 4;
  }
}

/** Binary PLY. */
export async function writePly(mesh: Mesh, options: SerializeOptions): Promise<Uint8Array> {
  const { triangles } = mesh;
  const vertices = mesh.positions.length / 3;
  const columns = columnsOf(mesh);
  const texturing = await texturingOf(mesh, options);
  const header = headerOf(mesh, columns, texturing);
  const rowSize = columns.reduce((sum, { type }) => sum + SIZES[type], 0);
  const faceSize = 13 + (texturing.uvs ? 25 : 0) + (texturing.numbers ? 4 : 0);
  const bytes = new Uint8Array(header.length + rowSize * vertices + (faceSize * triangles.length) / 3);
  const view = viewOf(bytes);
  bytes.set(header);
  let at = header.length;
  for (let vertex = 0; vertex < vertices; vertex++) {
    for (const { type, valueAt } of columns) {
      const value = valueAt(vertex);
      if (type === 'double') view.setFloat64(at, value, true);
      else if (type === 'float') view.setFloat32(at, value, true);
      else if (type === 'uint') view.setUint32(at, value, true);
      else bytes[at] = value;
      at += SIZES[type];
    }
  }
  writeFaces(view, at, triangles, texturing);
  return bytes;
}
