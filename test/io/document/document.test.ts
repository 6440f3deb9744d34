import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { Editor } from '../../../src/edit/editor.js';
import { Surface, shortestPath } from '../../../src/index.js';
import { meshHash } from '../../../src/io/document/hash.js';
import { createDocument, matchesMesh, parseDocument, serializeDocument } from '../../../src/io/document/index.js';
import { METHODS } from '../../../src/search/shortest-path.js';
import { meshOf, moved, random, randomLocation, torus } from '../../support/meshes.js';

const isValid = new Ajv({ strict: true }).compile(JSON.parse(readFileSync('docs/paths.schema.json', 'utf8')));
// Users have files like this one. It stays as it is, and every later version must open it.
const VERSION_1 = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const square = meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0.1, -2, 3], [0, 1, 3, 0, 3, 2]);

function changed(change) {
  const json = JSON.parse(VERSION_1);
  change(json);
  return JSON.stringify(json);
}

describe('a version 1 document', () => {
  test('opens whole, and is written again as it was', () => {
    const document = parseDocument(VERSION_1);
    expect(document.curves[0].follow).toEqual(Float64Array.of(1, 2, 2, 1.5, Infinity));
    expect(JSON.parse(serializeDocument(document))).toEqual(JSON.parse(VERSION_1));
    expect(isValid(JSON.parse(VERSION_1))).toBe(true);
  });

  test('still knows its mesh, and the editor goes on from it', () => {
    const document = parseDocument(VERSION_1);
    expect(matchesMesh(document, square)).toBe(true);
    const editor = new Editor(new Surface(square));
    editor.importCurves(document.curves);
    const curves = editor.exportCurves();
    expect(curves.map(({ name }) => name)).toEqual(['Génion', 'Just begun', 'Isoline']);
    expect(curves[0]).toMatchObject({ anchors: document.curves[0].anchors, plainSegments: [1] });
    expect(isValid(JSON.parse(serializeDocument(createDocument(square, 'square.ply', curves))))).toBe(true);
  });
});

test('what is written fits the schema and reads back to the bit', () => {
  const surface = new Surface(torus(12, 8));
  const draw = random(1);
  const curves = ['a', '"\n</script>\u2028', '\ud800'].map((name) => {
    const anchors = [0, 1].map(() => surface.locate(randomLocation(surface.mesh, draw)));
    const paths = METHODS.map((method) => [method, shortestPath(surface, ...anchors, { method })]);
    return { name, closed: false, anchors, paths: Object.fromEntries(paths) };
  });
  const text = serializeDocument(createDocument(surface.mesh, 'torus.ply', curves));
  expect(isValid(JSON.parse(text))).toBe(true);
  expect(Object.keys(JSON.parse(text))).toEqual(['format', 'version', 'mesh', 'curves']);
  expect(parseDocument(Buffer.from(text)).curves).toEqual(curves);
});

test.each([Infinity, Number.NaN])('a length of %d is never written', (length) => {
  const document = parseDocument(VERSION_1);
  document.curves[2].paths.smoothed.length = length;
  expect(() => serializeDocument(document)).toThrow(
    expect.objectContaining({
      code: 'BAD_ARGUMENT',
      message: expect.stringContaining('curves[2].paths.smoothed.length'),
    }),
  );
});

test('text that is not UTF-8 is warned of', () => {
  const warnings = [];
  const bytes = Buffer.from(VERSION_1);
  bytes[bytes.indexOf('Just')] = 0xff;
  parseDocument(bytes, { name: 'a.json', onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/^a\.json: .*UTF-8/)]);
});

test('unknown fields and methods are passed over', () => {
  const text = changed((json) => {
    for (const part of [json, json.mesh, json.curves[0], json.curves[0].anchors[0], json.curves[0].paths])
      part.heat = { a: 1 };
  });
  expect(parseDocument(text)).toEqual(parseDocument(VERSION_1));
  expect(isValid(JSON.parse(text))).toBe(true);
});

test.each([
  ['', /^a\.json: the file is empty/],
  ['ply\nformat ascii', /not a paths document/],
  ['{"markups": []}', /not a paths document/],
  [VERSION_1.slice(0, 400), /cut short/],
  [VERSION_1.replace('"version": 1,', '"version": 1'), /^a\.json:4: not valid JSON/],
  [VERSION_1.replace('"version": 1', '"version": 3'), /version 3, newer .* update Tautline/],
  [VERSION_1.replace('"version": 1', '"version": "1"'), /version must be 1 or 2, not "1"/],
  [VERSION_1.replace('"valleys"', '"hills"'), /curves\[1\]\.follow must be "ridges" or/],
  [VERSION_1.replace('"face": 1', '"face": 1.5'), /curves\[1\]\.anchors\[0\]\.face must be a whole number/],
  [VERSION_1.replace('1.75', '1e999'), /dijkstra\.length must be a finite number/],
  [VERSION_1.replace('25.4', '0'), /scale must be a number above 0/],
  [changed((json) => json.curves[1].anchors[0].position.pop()), /position must be three numbers, not a list of 2/],
  [changed((json) => json.curves[2].paths.smoothed.points.splice(0)), /points must be a list of one point or more/],
  [changed((json) => delete json.curves), /curves is missing/],
  [VERSION_1.replace('"mm"', '['.repeat(1e5) + ']'.repeat(1e5)), /unit must be text/],
])('fault %# is named', (text, message) => {
  expect(() => parseDocument(text, { name: 'a.json' })).toThrow(
    expect.objectContaining({ code: 'BAD_FILE', message: expect.stringMatching(message) }),
  );
});

describe('the mesh hash', () => {
  const mesh = torus(7, 5);

  test('is MurmurHash3, as its published value for the bytes "test" shows', () => {
    expect(meshHash(meshOf([], [0x74736574])).slice(0, 8)).toBe('ba6bd213');
  });

  test('is the same in either precision, and for either zero', () => {
    expect(meshHash({ ...mesh, positions: Float32Array.from(mesh.positions) })).toBe(meshHash(mesh));
    expect(meshHash(moved(square, (point) => point.map((value) => value || -0)))).toBe(meshHash(square));
  });

  test('changes with any one coordinate or corner', () => {
    const hashes = [
      ...Array.from(mesh.positions, (value, i) => ({ ...mesh, positions: mesh.positions.with(i, value + 1e-6) })),
      ...Array.from(mesh.triangles, (value, i) => ({ ...mesh, triangles: mesh.triangles.with(i, value + 1) })),
      mesh,
    ].map(meshHash);
    expect(new Set(hashes).size).toBe(hashes.length);
  });

  test('where a document has none, its points decide', () => {
    const document = parseDocument(changed((json) => delete json.mesh.hash));
    expect(matchesMesh(document, square)).toBe(true);
    expect(
      matchesMesh(
        document,
        moved(square, ([x, y, z]) => [x, y, z + 0.01]),
      ),
    ).toBe(false);
    expect(matchesMesh(document, mesh)).toBe(false);
  });
});
