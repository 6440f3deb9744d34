import { expect, test } from 'vitest';
import { Editor, meanOver, Surface, sections } from '../../src/index.js';
import { at, draw, expectCode, vertexValues } from '../curve/fixtures.js';
import { grid } from '../support/meshes.js';
import { box, documentOf, imported, lengthsOf, near, reloaded, sheet } from './support.js';

/** A square tube of side `width` and height 2, with a seam to stitch. */
function tube(width) {
  const corners = [0, 1, 1, 0, 0].map((x, i) => [x * width, [0, 0, 1, 1, 0][i] * width]);
  return new Surface(grid(4, 4, (u, v) => [...corners[Math.round(4 * u)], 2 * v]));
}
const round = [at(0.5, 0, 0.6), at(1, 0.5, 1.2), at(0.5, 1, 0.7), at(0, 0.5, 1.3)];

test('a region has its area, mean and original vertices, before and after a cut', () => {
  const editor = new Editor(sheet);
  editor.cut([draw(editor, [at(0.9, 0), at(0.9, 1)])]);
  const loop = draw(editor, box(0.15, 0.45), { closed: true });
  const id = editor.addRegion(loop, { name: 'patch' });
  editor.setSources([{ region: id }]);
  const inside = vertexValues(sheet.mesh, (x, y) => Number([x, y].every((value) => value > 0.15 && value < 0.45)));
  for (const step of [() => {}, () => editor.cut([loop]), () => editor.clearCuts()]) {
    step();
    const region = editor.region(id);
    expect([
      region.area,
      meanOver(
        region,
        vertexValues(sheet.mesh, (x) => x),
      ).mean,
    ]).toEqual([0.09, 0.3].map(near));
    expect([...region.mask]).toEqual([...inside]);
    expect(editor.sourcePoints()).toHaveLength(9);
  }
  editor.setSide(id, 'larger');
  expect(editor.region(id).area).toBeCloseTo(0.91, 9);
  editor.deleteCurve(loop);
  expect([editor.regions, editor.sources]).toEqual([[], []]);
});

test('a region stays inside as it grows past half, and waits while its curve is open', () => {
  const editor = new Editor(sheet);
  const loop = draw(editor, box(0.13, 0.83), { closed: true });
  const id = editor.addRegion(loop);
  editor.moveAnchor(loop, 2, at(0.93, 0.93));
  expect([editor.region(id).area, editor.regions[0].side]).toEqual([near(0.56), 'larger']);
  editor.reopen(loop);
  expectCode(() => editor.region(id), 'NO_REGION', /"Region 1".* is open/);
  expectCode(() => editor.addRegion(loop), 'NO_REGION');
  expect(documentOf(editor).regions).toEqual([{ name: 'Region 1', curve: 0, side: 'larger' }]);
  editor.finish({ closed: true });
  expect(reloaded(editor).region(id).area).toBeCloseTo(0.56, 9);
});

test('a tight loop is the girth, is never called exact, and stays tight', () => {
  const editor = new Editor(tube(1));
  const id = draw(editor, round, { closed: true });
  const pinned = editor.lengths(id).total;
  editor.tighten(id);
  editor.moveAnchor(id, 0, at(0.4, 0, 0.9));
  editor.cut([draw(editor, [at(0.5, 0, 1.8), at(0.5, 0, 2)])]);
  const document = documentOf(editor);
  expect(Object.keys(document.curves[0].paths)).toEqual(['smoothed']);
  for (const each of [editor, reloaded(editor), imported(editor.original, document).editor]) {
    each.clearCuts();
    expect(each.curves[0].kind).toBe('tight');
    expect(each.path(each.curves[0].id, 'exact')).toMatchObject({ method: 'smoothed', length: near(4), closed: true });
  }
  expect(editor.copyTo(tube(2)).editor.lengths(id).total).toBeCloseTo(8, 9);
  editor.moveAnchor(id, 0, round[0]);
  editor.loosen(id);
  expect(editor.path(id)).toMatchObject({ method: 'exact', length: near(pinned) });
});

test('a loop that slips off is left as it was', () => {
  const editor = new Editor(sheet);
  const id = draw(editor, box(0.13, 0.83), { closed: true });
  expectCode(() => editor.tighten(id), 'NO_LOOP');
  expect(editor.curves[0].kind).toBe('plain');
});

test('a section keeps its girth for as long as it lies in its plane', () => {
  const editor = new Editor(tube(1));
  editor.addPath(sections(editor.surface, { origin: [0, 0, 0.7], normal: [0, 0, 1] })[0]);
  for (const each of [editor, reloaded(editor), imported(editor.original, documentOf(editor)).editor])
    expect(each.curves[0].girth).toBeCloseTo(4, 9);
  const { editor: wider, warnings } = editor.copyTo(tube(2));
  expect([lengthsOf(wider), wider.curves[0].girth, warnings]).toEqual([
    [near(8)],
    undefined,
    [expect.stringMatching(/no girth/)],
  ]);
});
