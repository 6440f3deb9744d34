/** Cohorts, warps, spectra and filters, in the browser. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseMesh, parseSpecimens, parseValues } from '../../../src/io/index.js';
import { readMesh } from '../../../src/node/index.js';
import { alignShapes, shapeModes } from '../../../src/shape/index.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { grid, moved } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { ball, cohortFiles, cohortPoints, pointTable } from '../shape-cohort.js';
import { asObj, PAINTED, rowsOf } from '../sheets.js';

const at = scratchFolder();
const plate = grid(24, 12, (u, v) => [40 * u, 20 * v, 0]);
const onPlate = (value) => `v\n${[...plate.positions].flatMap((x, i) => (i % 3 ? [] : value(x))).join('\n')}\n`;
writeFileSync(at('ball.obj'), asObj(ball));
writeFileSync(at('plate.obj'), asObj(plate));

const vertexOf = ({ positions }, vertex) => [...positions.slice(3 * vertex, 3 * vertex + 3)];
const score = async (viewer) => Number.parseFloat(await viewer.text('#warp-score'));

async function compare(viewer, files, choice = 'Compare') {
  await viewer.open(files);
  await viewer.press(choice);
  await viewer.page.waitForSelector('#cohort circle');
  await viewer.idle();
}

/** Takes the slider to one of its ends. */
async function slide(viewer, key) {
  await viewer.page.locator('#warp').press(key);
  await viewer.idle();
  return Number(await viewer.page.inputValue('#warp'));
}

async function warpedMesh(viewer) {
  const { name, bytes } = await viewer.download('Export warped');
  return parseMesh(bytes, { name });
}

