/** Meshes in which the first release cut a slit, from (23, 6) to (23, 33) on a flat sheet. */
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { parseMesh, serializeMesh } from '../../src/io/index.js';
import { readMesh } from '../../src/node/index.js';

/** What that release gave on each file. By way of the slit's end, it is hypot(4, 13) + hypot(5, 12). */
const ROUND_THE_SLIT = 26.601470508735446;

const across = (mesh, weld?) =>
  shortestPath(new Surface(mesh, { weld }), { position: [19, 20, 0] }, { position: [28, 21, 0] }).length;

test.each(['slit.ply', 'slit.obj', 'slit.glb', 'field.ply', 'field.glb'])('the slit in %s stays open', async (name) => {
  const mesh = await readMesh(fileURLToPath(new URL(`slit/${name}`, import.meta.url)));
  expect(new Surface(mesh)).toMatchObject({ warnings: [], report: { area: expect.closeTo(1600, 9), pieces: 1 } });
  expect(across(mesh)).toBeCloseTo(ROUND_THE_SLIT, 9);
  expect(across(mesh, 0.5)).toBeCloseTo(ROUND_THE_SLIT, 9);
  for (const format of ['ply', 'obj', 'glb']) {
    const again = await parseMesh(await serializeMesh(mesh, format), { name: `again.${format}` });
    expect(across(again)).toBeCloseTo(ROUND_THE_SLIT, 9);
  }
  // Nothing but the cut sides keeps it open.
  expect(across({ ...mesh, cutSides: undefined })).toBeCloseTo(Math.hypot(9, 1), 9);
});
