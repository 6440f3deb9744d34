import { WebIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { cutAlong, distanceField, Surface, shortestPath } from '../../../src/index.js';
import { parseMesh, parseValues, serializeField, serializeMesh } from '../../../src/io/index.js';
import { tangled } from '../../support/damage.js';
import { grid, meshOf, moved, random, sphere } from '../../support/meshes.js';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP4z8DwHwAFAAH/VscvDQAAAABJRU5ErkJggg==';
const png = { bytes: new Uint8Array(Buffer.from(PNG, 'base64')), mimeType: 'image/png' };

async function expectValid(bytes) {
  const { messages } = (await validateBytes(bytes)).issues;
  expect(messages.filter(({ severity }) => severity < 2)).toEqual([]);
}

/** Uvs that differ at every corner, or at a share of them. */
const withSeams = (mesh, draw = random(1), share = 1) => ({
  ...mesh,
  cornerUvs: new Float32Array(2 * mesh.triangles.length).map(() => (draw() < share ? draw() : 0)),
});

const reopened = async (mesh) => parseMesh(await serializeMesh(mesh, 'glb'));

/** For each corner, the first corner that is stitched to it. */
function stitching(mesh) {
  const { nodeOf } = new Surface(mesh).topology;
  const nodes = [...mesh.triangles].map((vertex) => nodeOf[vertex]);
  return nodes.map((node) => nodes.indexOf(node));
}

test('a field with a limit is valid', async () => {
  const mesh = grid(4, 4);
  await expectValid(
    await serializeField(mesh, distanceField(new Surface(mesh), [{ vertex: 0 }], { limit: 0.5 }), 'glb'),
  );
});

test('numbers that glTF forbids are not written, and values read back', async () => {
  const odd = [Infinity, -Infinity, Number.NaN, 2];
  const filled = (width) => Float64Array.from({ length: 4 * width }, (_, k) => odd[k % 4]);
  const mesh = { ...grid(1, 1), values: { odd: filled(1) }, colors: filled(3), normals: filled(3), uvs: filled(2) };
  const bytes = await serializeMesh(mesh, 'glb');
  await expectValid(bytes);
  expect([...(await parseValues(bytes)).odd]).toEqual(odd);
});

test('each corner keeps its uv and its values, and each vertex its number', async () => {
  const mesh = { ...withSeams(grid(2, 2), random(2), 0.3), values: { number: Float64Array.from(Array(9).keys()) } };
  const { positions, triangles, uvs, values, cutSides, unit } = await reopened({ ...mesh, unit: 'mm' });
  expect(positions.subarray(0, 27)).toEqual(mesh.positions);
  expect(triangles.map((vertex) => values.number[vertex])).toEqual(mesh.triangles);
  expect([...triangles].flatMap((vertex) => [uvs[2 * vertex], uvs[2 * vertex + 1]])).toEqual(
    [...mesh.cornerUvs].map((value) => expect.closeTo(value, 6)),
  );
  expect([cutSides, unit]).toEqual([undefined, 'mm']);
});

test('each face keeps its material, and an image is stored once', async () => {
  const list = [
    { name: 'bone', image: 0, color: [0, 0, 0] },
    { name: 'clay', color: [1, 0.5, 0] },
    { name: 'tooth', image: 0 },
  ];
  const bytes = await serializeMesh(
    {
      ...withSeams(grid(3, 1)),
      materials: { list, materialOfFace: Int32Array.of(0, 0, 1, -1, 2, 1) },
      textures: { images: [png], imageOfFace: Int32Array.of(0, 0, -1, -1, 0, -1) },
    },
    'glb',
  );
  await expectValid(bytes);
  const root = (await new WebIO().readBinary(bytes)).getRoot();
  const looks = root
    .listMeshes()[0]
    .listPrimitives()
    .map((primitive) => {
      const material = primitive.getMaterial();
      return [
        primitive.getIndices().getCount() / 3,
        material.getName(),
        material.getBaseColorFactor()[1],
        !!material.getBaseColorTexture(),
      ];
    });
  const clay = [1, 'clay', expect.closeTo(0.214, 3), false];
  expect(looks).toEqual([[2, 'bone', 1, true], clay, [1, '', 1, false], [1, 'tooth', 1, true], clay]);
  expect([root.listMaterials().length, root.listTextures().length]).toEqual([4, 1]);
});

test('a WebP image is declared as one', async () => {
  const webp = {
    bytes: new Uint8Array(Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64')),
    mimeType: 'image/webp',
  };
  const bytes = await serializeMesh(
    { ...withSeams(grid(1, 1)), textures: { images: [webp], imageOfFace: new Int32Array(2) } },
    'glb',
  );
  await expectValid(bytes);
  expect((await parseMesh(bytes)).textures.images).toEqual([webp]);
});

test('a slit stays open through seams, and no other opens', async () => {
  const way = (on, from, to) => shortestPath(on, { position: [...from, 0] }, { position: [...to, 0] });
  const sheet = new Surface(grid(5, 5));
  const [{ mesh }] = cutAlong(sheet, [way(sheet, [0.5, 0.1], [0.5, 0.9])]);
  const back = await reopened(withSeams(mesh));
  expect(way(new Surface(back), [0.2, 0.5], [0.8, 0.5]).length).toBeCloseTo(1, 5);
  expect(stitching(back)).toEqual(stitching(mesh));
});

test('seams neither join shells that only touch, nor part shells that share a vertex', async () => {
  const [one, other] = [sphere(0), moved(sphere(0), ([x, y, z]) => [2 - x, y, z])];
  const pair = (renumber) =>
    meshOf([...one.positions, ...other.positions], [...one.triangles, ...other.triangles.map(renumber)]);
  const [touching, joined] = [pair((vertex) => vertex + 6), pair((vertex) => vertex && vertex + 6)];
  const halves = (mesh) => ({ ...mesh, cornerUvs: new Float32Array(96).fill(1, 48) });
  expect(new Surface(await reopened(withSeams(touching))).report.pieces).toBe(2);
  expect(new Surface(await reopened(halves(joined))).report.pieces).toBe(1);
});

test('any seams on a tangled mesh read back stitched as it was', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const draw = random(seed);
    const { positions, triangles } = tangled(sphere(1), draw);
    // Some vertices are moved onto others.
    for (let k = 0; k < seed % 4; k++) positions.copyWithin(3 * k, 3 * (k + 9), 3 * (k + 10));
    const mesh = withSeams({ positions: Float32Array.from(positions), triangles }, draw, draw());
    expect(stitching(await reopened(mesh)), `seed ${seed}`).toEqual(stitching(mesh));
  }
});
