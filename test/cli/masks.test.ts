import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FIXTURES, gifti, label } from '../io/values/support.js';
import { csvRows, workspace } from './support.js';

// mesh-a.obj is a folded sheet of 60 by 40 in cells of 10, with seven vertices to a row.
const { folder, write, read, run, succeed, fail } = workspace();
cpSync(FIXTURES, folder, { recursive: true });

const lengthIn = (table) => Number(table.split('\n')[1].split(/ +/)[1]);
const distancesIn = (name) =>
  csvRows(read(name))
    .slice(1)
    .map(([, distance]) => distance);
/** Round the wall of vertices 3, 10 and 17: through (20, 20), (30, 30) and (40, 30) to (60, 0). */
const DETOUR = 30 * Math.SQRT2 + 10 + Math.hypot(20, 30);
const MASK = '--mask lh.cortex-a.label';

describe('--mask', () => {
  test('keeps a path off the medial wall', async () => {
    expect(lengthIn(await succeed(`path mesh-a.obj --from 0 --to 6 --method exact ${MASK}`))).toBeCloseTo(DETOUR, 7);
  });

  test('is stated in the document', async () => {
    const { version, curves } = JSON.parse(await succeed(`path mesh-a.obj --from 0 --to 6 --json ${MASK}`));
    expect([version, curves[0].maskedFaces]).toEqual([2, 11]);
  });

  test('is warned of where the file cannot state it', async () => {
    const { stderr } = await run(`path mesh-a.obj --from 0 --to 6 -o masked.vtk ${MASK}`);
    expect(stderr).toMatch(/vtk file does not record .* under a mask/);
  });

  test('holds in a trace, a field, and the threads of a matrix', async () => {
    expect(lengthIn(await succeed(`trace mesh-a.obj ends-a.txt --method exact ${MASK}`))).toBeCloseTo(DETOUR, 7);
    await succeed(`field mesh-a.obj --from 0 --fill -1 -o masked.csv ${MASK}`);
    expect([3, 6].map((vertex) => Number(distancesIn('masked.csv')[vertex]))).toEqual([-1, expect.closeTo(DETOUR, 9)]);
    const matrix = csvRows(await succeed(`matrix mesh-a.obj ends-a.txt --jobs 2 ${MASK}`));
    expect(Number(matrix[1][2])).toBeCloseTo(DETOUR, 9);
  });

  test("takes an annotation's region, and info tells what is left", async () => {
    const report = JSON.parse(await succeed('info lh-a.white --json --mask lh.parts-a.annot:front'));
    expect(report).toMatchObject({ area: 800, maskedFaces: 32, structure: 'CortexLeft', warnings: [] });
  });

  test('asks which region', async () => {
    await fail('info mesh-a.obj --mask lh.parts-a.annot', 2, /as in lh.parts-a.annot:front; it has front, back/);
  });

  test("refuses another mesh's", async () => {
    await fail('info sheet.obj --mask cost-a.dscalar.nii', 1, /35 vertices, but the mesh has 25/);
  });

  test('is not overwritten', async () => {
    const text = `vertex,inside\n${Array.from({ length: 35 }, (_, vertex) => `${vertex},1\n`).join('')}`;
    write('roi.csv', text);
    await fail('path mesh-a.obj --from 0 --to 6 --mask roi.csv:inside -o ./roi.csv', 2, /overwrite the input roi.csv/);
    expect(read('roi.csv')).toBe(text);
  });
});

describe('sources', () => {
  test('from a label', async () => {
    await succeed('field lh-a.white --points lh.roi-a.label -o roi-field.csv');
    const distances = distancesIn('roi-field.csv').map(Number);
    expect([...distances.keys()].filter((vertex) => distances[vertex] === 0)).toEqual([0, 1, 7, 8]);
    expect(distances[34]).toBeCloseTo(Math.hypot(50, 30), 9);
  });

  test("from an annotation's region, once it is named", async () => {
    await fail('field mesh-a.obj --points lh.parts-a.annot -o front.csv', 2, /it has front, back/);
    await succeed('field mesh-a.obj --points lh.parts-a.annot:front -o front.csv');
    expect(Number(distancesIn('front.csv')[34])).toBeCloseTo(40, 9);
  });

  test("from the other hemisphere's label, past the mask", async () => {
    write('rh.two.label', label([3, 6]));
    const { status, stderr } = await run(`field lh-a.white --points rh.two.label -o two.csv ${MASK}`);
    expect(stderr).toMatch(/^warning: .*CortexRight.*\nwarning: .*1 of its 2 vertices are masked/);
    expect([status, Number(distancesIn('two.csv')[0])]).toEqual([0, expect.closeTo(DETOUR, 9)]);
  });

  test('of a matrix are checked against the mesh', async () => {
    await fail('matrix sheet.obj lh.parts-a.annot:front', 1, /35 values, but the mesh has 25/);
  });

  test('are not overwritten', async () => {
    write('roi.gii', gifti([['LABEL', 'a', Array(35).fill(1)]], { labels: { 1: 'all' } }));
    await fail('field mesh-a.obj --points roi.gii:all -o roi.gii', 2, /overwrite the input roi.gii/);
  });
});

describe('--follow', () => {
  test('takes MGH', async () => {
    expect(lengthIn(await succeed('trace mesh-a.obj ends-a.txt --follow lh.cost-a.mgh'))).toBe(60);
  });

  test('takes CIFTI, and warns of vertices with no value', async () => {
    const { stdout, stderr } = await run('trace mesh-a.obj ends-a.txt --follow cost-a.dscalar.nii');
    expect([lengthIn(stdout), stderr]).toEqual([60, expect.stringMatching(/^warning: .*2 vertices have no value/)]);
  });

  test('takes a table in any order', async () => {
    expect(lengthIn(await succeed('trace sheet.obj sheet.csv --follow values-sorted-vertex_id.csv:depth'))).toBe(
      104.4228231,
    );
  });

  test('asks which of two columns', async () => {
    await fail('trace sheet.obj sheet.csv --follow two-columns.func.gii', 2, /it has shape 1, shape 2/);
  });
});

test("a surface's warnings are printed", async () => {
  const { stdout, stderr } = await run('info sheet.obj --weld 12 --json');
  const { warnings } = JSON.parse(stdout);
  expect(warnings.length).toBeGreaterThan(0);
  expect(stderr).toBe(warnings.map((text) => `warning: ${text}\n`).join(''));
});
