import { writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { png, scratchFolder, zip } from '../io/mesh/support.js';
import { available } from '../support/environment.js';
import { executablePath, launchBrowser, openViewer } from './browser.js';

const at = scratchFolder();
const rows = (...colors) => colors.flatMap((color) => new Array(8).fill([color]));

/** Three squares in a row. The first two share an edge, along which each runs its image the other way up. */
const FILES = {
  'a scan.obj': `mtllib a scan.mtl
${[0, 1].flatMap((y) => [0, 1, 2, 3].map((x) => `v ${x} ${y} 0`)).join('\n')}
vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1
usemtl first\nf 1/1 2/2 6/3
usemtl second\nf 2/4 3/3 7/2 6/1
usemtl first\nf 1/1 6/3 5/4
usemtl flat\nf 3 4 8 7\n`,
  'a scan.mtl': 'newmtl first\nmap_Kd first.png\nnewmtl second\nmap_Kd C:\\maps\\second.png\nnewmtl flat\nKd 1 0 1\n',
  'first.png': png(...rows([255, 0, 0], [0, 255, 0])),
  'second.png': png(...rows([255, 255, 0], [0, 0, 255])),
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(at(name), content);

const SPOTS = [-0.3, -0.1, 0.1, 0.3].flatMap((x) => [0.06, -0.06].map((y) => [x, y]));
const COLORS = ['r', 'g', 'b', 'rg', 'b', 'rg', 'rb', 'rb'];
const upload = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

describe.skipIf(!available(executablePath, 'Chrome or Chromium (on PATH or in CHROME_BIN)'))('the viewer', () => {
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

  /** The channels that are bright at each spot of the picture. */
  async function colorsSeen() {
    const places = await Promise.all(SPOTS.map((spot) => viewer.spot(...spot)));
    const look = async ([bytes, points]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.subarray(0, 3)]);
    };
    const pixels = await viewer.page.evaluate(look, [[...(await viewer.page.screenshot())], places]);
    return pixels.map((pixel) => [...'rgb'].filter((_, k) => pixel[k] > 0.6 * Math.max(...pixel)).join(''));
  }

  test("draws an OBJ's textures and colours, before and after a cut", async () => {
    viewer = await openViewer(browser, [at('a scan.obj')]);
    expect(await colorsSeen()).toEqual(COLORS);

    await viewer.press('Trace');
    await viewer.click([-0.05, -0.11], [-0.05, 0.11], [0.22, 0.11], [0.22, -0.11], [-0.05, -0.11]);
    await viewer.press('Cut');
    expect(await viewer.page.locator('#piece-list li').count()).toBe(2);
    expect(await colorsSeen()).toEqual(COLORS);
  });

  test('opens a zip, and a mesh with its side files', async () => {
    viewer = await openViewer(browser, [at('a scan.obj')]);
    await viewer.open([upload('scan.zip', zip(FILES))]);
    expect([await viewer.text('#mesh-name'), await colorsSeen()]).toEqual(['scan.zip', COLORS]);
    await viewer.open(Object.entries(FILES).map(([name, content]) => upload(name.toUpperCase(), content)));
    expect([await viewer.text('#mesh-name'), await colorsSeen()]).toEqual(['A SCAN.OBJ', COLORS]);
    expect(await viewer.page.locator('#messages .message').allInnerTexts()).toEqual([]);
  });
});
