/** Results, protocols, regions and twins, without a browser. */
import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { measureProtocol, parseProtocol } from '../../src/io/index.js';
import { doubleArea } from '../../src/mesh/vector.js';
import { readMesh } from '../../src/node/index.js';
import { layOut } from '../../viewer/panel/label-layout.js';
import { curvesFile } from '../../viewer/worker/exports.js';
import { readFiles } from '../../viewer/worker/files.js';
import { takeIn } from '../../viewer/worker/offer.js';
import { pointsAsSources } from '../../viewer/worker/points.js';
import { rebuilt } from '../../viewer/worker/rebuild.js';
import { maskRound } from '../../viewer/worker/regions.js';
import { resultsOf } from '../../viewer/worker/results.js';
import { landmarksFile, landmarksOf, protocolFile } from '../../viewer/worker/study.js';
import { at, draw } from '../curve/fixtures.js';
import { grid, moved, random, sphere } from '../support/meshes.js';
import { sessionOn, sheet } from './sheets.js';

const file = (name, content) => ({ name, blob: new Blob([content]) });
const near = (value) => expect.closeTo(value, 9);
const valuesOf = (session, protocol = []) => resultsOf(session, protocol, {}).rows.map(({ value }) => value);

function shadedArea(session) {
  const [{ corners }] = resultsOf(session, [], {}).shades;
  let doubled = 0;
  for (let first = 0; 3 * first < corners.length; first += 3)
    doubled += doubleArea(corners, first, first + 1, first + 2);
  return (doubled / 2) * session.frame.radius ** 2;
}

describe('a region', () => {
  test.each([0, 1, 2, 3, 4, 5])(
    'is shaded over its area, and keeps that as the mask and after it (seed %i)',
    (seed) => {
      const next = random(seed);
      const session = sessionOn(sphere(3));
      const { editor } = session;
      const anchors = [0, 2, 4].map((turn) => ({
        position: [Math.cos(turn + next()), Math.sin(turn + next()), 0.4 + next()],
      }));
      const curve = draw(editor, anchors, { closed: true });
      if (seed > 3) editor.setFollow(curve, new Float64Array(editor.original.report.vertices).fill(1));
      const id = editor.addRegion(curve, { side: seed % 2 ? 'larger' : 'smaller' });
      const before = valuesOf(session);
      expect(shadedArea(session) / before[1]).toBeCloseTo(1, 5);
      const masked = rebuilt(session, { mask: { name: 'm', kept: maskRound(editor, id) } }).session;
      expect(masked.info.report.maskedFaces).toBeGreaterThan(0);
      for (const each of [masked, rebuilt(masked, {}).session]) expect(valuesOf(each)).toEqual(before.map(near));
      expect(shadedArea(masked) / before[1]).toBeCloseTo(1, 5);
    },
  );

  test('is shaded across T-junctions, and after a cut', async () => {
    const session = sessionOn(await readMesh('test/mesh/fixtures/drilled.stl'));
    const { editor } = session;
    const corners = [
      [-19, -18],
      [-12, -19],
      [-17, 15],
    ].map(([x, z]) => ({ position: [x, 5, z] }));
    editor.addRegion(draw(editor, corners, { closed: true }));
    editor.cut();
    expect(shadedArea(session)).toBeCloseTo((7 * 33 + 2) / 2, 3);
  });

  test('says why it has no area while its curve is open', () => {
    const session = sessionOn(sheet());
    const curve = draw(session.editor, [at(5, 5), at(35, 5), at(35, 35)], { closed: true });
    session.editor.addRegion(curve);
    expect(valuesOf(session)[1]).toBeCloseTo(450, 9);
    session.editor.reopen(curve);
    const { rows, shades } = resultsOf(session, [], {});
    expect([rows[1].value, rows[1].notes, shades]).toEqual([undefined, [expect.stringMatching(/is open/)], []]);
  });
});

test('a girth that goes round twice says so', () => {
  const around = (u) => [Math.cos, Math.sin].map((f) => f(2 * Math.PI * u));
  const session = sessionOn(grid(10, 4, (u, v) => [...around(u), 4 * v], { wrapU: true }));
  const star = [0, 2, 4, 1, 3].map((step) => ({ position: [...around(step / 5), 2] }));
  session.editor.tighten(draw(session.editor, star, { closed: true }));
  expect(resultsOf(session, [], {}).rows[0].notes).toEqual([expect.stringMatching(/goes round 2 times/)]);
});

