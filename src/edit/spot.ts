/**
 * Points that outlast cuts. A cut may divide faces in any way, and gives a point on it a copy for each side:
 *
 *        \ a /
 *     ----- p -----  slit      p is told by the original mesh. With `toward` at a, it is the upper copy.
 *        /   \
 */
import { pointOnFace, weightsInFace } from '../curve/face-weights.js';
import { leave } from '../mesh/door.js';
import { locate } from '../mesh/locate.js';
import { nearestPoint } from '../mesh/nearest.js';
import { meshFaceOf } from '../mesh/parts.js';
import { facesAt, pointAt } from '../mesh/point.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance, norm } from '../mesh/vector.js';
import { areJoined, partsOf, pointOnOriginal } from './carry.js';
import { originalOf, type Stage, stagesAfter } from './stage.js';

/** A point of the stage that it was placed on. */
export interface Spot {
  readonly stage: Stage;
  readonly point: SurfacePoint;
}

/** A point in the faces of the original mesh. */
export interface SidedPoint extends SurfacePoint {
  /** The weights, in the same face, of a point that shows which side of a cut this one is on. */
  toward?: Vec3;
}

/** A point of the stage before a cut, in each face of the stage after it that holds it. */
function holdersAfterCut({ surface: { topology }, cut }: Required<Stage>, point: SurfacePoint): SurfacePoint[] {
  const { position } = point;
  const rounding = 1e-9 * topology.diagonal + 1e-13 * norm(...position);
  const holders = [...new Set([point.face, ...facesAt(cut.before.surface.topology, point)])]
    .flatMap((source) => partsOf(cut, source))
    .map((face) => pointOnFace(topology, face, position))
    .filter((holder) => distance(holder.position, position) <= rounding);
  // Its face may have been shaved off.
  return holders.length > 0 ? holders : [nearestPoint(topology, position)];
}

function holdersOn(stage: Stage, spot: Spot): SurfacePoint[] {
  return stagesAfter(spot.stage, stage).reduce(
    (points, next) => [
      ...new Map(points.flatMap((point) => holdersAfterCut(next, point)).map((point) => [point.face, point])).values(),
    ],
    [spot.point],
  );
}

/** A spot on a later stage: one point, or one on each side of the cuts that have run through it since. */
export function copiesOn(stage: Stage, spot: Spot): SurfacePoint[] {
  const copies: SurfacePoint[] = [];
  for (const point of holdersOn(stage, spot)) {
    if (!copies.some((copy) => areJoined(stage.surface.topology, copy, point))) copies.push({ ...point });
  }
  return copies;
}

export function spotOnOriginal({ stage, point }: Spot): Spot {
  return { stage: originalOf(stage), point: pointOnOriginal(stage, point) };
}

/** A spot in the faces of the original mesh, whatever side of a cut it is on. */
export function unsided(spot: Spot): SurfacePoint {
  const { stage, point } = spotOnOriginal(spot);
  return leave(stage.surface.topology, point);
}

/** A spot in the faces of the original mesh, with its side if it lies on a cut. */
export function sided(spot: Spot): SidedPoint {
  const { stage, point } = spot;
  const isOnCut = stage.cut && point.barycentric.includes(0) && copiesOn(stage, spotOnOriginal(spot)).length > 1;
  if (!isOnCut) return unsided(spot);
  const centre = pointAt(stage.surface.topology, point.face, [1 / 3, 1 / 3, 1 / 3]);
  return { ...unsided(spot), toward: unsided({ stage, point: centre }).barycentric };
}

/** The point of a stage that `sided` told of, however the cuts have divided the faces this time. */
export function placeSided(stage: Stage, given: SidedPoint): SurfacePoint {
  const original = originalOf(stage);
  const { topology } = original.surface;
  const holders = holdersOn(stage, { stage: original, point: locate(topology, given) });
  if (!given.toward || holders.length === 1) return holders[0];
  const { position } = locate(topology, { face: given.face, barycentric: given.toward });
  /** Not negative where the way to `position` starts within the holder's face. */
  const leaning = (holder: SurfacePoint): number => {
    if (meshFaceOf(topology.parts, pointOnOriginal(stage, holder).face) !== given.face) return -Infinity;
    const weights = weightsInFace(stage.surface.topology, holder.face, position);
    return Math.min(...weights.filter((_, k) => holder.barycentric[k] === 0));
  };
  return holders.reduce((best, holder) => (leaning(holder) > leaning(best) ? holder : best));
}
