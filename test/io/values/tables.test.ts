import { expect, test } from 'vitest';
import { parseValues } from '../../../src/io/index.js';
import { grid, random } from '../../support/meshes.js';
import { fixture, valuesOf, withWarnings } from './support.js';

const mesh = grid(1, 1);

test('a table sorted by its values is the same as one in order', async () => {
  const sorted = await valuesOf(fixture('values-sorted-vertex_id.csv'));
  expect(sorted).toEqual(await valuesOf(fixture('values-in-order.csv')));
  expect(sorted.depth.slice(0, 3)).toEqual([0.5, 5.5, 1.75]);
});

test.each([
  'vertex',
  'Vertex Index',
  'vertexID',
  'vtx',
  'vno',
  'node_id',
  'vtkOriginalPointIds',
  'index',
  '',
  'Unnamed: 0',
])('a column headed "%s" places the rows, from 0 or from 1', async (title) => {
  for (const start of [0, 1]) {
    const rows = [2, 0, 3, 1].map((vertex) => `${vertex + start},${vertex}.5\n`);
    expect(await valuesOf(`${title},a\n${rows.join('')}`, { mesh })).toEqual({ a: [0.5, 1.5, 2.5, 3.5] });
  }
});

test.each([
  ',a,vertex\n0,7,2\n1,8,0\n2,9,1\n',
  '\ta\tvertex\n0\t7\t2\n1\t8\t0\n2\t9\t1\n',
  'group,group\na,vertex\n7,2\n8,0\n9,1\n',
  '"a" "vertex"\n"1" 7 2\n"2" 8 0\n"3" 9 1\n',
])('a vertex column is found beside row numbers, and under a title: %j', async (text) => {
  expect(await valuesOf(text)).toEqual({ a: [8, 9, 7] });
});

test('notes on some rows are skipped', async () => {
  expect(await valuesOf('2.5;ok\n1;\n3;ok\n')).toEqual({ values: [2.5, 1, 3] });
});

test('a table of some vertices leaves the rest NaN, and says so', async () => {
  expect(await withWarnings(valuesOf, 'vertex,a\n3,7\n1,8\n', { mesh })).toEqual({
    result: { a: [NaN, 8, NaN, 7] },
    warnings: [expect.stringContaining("2 of the mesh's 4 vertices")],
  });
});

test('a first column that may be vertex numbers out of order gets a warning', async () => {
  const table = (numbers) => numbers.map((number) => `${number} 0.5\n`).join('');
  expect((await withWarnings(valuesOf, table([3, 0, 4, 1, 2]))).warnings).toEqual([
    expect.stringContaining('"column1"'),
  ]);
  expect((await withWarnings(valuesOf, table([0, 1, 2, 3, 4]))).warnings).toEqual([]);
});

test.each([
  [String(fixture('values-gap.csv')), /^values:26: /],
  ['vertex,a\n0,1\n1\n2,3\n3,4\n', /^values:3: /],
  ['vertex,a\n0,1\n1,\n2,\n3,\n', /^values:3: /],
  ['vertex,a\n0,1\n1,2\n2,3\n3,x\n', /^values:5: .*"x"/],
  ['a b\n1 2\n1 2\n1 2\n1 2\n1 2\n1 2 3\n', /^values:7: .*3 cells/],
  ['vertex,a\n0,1\n1,2\n\n1,3\n3,4\n', /^values:5: vertex 1 has a row already/],
  ['vertex,a\n0,1\n1.5,2\n', /^values:3: 1.5 is not a vertex number/],
  ['vertex,a\n0,1\n9,2\n', /^values:3: .*vertex 9, but the mesh has 4/],
  ['vertex,a\n0,1\n2,2\n1,3\n', /3 values, but the mesh has 4/],
  ['vertex,a\n2,\n0,\n3,\n1,\n', /vertex numbers, but no values/],
  ['id,a\n0,1\n2,2\n', /^values:3: vertex 1 has no row/],
])('a faulty table is refused at its fault: %#', async (text, cause) => {
  await expect(valuesOf(text, { mesh })).rejects.toThrow(cause);
});

test('one row is one array, and its error is short', async () => {
  expect(await valuesOf('1.5,2,3,4\n', { mesh })).toEqual({ values: [1.5, 2, 3, 4] });
  const row = `${Array(200_000).fill(1.5).join(' ')}\n`;
  await expect(valuesOf(row, { mesh })).rejects.toThrow(/^values: 200000 values, but the mesh has 4 vertices$/);
  await expect(valuesOf(row + row, { mesh })).rejects.toThrow(/^values: 200000 arrays are more than the limit of \d+$/);
});

test('a table far longer than its sample is read and checked to its middle', async () => {
  const draw = random(3);
  const values = Float64Array.from({ length: 90_000 }, draw);
  const rows = Array.from(values, (value, vertex) => `${vertex};${String(value).replace('.', ',')}\r\n`).reverse();
  const read = () => parseValues(Buffer.from(`vertex;a\r\n${rows.join('')}`));
  expect(Buffer.from((await read()).a.buffer).equals(Buffer.from(values.buffer))).toBe(true);
  rows[20_000] = '69999;oops\r\n';
  await expect(read()).rejects.toThrow(/^values:20002: /);
});
