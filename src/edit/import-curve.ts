/** From a curve of a paths document to one that can be edited. */
import { costsOf } from '../curve/follow.js';
import { priced } from '../curve/live-wire.js';
import { tautLoop } from '../curve/loop.js';
import { enterPath } from '../curve/trace.js';
import { leave } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { finishPath } from '../search/path.js';
import { areJoined } from './carry.js';
import { type Curve, rerouted, tightIfItHolds } from './curve.js';
import { bestPath, type CurveData, hasOwnWay } from './curve-data.js';
import { unless } from './faults.js';
import { agrees } from './import-checks.js';
import { followOnStage, Segment } from './segment.js';
import { placeSided } from './spot.js';
import { originalOf, type Stage } from './stage.js';

export function coincide({ diagonal }: Topology, a: SurfacePoint, b: SurfacePoint): boolean {
  return distance(a.position, b.position) <= 1e-10 * diagonal;
}

/** The points of a path from each anchor to the next, as far as it passes through them in order. */
export function splitAtAnchors(
  { points }: Path,
  { anchors, closed }: { anchors: readonly SurfacePoint[]; closed: boolean },
  isAt: (point: SurfacePoint, anchor: SurfacePoint) => boolean,
): SurfacePoint[][] {
  const parts: SurfacePoint[][] = [];
  let start = 0;
  if (!isAt(points[0], anchors[0])) return parts;
  for (const anchor of closed ? [...anchors.slice(1), anchors[0]] : anchors.slice(1)) {
    let end = start;
    while (end < points.length && !isAt(points[end], anchor)) end++;
    if (end === points.length) break;
    parts.push(points.slice(start, end + 1));
    start = end;
  }
  return parts;
}

/** A path in the faces of the original mesh, laid on the stage that it was found on. */
function placePath(stage: Stage, path: Path): Path {
  const { topology } = stage.surface;
  const places = stage.cut ? path.points.map((point) => leave(topology, placeSided(stage, point))) : path.points;
  return enterPath(topology, path, places);
}

/** A saved loop, unless what held it is gone, as the rim of a crack is after a weld. */
function stillTaut(stage: Stage, saved: Path): Path | undefined {
  const loop = unless('BAD_LOCATION', () => placePath(stage, saved));
  const pulled = loop && unless('NO_LOOP', () => tautLoop(stage.surface.topology, loop));
  return pulled && agrees(pulled.length, saved.length) ? loop : undefined;
}

/** Makes the followed segments of a curve take the way that was saved, rather than search again. */
function withSavedWay(curve: Curve, saved: Path, plain: ReadonlySet<number>): Curve {
  const { stage } = curve;
  const { topology } = stage.surface;
  const parts = splitAtAnchors(
    saved,
    curve,
    (a, b) => coincide(topology, a, b) && (!stage.cut || areJoined(topology, a, b)),
  );
  const segments = curve.segments.map((segment, i) => {
    const { from, to, follow } = segment;
    if (plain.has(i) || !parts[i]) return segment;
    const way = finishPath('dijkstra', parts[i]);
    const costs = follow && costsOf(topology, followOnStage(stage, follow));
    return new Segment(stage, from, to, follow, costs ? priced(topology, costs, way) : way);
  });
  return { ...curve, segments };
}

/**
 * Fills a blank curve from data in the faces of the original mesh. `landmarks` has the id for each of the document's.
 * Unless the surface `isAsSaved`, with the same cuts and mask, a loop is pulled tight again.
 */
export function importCurve(blank: Curve, data: CurveData, landmarks: readonly number[], isAsSaved: boolean): Curve {
  const { stage } = blank;
  const { name, girth, color, hidden } = data;
  const saved = bestPath(data);
  const count = data.samples?.length ?? 0;
  const named = { ...blank, name, sampleCount: count > 1 ? count : undefined, color, hidden: hidden || undefined };
  if (data.anchors.length === 0) {
    if (!saved) throw new TautlineError('BAD_ARGUMENT', 'it has neither anchors nor a path on the surface');
    const ready = placePath(stage, saved);
    return { ...named, closed: ready.closed, ready, girth };
  }
  const follow =
    data.follow === undefined ? undefined : costsOf(originalOf(stage).surface.topology, data.follow).follow;
  const plain = new Set(data.plainSegments);
  const anchors = data.anchors.map((anchor, i) => ({
    point: placeSided(stage, anchor),
    landmark: landmarks[data.landmarks?.[i] ?? -1],
  }));
  const curve = rerouted(named, anchors, data.closed, (i) => (plain.has(i) ? undefined : follow));
  if (data.tight && curve.closed) {
    const tight = saved?.closed && isAsSaved ? stillTaut(stage, saved) : undefined;
    return tight ? { ...curve, tight } : tightIfItHolds(curve);
  }
  return saved && hasOwnWay(data) ? withSavedWay(curve, placePath(stage, saved), plain) : curve;
}
