import { expect, test } from 'vitest';
import { grid } from '../support/meshes.js';
import { objText, workspace } from './support.js';

const { write, run, succeed } = workspace();
const place = (u, v) => [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 4 * v];
write('tube.obj', objText(grid(10, 4, place, { wrapU: true })));
const ring = (...fifths) => fifths.map((k) => place(k / 5, 0.4 + 0.05 * k).join()).join('\n');

test('a girth that is traced again without --tighten gets a warning', async () => {
  write('once.csv', ring(0, 1, 2, 3, 4));
  await succeed('trace tube.obj once.csv --closed --tighten -o girth.json');
  expect((await run('trace tube.obj girth.json')).stderr).toMatch(/^warning: girth.json: .* add --tighten\n$/);
  expect(await succeed('trace tube.obj girth.json --tighten')).toMatch(/^smoothed +6\.1803/m);
});

test('so does one whose points go round twice', async () => {
  write('twice.csv', ring(0, 2, 4, 1, 3));
  expect((await run('trace tube.obj twice.csv --closed --tighten')).stderr).toMatch(/^warning: .*goes round 2 times/);
});
