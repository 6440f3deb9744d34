import { TautlineError } from './errors.js';
import type { Mesh } from './types.js';

export const MAX_TRIANGLES = 20_000_000;

/** Beyond this, the fourth powers that areas are made of would overflow. */
const MAX_COORDINATE = 1e60;

function refuse(cause: string): never {
  throw new TautlineError('BAD_MESH', cause);
}

/** Refuses what is no mesh at all. */
export function checkArrays(mesh: Mesh): void {
  if (mesh?.positions?.length >= 0 && mesh.triangles?.length >= 0) return;
  const needs = 'a mesh needs the arrays `positions` and `triangles`';
  if (mesh instanceof Promise) refuse(`${needs}: await it first`);
  refuse('topology' in Object(mesh) ? `${needs}: pass the surface's mesh` : needs);
}

function checkLengths(mesh: Mesh): void {
  checkArrays(mesh);
  const { positions, triangles } = mesh;
  if (positions.length % 3 !== 0) refuse(`positions holds ${positions.length} numbers, not three for each vertex`);
  if (triangles.length % 3 !== 0) refuse(`triangles holds ${triangles.length} numbers, not three for each face`);
  if (triangles.length === 0) refuse('the mesh has no faces; a point cloud must be meshed before it can be measured');
  if (triangles.length / 3 > MAX_TRIANGLES) {
    throw new TautlineError('TOO_LARGE', `the mesh has ${triangles.length / 3} triangles; the limit is 20 million`);
  }
  const vertices = positions.length / 3;
  for (const [name, width] of [
    ['normals', 3],
    ['colors', 3],
    ['uvs', 2],
    ['cutSides', 1],
  ] as const) {
    const length = mesh[name]?.length ?? width * vertices;
    if (length !== width * vertices)
      refuse(`${name} holds ${length} numbers, but ${vertices} vertices need ${width * vertices}`);
  }
  const { length = 2 * triangles.length } = mesh.cornerUvs ?? {};
  if (length !== 2 * triangles.length)
    refuse(`cornerUvs holds ${length} numbers, but ${triangles.length / 3} faces need ${2 * triangles.length}`);
}

/** Refuses arrays that do not describe triangles. Vertices that no face uses may hold anything. */
export function checkMesh(mesh: Mesh): void {
  checkLengths(mesh);
  const { positions, triangles } = mesh;
  const vertices = positions.length / 3;
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (vertex >>> 0 !== vertex || vertex >= vertices) {
      refuse(`face ${Math.floor(corner / 3)} uses vertex ${vertex}, but the mesh has ${vertices} vertices`);
    }
    const at = 3 * vertex;
    if (!(Math.abs(positions[at]) + Math.abs(positions[at + 1]) + Math.abs(positions[at + 2]) < MAX_COORDINATE)) {
      const position = `${positions[at]}, ${positions[at + 1]}, ${positions[at + 2]}`;
      refuse(`vertex ${vertex} is at ${position}; coordinates must be finite, and below ${MAX_COORDINATE}`);
    }
  }
}

function floats(array: ArrayLike<number>): Float32Array | Float64Array {
  return array instanceof Float32Array ? array : typed(array, Float64Array);
}

function typed<Numbers>(array: ArrayLike<number>, kind: new (numbers: ArrayLike<number>) => Numbers): Numbers {
  return array instanceof kind ? array : new kind(array);
}

/** `object` itself, unless some of `fields` differ from its own. */
function withFields<Whole extends object>(object: Whole, fields: Partial<Whole>): Whole {
  const changed = Object.entries(fields).filter(([name, value]) => value !== object[name as keyof Whole]);
  return changed.length === 0 ? object : { ...object, ...Object.fromEntries(changed) };
}

/** A mesh whose arrays are of the stated types: the one given, or a copy where some were plain or of other types. */
export function typedMesh(mesh: Mesh): Mesh {
  const { positions, triangles, normals, colors, uvs, cornerUvs, values, cutSides, textures, materials } = mesh;
  const typedValues = Object.entries(values ?? {}).map(([name, array]) => [name, floats(array)]);
  return withFields(mesh, {
    positions: floats(positions),
    triangles: typed(triangles, Uint32Array),
    normals: normals && floats(normals),
    colors: colors && floats(colors),
    uvs: uvs && floats(uvs),
    cornerUvs: cornerUvs && floats(cornerUvs),
    values: values && withFields(values, Object.fromEntries(typedValues)),
    cutSides: cutSides && typed(cutSides, Uint32Array),
    textures: textures && withFields(textures, { imageOfFace: typed(textures.imageOfFace, Int32Array) }),
    materials: materials && withFields(materials, { materialOfFace: typed(materials.materialOfFace, Int32Array) }),
  });
}
