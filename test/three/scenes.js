import * as THREE from 'three';

// Flat scenes within 16 of the origin, made in Node and in a browser alike. Each gives the area that is drawn.

const paint = (options) => new THREE.MeshBasicMaterial({ side: THREE.DoubleSide, ...options });
/** Four cells of 2 by 2 in a row, each six entries of the index. */
const strip = () => new THREE.PlaneGeometry(8, 2, 4, 1);
const square = (side) => new THREE.Mesh(new THREE.PlaneGeometry(side, side), paint());
const up = (y) => new THREE.Matrix4().makeTranslation(0, y, 0);

function grouped(groups, material = [paint(), paint()], geometry = strip()) {
  for (const group of groups) geometry.addGroup(...group);
  return new THREE.Mesh(geometry, material);
}

function levels(distance) {
  const lod = new THREE.LOD().addLevel(square(4), 0).addLevel(square(2), 50);
  lod.add(square(1).translateX(6.5).translateY(0.5));
  if (distance) {
    const camera = new THREE.PerspectiveCamera().translateZ(distance);
    camera.updateMatrixWorld();
    lod.update(camera);
    lod.autoUpdate = false;
  }
  return lod;
}

function morphedInstances(isRelative, influences) {
  const geometry = new THREE.PlaneGeometry(2, 2);
  geometry.morphAttributes.position = [new THREE.PlaneGeometry(6, 2).attributes.position];
  geometry.morphTargetsRelative = isRelative;
  const mesh = new THREE.InstancedMesh(geometry, paint(), 3);
  for (const i of [0, 1, 2]) mesh.setMatrixAt(i, up(4 * i));
  for (const [i, influence] of influences.entries()) mesh.setMorphAt(i, { morphTargetInfluences: [influence] });
  mesh.morphTexture.needsUpdate = true;
  return mesh;
}

/** A square of 2 by 2 with its bone beside it, not under it. */
function skinned(weights) {
  const mesh = new THREE.SkinnedMesh(new THREE.PlaneGeometry(2, 2), paint());
  const skinWeights = weights.flatMap((weight) => [weight, 0, 0, 0]);
  mesh.geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(new Uint16Array(16), 4));
  mesh.geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(skinWeights, 4));
  const bone = new THREE.Bone();
  const rig = new THREE.Group().add(bone);
  const model = new THREE.Group().add(mesh, rig);
  mesh.bind(new THREE.Skeleton([bone]));
  return { mesh, rig, model };
}

export const SCENES = {
  'groups over half the index': [
    8,
    () =>
      grouped([
        [0, 6, 0],
        [18, 6, 1],
      ]),
  ],
  'groups without an index': [
    8,
    () =>
      grouped(
        [
          [18, 6, 0],
          [6, 6, 1],
        ],
        undefined,
        strip().toNonIndexed(),
      ),
  ],
  'groups under a single material': [16, () => grouped([[0, 6, 0]], paint())],
  'groups that overlap': [
    12,
    () =>
      grouped([
        [6, Infinity, 0],
        [12, 6, 1],
        [6, Infinity, 1],
      ]),
  ],
  'a group that ends within a face': [6, () => grouped([[0, 11, 0]])],
  'a group whose material is missing': [
    4,
    () =>
      grouped(
        [
          [0, 6, 0],
          [6, 18, 1],
        ],
        [paint()],
      ),
  ],
  'a group whose material is hidden': [
    4,
    () =>
      grouped(
        [
          [0, 6, 0],
          [6, 18, 1],
        ],
        [paint(), paint({ visible: false })],
      ),
  ],
  'groups within a draw range': [
    8,
    () => {
      const mesh = grouped([
        [0, 12, 0],
        [18, 6, 1],
      ]);
      mesh.geometry.setDrawRange(6, 100);
      return mesh;
    },
  ],
  'a list of materials with no groups': [4, () => new THREE.Group().add(grouped([]).translateY(4), square(2))],
  'an LOD before its first frame': [17, () => levels()],
  'an LOD seen from afar': [5, () => levels(100)],
  'morphed instances': [4 + 8 + 12, () => morphedInstances(false, [0, 0.5, 1])],
  'instances morphed by offsets': [4 + 4 * 2.5 * 1.5 + 4, () => morphedInstances(true, [0, 0.5, 0])],
  'an instance that was given no morph': [16, () => morphedInstances(false, [0, 1])],
  'a batch with a hidden instance': [
    16,
    () => {
      const batch = new THREE.BatchedMesh(2, 10, 24, paint());
      const geometry = batch.addGeometry(strip());
      const [shown, hidden] = [batch.addInstance(geometry), batch.addInstance(geometry)];
      return batch.setMatrixAt(shown, up(4)).setVisibleAt(hidden, false);
    },
  ],
  'a skin whose bones have moved beside it': [
    12,
    () => {
      const { mesh, rig } = skinned([1, 1, 1, 1]);
      rig.scale.x = 3;
      return mesh;
    },
  ],
  'a skin whose weights do not sum to 1': [
    2.25,
    () => {
      const { model } = skinned([1, 1, 0.5, 0.5]);
      model.position.y = 4;
      return model;
    },
  ],
  'a matrix set by hand under a parent that has grown': [
    16,
    () => {
      const mesh = square(2);
      const holder = Object.assign(new THREE.Group().add(mesh), { matrixAutoUpdate: false });
      const parent = new THREE.Group().add(holder);
      parent.updateMatrixWorld();
      parent.scale.setScalar(2);
      return mesh;
    },
  ],
  'positions of two coordinates': [
    8,
    () => {
      const position = new THREE.Float32BufferAttribute([0, 0, 4, 0, 0, 4], 2);
      return new THREE.Mesh(new THREE.BufferGeometry().setAttribute('position', position), paint());
    },
  ],
};

/** The area that a renderer covers when it draws the scene that an object is in. */
export function paintedArea(renderer, object) {
  const pixels = 1024;
  let top = object;
  while (top.parent) top = top.parent;
  const scene = new THREE.Scene().add(top);
  scene.traverse((each) => Object.assign(each, { frustumCulled: false }));
  renderer.sortObjects = false;
  renderer.setSize(pixels, pixels);
  renderer.render(scene, new THREE.OrthographicCamera(-16, 16, 16, -16).translateZ(10));
  const gl = renderer.getContext();
  const colours = new Uint8Array(4 * pixels ** 2);
  gl.readPixels(0, 0, pixels, pixels, gl.RGBA, gl.UNSIGNED_BYTE, colours);
  let painted = 0;
  for (let i = 0; i < colours.length; i += 4) if (colours[i] > 0) painted++;
  return painted * (32 / pixels) ** 2;
}
