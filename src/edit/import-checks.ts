/** Whether what a document says of its curves and regions still holds on the surface that they are put on. */
import type { Region } from '../cut/regions.js';
import type { Method, Path, ProgressOptions } from '../mesh/types.js';
import { brief } from '../mesh/wording.js';
import { type Curve, curvePath, isFollowed } from './curve.js';
import { bestPath, type CurveData, type WorkData } from './curve-data.js';
import type { Snapped } from './snap.js';
import { MUCH } from './snap-chain.js';
import { originalOf, type Stage } from './stage.js';
import { SIDES, type Side } from './work.js';

export type RegionData = Required<WorkData>['regions'][number];

/** A length that differs by a smaller share is the same. */
const ROUNDING = 1e-6;

export function agrees(found: number, saved: number, share = ROUNDING): boolean {
  return Math.abs(found - saved) <= share * saved;
}

/** How the surface that a curve was measured on differs from the one that it is put on, as far as the document tells. */
export function otherSurface({ afterCuts, maskedFaces }: CurveData, home: Stage): string | undefined {
  if (afterCuts && !home.cut) return 'on a cut surface';
  if (maskedFaces === originalOf(home).surface.report.maskedFaces) return undefined;
  return maskedFaces ? `under a mask that left out ${maskedFaces} faces` : 'with no mask';
}

/** Two figures, with as many digits as it takes to tell them apart. */
function apart(a: number, b: number): string[] {
  return brief(a) === brief(b) ? [a, b].map((value) => value.toPrecision(8)) : [brief(a), brief(b)];
}

function changeOf(saved: number, found: number, difference: string | undefined): string {
  const [was, now] = apart(saved, found);
  return difference
    ? `was measured ${difference}, as ${was}; here it is ${now}`
    : `was saved as ${was}; here it is ${now}: check that the weld and any mask are as they were`;
}

/** A followed curve is labelled `'dijkstra'` whichever method found its plain segments. */
function methodsFor(curve: Curve, saved: Path): Method[] {
  return isFollowed(curve) ? ['exact', 'smoothed', 'dijkstra'] : [saved.method];
}

/** A document tells nothing of the weld, and of a mask only its size, so every length is compared. */
export function lengthWarning(curve: Curve, data: CurveData, options: ProgressOptions): string | undefined {
  const saved = bestPath(data);
  if (!saved) return undefined;
  const lengthBy = (method: Method): number => curvePath(curve, method, options).length;
  const methods = methodsFor(curve, saved);
  if (methods.some((method) => agrees(lengthBy(method), saved.length))) return undefined;
  return `curve "${curve.name}" ${changeOf(saved.length, lengthBy(methods[0]), otherSurface(data, curve.stage))}`;
}

export function snappedWarning(
  curve: Curve,
  { saved, scale }: Snapped['curves'][number],
  difference: string | undefined,
): string | undefined {
  if (!saved) return undefined;
  const { length } = curvePath(curve, methodsFor(curve, saved)[0]);
  if (agrees(length, scale * saved.length, MUCH)) return undefined;
  const was = `${brief(saved.length)} on its own mesh${difference ? `, ${difference}` : ''}`;
  return `curve "${curve.name}" is ${brief(length)} long here, but was ${was}: check where it runs`;
}

/** Under another mask, the side that was the smaller may be the larger. Its vertices, or else its area, tell which it is. */
export function sideLike({ side, area, vertices = [] }: RegionData, sides: readonly Region[]): Side {
  const [own, other] = side === 'smaller' ? [0, 1] : [1, 0];
  const [held, heldByOther] = [own, other].map((i) => vertices.filter((vertex) => sides[i].mask[vertex]).length);
  if (held !== heldByOther) return held > heldByOther ? side : SIDES[other];
  return area !== undefined && !agrees(sides[own].area, area, MUCH) && agrees(sides[other].area, area, MUCH)
    ? SIDES[other]
    : side;
}

/** `scale` is set where the region came from another mesh. */
export function areaWarning(
  { name, area }: RegionData,
  found: number,
  difference: string | undefined,
  scale: number | undefined,
): string | undefined {
  if (area === undefined) return undefined;
  if (scale === undefined)
    return agrees(found, area) ? undefined : `the area of region "${name}" ${changeOf(area, found, difference)}`;
  if (agrees(found, scale ** 2 * area, 2 * MUCH)) return undefined;
  return `region "${name}" has an area of ${brief(found)} here, but had ${brief(area)} on its own mesh`;
}
