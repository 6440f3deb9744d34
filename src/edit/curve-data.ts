import { costsOf, type Follow } from '../curve/follow.js';
import { priced } from '../curve/live-wire.js';
import { samplesOf } from '../curve/resample.js';
import { enterPath, inTurn } from '../curve/trace.js';
import { leave, leavePath } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Location, Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { finishPath } from '../search/path.js';
import { METHODS } from '../search/shortest-path.js';
import { pathOnOriginal, pointOnOriginal } from './carry.js';
import { type Curve, curvePath, isFollowed, rerouted } from './curve.js';
import { Segment } from './segment.js';
import type { Stage } from './stage.js';

/**
 * A curve as plain data: an entry of a paths document's `curves`.
 *
 * @example
 * const document = createDocument(mesh, 'skull.ply', editor.exportCurves());
 */
export interface CurveData {
  name: string;
  closed: boolean;
  /** The points that the curve was traced through. An isoline has none, and is known by its path alone. */
  anchors: SurfacePoint[];
  /** The whole curve, by each method that was run and found a way. */
  paths: Partial<Record<Method, Path>>;
  /** What the curve clings to between its anchors. */
  follow?: Follow;
  /** The segments that do not cling to it, each by the number of the anchor that it leaves. */
  plainSegments?: number[];
  /** Points at equal arc length along the curve: semi-landmarks. */
  samples?: SurfacePoint[];
}

function distinctPaths(curve: Curve, methods: readonly Method[], options: ProgressOptions): Path[] {
  if (curve.ready) return [curve.ready];
  // A followed curve has one way over the surface: that of the best method asked for.
  const best = METHODS.find((method) => methods.includes(method));
  const wanted = isFollowed(curve) ? methods.filter((method) => method === best || method === 'euclidean') : methods;
  return inTurn(wanted, options, (method, progress) => curvePath(curve, method, progress));
}

export function curveSamples(curve: Curve, options: ProgressOptions): SurfacePoint[] {
  const { stage, sampleCount } = curve;
  return sampleCount ? samplesOf(stage.surface.topology, curvePath(curve, 'exact', options), sampleCount) : [];
}

/** A copy of a curve and its paths, in the faces of the original surface. */
export function exportCurve(
  curve: Curve,
  original: Stage,
  methods: readonly Method[],
  options: ProgressOptions,
): CurveData {
  const { name, closed, stage, segments } = curve;
  const { topology } = original.surface;
  const exported = (point: SurfacePoint): SurfacePoint => leave(topology, pointOnOriginal(stage, point));
  const paths = distinctPaths(curve, methods, options).map((path) => [
    path.method,
    leavePath(topology, pathOnOriginal(stage, original, path)),
  ]);
  const anchors = curve.anchors.map(exported);
  const data: CurveData = { name, closed, anchors, paths: Object.fromEntries(paths) };
  const follow = segments.findLast((segment) => segment.follow !== undefined)?.follow;
  const plainSegments = segments.flatMap((segment, i) => (segment.followed ? [] : [i]));
  if (follow !== undefined) data.follow = follow.slice() as Follow;
  if (isFollowed(curve) && plainSegments.length > 0) data.plainSegments = plainSegments;
  if (curve.sampleCount) data.samples = curveSamples(curve, {}).map(exported);
  return data;
}

/** The parts of a path between the anchors, as far as it passes through them in order. */
function splitAtAnchors({ points }: Path, { segments, stage }: Curve): Path[] {
  const near = (point: SurfacePoint, anchor: SurfacePoint): boolean =>
    distance(point.position, anchor.position) <= 1e-10 * stage.surface.topology.diagonal;
  const parts: Path[] = [];
  let start = 0;
  for (const { from, to } of segments) {
    let end = start;
    while (end < points.length && !near(points[end], to)) end++;
    if (end === points.length || !near(points[start], from)) break;
    parts.push(finishPath('dijkstra', points.slice(start, end + 1)));
    start = end;
  }
  return parts;
}

/** Makes the followed segments of a curve take the way that was saved, rather than search again. */
function withSavedWay(curve: Curve, saved: Path, plain: ReadonlySet<number>): Curve {
  const { stage } = curve;
  const { topology } = stage.surface;
  const parts = splitAtAnchors(saved, curve);
  const segments = curve.segments.map((segment, i) => {
    const { from, to, follow } = segment;
    if (plain.has(i) || !parts[i]) return segment;
    return new Segment(
      stage,
      from,
      to,
      follow,
      follow ? priced(topology, costsOf(topology, follow), parts[i]) : parts[i],
    );
  });
  return { ...curve, segments };
}

/** Fills a blank curve of the original surface from data. With `snap`, the data is another mesh's: only positions hold. */
export function importCurve(blank: Curve, data: CurveData, snap: boolean): Curve {
  const { topology } = blank.stage.surface;
  const place = (point: SurfacePoint): Location => (snap ? { position: point.position } : point);
  const saved = data.paths.exact ?? data.paths.smoothed ?? data.paths.dijkstra;
  const count = data.samples?.length ?? 0;
  const named = { ...blank, name: data.name, sampleCount: count > 1 ? count : undefined };
  if (data.anchors.length === 0) {
    if (!saved) throw new TautlineError('BAD_ARGUMENT', 'it has neither anchors nor a path on the surface');
    const ready = enterPath(topology, saved, saved.points.map(place));
    return { ...named, closed: ready.closed, ready: snap ? finishPath('smoothed', ready.points, ready.closed) : ready };
  }
  // Costs per vertex mean nothing on another mesh, so there the saved way is all that tells where the curve ran.
  const lost = snap && typeof data.follow === 'object';
  const follow = data.follow === undefined || lost ? undefined : costsOf(topology, data.follow).follow;
  const plain = new Set(data.plainSegments);
  const anchors = data.anchors.map((anchor) => locate(topology, place(anchor)));
  const curve = rerouted(named, anchors, data.closed, (i) => (plain.has(i) ? undefined : follow));
  const followed = data.follow !== undefined || data.plainSegments !== undefined || saved?.cost !== undefined;
  if (!saved || !followed || (snap && follow)) return curve;
  return withSavedWay(curve, enterPath(topology, saved, saved.points.map(place)), plain);
}
