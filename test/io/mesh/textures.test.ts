import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serializeMesh } from '../../../src/io/mesh/index.js';
import { readMesh, writeMesh } from '../../../src/node/index.js';
import { available, corpusPath, findProgram, hasCorpus } from '../../support/environment.js';
import { random } from '../../support/meshes.js';
import { gltf, near, parse, parseWith, png, sample, scratchFolder } from './support.js';

const at = scratchFolder();
const [RED, BLUE] = [png([[255, 0, 0]]), png([[0, 0, 255]])];
const TWO_MAPS = readFileSync(sample('two-maps-a.obj'), 'utf8');
const FILES = { 'two-maps-a.mtl': readFileSync(sample('two-maps-a.mtl')), 'left.png': RED, 'right.png': BLUE };
const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\n';
const FACE = 'f 1/1 2/2 3/3\n';
const SQUARE_UVS = [0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1];

const imagesOf = ({ textures }) =>
  [...textures.imageOfFace].map((k) => k >= 0 && Buffer.from(textures.images[k].bytes));
const uvsOf = ({ triangles, uvs, cornerUvs }) =>
  cornerUvs ?? [...triangles].flatMap((v) => [uvs[2 * v], uvs[2 * v + 1]]);

test('each corner keeps its uv and each face its image, and vertices keep their numbers', async () => {
  const { mesh, warnings } = await parseWith(TWO_MAPS, FILES);
  expect([...mesh.triangles]).toEqual([0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4]);
  expect([...mesh.cornerUvs]).toEqual([...SQUARE_UVS, ...SQUARE_UVS]);
  expect([...mesh.uvs]).toEqual([0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1]);
  expect(mesh.materials.list.map(({ name }) => name)).toEqual(['left', 'right']);
  expect(imagesOf(mesh)).toEqual([RED, RED, BLUE, BLUE]);
  expect(warnings).toEqual([]);
});

test('uvs and materials follow their corners through concave, short and bare faces', async () => {
  const draw = random(3);
  const lines = [];
  for (let face = 0; face < 60; face++) {
    const count = 1 + (face % 9);
    lines.push(`usemtl m${face}`);
    for (let k = 0; k < count; k++) {
      const [x, y] = [Math.cos, Math.sin].map((wave) => (0.2 + draw()) * wave((2 * Math.PI * k) / count));
      lines.push(`v ${x} ${y} ${face}`, `vt ${y} ${x}`);
    }
    lines.push(
      `f ${Array.from({ length: count }, (_, k) => `${k - count}${face % 7 ? `/${k - count}` : ''}`).join(' ')}`,
    );
  }
  const mesh = await parse(lines.join('\n'));
  const corners = [...mesh.triangles].map((vertex) => [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)]);
  expect([...uvsOf(mesh)]).toEqual(corners.flatMap(([x, y, face]) => (face % 7 ? [y, x] : [0, 0])));
  expect([...mesh.materials.materialOfFace].map((k) => mesh.materials.list[k].name)).toEqual(
    corners.filter((_, k) => k % 3 === 0).map(([, , face]) => `m${face}`),
  );
});

test.each([
  ['my scan.mtl', 'my scan.mtl', 'my map.png', 'my map.png'],
  ['"my scan.mtl"', 'my scan.mtl', '"my map.png"', 'my map.png'],
  ['other.mtl a.mtl # two', 'a.mtl', '-bm 1 -clamp on -mm 0 1 -o 0 0 0 -blendu off 1.png', '1.png'],
  ['.\\a.mtl', 'a.mtl', 'maps\\a.png', 'maps/a.png'],
  ['C:\\Users\\me\\a.mtl', 'a.mtl', 'D:\\scans\\día 1\\a.png', 'a.png'],
  ['lib/a.mtl', 'lib/a.mtl', '../maps/a.png', 'maps/a.png'],
  ['lib/a.mtl', 'lib/a.mtl', 'a.png', 'lib/a.png'],
  ['a.mtl', 'a.mtl', '../../elsewhere/a.png', 'a.png'],
])('mtllib %s is %s, and map_Kd %s is %s', async (written, library, map, image) => {
  const { mesh, warnings } = await parseWith(`mtllib ${written}\r\n${TRIANGLE}usemtl Material #25\r\n${FACE}`, {
    'other.mtl': 'newmtl Material\nKd 1 0 0\n',
    [library]: `\uFEFFnewmtl Material #25\r\n\tKd 0 0 0\r\n\tmap_Kd ${map} \r\nnewmtl Material #26\r\n`,
    [image]: RED,
  });
  expect([imagesOf(mesh), mesh.materials.list, warnings]).toEqual([[RED], [{ name: 'Material #25', image: 0 }], []]);
});

