import type { Follow } from '../curve/follow.js';
import type { FollowOptions } from '../curve/live-wire.js';
import { checkSampleCount } from '../curve/resample.js';
import { enterPath } from '../curve/trace.js';
import { optionsOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Location, Path } from '../mesh/types.js';
import { curveOnStage } from './carry-curve.js';
import { type Curve, nearestGap, rerouted, withAnchorDeleted, withAnchorInserted, withAnchorMoved } from './curve.js';
import { type CurveData, importCurve } from './curve-data.js';
import { CurveReader } from './curve-reader.js';
import type { History } from './history.js';
import type { Work } from './saved-work.js';
import type { Stage } from './stage.js';

/** The edits of an `Editor` that leave the surface alone. Each is one undo step, and one that throws changes nothing. */
export class CurveEditor<Current extends Stage> extends CurveReader<Current> {
  /** The history from before the drag that is under way. */
  private beforeDrag?: History<Work<Current>>;
  private lastId = 0;

  /** Adds an anchor to the end of the active curve, or starts a curve if none is active. Returns the curve's id. */
  addAnchor(location: Location, options: FollowOptions = {}): number {
    const { follow } = optionsOf(options);
    const curve = this.active === undefined ? this.blank() : this.find(this.active);
    const own = this.ownFollow(follow);
    this.put(
      rerouted(curve, [...curve.anchors, this.enter(location)], false, () => own),
      curve.id,
    );
    return curve.id;
  }

  /** Removes the last anchor of the active curve. If none is active, the last curve that can be edited becomes so. */
  removeLastAnchor(): void {
    const id = this.active ?? this.curves.findLast((curve) => curve.editable)?.id;
    if (id === undefined) return;
    const curve = this.find(id);
    this.put(
      rerouted(curve, curve.anchors.slice(0, -1), false, () => undefined),
      id,
    );
  }

  /** Ends the active curve, if there is one. `follow` is for the segment that closes it. */
  finish(options: FollowOptions & { closed?: boolean } = {}): void {
    const { closed = false, follow } = optionsOf(options);
    if (this.active === undefined) return;
    const curve = this.find(this.active);
    if (closed && curve.anchors.length < 2)
      throw new TautlineError('BAD_ARGUMENT', 'a closed curve needs two or more anchors');
    const own = this.ownFollow(follow);
    this.put(
      rerouted(curve, curve.anchors, closed, () => own),
      undefined,
    );
  }

  /** Makes a curve the active one, to go on from its last anchor. A closed curve is opened. */
  reopen(id: number): void {
    const curve = this.editable(id);
    if (id !== this.active)
      this.put(
        rerouted(curve, curve.anchors, false, () => undefined),
        id,
      );
  }

  /** Moves an anchor. Only the segments on either side of it are found again. */
  moveAnchor(id: number, index: number, location: Location): void {
    this.put(withAnchorMoved(this.editable(id), index, this.enter(location)), this.active);
  }

  /** Moves an anchor as part of a drag: all the moves up to `endDrag`, or the next other edit, are one undo step. */
  dragAnchor(id: number, index: number, location: Location): void {
    const before = this.beforeDrag ?? this.history;
    this.moveAnchor(id, index, location);
    this.history = before.push(this.history.present);
    this.beforeDrag = before;
  }

  /** Ends a drag. With `cancel`, all is as it was before the drag. */
  endDrag(options: { cancel?: boolean } = {}): void {
    const { cancel = false } = optionsOf(options);
    this.goTo((cancel && this.beforeDrag) || this.history);
  }

  /** Adds an anchor that takes the number `index`; by default it splits the nearest segment. Returns its number. */
  insertAnchor(id: number, location: Location, index?: number): number {
    const curve = this.editable(id);
    const point = this.enter(location);
    const at = index ?? nearestGap(curve, point);
    this.put(withAnchorInserted(curve, at, point), this.active);
    return at;
  }

  /** Removes an anchor and joins its neighbours. A curve goes with its only anchor. */
  deleteAnchor(id: number, index: number): void {
    this.put(withAnchorDeleted(this.editable(id), index), this.active);
  }

  /** Finds every segment of a curve again, following `follow` or nothing. */
  setFollow(id: number, follow: Follow | undefined): void {
    const curve = this.editable(id);
    const own = this.ownFollow(follow);
    this.put(
      rerouted({ ...curve, segments: [] }, curve.anchors, curve.closed, () => own),
      this.active,
    );
  }

  /** Names need not differ: a curve is known by its id. */
  rename(id: number, name: string): void {
    if (typeof name !== 'string') throw new TautlineError('BAD_ARGUMENT', `a name must be text, not ${String(name)}`);
    const curve = this.find(id);
    if (name !== curve.name) this.put({ ...curve, name }, this.active);
  }

