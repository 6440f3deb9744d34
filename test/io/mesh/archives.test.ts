import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readMesh, writeMesh } from '../../../src/node/index.js';
import { available, findProgram } from '../../support/environment.js';
import { torus } from '../../support/meshes.js';
import {
  GLTF_BUFFER,
  gltf,
  MESH_3MF,
  measure,
  model3mf,
  package3mf,
  parse,
  parseWith,
  png,
  RECTANGLES,
  sample,
  scratchFolder,
  zip,
} from './support.js';

const at = scratchFolder();
const { obj, ply, gii } = RECTANGLES;
const refusal = (bytes) => parse(bytes, 'a.zip').catch(({ code, message }) => `${code} ${message}`);

/** An archive with a field of its first directory record changed. */
function patched(bytes, offset, value, size = 4) {
  bytes.writeUIntLE(value, bytes.indexOf('PK\x01\x02') + offset, size);
  return bytes;
}

const nested = (depth) => (depth === 1 ? zip({ 'a.obj': obj }) : zip({ 'inner.zip': nested(depth - 1) }, 0));

describe('a zip', () => {
  test.each([
    [
      'among clutter',
      { 'scan/': '', 'scan/a.obj': obj, '__MACOSX/scan/._a.obj': 'x', 'scan/._a.obj': 'x', 'notes.pdf': 'x' },
    ],
    ['with Windows paths', { 'scan\\A.PLY': ply }],
    ['gzipped', { 'a.ply.gz': gzipSync(ply), 'a.fbx': 'x' }],
    ['under any name, if alone', { surface: ply }],
    ['beside its values', { 'a.surf.gii': gii, 'a.func.gii': 'x' }],
    [
      'with its buffer',
      { 'in/a.gltf': gltf({ buffers: [{ byteLength: 48, uri: 'b/A.bin' }] }), 'in/b/a.bin': GLTF_BUFFER },
    ],
    ['in another zip', { 'media.csv': 'x', 'inner.zip': nested(3) }],
    ['beside one that leads out', { '../b.obj': 'x', 'a.obj': obj }],
  ])('gives its mesh %s', async (_, files) => {
    for (const level of [0, 9]) expect(measure(await parse(zip(files, level))).area).toBe(5);
  });

  test('gives side files from itself alone, wherever they are filed', async () => {
    const [left, right] = [png([[1, 2, 3]]), png([[4, 5, 6]])];
    const files = {
      'source/a.obj': readFileSync(sample('two-maps-a.obj')),
      'source/two-maps-a.mtl': readFileSync(sample('two-maps-a.mtl')),
    };
    const { mesh, warnings } = await parseWith(zip({ ...files, 'textures/LEFT.png': left, '../right.png': right }), {
      'right.png': right,
    });
    expect(mesh.textures.images.map(({ bytes }) => Buffer.from(bytes))).toEqual([left]);
    expect(warnings).toEqual([expect.stringMatching(/^mesh\/source\/a\.obj: .*"right\.png".*archive does not hold/)]);
  });

  test.each([
    [() => zip({ 'a.obj': obj, 'b/c.ply': ply }), /2 meshes \("a\.obj", "b\/c\.ply"\)/],
    [() => zip({ 'a.txt': 'x', 'b.txt': 'x' }), /no mesh, only "a\.txt", "b\.txt"/],
    [() => zip({}), /no mesh$/],
    [() => zip({ '../../a.obj': obj, '/b.obj': obj }), /"\.\.\/\.\.\/a\.obj" leads out/],
    [() => zip({ 'a.obj': obj.replace('3 4', '3 9') }), /a\.zip\/a\.obj:6: face uses vertex 9/],
    [() => zip({ 'a.obj': obj }).subarray(0, -30), /cut short/],
    [() => Buffer.from(zip({ 'a.obj': obj }, 0).toString('latin1').replace('2.5', '2.6'), 'latin1'), /checksum/],
    [() => patched(zip({ 'a.obj': obj }), 8, 1, 2), /encrypted/],
    [() => patched(zip({ 'a.obj': obj }), 10, 14, 2), /method 14/],
    [() => patched(zip({ 'a.obj': obj }), 24, 2 ** 31 + 1), /^TOO_LARGE .*2 GiB/],
    [() => patched(zip({ 'a.obj': Buffer.alloc(1e6) }), 24, 100), /more than the 100 bytes/],
    [() => zip({ 'inner.zip': patched(zip({ 'a.obj': obj }), 24, 2 ** 31 - 10) }), /^TOO_LARGE .*2 GiB/],
    [() => patched(zip({ 'a.obj': obj }), 24, 2 ** 30), /does not hold the 1073741824 bytes/],
    [() => nested(101), /^TOO_LARGE a\.zip: archives nest deeper than the limit of 100/],
  ])('%# is refused with its cause', async (make, cause) => expect(await refusal(make())).toMatch(cause));

  if (available(findProgram('python3'), 'python3')) {
    test("in ZIP64, from Python's zipfile, is read", async () => {
      const script = `import sys, zipfile
zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 0
with zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_DEFLATED) as z:
    z.writestr('notes.txt', 'x'); z.writestr('a.obj', sys.argv[2]); z.comment = b'a comment'`;
      execFileSync('python3', ['-c', script, at('wide.zip'), obj]);
      expect(readFileSync(at('wide.zip')).includes('PK\x06\x06')).toBe(true);
      expect(measure(await readMesh(at('wide.zip'))).area).toBe(5);
    });
  }
});

