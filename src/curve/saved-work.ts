import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import type { Curve } from './curve.js';
import { costsOf, type Follow } from './follow.js';
import { Segment } from './segment.js';
import { type Stage, stagesTo } from './stage.js';
import { layPath } from './trace.js';

interface SavedCurve extends Pick<Curve, 'id' | 'name' | 'closed' | 'ready' | 'sampleCount' | 'cutAlong'> {
  /** How many cuts its surface has had. */
  stage: number;
  anchors: readonly SurfacePoint[];
  /** `follow` indexes the work's `follows`. */
  segments: { follow?: number; kept?: Path }[];
}

/**
 * An editor's curves and cuts, as data that survives `JSON.stringify`. Treat it as opaque: the paths document is
 * the format for other programs.
 *
 * @example
 * localStorage.setItem('work', JSON.stringify(editor.save()));
 */
export interface SavedWork {
  version: 1;
  /** The numbers of vertices and triangles, and the area, of the original surface and of each that a cut made. */
  surfaces: number[][];
  cuts: (readonly Path[])[];
  follows: (string | number[])[];
  curves: SavedCurve[];
  active?: number;
}

/** Everything that undo takes back. */
export interface Work<Current extends Stage = Stage> {
  readonly stage: Current;
  readonly curves: readonly Curve[];
  /** The id of the curve being drawn. */
  readonly active?: number;
}

function summary({ report: { vertices, triangles, area } }: Surface): number[] {
  return [vertices, triangles, area];
}

export function saveWork({ stage, curves, active }: Work): SavedWork {
  const stages = stagesTo(stage);
  const follows = [...new Set(curves.flatMap((curve) => curve.segments.map((segment) => segment.follow)))].filter(
    (follow) => follow !== undefined,
  );
  return structuredClone({
    version: 1,
    surfaces: stages.map(({ surface }) => summary(surface)),
    cuts: stages.flatMap(({ cut }) => (cut ? [cut.paths] : [])),
    follows: follows.map((follow) => (typeof follow === 'string' ? follow : Array.from(follow))),
    curves: curves.map((curve) => ({
      ...curve,
      stage: stages.indexOf(curve.stage),
      segments: curve.segments.map(({ follow, kept }) => ({ follow: follow && follows.indexOf(follow), kept })),
    })),
    active,
  });
}

function restoreCurve(saved: SavedCurve, stage: Stage, follows: readonly Follow[]): Curve {
  const { surface } = stage;
  const anchors = saved.anchors.map((anchor) => surface.locate(anchor));
  const segments = saved.segments.map(
    ({ follow = -1, kept }, i) =>
      new Segment(
        stage,
        anchors[i],
        anchors[(i + 1) % anchors.length],
        follows[follow],
        kept && layPath(surface, kept),
      ),
  );
  return { ...saved, stage, anchors, segments, ready: saved.ready && layPath(surface, saved.ready) };
}

function checkSurface({ surface }: Stage, saved: readonly number[]): void {
  if (summary(surface).every((value, i) => Math.abs(value - saved[i]) <= 1e-12 * value)) return;
  throw new TautlineError('BAD_ARGUMENT', 'the work was saved on another mesh');
}

/** Checks the outline. The points and paths within are checked as they are used. */
function isSavedWork(saved: SavedWork): boolean {
  const { version, surfaces, cuts, follows, curves, active } = saved ?? {};
  if (version !== 1 || ![surfaces, cuts, follows, curves].every(Array.isArray)) return false;
  const isCurve = (curve: SavedCurve): boolean =>
    Array.isArray(surfaces[curve?.stage]) &&
    [curve.anchors, curve.segments].every(Array.isArray) &&
    curve.segments.length <= curve.anchors.length;
  return (
    surfaces.length === cuts.length + 1 &&
    [...surfaces, ...cuts].every(Array.isArray) &&
    curves.every(isCurve) &&
    (active === undefined || curves.some(({ id }) => id === active))
  );
}

/** Rebuilds saved work, making each of its cuts again with `cut`. */
export function restoreWork<Current extends Stage>(
  original: Current,
  saved: SavedWork,
  cut: (stage: Current, paths: readonly Path[], index: number) => Current,
): Work<Current> {
  if (!isSavedWork(saved)) throw new TautlineError('BAD_ARGUMENT', 'this is not work that an editor saved');
  checkSurface(original, saved.surfaces[0]);
  const stages = [original];
  saved.cuts.forEach((paths, i) => {
    stages.push(cut(stages[i], structuredClone(paths), i));
    checkSurface(stages[i + 1], saved.surfaces[i + 1]);
  });
  const follows = saved.follows.map((follow) => costsOf(original.surface.topology, follow as Follow).follow);
  const curves = saved.curves.map((curve) => restoreCurve(curve, stages[curve.stage], follows));
  return { stage: stages[stages.length - 1], curves, active: saved.active };
}
