import { type Intersection, type Object3D, Triangle, Vector3 } from 'three';
import { TautlineError } from '../mesh/errors.js';
import type { Location, Mesh } from '../mesh/types.js';
import { MAX_TRIANGLES } from '../mesh/validate.js';
import { type Part, partsOf, vertexAt, worldMatrix, worldPosition } from './parts.js';

/** A part, and where it lies in the mesh made of all parts. */
interface PlacedPart extends Part {
  faceOffset: number;
  vertexOffset: number;
  mirrored: boolean;
}

/** How each object was last laid out, so that markers added to it since do not shift the face numbers of hits. */
const layouts = new WeakMap<Object3D, PlacedPart[]>();

function layOut(object: Object3D): PlacedPart[] {
  object.updateWorldMatrix(true, false);
  // Skinned meshes renew their bind matrices in this call alone.
  object.updateMatrixWorld(true);
  let faces = 0;
  let vertices = 0;
  return partsOf(object).map((part) => {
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

function copyPart(part: PlacedPart, { positions, triangles }: Mesh): void {
  const { faceOffset, vertexOffset, firstVertex, mirrored } = part;
  const matrix = worldMatrix(part);
  const position = new Vector3();
  for (let vertex = 0; vertex < part.vertices; vertex++) {
    worldPosition(part, firstVertex + vertex, matrix, position).toArray(positions, 3 * (vertexOffset + vertex));
  }
  for (let corner = 0; corner < 3 * part.faces; corner++) {
    const vertex = vertexAt(part, Math.floor(corner / 3), corner % 3, mirrored) - firstVertex;
    if (vertex >= part.vertices) {
      throw new TautlineError(
        'BAD_MESH',
        `a face uses vertex ${vertex}, but its geometry has ${part.vertices} vertices`,
      );
    }
    triangles[3 * faceOffset + corner] = vertexOffset + vertex;
  }
}

/**
 * A copy of all the triangles in and under an object, in world coordinates and as they are posed now. Take another
 * after the object is scaled or deformed. The object's geometry is not altered.
 *
 * @example
 * const surface = new Surface(meshFromObject(gltf.scene));
 */
export function meshFromObject(object: Object3D): Mesh {
  const parts = layOut(object);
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
  for (const part of parts) copyPart(part, mesh);
  layouts.set(object, parts);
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
  const instance = hit.instanceId ?? hit.batchId;
  const part = (layouts.get(object) ?? layOut(object)).find(
    (each) => each.object === hit.object && each.instance === instance,
  );
  const face = (hit.faceIndex ?? -1) - Math.floor((part?.firstCorner ?? 0) / 3);
  if (!part || face < 0 || face >= part.faces) {
    throw new TautlineError('BAD_LOCATION', 'the hit is not on a triangle that the object had when its mesh was taken');
  }
  const matrix = worldMatrix(part);
  const [a, b, c] = [0, 1, 2].map((k) =>
    worldPosition(part, vertexAt(part, face, k, part.mirrored), matrix, new Vector3()),
  );
  const weights = Triangle.getBarycoord(hit.point, a, b, c, new Vector3());
  return { face: part.faceOffset + face, barycentric: weights?.toArray() ?? [1, 0, 0] };
}
