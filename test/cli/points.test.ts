import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { describe, expect, test, vi } from 'vitest';
import { define } from '../../src/cli/commands/points.js';
import { csvRows, ROOT, workspace } from './support.js';

const { folder, at, write, read, bytes, begin, run, succeed, fail } = workspace();
cpSync(join(ROOT, 'test/io/points/files'), folder, { recursive: true });

/** The exact length of each curve, and what was said. */
async function traced(line) {
  const { stdout, stderr } = await run(`trace ${line} --method exact --json`);
  return [stdout && JSON.parse(stdout).curves.map(({ paths }) => Number(paths.exact.length.toFixed(5))), stderr];
}

// mesh-a.obj is a folded sheet, so each right length is a straight line in its unfolding.
test.each([
  ['mesh-a.obj curves-a.mrk.json', [40, 25], /^$/],
  ['mesh-a.obj loop-a.mrk.json', [90], /^$/],
  ['mesh-a.obj points-a.mrk.json', [76], /^warning: .*counts as mm.*\n$/],
  ['mesh-a.obj editor-a.pts', [76], /^warning: .*left out.*"S002"\n$/],
  ['mesh-a.obj one-a.tps', [76], /^$/],
  ['mesh-a.obj two-a.tps', '', /^error: .*--specimen.*"first", "second"/],
  ['mesh-a.obj two-a.tps --specimen first', [76], /^$/],
  ['mesh-a.obj gap-a.tps', [76], /^warning: .*left out.*"2"\n$/],
  ['mesh-a.obj single-a.nts', [76], /^$/],
  ['mesh-a.obj single-a.txt', [76], /^$/],
  ['mesh-a.obj one-a.landmarkAscii', [76], /^$/],
  ['lh-a.pial scanner-a.mrk.json', [79.36254], /^warning: .*taken in the scanner's.*\n$/],
  ['lh-a.pial scanner-a.mrk.json --frame mesh', [91.64982], /^$/],
  ['wall-a.obj wall-a.csv', [157.63953], /^warning: .*thin wall.*"q"/],
  ['scan-a.obj scan-a.csv', '', /^warning: "p" fell on a speck of 4 triangles.*--keep largest\nerror: no path/],
  ['scan-a.obj scan-a.csv --keep largest', [50], /^$/],
])('trace %s', async (line, lengths, said) => {
  expect(await traced(line)).toEqual([lengths, expect.stringMatching(said)]);
});

test('a closed curve of our own document stays closed', async () => {
  await succeed('trace mesh-a.obj ring-a.csv --closed -o ring.json');
  expect(await traced('mesh-a.obj ring.json')).toEqual([[90], '']);
});

test('several curves are named in the table, and stay apart in CSV', async () => {
  expect(await succeed('trace mesh-a.obj curves-a.mrk.json --method exact -o both.csv')).toMatch(
    /^curve +method +length +points\nupper +exact +40 .*\nlower +exact +25 /,
  );
  expect(await traced('mesh-a.obj both.csv')).toEqual([[40, 25], '']);
});

test('matrix takes --specimen', async () => {
  const rows = csvRows(await succeed('matrix mesh-a.obj two-a.tps --specimen 2'));
  expect(Number(rows[1][2])).toBeCloseTo(25, 12);
});

test('a label gives its vertices in order', async () => {
  write('lh.way.label', '#!ascii label\n3\n0 0 0 0 0\n6 0 0 0 0\n34 0 0 0 0\n');
  expect(await traced('mesh-a.obj lh.way.label')).toEqual([[100], expect.stringMatching(/this is a region/)]);
});

describe('landmarks are written', () => {
  write('jaw.tps', 'LM3=2\n-1 -1 -1\n15 15 10.5\nCURVES=1\nPOINTS=2\n10 20 10\n30 20 10\nID=jaw');

  test('with their samples after the single ones, and a gap for one that is missing', async () => {
    const { stderr } = await run('trace mesh-a.obj jaw.tps --resample 3 -o out.tps --points-out out.mrk.json');
    const rounded = read('out.tps').replace(/[\d.]{9,}/g, (number) => Math.round(number));
    expect(rounded).toBe('LM3=5\n-1 -1 -1\n15 15 10\n10 20 10\n20 20 10\n30 20 10\nID=jaw\n');
    expect(JSON.parse(read('out.mrk.json')).markups).toMatchObject([
      { type: 'Fiducial', controlPoints: { length: 5 } },
    ]);
    expect(stderr).toMatch(/on no curve, and so not traced: "2"/);
  });

  test('never over an input, or over the other output', async () => {
    await fail('trace mesh-a.obj jaw.tps --points-out jaw.tps', 2, /would overwrite/);
    await fail('trace mesh-a.obj jaw.tps -o a.csv --points-out ./a.csv', 2, /different files/);
  });
});

test('samples are written without being copied or held as text', async () => {
  // They take some 45 MB, and their text as much again.
  const line = 'trace mesh-a.obj ring-a.csv --method exact --resample 200000 -o long.json';
  const { status, stdout } = await begin(line, { NODE_OPTIONS: '--max-old-space-size=90' }).ended;
  expect(status).toBe(0);
  expect(stdout).toMatch(/\n200000 +30 +40 +10\n$/);
  expect(JSON.parse(bytes('long.json')).curves[0].samples).toHaveLength(200_000);
});

describe('points', () => {
  function points(...words) {
    const command = new Command().exitOverride();
    define(command);
    return command.parseAsync(
      words.map((word) => (word.includes('.') ? at(word) : word)),
      { from: 'user' },
    );
  }

  test('lists the specimens', async () => {
    const print = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    await points('two-a.tps');
    const [[table]] = print.mock.calls;
    print.mockRestore();
    expect(table).toMatch(/^specimen .*\nfirst +3 +4 +0 +0\nsecond /);
  });

  test('converts them all, or puts one on a mesh', async () => {
    await points('two-a.tps', '-o', 'two.csv');
    expect(csvRows(read('two.csv')).at(-1)).toEqual(['second', '4', '40', '15', '30']);
    await points('scan-a.csv', '--mesh', 'mesh-a.obj', '-o', 'snapped.csv');
    expect(csvRows(read('snapped.csv'))[1]).toEqual(['p', '15', '15', '10']);
    await expect(points('two-a.tps', '--mesh-unit', 'cm')).rejects.toThrow('--mesh-unit needs --mesh');
  });
});
