import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterAll, expect } from 'vitest';
import { crc32 } from '../../../src/io/core/gzip.js';
import { parseMesh } from '../../../src/io/mesh/index.js';
import { grid } from '../../support/meshes.js';

export const parse = (content, name = 'mesh', options = {}) => parseMesh(Buffer.from(content), { name, ...options });

export const sample = (name) => fileURLToPath(new URL(`files/${name}`, import.meta.url));

export const near = (numbers, digits = 5) => [...numbers].map((value) => expect.closeTo(value, digits));

/** Reads a mesh whose side files are `files`, and gives its warnings too. */
export async function parseWith(content, files = {}, name = 'mesh') {
  const warnings = [];
  const readSideFile = async (path) =>
    Object.hasOwn(files, path) ? Buffer.from(files[path]) : Promise.reject(new Error('no such file'));
  return { mesh: await parse(content, name, { readSideFile, onWarning: (text) => warnings.push(text) }), warnings };
}

export function zip(files, level = 6) {
  const entries = Object.entries(files).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2020-01-01' }));
}

/** An image of these rows of [red, green, blue], from the top. */
export function png(...rows) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([bigEndian([4, data.length]), body, bigEndian([4, crc32(body) | 0])]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', bigEndian([4, rows[0].length, rows.length], [1, 8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row.flat()])))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tautline-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

/** The summed area, the part of it that faces +z, and the diagonal of the used vertices. */
export function measure({ positions: p, triangles: t }) {
  let [area, upward] = [0, 0];
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far, far]);
  for (let k = 0; k < t.length; k += 3) {
    const [u, v] = [1, 2].map((c) => [0, 1, 2].map((i) => p[3 * t[k + c] + i] - p[3 * t[k] + i]));
    area += Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
    upward += (u[0] * v[1] - u[1] * v[0]) / 2;
  }
  for (const vertex of t) {
    for (let i = 0; i < 3; i++)
      [min[i], max[i]] = [Math.min(min[i], p[3 * vertex + i]), Math.max(max[i], p[3 * vertex + i])];
  }
  return { area, upward, diagonal: Math.hypot(...max.map((high, i) => high - min[i])) };
}

/** A wavy sheet with every optional array. */
export function richMesh() {
  const mesh = grid(4, 4, (u, v) => [u, v, Math.sin(3 * u + v) / 3]);
  const fill = (width, value) => Float64Array.from({ length: 25 * width }, (_, k) => value(k));
  return {
    ...mesh,
    normals: fill(3, (k) => [0.6, 0, 0.8][k % 3]),
    colors: fill(3, (k) => (3 * k) / 255),
    uvs: fill(2, (k) => k / 50),
    values: { depth: fill(1, Math.cos), 'épaisseur (mm)': fill(1, Math.sqrt), x: fill(1, (k) => k) },
    cutSides: Uint32Array.from(fill(1, (k) => k % 3)),
    space: 'LPS',
  };
}

const POINTS = '0 0 0\n2.5 0 0\n2.5 2 0\n0 2 0\n';
const facet = (...rows) =>
  `facet normal 0 0 1\nouter loop\n${rows.map((row) => `vertex ${row}\n`).join('')}endloop\nendfacet\n`;
const giftiArray = (intent, rows, data) =>
  `<DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_FLOAT32" Dimensionality="2" Dim0="${rows}" Dim1="3" Encoding="ASCII">\n<Data>${data}</Data></DataArray>\n`;
const corners = Buffer.from(new Float32Array([0, 0, 0, 2.5, 0, 0, 2.5, 2, 0, 0, 2, 0]).buffer);

export function gltf(changes = {}) {
  return JSON.stringify(
    {
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode: 6, material: 0 }] }],
      materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
      accessors: [{ bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' }],
      bufferViews: [{ buffer: 0, byteLength: 48 }],
      buffers: [{ byteLength: 48, uri: `data:application/octet-stream;base64,${corners.toString('base64')}` }],
      ...changes,
    },
    null,
    1,
  );
}
export const GLTF_BUFFER = corners;

