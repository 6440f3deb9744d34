import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { voxelPosition } from '../../src/scan/index.js';
import { dicomBytes, slice } from '../io/dicom/write.js';

const TILT = Math.PI / 9;

/** Rows run toward the patient's right, the gantry is tilted by 20 degrees, and the gaps go from 1.5 to 4 mm. */
export const AWKWARD = {
  size: [36, 36, 24],
  placement: {
    stepX: [-2, 0, 0],
    stepY: [0, 2.5 * Math.cos(TILT), 2.5 * Math.sin(TILT)],
    origins: Array.from({ length: 24 }, (_, z) => [50, -60, 60 + (z < 12 ? 1.5 * z : 4 * z - 30)]),
  },
};

/** In the left, front and top of that scan. */
export const BALL = { centre: [25, -28, 100], radius: 14 };

export function scanOf(valueAt, { size, placement } = AWKWARD) {
  const [columns, rows, slices] = size;
  const voxels = new Float32Array(columns * rows * slices).map((_, at) =>
    valueAt(voxelPosition(placement, [at % columns, Math.floor(at / columns) % rows, Math.floor(at / columns / rows)])),
  );
  return { size, placement, voxels };
}

export const fromBall = (position) => Math.hypot(...position.map((part, axis) => part - BALL.centre[axis]));

/** 300 on the ball, and from -1000 outside to 1600 inside. */
export const ballValue = (position) => 300 + 1300 * Math.max(-1, Math.min((BALL.radius - fromBall(position)) / 6, 1));

export function writeBall(folder, changes = {}) {
  const { size, placement, voxels } = scanOf(ballValue);
  const area = size[0] * size[1];
  mkdirSync(folder, { recursive: true });
  for (const [z, origin] of placement.origins.entries()) {
    const attributes = {
      Columns: size[0],
      Rows: size[1],
      PixelSpacing: [2.5, 2],
      ImageOrientationPatient: [-1, 0, 0, 0, Math.cos(TILT).toFixed(8), Math.sin(TILT).toFixed(8)],
      ImagePositionPatient: origin,
      RescaleIntercept: -1000,
      RescaleSlope: 1,
      PixelData: Uint16Array.from(voxels.subarray(z * area, (z + 1) * area), (value) => Math.round(value + 1000)),
      SOPInstanceUID: `${changes.SeriesInstanceUID ?? '1.2.3'}.${z}`,
    };
    writeFileSync(join(folder, `I${z}`), dicomBytes(slice(z, { ...attributes, ...changes })));
  }
}

/** Drops files or folders from the disk, as a file manager does. */
export async function drop({ page }, ...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  const send = (type) => session.send('Input.dispatchDragEvent', { type, x: 400, y: 200, data });
  await send('dragEnter');
  await send('dragOver');
  // The browser lets go only once it has heard that the page will take the files.
  await page.waitForSelector('body.dropping');
  await send('dragOver');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await send('drop');
}

/** Waits for the surface of that name, and for its slices. */
export async function surfaceOpen(viewer, name) {
  const { page } = viewer;
  await page.locator('#mesh-name', { hasText: name }).waitFor();
  await page.waitForSelector('#preview-bar', { state: 'hidden' });
  await page.waitForFunction(() => document.querySelectorAll('.slice[aria-busy=false]').length === 3);
  await viewer.idle();
}

/** Clicks places on the scene, in pixels from its centre. */
export async function clickScene(viewer, ...places) {
  const { x, y, width, height } = await viewer.page.locator('main').boundingBox();
  for (const [right, down] of places) {
    await viewer.page.mouse.click(x + width / 2 + right, y + height / 2 + down);
    await viewer.idle();
  }
}

export async function type(viewer, label, text) {
  const box = viewer.page.getByLabel(label, { exact: true });
  await box.fill(text);
  await box.press('Enter');
}

/** The scene's snapshot, as the red of each pixel. */
export async function snapshotReds(viewer) {
  const { bytes } = await viewer.download('Save a PNG snapshot');
  const reds = await viewer.page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen.drawImage(image, 0, 0);
    // One string crosses from the page far faster than a list of numbers.
    return pen
      .getImageData(0, 0, image.width, image.height)
      .data.filter((_, at) => at % 4 === 0)
      .join();
  }, bytes.toString('base64'));
  return reds.split(',').map(Number);
}

/** All that the page has stored, with the content of its files, as text. */
export function storedText({ page }) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const texts = [{ ...localStorage }, { ...sessionStorage }, await caches.keys(), document.title, location.href];
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const shelf of database.objectStoreNames) {
        const ask = (what) => done(database.transaction(shelf).objectStore(shelf)[what]());
        const records = await ask('getAll');
        texts.push(await ask('getAllKeys'), records);
        for (const { blob } of records.flatMap(({ files = [] }) => files)) texts.push(await blob.text());
      }
    }
    return JSON.stringify(texts);
  });
}
