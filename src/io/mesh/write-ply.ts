import type { Mesh } from '../../mesh/types.js';
import { viewOf } from '../core/bytes.js';

const SIZES = { uchar: 1, uint: 4, float: 4, double: 8 };

interface Column {
  name: string;
  type: keyof typeof SIZES;
  valueAt: (vertex: number) => number;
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

function columnsOf({ positions, normals, colors, uvs, cutSides, values = {} }: Mesh): Column[] {
  const columns = [...realColumns(['x', 'y', 'z'], positions), ...realColumns(['nx', 'ny', 'nz'], normals)];
  if (colors) {
    for (const [k, name] of ['red', 'green', 'blue'].entries()) {
      const valueAt = (vertex: number): number => Math.round(255 * Math.max(0, Math.min(1, colors[3 * vertex + k])));
      columns.push({ name, type: 'uchar', valueAt });
    }
  }
  columns.push(...realColumns(['s', 't'], uvs));
  if (cutSides) columns.push({ name: 'cut_side', type: 'uint', valueAt: (vertex) => cutSides[vertex] });
  return columns.concat(Object.entries(values).flatMap(([name, numbers]) => realColumns([escapeName(name)], numbers)));
}

function headerOf({ positions, triangles, space }: Mesh, columns: Column[]): Uint8Array {
  const lines = [
    'ply',
    'format binary_little_endian 1.0',
    ...(space ? [`comment SPACE=${space}`] : []),
    `element vertex ${positions.length / 3}`,
    ...columns.map(({ type, name }) => `property ${type} ${name}`),
    `element face ${triangles.length / 3}`,
    'property list uchar int vertex_indices',
    'end_header\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

/** Binary PLY. */
export function writePly(mesh: Mesh): Uint8Array {
  const { triangles } = mesh;
  const vertices = mesh.positions.length / 3;
  const columns = columnsOf(mesh);
  const header = headerOf(mesh, columns);
  const rowSize = columns.reduce((sum, { type }) => sum + SIZES[type], 0);
  const bytes = new Uint8Array(header.length + rowSize * vertices + (13 * triangles.length) / 3);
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
  for (let corner = 0; corner < triangles.length; corner++, at += 4) {
    if (corner % 3 === 0) bytes[at++] = 3;
    view.setUint32(at, triangles[corner], true);
  }
  return bytes;
}
