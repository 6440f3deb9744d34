import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Scanner } from '../../../src/io/core/scanner.js';
import { serializeMesh } from '../../../src/io/mesh/index.js';
import { parseValues } from '../../../src/io/values/index.js';
import { readMesh, readValues } from '../../../src/node/mesh-files.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { random } from '../../support/meshes.js';
import { BINARY_RECTANGLES, bigEndian, gltf, measure, parse, RECTANGLES } from './support.js';

const RESAVED = {
  'as it is': (text) => text,
  'with a mark': (text) => `\uFEFF${text}`,
  'in UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in unmarked big-endian UTF-16': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in Latin-1': (text) => Buffer.from(text, 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with blank lines and tabs': (text) => `\n${text.replaceAll('\n', ' \n\n').replaceAll(' ', '\t')}`,
  gzipped: (text) => gzipSync(text),
};

describe.each(Object.entries(RECTANGLES))('%s, under a wrong name', (format, text) => {
  test.each(Object.entries(RESAVED))('%s', async (_, resave) => {
    expect(measure(await parse(resave(text), 'wrong.stl'))).toMatchObject({ area: 5, upward: 5 });
  });
  if (['vtp', 'gii', 'gltf'].includes(format)) return;
  test('in upper case, with decimal commas', async () => {
    expect(measure(await parse(text.toUpperCase().replaceAll('2.5', '2,5'))).area).toBe(5);
  });
});

test.each(Object.entries(BINARY_RECTANGLES))('%s', async (_, bytes) => {
  expect(measure(await parse(bytes))).toMatchObject({ area: 5, upward: 5 });
});

test.each([
  ['GIFTI_ENCODING_ASCII', (text) => text],
  ['GIFTI_ENCODING_B64BIN', (_, bytes) => bytes.toString('base64')],
  ['GIFTI_ENCODING_B64GZ', (_, bytes) => deflateSync(bytes).toString('base64')],
])('GIfTI with the old name %s', async (name, encode) => {
  const file = RECTANGLES.gii.replace(/"ASCII">\n<Data>([^<]*)/g, (_, text) => {
    const bytes = Buffer.from(Float32Array.from(text.trim().split(/\s+/), Number).buffer).swap32();
    return `"${name}" Endian="GIFTI_ENDIAN_BIG"><Data>${encode(text, bytes)}`;
  });
  expect(file).toContain(name);
  expect(measure(await parse(file))).toMatchObject({ area: 5, upward: 5 });
});

test('a binary STL may begin with "solid"', async () => {
  const bytes = Buffer.from(await serializeMesh(await parse(RECTANGLES.obj), 'stl'));
  bytes.write('solid part\nfacet normal');
  expect(measure(await parse(bytes)).area).toBe(5);
});

test('numbers are exactly those of Number()', () => {
  const draw = random(1);
  const words = Array.from({ length: 20000 }, (_, k) => {
    const value = (draw() - 0.5) * 10 ** Math.floor(60 * draw() - 30);
    return [`${value}`, value.toFixed(k % 19), value.toExponential(k % 20), value.toPrecision(16)][k % 4];
  }).concat('-0', '+1.', '.5E+1', '9007199254740993', '1e23', '5e-324', '1e999', '0e999');
  expect([...new Scanner(Buffer.from(words.join(' ')), '').numbers(words.length)]).toEqual(words.map(Number));
});

test('OBJ keeps its vertex numbers through continuations, negative indices and seams', async () => {
  const mesh = await parse(
    'v 9 9 9\nv 0 0 0\nv 1 0 0#a\nv 0 \\\r\n1 0\nvt 0 0\nvt 1 1\nf -3/1 -2/2 \\\n -1/1\nf 4/2 3/1 2/2 # b',
  );
  expect([...mesh.triangles]).toEqual([1, 2, 3, 3, 2, 1]);
  expect([...mesh.positions.subarray(9)]).toEqual([0, 1, 0]);
});

test('PLY takes strips, and elements in any order', async () => {
  const header = 'ply\nformat ascii 1.0\nelement tristrips 1\nproperty list int int vertex_indices\nelement vertex 4\n';
  const properties = ['z', 'depth', 'x', 'y'].map((name) => `property float ${name}\n`).join('');
  const mesh = await parse(`${header}${properties}end_header\n5 0 1 2 3 -1\n0 5 0 0\n0 6 1 0\n0 7 0 1\n0 8 1 1\n`);
  expect(measure(mesh).upward).toBe(1);
  expect([...mesh.values.depth]).toEqual([5, 6, 7, 8]);
});

const polygon = (points) =>
  parse(`${points.map((point) => `v ${point.join(' ')} 0\n`).join('')}f ${points.map((_, k) => k + 1).join(' ')}`);

