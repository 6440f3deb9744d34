import { existsSync, mkdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { readMesh, readScan, writeScan } from '../../src/node/index.js';
import { cropScan } from '../../src/scan/crop.js';
import { filterScan, matchScan } from '../../src/scan/index.js';
import { ball, scanOf, volumeOf, worstGap } from '../scan/support.js';
import { SHEET, workspace } from './support.js';

const { at, write, run, succeed, fail } = workspace();
const SIZE = [36, 34, 22];
const ct = scanOf(SIZE, 'tilted', (offset) => Math.max(-1000, 300 + 400 * ball(8)(offset)), Int16Array);
const labels = scanOf(SIZE, 'tilted', (offset) => (ball(5)(offset) > 0 ? 7 : ball(9)(offset) > 0 ? 2 : 0), Uint8Array);
mkdirSync(at('both'));
for (const [name, scan] of Object.entries({ 'ct.nii': ct, 'both/ct.nii': ct, 'both/labels.nii': labels }))
  await writeScan(at(name), scan, { onWarning() {} });
await writeScan(at('parts.nrrd'), { ...labels, labels: { 2: 'shell', 7: 'core' } });
await writeScan(at('coarse.nrrd'), cropScan(ct, { shrink: 2 }));
write('sheet.obj', SHEET);
const json = async (line) => JSON.parse(await succeed(`${line} --json`));

describe('surface', () => {
  test.each(['ply', 'obj', 'stl', 'glb'])('writes a closed .%s that states its space and unit', async (format) => {
    const summary = await json(`surface ct.nii --level bone --keep largest --smooth 5 --triangles 900 -o a.${format}`);
    const { mesh, report } = new Surface(await readMesh(at(`a.${format}`)));
    expect(summary).toMatchObject({ level: 300, triangles: 900, pieces: 1, area: expect.closeTo(report.area, 2) });
    expect({ ...mesh, ...report }).toMatchObject({ space: 'LPS', unit: 'mm', openEdges: 0, nonManifoldEdges: 0 });
    expect(report.area / (4 * Math.PI * 64)).toBeCloseTo(1, 1.5);
  });

  test('takes a negative level, and tells one that it chose after filtering', async () => {
    expect((await json('surface ct.nii --level -100 -o b.ply')).area / (4 * Math.PI * 81)).toBeCloseTo(1, 1.5);
    expect(await succeed('surface ct.nii --filter laplacian:1 --no-cap -o b.ply')).toMatch(
      /^level +-?[\d.]{1,5} \(suggested/,
    );
  });

  test('takes a label by name, and does not blend labels in shrinking', async () => {
    for (const input of ['parts.nrrd --label core', 'both --series 2 --label 7 --shrink 2,2,1']) {
      await succeed(`surface ${input} --smooth 5 -o c.ply`);
      expect(volumeOf(await readMesh(at('c.ply'))) / ((4 / 3) * Math.PI * 125)).toBeCloseTo(0.97, 1);
    }
  });

  test('warns of a cap, or leaves it off', async () => {
    const line = 'surface ct.nii --level 300 --crop :18,:,: -o d.ply';
    expect(await run(line)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: .*caps/) });
    await succeed(`${line} --no-cap`);
    expect(new Surface(await readMesh(at('d.ply'))).report.openEdges).toBeGreaterThan(20);
  });
});

test('filter matches, and then filters in order', async () => {
  await succeed('filter ct.nii --match coarse.nrrd --filter erode:2 --filter gaussian:1 -o out.nrrd');
  const expected = filterScan(matchScan(ct, cropScan(ct, { shrink: 2 })), ['erode:2', 'gaussian:1']);
  expect(worstGap((await readScan(at('out.nrrd'))).voxels, expected.voxels)).toBeLessThan(0.01);
  await succeed('filter both/labels.nii --match coarse.nrrd --nearest -o out.nrrd');
  expect(new Set((await readScan(at('out.nrrd'))).voxels)).toEqual(new Set([0, 2, 7]));
});

test('info reports a scan, or lists several', async () => {
  const report = await json('info ct.nii');
  expect(report).toMatchObject({ size: SIZE, min: -1000, max: 3500, tiltDegrees: expect.closeTo(20.05, 2) });
  expect(worstGap(report.spacing, [0.8, 1, 1.5 * Math.cos(0.35)])).toBeLessThan(1e-5);
  expect(await succeed('info parts.nrrd')).toMatch(/^tilt +20.1 degrees$.*^label 7 +core$/ms);
  expect(await succeed('info both')).toMatch(/^1 +36 x 34 x 22.*\n2 .*labels.nii/m);
});

test.each([
  ['surface ct.nii --level 9999 -o no.ply', 1, /values run from -1000 to 3500/],
  ['surface ct.nii --level 1 --label 1 -o no.ply', 2, /--label/],
  ['surface ct.nii --filter blur:1 -o no.ply', 2, /gaussian, laplacian/],
  ['surface ct.nii --spacing 1,0,1 -o no.ply', 2, /millimetres/],
  ['filter ct.nii -o ct.nii', 2, /overwrite/],
  ['filter both --series 1 -o both/ct.nii', 2, /overwrite/],
  ['info ct.nii --weld 1', 2, /--weld/],
  ['info sheet.obj --series 1', 2, /--series/],
])('%s is refused', async (line, status, cause) => {
  await fail(line, status, cause);
  expect(['no.ply', 'no.nii'].map(at).filter(existsSync)).toEqual([]);
});
