/** What files said of their points, and of their units, as it reaches the results. */
import { describe, expect, test } from 'vitest';
import { parseProtocol } from '../../src/io/index.js';
import { curvesFile, resultsFile } from '../../viewer/worker/exports.js';
import { readFiles } from '../../viewer/worker/files.js';
import { takeIn } from '../../viewer/worker/offer.js';
import { pointsAsWork } from '../../viewer/worker/points.js';
import { measuredOn, rebuilt, restored } from '../../viewer/worker/rebuild.js';
import { resultsOf } from '../../viewer/worker/results.js';
import { workView } from '../../viewer/worker/work-view.js';
import { at, draw } from '../curve/fixtures.js';
import { moved } from '../support/meshes.js';
import { rowsOf, sessionOn, sheet } from './sheets.js';

const read = async (name, content) => (await readFiles([{ name, blob: new Blob([content]) }], sheet()))[0];
const protocol = parseProtocol('name,kind,landmarks\nreach,path,tip;end');
const table = (session) => rowsOf(Buffer.from(resultsFile(resultsOf(session, protocol, {}), {})));
const reach = (session) => Number.parseFloat(table(session)[0].value);
const wide = moved(sheet(), ([x, y]) => [2 * x, y, 0]);

/** The tip lies far off the sheet, which earns a warning. */
async function placed() {
  const session = sessionOn(sheet());
  const rows = 'label,curve,x,y,z\ntip,,5,5,20\nstart,rim,5,35,0\nend,rim,35,5,0\n';
  const file = { ...(await read('p.csv', rows)), ids: [] };
  return { session, file, ...pointsAsWork(session, file, { specimen: 0 }) };
}

describe("a point of a file's own curve", () => {
  test('serves a protocol, after a cut, a weld and a reload too, and on a twin', async () => {
    const { session } = await placed();
    session.editor.cut([draw(session.editor, [at(20, 1), at(20, 12)])]);
    const reloaded = restored(session.subject, {}, structuredClone(workView(session, 'quick')), {});
    session.subject.twins.set('wide', { name: 'wide', hash: '', mesh: wide });
    const sessions = [session, rebuilt(session, { weld: 0.1 }).session, reloaded, measuredOn(session, 'wide').session];
    expect(sessions.map(reach)).toEqual([30, 30, 30, 60].map((value) => expect.closeTo(value, 9)));
    expect(table(session)[0].notes).toContain('on the uncut mesh');
  });

  test('gives no number while it is not where its file put it', async () => {
    const { session } = await placed();
    const { editor } = session;
    editor.dragAnchor(editor.curves[0].id, 1, at(30, 5));
    editor.endDrag();
    expect(table(session)[0]).toMatchObject({ value: '', notes: expect.stringContaining('no landmark "end"') });
    editor.undo();
    expect(reach(session)).toBeCloseTo(30, 9);
  });
});

describe('the notes of exported results', () => {
  test('have the warnings of the placing that holds', async () => {
    const { session, file, warnings } = await placed();
    const isNoted = () => table(session).map(({ notes }) => notes.includes(warnings[0]));
    expect([warnings.length, isNoted()]).toEqual([1, [true, true]]);
    file.specimens[0].landmarks[0].location = { position: [6, 6, 0] };
    pointsAsWork(session, file, { specimen: 0 });
    expect(isNoted()).toEqual([false, false]);
    session.editor.undo();
    expect(isNoted()).toEqual([true, true]);
    session.editor.undo();
    expect(isNoted()).toEqual([false]);
  });

  test('say how far a document was snapped, and what is amiss with the mesh', async () => {
    const drawn = sessionOn(wide);
    draw(drawn.editor, [at(5, 20), at(60, 20)]);
    const session = sessionOn(sheet());
    session.subject.warnings = ['m: it is cut short'];
    takeIn(session, [await read('d.json', (await curvesFile(drawn, 'json', {})).bytes)], true, {});
    expect(table(session)[1].notes).toMatch(/m: it is cut short.*d.json: snapping moved/);
  });
});

test.each([
  [{ unit: 'mm' }, { unit: 'mm', scale: 1 }],
  [{ scale: 25 }, { unit: '', scale: 25 }],
  [{}, undefined],
])('a document with %j gives its unit and its scale together or not at all', async (stated, units) => {
  const session = sessionOn(sheet());
  draw(session.editor, [at(5, 20), at(35, 20)]);
  const content = await read('d.json', (await curvesFile(session, 'json', stated)).bytes);
  expect(takeIn(session, [content], false, {}).units).toEqual(units);
});

test.each(['csv', 'obj', 'vtk', 'glb', 'mrk.json'])(
  '%s warns of paths after a cut and under a mask',
  async (format) => {
    const session = sessionOn(sheet());
    const { editor } = session;
    const warningsOf = async (each, as = format) => (await curvesFile(each, as, {})).warnings;
    const slit = draw(editor, [at(20, 5), at(20, 25)]);
    expect(await warningsOf(session)).toEqual([]);
    const kept = new Uint8Array(25).fill(1, 1);
    expect(await warningsOf(rebuilt(session, { mask: { name: 'm', kept } }).session)).toEqual([
      expect.stringMatching(/under a mask.*"Curve 1"$/),
    ]);
    editor.cut([slit]);
    editor.rename(draw(editor, [at(10, 15), at(30, 15)]), 'detour');
    expect(await warningsOf(session)).toEqual([expect.stringMatching(/on a cut surface.*: "detour"$/)]);
    expect(await warningsOf(session, 'json')).toEqual([]);
  },
);

test('a path round a slit is still noted as such once it has been cut along', () => {
  const session = sessionOn(sheet());
  const { editor } = session;
  editor.cut([draw(editor, [at(20, 5), at(20, 25)])]);
  editor.cut([draw(editor, [at(10, 15), at(30, 15)])]);
  expect(resultsOf(session, [], {}).rows.map(({ value, notes }) => [value, notes])).toEqual([
    [expect.closeTo(20, 9), []],
    [expect.closeTo(20 * Math.SQRT2, 9), ['on the cut surface']],
  ]);
});

test('a landmark that was renamed keeps its name and its curves when its file is placed again', async () => {
  const { session, file } = await placed();
  const { editor } = session;
  const [{ id }] = editor.landmarks;
  editor.rename(id, 'nasion');
  const curve = draw(editor, [{ landmark: id }, at(5, 25)]);
  for (const y of [10, 15]) {
    file.specimens[0].landmarks[0].location = { position: [5, y, 0] };
    pointsAsWork(session, file, { specimen: 0 });
    expect([editor.landmarks.map(({ name }) => name), editor.path(curve).length]).toEqual([
      ['nasion'],
      expect.closeTo(25 - y, 9),
    ]);
  }
});
