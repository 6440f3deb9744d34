import { readFileSync } from 'node:fs';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { lineFromPath, locationFromHit, meshFromObject } from '../../src/three/index.js';
import { random } from '../support/meshes.js';
import { distance } from '../support/paths.js';

const material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide });
const box = () => new THREE.BoxGeometry(2, 2, 2, 2, 2, 2);
const shift = (x) => new THREE.Matrix4().makeTranslation(x, 0, 0);

function hitAt(object, origin, direction) {
  object.updateWorldMatrix(true, true);
  const ray = new THREE.Raycaster(new THREE.Vector3(...origin), new THREE.Vector3(...direction).normalize());
  return ray.intersectObject(object).find((hit) => hit.object.name !== 'outline');
}

function volumeOf({ positions, triangles }) {
  let volume = 0;
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => new THREE.Vector3().fromArray(positions, 3 * triangles[corner + k]));
    volume += a.dot(b.cross(c)) / 6;
  }
  return volume;
}

function withPositions(attribute) {
  return new THREE.Mesh(box().setAttribute('position', attribute), material);
}

/** Each has the volume given, before it is put in its group. */
const OBJECTS = {
  indexed: [8, () => new THREE.Mesh(box(), material)],
  'not indexed': [8, () => new THREE.Mesh(box().toNonIndexed(), material)],
  'several materials': [8, () => new THREE.Mesh(box(), Array(6).fill(material))],
  interleaved: [
    8,
    () => {
      const padded = [...box().attributes.position.array].flatMap((value, i) => (i % 3 === 0 ? [9, value] : [value]));
      return withPositions(
        new THREE.InterleavedBufferAttribute(new THREE.InterleavedBuffer(Float32Array.from(padded), 4), 3, 1),
      );
    },
  ],
  normalized: [
    8,
    () =>
      withPositions(
        new THREE.BufferAttribute(
          Int16Array.from(box().attributes.position.array, (value) => value * 32767),
          3,
          true,
        ),
      ),
  ],
  'a draw range': [
    8,
    () => {
      const geometry = box();
      const { array } = geometry.index;
      geometry.setIndex([0, 20, 40, 1, 21, 41, ...array, 2, 22, 42]).setDrawRange(6, array.length);
      return new THREE.Mesh(geometry, material);
    },
  ],
  morphed: [
    27,
    () => {
      const geometry = box();
      geometry.morphAttributes.position = [box().scale(2, 2, 2).attributes.position];
      const mesh = new THREE.Mesh(geometry, material);
      mesh.morphTargetInfluences[0] = 0.5;
      return mesh;
    },
  ],
  skinned: [
    16,
    () => {
      const geometry = box();
      const each = (values) => Array(geometry.attributes.position.count).fill(values).flat();
      geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(each([0, 0, 0, 0]), 4));
      geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(each([1, 0, 0, 0]), 4));
      const bone = new THREE.Bone();
      const mesh = new THREE.SkinnedMesh(geometry, material).add(bone);
      mesh.bind(new THREE.Skeleton([bone]));
      bone.scale.x = 2;
      return mesh;
    },
  ],
  instanced: [
    24,
    () => {
      const mesh = new THREE.InstancedMesh(box(), material, 3);
      mesh.setMatrixAt(0, shift(-2));
      mesh.setMatrixAt(1, shift(2).scale(new THREE.Vector3(1, -2, 1)));
      mesh.count = 2;
      return mesh;
    },
  ],
  batched: [
    9,
    () => {
      const mesh = new THREE.BatchedMesh(5, 200, 400, material);
      const [large, small] = [box(), new THREE.BoxGeometry()].map((geometry) => mesh.addGeometry(geometry));
      const [gone, left, right] = [large, small, large].map((geometry) => mesh.addInstance(geometry));
      mesh.setMatrixAt(left, shift(-1)).setMatrixAt(right, shift(1)).deleteInstance(gone);
      return mesh;
    },
  ],
};

describe.each(Object.entries(OBJECTS))('%s', (_, [volume, make]) => {
  test.each([1, -1])('in nested, stretched groups of handedness %d', (handedness) => {
    const object = make();
    const model = new THREE.Group().add(
      Object.assign(new THREE.Line(box()), { name: 'outline' }),
      object,
      new THREE.Mesh(new THREE.BoxGeometry().translate(0, 0, 2.5), material),
    );
    model.rotation.set(0.3, 0.5, 0.7);
    const parent = new THREE.Group().add(model);
    parent.scale.set(2 * handedness, 1, 1.5);
    parent.position.set(1, 2, 3);
    const before = JSON.stringify(object.geometry.toJSON());
    const surface = new Surface(meshFromObject(model));
    expect(JSON.stringify(object.geometry.toJSON())).toBe(before);
    expect(volumeOf(surface.mesh)).toBeCloseTo(3 * (volume + 1), 6);
    expect(surface.report.openEdges).toBe(0);

    const draw = random(5);
    const hits = Array.from({ length: 60 }, () => {
      const way = [draw() - 0.5, draw() - 0.5, draw() - 0.5];
      return hitAt(
        model,
        way.map((value, k) => k + 1 + draw() - 60 * value),
        way,
      );
    }).filter(Boolean);
    expect(hits.length).toBeGreaterThan(10);
    for (const hit of hits) {
      expect(distance(surface.locate(locationFromHit(hit, model)).position, hit.point.toArray())).toBeLessThan(1e-9);
      expect(distance(surface.locate(locationFromHit(hit)).position, hit.point.toArray())).toBeLessThan(1e-9);
    }
  });
});

