import { proxy } from 'comlink';
import { type Location, type Plane, sections } from '../../src/index.js';
import { meshHash } from '../../src/io/document/hash.js';
import type {
  CurveFormat,
  FieldFormat,
  Measurement,
  MeshFormat,
  PointFormat,
  RegionFormat,
  ResultUnits,
} from '../../src/io/index.js';
import { drawingOf } from './drawing.js';
import { type Edits, editsOf } from './edits.js';
import {
  type CurveOptions,
  curvesFile,
  type MapOptions,
  mapFile,
  meshFile,
  regionFile,
  resultsFile,
  type Written,
} from './exports.js';
import { type Content, readFiles } from './files.js';
import { watch } from './job.js';
import { markedBy, markedVertices, overlayOf } from './layers.js';
import { type Offer, offerOf, takeIn, withMeasured } from './offer.js';
import { type Placed, pointsAsSources, pointsAsWork } from './points.js';
import type {
  Build,
  Drawing,
  FollowChoice,
  Job,
  Kept,
  LineView,
  MeshInfo,
  NamedFile,
  Overlay,
  Placement,
  ResultsView,
  SectionView,
  Selection,
  WorkView,
} from './protocol.js';
import { measuredOn, rebuilt, restored } from './rebuild.js';
import { maskRound } from './regions.js';
import { resultsOf } from './results.js';
import { mapOf, wireTo } from './searches.js';
import type { Session } from './session.js';
import { type Exported, landmarksFile, protocolFile } from './study.js';
import { workView } from './work-view.js';

/** All that the page needs to show a surface that has been made anew. */
export interface Adopted {
  info: MeshInfo;
  drawing: Drawing;
  work: WorkView;
  /** What became of the work on its way there. */
  warnings: string[];
}

/** All that the worker does for the page. Each call takes its `Job` first. */
export class Geometry {
  private opened?: Session;
  private offered: Content[] = [];

  private get session(): Session {
    if (!this.opened) throw new Error('open a mesh first');
    return this.opened;
  }

  async read(job: Job, files: NamedFile[]): Promise<Offer> {
    this.offered = await readFiles(files, this.opened?.subject.mesh, watch(job));
    return offerOf(this.offered, this.opened?.subject);
  }

  /** Says which of the meshes that were read is to be measured. The others, or all, become twins. */
  chooseMeasured(_job: Job, name: string | undefined): Offer {
    this.offered = withMeasured(this.offered, name);
    return offerOf(this.offered, this.opened?.subject);
  }

  /** Makes the mesh that was read the open one, with the work saved on it. */
  async adoptMesh(job: Job, build: Build, kept?: Kept): Promise<Adopted> {
    const [content] = this.offered;
    if (!('mesh' in content)) throw new Error('no mesh was read');
    const { name, mesh, warnings } = content;
    const layers = new Map(
      Object.entries(mesh.values ?? {}).map(([key, values]) => [key, { name: key, values, regions: [] }]),
    );
    const subject = { name, hash: meshHash(mesh), mesh, warnings, layers, twins: new Map() };
    return this.adopt(job, { session: restored(subject, build, kept, watch(job)) });
  }

  /** Makes the surface again, with the present work or else with `other`. If that fails, all is as it was. */
  async rebuild(job: Job, build: Build, other?: Kept): Promise<Adopted> {
    const { subject, shown } = this.session;
    if (!other) return this.adopt(job, rebuilt(this.session, build));
    return this.adopt(job, { session: Object.assign(restored(subject, build, other, watch(job)), { shown }) });
  }

  async measureOn(job: Job, twin: string): Promise<Adopted> {
    return this.adopt(job, measuredOn(this.session, twin));
  }

  /** Draws a twin or, under any other name, the measured mesh. It cannot be cancelled. */
  show(_job: Job, name: string): Promise<Adopted> {
    const { session } = this;
    session.shown = session.subject.twins.get(name);
    return this.adopt(undefined, { session });
  }

  /** Takes in the twins, values, documents and protocol that were read. */
  adoptRest(job: Job, snap: boolean) {
    const taken = takeIn(this.session, this.offered, snap, watch(job));
    this.offered = (['specimens', 'unread'] as const).flatMap((key) => this.offered.filter((each) => key in each));
    return { ...taken, info: this.session.info };
  }

  /** Makes one of the points files that were read the one that `placePoints` places. */
  adoptPoints(_job: Job, number: number): void {
    const content = this.offered[number];
    if ('specimens' in content) this.session.points = { ...content, ids: [] };
  }

