/** From an editor's work to the content of a paths document. */
import type { Follow } from '../curve/follow.js';
import { samplesOf } from '../curve/resample.js';
import { inTurn } from '../curve/trace.js';
import { leavePath, listOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Method, Path, ProgressOptions, SurfacePoint, Vec3 } from '../mesh/types.js';
import { METHODS } from '../search/shortest-path.js';
import { pathOnOriginal } from './carry.js';
import { type Curve, curvePath, isFollowed } from './curve.js';
import type { CurveData, WorkData } from './curve-data.js';
import { unless } from './faults.js';
import { measureRegion } from './regions.js';
import { normalAt } from './snap-points.js';
import { type Spot, sided, spotOnOriginal, unsided } from './spot.js';
import { originalOf, type Stage, stagesTo } from './stage.js';
import { type EditorRegion, idsOf, type Work } from './work.js';

/**
 * What to export.
 *
 * @example
 * const curves = editor.exportCurves({ ids: [suture], methods: ['exact'] });
 */
export interface ExportOptions extends ProgressOptions {
  /** The landmarks, curves and regions to take, with what they stand on. Default: all. */
  ids?: readonly number[];
  /** Default: all. `['exact']` gives each curve once, by the best method that it has. */
  methods?: readonly Method[];
}

export function curveSamples(curve: Curve, options: ProgressOptions): SurfacePoint[] {
  const { stage, sampleCount } = curve;
  return sampleCount ? samplesOf(stage.surface.topology, curvePath(curve, 'exact', options), sampleCount) : [];
}

/** The fields that are set. */
function present<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function distinctPaths(curve: Curve, methods: readonly Method[], options: ProgressOptions): Path[] {
  if (curve.ready || curve.tight) return [curvePath(curve, 'exact')];
  // A followed curve has one way over the surface: that of the best method asked for.
  const best = METHODS.find((method) => methods.includes(method));
  const wanted = isFollowed(curve) ? methods.filter((method) => method === best || method === 'euclidean') : methods;
  return inTurn(wanted, options, (method, progress) => curvePath(curve, method, progress));
}

function exportPath(stage: Stage, path: Path): Path {
  const original = originalOf(stage);
  const points = path.points.map((point) => sided({ stage, point }));
  if (points.some(({ toward }) => toward)) return { ...path, points };
  return leavePath(original.surface.topology, pathOnOriginal(stage, original, path));
}

/** Four decimals are plenty to tell one side of a wall from the other. */
function exportNormal(spot: Spot): Vec3 {
  const { stage, point } = spotOnOriginal(spot);
  return normalAt(stage.surface.topology, point).map((value) => Math.round(1e4 * value) / 1e4 + 0) as Vec3;
}

function exportCurve(curve: Curve, methods: readonly Method[], options: ProgressOptions): CurveData {
  const { name, closed, stage, anchors, segments, ready, girth, color, hidden } = curve;
  const paths = distinctPaths(curve, methods, options).map((path) => [path.method, exportPath(stage, path)]);
  const follow = segments.findLast((segment) => segment.follow !== undefined)?.follow;
  const plainSegments = segments.flatMap((segment, i) => (segment.followed ? [] : [i]));
  return present({
    name,
    closed,
    anchors: anchors.map((point) => sided({ stage, point })),
    paths: Object.fromEntries(paths),
    follow: follow?.slice() as Follow | undefined,
    // With no `follow`, even an empty list is needed to show that the curve has a way of its own.
    plainSegments: isFollowed(curve) && (plainSegments.length > 0 || !follow) ? plainSegments : undefined,
    samples: curve.sampleCount ? curveSamples(curve, {}).map((point) => unsided({ stage, point })) : undefined,
    normals: (ready?.points.slice(0, 1) ?? anchors).map((point) => exportNormal({ stage, point })),
    tight: curve.tight && true,
    girth,
    color,
    hidden,
    afterCuts: stagesTo(stage).length - 1 || undefined,
    maskedFaces: originalOf(stage).surface.report.maskedFaces,
  });
}

/** The chosen things, with the curves of the regions and the landmarks of the curves. */
function chosenOf(work: Work, ids: readonly number[] | undefined): Work {
  if (ids === undefined) return work;
  const known = new Set(idsOf(work));
  for (const id of listOf('ids', ids)) {
    if (!known.has(id))
      throw new TautlineError('BAD_ARGUMENT', `there is no landmark, curve or region with the id ${id}`);
  }
  const regions = work.regions.filter(({ id }) => ids.includes(id));
  const curves = work.curves.filter(({ id }) => ids.includes(id) || regions.some(({ curve }) => curve === id));
  const wanted = new Set([...ids, ...curves.flatMap((curve) => curve.landmarks)]);
  return { ...work, regions, curves, landmarks: work.landmarks.filter(({ id }) => wanted.has(id)) };
}

export function exportCurves(work: Work, { ids, methods = METHODS, onProgress }: ExportOptions): CurveData[] {
  for (const method of listOf('methods', methods)) checkChoice('method', method, METHODS);
  return inTurn(chosenOf(work, ids).curves, { onProgress }, (curve, progress) => exportCurve(curve, methods, progress));
}

function exportRegion(work: Work, { id, name, curve, side }: EditorRegion): Required<WorkData>['regions'][number] {
  const region = unless('NO_REGION', () => measureRegion(work, id));
  return present({
    name,
    curve: work.curves.findIndex((other) => other.id === curve),
    side,
    area: region?.area,
    vertices: region && Array.from(region.mask.keys()).filter((vertex) => region.mask[vertex]),
  });
}

export function exportWork(whole: Work, options: ExportOptions): WorkData {
  const work = chosenOf(whole, options.ids);
  const needsCuts = options.ids === undefined || work.curves.some(({ stage }) => stage.cut);
  const cuts = needsCuts ? stagesTo(work.stage).flatMap(({ cut }) => cut ?? []) : [];
  const placeOf = new Map<number | undefined, number>(work.landmarks.map(({ id }, place) => [id, place]));
  const curves = exportCurves(whole, options).map((data, i) => {
    const landmarks = work.curves[i].landmarks.map((id) => placeOf.get(id) ?? null);
    return present({
      ...data,
      landmarks: landmarks.some((place) => place !== null) ? landmarks : undefined,
      cutAlong: (needsCuts && work.curves[i].cutAlong) || undefined,
    });
  });
  const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
  return present({
    landmarks: unlessEmpty(
      work.landmarks.map(({ name, spot }) => ({ name, ...sided(spot), normal: exportNormal(spot) })),
    ),
    curves,
    regions: unlessEmpty(work.regions.map((region) => exportRegion(work, region))),
    cuts: unlessEmpty(cuts.map(({ before, paths }) => ({ paths: paths.map((path) => exportPath(before, path)) }))),
  });
}
