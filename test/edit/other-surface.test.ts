/** Work that is opened under another mask or weld than it was made with. */
import { expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { readMesh } from '../../src/node/index.js';
import { at, draw, expectCode, vertexValues } from '../curve/fixtures.js';
import { box, documentOf, imported, near, sheet } from './support.js';

const masked = (isKept) => new Surface(sheet.mesh, { mask: vertexValues(sheet.mesh, (x, y) => Number(isKept(x, y))) });
const holeAt = (a, b) => masked((x, y) => Math.hypot(x - a, y - b) > 0.01);

function drawnOn(surface, ...curve) {
  const editor = new Editor(surface);
  return { editor, id: draw(editor, ...curve) };
}

test.each([1, 2])(
  'saved work of version %i is refused where a new mask covers an anchor on a cut surface',
  (version) => {
    const { editor } = drawnOn(sheet, box(0.05, 0.25), { closed: true });
    editor.cut();
    draw(editor, [at(0.45, 0.45), at(0.81, 0.82)]);
    const text = JSON.stringify({ ...editor.save(), version }, (key, value) =>
      version === 1 && key === 'origin' ? undefined : value,
    );
    expectCode(() => Editor.restore(holeAt(0.8, 0.8), JSON.parse(text)), 'BAD_LOCATION', /the mask leaves it out/);
    const restored = Editor.restore(holeAt(0.8, 0.2), JSON.parse(text));
    expect(restored.lengths(restored.curves[1].id).total).toBeCloseTo(Math.hypot(0.36, 0.37), 9);
  },
);

test('another mask of the same size is noticed by the length', () => {
  const document = documentOf(drawnOn(holeAt(0.5, 0.5), [at(0.2, 0.5), at(0.8, 0.5)]).editor);
  expect(imported(holeAt(0.5, 0.5), document).warnings).toEqual([]);
  expect(imported(holeAt(0.2, 0.8), document).warnings).toEqual([
    expect.stringMatching(/"Curve 1" was saved as 0.6\d+; here it is 0.6: check that the weld and any mask/),
  ]);
});

test('a loop that was held by a hole in another mask does not keep its length', () => {
  const { editor, id } = drawnOn(holeAt(0.5, 0.5), box(0.3, 0.7), { closed: true });
  editor.tighten(id);
  expect(imported(holeAt(0.5, 0.5), documentOf(editor)).warnings).toEqual([]);
  expect(imported(holeAt(0.1, 0.9), documentOf(editor)).warnings).toEqual([expect.stringMatching(/slips off/)]);
});

test('a document made under a weld warns without it, of the curves that differ', async () => {
  const mesh = await readMesh('test/mesh/fixtures/cracked.obj');
  const { editor } = drawnOn(new Surface(mesh, { weld: 0.0002 }), [at(5, 20), at(16, 20)]);
  draw(editor, [at(1, 20), at(4, 24)]);
  expect(imported(new Surface(mesh), documentOf(editor)).warnings).toEqual([
    expect.stringMatching(/"Curve 1" was saved as 11; here it is 41/),
  ]);
});

test('a curve that is followed in part comes back with no warning', () => {
  const editor = new Editor(sheet);
  for (const place of [at(0.13, 0.1), at(0.52, 0.27)]) editor.addAnchor(place);
  editor.addAnchor(at(0.9, 0.8), { follow: 'valleys' });
  for (const methods of [['exact'], ['dijkstra']])
    expect(imported(sheet, documentOf(editor, { methods })).warnings).toEqual([]);
});

test('a region that was the larger side under a mask is the same side without it', () => {
  const patch = masked((x, y) => Math.max(x, y) < 0.51);
  const { editor, id } = drawnOn(patch, box(0.05, 0.45), { closed: true });
  editor.addRegion(id, { name: 'inside', side: 'larger' });
  editor.addRegion(id, { name: 'outside' });
  const { editor: whole, warnings } = imported(sheet, documentOf(editor));
  expect(whole.regions.map((region) => whole.region(region.id).area)).toEqual([0.16, 0.84].map(near));
  expect(warnings).toEqual([
    'the area of region "outside" was measured under a mask that left out 150 faces, as 0.09; here it is 0.84',
  ]);
});
