import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { distanceField, Surface, shortestPath, traceCurve } from '../../../src/index.js';
import { matchesMesh, parseDocument, parseMesh, serializeMesh } from '../../../src/io/index.js';
import { readMesh } from '../../../src/node/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { grid, torus } from '../../support/meshes.js';
import { expectValidPath } from '../../support/paths.js';
import { inBrowser, upload } from '../browser.js';

const LOOP = [
  [-0.2, 0],
  [0, 0.17],
  [0.2, 0.05],
  [0.05, -0.14],
];
const ENDS = [
  [-0.3, 0.05],
  [0.3, -0.1],
];
/** Quick to open and to draw. */
const CRACKED = 'test/mesh/fixtures/cracked.obj';
const cortex = new Surface(await readMesh('meshes/cortex.ply'));
const withCorpus = test.skipIf(!hasCorpus());

inBrowser('measuring', (open) => {
  let viewer = null;
  const start = async (files, options) => {
    viewer = await open(files, { viewport: { width: 900, height: 574 }, ...options });
    return viewer;
  };
  const exported = async () => parseDocument((await viewer.download('Export JSON')).bytes);
  const areas = async () => (await viewer.page.locator('#piece-list .figure').allInnerTexts()).map(Number.parseFloat);
  const curveCount = () => viewer.page.locator('#curve-list li').count();

  withCorpus('two clicks on the bunny export what the library finds', async () => {
    const file = corpusPath('meshes', 'stanford-bunny.obj');
    const surface = new Surface(await readMesh(file));
    await start([file]);
    await viewer.click([-0.25, 0.05], [0.25, -0.25]);
    const document = await exported();
    expect(matchesMesh(document, surface.mesh)).toBe(true);
    expect(document.curves).toHaveLength(1);
    const [{ anchors, paths }] = document.curves;
    for (const method of ['exact', 'smoothed', 'dijkstra', 'euclidean']) {
      const { length } = shortestPath(surface, ...anchors, { method });
      expectValidPath(surface, paths[method]);
      expect(paths[method].length / length).toBeCloseTo(1, 12);
      expect(await viewer.text('#lengths')).toContain(length.toPrecision(6));
    }
  });

  test('a contour is traced by live-wire, dragged, cut, undone, redone and exported', async () => {
    await start();
    await viewer.press('Trace');
    await viewer.click(LOOP[0]);
    await viewer.hover(...LOOP[1]);
    const wire = Number(/Wire: ([\d.]+)/.exec(await viewer.text('#hint'))[1]);
    await viewer.click(...LOOP.slice(1), LOOP[0]);
    const [before] = (await exported()).curves;
    expect(before.closed).toBe(true);
    expect(wire).toBeCloseTo(
      shortestPath(cortex, before.anchors[0], before.anchors[1], { method: 'dijkstra' }).length,
      1,
    );

    await viewer.drag(LOOP[1], [0, 0.25]);
    const [after] = (await exported()).curves;
    expect(after.anchors[1].position[1]).toBeGreaterThan(before.anchors[1].position[1] + 5);
    expect(after.anchors.toSpliced(1, 1)).toEqual(before.anchors.toSpliced(1, 1));
    expect(after.paths.exact.length).toBeCloseTo(traceCurve(cortex, after.anchors, { closed: true }).length, 9);

    await viewer.press('Cut');
    const pieces = await areas();
    expect(pieces).toHaveLength(2);
    expect((pieces[0] + pieces[1]) / cortex.report.area).toBeCloseTo(1, 5);
    await viewer.press('Undo');
    expect(await areas()).toEqual([]);
    await viewer.page.keyboard.press('Control+Shift+Z');
    await viewer.idle();
    expect(await areas()).toEqual(pieces);
    const piece = await viewer.download('Export Piece 2');
    expect(piece.name).toBe('cortex-piece-2.ply');
    expect(new Surface(await parseMesh(piece.bytes)).report.area / pieces[1]).toBeCloseTo(1, 5);

    await viewer.press('Measure');
    await viewer.click([0, 0], ENDS[0]);
    expect(await viewer.text('.message.error')).toMatch(/No path.*pieces/);
    await viewer.click([0.1, 0.05]);
    expect((await exported()).curves.map(({ anchors }) => anchors.length)).toEqual([4, 2]);
  });

  test('anchors are inserted and deleted, and a curve is named and resampled', async () => {
    const { page } = await start();
    await viewer.click(...ENDS);
    await page.keyboard.press('i');
    await viewer.click([0, 0.2], ENDS[0]);
    await page.keyboard.press('Delete');
    await viewer.idle();
    await page.getByLabel('Name', { exact: true }).fill('<b>Suture</b>');
    await page.getByText('Edit and export').click();
    await page.getByLabel('Resample to').fill('7');
    const [curve] = (await exported()).curves;
    expect([curve.name, curve.anchors.length, curve.samples.length]).toEqual(['<b>Suture</b>', 2, 7]);
    expect(curve.anchors[0].position[1]).toBeGreaterThan(20);
    expect(await viewer.text('#curve-list .name')).toBe('<b>Suture</b>');
  });

  test('the distance mode shows, limits, exports and cuts along the exact map', async () => {
    const { page } = await start();
    await viewer.click(...ENDS);
    const [{ anchors, paths }] = (await exported()).curves;
    await viewer.press('Clear all');
    await viewer.press('Distance');
    await page.evaluate(() => {
      const title = document.querySelector('#legend-title');
      window.titles = new Set();
      new MutationObserver(() => window.titles.add(title.textContent)).observe(title, { childList: true });
    });
    await viewer.click(ENDS[0]);
    expect(await page.evaluate(() => [...window.titles])).toEqual([
      'Fast distance, approximate (mm)',
      'Exact distance (mm)',
    ]);
    await viewer.hover(...ENDS[1]);
    expect(Number.parseFloat(await viewer.text('#probe'))).toBeCloseTo(paths.exact.length, 0);

    await viewer.click(ENDS[1]);
    expect(await viewer.text('#probe')).toBe('');
    await page.getByLabel('Radius limit').fill('20');
    await page.getByLabel('Voronoi cells').check();
    const rows = String((await viewer.download('Export map')).bytes)
      .trim()
      .split('\n')
      .slice(1);
    const { distances, nearest } = distanceField(cortex, anchors, { limit: 20 });
    expect(rows.map((row) => Number(row.split(',')[2]))).toEqual([...nearest]);
    expect(rows.filter((row, vertex) => Math.abs(row.split(',')[1] - distances[vertex]) > 1e-4)).toEqual([]);

    await viewer.press('Add isolines as curves');
    expect(await page.getByRole('button', { name: /^Isoline 6 mm/ }).count()).toBe(2);
    await page
      .getByRole('button', { name: /^Isoline 6 mm/ })
      .first()
      .click();
    await viewer.press('Cut');
    expect((await areas())[1] / (Math.PI * 36)).toBeCloseTo(1, 0);
  });

  test('work survives a bad file and a reload, and another mesh asks first', async () => {
    const { page } = await start();
    await viewer.press('Trace');
    await viewer.click(...LOOP, LOOP[0]);
    await viewer.press('Cut');
    const pieces = await areas();
    await viewer.open(upload('broken.obj', 'v 0 0 0\nv 1 0 0\nf 1 2 9\n'));
    expect(await viewer.text('.message.error')).toMatch(/broken.obj:3.*9/);
    await page.reload();
    await viewer.ready();
    expect([await curveCount(), await areas()]).toEqual([1, pieces]);

    await viewer.open('meshes/handle.ply');
    await viewer.press('Cancel');
    expect([await viewer.text('#mesh-name'), await curveCount()]).toEqual(['cortex.ply', 1]);
    await viewer.open('meshes/handle.ply');
    const { bytes } = await viewer.download('Export and open');
    await page.waitForSelector('#mesh-name:text("handle.ply")');
    await viewer.open(upload('saved.json', bytes));
    await viewer.press('Snap anchors');
    await page.waitForSelector('#curve-list li');
    await page.reload();
    await viewer.ready();
    expect([await viewer.text('#mesh-name'), await curveCount()]).toEqual(['handle.ply', 1]);
  });

  withCorpus('every format opens, with values and landmarks', async () => {
    const { page } = await start();
    const files = [
      'obj/suzanne.obj',
      'stl/plate_holes.STL',
      'off/dodec.off',
      'gltf/Box_Draco.glb',
      'gltf/pirate.glb',
      'gifti/fsaverage5_white_left.gii.gz',
      'vtk/polyEx.vtk',
      'vtp/cow.vtp',
      'gifti/external.gii gifti/external.dat',
      'gltf/SimpleSparseAccessor.gltf gltf/SimpleSparseAccessor.bin',
      'freesurfer/fsaverage3.lh.white freesurfer/fsaverage3.lh.thickness',
    ];
    for (const names of files) {
      const paths = names.split(' ').map((name) => corpusPath('formats', name));
      const { report } = new Surface(await readMesh(paths[0]));
      await viewer.open(paths);
      expect(await viewer.text('#report'), names).toContain(`${report.triangles.toLocaleString('en')} triangles`);
    }
    expect(await viewer.text('#legend-title')).toBe('fsaverage3.lh.thickness');
    await page.selectOption('#follow', 'low fsaverage3.lh.thickness');
    await viewer.openJoined(upload('points.csv', 'label,vertex\na,5\nb,300\n'));
    expect(await viewer.text('[data-words=Lengths]')).toMatch(/points.csv.*Followed.*Cost/s);
  });

  test('a file is dropped, and a long search is cancelled with the work intact', async () => {
    const { page } = await start([CRACKED]);
    const packed = gzipSync(await serializeMesh(torus(500, 250), 'ply'), { level: 1 }).toString('base64');
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], 'ring.ply.gz'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      // Pressed from inside the page, so that a slow test runner cannot come too late.
      const label = document.querySelector('#busy-label');
      const cancel = () =>
        label.textContent === 'Finding exact distances' && document.querySelector('#busy button').click();
      new MutationObserver(cancel).observe(label, { childList: true });
    }, packed);
    await page.waitForSelector('#mesh-name:text("ring.ply.gz")');
    await viewer.click([0.3, 0], [0, 0.3]);
    await viewer.press('Distance');
    await viewer.click([-0.3, 0]);
    expect(await viewer.text('#legend-title')).toBe('Fast distance, approximate');
    expect(await viewer.text('#paused')).toContain('not exact');
    await viewer.press('Measure');
    for (const _ of ['the source', 'the second point']) await viewer.press('Undo');
    expect(await viewer.text('#hint')).toBe('Click the second point.');
  });

  test('a glTF texture is drawn the right way up, and can be turned off', async () => {
    const { page } = await start([CRACKED]);
    const png = await page.evaluate(async () => {
      const picture = new OffscreenCanvas(8, 8);
      const context = picture.getContext('2d');
      for (const [color, top] of [
        ['red', 0],
        ['blue', 4],
      ])
        Object.assign(context, { fillStyle: color }).fillRect(0, top, 8, 4);
      return [...new Uint8Array(await (await picture.convertToBlob()).arrayBuffer())];
    });
    const textures = {
      images: [{ bytes: Uint8Array.from(png), mimeType: 'image/png' }],
      imageOfFace: new Int32Array(2),
    };
    await viewer.open(
      upload(
        'flag.glb',
        await serializeMesh({ ...grid(1, 1), uvs: Float32Array.of(0, 0, 1, 0, 0, 1, 1, 1), textures }, 'glb'),
      ),
    );
    const redOverBlue = async () =>
      page.evaluate(
        async (bytes) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))]));
          const context = new OffscreenCanvas(1, 9).getContext('2d');
          context.drawImage(image, image.width / 2, 0, 1, image.height, 0, 0, 1, 9);
          const pixels = context.getImageData(0, 0, 1, 9).data;
          return [2, 6].map((row) => Math.round((pixels[4 * row] - pixels[4 * row + 2]) / 200));
        },
        (await viewer.download('Save a PNG snapshot')).bytes.toString('base64'),
      );
    expect(await redOverBlue()).toEqual([1, -1]);
    await page.getByText('Display').click();
    await page.getByLabel('Mesh colours').uncheck();
    expect(await redOverBlue()).toEqual([0, 0]);
  });

  test('it draws only when something changes, and a drag turns the mesh without picking', async () => {
    const { page } = await start([CRACKED]);
    await page.evaluate(() => {
      const { prototype } = WebGL2RenderingContext;
      const { clear } = prototype;
      window.drawn = 0;
      prototype.clear = function (mask) {
        window.drawn++;
        clear.call(this, mask);
      };
    });
    for (const x of [0, 0.1, 0.2]) await viewer.hover(x, 0);
    expect(await page.evaluate(() => window.drawn)).toBe(0);
    const before = await viewer.download('Save a PNG snapshot');
    await viewer.drag([0, 0], [0.2, 0]);
    const after = await viewer.download('Save a PNG snapshot');
    expect(after.bytes.subarray(1, 4).toString()).toBe('PNG');
    expect(after.bytes.equals(before.bytes)).toBe(false);
    expect(await curveCount()).toBe(0);
  });
});
