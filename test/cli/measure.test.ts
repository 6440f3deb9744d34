import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { parseSpecimens, serializeMesh } from '../../src/io/index.js';
import { grid, together } from '../support/meshes.js';
import { objText, workspace } from './support.js';

const { at, begin, write, read, bytes, run, succeed, fail } = workspace();
write('protocol.csv', 'name,kind,landmarks,follow,resample\nside,path,a;b,,4\n=patch,area,a;b;c,,\n');

const sheet = (size) => grid(5, 5, (u, v) => [6 * size * u, 6 * size * v, 0]);

/** A right triangle with sides of 3, 4 and 5 times the size. */
function points(size, labels = 'abc') {
  const places = { a: [1, 1], b: [4, 1], c: [4, 5], x: [2, 2] };
  return ['label,x,y,z', ...[...labels].map((label) => [label, ...places[label].map((x) => x * size), 0])].join('\n');
}

function put(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(at(dirname(path)), { recursive: true });
    write(path, content);
  }
}

/** By specimen: its two numbers and its notes. */
function tableOf(text) {
  const [header, ...rows] = Papa.parse(text, { skipEmptyLines: true }).data;
  expect(header).toEqual(['specimen', 'side', "'=patch", 'notes']);
  const number = (cell) => (cell === '' ? '' : Number(Number(cell).toPrecision(6)));
  return Object.fromEntries(rows.map(([name, side, area, notes]) => [name, [number(side), number(area), notes]]));
}

const saying = (words) => expect.stringMatching(words);

test('a folder gives one table and points that match, whatever is wrong with some and however many jobs', async () => {
  const cracked = together(
    sheet(1),
    grid(5, 5, (u, v) => [6.001 + u, 6 * v, 0]),
  );
  put({
    'all/=one.obj': objText(sheet(1)),
    'all/=one.csv': points(1),
    'all/two.v2.OBJ': objText(sheet(2)),
    'all/two.v2.txt': points(2, 'cxba'),
    'all/broken.ply': 'ply\nformat',
    'all/broken.csv': points(1),
    'all/cracked.obj': objText(cracked),
    'all/cracked.csv': points(1).replace('c,4,5,0', 'c,4,5,2'),
    'all/lacking.obj': objText(sheet(1)),
    'all/lacking.csv': points(1, 'ab'),
    'all/bare.obj': objText(sheet(1)),
    'all/twice.obj': objText(sheet(1)),
    'all/twice.csv': points(1),
    'all/twice.tps': '',
    'all/._two.obj': '',
  });
  const { status, stderr } = await run('measure protocol.csv all --points-out points -o table.csv --jobs 2');
  expect({ status, stderr }).toEqual({ status: 0, stderr: saying(/^warning: lacking: =patch: there is no/m) });
  expect(tableOf(read('table.csv'))).toEqual({
    "'=one": [3, 6, ''],
    bare: ['', '', saying(/no file of landmarks/)],
    broken: ['', '', saying(/not measured: .*broken\.ply/)],
    cracked: [3, 6, saying(/hairline crack.* \| .*moved far/)],
    lacking: [3, '', saying(/no landmark "c"/)],
    twice: ['', '', saying(/twice\.csv or twice\.tps/)],
    'two.v2': [6, 24, ''],
  });
  const files = readdirSync(at('points')).sort();
  expect(files).toEqual(['=one.csv', 'cracked.csv', 'lacking.csv', 'two.v2.csv']);
  const saved = files.map((file) => bytes(`points/${file}`));
  const cohort = saved.map((content) => parseSpecimens(content)[0].landmarks);
  for (const landmarks of cohort)
    expect(landmarks.map(({ label }) => label).join()).toBe('a,b,c,side-1,side-2,side-3,side-4');
  expect(cohort[2][2].location).toBeUndefined();
  expect(cohort[3][4].location.position).toEqual([4, 2, 0].map((value) => expect.closeTo(value, 9)));

  expect((await run('measure protocol.csv all/* --points-out points --jobs 1')).stdout).toBe(read('table.csv'));
  expect(files.map((file) => bytes(`points/${file}`))).toEqual(saved);
});

test('units and sizes that differ reach the notes, and --unit converts', async () => {
  put({
    'units/a.obj': objText(sheet(1)),
    'units/b.obj': objText(sheet(1)),
    'units/c.obj': objText(sheet(1)),
    'units/large.obj': objText(sheet(25)),
    'units/stated.glb': await serializeMesh({ ...sheet(0.1), unit: 'cm' }, 'glb'),
  });
  for (const [name, size] of Object.entries({ a: 1, b: 1, c: 1, large: 25, stated: 0.1 }))
    write(`units/${name}.csv`, points(size));
  expect(tableOf((await run('measure protocol.csv units')).stdout)).toMatchObject({
    a: [3, 6, ''],
    large: [75, 3750, saying(/212 across, and others about 8.49/)],
    stated: [0.3, 0.06, saying(/in cm, but .* mm/)],
  });
  expect(tableOf(await succeed('measure protocol.csv units/stated.glb units/a.obj --unit cm'))).toEqual({
    stated: [0.3, 0.06, ''],
    a: [0.3, 0.06, ''],
  });
});

