import type { BatchedMesh, InstancedMesh, LOD, Object3D, Mesh as ThreeMesh } from 'three';
import { TautlineError } from '../mesh/errors.js';
import { drawnRuns, hasVisibleMaterial, type Run } from './faces.js';

/** One drawn copy of a geometry: a mesh, or one instance of it. */
export interface Part {
  object: ThreeMesh;
  /** What a hit calls `instanceId` or `batchId`. */
  instance?: number;
  runs: Run[];
  /** How many faces the runs have in all. */
  faces: number;
  firstVertex: number;
  vertices: number;
}

function partOf(object: ThreeMesh): Part {
  const runs = drawnRuns(object);
  const faces = runs.reduce((sum, run) => sum + run.faces, 0);
  return { object, runs, faces, firstVertex: 0, vertices: object.geometry.attributes.position.count };
}

function batchedPart(object: BatchedMesh, instance: number): Part[] {
  try {
    const range = object.getGeometryRangeAt(object.getGeometryIdAt(instance));
    // A hidden instance is neither drawn nor hit by a ray.
    if (!range || !object.getVisibleAt(instance)) return [];
    const { start, count, vertexStart, vertexCount } = range;
    const faces = Math.floor(count / 3);
    const runs = [{ firstCorner: start, faces }];
    return [{ object, instance, runs, faces, firstVertex: vertexStart, vertices: vertexCount }];
  } catch {
    // Throwing is how a batch tells that an instance was deleted or never added.
    return [];
  }
}

function ownParts(object: Object3D, hidden: boolean): Part[] {
  const mesh = object as ThreeMesh;
  // Thick lines are meshes too, but no surface.
  if (!mesh.isMesh || 'isLineSegments2' in mesh || !mesh.geometry.attributes.position) return [];
  if (!hidden && !hasVisibleMaterial(mesh)) return [];
  if ('isGLBufferAttribute' in mesh.geometry.attributes.position) {
    throw new TautlineError('BAD_MESH', `${nameOf(mesh)} keeps its positions on the GPU, where they cannot be read`);
  }
  const { isBatchedMesh, maxInstanceCount } = object as BatchedMesh;
  if (isBatchedMesh)
    return Array.from({ length: maxInstanceCount }, (_, id) => batchedPart(object as BatchedMesh, id)).flat();
  const { isInstancedMesh, count, instanceMatrix } = object as InstancedMesh;
  const part = partOf(mesh);
  if (!isInstancedMesh) return [part];
  return Array.from({ length: Math.min(count, instanceMatrix.count) }, (_, instance) => ({ ...part, instance }));
}

export function nameOf({ name, type }: Object3D): string {
  return name ? `the ${type} "${name}"` : `an unnamed ${type}`;
}

/** The levels of an `LOD` but the one that it shows. Until it is first drawn all are visible, and the finest counts. */
export function spareLevels(object: Object3D): Object3D[] {
  const lod = object as LOD;
  if (!lod.isLOD) return [];
  const levels = lod.levels.map((level) => level.object);
  const shown = levels.find((level) => level.visible) ?? levels[lod.getCurrentLevel()];
  return levels.filter((level) => level !== shown);
}

/** An object and those under it that count, depth first. `hidden` says whether hidden ones do. */
export function objectsOf(root: Object3D, hidden: boolean, found: Object3D[] = []): Object3D[] {
  if (!hidden && !root.visible) return found;
  found.push(root);
  const spare = spareLevels(root);
  for (const child of root.children) if (!spare.includes(child)) objectsOf(child, hidden, found);
  return found;
}

export function partsOf(objects: readonly Object3D[], hidden: boolean): Part[] {
  return objects.flatMap((object) => ownParts(object, hidden));
}

/** The geometry's vertex at corner `k` of the face that starts at `corner`. Mirrored, it runs backward, to keep its outside out. */
export function vertexAt({ object }: Part, corner: number, k: number, mirrored: boolean): number {
  const entry = corner + (mirrored ? (3 - k) % 3 : k);
  return object.geometry.index?.getX(entry) ?? entry;
}