inBrowser('shapes in the viewer', (start) => {
  test('a cohort is plotted, named as text and exported as the command does, by code that is fetched for it', async () => {
    const viewer = await start([at('ball.obj')]);
    const { page } = viewer;
    const scripts = viewer.codeFetched;
    const marks = ['fitBetterMirrored', 'Submatrix indices', 'has no spectrum', 'is too small for', 'Warp along'];
    const found = () => marks.filter((mark) => scripts().some((script) => script.includes(mark)));
    expect(scripts().some((script) => script.includes('there is no distance map yet'))).toBe(true);
    expect(found()).toEqual([]);

    const points = cohortPoints();
    const files = [...cohortFiles({ ...points, short: points.s1.slice(1) }), upload('notes.txt', 'Scanned in May.')];
    await compare(viewer, files);
    expect(found()).toEqual(['fitBetterMirrored', 'Submatrix indices', 'Warp along']);
    expect(await viewer.text('#cohort-summary')).toBe('10 specimens of 12 points in 3D, and 2 left out');
    expect(await viewer.text('#cohort-warnings')).toMatch(/"short" is left out.*<img src=x.*notes\.txt/s);
    expect(await viewer.text('.keys button')).toBe(`${(await viewer.texts('#cohort-warnings li')).length} warnings`);
    expect(await viewer.text('#cohort-remark')).toMatch(/^The points of own guide/);

    await page.locator('.scores svg').focus();
    expect(await viewer.text('.tip')).toMatch(/^own\n.*\nthis mesh/);
    await page.keyboard.press('End');
    expect(await viewer.text('.tip')).toMatch(/^<img src=x onerror=alert\(1\)>\n.*\noutlier/);
    await page.locator('circle[aria-label^="s0,"]').hover();
    expect([await viewer.text('.tip b'), await page.locator('aside img').count()]).toEqual(['s0', 0]);

    mkdirSync(at('points'));
    for (const { name, buffer } of files) writeFileSync(at(`points/${name}`), buffer);
    execFileSync(process.execPath, ['dist/cli/main.js', 'shape', at('points'), '-o', at('out')], { stdio: 'ignore' });
    const tables = unzipSync((await viewer.download('Export tables')).bytes);
    expect(Object.keys(tables).sort()).toEqual(readdirSync(at('out')).sort());
    for (const name of ['scores.csv', 'specimens.csv', 'modes.csv']) {
      const [own, expected] = [Buffer.from(tables[name]), readFileSync(at(`out/${name}`))].map(rowsOf);
      const near = (cell) => (Number(cell) ? expect.closeTo(Number(cell), 10) : cell);
      expect(own.map((row) => Object.values(row).map((cell) => Number(cell) || cell))).toEqual(
        expected.map((row) => Object.values(row).map(near)),
      );
    }
  });

  test('a warp moves the mesh to its score, hides every length, and leaves the work alone', async () => {
    const viewer = await start([at('ball.obj')], PAINTED);
    const { page } = viewer;
    const { own, ...others } = cohortPoints();
    await viewer.open(upload('mine.csv', pointTable(own)));
    await viewer.click([-0.05, 0.1], [0.1, -0.05]);
    await page.keyboard.press('o');
    const before = (await viewer.download('Export JSON')).bytes;
    await compare(viewer, cohortFiles(others));
    await viewer.dismiss();
    expect(await viewer.text('#cohort-remark')).toMatch(/^The landmarks on this mesh/);
    const model = shapeModes(Object.values(others));
    const scoreOf = (points) => alignShapes([points], { to: model }).scores[0][0];
    expect(await score(viewer)).toBeCloseTo(scoreOf(own), 5);
    const length = await viewer.text('#curve-list .figure');
    const signs = async () => [
      (await viewer.text('body')).includes(length),
      await page.locator('#scale-bar').isVisible(),
      (await page.locator('#labels span').count()) > 0,
    ];
    expect(await signs()).toEqual([true, true, true]);
    // The mesh is warm in colour and the ground cool. This is just beyond the ball, which the first mode draws out.
    const isCovered = async () => (await viewer.colorsAt([0.47, 0])).every(([red, , blue]) => red > blue);
    expect(await isCovered()).toBe(false);

    const end = await slide(viewer, 'End');
    expect(end).toBeCloseTo(3 * Math.sqrt(model.modeVariance[0]), 9);
    expect(await signs()).toEqual([false, false, false]);
    expect(await viewer.text('#warped')).toMatch(/Warped to .* on PC1/);
    expect(await isCovered()).toBe(true);
    const mesh = await warpedMesh(viewer);
    // Scores are of shapes brought to size 1, which a straight step along a mode leaves.
    const after = own.map((_, vertex) => vertexOf(mesh, vertex));
    expect(scoreOf(after) / end).toBeGreaterThan(0.85);
    expect(scoreOf(after) / end).toBeLessThan(1.05);
    const steps = after.flatMap((point, i) => point.map((x, k) => x - own[i][k]));
    expect(Math.hypot(...steps) / alignShapes([own], { to: model }).centroidSize[0]).toBeCloseTo(end - scoreOf(own), 5);

    await viewer.click([0.28, 0], [0, 0]);
    await viewer.drag([-0.05, 0.1], [-0.05, 0.12]);
    await page.keyboard.press('Control+z');
    await viewer.idle();
    expect([await signs(), await score(viewer)]).toEqual([[true, true, true], expect.closeTo(scoreOf(own), 5)]);
    expect(await isCovered()).toBe(false);
    expect(String((await viewer.download('Export JSON')).bytes)).toBe(String(before));

    await viewer.choose('This mesh is', 's0');
    expect(await viewer.text('#cohort-warnings')).toMatch(/"s0" do not lie on this mesh/);
    expect(await page.locator('#warp').isVisible()).toBe(false);
  });

  test('a near miss is not taken for the mesh, and a masked mesh is warped whole until another is opened', async () => {
    const viewer = await start([at('ball.obj')]);
    const { own, ...others } = cohortPoints();
    const near = own.map((point) => point.map((x) => 1.015 * x));
    const cap = [...ball.positions].flatMap((z, i) => (i % 3 === 2 ? Number(z > -9) : []));
    await viewer.open(upload('cap.csv', `kept\n${cap.join('\n')}\n`));
    await viewer.press('Keep only');
    await compare(viewer, cohortFiles({ near, ...others }));
    expect(await viewer.text('#cohort-remark')).toMatch(/^No specimen clearly lies/);
    await viewer.choose('This mesh is', 'near');
    expect(await viewer.text('#cohort-warnings')).toMatch(/"near" fit this mesh only loosely/);
    await slide(viewer, 'Home');
    expect((await warpedMesh(viewer)).triangles.length).toBe(ball.triangles.length);

    await viewer.open(upload('skull_s3.obj', asObj(moved(ball, ([x, y, z]) => [0.95 * x + 30, y, z]))));
    await viewer.press('Open alone');
    expect(await viewer.page.locator('#warped').isVisible()).toBe(false);
    expect(await viewer.text('#cohort-remark')).toMatch(/^The points of s3 guide/);
  });

  test('one file of flat specimens is plotted, with no warp', async () => {
    const viewer = await start([at('plate.obj')]);
    const tps = [3, 4, 5, 7].map((x, i) => `LM=4\n0 0\n${x} 0\n${x} ${2 + (i % 2)}\n0 2\nID=fin${i}\n`).join('');
    await compare(viewer, upload('fins.tps', tps), 'Compare them all');
    expect(await viewer.text('#cohort')).toMatch(/4 specimens of 4 points in 2D.*cannot warp a mesh/s);
    const count = (selector) => viewer.page.locator(selector).count();
    expect([await count('#cohort circle'), await count('#warp:visible')]).toEqual([4, 0]);
  });

  test("a plate's modes are listed, shown and exported, under its mask, and its values are filtered", async () => {
    const viewer = await start([at('plate.obj')], PAINTED);
    const { page } = viewer;
    const eigenvalue = async (mode) => Number((await viewer.texts('#eigenvalues .figure:nth-child(2)'))[mode]);
    await viewer.unfold('Spectrum');
    await viewer.type('How many', '4');
    expect((await eigenvalue(1)) / (Math.PI / 40) ** 2).toBeCloseTo(1, 2);
    const [left, middle, right] = (await viewer.colorsAt([-0.35, 0], [0, 0], [0.35, 0])).map(([r, , b]) => r - b);
    expect([left > 60, Math.abs(middle) < 20, right < -60]).toEqual([true, true, true]);
    await viewer.choose('Format of the spectrum', 'Modes, CSV');
    const { mode1 } = await parseValues((await viewer.download('Export spectrum')).bytes, { name: 'modes.csv' });
    mode1.forEach((value, vertex) => {
      expect(20 * value).toBeCloseTo(Math.cos((Math.PI * plate.positions[3 * vertex]) / 40), 1);
    });

    await viewer.open(
      upload(
        'most.csv',
        onPlate((x) => Number(x < 30.1)),
      ),
    );
    expect(await page.inputValue('#color-map')).toBe('viridis');
    await viewer.press('Keep only');
    expect([await page.locator('#eigenvalues').isVisible(), await viewer.text('#values')]).toEqual([
      false,
      expect.not.stringContaining('mode'),
    ]);
    await viewer.press('Find modes');
    await viewer.type('Scale', '2');
    await viewer.choose('Format of the spectrum', 'Eigenvalues, CSV');
    const rows = rowsOf((await viewer.download('Export spectrum')).bytes);
    for (const value of [await eigenvalue(1), rows[1].eigenvalue])
      expect(value / (Math.PI / 60) ** 2).toBeCloseTo(1, 2);

    // At this scale a radius of 10.2 is 5.1 of the mesh's units, which is three edges and a little.
    await viewer.open(
      upload(
        'x.csv',
        onPlate((x) => x),
      ),
    );
    await viewer.unfold('Filter');
    await viewer.choose('Kind of filter', 'erode, by radius');
    await viewer.type('Size', '10.2');
    await viewer.idle();
    expect(await viewer.text('#legend-title')).toBe('x.csv, erode:10.2');
    expect(Number(await page.getAttribute('#shading-high', 'placeholder'))).toBeCloseTo(25, 0);
  });

  test.skipIf(!hasCorpus())('the mouse skull is warped along the first mode of the 62 mice', async () => {
    const skull = corpusPath('meshes', 'mouse_skull_A_J.ply');
    const paths = readdirSync(corpusPath('cohorts', 'mouse')).map((name) => corpusPath('cohorts', 'mouse', name));
    const viewer = await start([skull]);
    await compare(viewer, paths);
    expect(await viewer.text('#cohort-summary')).toBe('62 specimens of 51 points in 3D');
    expect([await viewer.text('#cohort-remark'), await score(viewer)]).toEqual([
      expect.stringContaining('of A_J guide'),
      -0.00538376,
    ]);
    const end = await slide(viewer, 'End');
    expect(await viewer.page.locator('#warped').isVisible()).toBe(true);

    // The vertex nearest to each landmark goes where that does, so the warped skull can be scored afresh.
    const [rest, warped] = [await readMesh(skull), await warpedMesh(viewer)];
    const specimens = paths.flatMap((path) => parseSpecimens(readFileSync(path), { name: path }));
    const after = specimens
      .find(({ name }) => name === 'A_J')
      .landmarks.map(({ location: { position } }) => {
        const away = (at) => Math.hypot(...position.map((x, k) => x - rest.positions[at + k]));
        const near = [];
        for (let at = 0; at < rest.positions.length; at += 3)
          if (Math.abs(rest.positions[at] - position[0]) < 0.2 && away(at) < 0.2) near.push(at);
        return position.map((x, k) => x + warped.positions[near[0] + k] - rest.positions[near[0] + k]);
      });
    const model = shapeModes(specimens);
    const [own, now] = [model.scores[model.ids.indexOf('A_J')], alignShapes([after], { to: model }).scores[0]];
    expect(now[0] / end).toBeCloseTo(1, 1);
    expect(now[1]).toBeCloseTo(own[1], 2);
  });
});
