/** One server, browser and tab for all the suites. All that they draw is drawn in software, so as little is as can be. */
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, describe, expect } from 'vitest';
import { serveSite } from '../../src/node/viewer-server.js';
import { viewerSite } from '../../src/node/viewer-site.js';
import { available, findProgram } from '../support/environment.js';
import { userOf } from './user.js';

const named = process.env.CHROME_BIN;
export const executablePath =
  named && existsSync(named)
    ? named
    : findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');

/** For the manual, whose pictures are drawn in full. */
export const TAKES_PICTURES = Boolean(process.env.TAUTLINE_PICTURES);

export function launchBrowser() {
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    // Only WebGL goes through the emulated graphics card.
    '--disable-gpu-compositing',
    '--disable-gpu-rasterization',
    '--disable-accelerated-2d-canvas',
    // A snapshot otherwise waits a second for an idle moment, which a page that draws nothing never has.
    '--enable-blink-features=NoIdleEncodingForWebTests',
    '--disable-quic',
    '--disable-background-networking',
  ];
  return chromium.launch({ executablePath, args });
}

export const upload = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Runs in the page. Shaders are still compiled, but triangles are filled only if `painted`, or for a snapshot. */
function spareTheRenderer() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, { ...options, antialias: false });
  };
  if (location.search.includes('painted=true')) return;
  for (const call of ['clear', 'drawArrays', 'drawElements', 'drawElementsInstanced']) {
    const draw = WebGL2RenderingContext.prototype[call];
    WebGL2RenderingContext.prototype[call] = function (...settings) {
      // A snapshot is drawn within its click, and every other picture in a frame of its own.
      if (window.event?.type === 'click') draw.apply(this, settings);
    };
  }
}

/** Runs in the page, before the viewer does. A test's first visit finds nothing stored. */
function forgetEarlierTests() {
  const test = new URLSearchParams(location.search).get('test');
  if (!test || localStorage.test === test) return;
  for (const storage of [localStorage, sessionStorage]) storage.clear();
  indexedDB.deleteDatabase('tautline');
  localStorage.test = test;
}

/** The text of the scripts, styles and other programs among these files of the built page. */
const codeOf = (names) =>
  [...new Set(names)].flatMap((name) =>
    /\.(js|wasm|css|gz)$/.test(name) ? readFileSync(`dist/viewer/assets/${name}`, 'utf8') : [],
  );

/** A browser profile, and the viewer's server. */
class Profile {
  faults = [];
  site = new Map();
  tests = 0;

  async begin() {
    this.url = await serveSite(this.site, 0);
    this.browser = await launchBrowser();
    this.context = await this.browser.newContext();
    this.context.setDefaultTimeout(120_000);
    if (!TAKES_PICTURES) await this.context.addInitScript(spareTheRenderer);
    await this.context.addInitScript(forgetEarlierTests);
    this.context.on('page', (page) => {
      page.on('pageerror', (error) => this.faults.push(error.message));
      page.on('console', (message) => {
        if (message.type() === 'error' && !message.location().url.startsWith('blob:')) this.faults.push(message.text());
      });
    });
    this.context.on('request', (request) => {
      if (!request.url().includes(new URL(this.url).host)) this.faults.push(request.url());
      this.fetched?.push(request.url().split('/').pop());
    });
  }

  /** Serves what `tautline view` does for these files, in place of the last test's. */
  async serve(files) {
    const site = await viewerSite(...files);
    this.site.clear();
    for (const [path, resource] of site) this.site.set(path, resource);
  }

  /** The built page on `files`. A test that looks at the scene on the screen asks for it `painted`. */
  async open(files = [], { viewport = { width: 800, height: 520 }, colorScheme = 'light', painted = false } = {}) {
    if (!this.browser) await this.begin();
    await this.serve(files);
    const url = `${this.url}?test=${++this.tests}&painted=${painted}`;
    const [first, ...others] = this.context.pages();
    await Promise.all(others.map((other) => other.close()));
    this.fetched = [];
    const visit = async (page) => {
      await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ colorScheme })]);
      await page.goto(url);
      const viewer = Object.assign(userOf(page), {
        newTab: async () => visit(await this.context.newPage()),
        codeFetched: () => codeOf(this.fetched),
      });
      await viewer.ready();
      return viewer;
    };
    return visit(first ?? (await this.context.newPage()));
  }
}

const profile = new Profile();

afterAll(() => profile.browser?.close());

/** Gives `tests` the way to open the viewer. After each test, the page must have had no error and asked no other host. */
export function inBrowser(title, tests) {
  describe.skipIf(!available(executablePath, 'Chrome or Chromium (on PATH or in CHROME_BIN)'))(title, () => {
    afterEach(() => expect(profile.faults.splice(0)).toEqual([]));
    tests((...settings) => profile.open(...settings));
  });
}
