/** Welds, masks, points files and pieces, in the browser. */
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Surface, shortestPath } from '../../../src/index.js';
import { parseDocument, parseValues, serializeMesh } from '../../../src/io/index.js';
import { readMesh } from '../../../src/node/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { FIXTURES, label } from '../../io/values/support.js';
import { meshOf, together } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { asObj, curveThrough, PAINTED, sheet } from '../sheets.js';

const at = scratchFolder();
const crumb = (x, y) => meshOf([x, y, 0.2, x + 1, y, 0.2, x, y + 1, 0.2], [0, 1, 2]);
writeFileSync(at('sheet.obj'), asObj(sheet()));
writeFileSync(at('dirty.obj'), asObj(together(sheet(), crumb(2, 2), crumb(36, 2))));

const lengths = async (viewer) => (await viewer.texts('#curve-list .figure')).map(Number.parseFloat);
const across = upload('across.csv', curveThrough('across', [5, 20], [35, 20]));

inBrowser('welds, masks and pieces', (start) => {
  test('a crack is told of, and welded in one click under the work, also after a reload', async () => {
    const viewer = await start(['test/mesh/fixtures/cracked.obj']);
    await viewer.openJoined(upload('ends.csv', 'x,y,z\n5,20,0\n15,20,0\n'));
    expect(await lengths(viewer)).toEqual([41.2311]);
    expect(await viewer.text('#messages .warning')).toMatch(/hairline crack.*weld them/);
    await viewer.page.locator('#messages').getByRole('button', { name: 'Weld at 0.0002' }).click();
    await viewer.idle();
    // The second anchor is halfway to a vertex that the weld moves by 0.0001.
    expect([await lengths(viewer), await viewer.texts('.warning:visible')]).toEqual([[9.99995], []]);
    await viewer.reload();
    expect([await lengths(viewer), await viewer.page.inputValue('#weld-distance')]).toEqual([[9.99995], '0.0002']);

    await viewer.choose('Weld', 'off');
    expect(await viewer.text('.message.error')).toMatch(/weld is not changed.*separate pieces/);
    expect([await lengths(viewer), await viewer.page.inputValue('#weld')]).toEqual([[9.99995], 'distance']);
  });

  test('clicks land on the faces of the file across T-junctions, and beside a stray triangle', async () => {
    const viewer = await start(['test/mesh/fixtures/drilled.stl']);
    const surface = new Surface(await readMesh('test/mesh/fixtures/drilled.stl'));
    await viewer.page.keyboard.press('5');
    await viewer.click([-0.3, 0.25], [0.3, 0.25]);
    const [{ anchors, paths }] = parseDocument((await viewer.download('Export JSON')).bytes).curves;
    const [left, right] = anchors.map(({ position }) => position);
    expect([left[0] + right[0], left[1], left[2] - right[2]]).toEqual(
      [0, 5, 0].map((value) => expect.closeTo(value, 2)),
    );
    expect(paths.exact.length).toBeCloseTo(right[0] - left[0], 4);
    expect(shortestPath(surface, ...anchors).length).toBeCloseTo(paths.exact.length, 9);

    await viewer.open('test/mesh/fixtures/stray-triangle.obj');
    await viewer.click([-0.25, 0], [0.25, 0]);
    expect((await lengths(viewer))[0]).toBeGreaterThan(20);
  });

  test('a label masks: dimmed, not measurable, kept over a reload and a cut, and removable', async () => {
    const viewer = await start([at('sheet.obj')], PAINTED);
    await viewer.open([across, upload('lh.hole.label', label([12]))]);
    await viewer.press('Leave out');
    const mask = Array.from({ length: 25 }, (_, vertex) => Number(vertex !== 12));
    const ends = [5, 35].map((x) => ({ position: [x, 20, 0] }));
    const round = Number(shortestPath(new Surface(sheet(), { mask }), ...ends).length.toPrecision(6));
    expect(round).toBeGreaterThan(35);
    await viewer.reload();
    await viewer.choose('Colour by', 'nothing');
    await viewer.click([0.02, 0.04]);
    expect([await lengths(viewer), await viewer.text('.message.note')]).toEqual([
      [round],
      expect.stringMatching(/mask/),
    ]);

    await viewer.press('Trace');
    await viewer.click([-0.35, 0.38], [-0.35, 0.27], [-0.2, 0.33], [-0.35, 0.38]);
    await viewer.press('Cut');
    const [[dimmed], [plain]] = await viewer.colorsAt([0.02, 0.04], [0.3, 0.3]);
    expect(dimmed).toBeLessThan(0.65 * plain);
    await viewer.press('Remove mask');
    expect([(await lengths(viewer))[0], (await viewer.texts('#piece-list li')).length]).toEqual([30, 2]);
    await viewer.choose('Colour by', 'lh.hole.label');
    await viewer.open(upload('in.csv', curveThrough('in', [21, 21], [35, 20])));
    await viewer.press('Leave out');
    expect(await viewer.text('.message.error')).toMatch(/mask is not changed: curve "in" would leave the surface/);
  });

  test("an annotation's region is the sources of a map, which is exported with a fill", async () => {
    const viewer = await start([`${FIXTURES}mesh-a.obj`]);
    await viewer.open(`${FIXTURES}lh.parts-a.annot`);
    await viewer.hover(0, 0);
    expect(await viewer.text('#probe')).toMatch(/^(front|back)$/);
    await viewer.choose('Take', 'front');
    await viewer.press('As sources');
    await viewer.page.getByLabel('Radius limit').fill('35');
    await viewer.page.getByLabel('Unreached as').fill('-1');
    const { distance } = await parseValues((await viewer.download('Export map')).bytes);
    expect([...distance.subarray(28)]).toEqual([0, 0, 0, 10, 20, 30, -1].map((value) => expect.closeTo(value, 9)));
  });

  test('a specimen is chosen, and warnings lead to what places it rightly', async () => {
    const viewer = await start([at('dirty.obj')]);
    const tps = 'LM3=2\n2.2 2.2 0.2\n32.2 2.2 0\nID=first\nLM3=3\n-5 -20 0\n-25 -20 0\n-25 -35 0\nID=second\n';
    await viewer.open(upload('two.tps', tps));
    await viewer.choose('Choose a specimen', 'first');
    await viewer.press('Place');
    await viewer.press('Keep to it');
    await viewer.press('Join into a curve');
    expect([await lengths(viewer), await viewer.texts('#messages .warning')]).toEqual([[30], []]);
    await viewer.unfold('Placing points');
    await viewer.choose('Specimen', 'second');
    await viewer.press('Take as RAS');
    await viewer.press('Join into a curve');
    // The first curve has gone with its landmarks to where this specimen has them.
    expect([await viewer.texts('#curve-list .name'), await lengths(viewer)]).toEqual([
      ['two.tps: first', 'two.tps: second'],
      [20, 35],
    ]);

    await viewer.open(upload('cm.glb', await serializeMesh({ ...sheet(), unit: 'cm' }, 'glb')));
    await viewer.press('Discard and open');
    await viewer.page.waitForSelector('#mesh-name:text("cm.glb")');
    await viewer.openJoined(upload('mm.csv', 'x_mm,y_mm,z_mm\n50,200,0\n350,200,0\n'));
    expect(await viewer.texts('#curve-list .figure')).toEqual(['30.0000 cm']);
  });

  test('the pieces are what the cut made, with the debris summed up', async () => {
    const viewer = await start([at('dirty.obj')]);
    await viewer.open(across);
    await viewer.press('Trace');
    await viewer.press('Cut');
    expect(await viewer.text('#pieces')).toMatch(/freed nothing.*Piece 1\s+1600.00\s+2 pieces loose before, 1.00000/s);
    await viewer.open(upload('rims.csv', curveThrough('rims', [0, 30], [40, 30])));
    await viewer.press('Cut');
    expect(await viewer.texts('#piece-list .figure')).toEqual(['1200.00', '400.000']);
    expect(await viewer.text('#pieces')).not.toContain('freed nothing');
  });
});
