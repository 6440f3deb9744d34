import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { WebIO } from '@gltf-transform/core';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { resampleCurve, traceCurve } from '../../../src/curve/index.js';
import { Surface } from '../../../src/index.js';
import { serializeCurves } from '../../../src/io/curves/index.js';
import { createDocument, parseDocument } from '../../../src/io/document/index.js';
import { csvCell, unguardCell } from '../../../src/io/fields/csv.js';
import { parsePoints, parseSpecimens } from '../../../src/io/points/index.js';
import { available, findProgram } from '../../support/environment.js';
import { moved, random, torus } from '../../support/meshes.js';
import { distance } from '../../support/paths.js';
import { hasPython, python, saved } from './outside.js';

const AWKWARD = '=SUM(A1), "é" 100%\nv 9 9 9 # \\';
const surface = new Surface({ ...moved(torus(14, 9), ([x, y, z]) => [x + 3, y, z]), space: 'RAS' });
const anchors = [{ face: 3, barycentric: [0.2, 0.3, 0.5] }, { vertex: 40 }, { vertex: 77 }].map((at) =>
  surface.locate(at),
);
const [exact, dijkstra] = ['exact', 'dijkstra'].map((method) => traceCurve(surface, anchors, { method }));
const loop = traceCurve(surface, anchors, { closed: true });
const document = createDocument(surface.mesh, 'torus.ply', [
  { name: AWKWARD, closed: false, anchors, paths: { exact, dijkstra } },
  { name: '', closed: true, anchors, paths: { exact: loop } },
]);
const paths = [exact, dijkstra, loop];
const positionsOf = (points) => points.map(({ position }) => position);
const lines = paths.map(({ points }) => positionsOf(points));
const written = async (...args) => new TextDecoder().decode(await serializeCurves(...args));

function objLines(text) {
  const fields = (key) =>
    text
      .split('\n')
      .filter((line) => line.startsWith(`${key} `))
      .map((line) => line.trim().split(/ +/).slice(1).map(Number));
  const vertices = fields('v');
  return fields('l').map((numbers) => numbers.map((number) => vertices[number - 1]));
}

function lengthOf(polylines) {
  return polylines.flatMap((line) => line.slice(1).map((point, i) => distance(point, line[i]))).reduce((a, b) => a + b);
}

test('JSON is the document', async () => {
  expect(parseDocument(await serializeCurves(document, 'json'))).toEqual(document);
});

test('CSV reads back as points, with the distance along each path', async () => {
  const text = await written(document, 'csv');
  expect(parsePoints(text).points.map(({ location }) => location.position)).toEqual(lines.flat());
  const { data } = Papa.parse(text.trim(), { header: true });
  expect(data[0].curve).toBe(`'${AWKWARD}`);
  expect(Number(data.at(-1).distance)).toBeCloseTo(loop.length, 12);
});

test('OBJ holds each line, and no name can add to it', async () => {
  const text = await written(document, 'obj');
  expect(objLines(text)).toEqual(lines);
  expect(text.match(/^o .*/gm)).toEqual([
    'o =SUM(A1),_"é"_100%_v_9_9_9_(exact)',
    'o =SUM(A1),_"é"_100%_v_9_9_9_(dijkstra)',
    'o curve',
  ]);
});

test('GLB holds each line to 32 bits', async () => {
  const nodes = (await new WebIO().readBinary(await serializeCurves(document, 'glb'))).getRoot().listNodes();
  expect(nodes.map((node) => node.getExtras().length)).toEqual(paths.map(({ length }) => length));
  nodes.forEach((node, line) => {
    const [primitive] = node.getMesh().listPrimitives();
    const ends = [...primitive.getIndices().getArray()];
    expect(ends).toHaveLength(2 * (lines[line].length - 1));
    ends.forEach((end, i) => {
      const position = primitive
        .getAttribute('POSITION')
        .getElement(end, [])
        .map((value, k) => value + node.getTranslation()[k]);
      expect(distance(position, lines[line][Math.ceil(i / 2)])).toBeLessThan(1e-6);
    });
  });
});

