/** Landmarks, regions, girths and sources on small meshes, whose answers have closed forms. */
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDocument, parseSpecimens, serializeMesh } from '../../../src/io/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { grid, moved } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { asObj, PAINTED, rowsOf, sheet } from '../sheets.js';

const at = scratchFolder();
writeFileSync(at('sheet.obj'), asObj(sheet()));
/** A prism on a cross of five squares with sides of 10. A tape round it bridges the four inner corners. */
const CROSS = [0, 1, 2, 3].flatMap((turns) =>
  [
    [15, -5],
    [15, 5],
    [5, 5],
  ].map((corner) =>
    Array(turns)
      .fill()
      .reduce(([x, y]) => [-y, x], corner),
  ),
);
writeFileSync(at('prism.obj'), asObj(grid(12, 2, (u, v) => [...CROSS[Math.round(12 * u) % 12], 60 * v])));

const lengths = async (viewer) => (await viewer.texts('#curve-list .figure')).map(Number.parseFloat);
const corners = upload('corners.csv', 'label,x,y,z\na,5,5,0\nb,35,5,0\nlost,NA,NA,NA\nc,35,35,0\n');

inBrowser('landmarks, regions and girths', (start) => {
  test("a position is rounded to the mesh's size", async () => {
    const viewer = await start([at('sheet.obj')]);
    await viewer.open(upload('edge.csv', 'label,x,y,z\nedge,3.57e-7,21.23456,0\n'));
    expect(await viewer.texts('#landmark-list .figure')).toEqual(['0, 21.2, 0']);
    expect(await viewer.page.getByLabel('Position of the landmark').inputValue()).toBe('0, 21.23456, 0');
  });

  test('curves for Slicer are in millimetres, from the unit of the coordinates', async () => {
    const viewer = await start([at('sheet.obj')]);
    const exported = async () => {
      const [{ coordinateUnits, controlPoints }] = JSON.parse((await viewer.download('Export curves')).bytes).markups;
      return [coordinateUnits, Math.round(controlPoints[0].position[0])];
    };
    const line = upload('line.csv', 'x,y,z\n5,5,0\n35,5,0\n');
    await viewer.openJoined(line);
    await viewer.page.locator('details:has(#curve-format) > summary').last().click();
    await viewer.choose('Format of the curves', '3D Slicer');
    expect(await exported()).toEqual([undefined, 5]);
    await viewer.type('Unit', 'cm');
    expect(await exported()).toEqual(['mm', 50]);
    // The unit is now that of the scaled lengths, and says nothing of the coordinates.
    await viewer.type('Scale', '2');
    expect(await exported()).toEqual([undefined, 5]);
    expect(await viewer.text('#messages')).toContain('Multiply by 2');

    await viewer.open(upload('metres.ply', await serializeMesh({ ...sheet(), unit: 'm' }, 'ply')));
    await viewer.press('Discard and open');
    await viewer.openJoined(line);
    await viewer.type('Unit', 'mm');
    await viewer.type('Scale', '1000');
    expect(await exported()).toEqual(['mm', 5000]);
    expect(await viewer.text('#messages')).toContain('takes the mesh to be in m,');
  });

  test('landmarks are placed, named, typed, dragged and kept, and their curves follow', async () => {
    const viewer = await start([at('sheet.obj')]);
    await viewer.unfold('Landmarks');
    await viewer.press('Place by clicks');
    await viewer.click([-0.3, 0]);
    await viewer.type('Name of the landmark', '<i>nasion</i>');
    await viewer.press('Place by clicks');
    await viewer.press('Type one in');
    await viewer.page.getByLabel('Call it').fill('bregma');
    await viewer.type('Coordinates', '20, 20, 2');
    await viewer.page.waitForSelector('.message.note:has-text("bregma moved 2.00")');
    await viewer.dismiss();
    await viewer.click([-0.3, 0], [0, 0]);
    expect(await viewer.texts('#curve-list .name')).toEqual(['<i>nasion</i> to bregma']);
    const [half] = await lengths(viewer);
    await viewer.drag([0, 0], [0.3, 0]);
    expect((await lengths(viewer))[0] / half).toBeCloseTo(2, 2);
    await viewer.type('Position of the landmark', '30,0; 20; 0');
    await viewer.type('Name of the landmark', '<i>nasion</i>');
    expect(await viewer.text('.message.error')).toContain('already');
    expect(await viewer.page.getByLabel('Name of the landmark').inputValue()).toBe('bregma');
    expect((await lengths(viewer))[0]).toBeCloseTo(half + 10, 3);

    await viewer.press('Clear all');
    await viewer.reload();
    expect((await viewer.texts('#labels span')).sort()).toEqual(['<i>nasion</i>', 'bregma']);
    await viewer.press('Delete <i>nasion</i>');
    await viewer.open(at('prism.obj'));
    expect(await viewer.text('dialog[open]')).toContain('1 unsaved landmark on');
    const { bytes } = await viewer.download('Export and open');
    await viewer.page.waitForSelector('#mesh-name:text("prism.obj")');
    await viewer.open(upload('work.json', bytes));
    await viewer.press('Snap anchors');
    await viewer.page.waitForSelector('#messages .warning:has-text("snapping moved points")');
    expect(await viewer.texts('#landmark-list .name')).toEqual(['bregma']);
  });

  test('undo takes back a source, and not the drag before it', async () => {
    const viewer = await start([at('sheet.obj')]);
    await viewer.click([-0.3, 0], [0, 0]);
    await viewer.drag([0, 0], [0.3, 0]);
    const dragged = await lengths(viewer);
    await viewer.press('Distance');
    await viewer.click([-0.3, 0.2], [0.3, 0.2]);
    await viewer.press('Undo');
    await viewer.hover(0.3, 0.2);
    expect(await viewer.text('#sources-title')).toBe('1 source');
    expect(Number(await viewer.text('#probe')) / dragged[0]).toBeCloseTo(1, 1);
    await viewer.press('Undo');
    expect(await viewer.page.isVisible('#legend')).toBe(false);
    await viewer.press('Measure');
    expect(await lengths(viewer)).toEqual(dragged);
  });

  test('a region is shaded up to its outline, and a curve is coloured, hidden and left out of an export', async () => {
    const viewer = await start([at('sheet.obj')], PAINTED);
    const across = Array.from({ length: 25 }, (_, vertex) => 10 * (vertex % 5));
    await viewer.openJoined([corners, upload('x.csv', `across\n${across.join('\n')}`)]);
    await viewer.choose('Colour by', 'nothing');
    await viewer.unfold('Edit and export');
    await viewer.press('Go on tracing');
    await viewer.press('Finish closed');
    await viewer.press('Pull tight');
    expect(await viewer.text('.message.error')).toContain('shrinks to a point');
    await viewer.press('Make region');
    await viewer.page.getByLabel('Colour of the curve').fill('#00ff00');
    await viewer.dismiss();
    const green = async () =>
      (await viewer.colorsAt([0.03, -0.01], [-0.01, 0.03])).map(([red, part]) => part > red + 40);
    expect([await green(), await viewer.text('#regions')]).toEqual([
      [true, false],
      expect.stringMatching(/450.000.*mean x.csv\s+25.0000/s),
    ]);
    await viewer.press('Other side');
    expect([await green(), await viewer.text('#region-list .figure')]).toEqual([[false, true], '1150.00']);
    await viewer.page.getByLabel('Show corners.csv').uncheck();
    await viewer.idle();
    expect(await green()).toEqual([false, false]);

    await viewer.click([-0.3, 0.3], [0, 0.3]);
    await viewer.press('Finish open');
    const lines = rowsOf((await viewer.download('Export curves')).bytes).map(
      ({ curve, method }) => `${curve} ${method}`,
    );
    expect([...new Set(lines)]).toEqual(['Curve 1 exact']);
    const [{ landmarks }] = parseSpecimens((await viewer.download('Export landmarks')).bytes);
    expect(landmarks.map(({ label, location }) => (location ? label : `no ${label}`))).toEqual([
      'a',
      'b',
      'no lost',
      'c',
    ]);
    await viewer.press('Other side');
    await viewer.press('As sources');
    const map = rowsOf((await viewer.download('Export map')).bytes);
    expect([8, 4].map((vertex) => Number(map[vertex].distance))).toEqual([0, expect.closeTo(10 * Math.SQRT2, 9)]);
  });

  test('a unit is never parted from its scale, and what an export or a mask leaves unsaid is told', async () => {
    const viewer = await start([at('sheet.obj')]);
    const { page } = viewer;
    await viewer.open(upload('loop.csv', 'curve,closed,x,y,z\nloop,1,2,2,9\nloop,1,5,2,0\nloop,1,5,6,0\n'));
    await page.getByLabel('Unit').fill('mm');
    const { bytes } = await viewer.download('Export JSON');
    await page.getByLabel('Unit').fill('cm');
    await page.getByLabel('Scale', { exact: true }).fill('0.1');
    await viewer.press('Make region');
    await viewer.press('As mask');
    await viewer.unfold('Edit and export');
    await viewer.download('Export curves');
    expect(await viewer.text('#messages')).toMatch(/a rim of the faces.*under a mask.*Multiply by 0.1/s);
    await viewer.reload();
    await viewer.open(upload('work.json', bytes));
    await viewer.unfold('Results');
    const [{ value, unit, notes }] = rowsOf((await viewer.download('Export table')).bytes);
    expect([Number(value), unit]).toEqual([expect.closeTo(12, 9), 'mm']);
    expect(notes).toMatch(/Region 1 and its rim.*loop.csv: 1 of 3 points moved far/);
  });

  test('the girths of a prism are its perimeter and that of its hull', async () => {
    const viewer = await start([at('prism.obj')]);
    await viewer.open(
      upload('loop.csv', 'curve,closed,x,y,z\nloop,1,15,0,20\nloop,1,0,15,40\nloop,1,-15,0,25\nloop,1,0,-15,35\n'),
    );
    await viewer.press('Pull tight');
    await viewer.unfold('Section');
    await viewer.choose('Plane', 'across Z');
    await viewer.press('Keep line 1 as a curve');
    await viewer.unfold('Results');
    const values = rowsOf((await viewer.download('Export table')).bytes).map(({ value }) => Number(value));
    expect(values).toEqual([120, 120, 40 + 40 * Math.SQRT2].map((value) => expect.closeTo(value, 6)));
  });

  test('work moves to a twin that is to be measured, and comes back on it after a reload', async () => {
    const viewer = await start([at('sheet.obj')]);
    await viewer.openJoined(corners);
    await viewer.open(upload('wide.obj', asObj(moved(sheet(), ([x, y]) => [2 * x, y, 0]))));
    await viewer.page.locator('dialog[open] select').selectOption({ label: 'wide.obj' });
    await viewer.press('Use together');
    await viewer.page.waitForSelector('#mesh-name:text("wide.obj")');
    await viewer.idle();
    expect([await lengths(viewer), await viewer.text('#measured-on b')]).toEqual([[90], 'wide.obj']);
    await viewer.reload();
    await viewer.press('Trace');
    await viewer.press('Cut');
    // The picture is still the square sheet's, cut or not.
    await viewer.press('Measure');
    await viewer.click([0, 0], [0, 0.3]);
    const { mesh, curves } = parseDocument((await viewer.download('Export JSON')).bytes);
    expect([mesh.name, curves[1].anchors[0].position]).toEqual([
      'wide.obj',
      [40, 20, 0].map((value) => expect.closeTo(value, 2)),
    ]);
    await viewer.choose('Measure on', 'sheet.obj');
    expect([(await lengths(viewer))[0], await viewer.page.isVisible('#measured-on')]).toEqual([60, false]);
  });
});
