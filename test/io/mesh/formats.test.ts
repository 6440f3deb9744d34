import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Surface, shortestPath } from '../../../src/index.js';
import { readMesh } from '../../../src/node/index.js';
import { available, corpusPath, hasCorpus } from '../../support/environment.js';
import { measure, near, parse, parseWith, RECTANGLES, sample, scratchFolder, zip } from './support.js';

const at = scratchFolder();
const { asc, mni } = RECTANGLES;

test.each([
  ['armature-a.gltf', 40],
  ['mesh-weights-a.gltf', 60],
  ['part-a.3mf', 40],
  ['scan-a.obj.zip', 40],
  ['lh-a.asc', 40],
  ['mni-a.obj', 40],
])('%s is a folded sheet of 60 by %d', async (name, width) => {
  const { mesh, warnings } = await parseWith(readFileSync(sample(name)));
  const { length } = shortestPath(new Surface(mesh), { vertex: 0 }, { vertex: 34 }, { method: 'exact' });
  expect([length, warnings]).toEqual([expect.closeTo(Math.hypot(60, width), 9), []]);
});

test('VTK files with a variant array or a biquadratic quad are read', async () => {
  expect((await readMesh(sample('variant-field.vtk'))).triangles).toHaveLength(3 * 56);
  expect(measure(await readMesh(sample('biquadratic-quad.vtk')))).toMatchObject({ area: 1, upward: 1 });
});

test("the flags of a FreeSurfer text surface are values, and a face's is a warning", async () => {
  const { mesh, warnings } = await parseWith(asc.replace('2.5 2 0 0', '2.5 2 0 1').replace('2 3 0', '2 3 1'));
  expect([mesh.space, [...mesh.values.flag], measure(mesh).area]).toEqual(['RAS', [0, 0, 1, 0], 5]);
  expect(warnings).toEqual([expect.stringContaining('1 face is flagged')]);
});

