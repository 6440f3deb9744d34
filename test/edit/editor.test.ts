import { describe, expect, test } from 'vitest';
import { isolines, traceCurve } from '../../src/curve/index.js';
import { Editor } from '../../src/edit/editor.js';
import { createDocument, parseDocument, serializeDocument } from '../../src/io/document/index.js';
import { Surface } from '../../src/mesh/surface.js';
import { at, draw, expectCode, merged, seeds, variedMesh, vertexValues } from '../curve/fixtures.js';
import { grid, moved, random, randomLocation } from '../support/meshes.js';
import { distance, expectValidPath } from '../support/paths.js';

const sheet = new Surface(grid(10, 10));
const square = [at(0.13, 0.13), at(0.83, 0.13), at(0.83, 0.83), at(0.13, 0.83)];
const lowRoad = vertexValues(sheet.mesh, (_, y) => (y === 0 ? 0.01 : 1));

const throughDocument = (editor) =>
  parseDocument(serializeDocument(createDocument(editor.original.mesh, 'mesh', editor.exportCurves()))).curves;

describe('editing', () => {
  test('gives the last and the total length, and a plain segment is the exact geodesic', () => {
    const editor = new Editor(sheet);
    const id = draw(editor, [at(0.13, 0.13), at(0.53, 0.13), at(0.53, 0.43)], { closed: true });
    expect(editor.lengths(id)).toEqual({ last: expect.closeTo(0.5, 12), total: expect.closeTo(1.2, 12) });
    expect(editor.lengths(id, 'dijkstra').total).toBeGreaterThan(1.21);
    expect(editor.path(id)).toMatchObject({ method: 'exact', closed: true });
  });

  test('searches only when asked, and after a move only beside the anchor', () => {
    const editor = new Editor(sheet);
    const id = draw(editor, [...square, at(0.4, 0.55)]);
    expect(editor.hasPath(id)).toBe(false);
    editor.path(id);
    expect([editor.hasPath(id), editor.hasPath(id, 'smoothed')]).toEqual([true, false]);
    editor.moveAnchor(id, 2, at(0.7, 0.7));
    expect(editor.hasPath(id)).toBe(false);
    // Each of the four segments has a quarter of the progress, and only a search reports the start of its own.
    const shares = [];
    editor.path(id, 'exact', { onProgress: (share) => shares.push(share) });
    expect(shares.filter((share) => share === 0 || share === 0.25 || share >= 0.75)).toEqual([
      0.25, 0.25, 0.75, 0.75, 1,
    ]);
    editor.undo();
    expect(editor.hasPath(id)).toBe(true);
  });

  test('a drag is one step, and a cancelled one is none', () => {
    const editor = new Editor(sheet);
    const id = draw(editor, square);
    const before = editor.curves;
    for (const x of [0.2, 0.3, 0.4]) editor.dragAnchor(id, 0, at(x, 0.13));
    editor.endDrag();
    editor.undo();
    expect(editor.curves).toEqual(before);
    editor.dragAnchor(id, 1, at(0, 0));
    editor.endDrag({ cancel: true });
    editor.redo();
    expect(editor.lengths(id).total).toBeCloseTo(1.83, 12);
  });

  test('a new anchor splits the nearest segment, the closing one too', () => {
    const editor = new Editor(sheet);
    const id = draw(editor, square, { closed: true });
    expect([at(0.1, 0.5), at(0.9, 0.5)].map((place) => editor.insertAnchor(id, place))).toEqual([4, 2]);
  });

  test('a followed wire is what the next click fixes, and stays so among plain segments', () => {
    const editor = new Editor(sheet);
    expect(editor.wireTo(at(0, 0))).toBeUndefined();
    const id = editor.addAnchor(at(0.1, 0.2));
    const follow = lowRoad.slice();
    const wire = editor.wireTo(at(0.9, 0.2), { follow });
    editor.addAnchor(at(0.9, 0.2), { follow });
    follow.fill(1);
    expect(editor.path(id)).toEqual(wire);
    editor.addAnchor(at(0.6, 0.6));
    expect(editor.path(id)).toMatchObject({
      method: 'dijkstra',
      length: expect.closeTo(1.7, 12),
      cost: expect.closeTo(wire.cost + 0.5, 12),
    });
    editor.setFollow(id, undefined);
    expect(editor.path(id)).toMatchObject({ method: 'exact', length: expect.closeTo(1.3, 12) });
  });

  test('an edit that fails or is cancelled changes nothing', () => {
    const editor = new Editor(
      new Surface(
        merged(
          sheet.mesh,
          moved(grid(1, 1), ([x, y, z]) => [x + 2, y, z]),
        ),
      ),
    );
    const id = draw(editor, square, { closed: true });
    editor.addAnchor(at(0, 0));
    editor.addAnchor(at(1, 0));
    editor.undo();
    const before = editor.save();
    const far = at(3, 0);
    for (const edit of [
      () => editor.addAnchor(far),
      () => editor.dragAnchor(id, 1, far),
      () => editor.insertAnchor(id, far),
      () => editor.group(() => [editor.deleteCurve(id), editor.addAnchor(far)]),
    ])
      expectCode(edit, 'NO_PATH');
    for (const edit of [
      () => editor.moveAnchor(id, 4, at(0, 0)),
      () => editor.deleteAnchor(id, -1),
      () => editor.rename(99, 'x'),
      () => editor.finish({ closed: true }),
      () => editor.resample(id, 1),
      () => editor.addAnchor(at(1, 1), { follow: 'hills' }),
      () => editor.cut([editor.active]),
    ])
      expectCode(edit, 'BAD_ARGUMENT');
    for (const stop of [0, 0.5, 0.99]) {
      const onProgress = (fraction) => {
        if (fraction > stop) throw new Error('stop');
      };
      expect(() => editor.cut([id], { onProgress })).toThrow('stop');
    }
    expect(editor.save()).toEqual(before);
    expect(editor.canRedo).toBe(true);
    expect(editor.lengths(id).total).toBeCloseTo(2.8, 12);
  });

  test.each(seeds(16))('random edits, undo and redo match a list of copies (seed %i)', (seed) => {
    const [surface, roll] = [new Surface(variedMesh(seed)), random(seed)];
    const editor = new Editor(surface);
    const below = (count) => Math.floor(roll() * count);
    const states = [{ curves: [], active: undefined }];
    let now = 0;
    for (const step of seeds(120)) {
      const model = structuredClone(states[now]);
      const point = surface.locate(randomLocation(surface.mesh, roll));
      const curve = model.curves[below(model.curves.length)];
      const active = model.curves.find(({ id }) => id === model.active);
      const index = below(curve?.anchors.length);
      const add = () => {
        model.active = editor.addAnchor(point);
        if (active) active.anchors.push(point);
        else model.curves.push({ id: model.active, closed: false, anchors: [point] });
      };
      const edits = [add, add, add, add];
      if (active) {
        const closed = active.anchors.length > 1 && roll() < 0.5;
        edits.push(
          () => [
            editor.finish({ closed }),
            Object.assign(active, { closed }),
            Object.assign(model, { active: undefined }),
          ],
          () => [editor.removeLastAnchor(), active.anchors.pop()],
        );
      }
      if (curve) {
        edits.push(
          () => [editor.moveAnchor(curve.id, index, point), curve.anchors.splice(index, 1, point)],
          () => [editor.insertAnchor(curve.id, point, index), curve.anchors.splice(index, 0, point)],
          () => [editor.deleteAnchor(curve.id, index), curve.anchors.splice(index, 1)],
          () => [editor.rename(curve.id, `n${step}`), Object.assign(curve, { name: `n${step}` })],
        );
        if (curve !== active)
          edits.push(() => [
            editor.reopen(curve.id),
            Object.assign(curve, { closed: false }),
            Object.assign(model, { active: curve.id }),
          ]);
        if (roll() < 0.2)
          edits.push(
            () => [editor.deleteCurve(curve.id), curve.anchors.splice(0)],
            () => [editor.clear(), model.curves.splice(0)],
          );
      }
      const choice = roll();
      if (choice < 0.2) {
        editor.undo();
        now = Math.max(0, now - 1);
      } else if (choice < 0.35) {
        editor.redo();
        now = Math.min(states.length - 1, now + 1);
      } else {
        edits[below(edits.length)]();
        model.curves = model.curves.filter(({ anchors }) => anchors.length > 0);
        for (const each of model.curves) each.closed &&= each.anchors.length > 1;
        if (!model.curves.some(({ id }) => id === model.active)) model.active = undefined;
        states.splice(++now, Infinity, model);
      }
      const { curves, canUndo, canRedo } = editor;
      expect({ curves, active: editor.active, canUndo, canRedo }).toMatchObject({
        ...states[now],
        canUndo: now > 0,
        canRedo: now < states.length - 1,
      });
      const [last] = states[now].curves.slice(-1);
      if (last)
        expect(editor.path(last.id, 'smoothed').length).toBeCloseTo(
          traceCurve(surface, last.anchors, { closed: last.closed, method: 'smoothed' }).length,
          12,
        );
    }
  });
});

