import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { parseMesh } from '../../../src/io/index.js';
import { readMesh, readRegions, readValues } from '../../../src/node/index.js';
import { available, corpusPath, findProgram, hasCorpus } from '../../support/environment.js';
import { grid } from '../../support/meshes.js';
import { hasPython } from '../curves/outside.js';
import { measure, scratchFolder } from '../mesh/support.js';
import { fixture, gifti, keptBy, regionsOf, valuesOf, withWarnings } from './support.js';

const at = scratchFolder();
const mesh = grid(2, 1);
const [left, right] = ['CortexLeft', 'CortexRight'].map((structure) => ({ ...mesh, structure }));

describe('GIfTI', () => {
  const keys = [0, 1, 1, 0, 0, 1];

  test('an array of two columns is two arrays', async () => {
    const values = await valuesOf(fixture('two-columns.func.gii'));
    expect(Object.entries(values).map(([name, { length }]) => [name, length])).toEqual([
      ['shape 1', 25],
      ['shape 2', 25],
    ]);
    // The first three floats of the data are ad1284, a65454 and 871004 under 3f.
    expect([values['shape 1'][0], values['shape 2'][0], values['shape 1'][1]]).toEqual(
      [0x2d1284, 0x265454, 0x071004].map((fraction) => 1 + fraction / 2 ** 23),
    );
  });

  test("nibabel's column-major text", async () => {
    expect(measure(await parseMesh(fixture('nibabel-ascii-column-major.surf.gii'))).area).toBe(100);
  });

  test('values of listed vertices', async () => {
    const sparse = (vertices) =>
      gifti([
        ['NODE_INDEX', 'n', vertices],
        ['SHAPE', 'a', [7, 8]],
      ]);
    expect(await valuesOf(sparse([4, 1]), { mesh })).toEqual({ a: [NaN, 8, NaN, NaN, 7, NaN] });
    await expect(valuesOf(sparse([4, 4]))).rejects.toThrow(/twice/);
    await expect(valuesOf(sparse([4, 1, 2]))).rejects.toThrow(/2 values for the 3 vertices/);
  });

  test.each([[{ 0: '???', 1: 'roi' }], [{ 0: '???' }], [{}]])(
    'one region on a background needs no name: %j',
    async (labels) => {
      expect(await keptBy(gifti([['LABEL', 'a', keys]], { labels }), { mesh })).toEqual([1, 2, 5]);
    },
  );

  test('a long table that many arrays share is refused', async () => {
    const file = gifti(Array(600).fill(['LABEL', 'a', keys]), { labels: { ...[...Array(1000).keys()] } });
    await expect(regionsOf(file)).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });

  test('the background can be named, and key 0 may be a region', async () => {
    const file = (zero) => gifti([['LABEL', 'a', keys]], { labels: { 0: zero, 1: 'wall' } });
    expect(await keptBy(file('???'), { mesh, select: '-wall' })).toEqual([0, 3, 4]);
    await expect(keptBy(file('cortex'), { mesh })).rejects.toThrow(/it has cortex, wall/);
  });

  test('values are a mask where they are neither 0 nor NaN', async () => {
    const file = gifti([
      ['SHAPE', 'a', [0, -1, NaN, 0.5, 0, 2]],
      ['SHAPE', 'none', [0, 0, 0, NaN, 0, 0]],
    ]);
    expect(await keptBy(file, { mesh, select: 'a' })).toEqual([1, 3, 5]);
    expect(await keptBy(file, { mesh, select: '1' })).toEqual([1, 3, 5]);
    await expect(keptBy(file, { mesh })).rejects.toThrow(/name an array.*it has a, none/);
    await expect(keptBy(file, { mesh, select: 'none' })).rejects.toThrow(/marks no vertex/);
    await expect(regionsOf(file)).rejects.toThrow(/no regions/);
  });

  test("the other hemisphere's file is refused, unless that is asked for", async () => {
    const file = gifti([['SHAPE', 'a', keys]], { structure: 'CortexRight' });
    expect(await valuesOf(file, { name: 'lh.a.gii', mesh: right })).toEqual({ a: keys });
    await expect(valuesOf(file, { mesh: left })).rejects.toThrow(/for CortexRight, but the mesh is CortexLeft/);
    expect(await withWarnings(keptBy, file, { mesh: left, select: 'CortexRight' })).toEqual({
      result: [1, 2, 5],
      warnings: [expect.stringContaining('CortexRight')],
    });
  });
});

