import { chmodSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { serializeMesh } from '../../src/io/index.js';
import { available, findProgram } from '../support/environment.js';
import { grid } from '../support/meshes.js';
import { csvRows, MAIN, ROOT, SHEET, start, workspace } from './support.js';

const { folder, at, write, read, bytes, succeed } = workspace();
const page = readFileSync(join(ROOT, 'docs/clusters.md'), 'utf8');
const [largeMatrix, allVertices, allInShards, specimens, study, joinRows] = [...page.matchAll(/```sh\n(.*?)```/gs)].map(
  ([, script]) => script,
);

write('tautline', `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`);
chmodSync(at('tautline'), 0o755);

async function runScript(script, expected = { status: 0 }) {
  const env = { ...process.env, PATH: `${folder}${delimiter}${process.env.PATH}`, HOME: folder };
  expect(await start('sh', ['-ec', script], { cwd: folder, env }).ended).toMatchObject(expected);
}

test('under Slurm, merge runs after a task has failed, to name the shards that are missing', () => {
  expect(page).toMatch(/--dependency="afterany:.*tautline merge/);
});

describe.runIf(available(findProgram('parallel'), 'GNU parallel'))("the manual's GNU parallel lines", () => {
  write('sheet.obj', SHEET);

  test('give one large matrix', async () => {
    await succeed('field sheet.obj --from 0 -o brain.ply');
    write('points.csv', Array.from({ length: 11 }, (_, i) => 10 * i).join('\n'));
    await runScript(largeMatrix);
    await succeed('matrix brain.ply points.csv -o single.npy');
    expect(bytes('distances.npy')).toEqual(bytes('single.npy'));
  });

  test('give the matrix of every vertex', async () => {
    mkdirSync(at('meshes'));
    await succeed('field sheet.obj --from 0 -o meshes/cortex.ply');
    await runScript(allVertices + allInShards);
    expect(bytes('merged.npz').equals(bytes('near.npz'))).toBe(true);
  });

  test('give a matrix for each specimen', async () => {
    const widths = { 'mouse 1': 2, 'mouse.2': 3 };
    mkdirSync(at('specimens'));
    for (const [name, width] of Object.entries(widths)) {
      await succeed(['field', 'sheet.obj', '--from', 0, '-o', `specimens/${name}.ply`]);
      const controlPoints = [0, width].map((x) => ({ position: [x, 0, 0] }));
      write(
        `specimens/${name}.mrk.json`,
        JSON.stringify({ markups: [{ type: 'Fiducial', coordinateSystem: 'LPS', controlPoints }] }),
      );
    }
    await runScript(specimens);
    for (const [name, width] of Object.entries(widths))
      expect(Number(csvRows(read(`distances/${name}.csv`))[1][2])).toBeCloseTo(width, 12);
  });

  test("give a study's table, or say which row is wanting", async () => {
    for (const [name, width] of Object.entries({ 'mouse 1': 2, 'mouse.2': 3 })) {
      mkdirSync(at('specimens'), { recursive: true });
      write(
        `specimens/${name}.ply`,
        await serializeMesh(
          grid(3, 3, (u, v) => [4 * u, v, 0]),
          'ply',
        ),
      );
      const controlPoints = [0, width].map((x, i) => ({ label: 'ab'[i], position: [x, 0, 0] }));
      write(
        `specimens/${name}.mrk.json`,
        JSON.stringify({ markups: [{ type: 'Fiducial', coordinateSystem: 'LPS', controlPoints }] }),
      );
    }
    write('protocol.csv', 'name,kind,landmarks\nwidth,chord,a;b\n');
    await runScript(study + joinRows);
    expect(read('table.csv')).toBe(await succeed('measure protocol.csv specimens'));
    expect(csvRows(read('table.csv')).map((row) => row[0])).toEqual(['specimen', 'mouse 1', 'mouse.2']);
    write('rows/mouse.2.csv', 'specimen,height,notes\n');
    await runScript(joinRows, { status: 1, stderr: expect.stringMatching(/mouse.2.csv is of another protocol/) });
    rmSync(at('rows/mouse 1.csv'));
    await runScript(joinRows, { status: 1, stderr: expect.stringMatching(/mouse 1.csv/) });
  });
});