test("a map's offset and scale move the uvs, and a library's only material needs no usemtl", async () => {
  const files = { 'a.mtl': 'newmtl a\nmap_Kd -s 2 4 1 -o 0.5 a.png', 'a.png': RED };
  const { mesh } = await parseWith(`mtllib a.mtl\n${TRIANGLE}${FACE}`, files);
  expect([[...uvsOf(mesh)], imagesOf(mesh)]).toEqual([[0.5, 0, 2.5, 0, 0.5, 4], [RED]]);
});

test.each([
  [{ 'two-maps-a.mtl': undefined }, /"two-maps-a\.mtl".*colours and textures are left out/],
  [{ 'left.png': undefined }, /"left\.png".*texture is left out/],
  [{ 'left.png': 'not an image' }, /"left\.png" is not PNG/],
  [{ 'two-maps-a.mtl': 'newmtl left' }, /no library has the material "right"/],
])('what cannot be had is one warning: %j', async (changes, warning) => {
  const files = Object.fromEntries(Object.entries({ ...FILES, ...changes }).filter(([, content]) => content));
  const { mesh, warnings } = await parseWith(TWO_MAPS, files);
  expect([mesh.materials.list.length, warnings]).toEqual([2, [expect.stringMatching(warning)]]);
});

test('side files are asked for only in the folder, and many missing ones make few warnings', async () => {
  const paths = ['../a.png', '/etc/a.png', 'file:///a.png', '..', ...Array.from({ length: 50 }, (_, k) => `${k}.png`)];
  const library = paths.map((path, k) => `newmtl ${k}\nmap_Kd ${path}\n`).join('');
  const [asked, warnings] = [new Set(), []];
  await parse(`mtllib a.mtl\n${TRIANGLE}${paths.map((_, k) => `usemtl ${k}\n${FACE}`).join('')}`, 'a.obj', {
    readSideFile: async (path) => (asked.add(path) && path === 'a.mtl' ? Buffer.from(library) : undefined),
    onWarning: (text) => warnings.push(text),
  });
  expect([...asked]).toEqual(['a.mtl', 'a.png', ...paths.slice(4)]);
  expect(warnings).toHaveLength(6);
});

const { mesh: mixed } = await parseWith(`${TWO_MAPS}usemtl green\nf 1 2 6\nusemtl\nf 1 3 6\n`, {
  ...FILES,
  'two-maps-a.mtl': `${FILES['two-maps-a.mtl']}newmtl green\nKd 0 0.5 0.25\n`,
});

test.each([
  ['obj', []],
  ['ply', [expect.stringContaining('colours of materials')]],
])('%s keeps uvs and images, beside it', async (format, expected) => {
  mkdirSync(at(format));
  const warnings = [];
  const onWarning = (text) => warnings.push(text);
  await writeMesh(at(format, `my #1 piece.${format}`), mixed, { onWarning });
  const back = await readMesh(at(format, `my #1 piece.${format}`), { onWarning });
  expect([uvsOf(back), imagesOf(back), warnings]).toEqual([
    uvsOf(mixed),
    [RED, RED, BLUE, BLUE, false, false],
    expected,
  ]);
  if (format === 'obj') expect(back.materials).toEqual(mixed.materials);
  expect(mixed.materials.list[2]).toEqual({ name: 'green', color: [0, 0.5, 0.25] });
});

