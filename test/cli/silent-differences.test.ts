/** Files and flags that would give another number than the user expects, were nothing said or converted. */
import { expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { createDocument, parseMesh, parseScan, serializeCurves, serializeDocument } from '../../src/io/index.js';
import { filesOf, series } from '../io/dicom/support.js';
import { SHEET, workspace } from './support.js';

const { write, read, run, succeed, fail } = workspace();
const mesh = await parseMesh(Buffer.from(SHEET), { name: 'sheet.obj' });
write('sheet.obj', SHEET);

function documentOf(edit, { mask, units } = {}) {
  const editor = new Editor(new Surface(mesh, { mask }));
  const draw = (...points) => {
    for (const [x, y] of points) editor.addAnchor({ position: [x, y, 0] });
    editor.finish();
  };
  edit(draw, editor);
  return createDocument(mesh, 'sheet.obj', editor.exportWork({ methods: ['exact'] }), units);
}

const across = (draw) => draw([-3, 0], [3, 0]);
const markupIn = (text) => JSON.parse(text).markups[0];

test('a curve for Slicer is in millimetres, as the points beside it are', async () => {
  write('cm.obj', `# UNIT=cm\n${SHEET}`);
  await succeed('path cm.obj --from 0 --to 10 --method exact -o curve.mrk.json --points-out ends.mrk.json');
  for (const name of ['curve.mrk.json', 'ends.mrk.json']) {
    const { coordinateUnits, controlPoints } = markupIn(read(name));
    expect([coordinateUnits, controlPoints.at(-1).position]).toEqual(['mm', [50, -50, 0]]);
  }
  const startOf = async (options) =>
    markupIn(Buffer.from(await serializeCurves(documentOf(across), 'mrk.json', options))).controlPoints[0].position;
  expect([await startOf({ meshUnit: 'm' }), await startOf()]).toEqual([
    [-3000, 0, 0],
    [-3, 0, 0],
  ]);
});

test('trace says that it leaves out the mask or the cuts that a document was measured with', async () => {
  const mask = Array.from({ length: 121 }, (_, vertex) => Number(vertex !== 60));
  const roundSlit = (draw, editor) => {
    draw([0, -2], [0, 2]);
    editor.cut();
    across(draw);
  };
  write('masked.json', serializeDocument(documentOf(across, { mask })));
  write('slit.json', serializeDocument(documentOf(roundSlit)));
  const [masked, slit] = await Promise.all(['masked', 'slit'].map((name) => run(`trace sheet.obj ${name}.json`)));
  expect(masked.stderr).toMatch(/^warning: masked\.json: .*under a mask.*--mask\n$/);
  expect(slit.stderr).toMatch(/^warning: slit\.json: .*on a cut surface[^\n]*\n$/);
});

test("shape says that a document's scale is not applied, and refuses a mesh's flags without meshes", async () => {
  const corner = (height) => (draw) => draw([0, 0], [4, 0], [0, height]);
  write('a.json', serializeDocument(documentOf(corner(3))));
  write('b.json', serializeDocument(documentOf(corner(2), { units: { unit: 'mm', scale: 2 } })));
  const [{ stderr }] = await Promise.all([
    run('shape a.json b.json'),
    fail('shape a.json b.json --mesh-unit cm', 2, /--mesh-unit needs --meshes/),
  ]);
  expect(stderr).toMatch(/the size of "b" .* scale of 2 is not applied/);
  expect(stderr).not.toMatch(/the size of "a"/);
});

test("a series that is typed by number is named where that is the scanner's number of another", async () => {
  const numbered = (SeriesNumber) => series([0, 1], { SeriesNumber, SeriesInstanceUID: `1.2.${SeriesNumber}` });
  const warningsOf = async (numbers, wanted) => {
    const warnings = [];
    await parseScan(filesOf(numbers.flatMap(numbered)), { series: wanted, onWarning: (text) => warnings.push(text) });
    return warnings;
  };
  expect(await warningsOf([2, 3], '2')).toEqual([
    expect.stringMatching(/taking series 2: .*scanner's no\. 3.*for the scanner's no\. 2, choose 1$/),
  ]);
  for (const [numbers, wanted] of [
    [[2, 3], '1'],
    [[1, 2], '2'],
    [[2, 3], '1.2.3'],
    [[2, 3], 2],
  ])
    expect(await warningsOf(numbers, wanted)).toEqual([]);
});