test('a numbered landmark that was skipped reaches the notes', async () => {
  const numbered = (labels) => points(1, labels).replace(/^\w+,/gm, '');
  for (const [name, labels] of Object.entries({ a: 'axb', b: 'axb', c: 'ab' }))
    put({ [`order/${name}.obj`]: objText(sheet(1)), [`order/${name}.csv`]: numbered(labels) });
  write('numbers.csv', 'name,kind,landmarks\nfirst,path,1;2');
  expect((await run('measure numbers.csv order')).stderr).toMatch(/^warning: c: it has 2 numbered .* have 3;.*\n$/);
});

test('a worker that dies costs only its specimen, which is tried again', async () => {
  for (const name of ['always', 'once', 'sound'])
    put({ [`dying/${name}.obj`]: objText(sheet(1)), [`dying/${name}.csv`]: points(1) });
  // As the system does to a process that takes too much memory.
  write(
    'kill.cjs',
    `const fs = require('node:fs');
    const open = fs.promises.open;
    fs.promises.open = (path) => {
      const isFirst = path.endsWith('once.obj') && !fs.existsSync('tried');
      if (isFirst) fs.writeFileSync('tried', '');
      if (isFirst || path.endsWith('always.obj')) process.kill(process.pid, 'SIGKILL');
      return open(path);
    };`,
  );
  const { status, stdout } = await begin('measure protocol.csv dying', { NODE_OPTIONS: '--require ./kill.cjs' }).ended;
  expect([status, existsSync(at('tried'))]).toEqual([0, true]);
  expect(tableOf(stdout)).toEqual({ always: ['', '', saying(/died twice/)], once: [3, 6, ''], sound: [3, 6, ''] });
});

test('takes the flags of surfaces and points, and tells namesakes apart', async () => {
  const flipped = points(-1);
  put({
    'x/s.obj': objText(sheet(1)),
    'x/s_LM.csv': flipped,
    'y/s.obj': objText(sheet(1)),
    'y/s_LM.csv': 'label,vertex\na,0\nb,3\nc,35',
  });
  write('mask.csv', ['vertex,inside', ...Array.from({ length: 36 }, (_, i) => `${i},${i === 35 ? 0 : 1}`)].join('\n'));
  const { stdout } = await run(
    'measure protocol.csv x y --landmarks _LM.csv --space RAS --mask mask.csv --points-out xy',
  );
  expect(tableOf(stdout)).toEqual({ 'x/s': [3, 6, ''], 'y/s': [3.6, '', saying(/point "c": vertex 35 .*mask/)] });
  expect(readdirSync(at('xy')).sort()).toEqual(['x_s.csv', 'y_s.csv']);
});

test('writes over no input, and fails if nothing could be measured', async () => {
  put({ 'own/a.obj': objText(sheet(1)), 'own/a.csv': points(1) });
  await fail('measure protocol.csv own -o own/a.csv', 2, /overwrite the input/);
  await fail('measure protocol.csv own --points-out own/.', 2, /folder of its own/);
  await fail('measure protocol.csv own/a.csv', 1, /no mesh here/);
  expect(await run('measure protocol.csv absent.ply')).toMatchObject({
    status: 1,
    stdout: saying(/^absent,,,.*no file/m),
  });
});

test("Slicer's labels, which start with each specimen's name, are measured and written under the protocol's", async () => {
  const numbered = (size, list) =>
    points(size).replace(/^[abc],/gm, (cell) => `${list}-${'abc'.indexOf(cell[0]) + 1},`);
  put({
    'numbered.csv': 'name,kind,landmarks\nside,path,1;2\n=patch,area,1;2;3\n',
    'mice/A_J.obj': objText(sheet(1)),
    'mice/A_J.csv': numbered(1, 'A_J'),
    'mice/B6.obj': objText(sheet(2)),
    'mice/B6.csv': numbered(2, 'B6'),
  });
  const { stdout } = await run('measure numbered.csv mice --points-out mice-points --jobs 1');
  expect(tableOf(stdout)).toEqual({ A_J: [3, 6, ''], B6: [6, 24, ''] });
  expect(parseSpecimens(bytes('mice-points/B6.csv'))[0].landmarks).toMatchObject(
    ['1', '2', '3'].map((label) => ({ label, location: expect.anything() })),
  );
});

test('notes say that their unit is not that of a converted table', async () => {
  put({ 'off/one.obj': objText(sheet(1)), 'off/one.csv': points(1).replace('c,4,5,0', 'c,4,5,2') });
  const { stdout } = await run('measure protocol.csv off --unit cm');
  expect(tableOf(stdout).one).toEqual([0.3, 0.06, saying(/"c" by 2.*these notes are in mm, and the table is in cm$/)]);
});
