import { existsSync, readdirSync, readFileSync, statfsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { distanceMatrix, Surface, shortestPath } from '../../src/index.js';
import { parsePoints, placePoints } from '../../src/io/index.js';
import { readMesh } from '../../src/node/index.js';
import { available, corpusPath, hasCorpus } from '../support/environment.js';
import { CORTEX, csvRows, ISLANDS, SHEET, start, workspace } from './support.js';

const { folder, at, write, read, bytes, begin, run, succeed, fail } = workspace();
write('sheet.obj', SHEET);
write('points.csv', 'name,vertex\nA,0\nB,47\nC,3\nD,120\nE,77\n');

const SINGLE = 'matrix sheet.obj points.csv';

beforeAll(() =>
  Promise.all([succeed(`${SINGLE} --jobs 1 -o single.csv`), succeed(`${SINGLE} --jobs 3 -o single.npy`)]),
);

describe('matrix', () => {
  test('has labels in the first row and column, and prints what it would save', async () => {
    const [heading, first] = csvRows(read('single.csv'));
    expect(heading.slice(1)).toEqual(['A', 'B', 'C', 'D', 'E']);
    expect(first[0]).toBe('A');
    expect(first.slice(1).map(Number)).toEqual([0, 5, 3, 10 * Math.SQRT2, 7].map((value) => expect.closeTo(value, 12)));
    expect(await succeed(`${SINGLE} --jobs 2`)).toBe(read('single.csv'));
    expect(readdirSync(folder).filter((name) => name.includes('single'))).toEqual(['single.csv', 'single.npy']);
  });

  test('keeps awkward labels as text, through a shard too', async () => {
    write('labels.csv', 'name,vertex\n=1+1,0\n"a,""b""",1\n"two\nlines",2\n');
    const whole = await succeed('matrix sheet.obj labels.csv');
    expect(whole).toContain(`\n'=1+1,0,1,2\n"a,""b""",1,0,1\n`);
    await succeed('matrix sheet.obj labels.csv --shard 1/1 -o labels.shard');
    expect(await succeed('merge labels.shard')).toBe(whole);
  });

  test('gives inf and one warning for landmarks on separate pieces', async () => {
    write('islands.obj', ISLANDS);
    write('apart.csv', 'name,vertex\nleft,0\ntop,2\nstray,4\n');
    const { status, stdout, stderr } = await run('matrix islands.obj apart.csv -o apart-out.csv');
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    expect(csvRows(read('apart-out.csv'))[3]).toEqual(['stray', 'inf', 'inf', '0']);
    expect(stderr).toMatch(/^warning: [^\n]*\(stray\), \(left, top\)[^\n]*\n$/);
  });

  test.runIf(available(existsSync('/usr/lib/python3/dist-packages/numpy'), 'python3-numpy'))(
    'NumPy reads the same numbers from both formats',
    async () => {
      const script = `import numpy as n
a, b = n.load('single.npy'), n.genfromtxt('single.csv', delimiter=',')[1:, 1:]
print(a.shape, a.dtype, (a == b).all(), (a == a.T).all())`;
      expect((await start('/usr/bin/python3', ['-c', script], { cwd: folder }).ended).stdout).toBe(
        '(5, 5) float64 True True\n',
      );
    },
  );
});

describe('shards', () => {
  beforeAll(() => Promise.all([1, 2, 3].map((k) => succeed(`${SINGLE} --shard ${k}/3 -o ${k}.csv`))));

  test('merge, in any order, to the single run byte for byte', async () => {
    expect(await succeed('merge 3.csv 1.csv 2.csv')).toBe(read('single.csv'));
    await succeed('merge 2.csv 3.csv 1.csv -o merged.npy');
    expect(bytes('merged.npy')).toEqual(bytes('single.npy'));
  });

  test('may be named by a pattern that no shell has expanded', async () => {
    expect(await succeed('merge ?.csv')).toBe(read('single.csv'));
    await fail('merge ?.csv -o 2.csv', 2, /overwrite the input 2\.csv/);
    await fail('merge shards/*.csv', 1, /shards\/\*\.csv: no file matches/);
  });

  test('may be printed, and may outnumber the rows', async () => {
    write('pair.txt', '0\n47\n');
    for (const k of [1, 2, 3]) write(`pair-${k}`, await succeed(`matrix sheet.obj pair.txt --shard ${k}/3`));
    expect(await succeed('merge pair-1 pair-2 pair-3')).toBe(await succeed('matrix sheet.obj pair.txt'));
  });

  test('must all be there, once, and whole', async () => {
    await fail('merge 2.csv', 1, /missing: 1\/3, 3\/3/);
    await fail('merge 1.csv 2.csv 3.csv ./2.csv', 1, /both shard 2\/3/);
    await fail('merge 1.csv single.csv', 1, /single\.csv: not a shard/);
    write('torn.csv', read('3.csv').slice(0, -1));
    await fail('merge 1.csv 2.csv torn.csv -o broken.csv', 1, /torn\.csv:4: cut short/);
    expect(readdirSync(folder).filter((name) => name.includes('broken'))).toEqual([]);
  });

  test.each([
    ['method', `${SINGLE} --method dijkstra --shard 3/3`, /different jobs/],
    ['mesh', 'matrix bent.obj points.csv --shard 3/3', /different jobs/],
    ['point', 'matrix sheet.obj shifted.csv --shard 3/3', /different jobs/],
    ['number of shards', `${SINGLE} --shard 3/4`, /one of 4 shards/],
  ])('with another %s are refused', async (_, line, cause) => {
    write('bent.obj', SHEET.replace('v 0 0 0', 'v 0 0 1e-9'));
    write('shifted.csv', read('points.csv').replace('77', '78'));
    await succeed(`${line} -o other.csv`);
    await fail('merge 1.csv 2.csv other.csv', 1, cause);
  });
});

describe('on a mesh with a gap', () => {
  const line = 'matrix gap.obj gap.txt';
  write('gap.obj', ISLANDS);
  write('gap.txt', '0\n2\n');
  write('left.txt', '1\n1\n1\n0\n0\n0\n');

  test.each(['--weld 0.1', '--mask left.txt'])('shards and journals with %s are of another job', async (flag) => {
    write('gap.csv.partial', await succeed(`${line} --shard 1/1`));
    expect((await run(`${line} ${flag} -o gap.csv`)).stderr).toMatch(/starting again/);
    await Promise.all([run(`${line} --shard 1/2 -o gap-1`), run(`${line} ${flag} --shard 2/2 -o gap-2`)]);
    await fail('merge gap-?', 1, /different jobs/);
  });
});

test('under a mask, lengths go round it, and the warning names the pieces that it leaves', async () => {
  // The line x = 0 is masked from y = -5 up to `top`, and with it the cells on either side.
  const mask = (top) =>
    Array.from({ length: 121 }, (_, v) => Number(v % 11 !== 5 || (v - 5) / 11 - 5 > top)).join('\n');
  write('slit.txt', mask(0));
  write('wall.txt', mask(5));
  write('sides.csv', 'name,vertex\nwest,0\neast,10\nfar,120\n');
  const masked = new Surface(await readMesh(at('sheet.obj')), { mask: read('slit.txt').split('\n').map(Number) });
  const { length } = shortestPath(masked, { vertex: 0 }, { vertex: 10 });
  expect(length).toBeGreaterThan(15);
  const [, west] = csvRows(await succeed('matrix sheet.obj sides.csv --mask slit.txt'));
  expect(Number(west[2])).toBeCloseTo(length, 10);
  const { status, stderr } = await run('matrix sheet.obj sides.csv --mask wall.txt');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/2 separate pieces .*\(west\), \(east, far\).*mask/)]);
});

