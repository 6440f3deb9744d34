import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { available, findProgram } from '../support/environment.js';
import { csvRows, MAIN, ROOT, SHEET, start, workspace } from './support.js';

const { folder, at, write, read, bytes, succeed } = workspace();
const page = readFileSync(join(ROOT, 'docs/clusters.md'), 'utf8');
const [largeMatrix, specimens] = [...page.matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script);

write('tautline', `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`);
chmodSync(at('tautline'), 0o755);

async function runScript(script) {
  const env = { ...process.env, PATH: `${folder}${delimiter}${process.env.PATH}`, HOME: folder };
  expect(await start('sh', ['-ec', script], { cwd: folder, env }).ended).toMatchObject({ status: 0 });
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
});
