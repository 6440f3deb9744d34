/**
 * Follows the guides in the viewer. Every control that is used, and every number that is read, must be in the guide.
 * With `TAUTLINE_PICTURES=1` it also takes the manual's pictures, which needs the font Inter and the program pngquant.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseMesh } from '../../src/io/index.js';
import { readersFolder } from '../guides/pages.js';
import { inBrowser, TAKES_PICTURES } from './browser.js';
import { clickScene, surfaceOpen } from './scan-support.js';

const WINDOW = { viewport: { width: 1280, height: 760 } };

const COLORS = { profile: '#0072b2', bead: '#d55e00', neck: '#cc79a7', body: '#e69f00' };

const { at, succeed } = readersFolder();

async function picture({ page, dismiss }, name) {
  if (!TAKES_PICTURES) return;
  await page.evaluate(() => document.activeElement.blur());
  await dismiss();
  const input = await page.screenshot();
  execFileSync('pngquant', ['--speed', '1', '--force', '--output', `docs/images/${name}.png`, '-'], { input });
}

/** A label touches its landmark's dot with one corner: the lower left, where there is room. */
async function dotOf({ page }, name) {
  const { x, y, height } = await page.locator('#labels').getByText(name, { exact: true }).boundingBox();
  return [x - 3, y + height + 3];
}

/** Starts the viewer by the guide's command, and gives what a reader can do there. */
async function reading(start, name) {
  const guide = readFileSync(`docs/guides/${name}.md`, 'utf8').replace(/\s+/g, ' ');
  const viewer = await start([at(/npx tautline view (\S+)/.exec(guide)[1])], WINDOW);
  const { page, idle } = viewer;
  const named = (control) => {
    expect(guide).toContain(`**${control}**`);
    return control;
  };
  /** The control that has these words on or beside it. */
  const beside = (words) => page.locator('label:visible', { hasText: named(words) }).locator('input, select');
  return {
    ...viewer,
    async press(words) {
      await page.locator('button:visible').getByText(named(words), { exact: true }).first().click();
      await idle();
    },
    unfold: (title) => viewer.unfold(named(title)),
    download: (words) => viewer.download(named(words)),
    async set(words, option) {
      await beside(words).selectOption({ label: named(option) });
      await idle();
    },
    async type(words, text) {
      expect(guide).toContain(`\`${text}\` in **${words}**`);
      await beside(words).fill(text);
      await page.keyboard.press('Enter');
      await idle();
    },
    async key(key) {
      expect(guide).toContain(`the key ${key}`);
      await page.keyboard.press(key);
      await idle();
    },
    async click(...landmarks) {
      for (const landmark of landmarks) {
        await page.mouse.click(...(await dotOf(viewer, named(landmark))));
        await idle();
      }
    },
    /** The guide gives the first number after these words in that part of the page. */
    async sees(part, words, unit = ' mm') {
      const [, figure] = new RegExp(`${words}\\s[^]*?(\\d+\\.\\d+${unit})`).exec(await viewer.text(part));
      expect(guide).toContain(` ${figure}`);
    },
    beside,
    named,
  };
}

const rowsOf = ({ bytes }) => String(bytes).trim().split('\n').slice(1);
const scrollTo = ({ page }, part) =>
  page.locator(part).evaluate((element) => {
    element.scrollIntoView();
    element.scrollTop = 0;
  });

