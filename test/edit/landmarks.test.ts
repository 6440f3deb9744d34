import { expect, test } from 'vitest';
import { distanceField, Editor, Surface } from '../../src/index.js';
import { at, draw, expectCode, soup, vertexValues } from '../curve/fixtures.js';
import { documentOf, imported, lengthsOf, near, reloaded, sheet } from './support.js';

const on = (landmark) => ({ landmark });

test('curves follow a landmark through a drag, which is one step, and outlive it', () => {
  const editor = new Editor(sheet);
  const [a, b] = [at(0.1, 0.1), at(0.4, 0.1)].map((place) => editor.addLandmark(place));
  draw(editor, [on(a), on(b)]);
  draw(editor, [on(b), at(0.4, 0.9), on(b)]);
  for (const y of [0.2, 0.3, 0.5]) editor.dragLandmark(b, at(0.4, y));
  editor.endDrag();
  expect(lengthsOf(editor)).toEqual([0.5, 0.8].map(near));
  editor.undo();
  expect(lengthsOf(editor)).toEqual([0.3, 1.6].map(near));
  editor.deleteLandmark(b);
  expect(lengthsOf(editor)).toEqual([0.3, 1.6].map(near));
  expect(editor.curves[0].landmarks).toEqual([a, undefined]);
});

test('names stay apart, and a list comes in as one step without those that are missing', () => {
  const editor = new Editor(sheet);
  const nasion = editor.addLandmark(at(0, 0), 'nasion');
  expectCode(() => editor.rename(editor.addLandmark(at(1, 0)), ' nasion'), 'BAD_ARGUMENT', /already/);
  const list = [{ label: 'nasion', location: at(0, 0) }, { label: 'bregma' }, { label: 'nasion', location: at(1, 1) }];
  const { ids, warnings } = editor.addLandmarks(list);
  expect(editor.landmarks.map(({ name }) => name)).toEqual(['nasion', 'Landmark 1', 'nasion (2)']);
  expect([ids[0], ...warnings]).toEqual([
    nasion,
    expect.stringMatching(/"nasion \(2\)"/),
    expect.stringMatching(/"bregma"/),
  ]);
  expect(editor.addLandmarks(list).ids).toEqual(ids);
  expectCode(() => editor.addLandmarks([{ label: 'far', location: { vertex: 999 } }]), 'BAD_LOCATION', /"far"/);
  editor.undo();
  expect(editor.landmarks).toHaveLength(2);
});

test('a landmark that a cut runs through serves both sides, as an anchor and as a source', () => {
  const editor = new Editor(sheet);
  const middle = editor.addLandmark(at(0.55, 0.52));
  editor.setSources([on(middle)]);
  editor.cut([draw(editor, [at(0.55, 0), on(middle), at(0.55, 1)])]);
  for (const x of [0.15, 0.95]) {
    draw(editor, [on(middle), at(x, 0.52)]);
    draw(editor, [at(x, 0.52), on(middle)]);
  }
  expect(lengthsOf(editor)).toEqual([1, 0.4, 0.4, 0.4, 0.4].map(near));
  const { distances } = distanceField(editor.surface, editor.sourcePoints());
  const straight = vertexValues(sheet.mesh, (x, y) => Math.hypot(x - 0.55, y - 0.52));
  expect([...editor.valuesOnOriginal(distances)]).toEqual([...straight].map(near));
  expectCode(() => editor.moveLandmark(middle, at(0.1, 0.1)), 'BAD_ARGUMENT', /meets a cut/);
  editor.clearCuts();
  editor.moveLandmark(middle, at(0.55, 0.82));
  expect(lengthsOf(editor)).toEqual([1, 0.5, 0.5, 0.5, 0.5].map(near));
  expect(editor.sourcePoints().map(({ position }) => position)).toEqual([[0.55, 0.82, 0].map(near)]);
});

test.each([
  ['indexed', sheet],
  ['soup', new Surface(soup(sheet.mesh))],
])('a map made after a slit fits the %s original, with the nearer side on the slit', (_, surface) => {
  const editor = new Editor(surface);
  editor.setSources([at(0.2, 0.5)]);
  editor.cut([draw(editor, [at(0.5, 0.2), at(0.5, 0.8)])]);
  const values = editor.valuesOnOriginal(distanceField(editor.surface, editor.sourcePoints()).distances);
  const expected = vertexValues(surface.mesh, (x, y) => {
    const isHidden = x > 0.5001 && Math.abs(y - 0.5) < x - 0.2;
    return isHidden
      ? Math.hypot(0.3, 0.3) + Math.hypot(x - 0.5, Math.abs(y - 0.5) - 0.3)
      : Math.hypot(x - 0.2, y - 0.5);
  });
  expect([...values]).toEqual([...expected].map(near));
});

test.each([0.5, 0.53])('points on either lip of a slit at %d keep their sides, however faces are numbered', (x) => {
  const editor = new Editor(sheet);
  editor.cut([draw(editor, [at(x, 0.2), at(x, 0.8)])]);
  const { positions } = editor.surface.mesh;
  const lips = [...Array(positions.length / 3).keys()].filter(
    (vertex) => Math.hypot(positions[3 * vertex] - x, positions[3 * vertex + 1] - 0.5) < 1e-9,
  );
  const marks = lips.map((vertex) => editor.addLandmark({ vertex }));
  draw(editor, marks.map(on));
  draw(editor, marks.map(on), { follow: new Float64Array(121).fill(1) });
  const saved = JSON.stringify(editor.save());
  const renumbered = JSON.parse(saved, (_, value) => (value?.origin ? { ...value, face: 0 } : value));
  const others = [
    reloaded(editor),
    Editor.restore(sheet, renumbered),
    imported(sheet, documentOf(editor)).editor,
    editor.copyTo(new Surface(sheet.mesh)).editor,
  ];
  for (const other of [editor, ...others]) {
    expect(lengthsOf(other)).toEqual([0.6, 0.6, 0.6].map(near));
    const again = draw(
      other,
      other.landmarks.map(({ id }) => on(id)),
    );
    expect(other.lengths(again).total).toBeCloseTo(0.6, 9);
  }
});
