import { cpSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { meshHash } from '../../../src/io/document/hash.js';
import { parseDocument, parseMesh, serializeScan } from '../../../src/io/index.js';
import { readScan } from '../../../src/node/index.js';
import { extractSurface, placementFromAffine, sampleScan } from '../../../src/scan/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { tiff } from '../../io/scan/support.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { inBrowser, upload } from '../browser.js';
import {
  BALL,
  clickScene,
  drop,
  fromBall,
  snapshotReds,
  storedText,
  surfaceOpen,
  type,
  writeBall,
} from '../scan-support.js';
import { asObj, sheet } from '../sheets.js';

const SMALL = { viewport: { width: 800, height: 440 } };
const MARKUP = '<img src=x onerror=alert(1)>';
const TWO_POINTS = [
  [-30, -30],
  [30, 10],
];

const at = scratchFolder();
writeFileSync(at('sheet.obj'), asObj(sheet()));
writeBall(at('ball'));
writeBall(at('Canary disc/a'), { SeriesDescription: `Canary ${MARKUP}`, SeriesInstanceUID: '1.2.777001' });
writeBall(at('Canary disc/b'), { SeriesDescription: 'Canary again', SeriesInstanceUID: '1.2.777002' });

const exported = async (viewer) => parseDocument((await viewer.download('Export JSON')).bytes);
const anchorsOf = ({ curves }) => curves[0].anchors.map(({ position }) => position);
const sizeOf = async (viewer) =>
  /Size (.*) mm/
    .exec(await viewer.text('#report'))[1]
    .split(' × ')
    .map(Number);

/** The middle of what is bright in each slice, from the slice's centre, in shares of its width. */
function brightSpots() {
  return [...document.querySelectorAll('.slice canvas')].map((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
    const bright = [...Array(width * height).keys()].filter((at) => data[4 * at] > 110 && data[4 * at + 2] > 110);
    const mean = (of) => bright.reduce((sum, at) => sum + of(at), 0) / bright.length / width;
    return [mean((at) => (at % width) - width / 2), mean((at) => at / width - height / 2)];
  });
}

function hasLandmarkColor() {
  return [...document.querySelectorAll('.slice canvas')].map((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).includes(0xffe55ea4);
  });
}

