import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { progressLine } from '../../src/cli/progress.js';
import { ISLANDS, SHEET, workspace } from './support.js';

const { at, write, read, begin, run, succeed, fail } = workspace();
write('sheet.obj', SHEET);
write('islands.obj', ISLANDS);
write('points.csv', '0\n5\n60\n');
write('empty.ply', '');
mkdirSync(at('folder.csv'));
symlinkSync('sheet.obj', at('alias.obj'));

const COMMANDS = [
  'view',
  'info',
  'path',
  'trace',
  'cut',
  'field',
  'matrix',
  'merge',
  'points',
  'section',
  'measure',
  'shape',
  'surface',
  'filter',
  'spectrum',
];

describe('help', () => {
  test('lists every command', async () => {
    const help = await succeed('--help');
    for (const command of COMMANDS) expect(help).toMatch(new RegExp(`^  ${command} `, 'm'));
    expect(await succeed('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test.each(COMMANDS)('of %s has examples, which use only options that it lists', async (command) => {
    const [options, examples] = (await succeed([command, '--help'])).split('Examples:');
    expect(examples).toContain(`tautline ${command} `);
    for (const flag of examples.match(/ --?[a-z][a-z-]*/g)) expect(options).toContain(flag);
  });

  test('goes to standard error when no command is given', async () => {
    expect(await run([])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
  });
});

test.each([
  ['pth', /unknown command 'pth'.*path/],
  ['info', /MESH/],
  ['info sheet.obj --weld -1', /--weld/],
  ['path sheet.obj --from 0', /--to/],
  ['path sheet.obj --from 1,2 --to 3', /x,y,z/],
  ['path sheet.obj --from 1,,2 --to 3', /x,y,z/],
  ['path sheet.obj --from 0 --from 1 --to 3', /only once/],
  ['path sheet.obj --from 0 --to 3 --method fast', /exact, smoothed, dijkstra, euclidean/],
  ['path absent.obj --from 0 --to 3 -o out.png', /out\.png.*\.mrk\.json/],
  ['path sheet.obj --from 0 --to 3 -o alias.obj', /overwrite the input sheet\.obj/],
  ['trace sheet.obj points.csv --follow ridge', /ridges, valleys, creases/],
  ['trace sheet.obj points.csv --follow ridges --method exact', /--follow/],
  ['trace sheet.obj points.csv --resample 1', /--resample/],
  ['field sheet.obj -o out.csv', /--from/],
  ['field sheet.obj --from 0', /-o FILE/],
  ['field sheet.obj --from 0 --isolines out.json', /--levels/],
  ['matrix sheet.obj points.csv --shard 0/2', /K from 1 to N/],
  ['matrix sheet.obj points.csv --jobs 0', /--jobs/],
  ['matrix sheet.obj points.csv -o ./points.csv', /overwrite the input/],
  ['view --port 70000', /--port/],
])('wrong usage exits with 2: %s', async (line, cause) => {
  await fail(line, 2, cause);
  expect(read('sheet.obj')).toBe(SHEET);
});

test.each([
  ['info absent.obj', /absent\.obj/],
  ['info empty.ply', /empty\.ply.*empty/],
  ['view absent.obj --no-open', /absent\.obj/],
  ['path sheet.obj --from 0 --to 121 -o out.json', /no vertex 121/],
  ['path islands.obj --from 0 --to 4 -o out.json', /no path.*pieces/],
  ['path absent.obj --from 0 --to 3 -o nowhere/out.json', /no folder nowhere/],
  ['matrix sheet.obj points.csv -o folder.csv', /is a folder/],
  ['cut sheet.obj points.csv -o out.ply', /not a paths document/],
])('a failure exits with 1 and writes nothing: %s', async (line, cause) => {
  await fail(line, 1, cause);
  expect(existsSync(at('out.json'))).toBe(false);
});

test('a name with control characters stays on one line', async () => {
  await fail(['info', 'two\nlines\x1b[2J.obj'], 1, /two lines \[2J/);
});

test('a very long message keeps its start and its end', async () => {
  await fail(['info', 'sheet.obj', '--weld', 'x'.repeat(20_000)], 2, /^.*--weld.{0,2000}Give a distance of 0 or more/);
});

test('a reader that leaves early is no fault', async () => {
  const { child, ended } = begin('matrix sheet.obj points.csv');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  [0, 1000, '[------------------------] 0%'],
  [0.25, 10_000, '[######------------------] 25%, 30 s left'],
  [0.5, 600_000, '[############------------] 50%, 10 min left'],
  [0.5, 7_500_000, '[############------------] 50%, 2 h 5 min left'],
])('the progress bar at %d after %d ms', (fraction, elapsed, line) => {
  expect(progressLine('Measuring', fraction, elapsed)).toBe(`Measuring ${line}`);
});
