/** Work that the first release saved, with the areas and lengths that it gave. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';

test.each([
  ['bumps', 'is cut as it was then'],
  ['seam', 'has T-junctions, which are joined now'],
])('saved work opens whole on "%s", which %s', (name) => {
  const { positions, triangles, areas, curves, saved } = JSON.parse(
    readFileSync(new URL(`work/${name}.json`, import.meta.url), 'utf8'),
  );
  const open = (work, weld) => Editor.restore(new Surface({ positions, triangles }, { weld }), work);
  const savedAgain = JSON.parse(JSON.stringify(open(saved).save()));
  for (const editor of [open(saved), open(saved, 0.001), open(savedAgain), open(savedAgain, 0.001)]) {
    expect(editor.pieces.map(({ area }) => area)).toEqual(areas.map((area) => expect.closeTo(area, 9)));
    expect(
      editor.curves.map(({ id, name, kind, cut }) => ({ name, kind, cut, length: editor.lengths(id).total })),
    ).toEqual(curves.map((curve) => ({ ...curve, length: expect.closeTo(curve.length, 9) })));
    expect([editor.active, editor.samples(4).length]).toEqual([6, 3]);
  }
});
