import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/io/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { moved, sphere } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { asObj, PAINTED, sheet } from '../sheets.js';

const at = scratchFolder();
writeFileSync(at('sheet.obj'), asObj(sheet()));
writeFileSync(at('ball.obj'), `# SPACE=RAS\n${asObj(moved(sphere(2), (point) => point.map((value) => 50 * value)))}`);

const anchorsOf = async (viewer) =>
  parseDocument((await viewer.download('Export JSON')).bytes).curves.flatMap(({ anchors }) =>
    anchors.map(({ position }) => position),
  );
const sidesOf = (position) => position.map((value) => Math.sign(Math.round(value / 20)) + 0);

inBrowser('views and colours', (start) => {
  test('anatomical views show the side that they name, and picking passes through what is clipped', async () => {
    const viewer = await start([at('ball.obj')]);
    await viewer.unfold('View');
    await viewer.press('Trace');
    for (const view of ['Left', 'Anterior', 'Superior', 'Inferior']) {
      await viewer.press(view);
      await viewer.click([0, 0.25]);
    }
    await viewer.choose('Mesh axes', 'LPS');
    await viewer.page.locator('#compass b', { hasText: 'A' }).click();
    await viewer.click([0.25, 0]);
    await viewer.choose('Clip', 'coronal');
    await viewer.click([0, -0.2]);
    expect((await anchorsOf(viewer)).map(sidesOf)).toEqual([
      [-1, 0, 1],
      [0, 1, 1],
      [0, 1, 1],
      [0, 1, -1],
      [1, -1, 0],
      [0, 1, -1],
    ]);

    await viewer.press('Left');
    const slider = viewer.page.getByLabel('Clip: position');
    const grip = await viewer.page.locator('.grip:visible').boundingBox();
    await viewer.page.mouse.move(grip.x + 11, grip.y + 11);
    await viewer.page.mouse.down();
    await viewer.page.mouse.move(grip.x - 60, grip.y + 11);
    await viewer.page.mouse.up();
    expect(Number(await slider.inputValue())).toBeGreaterThan(0.1);
  });

  test('the scale bar is as long as it says, in the unit and scale shown', async () => {
    const viewer = await start([at('sheet.obj')], PAINTED);
    const { page } = viewer;
    await page.keyboard.press('o');
    await page.keyboard.press('3');
    await page.getByLabel('Unit').fill('in');
    await page.getByLabel('Scale', { exact: true }).fill('0.03');
    await page.mouse.move(...(await viewer.spot(0.1, 0)));
    await page.mouse.wheel(0, -300);
    await viewer.click([-0.25, 0], [0.25, 0]);
    const pixels = (await viewer.spot(0.25, 0))[0] - (await viewer.spot(-0.25, 0))[0];
    const [length, unit] = (await viewer.text('#scale-bar')).split(' ');
    const { width } = await page.locator('#scale-bar').boundingBox();
    const measured = Number.parseFloat(await viewer.text('#curve-list .figure'));
    expect([unit, ((length / width) * pixels) / measured]).toEqual(['in', expect.closeTo(1, 2)]);
    // All four methods run here, or nearly, and the exact one's blue is on top.
    expect(await viewer.colorsAt([0, 0])).toEqual([[0x00, 0x72, 0xb2]]);
  });

  test('a map takes a range and a threshold', async () => {
    const viewer = await start([at('sheet.obj')], PAINTED);
    const { page } = viewer;
    const seen = async () => {
      await viewer.idle();
      const colors = await viewer.colorsAt([-0.3, 0], [0, 0], [0.3, 0]);
      return colors.map(([red, green, blue]) =>
        red > blue + 90 ? 'yellow' : green > red + 40 ? 'green' : blue > green + 20 ? 'violet' : 'bare',
      );
    };
    await viewer.open(
      upload('x.csv', `across\n${Array.from({ length: 25 }, (_, vertex) => (vertex % 5) - 2).join('\n')}`),
    );
    await page.getByLabel('Range from').fill('0');
    await page.getByLabel('Range to').fill('1');
    expect(await seen()).toEqual(['violet', 'violet', 'yellow']);
    await page.getByLabel('Threshold').fill('1');
    expect(await seen()).toEqual(['bare', 'bare', 'yellow']);
    await viewer.choose('What to leave uncoloured', 'hide within ±');
    expect(await seen()).toEqual(['violet', 'bare', 'yellow']);
  });
});