  placePoints(_job: Job, placement: Placement, as: 'work' | 'sources', follow: FollowChoice): Placed {
    const { session } = this;
    if (!session.points) throw new Error('open a points file first');
    return as === 'sources'
      ? pointsAsSources(session, session.points, placement)
      : pointsAsWork(session, session.points, placement, session.follow(follow));
  }

  marked(_job: Job, { layer, region }: Selection): Uint8Array {
    return markedBy(this.session.layerNamed(layer), region);
  }

  verticesIn(job: Job, selection: Selection): { vertices: number[]; leftOut: number } {
    return markedVertices(this.marked(job, selection), this.session.editor);
  }

  maskRound(_job: Job, region: number): Uint8Array {
    return maskRound(this.session.editor, region);
  }

  /** The cut that calls for a new drawing stands by now, so this cannot be cancelled. */
  drawing(_job: Job): Promise<Drawing> {
    return drawingOf(this.session, {});
  }

  edit<Name extends keyof Edits>(job: Job, name: Name, args: Parameters<Edits[Name]>): WorkView {
    Reflect.apply(editsOf(this.session, watch(job))[name], undefined, args);
    // The edit stands now, so its quick paths are not to be cancelled.
    return workView(this.session, name.startsWith('drag') ? 'drag' : 'quick');
  }

  work(job: Job, exact: boolean): WorkView {
    return exact ? workView(this.session, 'exact', watch(job)) : workView(this.session, 'quick');
  }

  results(job: Job, protocol: Measurement[]): ResultsView {
    return resultsOf(this.session, protocol, watch(job));
  }

  sections(_job: Job, plane: Plane): SectionView[] {
    const { editor, shownAt } = this.session;
    return sections(editor.surface, plane).map((section) => ({ ...section, points: section.points.map(shownAt) }));
  }

  wire(_job: Job, location: Location, follow: FollowChoice): LineView | undefined {
    return wireTo(this.session, location, follow);
  }

  field(job: Job, method: 'fast' | 'exact', limit: number): Overlay {
    return mapOf(this.session, method, limit, watch(job));
  }

  values(_job: Job, name: string): Overlay {
    return overlayOf(this.session.layerNamed(name), this.session.editor);
  }

  /** Adds the filtered values to the others, under the name `made`. */
  async filter(job: Job, name: string, filter: string, made: string) {
    const { addFiltered } = await import('../shape/worker/filtered.js');
    return { warnings: addFiltered(this.session, name, filter, made, watch(job)), info: this.session.info };
  }

  /** The cohort in the points files that were read. The page releases it. */
  async compare(job: Job) {
    const { Cohort } = await import('../shape/worker/cohort.js');
    return proxy(new Cohort(job, this.offered, () => this.session));
  }

  /** The page releases it. */
  async spectrum(job: Job, count: number | undefined) {
    const { Modes } = await import('../shape/worker/modes.js');
    return proxy(new Modes(job, count, () => this.session));
  }

  curvesFile(job: Job, format: CurveFormat, options: CurveOptions): Promise<Exported> {
    return curvesFile(this.session, format, { ...options, ...watch(job) });
  }

  exportLandmarks(_job: Job, format: PointFormat, options: Parameters<typeof landmarksFile>[2]): Exported {
    return landmarksFile(this.session, format, options);
  }

  exportProtocol(job: Job, applied: Measurement[]): Exported {
    return protocolFile(this.session, applied, watch(job));
  }

  exportResults(job: Job, protocol: Measurement[], units: ResultUnits): Uint8Array {
    return resultsFile(this.results(job, protocol), units);
  }

  exportRegion(_job: Job, id: number, format: RegionFormat): Uint8Array {
    return regionFile(this.session, id, format);
  }

  exportPiece(_job: Job, piece: number, stem: string, format: MeshFormat): Promise<Written> {
    return meshFile(this.session.editor.pieces[piece].mesh, stem, format);
  }

  exportField(_job: Job, format: FieldFormat, options: MapOptions): Promise<Uint8Array> {
    return mapFile(this.session, format, options);
  }

  private async adopt(job: Job | undefined, made: { session: Session; warnings?: string[] }): Promise<Adopted> {
    const { session, warnings = [] } = made;
    const drawing = await drawingOf(session, job ? watch(job) : {});
    this.opened = session;
    return { info: session.info, drawing, work: workView(session, 'quick'), warnings };
  }
}
