/** Every way to place a point, with no event of a pointer. */
import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { Surface, shortestPath, traceCurve } from '../../../src/index.js';
import { parseDocument } from '../../../src/io/index.js';
import { readMesh } from '../../../src/node/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { moved, sphere } from '../../support/meshes.js';
import { inBrowser } from '../browser.js';
import { asObj } from '../sheets.js';

const at = scratchFolder();
writeFileSync(at('ball.obj'), asObj(moved(sphere(2), (point) => point.map((value) => 50 * value))));
const ball = new Surface(await readMesh(at('ball.obj')));

const times = (count, key) => Array(count).fill(key);
const heard = async (viewer) => (await viewer.page.locator('#spoken p').allTextContents()).join(' ');
const under = (viewer) => viewer.text('#crosshair span');
const positionsOf = ({ anchors }) => anchors.map(({ position }) => position);

async function saved({ page, keys }) {
  const [file] = await Promise.all([page.waitForEvent('download'), keys('Control+s')]);
  return parseDocument(await readFile(await file.path()));
}

inBrowser('the keys', (start) => {
  test('reach the mesh, measure round to its far side, and move and remove a point', async () => {
    const viewer = await start([at('ball.obj')]);
    const { page, keys } = viewer;
    expect(await page.isVisible('#crosshair span')).toBe(false);
    await keys(...times(4, 'Tab'));
    const canvas = page.getByRole('application', { name: 'The mesh' });
    expect(await canvas.evaluate((own) => [own.matches(':focus'), getComputedStyle(own).outlineStyle])).toEqual([
      true,
      'solid',
    ]);
    expect([await page.isVisible('#crosshair span'), await viewer.text('#hint')]).toEqual([
      true,
      'Aim at the first point, and press Enter.',
    ]);

    await keys('3', 'Enter', ...times(24, 'Shift+ArrowRight'), 'Enter');
    const [first] = (await saved(viewer)).curves;
    const [a, b] = positionsOf(first);
    expect([a[0], a[1], (Math.atan2(b[0], b[2]) * 180) / Math.PI]).toEqual(
      [0, 0, 120].map((x) => expect.closeTo(x, 2)),
    );
    const { length } = shortestPath(ball, ...first.anchors);
    expect(first.paths.exact.length).toBeCloseTo(length, 9);
    expect(await heard(viewer)).toContain(`Curve 1, 2 anchors, finished: ${length.toPrecision(6)}, exact.`);

    // The first anchor is behind the ball by now.
    await keys('n');
    expect(await under(viewer)).toBe('Anchor 1 of Curve 1');
    await keys('Space', ...times(3, 'ArrowUp'), 'Escape');
    expect((await saved(viewer)).curves).toEqual([first]);
    await keys('n', 'Space', ...times(3, 'ArrowUp'), 'Enter');
    const [second] = (await saved(viewer)).curves;
    expect([positionsOf(second)[0][1] > 2, positionsOf(second)[1]]).toEqual([true, b]);
    expect(second.paths.exact.length).toBeCloseTo(shortestPath(ball, ...second.anchors).length, 9);
    await keys('Control+z');
    expect((await saved(viewer)).curves).toEqual([first]);
    await keys('Shift+N', 'Delete');
    expect(await heard(viewer)).toContain('Anchor 2 of Curve 1 is deleted.');

    await keys('f', ...times(34, 'ArrowLeft'), 'Enter');
    expect([await under(viewer), await heard(viewer)]).toEqual([
      'Off the mesh',
      expect.stringContaining('Nothing was'),
    ]);
    const stride = async (...zoom) => {
      await keys('3', ...zoom, ...times(2, 'ArrowRight'));
      return Number.parseFloat(await under(viewer));
    };
    expect((await stride(...times(6, '+'))) / (await stride('+', '-'))).toBeCloseTo(0.8 ** 6, 1);
  });

  test('trace with the wire, close a region, place landmarks and sources, and leave Enter to a mouse', async () => {
    const viewer = await start([at('ball.obj')]);
    const { page, keys } = viewer;
    const [right, up, left] = ['Right', 'Up', 'Left'].map((way) => times(5, `Arrow${way}`));
    await keys('k', 't', 'Enter', ...right);
    expect(await viewer.text('#hint')).toMatch(/Wire: \d/);
    await keys('Enter', ...up, 'Enter', 'n', 'Enter', 'r');
    await keys(...left, 'Enter', ...up, 'Enter', 'Enter', ...left, 'Shift+Enter');
    const { curves, regions } = await saved(viewer);
    expect(curves.map(({ closed, anchors }) => [closed, anchors.length])).toEqual([
      [true, 3],
      [false, 3],
    ]);
    expect(curves[0].paths.exact.length).toBeCloseTo(traceCurve(ball, curves[0].anchors, { closed: true }).length, 9);
    expect(regions).toHaveLength(1);

    await keys('l', ...up, 'Enter', ...right, 'Enter', ...right, 'Enter', 'Delete', 'm', 'Shift+N', 'Enter');
    await keys('Shift+N', 'Enter');
    expect((await viewer.texts('#curve-list .name')).at(-1)).toBe('Landmark 2 to Landmark 1');
    const length = Number((await viewer.texts('#curve-list .figure')).at(-1));
    await keys('d', 'Enter', 'n');
    expect([await under(viewer), await heard(viewer)]).toEqual(['Landmark 2', expect.stringContaining('1 source.')]);
    expect(Number(await viewer.text('#probe')) / length).toBeCloseTo(1, 0);
    await keys('n', 'Delete');
    expect(await viewer.text('#sources-title')).toBe('Sources');

    await keys('t', 'f');
    await viewer.click([-0.2, -0.2], [0.2, -0.2]);
    await keys('ArrowLeft', 'Enter');
    const last = (await saved(viewer)).curves.at(-1);
    expect([last.anchors.length, await page.isVisible('#crosshair span'), await viewer.text('#hint')]).toEqual([
      2,
      false,
      'Drag an anchor, cut, or click to start a curve.',
    ]);
  });
});
