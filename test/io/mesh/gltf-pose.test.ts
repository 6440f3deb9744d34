import { Document, WebIO } from '@gltf-transform/core';
import { Matrix4, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, test } from 'vitest';
import { grid, random } from '../../support/meshes.js';
import { GLTF_BUFFER, gltf, measure, near, parse, parseWith } from './support.js';

const sheet = grid(3, 3, (u, v) => [u, v, u * v]);
const COUNT = 16;

/** A sheet on a chain of three joints, under an armature, with two morph targets of which one is sparse. */
function rig(seed) {
  const draw = random(seed);
  const numbers = (count, make = () => draw() - 0.5) => Array.from({ length: count }, (_, k) => make(k));
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor('', buffer).setType(type).setArray(array);
  const node = () => {
    const turn = numbers(4);
    return document
      .createNode()
      .setTranslation(numbers(3))
      .setRotation(turn.map((part) => part / Math.hypot(...turn)))
      .setScale(numbers(3, () => 0.5 + draw()));
  };
  const weights = numbers(COUNT, draw).flatMap((share) => [share / 2, 0.5, (1 - share) / 2, 0]);
  const primitive = document
    .createPrimitive()
    .setIndices(accessor('SCALAR', sheet.triangles))
    .setAttribute('POSITION', accessor('VEC3', Float32Array.from(sheet.positions)))
    .setAttribute('JOINTS_0', accessor('VEC4', Uint8Array.from(numbers(4 * COUNT, (k) => (k + (k >> 2)) % 3))))
    .setAttribute('WEIGHTS_0', accessor('VEC4', Float32Array.from(weights)));
  for (const sparse of [false, true]) {
    const offsets = Float32Array.from(numbers(3 * COUNT, (k) => (sparse && k % 12 > 2 ? 0 : draw())));
    primitive.addTarget(
      document.createPrimitiveTarget().setAttribute('POSITION', accessor('VEC3', offsets).setSparse(sparse)),
    );
  }
  const joints = [node(), node(), node()];
  joints[0].addChild(joints[1].addChild(joints[2]));
  const binds = accessor('MAT4', Float32Array.from(joints.flatMap(() => node().getMatrix())));
  const skin = document.createSkin().setInverseBindMatrices(binds);
  for (const joint of joints) skin.addJoint(joint);
  const mesh = document.createMesh().addPrimitive(primitive).setWeights(numbers(2));
  const shown = node().setMesh(mesh).setSkin(skin);
  document.getRoot().setDefaultScene(document.createScene().addChild(node().addChild(joints[0]).addChild(shown)));
  return {
    document,
    accessor,
    primitive,
    joints,
    skin,
    binds,
    mesh,
    shown,
    bytes: () => new WebIO().writeBinary(document),
  };
}

async function drawnByThree(bytes) {
  const { scene } = await new GLTFLoader().parseAsync(bytes.slice().buffer, '');
  scene.updateMatrixWorld(true);
  const mesh = scene.getObjectByProperty('isMesh', true);
  const vertex = (k) => mesh.localToWorld(mesh.getVertexPosition(k, new Vector3())).toArray();
  return Array.from({ length: COUNT }, (_, k) => vertex(k)).flat();
}

test.each([
  ['a skin and mesh weights', () => {}],
  ["the node's weights", ({ shown }) => shown.setWeights([0, 1.5])],
  ['morphs alone', ({ shown }) => shown.setSkin(null)],
  ['a skin with no inverse binds', ({ skin }) => skin.setInverseBindMatrices(null)],
])('vertices lie where three.js draws them, under %s', async (_, change) => {
  for (let seed = 0; seed < 5; seed++) {
    const parts = rig(seed);
    change(parts);
    const bytes = await parts.bytes();
    const { mesh, warnings } = await parseWith(bytes);
    expect([[...mesh.positions], warnings]).toEqual([near(await drawnByThree(bytes)), []]);
  }
});

