import type { Follow } from '../curve/follow.js';
import { inTurn, joinPaths } from '../curve/trace.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Method, Path, ProgressOptions, SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { finishPath } from '../search/path.js';
import { METHODS } from '../search/shortest-path.js';
import { Segment } from './segment.js';
import type { Stage } from './stage.js';

/** A curve being edited. It never changes: an edit makes a new one, which shares the segments that stay. */
export interface Curve {
  readonly id: number;
  readonly name: string;
  /** The surface that its points are on. */
  readonly stage: Stage;
  readonly closed: boolean;
  readonly anchors: readonly SurfacePoint[];
  /** Segment `i` leaves anchor `i`. */
  readonly segments: readonly Segment[];
  /** The whole path of a curve that has no anchors, such as an isoline. */
  readonly ready?: Path;
  readonly sampleCount?: number;
  readonly cutAlong?: boolean;
}

/**
 * The curve through other anchors. Segments between anchors that were neighbours before are kept;
 * a new one follows `followAt(i)`, where `i` numbers the anchor that it leaves.
 */
export function rerouted(
  curve: Curve,
  anchors: readonly SurfacePoint[],
  closed: boolean,
  followAt: (index: number) => Follow | undefined,
): Curve {
  const leaving = new Map(curve.segments.map((segment) => [segment.from, segment]));
  const loops = closed && anchors.length > 1;
  const segments = anchors.slice(0, loops ? undefined : -1).map((from, i) => {
    const to = anchors[(i + 1) % anchors.length];
    const known = leaving.get(from);
    return known?.to === to ? known : new Segment(curve.stage, from, to, followAt(i));
  });
  return { ...curve, anchors, segments, closed: loops };
}

function checkIndex(curve: Curve, index: number, last: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  throw new TautlineError(
    'BAD_ARGUMENT',
    `the anchor number in "${curve.name}" must be from 0 to ${last}, not ${index}`,
  );
}

export function withAnchorMoved(curve: Curve, index: number, point: SurfacePoint): Curve {
  checkIndex(curve, index, curve.anchors.length - 1);
  return rerouted(curve, curve.anchors.with(index, point), curve.closed, (i) => curve.segments[i].follow);
}

/** Both new segments follow what the one they replace did; one beyond an end follows what its neighbour does. */
export function withAnchorInserted(curve: Curve, index: number, point: SurfacePoint): Curve {
  const { anchors, segments, closed } = curve;
  checkIndex(curve, index, anchors.length);
  const replaced = segments.at(closed ? index - 1 : Math.max(0, Math.min(index, segments.length) - 1));
  return rerouted(curve, anchors.toSpliced(index, 0, point), closed, () => replaced?.follow);
}

/** The segment that bridges the gap follows what the one that led to the anchor did. */
export function withAnchorDeleted(curve: Curve, index: number): Curve {
  const { anchors, segments, closed } = curve;
  checkIndex(curve, index, anchors.length - 1);
  return rerouted(curve, anchors.toSpliced(index, 1), closed, () => segments.at(index - 1)?.follow);
}

export function isFollowed(curve: Curve): boolean {
  return curve.segments.some((segment) => segment.followed);
}

/** The whole curve. One that follows something anywhere is no geodesic, and is labelled `'dijkstra'`. */
export function curvePath(curve: Curve, method: Method, options: ProgressOptions = {}): Path {
  checkChoice('method', method, METHODS);
  if (curve.ready) return curve.ready;
  if (curve.segments.length === 0) return finishPath(method, curve.anchors);
  const parts = inTurn(curve.segments, options, (segment, progress) => segment.path(method, progress));
  return joinPaths(isFollowed(curve) && method !== 'euclidean' ? 'dijkstra' : method, parts, curve.closed);
}

function distanceToStep(position: Vec3, from: Vec3, to: Vec3): number {
  const reach = from.reduce((sum, value, axis) => sum + (position[axis] - value) * (to[axis] - value), 0);
  const t = Math.max(0, Math.min(1, reach / distance(from, to) ** 2 || 0));
  return distance(position, from.map((value, axis) => value + t * (to[axis] - value)) as Vec3);
}

/** The number that a new anchor takes to split the segment that passes nearest to it. */
export function nearestGap({ segments }: Curve, { position }: SurfacePoint): number {
  let [gap, least] = [1, Infinity];
  segments.forEach((segment, i) => {
    const { points } = segment.path(segment.has('exact') ? 'exact' : 'smoothed');
    for (let at = 1; at < points.length; at++) {
      const away = distanceToStep(position, points[at - 1].position, points[at].position);
      if (away < least) [gap, least] = [i + 1, away];
    }
  });
  return gap;
}
