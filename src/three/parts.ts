import {
  type BatchedMesh,
  type InstancedMesh,
  Matrix4,
  type Object3D,
  type Mesh as ThreeMesh,
  type Vector3,
} from 'three';

/** One drawn copy of a geometry: a mesh, or one instance of it. */
export interface Part {
  object: ThreeMesh;
  /** What a hit calls `instanceId` or `batchId`. */
  instance?: number;
  /** The drawn faces: from this entry of the index, or of the vertices where there is no index. */
  firstCorner: number;
  faces: number;
  firstVertex: number;
  vertices: number;
}

function partOf(object: ThreeMesh): Part {
  const { index, attributes, drawRange } = object.geometry;
  const vertices = attributes.position.count;
  const firstCorner = Math.max(0, drawRange.start);
  const end = Math.min(index?.count ?? vertices, drawRange.start + drawRange.count);
  return { object, firstCorner, faces: Math.max(0, Math.floor((end - firstCorner) / 3)), firstVertex: 0, vertices };
}

function batchedPart(object: BatchedMesh, instance: number): Part[] {
  try {
    const range = object.getGeometryRangeAt(object.getGeometryIdAt(instance));
    if (!range) return [];
    const { start, count, vertexStart, vertexCount } = range;
    return [
      {
        object,
        instance,
        firstCorner: start,
        faces: Math.floor(count / 3),
        firstVertex: vertexStart,
        vertices: vertexCount,
      },
    ];
  } catch {
    // Throwing is how a batch tells that an instance was deleted or never added.
    return [];
  }
}

function ownParts(object: Object3D): Part[] {
  const mesh = object as ThreeMesh;
  // Thick lines are meshes too, but no surface.
  if (!mesh.isMesh || 'isLineSegments2' in mesh || !mesh.geometry.attributes.position) return [];
  const { isBatchedMesh, maxInstanceCount } = object as BatchedMesh;
  if (isBatchedMesh)
    return Array.from({ length: maxInstanceCount }, (_, id) => batchedPart(object as BatchedMesh, id)).flat();
  const { isInstancedMesh, count } = object as InstancedMesh;
  const part = partOf(mesh);
  return isInstancedMesh ? Array.from({ length: count }, (_, instance) => ({ ...part, instance })) : [part];
}

/** Every part under an object, itself included, depth first. */
export function partsOf(root: Object3D): Part[] {
  const parts: Part[][] = [];
  root.traverse((object) => parts.push(ownParts(object)));
  return parts.flat();
}

export function worldMatrix({ object, instance }: Part): Matrix4 {
  const matrix = new Matrix4();
  if (instance !== undefined) (object as InstancedMesh | BatchedMesh).getMatrixAt(instance, matrix);
  return matrix.premultiply(object.matrixWorld);
}

/** Where a vertex is drawn: morphed, skinned and transformed. */
export function worldPosition({ object }: Part, vertex: number, matrix: Matrix4, target: Vector3): Vector3 {
  return object.getVertexPosition(vertex, target).applyMatrix4(matrix);
}

/** The geometry's vertex at corner `k` of a face of the part. A mirrored part runs backward, to keep its outside out. */
export function vertexAt({ object, firstCorner }: Part, face: number, k: number, mirrored: boolean): number {
  const corner = firstCorner + 3 * face + (mirrored ? (3 - k) % 3 : k);
  return object.geometry.index?.getX(corner) ?? corner;
}
