import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseMesh, serializeMesh } from '../../../src/io/mesh/index.js';
import { parseValues } from '../../../src/io/values/index.js';
import { TautlineError } from '../../../src/mesh/errors.js';
import { writeWhole } from '../../../src/node/files.js';
import { readMesh } from '../../../src/node/mesh-files.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { random } from '../../support/meshes.js';
import {
  BINARY_RECTANGLES,
  GLTF_BUFFER,
  gltf,
  MESH_3MF,
  model3mf,
  package3mf,
  parse,
  png,
  RECTANGLES,
  richMesh,
  sample,
  scratchFolder,
  zip,
} from './support.js';

const { obj, ply, stl, off, vtk, vtp, gii } = RECTANGLES;
const at = scratchFolder();
const chain = Array.from({ length: 102 }, (_, k) => (k < 101 ? { children: [k + 1] } : { mesh: 0 }));
const crowd = {
  nodes: [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } } }],
  accessors: [{ componentType: 5126, count: 5000, type: 'VEC3' }],
};

test.each([
  ['', /^bad: the file is empty/],
  ['hello', /known format/],
  [obj.replace(/f .*/, ''), /^bad: .*point cloud/],
  [obj.replace('3 4', '3 9'), /^bad:6: face uses vertex 9, but the file has 4 vertices/],
  [obj.replace('f 1', 'f 0'), /^bad:6: face uses vertex "0"/],
  [obj.replace('2.5 2', 'nan 2'), /^bad:4: vertex 3 .*not finite/],
  [obj.replace('2.5 2', '2.5x 2'), /^bad:4: expected a number/],
  [obj.slice(0, -5), /^bad:6: .*cut short/],
  [ply.replace('vertex 4', 'vertex 4000000000'), /promises 4000000000/],
  [`${ply}3 0 1 2\n`, /more than its header/],
  [stl.slice(0, -9), /cut short/],
  [off.replace('4 1 0', '4 2 0'), /cut short/],
  [vtk.replace('POINTS 4', 'POINTS 999999999'), /promises/],
  [vtp.replace('0 1 2 3', '0 1 2 4'), /vertex 4/],
  [gii.slice(0, -12), /cut short/],
  [`<!DOCTYPE GIFTI [<!ENTITY a "2.5">]>${gii.replace('2.5', '&a;')}`, /found "&a;"/],
  [`<GIFTI>${'<a>'.repeat(200)}`, /limit of 100/],
  [`<GIFTI>${'<a/>'.repeat(1e6)}`, /limit of 1 million/],
  [`{"asset":${'['.repeat(200)}`, /limit of 100/],
  [gzipSync(obj).subarray(0, -4), /cut short/],
  [gltf({ nodes: [{ mesh: 0, children: [0] }] }), /own ancestor/],
  [gltf({ nodes: chain }), /limit of 100/],
  [gltf(crowd), /20 million/],
  [gltf({ accessors: [{ bufferView: 0, componentType: 5126, count: 1e9, type: 'VEC3' }] }), /promises/],
])('bad file %# names its cause', async (content, cause) => {
  const error = await parse(content, 'bad').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TautlineError);
  expect(error.message).toMatch(cause);
});

test('a vertex that no face uses may hold anything', async () => {
  expect((await parse(`${obj}v nan inf 0\n`)).positions).toHaveLength(15);
});

test('side files come from the folder or below, and nowhere else', async () => {
  mkdirSync(at('model/in side'), { recursive: true });
  for (const path of ['outside.bin', 'model/in side/a.bin']) writeFileSync(at(path), GLTF_BUFFER);
  symlinkSync(at('outside.bin'), at('model/link.bin'));
  const open = (uri) => {
    writeFileSync(at('model/a.gltf'), gltf({ buffers: [{ byteLength: 48, uri }] }));
    return readMesh(at('model/a.gltf'));
  };
  expect((await open('./in%20side/a.bin')).triangles).toHaveLength(6);
  for (const uri of [
    '../outside.bin',
    '%2e%2e%2foutside.bin',
    '..\\outside.bin',
    'link.bin',
    at('outside.bin'),
    `file://${at('outside.bin')}`,
  ]) {
    await expect(open(uri)).rejects.toThrow(/own folder|outside the folder/);
  }
});

test('a write that fails leaves the old file, and nothing else', async () => {
  mkdirSync(at('out'));
  await writeWhole(at('out/a.txt'), 'old');
  async function* failing() {
    yield 'new';
    throw new RangeError('stopped');
  }
  await expect(writeWhole(at('out/a.txt'), failing())).rejects.toThrow(RangeError);
  expect([readdirSync(at('out')), readFileSync(at('out/a.txt'), 'utf8')]).toEqual([['a.txt'], 'old']);
});

const WORDS = ['-1', '0', '4294967295', '1e308', '99999999999', 'nan', 'null', '[]', '"', '<', '\n', '1.5'];

