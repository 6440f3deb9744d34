import { existsSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { createDocument, serializeDocument } from '../../src/io/index.js';
import { readMesh } from '../../src/node/index.js';
import { soup } from '../support/damage.js';
import { grid, together, torus } from '../support/meshes.js';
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

  test('keeps the files of a split off the mask', async () => {
    await succeed('cut sheet.obj loop.json --piece 1 -o kept-1.csv');
    await succeed('path sheet.obj --from -5,4,0 --to 5,4,0 -o across.json');
    await fail('cut sheet.obj across.json --mask kept-1.csv --split -o kept.csv', 2, /overwrite the input kept-1\.csv/);
  });

  test('writes a piece as vertices of the mesh, with their stitched copies', async () => {
    const mesh = soup(grid(10, 10, (u, v) => [Math.round(10 * u) - 5, Math.round(10 * v) - 5, 0]));
    write('soup.obj', objText(mesh));
    await succeed('cut soup.obj loop.json --snap --piece 2 -o roi.csv');
    const isInside = ([x, y]) => y > -2.5 && x < 1.75 && 4 * (y + 2.5) < 3 * (x + 2.25);
    const rows = Array.from(mesh.triangles, (_, i) => [`${i}`, isInside(mesh.positions.subarray(3 * i)) ? '1' : '0']);
    expect(csvRows(read('roi.csv'))).toEqual([['vertex', 'inside'], ...rows]);
    await succeed('cut sheet.obj loop.json --split -o roi.label.gii');
    expect(JSON.parse(await succeed('info sheet.obj --mask roi-2.label.gii --json')).area).toBeCloseTo(1.5, 12);
    await fail('cut sheet.obj loop.json -o roi.label', 2, /--piece N/);
  });

  test('sums up debris, whose pieces keep their numbers', async () => {
    const square = (size, z) => grid(2, 2, (u, v) => [size * (u - 0.5), size * (v - 0.5), z]);
    write('dirty.obj', objText(together(square(10, 0), square(3, 9), square(1, 8))));
    expect(await run('cut dirty.obj loop.json --snap --piece 3 -o clean.ply')).toMatchObject({
      stdout: expect.stringMatching(/^piece.*\n1 +94 +\d+\n3 +6 +\d+ +clean\.ply\n$/),
      stderr: expect.stringMatching(/^2 other pieces were apart .*area 10, not written.*\n$/),
    });
    const { stdout, stderr } = await run('cut dirty.obj loop.json --snap --piece 2 --json -o speck.ply');
    expect(stderr).toMatch(/^warning: piece 2 was apart before the cut.*borders 1, 3$/m);
    expect(JSON.parse(stdout)).toMatchObject({ freed: 1, pieces: [true, false, true, false].map((cut) => ({ cut })) });
  });

  test('warns of a loop that frees nothing', async () => {
    write('torus.obj', objText(torus(10, 6)));
    write('handle.csv', '0\n20\n40\n');
    await succeed('trace torus.obj handle.csv --closed -o handle.json');
    expect((await run('cut torus.obj handle.json -o opened.ply')).stderr).toMatch(/^warning: the cut freed nothing/);
  });

  test('leaves a slit open, and warns that STL cannot', async () => {
    await succeed('path sheet.obj --from -2,0.5,0 --to 2,0.5,0 -o slit.json');
    expect((await run('cut sheet.obj slit.json -o slit.ply')).stderr).toMatch(/freed nothing/);
    expect(await succeed('path slit.ply --from 0,-1,0 --to 0,2,0')).toMatch(/^exact +5 /m);
    expect(await run('cut sheet.obj slit.json -o slit.stl')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*STL/),
    });
  });

  test("makes a document's own cuts, and says what snapping did", async () => {
    const mesh = await readMesh(at('sheet.obj'));
    const editor = new Editor(new Surface(mesh));
    const draw = (closed, ...points) => {
      const [id] = points.map(([x, y]) => editor.addAnchor({ position: [x, y, 0] }));
      editor.finish({ closed });
      return id;
    };
    const [across, loop] = [draw(false, [-5, 3], [5, 3]), draw(true, [-2, -2], [2, -2], [2, 1])];
    editor.cut([across, loop]);
    editor.deleteCurve(across);
    draw(false, [-5, 4.5], [5, 4.5]);
    write('work.json', serializeDocument(createDocument(mesh, 'sheet.obj', editor.exportWork({ methods: ['exact'] }))));
    for (const flags of ['', ' --method smoothed'])
      expect(await areas(`cut sheet.obj work.json -o work.ply${flags}`)).toEqual(about(74, 15, 6, 5));
    write('raised.obj', objText(grid(7, 9, (u, v) => [10 * u - 5, 10 * v - 5, 0.1])));
    const { stdout, stderr } = await run('cut raised.obj work.json --snap --json -o work.ply');
    expect(JSON.parse(stdout).pieces.map(({ area }) => area)).toEqual(about(74, 15, 6, 5));
    expect(stderr).toMatch(/^warning: .*moved.*0\.1/);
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
