import { expect, test } from 'vitest';
import { isolines } from '../../src/curve/index.js';
import { Editor } from '../../src/edit/editor.js';
import { Surface } from '../../src/mesh/surface.js';
import { at, draw, expectCode, seeds, soup, variedMesh, vertexValues } from '../curve/fixtures.js';
import { grid, moved, random, randomLocation } from '../support/meshes.js';
import { expectValidPath, faceCorners, faceDistance } from '../support/paths.js';

const sheet = new Surface(grid(10, 10));
const box = (low, high) => [at(low, low), at(high, low), at(high, high), at(low, high)];
const areas = (editor) => editor.pieces.map(({ area }) => Number(area.toFixed(10)));

test('pieces can be cut again, keep their source faces, and come and go with undo and redo', () => {
  const editor = new Editor(sheet);
  const [outer, inner] = [box(0.13, 0.83), box(0.15, 0.35)].map((anchors) => draw(editor, anchors, { closed: true }));
  editor.cut([outer]);
  expect(areas(editor)).toEqual([0.51, 0.49]);
  expect(editor.curves).toMatchObject([
    { cut: 'along', editable: false },
    { cut: undefined, editable: true },
  ]);
  expectCode(() => editor.moveAnchor(outer, 0, at(0, 0)), 'BAD_ARGUMENT', /meets a cut/);
  expectCode(() => editor.moveAnchor(inner, 0, at(0, 0)), 'NO_PATH');
  editor.cut();
  expect(areas(editor)).toEqual([0.51, 0.45, 0.04]);
  expect(editor.lengths(outer).total).toBeCloseTo(2.8, 12);
  for (const { mesh, sourceFaces } of editor.pieces) {
    const gaps = [...sourceFaces].flatMap((source, face) =>
      faceCorners(mesh, face).map((corner) => faceDistance(sheet.mesh, source, corner)),
    );
    expect(Math.max(...gaps)).toBeLessThan(1e-12);
  }
  editor.undo();
  editor.undo();
  expect(editor.surface).toBe(sheet);
  expect(editor.pieces).toEqual([]);
  editor.redo();
  expect(areas(editor)).toEqual([0.51, 0.49]);
});

test('a new path goes round a slit, and one measured before keeps its length', () => {
  const editor = new Editor(new Surface(soup(sheet.mesh)));
  const across = [at(0.15, 0.5), at(0.95, 0.5)];
  const before = draw(editor, across);
  editor.cut([draw(editor, [at(0.55, 0.2), at(0.55, 0.9)])]);
  const after = draw(editor, across);
  expect([before, after].map((id) => editor.lengths(id).total)).toEqual([
    expect.closeTo(0.8, 12),
    expect.closeTo(1, 12),
  ]);
  expect(editor.curves[0].cut).toBe('across');
  expect(editor.exportCurves()[2].paths.exact.length).toBeCloseTo(1, 12);
  editor.clearCuts();
  expect(editor.lengths(after).total).toBeCloseTo(0.8, 12);
  expect(editor.curves.map(({ editable }) => editable)).toEqual([true, true, true]);
});

test('a curve that an earlier cut crossed can still be cut along', () => {
  const editor = new Editor(sheet);
  const ids = [draw(editor, [at(0.25, 0), at(0.25, 1)]), draw(editor, box(0.13, 0.43), { closed: true })];
  for (const id of ids) editor.cut([id]);
  expect(areas(editor)).toEqual([0.696, 0.214, 0.054, 0.036]);
});

test('a surface that was not stitched is not stitched by a cut', () => {
  const editor = new Editor(new Surface(soup(grid(2, 2)), { weld: false }));
  editor.cut([draw(editor, [at(0.2, 0.1), at(0.4, 0.1)])]);
  expect(editor.surface.report.pieces).toBe(8);
});

test('values and costs of the original mesh hold on the pieces', () => {
  const editor = new Editor(sheet);
  editor.cut([draw(editor, box(0.53, 0.83), { closed: true })]);
  const slope = (x, y) => 1 + 3 * x + y;
  const follow = vertexValues(sheet.mesh, slope);
  expect([...editor.valuesOnSurface(follow)]).toEqual(
    [...vertexValues(editor.surface.mesh, slope)].map((value) => expect.closeTo(value, 12)),
  );
  expect(editor.path(draw(editor, [at(0, 0), at(1, 0)], { follow })).cost).toBeCloseTo(2.5, 12);
});

