import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Editor, isolines, Surface, shortestPath } from '../../src/index.js';
import { createDocument, serializeDocument } from '../../src/io/document/index.js';
import { snapDocument } from '../../src/io/document/snap.js';
import { parseMesh, parsePoints, parseSpecimens, placePoints } from '../../src/io/index.js';
import { at, draw, expectCode, vertexValues } from '../curve/fixtures.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { grid, moved } from '../support/meshes.js';
import { box, documentOf, imported, lengthsOf, near, sheet } from './support.js';

function filled() {
  const editor = new Editor(sheet);
  const marks = [at(0.15, 0.5), at(0.95, 0.5), at(0, 0)].map((place, i) => editor.addLandmark(place, 'abc'[i]));
  const ends = marks.slice(0, 2).map((landmark) => ({ landmark }));
  const before = draw(editor, ends);
  editor.setStyle(before, { color: '#d95f02' });
  editor.setStyle(before, { hidden: true });
  const region = editor.addRegion(draw(editor, box(0.05, 0.25), { closed: true }), { name: 'corner' });
  editor.cut([draw(editor, [at(0.55, 0.2), at(0.55, 0.9)])]);
  return { editor, before, region, after: draw(editor, ends) };
}

test('landmarks, regions, cuts and styles come back from a document, in one step', () => {
  const document = documentOf(filled().editor);
  expect(document.regions).toEqual([
    { name: 'corner', curve: 1, side: 'smaller', area: near(0.04), vertices: [12, 13, 23, 24] },
  ]);
  const { editor, warnings } = imported(sheet, document);
  expect([lengthsOf(editor), warnings]).toEqual([[0.8, 0.8, 0.7, 1].map(near), []]);
  const [a, b] = editor.landmarks.map(({ id }) => id);
  expect(editor.curves).toMatchObject([
    { cut: 'across', color: '#d95f02', hidden: true },
    { editable: true },
    { cut: 'along' },
    { editable: true, landmarks: [a, b] },
  ]);
  expect(editor.region(editor.regions[0].id).area).toBeCloseTo(0.04, 9);
  editor.undo();
  expect([editor.surface, editor.landmarks, editor.canUndo]).toEqual([sheet, [], false]);
});

test('a path round a slit does not pass for one on the uncut mesh', () => {
  const { editor, before, after } = filled();
  const document = documentOf(editor, { ids: [after] });
  expect(document).toMatchObject({ version: 2, curves: [{ afterCuts: 1 }], cuts: [{}] });
  expect(new Editor(sheet).importCurves(document.curves).warnings).toEqual([
    'curve "Curve 4" was measured on a cut surface, as 1; here it is 0.8',
  ]);
  expect(documentOf(editor, { ids: [before] }).version).toBe(1);
});

test('the chosen things are exported once each, with what they stand on', () => {
  const { editor, before, region } = filled();
  const { landmarks, curves, regions } = documentOf(editor, { ids: [region, before, before], methods: ['exact'] });
  expect(curves.map(({ paths }) => Object.keys(paths))).toEqual([['exact'], ['exact']]);
  expect([landmarks.map(({ name }) => name), regions.length]).toEqual([['a', 'b'], 1]);
  expectCode(() => editor.exportCurves({ ids: [99] }), 'BAD_ARGUMENT');
  expectCode(() => editor.setStyle(before, { color: 'red' }), 'BAD_ARGUMENT');
});

test('a document gives its landmarks as points, and curves run through them', () => {
  const [{ landmarks, curves }] = parseSpecimens(serializeDocument(documentOf(filled().editor)));
  expect(landmarks.slice(0, 4).map(({ label }) => label)).toEqual(['a', 'b', 'c', 'Curve 2-1']);
  expect(curves.map((curve) => curve.landmarks)).toEqual([
    [0, 1],
    [3, 4, 5, 6],
    [7, 8],
    [0, 1],
  ]);
});

test('curves can be taken from a document without its landmarks', () => {
  const { curves } = createDocument(sheet.mesh, 'mesh', documentOf(filled().editor).curves);
  expect(curves.map(({ landmarks }) => landmarks)).toEqual(Array(4).fill(undefined));
});

test.each([
  [(document) => document.curves[0].landmarks.pop(), /landmarks must be a list of 2/],
  [(document) => document.landmarks.splice(1), /curves\[0\]\.landmarks\[1\] must be the place/],
  [(document) => document.curves.splice(1), /regions\[0\]\.curve must be the place/],
])('a reference to nothing is refused (%#)', (damage, message) => {
  const document = documentOf(filled().editor);
  damage(document);
  expectCode(() => serializeDocument(document), 'BAD_ARGUMENT', message);
});

