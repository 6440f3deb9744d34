import { expect, test } from 'vitest';
import { csvRows, ISLANDS, SHEET, workspace } from './support.js';

const { write, read, run, succeed, fail } = workspace();
write('sheet.obj', SHEET);
write('islands.obj', ISLANDS);
write('half.txt', Array.from({ length: 121 }, (_, vertex) => +(vertex % 11 <= 5)).join('\n'));

test('prints eigenvalues, and writes modes that keep to a mask', async () => {
  const { eigenvalues, area } = JSON.parse(
    await succeed('spectrum sheet.obj --count 3 --mask half.txt --json -o m.csv'),
  );
  expect([eigenvalues.length, eigenvalues[0], area]).toEqual([3, 0, 50]);
  expect(eigenvalues[1] / (Math.PI / 10) ** 2).toBeCloseTo(1, 1);
  const [header, ...rows] = csvRows(read('m.csv'));
  expect([header, rows[6]]).toEqual([
    ['vertex', 'mode0', 'mode1', 'mode2'],
    ['6', 'NaN', 'NaN', 'NaN'],
  ]);
  expect(Math.abs(rows[2][2])).toBeCloseTo(Math.sqrt(2 / 50), 2);
});

test('prints a table, and warns of pieces', async () => {
  const { stdout, stderr } = await run('spectrum islands.obj -o all.json');
  expect(stdout).toMatch(/^mode +eigenvalue +times area\n0 +0 +0\n1 +0 +0\n2 +12/);
  expect(stderr).toMatch(/2 pieces/);
  expect(JSON.parse(read('all.json')).eigenvalues).toHaveLength(6);
});

test('refuses what it cannot do', async () => {
  await fail('spectrum sheet.obj --count 200', 1, /only 121 modes/);
  await fail('spectrum sheet.obj -o modes.stl', 2, /must end in/);
});
