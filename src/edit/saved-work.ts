/** Work as data that survives a reload. Version 1 has no landmarks, regions or sources, and no point has an origin. */
import { costsOf, type Follow } from '../curve/follow.js';
import { layPath, partOf } from '../curve/trace.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Path, ProgressOptions } from '../mesh/types.js';
import { doubleArea } from '../mesh/vector.js';
import type { Curve } from './curve.js';
import { byFace, restorePoints, savePoint } from './saved-points.js';
import { isSavedWork, type SavedCurve, type SavedSpot, type SavedWork } from './saved-shape.js';
import { Segment } from './segment.js';
import type { Spot } from './spot.js';
import { cutStage, type Stage, stagesTo } from './stage.js';
import type { Work } from './work.js';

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

function savePath(stage: Stage, path: Path): Path {
  return { ...path, points: path.points.map((point) => savePoint({ stage, point })) };
}

function saveCurve(curve: Curve, stages: readonly Stage[], follows: readonly Follow[]): SavedCurve {
  const { stage, ready, tight } = curve;
  return {
    ...curve,
    stage: stages.indexOf(stage),
    anchors: curve.anchors.map((point) => savePoint({ stage, point })),
    landmarks: curve.landmarks.map((id) => id ?? null),
    segments: curve.segments.map(({ follow, kept }) => ({
      follow: follow && follows.indexOf(follow),
      kept: kept && savePath(stage, kept),
    })),
    ready: ready && savePath(stage, ready),
    tight: tight && savePath(stage, tight),
  };
}

export function saveWork({ stage, landmarks, curves, regions, sources, active }: Work): SavedWork {
  const stages = stagesTo(stage);
  const follows = [
    ...new Set(
      curves.flatMap((curve) =>
        curve.segments.flatMap((segment) => (segment.follow === undefined ? [] : [segment.follow])),
      ),
    ),
  ];
  const saveSpot = (spot: Spot): SavedSpot => ({ stage: stages.indexOf(spot.stage), point: savePoint(spot) });
  return {
    version: 2,
    surfaces: stages.map(({ surface }) => [...summary(surface)]),
    cuts: stages.flatMap(({ cut }) => (cut ? [cut.paths.map((path) => savePath(cut.before, path))] : [])),
    follows: follows.map((follow) => (typeof follow === 'string' ? follow : Array.from(follow))),
    landmarks: landmarks.map((landmark) => ({ ...landmark, spot: saveSpot(landmark.spot) })),
    curves: curves.map((curve) => saveCurve(curve, stages, follows)),
    regions: regions.map((region) => ({ ...region })),
    sources: sources.map((source) => ('spot' in source ? { spot: saveSpot(source.spot) } : { ...source })),
    active,
  };
}

function restorePath(stage: Stage, path: Path): Path {
  return layPath(stage.surface.topology, path, restorePoints(stage, path.points));
}

function restoreCurve(saved: SavedCurve, stage: Stage, follows: readonly Follow[]): Curve {
  const anchors = restorePoints(stage, saved.anchors);
  const landmarks = anchors.map((_, i) => saved.landmarks?.[i] ?? undefined);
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
  const [ready, tight] = [saved.ready, saved.tight].map((path) => path && restorePath(stage, path));
  return { ...saved, stage, anchors, landmarks, segments, ready, tight };
}

/** The mesh has the saved counts and area. In version 1 that may be the area after stitching, so its points may show it. */
function checkSurface(surface: Surface, { version, surfaces: [saved], cuts: [paths = []], curves }: SavedWork): void {
  const [vertices, triangles, area] = summary(surface);
  const pointsFit = (): boolean =>
    [...paths, ...curves.filter(({ stage }) => stage === 0).map(({ ready, anchors }) => ready ?? { points: anchors })]
      .flatMap(({ points }) => points)
      .every((point) => byFace(surface.topology, point));
  const countsFit = vertices === saved[0] && triangles === saved[1];
  if (countsFit && (Math.abs(area - saved[2]) <= 1e-12 * area || (version === 1 && pointsFit()))) return;
  throw new TautlineError('BAD_ARGUMENT', 'the work was saved on another mesh');
}

/** Rebuilds saved work, making each of its cuts again. */
export function restoreWork(original: Stage, saved: SavedWork, options: ProgressOptions): Work {
  if (saved?.version > 2)
    throw new TautlineError('BAD_ARGUMENT', 'this work was saved by a newer Tautline: update to open it');
  if (!isSavedWork(saved)) throw new TautlineError('BAD_ARGUMENT', 'this is not work that an editor saved');
  checkSurface(original.surface, saved);
  const stages = [original];
  for (const [i, paths] of saved.cuts.entries()) {
    const restored = paths.map((path) => restorePath(stages[i], path));
    stages.push(cutStage(stages[i], restored, partOf(options, i, saved.cuts.length)));
  }
  const follows = saved.follows.map((follow) => costsOf(original.surface.topology, follow as Follow).follow);
  const restoreSpot = ({ stage, point }: SavedSpot): Spot => ({
    stage: stages[stage],
    point: restorePoints(stages[stage], [point])[0],
  });
  const { landmarks = [], curves, regions = [], sources = [], active } = saved;
  return {
    stage: stages[stages.length - 1],
    landmarks: landmarks.map((landmark) => ({ ...landmark, spot: restoreSpot(landmark.spot) })),
    curves: curves.map((curve) => restoreCurve(curve, stages[curve.stage], follows)),
    regions: regions.map((region) => ({ ...region })),
    sources: sources.map((source) => ('spot' in source ? { spot: restoreSpot(source.spot) } : { ...source })),
    active,
  };
}
