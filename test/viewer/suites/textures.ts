import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseMesh } from '../../../src/io/index.js';
import { png, scratchFolder, zip } from '../../io/mesh/support.js';
import { inBrowser, upload } from '../browser.js';
import { PAINTED } from '../sheets.js';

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

inBrowser('textures', (start) => {
  let viewer = null;

  /** The channels that are bright at each spot of the picture. */
  async function colorsSeen() {
    const pixels = await viewer.colorsAt(...SPOTS);
    return pixels.map((pixel) => [...'rgb'].filter((_, k) => pixel[k] > 0.6 * Math.max(...pixel)).join(''));
  }

  test("draws an OBJ's textures and colours, before and after a cut", async () => {
    viewer = await start([at('a scan.obj')], PAINTED);
    expect(await colorsSeen()).toEqual(COLORS);

    await viewer.press('Trace');
    await viewer.click([-0.05, -0.11], [-0.05, 0.11], [0.22, 0.11], [0.22, -0.11], [-0.05, -0.11]);
    await viewer.press('Cut');
    expect(await viewer.page.locator('#piece-list li').count()).toBe(2);
    expect(await colorsSeen()).toEqual(COLORS);

    await viewer.choose('Export as', 'OBJ');
    const { name, bytes } = await viewer.download('Export Piece 2');
    const { textures } = await parseMesh(bytes, { name, onWarning: expect.unreachable });
    expect(name).toBe('a scan-piece-2.zip');
    expect(textures.images.map((image) => Buffer.from(image.bytes))).toContainEqual(Buffer.from(FILES['second.png']));
    await viewer.choose('Export as', 'STL');
    await viewer.download('Export Piece 2');
    expect(await viewer.text('#messages .warning')).toContain('STL cannot hold textures');
  });

  test('opens a zip, and a mesh with its side files', async () => {
    viewer = await start([at('a scan.obj')], PAINTED);
    await viewer.open([upload('scan.zip', zip(FILES))]);
    expect([await viewer.text('#mesh-name'), await colorsSeen()]).toEqual(['scan.zip', COLORS]);
    await viewer.open(Object.entries(FILES).map(([name, content]) => upload(name.toUpperCase(), content)));
    expect([await viewer.text('#mesh-name'), await colorsSeen()]).toEqual(['A SCAN.OBJ', COLORS]);
    expect(await viewer.page.locator('#messages .message').allInnerTexts()).toEqual([]);
  });
});
