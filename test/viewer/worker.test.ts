/** The viewer's logic that needs no browser. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distanceField, Surface } from '../../src/index.js';
import { parseMask, parseValues } from '../../src/io/index.js';
import { readMesh } from '../../src/node/index.js';
import { adviceIn } from '../../viewer/panel/advice.js';
import { creasesOf } from '../../viewer/worker/creases.js';
import { mapFile } from '../../viewer/worker/exports.js';
import { readFiles } from '../../viewer/worker/files.js';
import { markedBy, overlayOf } from '../../viewer/worker/layers.js';
import { pointsAsWork } from '../../viewer/worker/points.js';
import { rebuilt } from '../../viewer/worker/rebuild.js';
import { FIXTURES, fixture } from '../io/values/support.js';
import { grid, patchedCube } from '../support/meshes.js';
import { asObj, sessionOn, sheet } from './sheets.js';

const file = (name, content = fixture(name)) => ({ name, blob: new Blob([content]) });
const folded = await readMesh(`${FIXTURES}mesh-a.obj`);
const kindOf = (content) => ['mesh', 'document', 'layers', 'specimens', 'protocol'].find((kind) => kind in content);
const at = (x, y) => ({ position: [x, y, 0] });

function cutRound(editor, ...anchors) {
  for (const anchor of anchors) editor.addAnchor(anchor);
  editor.finish({ closed: true });
  editor.cut();
}

describe('files', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join('\n');

  test.each([
    ['lh.parts-a.annot', undefined, 'layers'],
    ['lh.cortex-a.label', undefined, 'layers'],
    ['lh.cost-a.mgh', undefined, 'layers'],
    ['cost-a.dscalar.nii', undefined, 'layers'],
    ['ends-a.txt', undefined, 'specimens'],
    ['depth.csv', `depth\n${rows(35, (i) => i / 7)}`, 'layers'],
    ['as many as vertices.csv', `x,y,z\n${rows(35, (i) => `${i},1,2`)}`, 'specimens'],
    ['with vertices.csv', 'vertex,pos_x,pos_y,pos_z\n3,1,2,3\n9,4,5,6', 'specimens'],
    ['bare.csv', '1.5,2,3\n4,5,6', 'specimens'],
    ['study.csv', 'Kind;Name;Landmarks\npath;x y z;"a;b"', 'protocol'],
    ['a.TPS', 'LM3=2\n0 0 0\n1 1 0\nID=a', 'specimens'],
    ['a.nts', '1 2 3 0 DIM=3\n0 0 0\n1 1 0', 'specimens'],
    ['a.pts', 'Version 1.0\n2\nS000 0 0 0\nS001 1 1 0', 'specimens'],
  ])('%s is known for what it is', async (name, content, kind) => {
    const [read] = await readFiles([file(name, content)], folded);
    expect([kindOf(read), read.warnings]).toEqual([kind, []]);
  });

  test('a table with a row for each of many vertices is values, though it has coordinates', async () => {
    const table = `x,y,z,depth\n${rows(41 * 41, (i) => `${i},0,0,1.5`)}`;
    expect(kindOf((await readFiles([file('t.csv', table)], grid(40, 40)))[0])).toBe('layers');
  });

  test('values are checked against the mesh that comes with them, however small that is', async () => {
    const read = await readFiles([file('cost-a.dscalar.nii'), file('no-extension', fixture('lh-a.white'))], sheet());
    expect(read.map(kindOf)).toEqual(['mesh', 'layers']);
    await expect(readFiles([file('lh.cost-a.mgh')], sheet())).rejects.toThrow(/35 values, but the mesh has 25/);
    await expect(readFiles([file('d.csv', 'depth\n0.5\n0.7')], sheet())).rejects.toThrow(/the mesh has 25/);
    await expect(readFiles([file('p.csv', 'x,y,z\n1,2,3\n1,2')], sheet())).rejects.toThrow(/p.csv:3/);
    await expect(readFiles([file('s.csv', 'kind,landmarks,resample\npath,a;b,20')], sheet())).rejects.toThrow(
      /protocol/,
    );
    await expect(readFiles([file('m.obj', `${asObj(sheet())}f 1 2 99`)], sheet())).rejects.toThrow(/99/);
  });
});

describe('layers', () => {
  test.each([
    ['lh.parts-a.annot', 'front'],
    ['lh.cortex-a.label', undefined],
    ['cost-a.dscalar.nii', undefined],
  ])('%s marks what the library masks', async (name, select) => {
    const [{ layers }] = await readFiles([file(name)], folded);
    expect(markedBy(layers[0], select)).toEqual(await parseMask(fixture(name), { name, mesh: folded, select }));
  });

  test('regions are never blended, even along a cut', () => {
    const { editor } = sessionOn(sheet());
    const all = Uint32Array.from({ length: 25 }, (_, i) => i);
    const regions = [
      ['low', all.slice(0, 10)],
      ['unused', all.slice(0, 0)],
      ['high', all.slice(10)],
    ];
    cutRound(editor, at(5, 3), at(35, 4), at(22, 33));
    const { nearest } = overlayOf({ name: 'parts', values: new Float64Array(25), regions }, editor);
    expect([nearest.length, new Set(nearest)]).toEqual([editor.surface.report.vertices, new Set([0, 2])]);
  });
});

describe('points', () => {
  const markup = (type, name, ...points) => ({
    type,
    name,
    coordinateSystem: 'LPS',
    controlPoints: points.map(([x, y]) => ({ position: [x, y, 0] })),
  });

  test('curves stay apart and closed ones closed, after a cut too, and placing again replaces them', async () => {
    const markups = [markup('Curve', 'open', [1, 1], [31, 1]), markup('ClosedCurve', 'ring', [1, 5], [4, 5], [4, 9])];
    const [content] = await readFiles([file('c.mrk.json', JSON.stringify({ markups }))], sheet());
    const session = sessionOn(sheet());
    const { editor } = session;
    cutRound(editor, at(20, 20), at(35, 22), at(25, 35));
    const points = { ...content, ids: [] };
    for (const _ of [1, 2]) expect(pointsAsWork(session, points, { specimen: 0 }).warnings).toEqual([]);
    expect(editor.curves.slice(1).map(({ id, name, closed }) => [name, closed, editor.lengths(id).total])).toEqual([
      ['open', false, expect.closeTo(30, 9)],
      ['ring', true, expect.closeTo(12, 9)],
    ]);
  });
});

describe('sessions', () => {
  test('a mask that would part the anchors of a curve is refused', () => {
    const session = sessionOn(sheet());
    for (const x of [2, 38]) session.editor.addAnchor(at(x, 20));
    const kept = Uint8Array.from({ length: 25 }, (_, vertex) => Number(vertex % 5 !== 2));
    expect(() => rebuilt(session, { mask: { name: 'm', kept } })).toThrow(/"Curve 1" would lie on separate pieces/);
  });

  test.each([
    ['a landmark', (editor) => editor.addLandmark(at(31, 31))],
    ['an anchor placed after a cut', (editor) => editor.addAnchor(at(31, 31))],
    [
      'a second cut whose curve is gone',
      (editor) => [cutRound(editor, at(22, 15), at(36, 15), at(31, 31)), editor.clear()],
    ],
  ])('a mask over %s is refused, and one elsewhere is not', (_, work) => {
    const session = sessionOn(sheet());
    cutRound(session.editor, at(1, 1), at(8, 1), at(4, 8));
    work(session.editor);
    const without = (masked) => ({
      mask: { name: 'm', kept: Uint8Array.from({ length: 25 }, (_, vertex) => vertex !== masked) },
    });
    expect(() => rebuilt(session, without(18))).toThrow(/would leave the surface/);
    expect(rebuilt(session, without(20)).session.editor.pieces).toHaveLength(session.editor.pieces.length);
  });

  test('the frame leaves out a stray triangle, and takes in what is masked', async () => {
    const { frame, info } = sessionOn(await readMesh('test/mesh/fixtures/stray-triangle.obj'));
    expect([frame.radius, info.hasStrays]).toEqual([expect.closeTo(Math.hypot(42, 41, 1.2) / 2, 9), true]);
    const kept = Uint8Array.from({ length: 25 }, (_, vertex) => Number(vertex < 10));
    expect(sessionOn(sheet(), { mask: { name: 'm', kept } }).frame.centre).toEqual([20, 20, 0]);
  });

  test('a map exported after a cut fits the original mesh, and takes a fill', async () => {
    const session = sessionOn(sheet());
    cutRound(session.editor, at(5, 5), at(35, 5), at(20, 35));
    const { surface } = session.editor;
    session.field = { ...distanceField(surface, [at(20, 10)]), surface, limit: Infinity };
    const { distance } = await parseValues(await mapFile(session, 'csv', { fill: -1 }), { mesh: sheet() });
    const inside = { 6: 10, 7: 0, 8: 10, 12: 10, 17: 20 };
    expect([...distance]).toEqual(Array.from({ length: 25 }, (_, vertex) => expect.closeTo(inside[vertex] ?? -1, 9)));
  });
});

describe('edge lines', () => {
  /** Each edge of a closed surface comes from both of its faces. */
  function lengthOf(mesh) {
    const ends = creasesOf(new Surface(mesh).topology);
    const place = (i) => [...mesh.positions.subarray(3 * ends[i], 3 * ends[i] + 3)];
    let sum = 0;
    for (let i = 0; i < ends.length; i += 2) sum += Math.hypot(...place(i).map((value, k) => value - place(i + 1)[k]));
    return sum;
  }

  test('are the rim of a sheet, and the edges of a cube whatever its winding', () => {
    const cube = patchedCube(() => 2);
    const side = Math.sqrt(new Surface(cube).report.area / 6);
    cube.triangles.subarray(0, 3).reverse();
    expect([lengthOf(sheet()), lengthOf(cube) / side]).toEqual([expect.closeTo(160, 9), expect.closeTo(24, 9)]);
  });

  test('are the box and the two mouths of a drilled part, and none of its T-junctions', async () => {
    const mesh = await readMesh('test/mesh/fixtures/drilled.stl');
    const radius = Math.min(
      ...Array.from({ length: mesh.positions.length / 3 }, (_, i) =>
        Math.hypot(mesh.positions[3 * i], mesh.positions[3 * i + 2]),
      ),
    );
    expect((lengthOf(mesh) / 2 - 4 * (40 + 40 + 10)) / (4 * Math.PI * radius)).toBeCloseTo(1, 1);
  });
});

describe('advice', () => {
  test('no flag that the library names reaches the user', () => {
    const sources = [
      'mesh',
      'search',
      'curve',
      'cut',
      'edit',
      'io/points',
      'io/values',
      'io/fields',
      'io/mesh',
    ].flatMap((folder) =>
      readdirSync(`src/${folder}`, { recursive: true })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => readFileSync(`src/${folder}/${name}`, 'utf8')),
    );
    const flags = new Set(sources.join('\n').match(/(?<=[a-z;,] )--[a-z][a-z-]+(?=[ ,`'])/g));
    expect(flags).toContain('--weld');
    for (const flag of flags)
      expect(adviceIn(`try ${flag} now`), flag).toEqual({
        text: expect.not.stringContaining('--'),
        action: expect.anything(),
      });
  });

  test("a file's name is left as it is", () => {
    expect(adviceIn('a --keep.csv: it is empty')).toEqual({ text: 'a --keep.csv: it is empty' });
  });
});
