/** From the content of a paths document to an editor's work. */
import { enterPath, inTurn } from '../curve/trace.js';
import { listOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { ProgressOptions } from '../mesh/types.js';
import { brief } from '../mesh/wording.js';
import { pathOnStage } from './carry.js';
import { curveOnStage } from './carry-curve.js';
import { type Curve, curvePath } from './curve.js';
import { bestPath, type CurveData, type WorkData } from './curve-data.js';
import { blankCurve, withCurve } from './curve-edits.js';
import { cutAlongPaths } from './cuts.js';
import { naming, unless } from './faults.js';
import { importCurve } from './import-curve.js';
import { type Added, mergeLandmarks } from './landmarks.js';
import { withRegion } from './regions.js';
import { type Snapped, snapWork } from './snap.js';
import { MUCH } from './snap-chain.js';
import { placeSided } from './spot.js';
import { originalOf, type Stage } from './stage.js';
import type { NewId, Work } from './work.js';

/**
 * What an import gives.
 *
 * @example
 * const { ids, warnings }: Imported = editor.importWork(document, { snap: !matchesMesh(document, mesh) });
 */
export interface Imported {
  /** Those of the landmarks, the curves and the regions that came in, in that order. */
  ids: number[];
  /** What was left out, how far snapping moved things, and which lengths have changed. Show them. */
  warnings: string[];
}

/** A length that differs by a smaller share is the same. */
const ROUNDING = 1e-6;

/** How the surface that a curve was measured on differs from the one that it is put on, if it does. */
function otherSurface({ afterCuts, maskedFaces }: CurveData, home: Stage): string | undefined {
  if (afterCuts && !home.cut) return 'on a cut surface';
  if (maskedFaces === originalOf(home).surface.report.maskedFaces) return undefined;
  return maskedFaces ? `under a mask that left out ${maskedFaces} faces` : 'with no mask';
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
  addCurve(data: CurveData, snapped: Snapped['curves'][number] | undefined): number | undefined {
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
    else if (snapped) this.checkSnapped(curve, snapped, difference);
    else if (difference) this.checkLength(curve, data, difference);
    const wasCut = data.cutAlong && this.stages.length > 1 && home !== stage;
    this.work = withCurve(this.work, wasCut ? { ...curve, cutAlong: true } : curveOnStage(curve, stage));
    return curve.id;
  }

  /** `curves` has the id of each of the document's curves that came in. */
  addRegions(regions: Required<WorkData>['regions'], curves: readonly (number | undefined)[]): number[] {
    return regions.flatMap(({ name, side, curve: place }) => {
      const curve = curves[place];
      if (curve === undefined) {
        this.warnings.push(`region "${name}" was left out with its curve`);
        return [];
      }
      const id = this.newId();
      this.work = withRegion(this.work, { id, name, curve, side });
      return id;
    });
  }

  private checkLength(curve: Curve, data: CurveData, difference: string): void {
    const saved = bestPath(data);
    if (!saved) return;
    const { length } = curvePath(curve, saved.method);
    if (Math.abs(length - saved.length) <= ROUNDING * saved.length) return;
    const was = `was measured ${difference}, as ${brief(saved.length)}`;
    this.warnings.push(`curve "${curve.name}" ${was}; here it is ${brief(length)}`);
  }

  private checkSnapped(curve: Curve, { saved, scale }: Snapped['curves'][number], difference?: string): void {
    if (!saved) return;
    const { length } = curvePath(curve, saved.method);
    if (Math.abs(length - scale * saved.length) <= MUCH * scale * saved.length) return;
    const was = `${brief(saved.length)} on its own mesh${difference ? `, ${difference}` : ''}`;
    this.warnings.push(`curve "${curve.name}" is ${brief(length)} long here, but was ${was}: check where it runs`);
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
  const curves = inTurn(data.curves, { onProgress }, (curve, _, i) => importer.addCurve(curve, snapped?.curves[i]));
  const regions = importer.addRegions(data.regions ?? [], curves);
  return {
    work: importer.work,
    ids: [...landmarks, ...curves.filter((id) => id !== undefined), ...regions],
    warnings: [...importer.warnings, ...(snapped?.warnings ?? [])],
    data,
  };
}