inBrowser('scans in the viewer', (start) => {
  test('no scan code comes until a scan does; then series are asked for, and nothing of the patient is kept', async () => {
    const viewer = await start([at('sheet.obj')], SMALL);
    const { page } = viewer;
    await viewer.open(upload('other.obj', asObj(sheet())));
    const SCAN_CODE = /toBrick|Hounsfield|NRRD00|#slices/;
    expect(viewer.codeFetched().length).toBeGreaterThan(2);
    expect(viewer.codeFetched().filter((text) => SCAN_CODE.test(text))).toHaveLength(0);

    await drop(viewer, at('Canary disc'));
    await page.getByRole('radio', { name: MARKUP }).check();
    await viewer.press('Read');
    await surfaceOpen(viewer, 'scan-level-300.ply');
    expect(viewer.codeFetched().some((text) => SCAN_CODE.test(text))).toBe(true);
    await viewer.press('Attributes');
    await page.getByLabel('Search').fill('canary');
    expect(await viewer.texts('#attributes td:not(.muted)')).toEqual([`Canary ${MARKUP}`, 'Canary^Test']);
    expect(await page.locator('img[src=x]').count()).toBe(0);
    await viewer.press('Close');

    await clickScene(viewer, ...TWO_POINTS);
    const files = [await viewer.download('Export JSON'), await viewer.download('Export surface')];
    const texts = [await storedText(viewer), ...files.map(({ name, bytes }) => `${name} ${bytes}`)];
    for (const text of texts)
      expect([/scan-level-300/.test(text), /canary|1\.2\.777|DICM/i.test(text)]).toEqual([true, false]);
    const mesh = await parseMesh(files[1].bytes, { name: files[1].name });
    expect([mesh.unit, mesh.space, meshHash(mesh)]).toEqual(['mm', 'LPS', parseDocument(files[0].bytes).mesh.hash]);
  });

  test('slices, levels and work on a tilted, flipped and uneven series', async () => {
    const viewer = await start([at('ball')], SMALL);
    const { page } = viewer;
    await surfaceOpen(viewer, 'scan-level-300.ply');
    // The ball is to the patient's left, in front of the scan's middle, and below it.
    const sides = (await page.evaluate(brightSpots)).map((spot) => spot.map(Math.sign));
    const letters = (await viewer.texts('.slice .picture')).map((text) => text.replace(/\s/g, ''));
    expect(sides.map(([x, y], i) => letters[i][(1 + x) / 2] + letters[i][(5 + y) / 2])).toEqual(['LA', 'LI', 'AI']);

    await type(viewer, 'Level', '-350');
    await surfaceOpen(viewer, 'scan-level--350.ply');
    for (const width of await sizeOf(viewer)) expect(Math.abs(width - 2 * (BALL.radius + 3))).toBeLessThan(0.7);
    await clickScene(viewer, ...TWO_POINTS);
    const first = await exported(viewer);
    const [a, b] = anchorsOf(first);
    const chord = Math.hypot(...a.map((part, axis) => part - b[axis]));
    // An arc of the sphere, as nearly as slices 4 mm apart can give it.
    expect(Math.abs(first.curves[0].paths.exact.length / (34 * Math.asin(chord / 34)) - 1)).toBeLessThan(0.01);
    expect(await viewer.text('.slice:first-child .figure')).toBe(`z ${Number(b[2].toFixed(1))} mm`);

    await viewer.press('Bone');
    await clickScene(viewer, [0, 0], [10, 10]);
    await viewer.press('Make surface');
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await viewer.press('Go back');
    expect(await exported(viewer)).toEqual(first);

    await viewer.press('Suggested');
    await type(viewer, 'Level', '517');
    await viewer.press('Make surface');
    await viewer.press('Move my work');
    await surfaceOpen(viewer, 'scan-level-517.ply');
    for (const anchor of anchorsOf(await exported(viewer))) expect(Math.abs(fromBall(anchor) - 13)).toBeLessThan(0.4);

    await viewer.reload();
    expect([await page.locator('#slices').count(), await viewer.texts('#curve-list .name')]).toEqual([0, ['Curve 1']]);
    await viewer.press('Open the scan');
    await surfaceOpen(viewer, 'scan-level-517.ply');
    expect(await storedText(viewer)).not.toMatch(/ball/);
  });

  test('the volume covers just the pixels of its surface, with either camera, and when clipped', async () => {
    const viewer = await start([at('sheet.obj')], { viewport: { width: 700, height: 260 }, colorScheme: 'dark' });
    await viewer.page.setInputFiles('#folder', at('ball'));
    await surfaceOpen(viewer, 'scan-level-300.ply');
    await viewer.unfold('View');
    const compare = async (mode, isSeen) => {
      await viewer.choose('Draw', 'nothing');
      const surface = (await snapshotReds(viewer)).map((red) => red > 55);
      await viewer.choose('Draw', mode);
      await viewer.page.getByLabel('Surface opacity').fill('0');
      const volume = (await snapshotReds(viewer)).map(isSeen);
      const area = surface.filter(Boolean).length;
      expect(area).toBeGreaterThan(5000);
      return surface.filter((isOn, pixel) => isOn !== volume[pixel]).length / area;
    };
    // A CT is black at -200, and this one white at 1600.
    const isBright = (red) => red > (255 * (300 + 200)) / 1800;
    expect(await compare('maximum intensity', isBright)).toBeLessThan(0.03);
    await viewer.page.getByLabel('Orthographic').check();
    await viewer.choose('Clip', 'axial');
    await viewer.press('Anterior');
    expect(await compare('maximum intensity', isBright)).toBeLessThan(0.05);

    await viewer.choose('Clip', 'none');
    await viewer.page.getByLabel('Orthographic').uncheck();
    await viewer.choose('Draw', 'radiograph');
    const brightest = async () => (await snapshotReds(viewer)).reduce((most, red) => Math.max(most, red));
    await viewer.page.getByLabel('Strength').fill('-1');
    expect(Math.abs((await brightest()) - 128)).toBeLessThan(12);
    await viewer.choose('Draw', 'colour');
    await viewer.choose('Colours', 'red');
    const before = await brightest();
    await viewer.page.getByRole('button', { name: /^Point 4/ }).press('Delete');
    expect(await viewer.page.locator('.knot').count()).toBe(4);
    expect(await brightest()).toBeGreaterThan(before + 10);
    await viewer.page.getByRole('button', { name: /^Point 4/ }).press('Enter');
    expect(await viewer.page.locator('.knot').count()).toBe(5);
  });

  test('values are told from scans, a spacing is asked for, and labels are chosen', async () => {
    const viewer = await start([at('sheet.obj')], SMALL);
    const { page } = viewer;
    const placed = (size, voxels) => ({
      size,
      voxels,
      placement: placementFromAffine([1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 3, 0], size[2]),
    });
    // FreeSurfer's MGH: a version, a size of 25 by 1 by 1, one frame of bytes.
    const values = Buffer.alloc(284 + 25, 0);
    for (const [i, word] of [1, 25, 1, 1, 1].entries()) values.writeInt32BE(word, 4 * i);
    await viewer.open(upload('lh.thickness.mgh', values));
    await page.locator('#values option', { hasText: 'lh.thickness.mgh' }).waitFor({ state: 'attached' });

    const voxels = Uint8Array.from({ length: 1000 }, (_, at) => (at < 200 ? 4 : at >= 500 ? 9 : 0));
    await viewer.open(upload('parts.nii', await serializeScan(placed([10, 10, 10], voxels), 'nii')));
    await surfaceOpen(viewer, 'scan-level');
    await viewer.choose('Inside', 'label 9');
    await surfaceOpen(viewer, 'scan-label-9.ply');
    expect(await page.getByLabel('Smooth', { exact: true }).inputValue()).toBe('20');
    await type(viewer, 'Smooth', '0');
    await expect.poll(() => sizeOf(viewer), { timeout: 60_000 }).toEqual([10, 20, 15]);

    await viewer.open(upload('stack.tif', tiff(Array(24).fill(7).with(0, 0))));
    await viewer.press('Read');
    expect(await page.locator('dialog.reading :invalid[type=number]').count()).toBe(3);
    for (const [i, axis] of ['columns', 'rows', 'slices'].entries())
      await page.getByLabel(`Millimetres between ${axis}`).fill(`${i + 2}`);
    await page.getByText('Crop and shrink').click();
    await page.getByLabel('Columns to').fill('3');
    await viewer.press('Read');
    await surfaceOpen(viewer, 'scan-level');
    expect([(await sizeOf(viewer)).map(Math.round), await viewer.texts('.slice button')]).toEqual([
      [4, 6, 4],
      ['XY', 'XZ', 'YZ'],
    ]);

    await viewer.open(upload('broken.nrrd', 'NRRD0004\n'));
    await page.locator('.message.error', { hasText: 'broken.nrrd' }).waitFor();
    expect(await page.locator('#slices').count()).toBe(1);
    await viewer.open(at('sheet.obj'));
    await page.waitForSelector('#slices', { state: 'detached' });
  });

  test('landmarks show on the slices and move with the level', async () => {
    const viewer = await start([at('sheet.obj')], { viewport: { width: 390, height: 640 } });
    await viewer.page.setInputFiles('#folder', at('ball'));
    const { page } = viewer;
    await surfaceOpen(viewer, 'scan-level-300.ply');
    await viewer.open(upload('marks.csv', 'name,x,y,z\nside,39,-28,100\n'));
    await surfaceOpen(viewer, 'scan-level-300.ply');
    await viewer.press('Skin');
    await viewer.press('Make surface');
    await viewer.press('Move my work');
    await surfaceOpen(viewer, 'scan-level--500.ply');
    const { landmarks } = await exported(viewer);
    expect(landmarks.map(({ name }) => name)).toEqual(['side']);
    await expect.poll(() => page.evaluate(hasLandmarkColor), { timeout: 60_000 }).toEqual([true, true, true]);

    await viewer.unfold('Slices');
    await viewer.choose('Window', 'brain');
    expect(await page.getByLabel('Width', { exact: true }).inputValue()).toBe('80');

    // The cross is on the landmark, and so at the level. The ball's middle is to the left in this slice.
    await page.getByRole('slider', { name: 'Axial position' }).press('Shift+Tab');
    const value = async () => Number(/^value (.*)/.exec(await viewer.text('.slice:first-child .figure'))[1]);
    expect(Math.abs((await value()) + 500)).toBeLessThan(250);
    await viewer.keys(...Array(8).fill('ArrowLeft'));
    expect(await value()).toBe(1600);
  });

  if (!hasCorpus()) return;

  test('each format gives the surface that the library does, and no identifier is kept', async () => {
    const viewer = await start([at('sheet.obj')], SMALL);
    cpSync(corpusPath('scans/phantom/identifiers'), at('CANARY folder'), { recursive: true });
    const cases = [
      ['nifti/pair.hdr', 'nifti/pair.img'],
      ['nrrd/oblique.nrrd'],
      ['mgz/oblique-odd.mgz'],
      ['meta/sagittal.mhd', 'meta/sagittal.raw'],
      ['tiff/imagej.tif'],
      ['codec/jpeg2000'],
    ].map((names) => names.map((name) => corpusPath('scans', name)));
    for (const paths of [...cases, [at('CANARY folder')]]) {
      await drop(viewer, ...paths);
      await surfaceOpen(viewer, 'scan-level');
      const { name, bytes } = await viewer.download('Export surface');
      const level = Number(/level-(.*)\.ply/.exec(name)[1]);
      const expected = extractSurface(await readScan(paths[0], { onWarning: () => {} }), { level });
      expect(meshHash(await parseMesh(bytes, { name }))).toBe(meshHash(expected));
      await viewer.press('Close scan');
    }
    expect(await storedText(viewer)).not.toMatch(/CANARY/i);
  });

  test("from the skull's DICOM folder to an exported length, after a reading that is cancelled", async () => {
    const folder = corpusPath('scans/ct/skull-1mm');
    const viewer = await start([at('sheet.obj')], { viewport: { width: 760, height: 360 } });
    await viewer.page.setInputFiles('#folder', folder);
    await viewer.page.locator('#busy', { hasText: 'Reading the scan' }).locator('progress[value]').waitFor();
    await viewer.page.keyboard.press('Escape');
    await viewer.idle();
    expect([await viewer.text('#mesh-name'), await viewer.texts('#messages .message')]).toEqual(['sheet.obj', []]);
    await expect.poll(() => viewer.page.workers().length, { timeout: 60_000 }).toBe(1);

    await viewer.page.setInputFiles('#folder', folder);
    await surfaceOpen(viewer, 'scan-level-300.ply');
    // The bounds that VTK gives.
    for (const [axis, width] of (await sizeOf(viewer)).entries())
      expect(Math.abs(width - [211.54, 217.93, 139][axis])).toBeLessThan(0.3);
    await viewer.button('Dismiss').click();
    await viewer.page.keyboard.press('3');
    await clickScene(viewer, [-12, -25], [14, -20]);
    const document = await exported(viewer);
    const { exact, euclidean, dijkstra } = document.curves[0].paths;
    const scan = await readScan(folder, { onWarning: () => {} });
    expect([document.unit, document.mesh.hash]).toEqual(['mm', meshHash(extractSurface(scan, { level: 'bone' }))]);
    for (const { position } of exact.points) expect(Math.abs(sampleScan(scan, position) - 300)).toBeLessThan(60);
    expect(exact.length).toBeGreaterThan(Math.max(euclidean.length, 10));
    expect(exact.length).toBeLessThan(Math.min(dijkstra.length, 1.05 * euclidean.length));
  }, 600_000);
});
