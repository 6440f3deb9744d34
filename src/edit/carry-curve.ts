import { inTurn } from '../curve/trace.js';
import type { ProgressOptions } from '../mesh/types.js';
import { areJoined, pathOnOriginal, pathOnStage, pointOnOriginal } from './carry.js';
import { type Curve, curvePath, tightIfItHolds } from './curve.js';
import { Segment } from './segment.js';
import type { Stage } from './stage.js';

/** The curve on a later stage. One that a cut has crossed stays where it is, and so keeps its lengths. */
export function curveOnStage(curve: Curve, stage: Stage, options: ProgressOptions = {}): Curve {
  if (curve.stage === stage) return curve;
  const { topology } = stage.surface;
  const { segments, closed } = curve;
  const paths =
    segments.length > 0
      ? inTurn(segments, options, (segment, progress) => segment.path('exact', progress))
      : [curvePath(curve, 'exact')];
  const carried = paths.map((path) => pathOnStage(curve.stage, stage, path));
  if (carried.some((parts) => parts.length !== 1)) return curve;
  const parts = carried.flat();
  if (curve.ready) return parts[0].closed === closed ? { ...curve, stage, ready: parts[0] } : curve;

  const ends = parts.map(({ points }) => points[points.length - 1]);
  const anchors = parts.map(({ points }) => points[0]);
  if (!closed && segments.length > 0) anchors.push(ends[ends.length - 1]);
  const after = (i: number): number => (i + 1) % anchors.length;
  if (!ends.every((end, i) => areJoined(topology, end, anchors[after(i)]))) return curve;
  const loops = curve.tight ? pathOnStage(curve.stage, stage, curve.tight) : [];
  if (curve.tight && (loops.length !== 1 || !loops[0].closed)) return curve;
  const moved = segments.map(
    ({ follow, followed }, i) =>
      new Segment(stage, anchors[i], anchors[after(i)], follow, followed ? parts[i] : undefined),
  );
  return { ...curve, stage, anchors, segments: moved, tight: loops[0] };
}

/** The curve with every cut mended. Followed segments keep their way; the others take the shortest there now is. */
export function curveOnOriginal(curve: Curve, original: Stage): Curve {
  const { stage } = curve;
  if (stage === original) return { ...curve, cutAlong: false };
  const anchors = curve.anchors.map((anchor) => pointOnOriginal(stage, anchor));
  const segments = curve.segments.map((segment, i) => {
    const kept = segment.followed ? pathOnOriginal(stage, original, segment.path('dijkstra')) : undefined;
    return new Segment(original, anchors[i], anchors[(i + 1) % anchors.length], segment.follow, kept);
  });
  const ready = curve.ready && pathOnOriginal(stage, original, curve.ready);
  const mended = { ...curve, stage: original, anchors, segments, ready, cutAlong: false };
  return curve.tight ? tightIfItHolds(mended) : mended;
}
