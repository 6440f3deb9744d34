/** One page that is made to show every panel, checked by axe in both themes at both widths. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { parseMesh } from '../../../src/io/index.js';
import { WORDS } from '../../../viewer/panel/words.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { moved } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { surfaceOpen, writeBall } from '../scan-support.js';
import { cohortFiles, pointTable } from '../shape-cohort.js';
import { asObj, sheet } from '../sheets.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1100, height: 700 };
/** The first comes last, and the second has a test of its own. */
const ELSEWHERE = ['Explain two surfaces', 'Explain other unsaved work'];
/** Axe judges no colours that a panel has scrolled out of sight, so the page grows to hold it all. */
const UNROLLED = `body { height: auto; overflow: visible; grid-template-rows: none !important }
  main { height: 400px } #slices { height: 300px } aside { overflow: visible }`;
const LOOP = [
  [-0.2, 0.25],
  [0.2, 0.25],
  [0, 0.05],
];

const at = scratchFolder();
writeBall(at('ball'));
writeFileSync(at('sheet.obj'), asObj(sheet()));

/** Runs in the page. A theme changes only colours, so the second is checked for those alone. */
async function faultsIn(selector) {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page overflows'] : [];
  for (const part of document.querySelectorAll('aside, dialog[open]'))
    if (part.scrollWidth > part.clientWidth) faults.push(`${part.tagName} overflows`);
  for (const [theme, runOnly] of [['light'], ['dark', ['color-contrast', 'link-in-text-block']]]) {
    document.documentElement.dataset.theme = theme;
    const { violations } = await window.axe.run(selector, { runOnly, resultTypes: ['violations'] });
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical') faults.push(`${theme}, ${id}: ${nodes[0].html}`);
  }
  return faults;
}

/** Runs in the page. Shows the panels of all modes at once, unfolded, and gives the titles of those that stay hidden. */
function unfoldAll() {
  for (const part of document.querySelectorAll('[data-in]')) part.removeAttribute('data-in');
  for (const part of document.querySelectorAll('aside details')) part.open = true;
  return [...document.querySelectorAll('.explain')].flatMap((each) => (each.checkVisibility() ? [] : each.ariaLabel));
}

async function checkBothWidths(page, selector) {
  const sizes = page.viewportSize().width === PHONE.width ? [PHONE, DESKTOP] : [DESKTOP, PHONE];
  for (const size of sizes) {
    await page.setViewportSize(size);
    expect(await page.evaluate(faultsIn, selector), `${selector} at ${size.width}`).toEqual([]);
  }
}

inBrowser('access', (start) => {
  test('nothing serious stands in the way in any panel or dialog, and words are explained to a finger', async () => {
    const viewer = await start([at('sheet.obj')], { viewport: PHONE });
    const { page } = viewer;
    // It becomes a touch screen.
    onTestFinished(() => page.close());
    const check = (selector) => checkBothWidths(page, selector);
    await page.setInputFiles('#folder', at('ball'));
    await surfaceOpen(viewer, 'scan-level-300.ply');
    await page.evaluate(AXE);
    await viewer.dismiss();
    await viewer.tap(await viewer.spot(-0.2, -0.1), await viewer.spot(0.2, -0.1));
    expect(await viewer.texts('#curve-list .name')).toEqual(['Curve 1']);
    const { x, y } = await viewer.button('Explain lengths').boundingBox();
    await viewer.tap([x + 15, y + 15]);
    await page.getByText(WORDS.Lengths.Cost).waitFor();

    await viewer.keys('t');
    await viewer.click(...LOOP);
    await viewer.keys('c', 'r', 'x');
    const mesh = await parseMesh((await viewer.download('Export surface')).bytes);
    const points = [0, 40, 90, 130, 200].map((vertex) => [...mesh.positions.slice(3 * vertex, 3 * vertex + 3)]);
    const values = Array.from({ length: mesh.positions.length / 3 }, (_, vertex) => vertex);
    await viewer.open([upload('own.csv', pointTable(points)), upload('rank.csv', `rank\n${values.join('\n')}`)]);
    const bent = (by) => points.map(([x, y, z], i) => [x + by * i, y + by * by * (i % 2), z]);
    await viewer.open(cohortFiles({ a: bent(0), b: bent(1), c: bent(2), d: bent(-1) }));
    await check('dialog[open]');
    await viewer.press('Compare');
    expect(await page.evaluate(unfoldAll)).toEqual(ELSEWHERE);
    await viewer.type('How many', '3');
    await viewer.choose('Plane', 'axial');
    await viewer.choose('Clip', 'axial');
    await viewer.choose('Draw', 'colour');
    await viewer.open(upload('broken.obj', 'f 1 2 9\n'));
    await viewer.keys('k', 'o');
    const unrolled = await page.addStyleTag({ content: UNROLLED });
    await check('html');
    await unrolled.evaluate((style) => style.remove());

    for (const [button, dialog] of [
      ['Help', '#help'],
      ['Attributes', '#attributes td'],
      ['Read again…', '.reading'],
    ]) {
      await viewer.press(button);
      await page.waitForSelector(dialog);
      await check('dialog[open]');
      await viewer.keys('Escape');
    }
    await viewer.dismiss();
    await page.locator('#warp').press('End');
    await page.waitForSelector('body.warped');
    await check('#warped');
    await viewer.keys('Escape');
    await viewer.press('Skin');
    await check('#preview-bar');
    await viewer.press('Go back');
    await viewer.open(upload('wide.obj', asObj(moved(mesh, ([x, y, z]) => [2 * x, y, z]))));
    await viewer.press('Use together');
    await check('#twins, #measured-on');
  });

  test('nor in the groups that wait after a reload: other unsaved work, and the scan to open', async () => {
    const viewer = await start([at('ball')], { viewport: DESKTOP });
    const { page } = viewer;
    const other = await viewer.newTab();
    for (const tab of [other, viewer]) {
      await tab.page.bringToFront();
      await surfaceOpen(tab, 'scan-level-300.ply');
      await tab.openJoined(upload('own.csv', 'x,y,z\n0,0,0\n20,0,0\n'));
    }
    await other.page.close();
    await viewer.reload();
    await viewer.button('Switch').waitFor();
    await viewer.button('Open the scan').waitFor();
    await page.evaluate(AXE);
    await page.addStyleTag({ content: UNROLLED });
    await checkBothWidths(page, 'details:has(#other-work), #served-scan');
  });
});
