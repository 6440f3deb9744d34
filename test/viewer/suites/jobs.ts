/** Three users' jobs on meshes of the corpus, from opening to the exported file. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Surface, sections, traceCurve } from '../../../src/index.js';
import { matchesMesh, parseDocument, parseSpecimens, serializeMesh } from '../../../src/io/index.js';
import { readMesh } from '../../../src/node/index.js';
import { hasPython, python, saved } from '../../io/curves/outside.js';
import { scratchFolder } from '../../io/mesh/support.js';
import { available, corpusPath, findProgram, hasCorpus } from '../../support/environment.js';
import { moved } from '../../support/meshes.js';
import { inBrowser, upload } from '../browser.js';
import { rowsOf } from '../sheets.js';

const at = scratchFolder();
const ROOMY = { viewport: { width: 1100, height: 700 } };
const withCorpus = test.skipIf(!hasCorpus());
const withReaders = test.skipIf(
  !(hasCorpus() && hasPython('nibabel') && available(findProgram('wb_command'), 'wb_command')),
);
const run = (program, ...words) => execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe' });

/** The folds smoothed away, by moving each vertex to the mean of its neighbours again and again. */
function inflated(mesh, rounds) {
  const { triangles } = mesh;
  let positions = Float64Array.from(mesh.positions);
  const counts = new Float64Array(positions.length / 3);
  for (const vertex of triangles) counts[vertex]++;
  for (let round = 0; round < rounds; round++) {
    const means = new Float64Array(positions.length);
    triangles.forEach((vertex, corner) => {
      const neighbour = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
      for (let k = 0; k < 3; k++) means[3 * vertex + k] += positions[3 * neighbour + k] / counts[vertex];
    });
    positions = means;
  }
  return { ...mesh, positions };
}

