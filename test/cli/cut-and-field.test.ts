import { existsSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { grid } from '../support/meshes.js';
import { csvRows, objText, SHEET, workspace } from './support.js';

const { at, write, read, run, succeed, fail } = workspace();
write('sheet.obj', SHEET);

const report = async (name) => JSON.parse(await succeed(['info', name, '--json']));
const areas = async (line) => JSON.parse(await succeed(`${line} --json`)).pieces.map(({ area }) => area);
const about = (...values) => values.map((value) => expect.closeTo(value, 5));

describe('cut', () => {
  beforeAll(async () => {
    write('triangle.csv', '-2.25,-2.5,0\n1.75,-2.5,0\n1.75,0.5,0\n');
    await succeed('trace sheet.obj triangle.csv --closed -o loop.json');
  });

  test('writes all the pieces to one file, in which they stay apart', async () => {
    expect(await succeed('cut sheet.obj loop.json -o all.ply')).toMatch(/^1 +94 +\d+ +all\.ply\n2 +6 /m);
    expect(await report('all.ply')).toMatchObject({ pieces: 2, area: expect.closeTo(100, 9) });
  });

  test('writes one piece, or a file for each', async () => {
    await succeed('cut sheet.obj loop.json --piece 2 -o patch.glb');
    await succeed('cut sheet.obj loop.json --split -o part.obj');
    const written = await Promise.all(['patch.glb', 'part-1.obj', 'part-2.obj'].map(report));
    expect(written.map(({ area }) => area)).toEqual(about(6, 94, 6));
    await fail('cut sheet.obj loop.json --piece 3 -o none.ply', 1, /no piece 3/);
  });

  test('checks every name before it writes a piece', async () => {
    write('sheet-2.obj', SHEET);
    await fail('cut sheet-2.obj loop.json --split -o sheet.obj', 2, /overwrite the input sheet-2\.obj/);
    expect(existsSync(at('sheet-1.obj'))).toBe(false);
  });

  test('leaves a slit open, and warns that STL cannot', async () => {
    await succeed('path sheet.obj --from -2,0.5,0 --to 2,0.5,0 -o slit.json');
    await succeed('cut sheet.obj slit.json -o slit.ply');
    expect(await succeed('path slit.ply --from 0,-1,0 --to 0,2,0')).toMatch(/^exact +5 /m);
    expect(await run('cut sheet.obj slit.json -o slit.stl')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*STL/),
    });
  });

  test('traces a curve whose only path is the chord', async () => {
    await succeed('trace sheet.obj triangle.csv --closed --method euclidean -o chords.json');
    expect(await areas('cut sheet.obj chords.json -o chords.ply')).toEqual(about(94, 6));
  });

  test('takes a document from another mesh only with --snap', async () => {
    write('other.obj', objText(grid(7, 9, (u, v) => [8 * u - 4, 8 * v - 4, 0])));
    await fail('cut other.obj loop.json -o snapped.ply', 1, /another mesh \(sheet\.obj.*--snap/);
    expect(await areas('cut other.obj loop.json --snap -o snapped.ply')).toEqual(about(58, 6));
  });
});

describe('field', () => {
  test('measures from the nearest of several sources, as far as the limit', async () => {
    write('more.txt', '120\n');
    await succeed('field sheet.obj --from 0 -2.5,1.25,0 --points more.txt --limit 4.1 -o field.csv');
    const sources = [
      [-5, -5],
      [-2.5, 1.25],
      [5, 5],
    ];
    const rows = csvRows(read('field.csv')).slice(1);
    expect(rows).toHaveLength(121);
    for (const [vertex, distance, nearest] of rows) {
      const all = sources.map(([x, y]) => Math.hypot((vertex % 11) - 5 - x, Math.floor(vertex / 11) - 5 - y));
      const least = Math.min(...all);
      if (least > 4.1) expect([distance, nearest]).toEqual(['inf', '-1']);
      else expect([Number(distance), Number(nearest)]).toEqual([expect.closeTo(least, 9), all.indexOf(least)]);
    }
  });

  test('takes a method', async () => {
    await succeed('field sheet.obj --from 0 --method dijkstra -o edges.csv');
    expect(Number(csvRows(read('edges.csv'))[1 + 47][1])).toBeCloseTo(3 * Math.SQRT2 + 1, 12);
  });

  test.each([
    ['field.npy', /^.NUMPY/],
    ['field.func.gii', /<GIFTI/],
    ['field.ply', /^ply.*property \w+ red/s],
    ['field.glb', /^glTF.*COLOR_0/s],
  ])('writes %s', async (name, content) => {
    await succeed(`field sheet.obj --from 0 --color-map bone --invert -o ${name}`);
    expect(read(name)).toMatch(content);
  });

  test('writes isolines, whole even at the limit, that can be cut along', async () => {
    await succeed('field sheet.obj --from 60 --limit 3.5 --levels 3.5 --isolines ring.json -o near.csv');
    expect(JSON.parse(read('ring.json')).curves).toMatchObject([{ name: 'Distance 3.5', closed: true }]);
    expect(csvRows(read('near.csv'))[1 + 64]).toEqual(['64', 'inf', '-1']);
    const [, disc] = await areas('cut sheet.obj ring.json -o disc.ply');
    expect(disc / (Math.PI * 3.5 ** 2)).toBeCloseTo(1, 1);
    await fail('field sheet.obj --from 60 --levels 99 --isolines none.json', 1, /no isoline.*99/);
  });
});
