import { readFileSync } from 'node:fs';

/** Runs in the page, until the worker has nothing left to do and the picture is drawn. */
async function settle() {
  const frame = () => new Promise(requestAnimationFrame);
  const change = () =>
    new Promise((resolve) => {
      const watcher = new MutationObserver(() => resolve(watcher.disconnect()));
      watcher.observe(document.body, { attributeFilter: ['data-idle'] });
    });
  const isIdle = () => document.body.dataset.idle === 'true';
  await frame();
  // One task may lead to another, so the worker must still be idle a frame later.
  do {
    while (!isIdle()) await change();
    await frame();
  } while (!isIdle());
}

/** Ways to use the viewer in a tab as a person would. */
export function userOf(page) {
  const idle = () => page.evaluate(settle);
  /** A place on the canvas, from its centre, in shares of its shorter side. */
  const spot = async (x, y) => {
    const box = await page.evaluate(() => document.querySelector('canvas').getBoundingClientRect().toJSON());
    const side = Math.min(box.width, box.height);
    return [box.x + box.width / 2 + x * side, box.y + box.height / 2 - y * side];
  };
  const button = (name) => page.getByRole('button', { name, exact: true });
  const viewer = {
    page,
    idle,
    spot,
    button,
    text: (selector) => page.locator(selector).innerText(),
    async press(name) {
      await button(name).click();
      await idle();
    },
    async click(...places) {
      for (const place of places) {
        await page.mouse.click(...(await spot(...place)));
        await idle();
      }
    },
    /** At places on the screen. The tab is a touch screen from then on. */
    async tap(...places) {
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
      for (const [x, y] of places) {
        await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
        await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
        await idle();
      }
    },
    /** The worker catches up after every key but an arrow, as it does for a person. */
    async keys(...keys) {
      for (const [i, key] of keys.entries()) {
        await page.keyboard.press(key);
        if (!key.includes('Arrow') || i === keys.length - 1) await idle();
      }
    },
    async hover(x, y) {
      await page.mouse.move(...(await spot(x, y)));
      await idle();
    },
    async drag(from, to) {
      await page.mouse.move(...(await spot(...from)));
      await page.mouse.down();
      await page.mouse.move(...(await spot(...to)), { steps: 3 });
      await page.mouse.up();
      await idle();
    },
    async open(chosen) {
      await page.setInputFiles('#files', chosen);
      await idle();
    },
    /** Opens a plain list of points, and joins them into a curve. */
    async openJoined(chosen) {
      await viewer.open(chosen);
      await viewer.press('Join into a curve');
    },
    /** Clears the notices away from the scene. */
    async dismiss() {
      await page.evaluate(() => document.querySelector('#messages').replaceChildren());
      await idle();
    },
    async type(label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
      await idle();
    },
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      await idle();
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },
    async ready() {
      await page.waitForSelector('#mesh-name:not(:empty), .message.error');
      await idle();
    },
    async reload() {
      // A tab that is behind another is drawn once a second.
      await page.bringToFront();
      await page.reload();
      await viewer.ready();
    },
    async choose(label, option) {
      await page.getByRole('combobox', { name: label }).selectOption({ label: option });
      await idle();
    },
    texts: (selector) => page.locator(selector).allInnerTexts(),
    unfold: (title) => page.locator('summary', { hasText: title }).click(),
    /** Red, green and blue at places on the canvas. */
    async colorsAt(...places) {
      const look = async ([png, points]) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
        const picture = new OffscreenCanvas(image.width, image.height).getContext('2d');
        picture.drawImage(image, 0, 0);
        return points.map(([x, y]) => [...picture.getImageData(x, y, 1, 1).data.subarray(0, 3)]);
      };
      const points = await Promise.all(places.map((place) => spot(...place)));
      const [xs, ys] = [0, 1].map((axis) => points.map((point) => Math.floor(point[axis])));
      const [x, y] = [Math.min(...xs), Math.min(...ys)];
      const png = await page.screenshot({
        clip: { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 },
      });
      return page.evaluate(look, [png.toString('base64'), xs.map((each, i) => [each - x, ys[i] - y])]);
    },
  };
  return viewer;
}