test('an .asc needs no first line, but values and labels are not taken for one', async () => {
  expect(measure(await parse(asc.replace(/#.*\n/, ''), 'lh.asc')).area).toBe(5);
  for (const text of ['000 1 2 3 0.5\n001 1 2 3 0.5\n', '#!ascii label\n1\n7 1 2 3 0\n', '0 1\n1 2\n2 3\n'])
    await expect(parse(text, 'lh.asc')).rejects.toThrow(/known format/);
});

test('MNI objects follow one another', async () => {
  const { mesh, warnings } = await parseWith(`${mni}${mni}L 1 0\n`);
  expect([...mesh.triangles.subarray(6)]).toEqual([4, 5, 6, 4, 6, 7]);
  expect(warnings).toEqual([expect.stringContaining('not polygons')]);
});

const cell = (type, nodes) =>
  RECTANGLES.vtk
    .replace('POLYDATA', 'UNSTRUCTURED_GRID')
    .replace(/POLYGONS[\s\S]*/, `CELLS 1 ${nodes + 1}\n${nodes}${' 0'.repeat(nodes)}\nCELL_TYPES 1\n${type}`);

test.each([
  ['Kaydara FBX Binary  \0\x1a\0', /FBX .*assimp export/],
  ['; FBX 7.4.0 project file\n', /FBX .*assimp export/],
  ['; made by hand\nFBXHeaderExtension:  {\n', /FBX /],
  ['\uFEFF<?xml version="1.0"?>\n<COLLADA version="1.4.1">', /DAE.*assimp export/],
  ['#VRML V2.0 utf8\nShape { geometry IndexedFaceSet {\nsolid FALSE\n', /WRL.*MeshLab/],
  ['ISO-10303-21;\nHEADER;', /STEP .*gmsh/],
  ['#usda 1.0\n', /USD .*Blender/],
  [zip({ 'model.usdc': 'PXR-USDC', '0/a.png': '' }, 0), /USDZ .*Blender/],
  [zip({ 'source/a.fbx': '; FBX 7.4.0', 'a.png': '' }), /a\.fbx: FBX /],
  ['#!ascii version of patch lh.orig\n1 0\n1 vno=0\n0 0 0\n', /FreeSurfer patch/],
  [asc.replace('4 2', '4 3'), /cut short/],
  [asc.replace('4 2', '4 1'), /:8: .*more than its header/],
  [asc.replace('4 2', '3 3'), /face uses vertex/],
  [mni.replace('1 4', '1 -4'), /compressed/],
  [mni.replace('2 3\n', '2 4\n'), /vertex 4, but the file has 4/],
  [`${mni}1 2 3`, /more than its counts/],
  [cell(76, 6), /Bézier/],
  [cell(69, 5), /5 nodes/],
  [cell(10, 4), /extract the surface/],
])('file %# is refused for what it is, whatever its name', async (content, cause) => {
  await expect(parse(content, 'wrong.obj')).rejects.toThrow(cause);
});

if (available(spawnSync('/usr/bin/python3', ['-c', 'import vtkmodules']).status === 0, 'python3-vtk9')) {
  test('each kind of cell and array that VTK writes covers its shape once, through all its nodes', async () => {
    execFileSync('/usr/bin/python3', [fileURLToPath(new URL('vtk-kinds.py', import.meta.url))], { cwd: at() });
    expect(readdirSync(at())).toHaveLength(142);
    for (const name of readdirSync(at())) {
      const mesh = await readMesh(at(name));
      const area = name.startsWith('quad') ? 1 : 0.5;
      expect([measure(mesh).area, measure(mesh).upward], name).toEqual(near([area, area]));
      expect(new Set(mesh.triangles).size, name).toBe(mesh.positions.length / 3);
      if (name.includes('mni')) expect([...mesh.colors.subarray(0, 3)], name).toEqual(near([1, 0.2, 0]));
      if (!name.includes('arrays')) continue;
      expect(Object.values(mesh.values).map(String), name).toEqual(new Array(15).fill('0,1,0,1'));
    }
  }, 60_000);
}

if (hasCorpus()) {
  const expected = JSON.parse(readFileSync(corpusPath('studies/expected.json'), 'utf8'));
  const study = async (file) => {
    const { mesh, warnings } = await parseWith(readFileSync(corpusPath('studies', file)));
    const { vertices, triangles } = expected[file];
    expect([mesh.positions.length / 3, mesh.triangles.length / 3, warnings]).toEqual([vertices, triangles, []]);
    return [mesh, expected[file]];
  };

  test('a 3MF from a CAD program has its unit and area', async () => {
    const [mesh, { unit, areaBeforeTransforms }] = await study('meshes/featuretype.3MF');
    expect([mesh.unit, measure(mesh).area]).toEqual([unit, expect.closeTo(areaBeforeTransforms, 9)]);
  });

  test('a zipped scan has its area, its texture and its seams', async () => {
    const [mesh, { area, facesWrongIfEachVertexKeepsItsFirstUv }] = await study('meshes/fuze.zip');
    const { triangles, uvs, cornerUvs, textures } = mesh;
    const wrong = [...cornerUvs.keys()].filter((k) => cornerUvs[k] !== uvs[2 * triangles[k >> 1] + (k % 2)]);
    expect(new Set(wrong.map((k) => Math.floor(k / 6))).size).toBe(facesWrongIfEachVertexKeepsItsFirstUv);
    expect(measure(mesh).area).toBeCloseTo(area, 12);
    expect([textures.images[0].mimeType, new Set(textures.imageOfFace)]).toEqual(['image/jpeg', new Set([0])]);
  });

  test('a FreeSurfer text surface has its vertices', async () => {
    const [{ positions }, { first, last }] = await study('freesurfer/lh.tinysurface.asc');
    expect([...positions.subarray(0, 3), ...positions.subarray(-3)]).toEqual([...first, ...last]);
  });
}