  /** Gives a curve `count` samples at equal arc length, or none. They keep up with later edits: see `samples`. */
  resample(id: number, count: number | undefined): void {
    if (count !== undefined) checkSampleCount(count);
    const curve = this.find(id);
    if (count !== curve.sampleCount) this.put({ ...curve, sampleCount: count }, this.active);
  }

  /** Removes a curve. A cut that was made along it stays. */
  deleteCurve(id: number): void {
    this.put({ ...this.find(id), anchors: [], ready: undefined }, this.active);
  }

  /** Removes every curve. Cuts stay: see `clearCuts`. */
  clear(): void {
    const { stage, curves } = this.history.present;
    if (curves.length > 0) this.commit({ stage, curves: [] });
  }

  /** Adds a ready path of the current surface, such as an isoline, as a curve with no anchors. Returns its id. */
  addPath(path: Path, name?: string): number {
    const ready = enterPath(this.surface.topology, path);
    const blank = this.blank();
    this.put({ ...blank, name: name ?? blank.name, closed: ready.closed, ready }, this.active);
    return blank.id;
  }

  /**
   * Adds the curves of a paths document of the original mesh or, with `snap`, of another mesh, by their positions.
   * A curve whose anchors lie on separate pieces is left out, with a warning.
   */
  importCurves(curves: readonly CurveData[], options: { snap?: boolean } = {}): { ids: number[]; warnings: string[] } {
    const { snap = false } = optionsOf(options);
    if (!Array.isArray(curves))
      throw new TautlineError('BAD_ARGUMENT', 'importCurves takes a list, such as document.curves');
    const work = this.history.present;
    const warnings: string[] = [];
    const added = curves.flatMap((data) => {
      try {
        return [curveOnStage(importCurve({ ...this.blank(), stage: this.first }, data, snap), work.stage)];
      } catch (error) {
        if (!(error instanceof TautlineError)) throw error;
        if (error.code !== 'NO_PATH') throw new TautlineError(error.code, `curve "${data.name}": ${error.message}`);
        warnings.push(`curve "${data.name}" was left out: ${error.message}`);
        return [];
      }
    });
    if (added.length > 0) this.commit({ ...work, curves: [...work.curves, ...added] });
    return { ids: added.map((curve) => curve.id), warnings };
  }

  /** Makes the edits in `edit` one undo step. If it throws, none of them is made. */
  group<Result>(edit: () => Result): Result {
    const before = this.history;
    try {
      const result = edit();
      const { present } = this.history;
      this.goTo(present === before.present ? before : before.push(present));
      return result;
    } catch (error) {
      this.goTo(before);
      throw error;
    }
  }

  /** Takes back the last edit or cut, if there is one. */
  undo(): void {
    this.goTo(this.history.undo());
  }

  /** Makes again what `undo` took back, unless there has been an edit since. */
  redo(): void {
    this.goTo(this.history.redo());
  }

  /** @internal */
  protected commit(work: Work<Current>): void {
    this.goTo(this.history.push(work));
  }

  private goTo(history: History<Work<Current>>): void {
    this.history = history;
    this.beforeDrag = undefined;
  }

  /** Commits a new or changed curve; one with nothing left of it is dropped. */
  private put(curve: Curve, active: number | undefined): void {
    const { stage, curves } = this.history.present;
    const index = curves.findIndex(({ id }) => id === curve.id);
    if (curve.anchors.length === 0 && !curve.ready) {
      this.commit({ stage, curves: curves.toSpliced(index, 1), active: active === curve.id ? undefined : active });
    } else {
      this.commit({ stage, curves: index < 0 ? [...curves, curve] : curves.with(index, curve), active });
    }
  }

  /** A curve with an id that none has had, and the first number in its name that none has now. */
  private blank(): Curve {
    const { stage, curves } = this.history.present;
    this.lastId = curves.reduce((last, { id }) => Math.max(last, id), this.lastId) + 1;
    const names = new Set(curves.map(({ name }) => name));
    let number = 1;
    while (names.has(`Curve ${number}`)) number++;
    return { id: this.lastId, name: `Curve ${number}`, stage, closed: false, anchors: [], segments: [] };
  }

  private editable(id: number): Curve {
    const curve = this.find(id);
    if (curve.ready) throw new TautlineError('BAD_ARGUMENT', `"${curve.name}" has no anchors to edit`);
    if (curve.stage !== this.history.present.stage) {
      throw new TautlineError('BAD_ARGUMENT', `"${curve.name}" meets a cut: undo the cut to edit it`);
    }
    return curve;
  }
}