test('CIFTI has NaN where a vertex has no value', async () => {
  const { cost } = await valuesOf(fixture('cost-a.dscalar.nii'));
  expect(cost).toEqual(Array.from({ length: 35 }, (_, vertex) => (vertex === 17 || vertex === 24 ? NaN : 1)));
  await expect(valuesOf(fixture('cost-a.dscalar.nii'), { mesh })).rejects.toThrow(/surface of 35 .* has 6 vertices/);
});

describe.runIf(hasPython('nibabel'))('what nibabel writes', () => {
  const file = (name) => readFileSync(at(name));
  const LEFT = { myelin: [NaN, 3, 4, NaN, 5, NaN], depth: [NaN, 8, 9, NaN, 10, NaN] };
  const RIGHT = { myelin: [2, NaN, NaN, NaN, NaN, 1], depth: [7, NaN, NaN, NaN, NaN, 6] };

  beforeAll(() => {
    execFileSync('/usr/bin/python3', [fileURLToPath(new URL('nibabel-peer.py', import.meta.url)), at()]);
  });

  test('an annotation and a label GIfTI', async () => {
    expect(await regionsOf(file('lh.parts.annot'))).toEqual({ front: [0, 4], back: [1, 2, 5] });
    expect(await regionsOf(file('parts.label.gii'))).toEqual({ front: [0, 3, 4], 'back & <side>': [1, 2, 5] });
  });

  test.each(['uint8', 'int16', 'int32', 'float32'])('MGZ of %s', async (type) => {
    expect(Object.values(await valuesOf(file(`${type}.mgz`)))).toEqual([
      [0, 2, 4, 6, 8, 10],
      [1, 3, 5, 7, 9, 11],
    ]);
  });

  test.each(['a.dscalar.nii', 'turned.nii'])("%s gives the mesh's hemisphere", async (name) => {
    expect(await valuesOf(file(name), { mesh: left })).toEqual(LEFT);
    expect(await valuesOf(file(name), { mesh: right })).toEqual(RIGHT);
    expect(await valuesOf(file(name))).toMatchObject({
      'CortexLeft/depth': LEFT.depth,
      'CortexRight/depth': RIGHT.depth,
    });
  });

  test('a series, and scaled big-endian integers', async () => {
    expect(await valuesOf(file('a.dtseries.nii'), { mesh: left })).toEqual({
      'map 1': LEFT.myelin,
      'map 2': LEFT.depth,
    });
    const { depth } = await valuesOf(file('scaled.dscalar.nii'), { mesh: left });
    expect(depth).toEqual(LEFT.depth.map((value) => value && expect.closeTo(value / 4, 3)));
  });

  test.each([
    ['a.dscalar.nii', mesh, 'CortexRight/depth', [0, 5]],
    ['a.dscalar.nii', left, 'depth', [1, 2, 4]],
    ['a.dscalar.nii', right, undefined, [0, 5]],
    ['a.dlabel.nii', left, 'V1', [1]],
    ['a.dlabel.nii', right, undefined, [5]],
    ['a.dlabel.nii', mesh, 'CortexLeft/V1', [1]],
    ['a.dlabel.nii', mesh, 'L_MT', [2, 4]],
    ['two.dlabel.nii', left, 'new/V1', [4]],
    ['two.dlabel.nii', mesh, 'CortexRight/new/V1', [0]],
    ['two.dlabel.nii', left, 'old/-V1', [2, 4]],
  ])('%s as a mask: %#', async (name, mesh, select, kept) => {
    expect(await keptBy(file(name), { mesh, select })).toEqual(kept);
  });

  test.each([
    ['a.dscalar.nii', mesh, 'depth', /name a structure and an array.*CortexRight\/myelin/],
    ['a.dscalar.nii', mesh, undefined, /name a structure/],
    ['a.dlabel.nii', mesh, 'V1', /it has CortexRight\/V1, CortexLeft\/V1$/],
    ['a.dlabel.nii', right, 'L_MT', /no vertex is in "L_MT"/],
    ['two.dlabel.nii', left, 'V1', /it has old\/V1, new\/V1$/],
    ['a.dconn.nii', left, '', /does not hold maps of vertices/],
    ['one.nii', left, '', /NIfTI volume/],
    ['two.nii', left, '', /NIfTI volume/],
  ])('%s is no mask yet: %#', async (name, mesh, select, cause) => {
    await expect(keptBy(file(name), { mesh, select })).rejects.toThrow(cause);
  });
});

