/** The edits that change the surface. */
import { inTurn, partOf } from '../curve/trace.js';
import { listOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Method, Path, ProgressOptions } from '../mesh/types.js';
import { pathOnStage } from './carry.js';
import { curveOnOriginal, curveOnStage } from './carry-curve.js';
import { curvePath } from './curve.js';
import { findCurve, withCurve } from './curve-edits.js';
import { spotOnOriginal } from './spot.js';
import { cutStage, originalOf } from './stage.js';
import type { Work } from './work.js';

/** Cuts along paths of the current surface, and moves the curves that they do not meet onto the new one. */
export function cutAlongPaths(work: Work, paths: readonly Path[], options: ProgressOptions = {}): Work {
  const stage = cutStage(work.stage, paths, partOf(options, 0, 2));
  const curves = inTurn(work.curves, partOf(options, 1, 2), (curve, progress) =>
    curve.stage === work.stage && !curve.cutAlong ? curveOnStage(curve, stage, progress) : curve,
  );
  const active = curves.find((curve) => curve.id === work.active && curve.stage === stage)?.id;
  return { ...work, stage, curves, active };
}

export function cut(work: Work, ids: readonly number[] | undefined, method: Method, options: ProgressOptions): Work {
  checkChoice('method', method, ['exact', 'smoothed', 'dijkstra']);
  const chosen = ids ? listOf('the ids of the curves', ids).map((id) => findCurve(work, id)) : work.curves;
  const blades = chosen.filter((curve) => !curve.cutAlong && curve.anchors.length !== 1);
  const paths = inTurn(blades, partOf(options, 0, 2), (curve, progress) =>
    pathOnStage(curve.stage, work.stage, curvePath(curve, method, progress)),
  )
    .flat()
    .filter((path) => path.length > 0);
  if (paths.length === 0) throw new TautlineError('BAD_ARGUMENT', 'there is no curve to cut along');
  const curves = work.curves.map((curve) => (blades.includes(curve) ? { ...curve, cutAlong: true } : curve));
  return cutAlongPaths({ ...work, curves }, paths, partOf(options, 1, 2));
}

export function clearCuts(work: Work): Work {
  if (!work.stage.cut) return work;
  const stage = originalOf(work.stage);
  return work.curves.reduce((mended, curve) => withCurve(mended, curveOnOriginal(curve, stage)), {
    ...work,
    stage,
    landmarks: work.landmarks.map((landmark) => ({ ...landmark, spot: spotOnOriginal(landmark.spot) })),
    sources: work.sources.map((source) => ('spot' in source ? { spot: spotOnOriginal(source.spot) } : source)),
  } as Work);
}
