import { expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { at, draw, expectCode, soup, vertexValues } from '../curve/fixtures.js';
import { grid, moved } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';
import { box, documentOf, imported, lengthsOf, near, sheet } from './support.js';

/** The right half is three times as wide. */
const stretched = new Surface(moved(sheet.mesh, ([x, y, z]) => [x + 2 * Math.max(0, x - 0.5), y, z]));

test('on another shape plain curves are shortest there, and ways, outlines and cuts keep their faces', () => {
  const editor = new Editor(sheet);
  const plain = draw(editor, [at(0.1, 0.1), at(0.9, 0.9)]);
  const followed = draw(editor, [at(0.1, 0.2), at(0.9, 0.2)], {
    follow: vertexValues(sheet.mesh, (_, y) => (y ? 1 : 0.01)),
  });
  const outline = draw(editor, [at(0.12, 0.31), at(0.92, 0.31), at(0.92, 0.71)], { closed: true });
  const region = editor.addRegion(outline);
  editor.cut([draw(editor, [at(0, 0.95), at(1, 0.95)])]);
  const { editor: copy, warnings } = editor.copyTo(stretched);
  expect(warnings).toEqual([]);
  expect(copy.path(plain)).toMatchObject({ method: 'exact', length: near(Math.hypot(1.6, 0.8)) });
  expect(copy.lengths(followed).total).toBeCloseTo(2, 9);
  expect(copy.pieces.map(({ area }) => area)).toEqual([1.9, 0.1].map(near));
  expect(copy.region(region).mask).toEqual(editor.region(region).mask);
  const left = (0.38 * 0.19) / 2;
  expect(copy.region(region).area).toBeCloseTo(left + 3 * (0.16 - left), 9);
  expect(copy.path(outline).method).toBe('dijkstra');
  expectValidPath(copy.surface, copy.path(outline));
  expect(lengthsOf(imported(stretched, documentOf(copy)).editor)).toEqual(lengthsOf(copy).map(near));
  editor.rename(plain, 'diagonal');
  expect(editor.copyTo(stretched).editor.hasPath(plain)).toBe(true);
  expectCode(() => editor.copyTo(new Surface(grid(10, 9))), 'BAD_ARGUMENT', /same vertices and faces/);
});

test('a region that is the smaller side on one shape may be the larger on another', () => {
  const editor = new Editor(sheet);
  const outline = [at(0.5, 0.05), at(0.95, 0.05), at(0.95, 0.95), at(0.5, 0.95)];
  const id = editor.addRegion(draw(editor, outline, { closed: true }));
  expect(editor.copyTo(stretched).editor.region(id).area).toBeCloseTo(3 * 0.405, 9);
});

test('under a mask, what is outside is named, and a document says that it was measured so', () => {
  const editor = new Editor(sheet);
  const [, edge] = [at(0.5, 0.5), at(0.4, 0.5)].map((place, i) => editor.addLandmark(place, ['in', 'edge'][i]));
  const across = draw(editor, [at(0.1, 0.5), at(0.9, 0.5)]);
  editor.addRegion(draw(editor, box(0.45, 0.75), { closed: true }));
  editor.addPath(editor.path(across), 'line');
  editor.setSources([at(0.5, 0.5), { landmark: edge }]);
  const mask = vertexValues(sheet.mesh, (x, y) => Number(Math.abs(x - 0.5) > 0.01 || Math.abs(y - 0.5) > 0.21));
  const { editor: copy, warnings } = editor.copyTo(new Surface(sheet.mesh, { mask }));
  expect(warnings).toEqual(
    [/"in"$/, /"Curve 2" was left/, /"line" was left/, /"Region 1"/, /1 of the 2/].map((text) =>
      expect.stringMatching(text),
    ),
  );
  expect(copy.sources).toEqual([{ landmark: edge }]);
  expect(copy.lengths(across).total).toBeGreaterThan(0.9);
  const document = documentOf(copy);
  expect([document.version, document.curves[0].maskedFaces]).toEqual([2, copy.original.report.maskedFaces]);
  expect(imported(sheet, document).warnings).toEqual([expect.stringMatching(/under a mask .* here it is 0.8$/)]);
  expect(imported(copy.original, document).warnings).toEqual([]);
  expect(lengthsOf(copy.copyTo(sheet).editor)).toEqual([near(0.8)]);
});

test('with no weld, a curve over a seam is named, and one within a face stays', () => {
  const mesh = soup(grid(2, 2));
  const editor = new Editor(new Surface(mesh));
  draw(editor, [at(0.1, 0.2), at(0.9, 0.2)]);
  draw(editor, [at(0.2, 0.1), at(0.3, 0.1)]);
  const { editor: copy, warnings } = editor.copyTo(new Surface(mesh, { weld: false }));
  expect([lengthsOf(copy), warnings]).toEqual([[near(0.1)], [expect.stringMatching(/"Curve 1" .* separate pieces/)]]);
});
