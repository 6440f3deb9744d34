import { type Intersection, type Matrix4, type Object3D, Triangle, Vector3 } from 'three';
import { TautlineError } from '../mesh/errors.js';
import type { Location, Mesh } from '../mesh/types.js';
import { MAX_TRIANGLES } from '../mesh/validate.js';
import { findFace } from './faces.js';
import { nameOf, objectsOf, type Part, partsOf, spareLevels, vertexAt } from './parts.js';
import { drawnPose, raycastPose, unseenMotion, updateMatrices, worldMatrix } from './pose.js';

export interface MeshFromObjectOptions {
  /** Whether to take in meshes that are not visible, which a raycast hits too. Default: `true`. */
  hidden?: boolean;
  /** Told of a mesh that a shader draws elsewhere than it is measured. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/** A part, and where it lies in the mesh made of all parts. */
interface PlacedPart extends Part {
  faceOffset: number;
  vertexOffset: number;
  mirrored: boolean;
}

interface Layout {
  parts: PlacedPart[];
  /** The objects in levels of detail that were left out, each with the world matrix that it had. */
  spares: Map<Object3D, Matrix4>;
}

/** How each object was last laid out, so that markers added to it since do not shift the face numbers of hits. */
const layouts = new WeakMap<Object3D, Layout>();

function layOut(object: Object3D, hidden: boolean): Layout {
  updateMatrices(object);
  const objects = objectsOf(object, hidden);
  const spares = new Map<Object3D, Matrix4>();
  for (const level of objects.flatMap(spareLevels))
    level.traverse((each) => spares.set(each, each.matrixWorld.clone()));
  return { parts: placeParts(partsOf(objects, hidden)), spares };
}

function placeParts(parts: Part[]): PlacedPart[] {
  let faces = 0;
  let vertices = 0;
  return parts.map((part) => {
    const placed = {
      ...part,
      faceOffset: faces,
      vertexOffset: vertices,
      mirrored: worldMatrix(part).determinant() < 0,
    };
    faces += part.faces;
    vertices += part.vertices;
    return placed;
  });
}

function copyVertices(part: PlacedPart, positions: Float64Array): void {
  const { vertexOffset, firstVertex, vertices } = part;
  const matrix = worldMatrix(part);
  const pose = drawnPose(part);
  const position = new Vector3();
  for (let vertex = 0; vertex < vertices; vertex++) {
    pose(firstVertex + vertex, position)
      .applyMatrix4(matrix)
      .toArray(positions, 3 * (vertexOffset + vertex));
  }
}

function copyFaces(part: PlacedPart, triangles: Uint32Array): void {
  const { vertexOffset, firstVertex, vertices, mirrored } = part;
  let filled = 3 * part.faceOffset;
  for (const { firstCorner, faces } of part.runs) {
    for (let i = 0; i < 3 * faces; i++) {
      const vertex = vertexAt(part, firstCorner + i - (i % 3), i % 3, mirrored) - firstVertex;
      if (vertex >= vertices) {
        throw new TautlineError('BAD_MESH', `a face uses vertex ${vertex}, but its geometry has ${vertices} vertices`);
      }
      triangles[filled++] = vertexOffset + vertex;
    }
  }
}

function shaderWarnings(parts: Part[]): Set<string> {
  const warnings = new Set<string>();
  for (const part of parts) {
    const motion = unseenMotion(part);
    if (motion) warnings.add(`${nameOf(part.object)} is measured without ${motion}, which only the GPU applies`);
  }
  return warnings;
}

/**
 * A copy of the triangles that three.js draws in and under an object, in world coordinates and as they are posed now.
 * Take another after the object is scaled or deformed. The object's geometry is not altered.
 *
 * @example
 * const surface = new Surface(meshFromObject(gltf.scene, { hidden: false }));
 */
export function meshFromObject(
  object: Object3D,
  { hidden = true, onWarning = console.warn }: MeshFromObjectOptions = {},
): Mesh {
  const layout = layOut(object, hidden);
  const { parts } = layout;
  const faces = parts.reduce((sum, part) => sum + part.faces, 0);
  const vertices = parts.reduce((sum, part) => sum + part.vertices, 0);
  if (faces === 0) throw new TautlineError('BAD_MESH', 'the object and its children have no triangles');
  if (faces > MAX_TRIANGLES || vertices > 3 * MAX_TRIANGLES) {
    throw new TautlineError(
      'TOO_LARGE',
      `the object has ${faces} triangles on ${vertices} vertices; the limit is 20 million triangles`,
    );
  }
  const mesh = { positions: new Float64Array(3 * vertices), triangles: new Uint32Array(3 * faces) };
  for (const part of parts) {
    copyVertices(part, mesh.positions);
    copyFaces(part, mesh.triangles);
  }
  for (const warning of shaderWarnings(parts)) onWarning(warning);
  layouts.set(object, layout);
  return mesh;
}

/**
 * The point that a raycast hit names on `meshFromObject(object)`, by its face, so that it holds after the object has
 * moved. Without `object` it is the hit's position, which snaps to the nearest point of the surface.
 *
 * @example
 * const from = locationFromHit(raycaster.intersectObject(model)[0], model);
 */
export function locationFromHit(hit: Intersection, object?: Object3D): Location {
  if (!hit?.point) throw new TautlineError('BAD_LOCATION', 'there is no hit: the ray missed');
  if (!object) return { position: hit.point.toArray() };
  const { parts, spares } = layouts.get(object) ?? layOut(object, true);
  // A ray hits every level of detail. The faces of another are not the mesh's, but lie close to them.
  const spareMatrix = spares.get(hit.object);
  if (spareMatrix) return { position: hit.object.worldToLocal(hit.point.clone()).applyMatrix4(spareMatrix).toArray() };
  const instance = hit.instanceId ?? hit.batchId;
  const part = parts.find((each) => each.object === hit.object && each.instance === instance);
  const found = part && findFace(part.runs, hit.faceIndex ?? -1);
  if (!found) {
    throw new TautlineError('BAD_LOCATION', 'the hit is not on a triangle that the object had when its mesh was taken');
  }
  const matrix = worldMatrix(part);
  const pose = raycastPose(part);
  const [a, b, c] = [0, 1, 2].map((k) =>
    pose(vertexAt(part, found.corner, k, part.mirrored), new Vector3()).applyMatrix4(matrix),
  );
  const weights = Triangle.getBarycoord(hit.point, a, b, c, new Vector3());
  return { face: part.faceOffset + found.face, barycentric: weights?.toArray() ?? [1, 0, 0] };
}
