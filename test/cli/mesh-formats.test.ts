import { copyFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readMesh } from '../../src/node/index.js';
import { measure, near, png, sample } from '../io/mesh/support.js';
import { workspace } from './support.js';

const { at, folder, write, read, bytes, run, succeed, fail } = workspace();
for (const name of ['two-maps-a.obj', 'two-maps-a.mtl', 'site-a.obj', 'ring-a.csv'])
  copyFileSync(sample(name), at(name));
write('left.png', png([[255, 0, 0]]));
write('right.png', png([[0, 0, 255]]));

test('a piece keeps its uvs and its image, and replaces no side file of its source', async () => {
  const library = read('two-maps-a.mtl');
  write('scan.obj', read('two-maps-a.obj'));
  await succeed('path scan.obj --from 15,0,0 --to 15,10,0 -o r.json');
  for (const name of ['two-maps-a.obj', 'piece.ply']) {
    await succeed(`cut scan.obj r.json --piece 2 -o ${name}`);
    const { positions, triangles, uvs, cornerUvs, textures } = await readMesh(at(name));
    const us = [...triangles].map((vertex, corner) => cornerUvs?.[2 * corner] ?? uvs[2 * vertex]);
    expect(us).toEqual(near([...triangles].map((vertex) => positions[3 * vertex] / 10 - 1)));
    expect(textures.images.map((image) => Buffer.from(image.bytes))).toEqual([bytes('right.png')]);
  }
  expect(read('two-maps-a.obj').match(/^(mtllib|usemtl) .*/gm)).toEqual(['mtllib two-maps-a.2.mtl', 'usemtl right']);
  expect(read('two-maps-a.mtl')).toBe(library);
  expect(readdirSync(folder).filter((name) => name.startsWith('texture-'))).toHaveLength(1);
});

test('a georeferenced piece is whole as PLY, and STL warns', async () => {
  await succeed('trace site-a.obj ring-a.csv --closed -o site.json');
  await succeed('cut site-a.obj site.json --piece 2 -o site.ply');
  expect(measure(await readMesh(at('site.ply'))).area).toBeCloseTo(2.0125, 6);
  const { status, stderr } = await run('cut site-a.obj site.json --piece 2 -o site.stl');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: STL .* by up to 0\.2\d?; use PLY/)]);
});

test('an archive is measured, and a foreign format is named', async () => {
  copyFileSync(sample('part-a.3mf'), at('part.3mf'));
  expect(await succeed('path part.3mf --from 0 --to 34 --method exact')).toContain('72.1110255');
  write('part.step', 'ISO-10303-21;\n');
  await fail('info part.step', 1, /STEP .*gmsh/);
});
