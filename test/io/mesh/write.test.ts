import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cutAlong } from '../../../src/cut/index.js';
import { serializeMesh } from '../../../src/io/mesh/index.js';
import { Surface } from '../../../src/mesh/surface.js';
import { readMesh, writeMesh } from '../../../src/node/index.js';
import { shortestPath } from '../../../src/search/shortest-path.js';
import { soup } from '../../support/damage.js';
import { available, findProgram } from '../../support/environment.js';
import { grid, moved } from '../../support/meshes.js';
import { measure, near, parse, richMesh, scratchFolder } from './support.js';

const at = scratchFolder();
const FORMATS = ['ply', 'obj', 'stl', 'glb'];
const reopen = async (mesh, format, options?) => parse(await serializeMesh(mesh, format, options));
const quiet = { onWarning() {} };

test('PLY and OBJ read back to the bit', async () => {
  const { values, ...rest } = richMesh();
  expect(await reopen(richMesh(), 'ply')).toEqual({ values, ...rest });
  expect(await reopen(richMesh(), 'obj')).toEqual(rest);
});

test('GLB reads back to the precision of floats, with its textures', async () => {
  const images = [{ bytes: Uint8Array.from([137, 80, 78, 71, 1]), mimeType: 'image/png' }];
  const mesh = { ...richMesh(), textures: { images, imageOfFace: new Int32Array(32).fill(-1, 5, 9) } };
  const back = await reopen(mesh, 'glb');
  for (const key of ['triangles', 'cutSides', 'space', 'textures']) expect(back[key]).toEqual(mesh[key]);
  for (const key of ['positions', 'normals', 'colors', 'uvs']) expect([...back[key]]).toEqual(near(mesh[key]));
  for (const [name, values] of Object.entries(mesh.values)) expect([...back.values[name]]).toEqual(near(values));
});

test('GLB keeps the detail of a mesh far from the origin', async () => {
  const far = moved(richMesh(), (point) => point.map((value) => value + 5e6));
  expect([...(await reopen(far, 'glb')).positions]).toEqual(near(far.positions));
});

test.each([
  ['stl', 5e6, 1, /^STL .* up to 0\.[34]\d?;/],
  ['stl', 1e39, 1e30, /^STL /],
  ['stl', 3, 1],
  ['stl', 1500, 100],
  ['glb', 5e6, 1],
  ['ply', 5e6, 1],
  ['obj', 5e6, 1],
])('%s warns if floats damage a mesh %d from the origin and %d across', async (format, offset, size, ...expected) => {
  const far = moved(
    grid(20, 20, (u, v) => [u, v, u * v]),
    (point) => point.map((value) => offset + size * value),
  );
  const warnings = [];
  const bytes = await serializeMesh(far, format, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  if (warnings.length === 0) expect(measure(await parse(bytes)).area / measure(far).area).toBeCloseTo(1, 5);
});

test('GLB warns if the pieces of a mesh lie too far apart for any one origin', async () => {
  const { positions, triangles } = grid(4, 4);
  const both = {
    positions: Float64Array.of(...positions, ...positions.map((value) => value + 5e6 + 0.1)),
    triangles: Uint32Array.of(...triangles, ...triangles.map((vertex) => vertex + 25)),
  };
  const warnings = [];
  await serializeMesh(both, 'glb', { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/^GLB holds 32-bit floats/)]);
});

test.each(FORMATS)('%s keeps the unit, and no other text that is passed as one', async (format) => {
  expect((await reopen({ ...richMesh(), unit: 'inch' }, format)).unit).toBe('inch');
  expect(await reopen({ ...richMesh(), unit: 'mm\nv 1 2 3' }, format)).toEqual(await reopen(richMesh(), format));
});

test.each(FORMATS)('a slit through stitched seams stays open in %s, or the writer warns', async (format) => {
  const sheet = soup(grid(5, 5));
  const surface = new Surface({ ...sheet, uvs: Float64Array.from({ length: 300 }, (_, k) => k / 300) });
  const way = (on, from, to) => shortestPath(on, { position: [...from, 0] }, { position: [...to, 0] });
  const [{ mesh }] = cutAlong(surface, [way(surface, [0.5, 0.1], [0.5, 0.9])]);
  const warnings = [];
  const back = new Surface(await reopen(mesh, format, { onWarning: (message) => warnings.push(message) }));
  expect(way(back, [0.2, 0.5], [0.8, 0.5]).length).toBeCloseTo(format === 'stl' ? 0.6 : 1, 5);
  expect(warnings).toEqual(format === 'stl' ? [expect.stringContaining('slit')] : []);
  if (format !== 'stl') expect(back.report.openEdges).toBe(new Surface(mesh).report.openEdges);
});

if (available(findProgram('assimp'), 'assimp')) {
  test.each(FORMATS)('Assimp opens our %s', async (format) => {
    await writeMesh(at(`a.${format}`), richMesh(), quiet);
    execFileSync('assimp', ['export', at(`a.${format}`), at(`from-${format}.stl`)]);
    expect(measure(await readMesh(at(`from-${format}.stl`))).area).toBeCloseTo(measure(richMesh()).area, 5);
  });
}

if (available(spawnSync('/usr/bin/python3', ['-c', 'import vtkmodules']).status === 0, 'python3-vtk9')) {
  test('VTK opens our files, and we open each kind that VTK writes', async () => {
    const mesh = richMesh();
    for (const format of FORMATS) await writeMesh(at(`ours.${format}`), mesh, quiet);
    const script = fileURLToPath(new URL('vtk-peer.py', import.meta.url));
    const areas = JSON.parse(execFileSync('/usr/bin/python3', [script], { cwd: at(), encoding: 'utf8' }));
    expect(areas).toEqual(near(FORMATS.map(() => measure(mesh).area)));
    const written = readdirSync(at()).filter((name) => name.startsWith('vtk-'));
    expect(written).toHaveLength(47);
    for (const name of written) {
      const back = await readMesh(at(name));
      expect(measure(back).upward, name).toBeCloseTo(name.includes('pieces') ? 2 : 1, 5);
      expect([...back.values['the height']], name).toEqual(near(back.positions.filter((_, k) => k % 3 === 2)));
      expect([...back.colors.subarray(0, 6)], name).toEqual(near(mesh.colors.subarray(0, 6)));
      expect(back.space, name).toBe('RAS');
    }
  }, 60_000);
}
