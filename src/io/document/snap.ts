import { importWork } from '../../edit/import.js';
import type { WorkData } from '../../edit/index.js';
import { uncut } from '../../edit/stage.js';
import { emptyWork } from '../../edit/work.js';
import type { Surface } from '../../mesh/surface.js';
import type { SurfacePoint, Vec3 } from '../../mesh/types.js';

function pointsOf({ landmarks = [], curves }: WorkData): SurfacePoint[] {
  return [...landmarks, ...curves.flatMap(({ anchors, samples = [] }) => [...anchors, ...samples])];
}

/**
 * Snaps another mesh's document just as an editor does, for those who want its points alone. `pointAt` tells where the
 * landmark, anchor or sample that was at a position has gone.
 */
export function snapDocument(
  surface: Surface,
  { landmarks, curves }: WorkData,
): { pointAt: (position: Vec3) => SurfacePoint | undefined; warnings: string[] } {
  const given = { landmarks, curves: curves.filter(({ anchors, samples }) => anchors.length > 0 || samples?.length) };
  let lastId = 0;
  const { data, warnings } = importWork(emptyWork(uncut(surface)), given, () => ++lastId, { snap: true });
  const snapped = pointsOf(data);
  const byPosition = new Map(pointsOf(given).map(({ position }, i) => [position.join(), snapped[i]]));
  return { pointAt: (position) => byPosition.get(position.join()), warnings };
}
