/** Where vertices are. `getVertexPosition` tells where a ray finds them, which is not always where they are drawn. */
import {
  type BatchedMesh,
  type InstancedBufferGeometry,
  type InstancedMesh,
  Matrix4,
  type Object3D,
  type SkinnedMesh,
  type Mesh as ThreeMesh,
  Vector3,
} from 'three';
import type { Part } from './parts.js';

/** Sets `target` to a vertex's position in its mesh's own coordinates. */
type Pose = (vertex: number, target: Vector3) => Vector3;

/** Unforced, an object whose matrix is set by hand would not follow its parent. */
function updateFromRoot(object: Object3D | null, updated: Set<Object3D>): void {
  if (!object || updated.has(object)) return;
  updateFromRoot(object.parent, updated);
  object.updateWorldMatrix(false, false, true);
  updated.add(object);
}

/** Brings up to date every matrix that bears on an object, as drawing a frame would. Its bones may be anywhere. */
export function updateMatrices(root: Object3D): void {
  const updated = new Set<Object3D>();
  updateFromRoot(root, updated);
  // Skinned meshes renew their bind matrices in this call alone.
  root.updateMatrixWorld(true);
  root.traverse((object) => {
    for (const bone of (object as SkinnedMesh).skeleton?.bones ?? []) updateFromRoot(bone, updated);
  });
}

export function worldMatrix({ object, instance }: Part): Matrix4 {
  const matrix = new Matrix4();
  if (instance !== undefined) (object as InstancedMesh | BatchedMesh).getMatrixAt(instance, matrix);
  return matrix.premultiply(object.matrixWorld);
}

function restPose({ geometry }: ThreeMesh): Pose {
  const { position } = geometry.attributes;
  return (vertex, target) =>
    target.set(position.getX(vertex), position.getY(vertex), position.itemSize > 2 ? position.getZ(vertex) : 0);
}

/** Each instance has a row of the morph texture: the weight of the rest pose, then one for each target. */
function instancePose(object: InstancedMesh, instance: number): Pose | undefined {
  const targets = object.geometry.morphAttributes.position;
  if (!object.morphTexture || !targets) return undefined;
  const { data, width } = object.morphTexture.image;
  const weight = (column: number): number => data?.[instance * width + column] ?? 0;
  const rest = restPose(object);
  const morphed = new Vector3();
  return (vertex, target) => {
    rest(vertex, target).multiplyScalar(weight(0));
    for (const [i, each] of targets.entries()) {
      target.addScaledVector(morphed.fromBufferAttribute(each, vertex), weight(i + 1));
    }
    return target;
  };
}

/** The shader undoes the binding on a point whose w is the sum of its weights, where a raycast takes w as 1. */
function skinnedPose(object: SkinnedMesh): Pose {
  const { skinWeight } = object.geometry.attributes;
  const shift = new Vector3().setFromMatrixPosition(object.bindMatrixInverse);
  return (vertex, target) => {
    const sum = skinWeight.getX(vertex) + skinWeight.getY(vertex) + skinWeight.getZ(vertex) + skinWeight.getW(vertex);
    return object.getVertexPosition(vertex, target).addScaledVector(shift, sum - 1);
  };
}

/** Where a raycast finds a part's vertices. It takes instances as they are at rest. */
export function raycastPose({ object, instance }: Part): Pose {
  return instance === undefined ? (vertex, target) => object.getVertexPosition(vertex, target) : restPose(object);
}

/** Where the renderer puts a part's vertices. */
export function drawnPose({ object, instance = 0 }: Part): Pose {
  if ((object as SkinnedMesh).isSkinnedMesh) return skinnedPose(object as SkinnedMesh);
  if (!object.geometry.morphAttributes.position) return restPose(object);
  return (
    instancePose(object as InstancedMesh, instance) ?? ((vertex, target) => object.getVertexPosition(vertex, target))
  );
}

/** What moves a mesh's vertices on the GPU alone, if anything that can be told does. */
export function unseenMotion({ object, instance }: Part): string | undefined {
  const { isInstancedBufferGeometry, instanceCount } = object.geometry as InstancedBufferGeometry;
  if (isInstancedBufferGeometry && instanceCount !== 1 && instance === undefined) return 'its instances';
  for (const each of [object.material].flat()) {
    const { displacementMap, displacementScale, displacementBias, positionNode, vertexNode } = Object(each);
    if (displacementMap && (displacementScale || displacementBias)) return 'its displacement map';
    if (positionNode || vertexNode) return "its material's position node";
  }
  return undefined;
}