test("Slicer markups read back in the mesh's space, and a closed curve does not repeat a point", async () => {
  const text = await written(document, 'mrk.json');
  expect(JSON.parse(text).markups.map(({ type }) => type)).toEqual(['Curve', 'Curve', 'ClosedCurve']);
  expect(parsePoints(text).space).toBe('RAS');
  expect(parsePoints(text).points.map(({ location }) => location.position)).toEqual(lines.flat().slice(0, -1));
  const untagged = { ...document, mesh: { ...document.mesh, space: undefined } };
  expect(parsePoints(await written(untagged, 'mrk.json')).space).toBe('LPS');
  expect(parsePoints(await written(untagged, 'mrk.json', { space: 'RAS' })).space).toBe('RAS');
});

test.each(['csv', 'mrk.json', 'json'])('a resampled curve is its samples in %s', async (format) => {
  const samples = resampleCurve(surface, loop, 9);
  const resampled = createDocument(surface.mesh, 'torus.ply', [{ ...document.curves[1], samples }]);
  expect(parsePoints(await written(resampled, format)).points.map(({ location }) => location.position)).toEqual(
    positionsOf(samples),
  );
});

test('an unknown format and a document without paths are refused', async () => {
  await expect(serializeCurves(document, 'dxf')).rejects.toThrow(/must be one of json, csv/);
  await expect(serializeCurves({ ...document, curves: [] }, 'vtk')).rejects.toThrow(/no path to write/);
});

test('no text becomes a formula in a cell, and all text comes back', () => {
  const draw = random(2);
  const alphabet = [...'=+-@\t\r\n ";,\'a1'];
  for (let round = 0; round < 3000; round++) {
    const text = Array.from({ length: 1 + (round % 5) }, () => alphabet[Math.floor(draw() * alphabet.length)]).join('');
    const [[cell, next]] = Papa.parse(`${csvCell(text)},end`, { delimiter: ',', newline: '\n' }).data;
    expect([unguardCell(cell), next]).toEqual([text, 'end']);
    if (!/^[+-]1+$/.test(text)) expect(cell).not.toMatch(/(^|;)(\s*[=+\-@]|[\t\r])/);
  }
});

describe('outside readers', () => {
  test.runIf(hasPython('vtkmodules'))('VTK reads the polylines with their names and lengths', async () => {
    const script = `
from vtkmodules.vtkIOLegacy import vtkPolyDataReader
reader = vtkPolyDataReader()
reader.SetFileName(path)
reader.Update()
data = reader.GetOutput()
cells = range(data.GetNumberOfLines())
result = {name: [data.GetCellData().GetAbstractArray(name).GetValue(i) for i in cells] for name in ['name', 'method', 'length', 'curve']}
result['lines'] = [[data.GetPoint(data.GetCell(i).GetPointId(k)) for k in range(data.GetCell(i).GetNumberOfPoints())] for i in cells]
result['header'] = reader.GetHeader()`;
    expect(python(script, saved('a.vtk', await serializeCurves(document, 'vtk')))).toEqual({
      lines,
      name: [AWKWARD, AWKWARD, ''],
      method: ['exact', 'dijkstra', 'exact'],
      length: paths.map(({ length }) => length),
      curve: [0, 0, 1],
      header: 'Tautline curves SPACE=RAS',
    });
  });

  test.runIf(available(findProgram('assimp'), 'assimp')).each(['obj', 'glb'])(
    'Assimp finds the same length in %s',
    async (format) => {
      const path = saved(`a.${format}`, await serializeCurves(document, format));
      execFileSync('assimp', ['export', path, `${path}.out.obj`]);
      expect(lengthOf(objLines(readFileSync(`${path}.out.obj`, 'utf8')))).toBeCloseTo(lengthOf(lines), 4);
    },
  );
});

test('the samples of a closed curve read back from CSV as closed', async () => {
  const curve = {
    name: 'ring',
    closed: true,
    anchors,
    paths: { exact: loop },
    samples: resampleCurve(surface, loop, 5),
  };
  const [specimen] = parseSpecimens(await serializeCurves(createDocument(surface.mesh, 'torus.ply', [curve]), 'csv'));
  expect([specimen.landmarks.length, specimen.curves.map(({ closed }) => closed)]).toEqual([5, [true]]);
});