test.each(['obj', 'ply', 'stl'])('%s with nowhere to put its images warns', async (format) => {
  const warnings = [];
  await serializeMesh(mixed, format, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toContainEqual(expect.stringContaining('cannot hold textures'));
});

test('a TIFF texture goes with an OBJ, but not into a GLB', async () => {
  const tiff = Buffer.from('II*\0....');
  const { mesh } = await parseWith(TWO_MAPS, { ...FILES, 'left.png': tiff });
  await writeMesh(at('tiff.obj'), mesh);
  expect(imagesOf(await readMesh(at('tiff.obj')))).toEqual([tiff, tiff, BLUE, BLUE]);
  const warnings = [];
  const back = await parse(await serializeMesh(mesh, 'glb', { onWarning: (text) => warnings.push(text) }));
  expect([imagesOf(back), warnings]).toEqual([[false, false, BLUE, BLUE], [expect.stringContaining('TIFF')]]);
});

test("a glTF's materials keep their names and colours, in sRGB", async () => {
  const base = { baseColorFactor: [1, 0.21404, 0, 1] };
  const { materials } = await parse(gltf({ materials: [{ name: 'bone', pbrMetallicRoughness: base }] }));
  expect(materials).toEqual({
    list: [{ name: 'bone', color: near([1, 0.5, 0]) }],
    materialOfFace: Int32Array.of(0, 0),
  });
});

test('side files replace nothing, and are shared where they are the same', async () => {
  mkdirSync(at('shared'));
  writeFileSync(at('shared/a.mtl'), 'of another mesh');
  for (const name of ['a.obj', 'a.obj', 'b.ply']) await writeMesh(at('shared', name), mixed, { onWarning() {} });
  expect(readFileSync(at('shared/a.mtl'), 'utf8')).toBe('of another mesh');
  const image = expect.stringMatching(/^texture-\w{8}\.png$/);
  expect(readdirSync(at('shared'))).toEqual(['a.2.mtl', 'a.mtl', 'a.obj', 'b.ply', image, image]);
  expect((await readMesh(at('shared/a.obj'))).materials).toEqual(mixed.materials);
});

test('a mesh that cannot be written leaves no side files', async () => {
  mkdirSync(at('failed/a.obj'), { recursive: true });
  await expect(writeMesh(at('failed/a.obj'), mixed)).rejects.toThrow(/folder/);
  expect(readdirSync(at('failed'))).toEqual(['a.obj']);
});

if (available(findProgram('assimp'), 'assimp')) {
  test('Assimp finds the uvs and images of our OBJ', async () => {
    await writeMesh(at('for assimp.obj'), (await parseWith(TWO_MAPS, FILES)).mesh);
    execFileSync('assimp', ['export', at('for assimp.obj'), at('by-assimp.gltf'), '-fgltf2']);
    const back = await readMesh(at('by-assimp.gltf'));
    expect([uvsOf(back), imagesOf(back)]).toEqual([near([...SQUARE_UVS, ...SQUARE_UVS]), [RED, RED, BLUE, BLUE]]);
  });
}

if (hasCorpus()) {
  test("MeshLab's PLY and OBJ of one scan give the same uvs", async () => {
    const fromObj = await readMesh(corpusPath('studies/meshes/fuze.zip'));
    const ply = readFileSync(corpusPath('formats/ply/fuze_ascii.ply'));
    const { mesh } = await parseWith(ply, { 'fuze uv.jpg': fromObj.textures.images[0].bytes });
    expect([...mesh.cornerUvs]).toEqual(near(fromObj.cornerUvs));
    expect(mesh.textures.imageOfFace).toEqual(fromObj.textures.imageOfFace);
  });
}
