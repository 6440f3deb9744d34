import { Surface } from './surface.js';
import type { Topology } from './topology.js';

/** A surface as plain data whose arrays are in shared memory: posting it to a worker copies none of them. */
export type SharedSurface = Pick<Surface, 'mesh' | 'report'> & { topology: Topology };

type Numbers = Int32Array | Uint32Array | Float32Array | Float64Array;

function sharedCopy(array: Numbers): Numbers {
  if (array.buffer instanceof SharedArrayBuffer) return array;
  const kind = array.constructor as new (buffer: SharedArrayBuffer) => Numbers;
  const copy = new kind(new SharedArrayBuffer(array.byteLength));
  copy.set(array);
  return copy;
}

/** Copies every typed array among an object's own fields into shared memory. */
function shareFields<T extends object>(fields: T): T {
  const share = (value: unknown): unknown => (ArrayBuffer.isView(value) ? sharedCopy(value as Numbers) : value);
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, share(value)])) as T;
}

/** Keeps what measuring needs: colours and other attributes are left behind. */
export function shareSurface(surface: Surface): SharedSurface {
  const { mesh, report, topology } = surface;
  const { edges, parts } = topology;
  const shared = shareFields({ ...topology, edges: shareFields(edges), parts: parts && shareFields(parts) });
  return {
    mesh: shareFields({ positions: mesh.positions, triangles: parts ? mesh.triangles : shared.triangles }),
    report,
    topology: shared,
  };
}

export function adoptSurface(shared: SharedSurface): Surface {
  return Object.assign(Object.create(Surface.prototype), shared);
}