test('concave polygons are covered once, with their winding and every corner', async () => {
  const draw = random(2);
  for (let trial = 0; trial < 300; trial++) {
    const heights = Array.from({ length: 2 + (trial % 9) }, () => 1 + Math.floor(3 * draw()));
    const skyline = heights.flatMap((height, x) =>
      height === heights[x - 1]
        ? [[x + 1, height]]
        : [
            [x, height],
            [x + 1, height],
          ],
    );
    const ring = [[0, 0], ...skyline, [heights.length, 0]];
    const sign = trial % 2 ? 1 : -1;
    if (sign > 0) ring.reverse();
    ring.push(...ring.splice(0, trial % ring.length));
    const mesh = await polygon(ring);
    const area = heights.reduce((sum, height) => sum + height);
    expect(measure(mesh)).toMatchObject({ area, upward: sign * area });
    expect(new Set(mesh.triangles).size).toBe(ring.length);
  }
});

test('glTF applies nested transforms and instances, and keeps the winding under a mirror', async () => {
  const instanced = { mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } } };
  const mesh = await parse(gltf({ nodes: [{ scale: [-2, 1, 1], children: [1] }, instanced] }));
  expect(measure(mesh)).toEqual({ area: 40, upward: 40, diagonal: Math.hypot(10, 4) });
});

test('a missing texture is only a warning', async () => {
  const warnings = [];
  const text = gltf({ textures: [{ source: 0 }], images: [{ uri: 'gone.png' }] });
  expect(measure(await parse(text, 'a.gltf', { onWarning: (message) => warnings.push(message) })).area).toBe(5);
  expect(warnings).toEqual([expect.stringContaining('gone.png')]);
});

test.each([
  ['1.5\n-2\n', { values: [1.5, -2] }],
  ['Subject 4\r\n\r\ndépth\r\n1,5\r\n-2\r\n', { dépth: [1.5, -2] }],
  ['a,vertex,note\nmm,no.,text\n1.5,0,x\n-2,1,y\n', { a: [1.5, -2] }],
  ['"vertex","a"\n"0","1.5"\n"1","-2"\n', { a: [1.5, -2] }],
  ['vertex;a;b\n0;1,5;3\n1;-2;NaN\n', { a: [1.5, -2], b: [3, Number.NaN] }],
  ['vertex,"a, b"\n0,1.5\n1,inf\n', { 'a, b': [1.5, Infinity] }],
  [bigEndian([3, -1], [4, 2, 0, 1], ['f', 1.5, -2]), { curv: [1.5, -2] }],
  [bigEndian([3, 2, 0], [2, 150, -200]), { curv: [1.5, -2] }],
])('values %#', async (content, expected) => {
  const values = await parseValues(Buffer.from(content), { name: 'lh.curv' });
  expect(Object.fromEntries(Object.entries(values).map(([name, array]) => [name, [...array]]))).toEqual(expected);
});

test.each([
  ['0,5\n1,5\n', /decimal comma/],
  ['vertex,a\n0,\n1,2\n2,3\n', /:2: /],
  ['vertex,a\n0,1\n1,2\n2,\n', /:4: /],
  ['1\n2\nx\n', /:3: expected a number/],
  ['1\n\n2\n3\n', /:2: .*blank/],
  ['vertex,a\n0,1\n2,1\n', /:3: .*in order/],
])('values that could be misread are refused: %j', async (text, cause) => {
  await expect(parseValues(Buffer.from(text))).rejects.toThrow(cause);
});

if (hasCorpus()) {
  const { files } = JSON.parse(readFileSync(corpusPath('formats/expected.json'), 'utf8'));
  // The corpus has 741.42 for this file, 20 too much. By Newell's formula its faces add up to 580 + 100 sqrt 2.
  files.find(({ file }) => file === 'obj/wallhole.obj').area = 580 + 100 * Math.SQRT2;

  test.each(files)('$file has its area and diagonal', async ({ file, area, diagonal, tolerance }) => {
    const found = measure(await readMesh(corpusPath('formats', file)));
    expect(Math.abs(found.area / area - 1)).toBeLessThan(tolerance);
    expect(Math.abs(found.diagonal / diagonal - 1)).toBeLessThan(tolerance);
  });

  test.each([
    ['freesurfer/fsaverage3.lh.thickness', 642],
    ['gifti/fsaverage5_thick_left.gii', 10242],
  ])('%s holds a thickness for each vertex', async (file, count) => {
    const [values] = Object.values(await readValues(corpusPath('formats', file)));
    expect(values).toHaveLength(count);
    expect(values.reduce((sum, value) => sum + value) / count).toBeCloseTo(2.3, 0);
  });
}