describe('a large matrix', () => {
  const points = (count) => Array.from({ length: count }, (_, i) => i % 121).join('\n');
  const { bavail, bsize } = statfsSync(folder);

  test.runIf(bavail * bsize < 1e12)('has its size said first, and is refused where it cannot fit', async () => {
    write('crowd.txt', points(200_000));
    const { status, stderr } = await run('matrix sheet.obj crowd.txt -o crowd.npy');
    expect(stderr).toMatch(/^A matrix of 200000 points is 320 GB as \.npy.*\nerror: the disk .* free, but about .*\n$/);
    expect([status, readdirSync(folder).filter((name) => name.includes('crowd'))]).toEqual([1, ['crowd.txt']]);
  });

  test('needs the temporary folder, which is tried before any row; a shard and a small matrix do not', async () => {
    write('1500.txt', points(1500));
    const withoutFolder = (line) => begin(line, { TMPDIR: at('absent') }).ended;
    const [whole, ...others] = await Promise.all(
      ['matrix sheet.obj 1500.txt -o 1500.npy', 'matrix sheet.obj 1500.txt --shard 1/1500', SINGLE].map(withoutFolder),
    );
    expect(whole).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: \S*absent: no such .*TMPDIR/) });
    expect(existsSync(at('1500.npy.partial'))).toBe(false);
    expect(others.map(({ status }) => status)).toEqual([0, 0]);
  });
});

