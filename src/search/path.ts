import type { Method, Path, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';

function lengthOf(points: readonly SurfacePoint[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1].position, points[i].position);
  return length;
}

/**
 * Makes a path of points that each share their face with the next. Of neighbours that coincide within rounding
 * it keeps the last, whose face holds the way on. A closed path must already end where it starts.
 */
export function finishPath(method: Method, points: readonly SurfacePoint[], closed = false): Path {
  if (points.length === 0) return { method, length: 0, closed, points: [] };
  const [x, y, z] = points[0].position;
  const rounding = 1e-13 * lengthOf(points) + 1e-15 * (Math.abs(x) + Math.abs(y) + Math.abs(z));
  const kept = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const last = kept.length - 1;
    if (distance(kept[last].position, points[i].position) > rounding) kept.push(points[i]);
    else if (last > 0) kept[last] = points[i];
    else kept[0] = inPlaceOfStart(points[0], points[i]);
  }
  if (closed && kept.length > 1) kept[kept.length - 1] = { ...kept[0] };
  // Rounding must not make a straight path shorter than its own chord.
  const chord = distance(kept[0].position, kept[kept.length - 1].position);
  return { method, length: Math.max(lengthOf(kept), chord), closed, points: kept };
}

/** The start of a path stays exactly where it was asked to be. */
function inPlaceOfStart(start: SurfacePoint, point: SurfacePoint): SurfacePoint {
  const moved = { ...point, position: start.position };
  if (start.vertex !== undefined && point.vertex !== undefined) moved.vertex = start.vertex;
  return moved;
}
