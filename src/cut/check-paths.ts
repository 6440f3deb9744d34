import { stepBetween } from '../curve/trace.js';
import { TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import { isFragment, partsOfFace } from '../mesh/parts.js';
import { faceHolds } from '../mesh/point.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';

const ANOTHER_MESH = 'was the path made on another mesh?';

function locatePoint(topology: Topology, given: SurfacePoint, name: string, slack: number): SurfacePoint {
  let point: SurfacePoint;
  try {
    point = locate(topology, given);
  } catch (cause) {
    if (!(cause instanceof TautlineError)) throw cause;
    throw new TautlineError(cause.code, `cannot cut at ${name}: ${cause.message}`, { cause });
  }
  if (given.position === undefined || (given.position && distance(point.position, given.position) <= slack))
    return point;
  throw new TautlineError(
    'BAD_LOCATION',
    `cannot cut at ${name}: it says it is at ${String(given.position)}, but on this mesh it is at ${point.position}; ${ANOTHER_MESH}`,
  );
}

/** A step within one face of the mesh may cross several of its parts. */
function acrossParts(topology: Topology, points: SurfacePoint[]): SurfacePoint[] {
  const { parts } = topology;
  return points.flatMap((from, i) => {
    const to = points[i + 1];
    if (!to || !isFragment(parts, from.face) || faceHolds(topology, from.face, to)) return [from];
    const isInFace = partsOfFace(parts, parts.faceOfPart[from.face]).some((part) => faceHolds(topology, part, to));
    return isInFace ? stepBetween(topology, from, to).points : [from];
  });
}

export function locatePath(topology: Topology, path: Path, name: string, slack: number): SurfacePoint[] {
  if (!Array.isArray(path?.points)) throw new TautlineError('BAD_ARGUMENT', `${name} is not a path: it has no points`);
  if (path.method === 'euclidean') {
    throw new TautlineError(
      'BAD_ARGUMENT',
      `cannot cut along ${name}: a Euclidean chord leaves the surface; use an exact, smoothed or dijkstra path`,
    );
  }
  const points = Array.from(path.points, (point, i) => locatePoint(topology, point, `point ${i} of ${name}`, slack));
  return acrossParts(topology, path.closed && points.length > 0 ? [...points, points[0]] : points);
}

/** The points of each path as this surface has them. Refuses a point that is further than `slack` from where it says. */
export function locatePaths(topology: Topology, paths: readonly Path[], slack: number): SurfacePoint[][] {
  if (!Array.isArray(paths))
    throw new TautlineError('BAD_ARGUMENT', 'cutAlong takes an array of paths, such as [path]');
  return Array.from(paths, (path, i) => locatePath(topology, path, `path ${i}`, slack));
}

export function refuseGap(path: number, point: number): never {
  throw new TautlineError(
    'BAD_LOCATION',
    `cannot cut along path ${path}: it leaves the surface after point ${point}, whose face does not hold the next; ${ANOTHER_MESH}`,
  );
}
