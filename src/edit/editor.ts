// One class, as released, and so one long file. Each method only hands the state to a function in a file beside this.
import type { Follow } from '../curve/follow.js';
import type { FollowOptions } from '../curve/live-wire.js';
import type { Piece } from '../cut/pieces.js';
import type { Region } from '../cut/regions.js';
import { leave, leavePath, optionsOf, perVertexOf, topologyOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Location, Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import type { AnchorLocation } from './anchors.js';
import { curvePath } from './curve.js';
import type { CurveData, WorkData } from './curve-data.js';
import * as curves from './curve-edits.js';
import { clearCuts, cut } from './cuts.js';
import { curveSamples, type ExportOptions, exportCurves, exportWork } from './export.js';
import { History } from './history.js';
import { type Imported, importWork } from './import.js';
import * as landmarks from './landmarks.js';
import * as regions from './regions.js';
import type { SavedWork } from './saved-shape.js';
import { restoreWork, saveWork } from './saved-work.js';
import { type EditorSource, listSources, setSources, sourcePoints } from './sources.js';
import { originalOf, uncut } from './stage.js';
import { Transfer } from './transfer.js';
import { valuesOnOriginal, valuesOnStage } from './values.js';
import { ActiveWire, type EditorCurve, type EditorLandmark, viewCurve, viewLandmark } from './views.js';
import { type EditorRegion, emptyWork, idsOf, nameOf, type Side, type Work } from './work.js';

/**
 * Landmarks, curves, regions, cuts and sources on a surface, with unlimited undo and redo and no user interface. Each
 * edit is one undo step; paths are found when they are asked for. A call that throws, or is cancelled from `onProgress`,
 * changes nothing. Locations refer to `surface`, which a cut replaces; a `follow` array always has a cost for each
 * vertex of `original`.
 *
 * @example
 * const editor = new Editor(surface);
 * const [id] = [3, 90, 41].map((vertex) => editor.addAnchor({ vertex }));
 * editor.finish({ closed: true });
 * console.log(editor.lengths(id).total, editor.region(editor.addRegion(id)).area);
 * editor.undo();
 */
export class Editor {
  private history: History<Work>;
  private lastId = 0;
  private readonly wire = new ActiveWire();
  private readonly transfers = new WeakMap<Surface, Transfer>();

  constructor(surface: Surface) {
    topologyOf(surface);
    this.history = new History(emptyWork(uncut(surface)));
  }

  /** An editor with the work that `save` gave on the same surface, and nothing to undo. */
  static restore(surface: Surface, saved: SavedWork, options: ProgressOptions = {}): Editor {
    const editor = new Editor(surface);
    return editor.startWith(restoreWork(editor.work.stage, saved, optionsOf(options)));
  }

  /** The surface that the editor was made with. */
  get original(): Surface {
    return originalOf(this.work.stage).surface;
  }

  /** The surface that locations refer to: the original or, after a cut, the faces of all the pieces in order. */
  get surface(): Surface {
    return this.work.stage.surface;
  }

  /** The pieces, largest first; none before a cut. Their `sourceFaces` number the faces of the original mesh. */
  get pieces(): readonly Piece[] {
    return this.work.stage.pieces;
  }

  get landmarks(): EditorLandmark[] {
    return this.work.landmarks.map((landmark) => viewLandmark(this.work, landmark));
  }

  /** In the order in which they were started. */
  get curves(): EditorCurve[] {
    return this.work.curves.map((curve) => viewCurve(this.work, curve));
  }

  get regions(): EditorRegion[] {
    return this.work.regions.map((region) => ({ ...region }));
  }

  /** The sources of a distance map, as `setSources` takes them. */
  get sources(): EditorSource[] {
    return listSources(this.work);
  }

  /** The id of the curve being drawn, which `addAnchor` extends. */
  get active(): number | undefined {
    return this.work.active;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** A whole curve. Followed segments, ready paths and tight loops ignore `method`: the path's own says what it is. */
  path(id: number, method: Method = 'exact', options: ProgressOptions = {}): Path {
    const curve = curves.findCurve(this.work, id);
    return leavePath(curve.stage.surface.topology, curvePath(curve, method, optionsOf(options)));
  }

  /** Whether `path` would answer without a search. */
  hasPath(id: number, method: Method = 'exact'): boolean {
    const { tight, segments } = curves.findCurve(this.work, id);
    return tight !== undefined || segments.every((segment) => segment.has(method));
  }

  /** The lengths of a curve's last segment and of the whole. */
  lengths(id: number, method: Method = 'exact', options: ProgressOptions = {}): { last: number; total: number } {
    const curve = curves.findCurve(this.work, id);
    const total = curvePath(curve, method, optionsOf(options)).length;
    return { last: curve.tight ? total : (curve.segments.at(-1)?.path(method).length ?? total), total };
  }

  /** The points that `resample` asked for, on the curve as it now runs. */
  samples(id: number, options: ProgressOptions = {}): SurfacePoint[] {
    const curve = curves.findCurve(this.work, id);
    return curveSamples(curve, optionsOf(options)).map((sample) => leave(curve.stage.surface.topology, sample));
  }

  /** The live-wire from the last anchor of the active curve, if there is one. Its tree lasts until that changes. */
  wireTo(location: AnchorLocation, options: FollowOptions = {}): Path | undefined {
    return this.wire.pathTo(this.work, location, optionsOf(options).follow);
  }

  /**
   * A region's area, and its vertices on the original mesh; `meanOver` takes it. Throws `NO_REGION` while its curve is
   * open, crosses itself or does not part the surface.
   */
  region(id: number, options: ProgressOptions = {}): Region {
    return structuredClone(regions.measureRegion(this.work, id, optionsOf(options)));
  }

  /** The sources as points of `surface`, for `distanceField`. One that a cut has run through is on both its sides. */
  sourcePoints(): SurfacePoint[] {
    return sourcePoints(this.work);
  }

  /** Values at the vertices of the original mesh, interpolated to those of the current surface. */
  valuesOnSurface(values: Float64Array): Float64Array {
    return valuesOnStage(this.work.stage, perVertexOf('the array', values, this.original.report.vertices));
  }

  /** Values at the vertices of the current surface, at those of the original. A vertex on a cut takes its least. */
  valuesOnOriginal(values: Float64Array): Float64Array {
    return valuesOnOriginal(this.work.stage, perVertexOf('the array', values, this.surface.report.vertices));
  }

  /** Adds an anchor to the end of the active curve, or starts a curve if none is active. Returns the curve's id. */
  addAnchor(location: AnchorLocation, options: FollowOptions = {}): number {
    this.commit(curves.addAnchor(this.work, location, optionsOf(options).follow, this.newId));
    return this.active as number;
  }

  /** Removes the last anchor of the active curve. If none is active, the last curve that can be edited becomes so. */
  removeLastAnchor(): void {
    this.commit(curves.removeLastAnchor(this.work));
  }

  /** Ends the active curve, if there is one. `follow` is for the segment that closes it. */
  finish(options: FollowOptions & { closed?: boolean } = {}): void {
    const { closed = false, follow } = optionsOf(options);
    this.commit(curves.finish(this.work, closed, follow));
  }

  /** Makes a curve the active one, to go on from its last anchor. A closed curve is opened. */
  reopen(id: number): void {
    this.commit(curves.reopen(this.work, id));
  }

  /** Moves an anchor, off its landmark if it is on one. Only the segments on either side of it are found again. */
  moveAnchor(id: number, index: number, location: AnchorLocation): void {
    this.commit(curves.moveAnchor(this.work, id, index, location));
  }

  /** Moves an anchor as part of a drag: all the moves up to `endDrag`, or the next other edit, are one undo step. */
  dragAnchor(id: number, index: number, location: AnchorLocation): void {
    this.history = this.history.drag(curves.moveAnchor(this.work, id, index, location));
  }

  /** Ends a drag. With `cancel`, all is as it was before the drag. */
  endDrag(options: { cancel?: boolean } = {}): void {
    this.history = this.history.endDrag(optionsOf(options).cancel);
  }

  /** Adds an anchor that takes the number `index`; by default it splits the nearest segment. Returns its number. */
  insertAnchor(id: number, location: AnchorLocation, index?: number): number {
    const at = index ?? curves.gapFor(this.work, id, location);
    this.commit(curves.insertAnchor(this.work, id, at, location));
    return at;
  }

  /** Removes an anchor and joins its neighbours. A curve goes with its only anchor. */
  deleteAnchor(id: number, index: number): void {
    this.commit(curves.deleteAnchor(this.work, id, index));
  }

  /** Finds every segment of a curve again, following `follow` or nothing. */
  setFollow(id: number, follow: Follow | undefined): void {
    this.commit(curves.setFollow(this.work, id, follow));
  }

  /** Pulls a closed curve tight, as `tightenLoop` does, now and after each edit. Throws `NO_LOOP` if it slips off. */
  tighten(id: number, options: ProgressOptions = {}): void {
    this.commit(curves.tighten(this.work, id, optionsOf(options)));
  }

  /** Lets a tight loop run through its anchors again. */
  loosen(id: number): void {
    this.commit(curves.loosen(this.work, id));
  }

  /** Renames a landmark, a curve or a region. Only the names of landmarks must differ. */
  rename(id: number, name: string): void {
    const { work } = this;
    const landmark = work.landmarks.find((each) => each.id === id);
    if (landmark) this.commit(landmarks.renameLandmark(work, landmark, name));
    else if (work.regions.some((each) => each.id === id)) this.commit(regions.amendRegion(work, id, { name }));
    else this.commit(curves.amend(work, id, { name: nameOf(name) }));
  }

  /** Colours, hides or shows a curve. What `style` does not name stays as it is. */
  setStyle(id: number, style: curves.CurveStyle): void {
    this.commit(curves.setStyle(this.work, id, optionsOf(style)));
  }

  /** Gives a curve `count` samples at equal arc length, or none. They keep up with later edits: see `samples`. */
  resample(id: number, count: number | undefined): void {
    this.commit(curves.resample(this.work, id, count));
  }

  /** Removes a curve and its regions. A cut that was made along it stays. */
  deleteCurve(id: number): void {
    curves.findCurve(this.work, id);
    this.commit(curves.keepCurves(this.work, (other) => other !== id));
  }

  /** Removes every curve and region. Landmarks stay, and so do cuts: see `clearCuts`. */
  clear(): void {
    this.commit(curves.keepCurves(this.work, () => false));
  }

  /**
   * Adds a ready path of the current surface, such as an isoline or a section with its girth, as a curve with no
   * anchors. Returns its id.
   */
  addPath(path: Path, name?: string): number {
    return this.add((id) => curves.addPath(this.work, id, path, name));
  }

  /** Returns its id. */
  addLandmark(location: Location, name?: string): number {
    return this.add((id) => landmarks.addLandmark(this.work, id, location, name));
  }

  /** Adds the `landmarks` that `placeSpecimen` gives, in one step. Those that are missing are left out. */
  addLandmarks(list: readonly { label: string; location?: Location }[]): Imported {
    return this.take(landmarks.addLandmarks(this.work, list, this.newId));
  }

  /** Moves a landmark, and the anchors that are on it. */
  moveLandmark(id: number, location: Location): void {
    this.commit(landmarks.moveLandmark(this.work, id, location));
  }

  /** Moves a landmark as part of a drag: see `dragAnchor`. */
  dragLandmark(id: number, location: Location): void {
    this.history = this.history.drag(landmarks.moveLandmark(this.work, id, location));
  }

  /** Removes a landmark. The anchors that were on it stay where they are. */
  deleteLandmark(id: number): void {
    this.commit(landmarks.deleteLandmark(this.work, id));
  }

  /** Names a side of a closed curve, by default the smaller, and returns the region's id. Throws as `region` does. */
  addRegion(curve: number, options: { name?: string; side?: Side } = {}): number {
    return this.add((id) => regions.addRegion(this.work, id, curve, optionsOf(options)));
  }

  /** Puts a region on either side of its curve. */
  setSide(id: number, side: Side): void {
    this.commit(regions.amendRegion(this.work, id, { side }));
  }

  /** Removes a region. Its curve stays. */
  deleteRegion(id: number): void {
    this.commit(regions.deleteRegion(this.work, id));
  }

  /** Replaces the sources of the distance map. Those that are landmarks or regions keep up with their edits. */
  setSources(sources: readonly EditorSource[]): void {
    this.commit(setSources(this.work, sources));
  }

  /**
   * Cuts along curves: by default, all that have not been cut along. `method` defaults to `'exact'`. Every curve is
   * kept. Those that the cut does not meet move to the new surface and can still be edited.
   */
  cut(ids?: readonly number[], options: ProgressOptions & { method?: Exclude<Method, 'euclidean'> } = {}): void {
    const { method = 'exact', onProgress } = optionsOf(options);
    this.commit(cut(this.work, ids, method, { onProgress }));
  }

  /** Mends every cut, and moves all the work back to the original surface. */
  clearCuts(): void {
    this.commit(clearCuts(this.work));
  }

  /**
   * Curves with their paths, for a paths document of the original mesh. One that was measured after a cut is given as
   * it runs on the cut surface, in the faces of the original, and says so.
   */
  exportCurves(options: ExportOptions = {}): CurveData[] {
    return exportCurves(this.work, optionsOf(options));
  }

  /** As `exportCurves`, with the landmarks, regions and cuts. */
  exportWork(options: ExportOptions = {}): WorkData {
    return exportWork(this.work, optionsOf(options));
  }

  /**
   * Adds the curves of a paths document of the original mesh or, with `snap`, of another mesh, by their positions.
   * A curve whose anchors lie on separate pieces is left out, with a warning.
   */
  importCurves(list: readonly CurveData[], options: { snap?: boolean } = {}): Imported {
    if (!Array.isArray(list))
      throw new TautlineError('BAD_ARGUMENT', 'importCurves takes a list, such as document.curves');
    return this.importWork({ curves: list }, options);
  }

  /** As `importCurves`, but of a whole document: it adds the landmarks and regions too, and makes the cuts. */
  importWork(document: WorkData, options: ProgressOptions & { snap?: boolean } = {}): Imported {
    return this.take(importWork(this.work, document, this.newId, optionsOf(options)));
  }

  /**
   * A new editor with this work, under the same ids, on a surface with the same faces: another shape, weld or mask.
   * `warnings` say what could not be kept. Calling it again after an edit searches only for what has changed.
   */
  copyTo(surface: Surface): { editor: Editor; warnings: string[] } {
    const transfer = this.transfers.get(surface) ?? new Transfer(originalOf(this.work.stage), surface);
    this.transfers.set(surface, transfer);
    const { work, warnings } = transfer.take(this.work);
    return { editor: new Editor(surface).startWith(work), warnings };
  }

  /** The work as plain data for `Editor.restore`. It runs no search. */
  save(): SavedWork {
    return saveWork(this.work);
  }

  /** Makes the edits in `edit` one undo step. If it throws, none of them is made. */
  group<Result>(edit: () => Result): Result {
    const before = this.history.endDrag();
    try {
      const result = edit();
      this.history = before.push(this.work);
      return result;
    } catch (error) {
      this.history = before;
      throw error;
    }
  }

  /** Takes back the last edit or cut, if there is one. */
  undo(): void {
    this.history = this.history.undo();
  }

  /** Makes again what `undo` took back, unless there has been an edit since. */
  redo(): void {
    this.history = this.history.redo();
  }

  private get work(): Work {
    return this.history.present;
  }

  private readonly newId = (): number => ++this.lastId;

  private startWith(work: Work): this {
    this.history = new History(work);
    this.lastId = idsOf(work).reduce((last, id) => Math.max(last, id), 0);
    return this;
  }

  private commit(work: Work): void {
    this.history = this.history.push(work);
  }

  private add(edit: (id: number) => Work): number {
    const id = this.newId();
    this.commit(edit(id));
    return id;
  }

  private take({ work, ids, warnings }: landmarks.Added): Imported {
    this.commit(work);
    return { ids, warnings };
  }
}
