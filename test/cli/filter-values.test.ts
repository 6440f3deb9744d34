import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { serializeValues } from '../../src/io/index.js';
import { readMesh, readValues } from '../../src/node/index.js';
import { available, corpusPath, findProgram, hasCorpus } from '../support/environment.js';
import { csvRows, SHEET, workspace } from './support.js';

const { at, write, read, succeed, fail } = workspace();
const VERTICES = [...new Array(121).keys()];
write('sheet.obj', SHEET);
write('maps.csv', `spot,ramp,flat\n${VERTICES.map((vertex) => `${+(vertex === 60)},${vertex / 2},7`).join('\n')}`);
write('top.txt', VERTICES.map((vertex) => +(vertex < 77)).join('\n'));

test('filters every array of a file, or the one that is named, within a mask', async () => {
  await succeed('filter sheet.obj --values maps.csv --filter dilate:1 --filter dilate:1 --mask top.txt -o all.csv');
  const [header, ...rows] = csvRows(read('all.csv'));
  expect([header, rows[58], rows[66], rows[82]].map(String)).toEqual([
    'vertex,spot,ramp,flat',
    '58,1,35,7',
    '66,0,34,7',
    '82,NaN,NaN,NaN',
  ]);
  await succeed('filter sheet.obj --values maps.csv:flat --filter gaussian:fwhm=4 -o one.csv');
  expect(read('one.csv')).toMatch(/^vertex,flat\n0,7\n/);
});

test('GIfTI keeps the structure of its values', async () => {
  const mesh = { ...(await readMesh(at('sheet.obj'))), structure: 'CortexRight' };
  write('in.func.gii', await serializeValues(mesh, { depth: VERTICES }, 'gii'));
  await succeed('filter sheet.obj --values in.func.gii --filter erode:1 -o out.func.gii');
  expect(read('out.func.gii')).toMatch(/AnatomicalStructurePrimary<\/Name><Value>CortexRight/);
  expect((await readValues(at('out.func.gii'))).depth[60]).toBe(49);
});

test.each([
  ['--values maps.csv:flat -o maps.csv', /would overwrite/],
  ['--values maps.csv --shrink 2 -o out.csv', /cannot be used with/],
  ['--filter gaussian:1 -o out.csv', /give --values FILE/],
  ['--values maps.csv:depth -o out.csv', /there is no "depth".*spot, ramp, flat/],
])('refuses %s', (flags, cause) => fail(`filter sheet.obj ${flags}`, 2, cause));

describe.runIf(hasCorpus())('on a cortex', () => {
  test('a CIFTI file needs a structure where the mesh has none, and its medial wall stays empty', async () => {
    const mesh = await readMesh(corpusPath('meshes', 'conte69_32k_lh.gii'));
    write(
      'plain.ply',
      await serializeValues({ ...mesh, structure: undefined }, { y: mesh.positions.slice(0, 32492) }, 'ply'),
    );
    const maps = corpusPath('studies', 'cifti', 'Conte69.MyelinAndCorrThickness.32k_fs_LR.dscalar.nii');
    const line = (spec) => ['filter', 'plain.ply', '--values', spec, '--filter', 'gaussian:1.2', '-o', 'maps.func.gii'];
    await fail(line(maps), 2, /name a structure.*:CortexLeft/);
    await succeed(line(`${maps}:CortexLeft`));
    const [before, after] = [await readValues(maps, { mesh }), await readValues(at('maps.func.gii'))];
    expect(Object.keys(after)).toEqual(Object.keys(before));
    for (const [name, values] of Object.entries(before))
      expect(after[name].map(Number.isNaN)).toEqual(values.map(Number.isNaN));
  });

  test.runIf(available(findProgram('wb_command'), 'wb_command'))('smoothing agrees with Workbench', async () => {
    copyFileSync(corpusPath('meshes', 'conte69_32k_lh.gii'), at('cortex.surf.gii'));
    const mesh = await readMesh(at('cortex.surf.gii'));
    const waves = mesh.positions.filter((_, k) => k % 3 === 1).map((y) => Math.sin(y / 5));
    write('waves.func.gii', await serializeValues(mesh, { waves }, 'gii'));
    await succeed('filter cortex.surf.gii --values waves.func.gii --filter gaussian:2.5 -o ours.func.gii');
    execFileSync('wb_command', [
      '-metric-smoothing',
      at('cortex.surf.gii'),
      at('waves.func.gii'),
      '2.5',
      at('wb.func.gii'),
    ]);
    const [[ours], [theirs]] = [await readValues(at('ours.func.gii')), await readValues(at('wb.func.gii'))].map(
      Object.values,
    );
    const apart = (other) => Math.sqrt(ours.reduce((sum, value, k) => sum + (value - other[k]) ** 2, 0) / ours.length);
    expect(apart(theirs)).toBeLessThan(0.01);
    expect(apart(waves)).toBeGreaterThan(0.05);
  });
});
