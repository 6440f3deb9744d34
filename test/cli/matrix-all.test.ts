import { existsSync, lstatSync, readdirSync, statfsSync, statSync, symlinkSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { distanceField, Surface } from '../../src/index.js';
import { serializeMesh } from '../../src/io/index.js';
import { readMesh } from '../../src/node/index.js';
import { hasPython, python } from '../io/curves/outside.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { grid, torus } from '../support/meshes.js';
import { objText, SHEET, workspace } from './support.js';

const { folder, at, write, bytes, begin, run, succeed, fail } = workspace();
const hasScipy = hasPython('scipy');
const NEAR = 'matrix sheet.obj --all --limit 5';
const isSame = (a, b) => bytes(a).equals(bytes(b));

write('sheet.obj', SHEET);
write('points.csv', '0\n5\n');
beforeAll(async () => {
  await succeed(`${NEAR} -j 1 -o near.npz`);
  await Promise.all([1, 2].map((k) => succeed(`${NEAR} --shard ${k}/2 -o ${k}.shard`)));
});

describe.runIf(hasScipy)('SciPy and NumPy', () => {
  test('find the distances of a plane, sparse, dense, and dense within a limit', async () => {
    await Promise.all([succeed('matrix sheet.obj --all -o dense.npy'), succeed('merge 1.shard 2.shard -o near.npy')]);
    const script = `import numpy as np, scipy.sparse as sp, zipfile
from scipy.spatial.distance import cdist, squareform
xy = np.array([(i, j) for j in range(11) for i in range(11)])
true = cdist(xy, xy)
M, dense, near = sp.load_npz(path + '/near.npz'), np.load(path + '/dense.npy'), np.load(path + '/near.npy')
archive = np.load(path + '/near.npz')
squareform(dense)
rows, columns = np.nonzero(true <= 5)
result = dict(kind=[M.format, M.dtype.name, str(archive['method']), float(archive['limit'])],
  damaged=zipfile.ZipFile(path + '/near.npz').testzip(), asymmetric=(M != M.T).nnz,
  pattern=np.array_equal(M.indices, columns) and np.array_equal(M.tocoo().row, rows),
  sparse=np.allclose(M.data, true[rows, columns], 1e-13, 0), dense=np.allclose(dense, true, 1e-13, 0),
  near=np.allclose(near, np.where(true <= 5, true, np.inf), 1e-13, 0))`;
    expect(python(script, folder)).toEqual({
      kind: ['csr', 'float64', 'exact', 5],
      damaged: null,
      asymmetric: 0,
      pattern: true,
      sparse: true,
      dense: true,
      near: true,
    });
  });

  test("find the file's own numbers, a stored 0 between stitched vertices, and nothing off the surface", async () => {
    const corners = ['9 9 9', '0 0 0', '3 0 0', '0 4 0', '3 0 0', '3 4 0', '0 4 0', '6 0 0'];
    write('seam.obj', `${corners.map((xyz) => `v ${xyz}\n`).join('')}f 2 3 4\nf 5 6 7\nf 5 8 6\n`);
    write('mask.txt', '1\n1\n1\n1\n1\n1\n1\n0\n');
    await succeed('matrix seam.obj --all --limit 3.5 --mask mask.txt --method dijkstra -o seam.npz');
    const script = `import scipy.sparse as sp\nM = sp.load_npz(path)
result = [dict(zip(M[i].indices.tolist(), M[i].data)) for i in range(M.shape[0])]`;
    const [east, north] = [
      { 1: 3, 2: 0, 4: 0 },
      { 3: 0, 5: 3, 6: 0 },
    ];
    const rows = [{}, { 1: 0, 2: 3, 4: 3 }, east, north, east, { 3: 3, 5: 0, 6: 3 }, north, {}];
    expect(python(script, at('seam.npz'))).toEqual(rows);
  });

  test.runIf(hasCorpus())('find the fields of a real cortex', async () => {
    const path = corpusPath('meshes/conte69_32k_lh.gii');
    await succeed(['matrix', path, '--all', '--limit', 3, '-o', 'conte.npz']);
    const picked = [0, 7777, 20000, 32491];
    const script = `import scipy.sparse as sp\nM = sp.load_npz(path)
result = [(M != M.T).nnz, [[M[i].indices.tolist(), M[i].data.tolist()] for i in [${picked}]]]`;
    const surface = new Surface(await readMesh(path));
    const rows = picked.map((vertex) => {
      const { distances } = distanceField(surface, { vertex });
      const within = [...distances.keys()].filter((v) => distances[v] <= 3);
      return [within, within.map((v) => expect.closeTo(distances[v], 10))];
    });
    expect(python(script, at('conte.npz'))).toEqual([0, rows]);
  });
});

describe('merge', () => {
  test("gives a single run's bytes, and writes through a link", async () => {
    write('merged.npz', 'old');
    symlinkSync('merged.npz', at('link.npz'));
    await succeed('merge 2.shard 1.shard -o link.npz');
    expect([isSame('merged.npz', 'near.npz'), lstatSync(at('link.npz')).isSymbolicLink()]).toEqual([true, true]);
  });

  test('refuses shards that are missing, doubled, damaged or of other jobs', async () => {
    write('mask.csv', `${'1\n'.repeat(120)}0\n`);
    write('torn.shard', bytes('2.shard').subarray(0, -1));
    write('old.shard', Buffer.from(bytes('2.shard').toString('latin1').replace('"version":"', '$&0'), 'latin1'));
    await Promise.all([
      succeed('matrix sheet.obj --all --shard 2/2 -o whole.shard'),
      succeed(`${NEAR} --mask mask.csv --shard 2/2 -o masked.shard`),
      succeed('matrix sheet.obj points.csv --shard 2/2 -o points.shard'),
    ]);
    const refusals = {
      '': /a shard is missing: 2\/2/,
      ' 1.shard': /both shard 1\/2/,
      ' torn.shard': /torn.shard: cut short or damaged after 60 of its 61 rows; run shard 2\/2 again/,
      ' old.shard': /different versions/,
      ' whole.shard': /different jobs.*limit/,
      ' masked.shard': /different jobs.*mask/,
      ' points.shard': /points.shard: not a shard of tautline matrix --all/,
    };
    await Promise.all(
      Object.entries(refusals).map(([more, cause]) => fail(`merge 1.shard${more} -o no.npz`, 1, cause)),
    );
    expect(existsSync(at('no.npz'))).toBe(false);
  });
});

describe('an interrupted run', () => {
  test('goes on after SIGKILL and a torn write, to the same bytes on any number of threads', async () => {
    write('ring.obj', objText(torus(70, 30)));
    const line = 'matrix ring.obj --all --limit 0.6 -o';
    const { child, ended } = begin(`${line} killed.npz -j 1`);
    const size = () => statSync(at('killed.npz.partial'), { throwIfNoEntry: false })?.size ?? 0;
    while (size() < 1000 && child.exitCode === null) await pause(2);
    child.kill('SIGKILL');
    await ended;
    expect(existsSync(at('killed.npz'))).toBe(false);
    write('killed.npz.partial', Buffer.concat([bytes('killed.npz.partial').subarray(0, -7), Buffer.alloc(3e6)]));
    await Promise.all([succeed(`${line} killed.npz -j 2`), succeed(`${line} ring.npz -j 1`)]);
    expect(isSame('killed.npz', 'ring.npz')).toBe(true);
    expect(readdirSync(folder).filter((name) => /\.(partial|tmp)$/.test(name))).toEqual([]);
  });

  test('keeps the rows that it has', async () => {
    // Two sound records change places, which a run that measured them again would undo.
    const shard = bytes('1.shard');
    const first = shard.indexOf('\n') + 1;
    const after = (start) => start + 12 + 12 * shard.readUInt32LE(start + 8);
    const [second, third] = [after(first), after(after(first))];
    const begun = Buffer.concat([
      shard.subarray(0, first),
      shard.subarray(second, third),
      shard.subarray(first, second),
    ]);
    write('kept.shard.partial', begun);
    await succeed(`${NEAR} --shard 1/2 -o kept.shard`);
    expect(bytes('kept.shard').equals(Buffer.concat([begun, shard.subarray(third)]))).toBe(true);
  });

  test("starts again over another job's rows, and leaves other files alone", async () => {
    await succeed('matrix sheet.obj --all --limit 4 --shard 1/1 -o again.npz.partial');
    expect(await run(`${NEAR} -o again.npz`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/starting again/),
    });
    expect(isSame('again.npz', 'near.npz')).toBe(true);
    write('notes.npz.partial', 'mine');
    await fail(`${NEAR} -o notes.npz`, 1, /in the way/);
    expect(String(bytes('notes.npz.partial'))).toBe('mine');
  });
});