if (hasCorpus()) {
  const name = 'cifti/Conte69.MyelinAndCorrThickness.32k_fs_LR.dscalar.nii';
  const path = corpusPath('studies', name);
  const { maps, structures } = JSON.parse(readFileSync(corpusPath('studies/expected.json'), 'utf8'))[name];

  test.each([
    ['CIFTI_STRUCTURE_CORTEX_LEFT', 'CortexLeft'],
    ['CIFTI_STRUCTURE_CORTEX_RIGHT', 'CortexRight'],
  ])('a real .dscalar: %s', async (key, structure) => {
    const all = await readValues(path);
    const arrays = maps.map((map) => all[`${structure}/${map}`]);
    const listed = [...arrays[0].keys()].filter((vertex) => !Number.isNaN(arrays[0][vertex]));
    expect({
      values: listed.length,
      surfaceVertices: arrays[0].length,
      firstVertex: listed[0],
      lastVertex: listed.at(-1),
      firstValues: arrays.map((array) => array[listed[0]]),
    }).toEqual(structures[key]);
  });

  test.runIf(available(findProgram('wb_command'), 'wb_command'))('agrees with Workbench on its own files', async () => {
    const workbench = (line) =>
      execFileSync(
        'wb_command',
        line.split(' ').map((word) => word.replace('IN', path)),
        { cwd: at() },
      );
    const mesh = await readMesh(corpusPath('meshes/conte69_32k_lh.gii'));
    const ours = await readValues(path, { mesh });
    workbench('-cifti-separate IN COLUMN -metric CORTEX_LEFT left.func.gii');
    const theirs = await readValues(at('left.func.gii'), { mesh });
    for (const map of maps) expect(ours[map].findIndex((value, k) => (value || 0) !== theirs[map][k])).toBe(-1);

    writeFileSync(at('names.txt'), 'thick\n1 255 0 0 255\n');
    workbench('-cifti-math x>3 thick.dscalar.nii -var x IN -select 1 2');
    workbench('-cifti-label-import thick.dscalar.nii names.txt thick.dlabel.nii');
    workbench('-cifti-separate thick.dlabel.nii COLUMN -label CORTEX_LEFT thick.label.gii');
    const thick = [...ours.corrThickness.keys()].filter((vertex) => ours.corrThickness[vertex] > 3).join();
    for (const file of ['thick.dlabel.nii', 'thick.label.gii']) {
      expect(Object.entries(await readRegions(at(file), { mesh })).join()).toBe(`thick,${thick}`);
    }

    workbench('-file-convert -cifti-version-convert IN 1 old.dscalar.nii');
    await expect(readValues(at('old.dscalar.nii'))).rejects.toThrow(/version "1.*-cifti-version-convert/);
  });
}