describe('snapping', () => {
  const withoutNormals = (document) => ({ curves: document.curves.map(({ normals, ...curve }) => curve) });
  /** A closed plate, 0.02 thick, with its top at `height(x)`. */
  const plate = (height) =>
    new Surface(
      grid(42, 4, (u, v) => {
        const i = Math.round(42 * u) % 42;
        const x = (i <= 20 ? i : 41 - i) / 20;
        return [x, v, height(x) - (i <= 20 ? 0 : 0.02)];
      }),
    );
  const onTop = (editor, id, height) =>
    editor.path(id).points.every(({ position: [x, , z] }) => Math.abs(z - height(x)) < 1e-9);

  function traced() {
    const editor = new Editor(plate(() => 0));
    editor.resample(draw(editor, [at(0.3, 0.5), at(0.7, 0.5)]), 5);
    editor.addPath(editor.path(editor.curves[0].id));
    return documentOf(editor);
  }

  test('normals keep everything on top of a wall that has moved up past it', () => {
    const raised = () => 0.03;
    const { editor, ids, warnings } = imported(plate(raised), traced(), { snap: true });
    expect(ids.map((id) => onTop(editor, id, raised))).toEqual([true, true]);
    expect(warnings).toEqual([expect.stringMatching(/^snapping moved points by 0.03 on average/)]);
  });

  test('with no normals, lengths keep a curve on one side, and so its points', () => {
    const surface = plate((x) => 0.05 * (x - 0.35));
    const document = withoutNormals(traced());
    const { editor } = imported(surface, document, { snap: true });
    expect(lengthsOf(editor)).toEqual([0.4, 0.4].map((length) => expect.closeTo(length, 2)));
    const { pointAt } = snapDocument(surface, document);
    const [{ anchors, samples }] = document.curves;
    for (const points of [anchors, samples]) {
      const again = draw(
        editor,
        points.map(({ position }) => pointAt(position)),
      );
      expect(editor.lengths(again).total).toBeCloseTo(0.4, 2);
    }
  });

  test('with no normals, what may have gone to the far side of a wall is named', () => {
    const { warnings } = imported(
      plate(() => 0.035),
      withoutNormals(traced()),
      { snap: true },
    );
    expect(warnings[0]).toMatch(/which side of a thin wall .*"Curve 1", "Curve 2"$/);
  });

  test('a curve that must go round a hole is named', () => {
    const editor = new Editor(sheet);
    draw(editor, [at(0.35, 0.5), at(0.75, 0.5)]);
    const holed = new Surface(grid(10, 10, undefined, { keep: (i, j) => i !== 5 || j < 1 }));
    expect(imported(holed, documentOf(editor), { snap: true }).warnings).toEqual([
      expect.stringMatching(/"Curve 1" is 0.9\d* long here, but was 0.4 /),
    ]);
  });

  test('a whole document goes onto a finer mesh', () => {
    const source = filled().editor;
    source.addPath(
      isolines(
        source.surface,
        vertexValues(source.surface.mesh, (_, y) => y),
        0.97,
      )[0],
    );
    const { editor, warnings } = imported(new Surface(grid(13, 17)), documentOf(source), { snap: true });
    expect([lengthsOf(editor), warnings]).toEqual([lengthsOf(source).map(near), []]);
    expect(editor.region(editor.regions[0].id).area).toBeCloseTo(0.04, 9);
  });

  test.skipIf(!hasCorpus())('curves stay on top of the mouse skull when it is scaled by 1.03', async () => {
    const read = (extension) => readFileSync(corpusPath('meshes', `mouse_skull_A_J.${extension}`));
    const editor = new Editor(new Surface(await parseMesh(read('ply'), { name: 'skull.ply' })));
    const places = parsePoints(read('mrk.json')).points.map(({ location }) => location);
    draw(editor, [places[14], places[10]]);
    draw(editor, [places[15], places[13]]);
    const scaled = new Surface(moved(editor.original.mesh, (point) => point.map((value) => 1.03 * value)));
    const document = documentOf(editor, { methods: ['exact'] });
    for (const given of [document, withoutNormals(document)]) {
      const ratios = lengthsOf(imported(scaled, given, { snap: true }).editor).map(
        (length, i) => length / lengthsOf(editor)[i],
      );
      expect(ratios).toEqual([expect.closeTo(1.02, 1), expect.closeTo(1.02, 1)]);
      const { points } = placePoints(
        scaled,
        parsePoints(new TextEncoder().encode(serializeDocument({ ...document, ...given }))),
      );
      expect(shortestPath(scaled, points[0], points[1]).length / lengthsOf(editor)[0]).toBeCloseTo(1.02, 1);
    }
  });
});
