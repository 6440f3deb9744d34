import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { serializeSpecimens } from '../../src/io/index.js';
import { writeFolder } from '../../src/node/write-folder.js';
import { shapeModes, slideLandmarks } from '../../src/shape/index.js';
import { cohortOf, distanceToLine, expectNear, specimen, sum } from '../shape/cohorts.js';
import { moved, sphere } from '../support/meshes.js';
import { objText, workspace } from './support.js';

const { at, write, read, run, fail } = workspace();
const SHAPES = cohortOf(1, 4, 6, 2);

async function json(line) {
  const { status, stdout, stderr } = await run(`shape ${line} --json`);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

beforeAll(() => {
  mkdirSync(at('flat'));
  // As tpsDig does, each file starts at ID=0.
  for (const [i, shape] of SHAPES.entries())
    write(`flat/s${i}.tps`, `${new TextDecoder().decode(serializeSpecimens([specimen('0', shape)], 'tps'))}SCALE=2\n`);
  write('flat/notes.txt', 'Digitised twice.');
  write('flat/sliders.csv', 'before,slide,after\n1,2,3\n');
});

test('a folder is slid, written, and serves for a later specimen', async () => {
  const found = await json('flat --sliders flat/sliders.csv --ignore-scale -o out/first');
  const expected = shapeModes(slideLandmarks(SHAPES, { sliders: [[0, 1, 2]] }));
  expect(found.ids).toEqual(['s0', 's1', 's2', 's3']);
  for (const key of ['centroidSize', 'distanceToMean', 'mean', 'varianceShare', 'scores'])
    expectNear(found[key], expected[key]);
  expect(found.stderr).toMatch(/left out: flat.notes.txt/);
  expect(readdirSync(at('out/first'))).toHaveLength(10);
  expect(read('out/first/left-out.csv')).toMatch(/notes.txt/);
  const later = await json('flat/s2.tps --mean out/first/mean.json');
  expectNear([later.scores, later.centroidSize], [[found.scores[2]], [2 * found.centroidSize[2]]]);
});

test('the report is a table, of the specimens and points that are asked for', async () => {
  const { stdout } = await run('shape flat/*.tps --exclude s1 --omit 2-3 --keep-size');
  expect(stdout).toMatch(/^specimens +3\npoints +4 in 2D, and 2 omitted.*\nsize +kept\n[\s\S]*\nPC2 [\s\S]*\ns3 /);
});

test("measure's points slide along the paths that they were taken from", async () => {
  mkdirSync(at('skulls'));
  const ends = [
    [2, 0.1, 0.2],
    [-0.5, 2, 0.3],
    [0.2, 0.1, 2],
    [-1, -1, -2],
  ];
  const surfaces = [0, 1, 2].map((i) => {
    const mesh = moved(sphere(2), ([x, y, z]) => [x * (1 + 0.3 * i * x * x), y, z]);
    const surface = new Surface(mesh);
    write(`skulls/k${i}.obj`, objText(mesh));
    write(
      `skulls/k${i}.csv`,
      `label,x,y,z\n${ends.map((position, k) => `${'abcd'[k]},${surface.locate({ position }).position}\n`).join('')}`,
    );
    return surface;
  });
  write('protocol.csv', 'name,kind,landmarks,resample\nvault,path,a;b,7\nrim,loop,b;c;d,9\nin,area,b;c;d,9\n');
  expect((await run('measure protocol.csv skulls --points-out points --jobs 1')).status).toBe(0);
  const [still, slid] = await Promise.all([json('points'), json('points --slide --meshes skulls')]);
  expect(still.labels.join()).toMatch(/^a,b,c,d,vault-2,.*,vault-6,rim-2,.*,rim-9$/);
  expect(sum(slid.bendingEnergyAfter)).toBeLessThan(0.95 * sum(slid.bendingEnergyBefore));
  for (const [s, points] of slid.points.entries()) {
    expectNear(points.slice(0, 4), still.points[s].slice(0, 4));
    const path = shortestPath(surfaces[s], { position: points[0] }, { position: points[1] });
    for (const point of points.slice(4, 9))
      expect(
        distanceToLine(
          point,
          path.points.map(({ position }) => position),
        ),
      ).toBeLessThan(1e-9);
  }
});

test('mistakes are refused, and nothing is written', async () => {
  await Promise.all([
    fail('shape flat -o flat', 2, /folder of its own/),
    fail('shape flat/*.tps --slide -o none', 1, /no point can slide/),
    fail('shape flat/*.tps --exclude s9', 2, /no specimen is called "s9"/),
    fail('shape flat/s0.tps flat/notes.txt', 1, /notes.txt/),
  ]);
  expect(existsSync(at('none'))).toBe(false);
});

test('a folder is written whole or not at all', async () => {
  const files = { 'a.csv': new Uint8Array([49]), 'b.csv': undefined };
  await expect(writeFolder(at('new/deep'), files)).rejects.toThrow();
  expect(existsSync(at('new'))).toBe(false);
  mkdirSync(at('old'));
  write('old/a.csv', 'earlier');
  await expect(writeFolder(at('old'), files)).rejects.toThrow();
  expect([readdirSync(at('old')), read('old/a.csv')]).toEqual([['a.csv'], 'earlier']);
});