function mutate(original, draw) {
  const pick = (count) => Math.floor(draw() * count);
  const bytes = Buffer.from(original);
  const from = pick(draw() < 0.5 ? bytes.length : Math.min(bytes.length, 1500));
  const splice = (length, insert) =>
    Buffer.concat([bytes.subarray(0, from), Buffer.from(insert), bytes.subarray(from + length)]);
  const text = bytes.toString('latin1');
  const number = () => text.slice(from).replace(/\d+/, WORDS[pick(WORDS.length)]);
  return [
    () => bytes.subarray(0, from),
    () => splice(1, [pick(256)]),
    () => splice(4, [255, 255, 255, 127]),
    () => splice(1 + pick(20), []),
    () => splice(0, bytes.subarray(pick(bytes.length)).subarray(0, 40)),
    () => Buffer.from(text.slice(0, from) + number(), 'latin1'),
  ][pick(6)]();
}

const seeds = [
  ...Object.entries({ ...RECTANGLES, ...BINARY_RECTANGLES, csv: 'vertex,a\n0,1.5\n1,"2"\n', gz: gzipSync(obj) }),
];
for (const format of ['ply', 'obj', 'stl', 'glb'])
  seeds.push([`ours.${format}`, await serializeMesh(richMesh(), format)]);
for (const name of [
  'armature-a.gltf',
  'mesh-weights-a.gltf',
  'biquadratic-quad.vtk',
  'variant-field.vtk',
  'part-a.3mf',
])
  seeds.push([name, readFileSync(sample(name))]);

const [PAINTED, LIBRARY] = ['obj', 'mtl'].map((extension) => readFileSync(sample(`two-maps-a.${extension}`)));
const IMAGES = { 'left.png': png([[1, 2, 3]]), 'right.png': png([[4, 5, 6]]) };
const scan = (mesh = PAINTED, library = LIBRARY) => zip({ 'a.obj': mesh, 'two-maps-a.mtl': library, ...IMAGES }, 0);
const MODEL = model3mf(
  `<object id="1">${MESH_3MF}</object><object id="2"><components><component objectid="1" p:path="/3D/3dmodel.model"/></components></object>`,
  '<item objectid="2" transform="1 0 0 0 1 0 0 0 1 0 0 0"/>',
  'unit="inch"',
);
const texturedPly = await serializeMesh(await parse(scan()), 'ply', { writeSideFile: () => 'left.png' });
// A checksum would stop nearly every change to an archive, so these are changed first and packed afterwards.
seeds.push(
  ['an OBJ in a zip', PAINTED, (bytes) => scan(bytes)],
  ['a library in a zip', `${LIBRARY}Kd 1 0 0\nmap_Kd -s 1 1 1 -clamp on left.png`, (bytes) => scan(PAINTED, bytes)],
  ['a textured PLY in a zip', texturedPly, (bytes) => zip({ 'a.ply': bytes, ...IMAGES }, 0)],
  ['a 3MF model', MODEL, (bytes) => package3mf(bytes)],
);
if (hasCorpus()) {
  const files = [
    'gltf/Box_Draco.glb',
    'gltf/GpuInstancesMetadata.gltf',
    'gifti/cube.gii',
    'vtk/polyEx.vtk',
    'vtk/issue1298.vtk',
    'vtp/many_blocks_0_0.vtp',
    'vtp/Bunny.vtp',
  ];
  for (const file of files) seeds.push([file, readFileSync(corpusPath('formats', file))]);
}

test.each(seeds)(
  'mutations of %s give a result or a TautlineError',
  async (name, original, pack = (bytes) => bytes) => {
    const faults = [];
    for (let seed = 0; seed < Number(process.env.TAUTLINE_MUTATIONS ?? 120); seed++) {
      const bytes = pack(mutate(original, random(seed)));
      await (seed % 4 === 0 || name === 'csv' ? parseValues(bytes, { name }) : parse(bytes, `a.${name}`)).catch(
        (error) => {
          if (!(error instanceof TautlineError)) faults.push(`seed ${seed}: ${error.stack}`);
        },
      );
    }
    expect(faults).toEqual([]);
  },
  60_000,
);

test('a gzip file that states more than 2 GiB is refused from its first bytes', async () => {
  // Members can be chained; only the last states a size, so that one is given the size of them all.
  const member = gzipSync(new Uint8Array(2 ** 24));
  const bomb = Buffer.concat(new Array(160).fill(member));
  bomb.writeUInt32LE(160 * 2 ** 24, bomb.length - 4);
  // Damage after the first few members would be the error if the data were expanded that far.
  bomb.fill(255, 4 * member.length, 5 * member.length);
  await expect(parseMesh(bomb, { name: 'bomb.obj.gz' })).rejects.toMatchObject({ code: 'TOO_LARGE' });
});
