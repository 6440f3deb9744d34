import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { available, findProgram } from '../support/environment.js';

const named = process.env.CHROME_BIN;
export const executablePath =
  named && existsSync(named)
    ? named
    : findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');

export function launchBrowser() {
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--disable-background-networking',
  ];
  return chromium.launch({ executablePath, args });
}

export const upload = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** The built page as `tautline view` serves it, in a browser profile of its own. */
export async function openViewer(browser, files = [], options = {}) {
  const server = spawn(process.execPath, ['dist/cli/main.js', 'view', ...files, '--port', '0', '--no-open']);
  const url = String((await once(server.stdout, 'data'))[0]).match(/http\S+/)[0];
  const context = await browser.newContext({ viewport: { width: 1100, height: 760 }, ...options });
  context.setDefaultTimeout(120_000);
  const faults = [];
  context.on('request', (request) => request.url().includes(new URL(url).host) || faults.push(request.url()));
  const close = async () => {
    await context.close();
    server.kill();
  };
  return openTab({ context, url, faults, close, options });
}

/** A tab, and ways to use it as a person would. */
async function openTab(site) {
  const { context, url, faults, close, options } = site;
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && !message.location().url.startsWith('blob:') && faults.push(message.text()),
  );

  /** Waits until the worker has nothing left to do, and the picture is drawn. */
  const idle = async () => {
    const frame = () => page.evaluate(() => new Promise(requestAnimationFrame));
    await frame();
    await page.waitForSelector('body[data-idle=true]');
    await frame();
  };
  /** A place on the canvas, from its centre, in shares of its shorter side. */
  const spot = async (x, y) => {
    const box = await page.locator('canvas').boundingBox();
    const side = Math.min(box.width, box.height);
    return [box.x + box.width / 2 + x * side, box.y + box.height / 2 - y * side];
  };
  const button = (name) => page.getByRole('button', { name, exact: true });
  const viewer = {
    page,
    faults,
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
        const at = await spot(...place);
        await (options.hasTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at));
        await idle();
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
      return page.evaluate(look, [(await page.screenshot()).toString('base64'), points]);
    },
    newTab: () => openTab(site),
    close,
  };
  await page.goto(url);
  await viewer.ready();
  return viewer;
}

/** Runs `tests` with one browser. `start` opens a viewer, which is closed and checked for faults after each test. */
export function inBrowser(title, tests) {
  describe.skipIf(!available(executablePath, 'Chrome or Chromium (on PATH or in CHROME_BIN)'))(title, () => {
    let browser = null;
    let viewer = null;
    beforeAll(async () => {
      browser = await launchBrowser();
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      await viewer.close();
      expect(viewer.faults).toEqual([]);
    });
    tests(async (...settings) => {
      viewer = await openViewer(browser, ...settings);
      return viewer;
    });
  });
}