test('a hit still names its point after the object has moved and gained a marker', () => {
  const [first, second] = [-2, 2].map((x) => new THREE.Mesh(box().translate(x, 0, 0), material));
  const model = new THREE.Group().add(first, second);
  const surface = new Surface(meshFromObject(model));
  const marker = new THREE.Mesh(new THREE.SphereGeometry(), material);
  first.add(marker);
  model.position.y = 10;
  const location = locationFromHit(hitAt(model, [2.3, 10.4, 9], [0, 0, -1]), model);
  expect(distance(surface.locate(location).position, [2.3, 0.4, 1])).toBeLessThan(1e-12);
  expect(() => locationFromHit(hitAt(model, [0.1, 10.1, 9], [0, 0, -1]), model)).toThrow(
    /not on a triangle that the object had/,
  );
});

test('what cannot be measured is refused', () => {
  expect(() => meshFromObject(new THREE.Group())).toThrow(expect.objectContaining({ code: 'BAD_MESH' }));
  expect(() => meshFromObject(new THREE.Mesh(box().setIndex([0, 1, 99])))).toThrow(/uses vertex 99/);
  expect(() =>
    meshFromObject(new THREE.InstancedMesh(new THREE.PlaneGeometry(1, 1, 100, 100), material, 1001)),
  ).toThrow(/limit is 20 million/);
  expect(() => locationFromHit(undefined)).toThrow(/the ray missed/);
});

describe('lines', () => {
  const model = new THREE.Mesh(box(), material);
  model.position.x = 1e7;
  const path = shortestPath(
    new Surface(meshFromObject(model)),
    { position: [1e7 + 0.3, 0.1, 1] },
    { position: [1e7 + 1, 0.7, 0.2] },
  );

  test('keep their precision far from the origin', () => {
    const line = lineFromPath(path);
    line.updateMatrixWorld();
    expect(line.geometry.attributes.position.count).toBe(path.points.length);
    path.points.forEach(({ position }, i) => {
      const drawn = line.localToWorld(new THREE.Vector3().fromBufferAttribute(line.geometry.attributes.position, i));
      expect(distance(drawn.toArray(), position)).toBeLessThan(1e-6);
    });
  });

  test('are neither hit nor measured', () => {
    const scene = new THREE.Scene().add(lineFromPath(path), lineFromPath(path, { width: 4 }), model);
    expect(meshFromObject(scene).triangles.length).toBe(box().index.count);
    expect(hitAt(scene, [1e7 + 0.3, 0.1, 5], [0, 0, -1]).object).toBe(model);
  });

  test.each([undefined, 4])('of width %s are lifted off the surface by their shader', (width) => {
    const { material } = lineFromPath(path, { width });
    const shader = { vertexShader: material.vertexShader ?? THREE.ShaderLib.basic.vertexShader };
    material.onBeforeCompile(shader);
    expect(shader.vertexShader).toMatch(/(vec4 mvPosition|<project_vertex>).*float lift/s);
  });
});

test("the manual's example draws the geodesic over the edge of a stretched box", () => {
  const example = /^## three\.js.*?```js\n(.*?)```/ms.exec(readFileSync('docs/api.md', 'utf8'))[1];
  expect(example.trim().split('\n').filter(Boolean).length).toBeLessThanOrEqual(10);
  const model = new THREE.Mesh(box(), material);
  model.scale.set(3, 1, 1);
  const scene = new THREE.Scene().add(model);
  const [firstHit, secondHit] = [hitAt(model, [-2, 0, 5], [0, 0, -1]), hitAt(model, [-0.5, 5, 0], [0, -1, 0])];
  const printed = [];
  const names = {
    Surface,
    shortestPath,
    lineFromPath,
    locationFromHit,
    meshFromObject,
    model,
    scene,
    firstHit,
    secondHit,
    console: { log: (value) => printed.push(value) },
  };
  new Function(...Object.keys(names), example.replace(/^import .*$/gm, ''))(...Object.values(names));
  expect(printed).toEqual([expect.closeTo(Math.hypot(1.5, 2), 9)]);
  expect(scene.children[1].isLine2).toBe(true);
});
