import type { Mesh } from '../mesh/types.js';
import { norm } from '../mesh/vector.js';

export type Numbers = Float32Array | Float64Array;
export type Attributes = Pick<Mesh, 'normals' | 'colors' | 'uvs' | 'values'>;

/** One of a mesh's optional arrays: `width` numbers for each vertex. `of` finds the same one in another mesh. */
export interface Attribute {
  array: Numbers;
  width: number;
  of: (mesh: Attributes) => Numbers | undefined;
}

const WIDTHS = [
  ['normals', 3],
  ['colors', 3],
  ['uvs', 2],
] as const;

/** An empty array of the same precision. */
export function arrayLike(array: Numbers, length: number): Numbers {
  return array instanceof Float32Array ? new Float32Array(length) : new Float64Array(length);
}

/** The attributes of a mesh, each replaced by what `convert` gives, or left out where that is nothing. */
export function mapAttributes(mesh: Attributes, convert: (attribute: Attribute) => Numbers | undefined): Attributes {
  const mapped: Attributes = {};
  for (const [name, width] of WIDTHS) {
    const array = mesh[name];
    const converted = array && convert({ array, width, of: (other) => other[name] });
    if (converted) mapped[name] = converted;
  }
  const values = Object.entries(mesh.values ?? {}).flatMap(([name, array]) => {
    const converted = convert({ array, width: 1, of: (other) => other.values?.[name] });
    return converted ? [[name, converted]] : [];
  });
  if (values.length > 0) mapped.values = Object.fromEntries(values);
  return mapped;
}

/** The entries of `array` that `picks` names, written into `into`. */
export function gather<T extends Numbers | Uint32Array | Int32Array>(
  array: ArrayLike<number>,
  width: number,
  picks: ArrayLike<number>,
  into: T,
): T {
  for (let i = 0; i < picks.length; i++)
    for (let k = 0; k < width; k++) into[width * i + k] = array[width * picks[i] + k];
  return into;
}

export function listAttributes(mesh: Attributes): Attribute[] {
  const list: Attribute[] = [];
  mapAttributes(mesh, (attribute) => void list.push(attribute));
  return list;
}

export function pickVertices({ array, width }: Attribute, vertices: Uint32Array): Numbers {
  return gather(array, width, vertices, arrayLike(array, width * vertices.length));
}

/** Gives a blended normal unit length. */
export function normalize(normals: Numbers, vertex: number): void {
  const length = norm(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  if (length > 0) for (let axis = 0; axis < 3; axis++) normals[3 * vertex + axis] /= length;
}