inBrowser('whole jobs', (start) => {
  withCorpus('an anthropologist makes a protocol on one skull, and measures the next as the command does', async () => {
    const [skull, points] = ['ply', 'mrk.json'].map((ending) => corpusPath('meshes', `mouse_skull_A_J.${ending}`));
    const viewer = await start([skull], ROOMY);
    await viewer.open(points);
    await viewer.page.keyboard.press('5');
    await viewer.dismiss();
    const labels = await viewer.texts('#labels span');
    expect([await viewer.text('#landmarks summary'), await viewer.texts('#curve-list li')]).toEqual([
      '51 landmarks',
      [],
    ]);
    // These are on the vault, and 33 and 37 are on the underside.
    expect(['5', '14', '15', '16', '33', '37'].filter((label) => labels.includes(label))).toEqual([
      '5',
      '14',
      '15',
      '16',
    ]);

    const place = { 5: [0, 0.175], 14: [-0.005, -0.132], 15: [-0.005, -0.27], 21: [-0.145, -0.283] };
    await viewer.click(place[5], place[14], place[14], place[15]);
    await viewer.unfold('Edit and export');
    await viewer.type('Resample to', '6');
    await viewer.press('Trace');
    await viewer.click(place[14], place[15], place[21], place[14]);
    await viewer.type('Name', 'parietal');
    await viewer.unfold('Results');
    const first = rowsOf((await viewer.download('Export table')).bytes);
    expect(first.map(({ name, kind, unit, method }) => [name, kind, unit, method].join())).toEqual([
      '5 to 14,path,mm,exact',
      '14 to 15,path,mm,exact',
      'parietal,loop,mm,exact',
    ]);
    const protocol = await viewer.download('Export protocol');
    const [specimen] = parseSpecimens((await viewer.download('Export landmarks')).bytes);
    expect([specimen.landmarks.length, specimen.space]).toEqual([51, 'LPS']);

    // The next specimen is a tenth larger, and lacks a landmark.
    const grown = (point) => point.map((value) => 1.1 * value);
    const rows = specimen.landmarks.map(
      ({ label, location }) => `${label},${label === '21' ? 'NA,NA,NA' : grown(location.position)}`,
    );
    writeFileSync(at('next.ply'), await serializeMesh(moved(await readMesh(skull), grown), 'ply'));
    writeFileSync(at('next.csv'), `label,x,y,z\n${rows.join('\n')}`);
    writeFileSync(at('protocol.txt'), protocol.bytes);
    await viewer.open(['next.ply', 'next.csv', 'protocol.txt'].map((name) => at(name)));
    await viewer.press('Discard and open');
    await viewer.page.waitForSelector('#landmarks summary:text("50 landmarks")');
    const next = rowsOf((await viewer.download('Export table')).bytes);
    const [command] = rowsOf(run(process.execPath, 'dist/cli/main.js', 'measure', at('protocol.txt'), at('next.ply')));
    expect(next.map(({ value }) => value)).toEqual(first.map(({ name }) => command[name]));
    expect([0, 1].map((i) => next[i].value / first[i].value)).toEqual([expect.closeTo(1.1, 4), expect.closeTo(1.1, 4)]);
    expect(await viewer.text('#result-table')).toMatch(/parietal.*–.*no landmark "21"/s);
  });

  withReaders('a neuroscientist traces on the inflated surface, and exports a region of the pial one', async () => {
    const [pial, sulc] = ['pial', 'sulc'].map((kind) => corpusPath('meshes', `fsaverage5_${kind}_left.gii`));
    const mesh = await readMesh(pial);
    const viewer = await start([pial], ROOMY);
    await viewer.open(upload('lh.inflated.ply', await serializeMesh(inflated(mesh, 60), 'ply')));
    await viewer.press('Use together');
    await viewer.open(sulc);
    expect(await viewer.text('#measured-on')).toContain('Numbers are of fsaverage5_pial_left.gii');
    const loop = [
      [-0.15, 0.15],
      [0.1, 0.2],
      [0.2, 0],
      [-0.05, -0.03],
    ];
    await viewer.click(...loop, loop[0]);
    await viewer.press('Make region');
    await viewer.type('Name of the region', 'patch');
    await viewer.unfold('Results');
    const [outline, patch] = rowsOf((await viewer.download('Export table')).bytes);
    const document = parseDocument((await viewer.download('Export JSON')).bytes);
    expect([matchesMesh(document, mesh), patch.unit, patch.notes]).toEqual([
      true,
      'mm²',
      'measured on fsaverage5_pial_left.gii',
    ]);
    expect(Number(outline.value)).toBeCloseTo(
      traceCurve(new Surface(mesh), document.curves[0].anchors, { closed: true }).length,
      9,
    );

    const files = [];
    for (const format of ['FreeSurfer label', 'GIfTI label', 'GIfTI mask']) {
      await viewer.choose('Format of the region', format);
      const { name, bytes } = await viewer.download('Export region');
      files.push(saved(name, bytes));
    }
    const { vertices } = document.regions[0];
    const script = `
import nibabel, numpy
label, keys, mask, pial = json.loads(path)
held = nibabel.freesurfer.read_label(label)
error = abs(numpy.loadtxt(label, skiprows=2)[:, 1:4] - nibabel.load(pial).darrays[0].data[held]).max()
result = [held.tolist(), *[numpy.flatnonzero(nibabel.load(f).darrays[0].data).tolist() for f in (keys, mask)], bool(error < 1e-5)]`;
    expect(python(script, JSON.stringify([...files, pial]))).toEqual([vertices, vertices, vertices, true]);
    // Workbench counts whole vertices, so it agrees only to within the faces along the outline.
    const [roi, surface] = [at('roi.shape.gii'), at('pial.surf.gii')];
    run('wb_command', '-gifti-convert', 'BASE64_BINARY', pial, surface);
    run('wb_command', '-gifti-convert', 'BASE64_BINARY', sulc, at('sulc.shape.gii'));
    run('wb_command', '-gifti-label-to-roi', files[1], roi, '-name', 'patch');
    const weighted = (...words) =>
      Number(run('wb_command', '-metric-weighted-stats', ...words, '-area-surface', surface));
    expect(weighted(roi, '-sum') / patch.value).toBeCloseTo(1, 1);
    expect(weighted(at('sulc.shape.gii'), '-mean', '-roi', files[2])).toBeCloseTo(
      patch['mean fsaverage5_sulc_left.gii'],
      1,
    );

    const shown = await viewer.text('#region-list');
    await viewer.press('As mask');
    await viewer.reload();
    expect([await viewer.text('#region-list'), await viewer.text('#mask-name')]).toEqual([
      shown,
      'Mask: patch and its rim',
    ]);
    expect(await viewer.page.isVisible('#measured-on')).toBe(true);
  });

  withCorpus('an orthotist pulls a loop tight round a neck, and keeps a section', async () => {
    const file = corpusPath('meshes', 'spot.obj');
    const viewer = await start([file], ROOMY);
    const { page } = viewer;
    await page.getByLabel('Unit').fill('cm');
    await page.getByLabel('Scale', { exact: true }).fill('25');
    await viewer.press('Trace');
    const side = [
      [0.06, 0.08],
      [0.1, 0],
      [0.18, -0.03],
    ];
    await page.keyboard.press('2');
    await viewer.click(...side);
    await page.keyboard.press('1');
    await viewer.click(...side.map(([x, y]) => [-x, y]).reverse());
    await viewer.press('Finish closed');
    const drawn = Number.parseFloat(await viewer.text('#curve-list .figure'));
    await viewer.press('Pull tight');
    expect(await viewer.text('#lengths')).toContain('Pulled tight');

    await viewer.unfold('Section');
    await viewer.choose('Plane', 'across Z');
    const before = await viewer.text('#section-table');
    const grip = await page.locator('.grip:visible').boundingBox();
    await page.mouse.move(grip.x + 11, grip.y + 11);
    await page.mouse.down();
    await page.mouse.move(grip.x + 60, grip.y + 11, { steps: 3 });
    await page.mouse.up();
    await viewer.idle();
    expect(await viewer.text('#section-table')).not.toBe(before);
    await viewer.type('Coordinate of the plane', '20');
    await viewer.press('Keep line 1 as a curve');
    await viewer.unfold('Results');
    const [neck, section, tape] = rowsOf((await viewer.download('Export table')).bytes);
    const [{ length, girth }] = sections(new Surface(await readMesh(file)), { origin: [0, 0, 0.8], normal: [0, 0, 1] });
    expect([section.value / length, tape.value / girth]).toEqual([expect.closeTo(25, 9), expect.closeTo(25, 9)]);
    expect([neck.kind, neck.method, neck.unit, section.value - tape.value > 1]).toEqual([
      'girth',
      'smoothed',
      'cm',
      true,
    ]);
    expect(neck.value / drawn).toBeGreaterThan(0.7);
    expect(neck.value / drawn).toBeLessThan(0.97);
  });
});
