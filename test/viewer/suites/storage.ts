import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../io/mesh/support.js';
import { inBrowser, upload } from '../browser.js';
import { asObj, curveThrough, sheet } from '../sheets.js';

/** The records that the first release left in the browser, and the figures that it showed for them. */
const FIRST = JSON.parse(readFileSync('test/viewer/fixtures/first-release-store.json', 'utf8'));

const at = scratchFolder();
writeFileSync(at('flat.obj'), asObj(sheet()));
writeFileSync(at('sheet.obj'), FIRST.records.last.files[0].text);

const line = (name) => upload(name, curveThrough(name, [5, 20], [35, 20]));
const names = (viewer) => viewer.texts('#curve-list .name');

/** Leaves the store holding `records` and nothing else, and the tab knowing nothing of it. */
async function plant(records) {
  for (const file of records.last.files) file.blob = new Blob([file.text]);
  const request = indexedDB.open('tautline', 1);
  await new Promise((resolve) => request.addEventListener('success', resolve));
  const transaction = request.result.transaction('kept', 'readwrite');
  const shelf = transaction.objectStore('kept');
  shelf.clear();
  for (const [key, value] of Object.entries(records)) shelf.put(value, key);
  await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  sessionStorage.clear();
}

inBrowser('the browser store', (start) => {
  test('two tabs on one mesh each keep their own work, through reloads and after they close', async () => {
    const first = await start([at('flat.obj')]);
    await first.open(line('a.csv'));
    const second = await first.newTab();
    expect([await names(second), await second.text('#messages')]).toEqual([[], expect.stringContaining('Another tab')]);
    await second.open(line('b.csv'));
    await first.reload();
    await second.reload();
    expect([await names(first), await names(second)]).toEqual([['a.csv'], ['b.csv']]);

    await Promise.all([first.page.close(), second.page.close()]);
    const third = await first.newTab();
    expect([await names(third), await third.texts('#other-work li')]).toEqual([
      ['b.csv'],
      [expect.stringMatching(/^1 curve/)],
    ]);
    await third.press('Switch');
    expect([await names(third), (await third.texts('#other-work li')).length]).toEqual([['a.csv'], 1]);
  });

  test('a tab comes back to its own mesh, and opening that again asks before it drops curves', async () => {
    const first = await start([at('flat.obj')]);
    await first.open(line('a.csv'));
    const second = await first.newTab();
    await second.open(at('sheet.obj'));
    await first.reload();
    expect([await first.text('#mesh-name'), await names(first)]).toEqual(['flat.obj', ['a.csv']]);

    await first.open(at('flat.obj'));
    await first.press('Cancel');
    expect(await names(first)).toEqual(['a.csv']);
    await first.open(at('flat.obj'));
    await first.press('Discard and open');
    await first.page.waitForSelector('#curves', { state: 'hidden' });
    await first.idle();
    expect(await first.texts('#other-work li')).toEqual([]);
  });

  test('what the first release kept opens whole, on a reload and in a new tab', async () => {
    const viewer = await start([at('sheet.obj')]);
    const check = async (tab) => {
      const shown = { curves: await tab.texts('#curve-list .figure'), pieces: await tab.texts('#piece-list .figure') };
      expect([shown, await tab.page.textContent('#sources-title')]).toEqual([FIRST.shown, '1 source']);
      expect(await tab.texts('#other-work li')).toEqual([]);
    };
    await viewer.page.evaluate(plant, FIRST.records);
    await viewer.reload();
    await check(viewer);
    // Its source is now in the saved work, and must not come twice.
    await viewer.reload();
    await check(viewer);
    await viewer.page.evaluate(plant, FIRST.records);
    await check(await viewer.newTab());
  });
});