inBrowser('the guides in the viewer', (start) => {
  test('measure and trace a specimen', async () => {
    const reader = await reading(start, 'specimen');
    await reader.type('Unit', 'mm');
    await reader.open(at('meshes/handle.csv'));
    await reader.click('lip', 'foot');
    for (const method of ['Exact', 'Euclidean']) await reader.sees('#lengths', reader.named(method));
    await scrollTo(reader, 'aside');
    await picture(reader, 'measure');

    await reader.press('Trace');
    await reader.set('Follow', 'ridges');
    await reader.click('bead left', 'bead right');
    await reader.press('Finish open');
    await reader.sees('#curve-list', 'Curve \\d');

    await reader.set('Follow', 'nothing (shortest)');
    await reader.click('neck front');
    await reader.key('4');
    await reader.click('neck left', 'neck right');
    await reader.key('3');
    await reader.press('Finish closed');
    await reader.press('Pull tight');
    await reader.sees('#lengths', 'Pulled tight');

    await reader.unfold('Section');
    await reader.set('Plane', 'across Y');
    await reader.type('At y (mm)', '60');
    await reader.sees('#section-table', reader.named('Tape measure'));
    await reader.sees('#section-table', 'mm');
    await reader.press('Keep');
    for (const [i, [name, color]] of Object.entries(COLORS).entries()) {
      await reader.page.locator('#curve-list .name').nth(i).click();
      await reader.page.locator('#curve-name').fill(name);
      await reader.page.keyboard.press('Enter');
      await reader.idle();
      await reader.page.locator('#curve-color').fill(color);
      await reader.idle();
    }
    await reader.unfold('Results');
    expect(rowsOf(await reader.download('Export table')).length).toBeGreaterThanOrEqual(4);
    expect(JSON.parse((await reader.download('Export JSON')).bytes).curves).toHaveLength(4);
    await reader.page.locator('#landmark-list .name', { hasText: 'neck right' }).click();
    await scrollTo(reader, '#curves');
    await picture(reader, 'girth');
  });

  test('from a scan to a surface', async () => {
    const reader = await reading(start, 'scan');
    await surfaceOpen(reader, 'scan-level');
    await reader.press('Bone');
    await surfaceOpen(reader, 'scan-level-300');
    await reader.beside('Largest piece only').check();
    await reader.page.locator('#report', { hasText: '85,576 triangles' }).waitFor();
    await surfaceOpen(reader, 'scan-level-300');
    await reader.drag([0, 0], [0.078, -0.021]);
    await clickScene(reader, [-110, -150], [170, -80]);
    expect(await reader.text('#lengths')).toMatch(/Exact\s[\s\S]*\d mm/);
    const { name, bytes } = await reader.download('Export surface');
    expect((await parseMesh(bytes, { name })).triangles).toHaveLength(3 * 85576);
    expect(JSON.parse((await reader.download('Export JSON')).bytes).mesh.name).toBe(name);
    await reader.set('Draw', 'colour');
    await picture(reader, 'scan');
  });

  test('regions and distances on a cortex', async () => {
    const reader = await reading(start, 'cortex');
    await reader.type('Unit', 'mm');
    await reader.open(['lobes.annot', 'thickness.mgh', 'cortex.csv'].map((name) => at(`meshes/${name}`)));
    await reader.set('Colour by', 'lobes.annot');
    await reader.set('Take', 'medial-wall');
    await reader.press('Leave out');
    await scrollTo(reader, '#landmarks');
    await reader.hover(0, -0.15);
    await picture(reader, 'lobes');
    await reader.set('Colour by', 'nothing');
    await reader.press('Trace');
    await reader.click('A', 'B', 'C', 'D');
    await reader.press('Finish closed');
    await reader.press('Make region');
    await reader.sees('#regions', 'Regions', ' mm²');
    await reader.sees('#regions', reader.named('mean thickness.mgh'), '');
    expect((await reader.download('Export region')).name).toMatch(/\.label$/);
    await scrollTo(reader, '#curves');
    await reader.hover(0.6, 0.4);
    await picture(reader, 'landmarks');

    await reader.press('As sources');
    const rows = rowsOf(await reader.download('Export map'));
    expect(rows).toHaveLength(10847);
    expect(['0', 'inf'].map((distance) => rows.some((row) => row.split(',')[1] === distance))).toEqual([true, true]);
    await scrollTo(reader, 'aside');
    await reader.hover(-0.35, 0.05);
    await picture(reader, 'distance');
  });

  test('a study', async () => {
    await succeed('measure meshes/protocol.csv meshes/pots --points-out points --jobs 1');
    const reader = await reading(start, 'study');
    await reader.open(readdirSync(at('points')).map((name) => at(`points/${name}`)));
    await reader.press('Compare');
    await reader.page.waitForSelector('#cohort circle');
    expect(await reader.text('#cohort-summary')).toBe('12 specimens of 24 points in 3D');
    await reader.page.locator('#warp').press('Home');
    await reader.page.locator('circle[aria-label^="pot-03,"]').hover();
    await reader.idle();
    expect(await reader.text('#warped')).toMatch(/on PC1/);
    await picture(reader, 'cohort');
    await reader.press('Unwarp');
    expect(await reader.page.isVisible('#warped')).toBe(false);
  });

  test.runIf(TAKES_PICTURES)('the pictures of the other pages', async () => {
    const viewer = await start([], WINDOW);
    await clickScene(viewer, [-270, -85], [255, -14]);
    expect(await viewer.text('#lengths')).toMatch(/\d mm/);
    await picture(viewer, 'viewer');

    await viewer.press('Undo');
    await viewer.press('Undo');
    await viewer.press('bracket');
    await viewer.unfold(/^View$/);
    await viewer.page.getByLabel('Orthographic').check();
    await viewer.drag([0, 0], [-0.06, -0.04]);
    await viewer.press('Fit to view');
    await viewer.choose('Clip', 'across X');
    await viewer.page.getByLabel('Clip: position').focus();
    await viewer.keys('PageUp', 'PageUp');
    await viewer.hover(0.5, 0);
    await scrollTo(viewer, '#view');
    await picture(viewer, 'seeing');
  });
});
