/**
 * The public boundary. Every public function checks its surface, options and lists here, lets locations in through
 * `locate`, and lets points out through `leave`. Within, faces are the topology's and points are shared; without,
 * faces are the mesh's and points are the caller's own.
 */

import { describeValue, refuseArgument } from './errors.js';
import { isFragment, meshFaceOf, weightsInWhole } from './parts.js';
import type { Topology } from './topology.js';
import type { Path, ProgressOptions, SurfacePoint } from './types.js';
import { counted, countedVertices } from './wording.js';

export function topologyOf(surface: { readonly topology: Topology }): Topology {
  if (surface?.topology?.corners) return surface.topology;
  if (typeof surface === 'object' && surface && 'positions' in surface) {
    refuseArgument('this is a mesh, where a surface is needed: pass new Surface(mesh)');
  }
  return refuseArgument(`a Surface is needed, not ${describeValue(surface)}`);
}

/** Options that are not known are let be. So are a false value and the index that `map` passes, which mean none. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (!options || Number.isInteger(options)) return {};
  if (typeof options !== 'object') {
    const example = typeof options === 'string' ? `, such as { method: '${String(options).slice(0, 20)}' }` : '';
    refuseArgument(`options must be an object${example}, not ${describeValue(options)}`);
  }
  const { onProgress } = options as ProgressOptions;
  if (onProgress && typeof onProgress !== 'function')
    refuseArgument(`onProgress must be a function, not ${describeValue(onProgress)}`);
  return options;
}

export function listOf<Item>(name: string, list: readonly Item[]): readonly Item[] {
  return Array.isArray(list) ? list : refuseArgument(`${name} must be a list, not ${describeValue(list)}`);
}

/** One number for each vertex, from any kind of array. */
export function perVertexOf(name: string, values: ArrayLike<number>, vertices: number): Float64Array {
  if (typeof values !== 'object' || values?.length === undefined) {
    refuseArgument(`${name} must be a number for each vertex, not ${describeValue(values)}`);
  }
  if (values.length !== vertices)
    refuseArgument(`${name} has ${counted(values.length, 'value')}, but the mesh has ${countedVertices(vertices)}`);
  return values instanceof Float64Array ? values : Float64Array.from(values);
}

/** A point for a caller to keep. */
export function leave({ parts }: Topology, { face, barycentric, position, vertex }: SurfacePoint): SurfacePoint {
  const point: SurfacePoint = {
    face: meshFaceOf(parts, face),
    barycentric: isFragment(parts, face)
      ? weightsInWhole(parts, face, barycentric)
      : [barycentric[0], barycentric[1], barycentric[2]],
    position: [position[0], position[1], position[2]],
  };
  if (vertex !== undefined) point.vertex = vertex;
  return point;
}

export function leavePath<Line extends Path>(topology: Topology, path: Line): Line {
  return { ...path, points: path.points.map((point) => leave(topology, point)) };
}