describe('a protocol', () => {
  test("takes another specimen's numbered landmarks by their numbers, and says so", () => {
    const session = sessionOn(grid(4, 4));
    for (const [i, x] of [0.1, 0.4].entries()) session.editor.addLandmark(at(x, 0.5), `B6-${i + 1}`);
    const [row] = resultsOf(session, [{ name: 'width', kind: 'path', landmarks: ['A_J-1', 'A_J-2'] }], {}).rows;
    expect([row.value, row.notes]).toEqual([near(0.3), ['"B6-1" is taken for "A_J-1"']]);
  });

  test('gives the numbers of the curves that it was made of, and names those that it cannot hold', () => {
    const waist = (u, v) => [Math.cos, Math.sin].map((f) => (1 + (v - 0.5) ** 2) * f(2 * Math.PI * u)).concat(4 * v);
    const session = sessionOn(grid(12, 8, waist));
    const { editor } = session;
    const ring = [
      [1, 0, 1.5],
      [-0.5, 0.9, 2.5],
      [-0.5, -0.9, 2.2],
      [0.9, 0.5, 2.6],
      [0.9, -0.4, 2.7],
    ];
    const [a, b, c, d, e] = ring.map((position) => ({ landmark: editor.addLandmark({ position }) }));
    editor.tighten(draw(editor, [a, b, c], { closed: true }));
    editor.setFollow(draw(editor, [a, b]), 'valleys');
    editor.addRegion(draw(editor, [a, d, e], { closed: true }));
    const values = valuesOf(session);
    expect(values[0]).toBeCloseTo(24 * Math.sin(Math.PI / 12), 9);
    editor.rename(draw(editor, [a, { vertex: 0 }]), 'loose');
    editor.rename(draw(editor, [a, c]), 'Curve 1');
    const { bytes, warnings } = protocolFile(session, [], {});
    const measured = measureProtocol(new Surface(editor.original.mesh), landmarksOf(editor), parseProtocol(bytes));
    expect(measured.map(({ value }) => value)).toEqual(values.map(near));
    expect(warnings).toEqual([
      expect.stringMatching(/"loose": not all/),
      expect.stringMatching(/"Curve 1": an earlier/),
    ]);
  });

  test('holds the count of semi-landmarks, and no region on the larger side', () => {
    const session = sessionOn(sheet());
    const { editor } = session;
    const anchors = [at(5, 5), at(35, 5), at(35, 35)].map((point) => ({ landmark: editor.addLandmark(point) }));
    const curve = draw(editor, anchors, { closed: true });
    editor.resample(curve, 7);
    editor.addRegion(curve, { name: 'outside', side: 'larger' });
    const { bytes, warnings } = protocolFile(session, [], {});
    expect(parseProtocol(bytes).map(({ kind, resample }) => [kind, resample])).toEqual([['loop', 7]]);
    expect(warnings).toEqual([expect.stringMatching(/"outside": .*smaller side/)]);
  });

  test('says which it took of two landmarks that came with one name', () => {
    const session = sessionOn(sheet());
    const given = { a: [at(1, 1)], b: [at(4, 5), at(7, 9)], c: [at(1, 2)] };
    for (const [label, places] of Object.entries(given))
      session.editor.addLandmarks(places.map((location) => ({ label, location })));
    const { rows } = resultsOf(session, parseProtocol('name,kind,landmarks\nwidth,path,a;b\nstep,path,a;c'), {});
    expect(rows.map(({ value, notes }) => [value, notes])).toEqual([
      [near(5), ['it uses "b", and not "b (2)"']],
      [near(1), []],
    ]);
  });

  test('keeps up with its landmarks', () => {
    const session = sessionOn(sheet());
    const protocol = parseProtocol('name,kind,landmarks\nwidth,path,a;b');
    session.editor.addLandmark(at(1, 1), 'a');
    expect(valuesOf(session, protocol)).toEqual([undefined]);
    const id = session.editor.addLandmark(at(4, 5), 'b');
    expect(valuesOf(session, protocol)).toEqual([near(5)]);
    session.editor.moveLandmark(id, at(7, 9));
    expect(valuesOf(session, protocol)).toEqual([near(10)]);
  });
});

test('TPS warns where a numbered landmark would take the place of another', () => {
  const session = sessionOn(sheet());
  for (const number of [1, 3]) session.editor.addLandmark(at(number, 1), String(number));
  expect(landmarksFile(session, 'tps', { gaps: [] }).warnings).toEqual([expect.stringMatching(/"3" is number 2/)]);
  expect(landmarksFile(session, 'tps', { gaps: [{ name: '2', place: 1 }] }).warnings).toEqual([]);
});

test('sources that are placed again take the place of those from the same file', async () => {
  const session = sessionOn(sheet());
  const [content] = await readFiles([file('two.tps', 'LM3=1\n5 5 0\nLM3=2\n7 7 0\n9 9 0\n')], sheet());
  session.editor.setSources([at(30, 30)]);
  for (const specimen of [0, 1]) pointsAsSources(session, { ...content, ids: [] }, { specimen });
  expect(session.editor.sources.map(({ position }) => position[0])).toEqual([30, 7, 9].map(near));
});

test('a document of a twin goes by its faces, and a guessed encoding is told of', async () => {
  const drawn = sessionOn(sheet());
  drawn.editor.rename(draw(drawn.editor, [at(5, 20), at(35, 20)]), 'crête');
  const text = new TextDecoder().decode((await curvesFile(drawn, 'json', {})).bytes);
  const damaged = Buffer.concat([
    Buffer.from(text.slice(0, text.indexOf('ê') + 1)),
    Buffer.of(0xe9),
    Buffer.from(text.slice(text.indexOf('ê') + 1)),
  ]);
  const [content] = await readFiles([file('d.json', damaged)], sheet());
  expect(content.warnings).toEqual([expect.stringMatching(/^d.json: /)]);
  const session = sessionOn(moved(sheet(), ([x, y]) => [2 * x, y, 0]));
  const { warnings } = takeIn(session, [{ name: 'square', twin: sheet() }, content], false, {});
  expect([valuesOf(session), warnings]).toEqual([
    [near(60)],
    [expect.stringMatching(/made on square, and is now measured on m/)],
  ]);
});

test('labels cover neither each other nor what floats over the scene', () => {
  const next = random(1);
  const wanted = Array.from({ length: 51 }, () => ({ x: 300 * next(), y: 300 * next(), width: 30, height: 16 }));
  const hint = { x: 50, y: 0, width: 200, height: 40 };
  const boxes = [hint, ...layOut(wanted, 5, { width: 300, height: 300 }, [hint]).filter(Boolean)];
  const holds = (box, x, y) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
  const depths = Array.from(
    { length: 100 * 100 },
    (_, i) => boxes.filter((box) => holds(box, 3 * (i % 100), 0.03 * i)).length,
  );
  expect([Math.max(...depths), boxes.length > 30]).toEqual([1, true]);
});
