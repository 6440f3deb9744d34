import type { Follow } from '../curve/follow.js';
import { tautLoop } from '../curve/loop.js';
import { inTurn, joinPaths, partOf } from '../curve/trace.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Method, Path, ProgressOptions, SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { finishPath } from '../search/path.js';
import { METHODS } from '../search/shortest-path.js';
import { unless } from './faults.js';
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
  /** For each anchor, the id of the landmark that it is, if any. */
  readonly landmarks: readonly (number | undefined)[];
  /** Segment `i` leaves anchor `i`. */
  readonly segments: readonly Segment[];
  /** The whole path of a curve that has no anchors, such as an isoline. */
  readonly ready?: Path;
  /** The loop that the segments slide to, which stands for the curve while it is pulled tight. */
  readonly tight?: Path;
  /** The length of a tape round a section. */
  readonly girth?: number;
  readonly sampleCount?: number;
  readonly cutAlong?: boolean;
  readonly color?: string;
  readonly hidden?: boolean;
}

/** A point of a curve's surface, and the id of the landmark that it is, if any. */
export interface Anchor {
  point: SurfacePoint;
  landmark?: number;
}

export function anchorsOf({ anchors, landmarks }: Curve): Anchor[] {
  return anchors.map((point, i) => ({ point, landmark: landmarks[i] }));
}

/** Throws `NO_LOOP` if the loop slips off. */
export function pulledTight(curve: Curve, options: ProgressOptions = {}): Curve {
  const pinned = curvePath({ ...curve, tight: undefined }, 'exact', partOf(options, 0, 2));
  const loop = tautLoop(curve.stage.surface.topology, pinned, partOf(options, 1, 2));
  return curve.ready ? { ...curve, ready: loop, girth: undefined } : { ...curve, tight: loop };
}

/** The curve pulled tight or, if it slips off, pinned at its anchors. */
export function tightIfItHolds(curve: Curve): Curve {
  return unless('NO_LOOP', () => pulledTight(curve)) ?? { ...curve, tight: undefined };
}

/**
 * The curve through other anchors. Segments between anchors that were neighbours before are kept;
 * a new one follows `followAt(i)`, where `i` numbers the anchor that it leaves. A tight loop is pulled tight again.
 */
export function rerouted(
  curve: Curve,
  through: readonly Anchor[],
  closed: boolean,
  followAt: (index: number) => Follow | undefined,
): Curve {
  const anchors = through.map(({ point }) => point);
  const landmarks = through.map(({ landmark }) => landmark);
  const leaving = new Map(curve.segments.map((segment) => [segment.from, segment]));
  const loops = closed && anchors.length > 1;
  const segments = anchors.slice(0, loops ? undefined : -1).map((from, i) => {
    const to = anchors[(i + 1) % anchors.length];
    const known = leaving.get(from);
    return known?.to === to ? known : new Segment(curve.stage, from, to, followAt(i));
  });
  const pinned = { ...curve, anchors, landmarks, segments, closed: loops, tight: undefined };
  return curve.tight && loops ? pulledTight(pinned) : pinned;
}

function checkIndex(curve: Curve, index: number, last: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  throw new TautlineError(
    'BAD_ARGUMENT',
    `the anchor number in "${curve.name}" must be from 0 to ${last}, not ${index}`,
  );
}

export function withAnchorMoved(curve: Curve, index: number, anchor: Anchor): Curve {
  checkIndex(curve, index, curve.anchors.length - 1);
  return rerouted(curve, anchorsOf(curve).with(index, anchor), curve.closed, (i) => curve.segments[i].follow);
}

/** Both new segments follow what the one they replace did; one beyond an end follows what its neighbour does. */
export function withAnchorInserted(curve: Curve, index: number, anchor: Anchor): Curve {
  const { anchors, segments, closed } = curve;
  checkIndex(curve, index, anchors.length);
  const replaced = segments.at(closed ? index - 1 : Math.max(0, Math.min(index, segments.length) - 1));
  return rerouted(curve, anchorsOf(curve).toSpliced(index, 0, anchor), closed, () => replaced?.follow);
}

/** The segment that bridges the gap follows what the one that led to the anchor did. */
export function withAnchorDeleted(curve: Curve, index: number): Curve {
  const { anchors, segments, closed } = curve;
  checkIndex(curve, index, anchors.length - 1);
  return rerouted(curve, anchorsOf(curve).toSpliced(index, 1), closed, () => segments.at(index - 1)?.follow);
}

export function isFollowed(curve: Curve): boolean {
  return curve.segments.some((segment) => segment.followed);
}

/** The whole curve. One that follows something anywhere is no geodesic, and is labelled `'dijkstra'`. */
export function curvePath(curve: Curve, method: Method, options: ProgressOptions = {}): Path {
  checkChoice('method', method, METHODS);
  const fixed = curve.ready ?? curve.tight;
  if (fixed) return fixed;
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
