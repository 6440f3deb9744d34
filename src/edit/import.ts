/** From the content of a paths document to an editor's work. */
import { enterPath, inTurn } from '../curve/trace.js';
import { listOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { ProgressOptions } from '../mesh/types.js';
import { pathOnStage } from './carry.js';
import { curveOnStage } from './carry-curve.js';
import type { CurveData, WorkData } from './curve-data.js';
import { blankCurve, findCurve, withCurve } from './curve-edits.js';
import { cutAlongPaths } from './cuts.js';
import { naming, unless } from './faults.js';
import {
  areaWarning,
  lengthWarning,
  otherSurface,
  type RegionData,
  sideLike,
  snappedWarning,
} from './import-checks.js';
import { importCurve } from './import-curve.js';
import { type Added, mergeLandmarks } from './landmarks.js';
import { sidesOf, withRegion } from './regions.js';
import { type Snapped, snapWork } from './snap.js';
import { placeSided } from './spot.js';
import { originalOf, type Stage } from './stage.js';
import { type NewId, SIDES, type Work } from './work.js';

/**
 * What an import gives.
 *
 * @example
 * const { ids, warnings }: Imported = editor.importWork(document, { snap: !matchesMesh(document, mesh) });
 */
export interface Imported {
  /** Those of the landmarks, the curves and the regions that came in, in that order. */
  ids: number[];
  /** What was left out, how far snapping moved things, and which lengths and areas have changed. Show them. */
  warnings: string[];
}

/** One document on its way in. */
class Importer {
  readonly warnings: string[] = [];
  /** The original, then the stage that each of the document's cuts made. */
  private readonly stages: Stage[];
  private landmarks: number[] = [];

  constructor(
    public work: Work,
    private readonly newId: NewId,
  ) {
    this.stages = [originalOf(work.stage)];
  }

  addCuts(cuts: Required<WorkData>['cuts']): void {
    const [original] = this.stages;
    for (const [i, cut] of cuts.entries()) {
      const entered = naming(`cut ${i + 1}`, () => cut.paths.map((path) => enterPath(original.surface.topology, path)));
      const paths = entered.flatMap((path) => pathOnStage(original, this.work.stage, path));
      if (paths.length > 0) this.work = cutAlongPaths(this.work, paths);
      this.stages.push(this.work.stage);
    }
  }

  addLandmarks(given: Required<WorkData>['landmarks']): number[] {
    const placed = given.map(({ name, ...point }) => {
      const stage = this.stages[point.toward ? this.stages.length - 1 : 0];
      return { name, spot: { stage, point: naming(`landmark "${name}"`, () => placeSided(stage, point)) } };
    });
    const { work, ids, warnings } = mergeLandmarks(this.work, placed, this.newId);
    this.work = work;
    this.landmarks = ids;
    this.warnings.push(...warnings);
    return ids;
  }

  /** Gives its id, unless it is left out. `snapped` is set where the data came from another mesh. */
  addCurve(
    data: CurveData,
    snapped: Snapped['curves'][number] | undefined,
    progress: ProgressOptions,
  ): number | undefined {
    const { stage } = this.work;
    const home = this.stages[data.afterCuts ?? 0] ?? this.stages[0];
    const blank = { ...blankCurve(this.work, this.newId()), stage: home };
    const difference = otherSurface(data, home);
    const curve = naming(`curve "${data.name}"`, () =>
      unless(
        'NO_PATH',
        () => importCurve(blank, data, this.landmarks, !difference && !snapped),
        (cause) => this.warnings.push(`curve "${data.name}" was left out: ${cause}`),
      ),
    );
    if (!curve) return undefined;
    if (data.tight && !curve.tight && !curve.ready)
      this.warnings.push(`curve "${data.name}" slips off when it is pulled tight here, so it is held by its anchors`);
    else this.warn(snapped ? snappedWarning(curve, snapped, difference) : lengthWarning(curve, data, progress));
    const wasCut = data.cutAlong && this.stages.length > 1 && home !== stage;
    this.work = withCurve(this.work, wasCut ? { ...curve, cutAlong: true } : curveOnStage(curve, stage));
    return curve.id;
  }

  /** `curve` is the id that its curve has got from `data`. `scale` is set where that came from another mesh. */
  addRegion(given: RegionData, curve: number | undefined, data: CurveData, scale?: number): number | undefined {
    const { name, area } = given;
    if (curve === undefined) {
      this.warn(`region "${name}" was left out with its curve`);
      return undefined;
    }
    const outline = findCurve(this.work, curve);
    const refused = (cause: string): void => this.warn(`region "${name}" has no area here: ${cause}`);
    const sides = area === undefined ? undefined : unless('NO_REGION', () => sidesOf(outline, 'exact'), refused);
    const side = sides ? sideLike(scale ? { ...given, vertices: [] } : given, sides) : given.side;
    const id = this.newId();
    this.work = withRegion(this.work, { id, name, curve, side });
    if (sides) this.warn(areaWarning(given, sides[SIDES.indexOf(side)].area, otherSurface(data, outline.stage), scale));
    return id;
  }

  private warn(warning: string | undefined): void {
    if (warning) this.warnings.push(warning);
  }
}

/** Adds data in the faces of the original mesh or, with `snap`, in those of another. */
export function importWork(
  work: Work,
  given: WorkData,
  newId: NewId,
  { snap, onProgress }: ProgressOptions & { snap?: boolean },
): Added & { data: WorkData } {
  if (!Array.isArray(given?.curves))
    throw new TautlineError('BAD_ARGUMENT', 'importWork takes a paths document, or what exportWork gives');
  for (const key of ['landmarks', 'regions', 'cuts'] as const) listOf<unknown>(key, given[key] ?? []);
  const snapped = snap ? snapWork(originalOf(work.stage).surface.topology, given) : undefined;
  const data = snapped?.data ?? given;
  const importer = new Importer(work, newId);
  importer.addCuts(data.cuts ?? []);
  const landmarks = importer.addLandmarks(data.landmarks ?? []);
  const curves = inTurn(data.curves, { onProgress }, (curve, progress, i) =>
    importer.addCurve(curve, snapped?.curves[i], progress),
  );
  const regions = (data.regions ?? []).map((region) =>
    importer.addRegion(region, curves[region.curve], data.curves[region.curve], snapped?.curves[region.curve]?.scale),
  );
  return {
    work: importer.work,
    ids: [...landmarks, ...curves, ...regions].filter((id) => id !== undefined),
    warnings: [...importer.warnings, ...(snapped?.warnings ?? [])],
    data,
  };
}
