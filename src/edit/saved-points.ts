/** Saved points. A cut surface is not saved but made again, and another release or weld may divide it otherwise. */
import { pointOnFace } from '../curve/face-weights.js';
import { leave } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import { nearestPoint } from '../mesh/nearest.js';
import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { areJoined } from './carry.js';
import { placeSided, type SidedPoint, type Spot, sided } from './spot.js';
import { originalOf, type Stage } from './stage.js';

export interface SavedPoint extends SurfacePoint {
  /** For a point of a cut surface, where it is on the original mesh. Version 1 has none. */
  origin?: SidedPoint;
}

/** The share of the way to its neighbour at which a point on a slit shows which side it is on. */
const NUDGE = 1e-4;

export function savePoint(spot: Spot): SavedPoint {
  const point = leave(spot.stage.surface.topology, spot.point);
  return spot.stage.cut ? { ...point, origin: sided(spot) } : point;
}

/** The point that a saved one names by its face, if there is such a face and it lies where it says. */
export function byFace(topology: Topology, saved: SurfacePoint): SurfacePoint | undefined {
  const { corners, parts, weld, usualWeld } = topology;
  if (saved?.face >= (parts ? parts.start.length - 1 : corners.length / 3)) return undefined;
  const point = locate(topology, saved);
  return distance(point.position, saved.position) <= 2 * (weld + usualWeld) ? point : undefined;
}

function byPosition(topology: Topology, position: Vec3, toward: Vec3): SurfacePoint {
  const nearest = locate(topology, { position });
  const beside = position.map((value, axis) => value + NUDGE * (toward[axis] - value)) as Vec3;
  const sided = pointOnFace(topology, nearestPoint(topology, beside).face, position);
  return distance(sided.position, nearest.position) <= topology.usualWeld ? sided : nearest;
}

/** The nearest point to one that is masked is on the mask's rim, and is no stand-in for it. */
function checkUnmasked(stage: Stage, { position }: SavedPoint): void {
  const { topology, report } = originalOf(stage).surface;
  if (!report.maskedFaces) return;
  if (distance(nearestPoint(topology, position).position, position) <= 2 * (topology.weld + topology.usualWeld)) return;
  throw new TautlineError('BAD_LOCATION', 'a saved point is not on the surface: the mask leaves it out');
}

/** Where the saved face agrees with the origin, it gives the point back to the bit. */
function byOrigin(stage: Stage, saved: SavedPoint): SurfacePoint {
  const { topology } = stage.surface;
  const [placed, own] = [placeSided(stage, saved.origin as SidedPoint), byFace(topology, saved)];
  const agrees = own && distance(own.position, placed.position) <= 1e-12 * topology.diagonal;
  return agrees && areJoined(topology, own, placed) ? own : placed;
}

/** A chain of saved points. Those of version 1 go by their faces where all of those still hold, and else by position. */
export function restorePoints(stage: Stage, saved: readonly SavedPoint[]): SurfacePoint[] {
  const { topology } = stage.surface;
  if (!stage.cut) return saved.map((point) => locate(topology, point));
  if (saved.every(({ origin }) => origin)) return saved.map((point) => byOrigin(stage, point));
  const points = saved.map((point) => byFace(topology, point));
  if (points.every((point) => point !== undefined)) return points;
  for (const point of saved) checkUnmasked(stage, point);
  return saved.map(({ position }, i) => byPosition(topology, position, (saved[i + 1] ?? saved.at(i - 1)).position));
}