test('a second set of joints counts like the first', async () => {
  const { primitive, accessor, bytes } = rig(1);
  const whole = await parse(await bytes());
  const weights = primitive.getAttribute('WEIGHTS_0').getArray();
  const half = (parity) =>
    accessor(
      'VEC4',
      weights.map((weight, k) => (k % 2 === parity ? weight : 0)),
    );
  primitive.setAttribute('WEIGHTS_0', half(0)).setAttribute('WEIGHTS_1', half(1));
  primitive.setAttribute('JOINTS_1', primitive.getAttribute('JOINTS_0'));
  expect([...(await parse(await bytes())).positions]).toEqual(near(whole.positions, 9));
});

test('a mesh in its bind pose has the very coordinates that it has with no skin, which saved documents rely on', async () => {
  const { joints, binds, mesh, shown, bytes } = rig(2);
  mesh.setWeights([0, 0]);
  const world = (node) => new Matrix4().fromArray(node.getWorldMatrix());
  binds.setArray(Float32Array.from(joints.flatMap((joint) => world(joint).invert().multiply(world(shown)).toArray())));
  const skinned = await parse(await bytes());
  shown.setSkin(null);
  expect(skinned).toEqual(await parse(await bytes()));
});

test('joints that mirror a mesh keep its winding, and turn its normals', async () => {
  const { joints, skin, mesh, primitive, accessor, bytes } = rig(3);
  mesh.setWeights([0, 0]);
  skin.setInverseBindMatrices(null);
  for (const node of joints) node.setTranslation([0, 0, 0]).setRotation([0, 0, 0, 1]).setScale([1, 1, 1]);
  joints[0].getParentNode().setRotation([0, 0, 0, 1]).setScale([-2, 1, 1]);
  primitive.setAttribute(
    'NORMAL',
    accessor(
      'VEC3',
      new Float32Array(3 * COUNT).map((_, k) => +(k % 3 === 0)),
    ),
  );
  const back = await parse(await bytes());
  expect([measure(back).upward, ...back.normals.subarray(0, 3)]).toEqual(near([2, -1, 0, 0]));
});

test("a sparse target's parts do not take the offset of its base", async () => {
  const data = Buffer.concat([
    GLTF_BUFFER,
    Buffer.alloc(60),
    Buffer.from([2, 0, 0, 0]),
    Buffer.from(Float32Array.of(0, 0, 7).buffer),
  ]);
  const points = { componentType: 5126, count: 4, type: 'VEC3' };
  const sparse = { count: 1, indices: { bufferView: 2, componentType: 5121 }, values: { bufferView: 3 } };
  const { positions } = await parse(
    gltf({
      meshes: [{ weights: [1], primitives: [{ attributes: { POSITION: 0 }, mode: 6, targets: [{ POSITION: 1 }] }] }],
      accessors: [
        { ...points, bufferView: 0 },
        { ...points, bufferView: 1, byteOffset: 12, sparse },
      ],
      bufferViews: [
        [0, 48],
        [48, 60],
        [108, 1],
        [112, 12],
      ].map(([byteOffset, byteLength]) => ({ buffer: 0, byteOffset, byteLength })),
      buffers: [{ byteLength: 124, uri: `data:;base64,${data.toString('base64')}` }],
    }),
  );
  expect([...positions]).toEqual([0, 0, 0, 2.5, 0, 0, 2.5, 2, 7, 0, 2, 0]);
});

test.each([
  [({ skin, joints }) => skin.removeJoint(joints[2]), /joint 2, but its skin has 2/],
  [({ binds }) => binds.setArray(new Float32Array(16)), /inverse bind matrix for each joint/],
  [({ primitive }) => primitive.getAttribute('WEIGHTS_0').setArray(new Float32Array(4)), /four weights/],
  [
    ({ primitive }) => primitive.listTargets()[0].getAttribute('POSITION').setArray(new Float32Array(3)),
    /morph target/,
  ],
])('bad rig %# is refused', async (change, cause) => {
  const parts = rig(4);
  change(parts);
  await expect(parse(await parts.bytes())).rejects.toThrow(cause);
});