describe('documents', () => {
  function filledEditor() {
    const editor = new Editor(sheet);
    editor.resample(draw(editor, square, { closed: true }), 8);
    editor.addAnchor(at(0.1, 0.2));
    editor.addAnchor(at(0.9, 0.2), { follow: lowRoad });
    editor.addAnchor(at(0.6, 0.6));
    editor.finish();
    editor.addPath(
      isolines(
        sheet,
        vertexValues(sheet.mesh, (x, y) => Math.hypot(x - 0.5, y - 0.5)),
        0.27,
      )[0],
      'Ring',
    );
    return editor;
  }

  test('plain, partly followed and ready curves come back as they were, in one step', () => {
    const curves = throughDocument(filledEditor());
    expect(curves.map(({ paths }) => Object.keys(paths).join())).toEqual([
      'exact,smoothed,dijkstra,euclidean',
      'dijkstra,euclidean',
      'smoothed',
    ]);
    const editor = new Editor(sheet);
    const { ids } = editor.importCurves(curves);
    expect(throughDocument(editor)).toEqual(curves);
    expect(editor.samples(ids[0])).toHaveLength(8);
    editor.undo();
    expect(editor.curves).toEqual([]);
  });

  test('a followed curve keeps its saved way until an anchor beside it moves', () => {
    const [, curve] = throughDocument(filledEditor());
    const editor = new Editor(sheet);
    const [id] = editor.importCurves([{ ...curve, follow: 'ridges' }]).ids;
    expect(editor.lengths(id).total).toBeCloseTo(1.7, 12);
    editor.moveAnchor(id, 0, at(0, 0.2));
    expect(editor.lengths(id).total).toBeCloseTo(1.4, 12);
  });

  test('on another mesh everything snaps by position', () => {
    const source = filledEditor();
    const other = new Surface(grid(7, 13, (u, v) => [u, v, 0.01]));
    const editor = new Editor(other);
    const { ids } = editor.importCurves(throughDocument(source), { snap: true });
    expect(ids.map((id) => editor.lengths(id).total)).toEqual(
      source.curves.map(({ id }) => expect.closeTo(source.lengths(id).total, 9)),
    );
    for (const id of ids) expectValidPath(other, editor.path(id));
    expect(distance(editor.curves[0].anchors[0].position, [0.13, 0.13, 0.01])).toBeLessThan(1e-12);
  });

  test('a curve with no path is left out with a warning, and a bad one names itself', () => {
    const editor = new Editor(new Surface(grid(10, 10, undefined, { keep: (i) => i !== 5 })));
    const curves = throughDocument(filledEditor());
    const short = { ...curves[0], anchors: [curves[0].anchors[0], curves[0].anchors[3]] };
    const { ids, warnings } = editor.importCurves([curves[0], short], { snap: true });
    expect([ids.length, warnings]).toEqual([1, [expect.stringMatching(/"Curve 1" was left out: no path/)]]);
    expectCode(
      () => editor.importCurves([short, { ...short, name: 'Odd', anchors: [{ vertex: -1 }] }]),
      'BAD_LOCATION',
      /"Odd"/,
    );
    expect(editor.curves).toHaveLength(1);
  });

  test('saved work survives JSON, and is refused on another mesh', () => {
    const source = filledEditor();
    const active = source.addAnchor(at(0.5, 0.5));
    const saved = JSON.parse(JSON.stringify(source.save()));
    const editor = Editor.restore(sheet, saved);
    expect([editor.curves, editor.active, editor.canUndo]).toEqual([source.curves, active, false]);
    expect(editor.exportCurves()).toEqual(source.exportCurves());
    expectCode(
      () => Editor.restore(new Surface(grid(10, 10, (u, v) => [u, 2 * v, 0])), saved),
      'BAD_ARGUMENT',
      /another mesh/,
    );
    for (const junk of [null, {}, { ...saved, curves: [{}] }, { ...saved, cuts: [null] }])
      expectCode(() => Editor.restore(sheet, junk), 'BAD_ARGUMENT');
  });
});
