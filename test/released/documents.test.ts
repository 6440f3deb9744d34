/** Paths documents that the first release wrote. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cutAlong, Editor, Surface } from '../../src/index.js';
import { matchesMesh, parseDocument, parseMesh, serializeDocument } from '../../src/io/index.js';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const surface = new Surface(await parseMesh(read('shards/sheet.obj'), { name: 'sheet.obj' }));

test.each(['loop', 'followed', 'isolines'])('%s.json opens whole, and the editor has its lengths', (name) => {
  const text = String(read(`documents/${name}.json`));
  const document = parseDocument(text);
  expect(matchesMesh(document, surface.mesh)).toBe(true);
  expect(JSON.parse(serializeDocument(document))).toEqual(JSON.parse(text));

  const editor = new Editor(surface);
  const { ids, warnings } = editor.importCurves(document.curves);
  expect([ids.length, warnings]).toEqual([document.curves.length, []]);
  document.curves.forEach(({ paths, samples = [] }, i) => {
    const [best] = Object.values(paths);
    expect(editor.lengths(ids[i], best.method).total).toBeCloseTo(best.length, 9);
    expect(editor.samples(ids[i])).toHaveLength(samples.length);
  });
});

test('its loop cuts the pieces that it did', () => {
  const [{ paths }] = parseDocument(read('documents/loop.json')).curves;
  expect(cutAlong(surface, [paths.exact]).map(({ area }) => area)).toEqual(
    [1378.9046916186335, 178.5724089594766, 173.1850408869335].map((area) => expect.closeTo(area, 9)),
  );
});
