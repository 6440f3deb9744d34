import { costsOf, type Follow } from '../curve/follow.js';
import { layPath } from '../curve/trace.js';
import { leave, leavePath } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Surface } from '../mesh/surface.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { doubleArea } from '../mesh/vector.js';
import { METHODS } from '../search/shortest-path.js';
import type { Curve } from './curve.js';
import { byFace, placeSaved } from './saved-points.js';
import { Segment } from './segment.js';
import { type Stage, stagesTo } from './stage.js';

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
  /** The numbers of vertices and triangles, and the area, of the original mesh and of each that a cut made. */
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

/** The area is that of the mesh as it was given, so that it does not depend on the weld. */
const summaries = new WeakMap<Surface, number[]>();

function summary(surface: Surface): number[] {
  const { positions, triangles } = surface.mesh;
  let known = summaries.get(surface);
  if (!known) {
    let doubled = 0;
    for (let at = 0; at < triangles.length; at += 3)
      doubled += doubleArea(positions as Float64Array, triangles[at], triangles[at + 1], triangles[at + 2]);
    known = [positions.length / 3, triangles.length / 3, doubled / 2];
    summaries.set(surface, known);
  }
  return known;
}

function saveCurve(curve: Curve, stages: readonly Stage[], follows: readonly Follow[]): SavedCurve {
  const { topology } = curve.stage.surface;
  return {
    ...curve,
    stage: stages.indexOf(curve.stage),
    anchors: curve.anchors.map((anchor) => leave(topology, anchor)),
    segments: curve.segments.map(({ follow, kept }) => ({
      follow: follow && follows.indexOf(follow),
      kept: kept && leavePath(topology, kept),
    })),
    ready: curve.ready && leavePath(topology, curve.ready),
  };
}

export function saveWork({ stage, curves, active }: Work): SavedWork {
  const stages = stagesTo(stage);
  const follows = [...new Set(curves.flatMap((curve) => curve.segments.map((segment) => segment.follow)))].filter(
    (follow) => follow !== undefined,
  );
  return {
    version: 1,
    surfaces: stages.map(({ surface }) => [...summary(surface)]),
    cuts: stages.flatMap(({ cut }) =>
      cut ? [cut.paths.map((path) => leavePath(cut.before.surface.topology, path))] : [],
    ),
    follows: follows.map((follow) => (typeof follow === 'string' ? follow : Array.from(follow))),
    curves: curves.map((curve) => saveCurve(curve, stages, follows)),
    active,
  };
}

/** The faces of the original mesh are the file's own. Those of a cut surface may have changed since they were saved. */
function restorePoints({ surface: { topology }, cut }: Stage, saved: readonly SurfacePoint[]): SurfacePoint[] {
  return cut ? placeSaved(topology, saved) : saved.map((point) => locate(topology, point));
}

function restorePath(stage: Stage, path: Path): Path {
  return layPath(stage.surface.topology, path, restorePoints(stage, path.points));
}

function restoreCurve(saved: SavedCurve, stage: Stage, follows: readonly Follow[]): Curve {
  const anchors = restorePoints(stage, saved.anchors);
  const segments = saved.segments.map(
    ({ follow = -1, kept }, i) =>
      new Segment(
        stage,
        anchors[i],
        anchors[(i + 1) % anchors.length],
        follows[follow],
        kept && restorePath(stage, kept),
      ),
  );
  return { ...saved, stage, anchors, segments, ready: saved.ready && restorePath(stage, saved.ready) };
}

/** The mesh has the saved counts, and the saved area or, as that may be the area after stitching, the saved points. */
function checkSurface(surface: Surface, { surfaces: [saved], cuts: [paths = []], curves }: SavedWork): void {
  const [vertices, triangles, area] = summary(surface);
  const pointsFit = (): boolean =>
    [...paths, ...curves.filter(({ stage }) => stage === 0).map(({ ready, anchors }) => ready ?? { points: anchors })]
      .flatMap(({ points }) => points)
      .every((point) => byFace(surface.topology, point));
  if (vertices === saved[0] && triangles === saved[1] && (Math.abs(area - saved[2]) <= 1e-12 * area || pointsFit()))
    return;
  throw new TautlineError('BAD_ARGUMENT', 'the work was saved on another mesh');
}

function arePoints(points: readonly SurfacePoint[]): boolean {
  return Array.isArray(points) && points.every((point) => Array.isArray(point?.position));
}

function isPath(path: Path): boolean {
  return METHODS.includes(path?.method) && arePoints(path.points) && path.points.length > 0;
}

/** Checks the outline. Points are checked as they are used. */
function isSavedWork(saved: SavedWork): boolean {
  const { version, surfaces, cuts, follows, curves, active } = saved ?? {};
  if (version !== 1 || ![surfaces, cuts, follows, curves].every(Array.isArray)) return false;
  const isCurve = (curve: SavedCurve): boolean =>
    Array.isArray(surfaces[curve?.stage]) &&
    arePoints(curve.anchors) &&
    Array.isArray(curve.segments) &&
    curve.segments.length <= curve.anchors.length &&
    curve.segments.every((segment) => segment && (!segment.kept || isPath(segment.kept))) &&
    (!curve.ready || isPath(curve.ready));
  return (
    surfaces.length === cuts.length + 1 &&
    [...surfaces, ...cuts].every(Array.isArray) &&
    cuts.flat().every(isPath) &&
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
  checkSurface(original.surface, saved);
  const stages = [original];
  for (const [i, paths] of saved.cuts.entries())
    stages.push(
      cut(
        stages[i],
        paths.map((path) => restorePath(stages[i], path)),
        i,
      ),
    );
  const follows = saved.follows.map((follow) => costsOf(original.surface.topology, follow as Follow).follow);
  const curves = saved.curves.map((curve) => restoreCurve(curve, stages[curve.stage], follows));
  return { stage: stages[stages.length - 1], curves, active: saved.active };
}