test('a document opened after a cut lands on the pieces', () => {
  const editor = new Editor(sheet);
  editor.cut([draw(editor, box(0.13, 0.83), { closed: true })]);
  draw(editor, [at(0.14, 0.15), at(0.54, 0.45)]);
  const [, id] = editor.importCurves(editor.exportCurves()).ids;
  expect(editor.curves.at(-1).editable).toBe(true);
  expectValidPath(editor.surface, editor.path(id));
  expect(editor.lengths(id).total).toBeCloseTo(0.5, 12);
});

test.each([
  [1e-9, 0],
  [1e9, 0],
  [1, 1e5],
])('curves beside a cut move onto the pieces at a scale of %d, %d from the origin', (scale, offset) => {
  const mesh = moved(variedMesh(1), (point) => point.map((value) => value * scale + offset));
  const editor = new Editor(new Surface(mesh));
  const heights = vertexValues(variedMesh(1), (x, y) => x + 0.3 * y);
  const ids = isolines(editor.surface, heights, [0.49, 0.5, 0.501]).map((line) => editor.addPath(line));
  const lengths = ids.map((id) => expect.closeTo(editor.lengths(id).total / scale, 8));
  editor.cut([ids[1]]);
  expect(editor.curves.map(({ cut }) => cut)).toEqual([undefined, 'along', undefined]);
  expect(ids.map((id) => editor.lengths(id).total / scale)).toEqual(lengths);
  editor.cut();
  expect(editor.pieces).toHaveLength(4);
});

test.each(seeds(16))('random cuts lose no area and no curve, saved or not (seed %i)', (seed) => {
  const [surface, roll] = [new Surface(variedMesh(seed)), random(seed)];
  const editor = new Editor(surface);
  const heights = vertexValues(surface.mesh, (x, y) => x + 0.3 * y);
  editor.addPath(isolines(surface, heights, 0.5)[0]);
  for (const round of seeds(3)) {
    const { mesh } = editor.surface;
    const largest = () => randomLocation(editor.pieces[0]?.mesh ?? mesh, roll);
    const ids = [undefined, 'valleys', undefined].map((follow) =>
      draw(editor, seeds(3).map(largest), { follow, closed: roll() < 0.5 }),
    );
    const lengths = editor.curves.map(({ id }) => expect.closeTo(editor.lengths(id).total, 9));
    editor.cut(round === 1 ? [editor.curves[0].id, ids[2]] : [ids[2]]);
    expect(editor.surface.report.pieces).toBe(editor.pieces.length);
    expect(editor.surface.report.area).toBeCloseTo(surface.report.area, 9);
    expect(editor.curves.map(({ id }) => editor.lengths(id).total)).toEqual(lengths);
    for (const { id, cut } of editor.curves) if (!cut) expectValidPath(editor.surface, editor.path(id));
  }
  const exported = editor.exportCurves({ methods: ['exact'] });
  editor.curves.forEach(({ id }, i) => {
    const [path] = Object.values(exported[i].paths);
    expectValidPath(surface, path);
    expect(path.length).toBeCloseTo(editor.lengths(id).total, 9);
  });
  const restored = Editor.restore(surface, JSON.parse(JSON.stringify(editor.save())));
  expect(restored.curves).toEqual(editor.curves);
  expect(restored.surface.mesh.triangles.join()).toBe(editor.surface.mesh.triangles.join());
  expect(restored.curves.map(({ id }) => restored.lengths(id).total)).toEqual(
    editor.curves.map(({ id }) => expect.closeTo(editor.lengths(id).total, 9)),
  );
  editor.clearCuts();
  for (const { id } of editor.curves) expectValidPath(surface, editor.path(id));
});

test('a source that a cut has run through stays on both sides when another is added', () => {
  const editor = new Editor(new Surface(grid(10, 10)));
  editor.setSources([at(0.5, 0.5)]);
  editor.cut([draw(editor, [at(0.5, 0), at(0.5, 1)])]);
  editor.setSources([...editor.sources, at(0.1, 0.1)]);
  expect(editor.sourcePoints()).toHaveLength(3);
});