/** One rectangle of area 5 in each text format. */
export const RECTANGLES = {
  obj: `# café\n${POINTS.replace(/^(?=.)/gm, 'v ')}f 1 2 3 4\n`,
  ply: `ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n${POINTS}4 0 1 2 3\n`,
  stl: `solid café\n${facet('0 0 0', '2.5 0 0', '2.5 2 0')}${facet('0 0 0', '2.5 2 0', '0 2 0')}endsolid\n`,
  off: `OFF\n4 1 0\n${POINTS}4 0 1 2 3\n`,
  vtk: `# vtk DataFile Version 3.0\ncafé\nASCII\nDATASET POLYDATA\nPOINTS 4 float\n${POINTS}POLYGONS 1 5\n4 0 1 2 3\n`,
  vtp: `<VTKFile type="PolyData"><PolyData><Piece NumberOfPoints="4" NumberOfPolys="1">\n<Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">${POINTS}</DataArray></Points>\n<Polys><DataArray Name="connectivity" type="Int32" format="ascii">0 1 2 3</DataArray><DataArray Name="offsets" type="Int32" format="ascii">4</DataArray></Polys></Piece></PolyData></VTKFile>\n`,
  gii: `<?xml version="1.0"?>\n<GIFTI>\n${giftiArray('POINTSET', 4, POINTS)}${giftiArray('TRIANGLE', 2, '0 1 2 0 2 3')}</GIFTI>\n`,
  gltf: gltf(),
  asc: `#!ascii version of café\n4 2\n${POINTS.replaceAll('\n', ' 0\n')}0 1 2 0\n0 2 3 0\n`,
  mni: `P 0.3 0.3 0.4 10 1 4\n${POINTS}${'0 0 1\n'.repeat(4)}1\n0 1 1 1 1\n4\n0 1 2 3\n`,
};

/** Big-endian fields, each a number of bytes and its values; a size of 'f' is a float. */
export function bigEndian(...fields) {
  const parts = fields.flatMap(([size, ...values]) =>
    values.map((value) => {
      const bytes = Buffer.alloc(size === 'f' ? 4 : size);
      if (size === 'f') bytes.writeFloatBE(value);
      else bytes.writeIntBE(value, 0, size);
      return bytes;
    }),
  );
  return Buffer.concat(parts);
}

const XYZ = POINTS.trim().split(/\s+/).map(Number);

/** The same rectangle as the mesh of a 3MF object. */
export const MESH_3MF = `<mesh><vertices>${POINTS.replace(/(\S+) (\S+) (\S+)/g, '<vertex x="$1" y="$2" z="$3"/>')}</vertices>
<triangles><triangle v1="0" v2="1" v3="2"/><triangle v1="0" v2="2" v3="3"/></triangles></mesh>`;
export const model3mf = (resources, build = '', attributes = '') =>
  `<?xml version="1.0"?>\n<model ${attributes}><resources>${resources}</resources><build>${build}</build></model>`;
export const package3mf = (model, others = {}) =>
  zip({ '[Content_Types].xml': '<Types/>', '3D/3dmodel.model': model, ...others });

export const BINARY_RECTANGLES = {
  'zipped OBJ': zip({ 'a.obj': RECTANGLES.obj }),
  'big-endian MNI': Buffer.concat([
    Buffer.from('p'),
    bigEndian(['f', 0.3, 0.3, 0.4, 10, 1], [4, 4], ['f', ...XYZ, ...XYZ], [4, 1, 0, -1, 4, 0, 1, 2, 3]),
  ]),
  'FreeSurfer triangles': bigEndian([3, -2], [1, 65, 10, 10], [4, 4, 2], ['f', ...XYZ], [4, 0, 1, 2, 0, 2, 3]),
  'FreeSurfer old quads': bigEndian([3, -1, 4, 1], [2, ...XYZ.map((x) => 100 * x)], [3, 0, 1, 2, 3]),
  'FreeSurfer new quads': bigEndian([3, -3, 4, 1], ['f', ...XYZ], [3, 1, 2, 3, 0]),
  'binary OFF': Buffer.concat([
    Buffer.from('OFF BINARY\n'),
    bigEndian([4, 4, 2, 0], ['f', ...XYZ], [4, 3, 0, 1, 2, 1, 7, 3, 0, 2, 3, 0]),
  ]),
};