describe('a 3MF', () => {
  const RECTANGLE = `<object id="1">${MESH_3MF}</object>`;
  const item = (id, more = '') => `<item objectid="${id}" ${more}/>`;
  const group = (id, ...parts) =>
    `<object id="${id}"><components>${parts.join('').replaceAll('<item', '<component')}</components></object>`;
  const read = (...model) => parse(package3mf(model3mf(...model)));

  test('states its unit, and keeps its coordinates in it', async () => {
    expect(await read(RECTANGLE, item(1))).toMatchObject({ unit: 'mm' });
    const mesh = await read(RECTANGLE, item(1), 'unit="micron"');
    expect([mesh.unit, measure(mesh).area]).toEqual(['um', 5]);
  });

  test('places components inside items, and keeps the winding under a mirror', async () => {
    const turned = item(1, 'transform="0 1 0 -1 0 0 0 0 1 10 0 0"');
    const mesh = await read(RECTANGLE + group(2, turned, item(1)), item(2, 'transform="-2 0 0 0 1 0 0 0 1 0 0 7"'));
    expect([...mesh.positions.subarray(0, 15)]).toEqual([-20, 0, 7, -20, 2.5, 7, -16, 2.5, 7, -16, 0, 7, 0, 0, 7]);
    expect(measure(mesh)).toMatchObject({ area: 20, upward: 20 });
  });

  test('takes objects from other parts, in their own units, and leaves out modifiers', async () => {
    const elsewhere = (id) => item(id, 'q:path="/3D/Objects/my%20part.model"');
    const namespaces =
      'xmlns:q="http://schemas.microsoft.com/3dmanufacturing/production/2015/06" requiredextensions="q"';
    const { mesh, warnings } = await parseWith(
      zip({
        '[Content_Types].xml': '<Types/>',
        '_rels/.rels':
          '<Relationships><Relationship Target="/main.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>',
        'main.model': model3mf(group(1, elsewhere(1), elsewhere(2)), item(1) + elsewhere(1), namespaces),
        '3D/Objects/my part.model': model3mf(
          `${RECTANGLE}<object id="2" type="other">${MESH_3MF}</object>`,
          item(1),
          'unit="centimeter"',
        ),
      }),
    );
    expect([measure(mesh).area, warnings]).toEqual([1000, [expect.stringContaining('left out 1 ')]]);
  });

  test('may spell its XML in any way', async () => {
    const text = model3mf(`<m:colorgroup id="5"><m:color color="#fff"></m:color></m:colorgroup>${RECTANGLE}`, item(1))
      .replace(
        /<vertex x="(\S+)" y="(\S+)" z="0"\/>/g,
        `<!-- x="9" --><vertex a:x="9" z = ' 0 '\ny='$2' x="+$1E0"></vertex>`,
      )
      .replaceAll('v3=', 'p1="7" v3=')
      .replace(/<(\/?)(?=[a-z]+[\s>])/g, '<$1c:');
    const plain = await read(RECTANGLE, item(1));
    expect(await parse(package3mf(Buffer.from(`\uFEFF${text}`, 'utf16le')))).toEqual(plain);
  });

  const chain = (count, ...copies) =>
    Array.from({ length: count }, (_, k) => group(k + 2, ...copies.map(() => item(k + 1)))).join('');
  test.each([
    [[RECTANGLE, ''], /build is empty/],
    [[RECTANGLE, item(3)], /3dmodel\.model:\d+: there is no object 3/],
    [[RECTANGLE, item(1, 'p:path="/../a.model"')], /part "\/\.\.\/a\.model" is missing/],
    [[RECTANGLE, item(1, 'transform="1 0 0"')], /12 numbers/],
    [[RECTANGLE, item(1), 'unit="cubit"'], /"cubit"/],
    [
      [
        RECTANGLE,
        item(1),
        'requiredextensions="b" xmlns:b="http://schemas.microsoft.com/3dmanufacturing/beamlattice/2017/02"',
      ],
      /"beamlattice/,
    ],
    [[RECTANGLE.replace('v3="3"', 'v3="4"'), item(1) + item(1)], /vertex 4, but its object has 4/],
    [[RECTANGLE.replace(' z="0"', ''), item(1)], /:2: the attribute z/],
    [[RECTANGLE.replace('2.5', '2 5'), item(1)], /:3: the attribute x/],
    [[group(1, item(2)) + group(2, item(1)), item(1)], /component of itself/],
    [[RECTANGLE + chain(101, 1), item(102)], /^TOO_LARGE .*limit of 100/],
    [[RECTANGLE + chain(60, 1, 2), item(61)], /^TOO_LARGE /],
    [[`<object id="1"/>${chain(60, 1, 2)}`, item(61)], /^TOO_LARGE /],
  ])('%# is refused with its cause', async (model, cause) => {
    expect(await refusal(package3mf(model3mf(...model)))).toMatch(cause);
  });

  if (available(findProgram('assimp'), 'assimp')) {
    test('from Assimp is read', async () => {
      await writeMesh(at('torus.obj'), torus(12, 8));
      execFileSync('assimp', ['export', at('torus.obj'), at('torus.3mf')]);
      expect(measure(await readMesh(at('torus.3mf'))).area).toBeCloseTo(measure(torus(12, 8)).area, 3);
    });
  }
});