const { bavail, bsize } = statfsSync(folder);
test.runIf(bavail * bsize < 3e12)(
  'a matrix that the disk cannot hold is refused before any of it is measured',
  async () => {
    write('large.ply', await serializeMesh(grid(700, 700), 'ply'));
    await fail('matrix large.ply --all -o large.npy', 1, /free, but .*1.93 TB for large.npy.*a .npz with a --limit/);
    expect(existsSync(at('large.npy.partial'))).toBe(false);
  },
);

test.concurrent.each([
  ['matrix sheet.obj', /POINTS.*--all/],
  ['matrix sheet.obj points.csv --all -o a.npy', /not both/],
  ['matrix sheet.obj points.csv --limit 3', /--limit goes with --all/],
  ['matrix sheet.obj points.csv --method fast', /fast goes with --all/],
  ['matrix sheet.obj --all', /-o FILE.npy/],
  ['matrix sheet.obj --all -o a.csv', /\.npy, \.npz/],
  ['matrix sheet.obj --all -o a.npz', /with --limit/],
  ['matrix sheet.obj --all --method smoothed -o a.npy', /exact, fast, dijkstra/],
  ['matrix sheet.obj --all --keep largest -o a.npy', /--keep is for placing POINTS/],
  [`${NEAR} --shard 1/2 -o a.npz`, /2\.shard/],
  ['merge 1.shard 2.shard', /-o FILE/],
])('%s is wrong usage', (line, cause) => fail(line, 2, cause));