describe('resuming', () => {
  test('a killed run ends as the library does, to the bit', async () => {
    const vertices = Array.from({ length: 30 }, (_, i) => 97 * i);
    write('many.txt', vertices.join('\n'));
    const line = ['matrix', CORTEX, 'many.txt', '--jobs', 1, '-o', 'killed.npy'];
    const { child, ended } = begin(line);
    const rows = () => (existsSync(at('killed.npy.partial')) ? read('killed.npy.partial').split('\n').length - 3 : 0);
    while (rows() < 2 && child.exitCode === null) await setTimeout(2);
    child.kill('SIGKILL');
    await ended;
    expect([existsSync(at('killed.npy')), rows() >= 2]).toEqual([false, true]);
    await succeed(line);
    const expected = distanceMatrix(
      new Surface(await readMesh(CORTEX)),
      vertices.map((vertex) => ({ vertex })),
    );
    expect(bytes('killed.npy').subarray(-expected.byteLength)).toEqual(Buffer.from(expected.buffer));
    expect(existsSync(at('killed.npy.partial'))).toBe(false);
  });

  describe('from what a run left', () => {
    let lines = [];
    beforeAll(async () => {
      lines = (await succeed(`${SINGLE} --shard 1/1`)).split(/(?<=\n)/);
    });

    test.each([
      ['a torn last row', () => lines.slice(0, 5).join('').slice(0, -1)],
      ['a row of zero bytes', () => lines.with(3, '\0\0\0\0\n').join('')],
      ['a row that is missing', () => lines.toSpliced(3, 1).join('')],
      ['no rows', () => lines[0]],
      ['every row', () => lines.join('')],
    ])('with %s', async (_, content) => {
      write('resumed.csv.partial', content());
      await succeed(`${SINGLE} -o resumed.csv`);
      expect(read('resumed.csv')).toBe(read('single.csv'));
    });

    test('keeps the rows that are done, but not if the job has changed', async () => {
      const marked = `${lines[0]}${lines[1]}A,0,11,22,33,44\n`;
      write('kept.csv.partial', marked);
      await succeed(`${SINGLE} -o kept.csv`);
      expect(read('kept.csv')).toContain('\nA,0,11,22,33,44\n');
      write('kept.csv.partial', marked);
      expect((await run(`${SINGLE} --method euclidean -o kept.csv`)).stderr).toMatch(/^warning: .*starting again\n$/);
      expect(read('kept.csv')).toContain('\nA,0,5,3,');
    });

    test("leaves alone a file that is not a run's", async () => {
      write('mine.csv.partial', 'notes\n');
      await fail(`${SINGLE} -o mine.csv`, 1, /mine\.csv\.partial is in the way/);
      expect(read('mine.csv.partial')).toBe('notes\n');
    });
  });
});

test.runIf(hasCorpus())(
  "the mouse skull's 51 landmarks give a symmetric matrix that agrees with shortestPath",
  async () => {
    const [meshPath, pointsPath] = ['ply', 'mrk.json'].map((type) => corpusPath('meshes', `mouse_skull_A_J.${type}`));
    const { status, stdout } = await run(['matrix', meshPath, pointsPath]);
    const rows = csvRows(stdout)
      .slice(1)
      .map((row) => row.slice(1).map((cell) => (cell === 'inf' ? Infinity : Number(cell))));
    expect([status, rows.length]).toEqual([0, 51]);
    expect(rows).toEqual(rows.map((_, i) => rows.map((row) => row[i])));
    const surface = new Surface(await readMesh(meshPath));
    const { points } = placePoints(surface, parsePoints(readFileSync(pointsPath)));
    for (const [i, from] of points.entries()) {
      const j = (i + 7) % points.length;
      const measure = () => shortestPath(surface, from, points[j]).length;
      if (rows[i][j] === Infinity) expect(measure).toThrow(/no path/);
      else expect(rows[i][j] / measure()).toBeCloseTo(1, 7);
    }
  },
);
