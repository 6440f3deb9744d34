import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { regionsOf, Surface, traceCurve } from '../../../src/index.js';
import { parseMask, serializeRegion } from '../../../src/io/index.js';
import { available, findProgram } from '../../support/environment.js';
import { grid } from '../../support/meshes.js';
import { hasPython, python, saved } from '../curves/outside.js';

const mesh = { ...grid(4, 4), structure: 'CortexLeft' };
const surface = new Surface(mesh);
const anchors = [6, 8, 18].map((vertex) => ({ vertex }));
const [inside] = regionsOf(surface, traceCurve(surface, anchors, { closed: true }));
const HELD = [6, 7, 8, 12, 13, 18];
const MASK = Array.from({ length: 25 }, (_, vertex) => Number(HELD.includes(vertex)));
const NAME = 'V1 <&> é';
const file = (format) => saved(`lh.patch.${format}`, serializeRegion(mesh, { ...inside, name: NAME }, format));

test.each(['label', 'label.gii', 'shape.gii', 'csv'])('a region as %s is a mask for our own reader', async (format) => {
  const bytes = serializeRegion(mesh, inside, format);
  const onWarning = (text) => expect.fail(text);
  expect([...(await parseMask(bytes, { mesh, name: `patch.${format}`, onWarning }))]).toEqual(MASK);
});

test('refuses a region of another mesh, or with no vertex', () => {
  expect(() => serializeRegion(grid(2, 2), inside, 'csv')).toThrow(/25 values, but the mesh has 9/);
  expect(() => serializeRegion(mesh, { mask: MASK.map(() => NaN) }, 'label')).toThrow(/holds no vertex/);
  expect(() => serializeRegion(mesh, inside, 'annot')).toThrow(/must be one of/);
});

test.runIf(hasPython('nibabel'))('nibabel reads a region', () => {
  expect(python('import nibabel\nresult = nibabel.freesurfer.read_label(path).tolist()', file('label'))).toEqual(HELD);
  const script = `import nibabel
image = nibabel.load(path)
result = [image.agg_data().tolist(), dict(image.meta), image.labeltable.get_labels_as_dict()]`;
  const meta = { AnatomicalStructurePrimary: 'CortexLeft' };
  expect(python(script, file('label.gii'))).toEqual([MASK, meta, { 0: '???', 1: NAME }]);
  expect(python(script, file('shape.gii'))).toEqual([MASK, meta, {}]);
});

test.runIf(available(findProgram('wb_command'), 'wb_command'))('Workbench reads a region', () => {
  const workbench = (...words) => execFileSync('wb_command', words, { encoding: 'utf8', stdio: 'pipe' });
  const [label, shape] = [file('label.gii'), file('shape.gii')];
  for (const path of [label, shape]) expect(workbench('-file-information', path)).toMatch(/Structure: +CortexLeft/);
  const roi = shape.replace('patch', 'converted');
  workbench('-gifti-label-to-roi', label, roi, '-key', '1');
  for (const path of [roi, shape]) expect(Number(workbench('-metric-stats', path, '-reduce', 'SUM'))).toBe(HELD.length);
});
