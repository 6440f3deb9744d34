import { leave, topologyOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { pointNear } from '../mesh/locate.js';
import { faceHolds, pointIn } from '../mesh/point.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { pointOnFace } from './face-weights.js';
import { enterPath } from './trace.js';

export const MAX_SAMPLES = 1_000_000;

export function checkSampleCount(count: number): void {
  if (Number.isInteger(count) && count >= 2 && count <= MAX_SAMPLES) return;
  throw new TautlineError(
    'BAD_ARGUMENT',
    `the number of samples must be a whole number from 2 to ${MAX_SAMPLES}, not ${count}`,
  );
}

function pointBetween(topology: Topology, from: SurfacePoint, to: SurfacePoint, t: number): SurfacePoint {
  // Beyond a face with no area, the next point lies in this face by position alone.
  const { barycentric: end } = faceHolds(topology, from.face, to)
    ? pointIn(topology, to, from.face)
    : pointOnFace(topology, from.face, to.position);
  const barycentric = from.barycentric.map((weight, k) => (1 - t) * weight + t * end[k]) as Vec3;
  return pointNear(topology, from.face, barycentric);
}

/**
 * `count` points of the surface at equal arc length along a path: semi-landmarks. The first is the start of the path.
 * On an open path the last is its end; on a closed one it is one step short of the start.
 *
 * @example
 * const semilandmarks = resampleCurve(surface, traceCurve(surface, anchors), 20);
 */
export function resampleCurve(surface: Surface, path: Path, count: number): SurfacePoint[] {
  const topology = topologyOf(surface);
  checkSampleCount(count);
  const samples = samplesOf(topology, enterPath(topology, path), count);
  // In place, as they may be too many to hold twice.
  for (const [i, point] of samples.entries()) samples[i] = leave(topology, point);
  return samples;
}

/** `resampleCurve` behind the door. */
export function samplesOf(topology: Topology, { points, length, closed }: Path, count: number): SurfacePoint[] {
  const steps = closed ? count : count - 1;
  const last = points.length - 1;
  const lengthAt = (i: number): number => distance(points[i].position, points[i + 1].position);
  let at = 0;
  let passed = 0;
  return Array.from({ length: count }, (_, sample) => {
    if (sample === 0 || sample === steps || last === 0) return points[sample === 0 ? 0 : last];
    const target = (length * sample) / steps;
    while (at < last - 1 && passed + lengthAt(at) <= target) passed += lengthAt(at++);
    return pointBetween(topology, points[at], points[at + 1], Math.min(1, (target - passed) / lengthAt(at)));
  });
}
