import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { headerLines, readHeader } from '../../src/node/matrix/shard.js';
import { random } from '../support/meshes.js';
import { ROOT, workspace } from './support.js';

const { folder, at, write, read, run, succeed, fail } = workspace();
cpSync(join(ROOT, 'test/released/shards'), folder, { recursive: true });

const SHEET = 'matrix sheet.obj sheet.csv';
const firstLines = (name, count) => `${read(name).split('\n').slice(0, count).join('\n')}\n`;

function expectSheetMatrix(text) {
  const cells = (csv) => Papa.parse(csv, { dynamicTyping: true }).data.flat();
  const near = (cell) => (typeof cell === 'number' ? expect.closeTo(cell, 10) : cell);
  expect(cells(text)).toEqual(cells(read('sheet-merged.csv')).map(near));
}

describe('shards of the first release', () => {
  test('merge to the file that it made of them', async () => {
    expect(await succeed('merge sheet-1.shard sheet-2.shard')).toBe(read('sheet-merged.csv'));
  });

  test('merge with new ones of the same job', async () => {
    await succeed(`${SHEET} --shard 2/2 -o new-2.shard`);
    expectSheetMatrix(await succeed('merge sheet-1.shard new-2.shard'));
  });

  test('with a wrong length still merge, with a warning', async () => {
    expect(await run('merge rough-1.shard rough-2.shard')).toEqual({
      status: 0,
      stdout: read('rough-merged.csv'),
      stderr: expect.stringMatching(/^warning: .*"A" to "B" is inf, and back 14\.544.*run again.*1\/2, 2\/2\n$/),
    });
  });

  test('are refused beside a new one that contradicts them', async () => {
    await succeed('matrix rough.obj rough.csv --shard 2/2 -o new-2.shard');
    await fail('merge rough-1.shard new-2.shard', 1, /two ways differ.*measured: 1\/2\n/);
  });
});

describe('a journal of the first release', () => {
  test('keeps its rows where the rest bear them out', async () => {
    write('kept.csv.partial', firstLines('sheet.partial', 3).replace('30.86381716308692', '30.86381716308'));
    await succeed(`${SHEET} -o kept.csv`);
    expect(read('kept.csv')).toContain(',0,30.86381716308,');
    expectSheetMatrix(read('kept.csv'));
  });

  test('is measured again where they do not', async () => {
    write('again.csv.partial', firstLines('sheet.partial', 3).replace('30.86381716308692', '30.864'));
    const { status, stderr } = await run(`${SHEET} -o again.csv`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*another version.*starting again\n$/)]);
    expectSheetMatrix(read('again.csv'));
  });

  test('of one shard leaves the check to merge', async () => {
    write('half.csv.partial', firstLines('sheet-1.shard', 3).replace('53.91939892347352', '55'));
    await Promise.all([succeed(`${SHEET} --shard 1/2 -o half.csv`), succeed(`${SHEET} --shard 2/2 -o rest.csv`)]);
    await fail('merge half.csv rest.csv', 1, /is 55, and back 53\.9.*measured: 1\/2\n/);
  });
});

test("a shard's first line holds any labels, and no cell that a spreadsheet would run", async () => {
  const draw = random(12);
  const characters = [...',,;;""\\\\ \t\n==+-@＝a1é😀', '\ud800'];
  const label = () => Array.from({ length: 6 }, () => characters[Math.floor(draw() * characters.length)]).join('');
  for (let round = 0; round < 200; round++) {
    const header = { job: 'f00d', version: '1.0.0', shard: 1, of: 2, labels: ['a,=1+1,b', label(), label()] };
    const text = headerLines(header);
    const [line, heading] = text.split('\n');
    expect(line).not.toMatch(/[=+\-@＝]/);
    // No quote in it runs on into the heading, whose own quotes keep its labels whole.
    expect(Papa.parse(text, { delimiter: ',' }).data[1]).toEqual(Papa.parse(heading, { delimiter: ',' }).data[0]);
    write('labels.shard', text);
    expect(await readHeader(at('labels.shard'))).toEqual(header);
  }
});
