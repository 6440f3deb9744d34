import {
  distanceField,
  type Location,
  type Mesh,
  type ProgressOptions,
  type SavedWork,
  type Vec3,
} from '../../src/index.js';
import { meshHash } from '../../src/io/document/hash.js';
import {
  type CurveFormat,
  createDocument,
  type DocumentUnits,
  type FieldFormat,
  type MeshFormat,
  matchesMesh,
  serializeCurves,
} from '../../src/io/index.js';
import { locate } from '../../src/mesh/locate.js';
import { pieceAt } from '../../src/mesh/point.js';
import { nodePosition } from '../../src/mesh/vector.js';
import { curveView, positionsOf } from './curve-view.js';
import { drawingOf } from './drawing.js';
import { type Edits, editsOf } from './edits.js';
import { type MapOptions, mapFile, meshFile, type Written } from './exports.js';
import { type Content, readFiles } from './files.js';
import { watch } from './job.js';
import { markedBy, overlayOf, rangeOf } from './layers.js';
import { type Placed, pointsAsCurves, pointsAsSources } from './points.js';
import type {
  Build,
  Drawing,
  FollowChoice,
  Job,
  LineView,
  MeshInfo,
  NamedFile,
  Overlay,
  Placement,
  Selection,
  WorkView,
} from './protocol.js';
import { Session } from './session.js';

/** What files turned out to hold. Nothing has changed yet. */
export interface Offer {
  mesh?: { name: string; hash: string };
  /** The meshes that documents were made on, where that is another. */
  foreignMeshes: string[];
  /** The files that add curves. Those live on in the saved work, so a reload must not read them again. */
  curveFiles: string[];
  /** The names of each points file's specimens. */
  pointFiles: { name: string; specimens: string[] }[];
  warnings: string[];
}

/** All that the page needs to show a surface that has been made anew. */
export interface Adopted {
  info: MeshInfo;
  drawing: Drawing;
  work: WorkView;
}

/** The map is found this much beyond its limit, so that its edge is drawn as a curve and not along faces. */
const MARGIN = 1.2;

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
    const [first] = this.offered;
    const mesh = 'mesh' in first ? first.mesh : this.session.subject.mesh;
    const documents = this.offered.flatMap((content) => ('document' in content ? [content.document] : []));
    return {
      mesh: 'mesh' in first ? { name: first.name, hash: meshHash(mesh) } : undefined,
      foreignMeshes: documents.filter((document) => !matchesMesh(document, mesh)).map((document) => document.mesh.name),
      curveFiles: this.offered
        .filter((content) => 'document' in content || 'specimens' in content)
        .map(({ name }) => name),
      pointFiles: this.offered.flatMap((content) =>
        'specimens' in content ? [{ name: content.name, specimens: content.specimens.map(({ name }) => name) }] : [],
      ),
      warnings: this.offered.flatMap(({ warnings }) => warnings),
    };
  }

  /** Makes the mesh that was read the open one, with the work saved on it. */
  async adoptMesh(job: Job, build: Build, saved?: SavedWork): Promise<Adopted> {
    const [content] = this.offered;
    if (!('mesh' in content)) throw new Error('no mesh was read');
    const { name, mesh } = content;
    const layers = new Map(
      Object.entries(mesh.values ?? {}).map(([key, values]) => [key, { name: key, values, regions: [] }]),
    );
    return this.adopt(job, new Session({ name, hash: meshHash(mesh), mesh, layers }, build, saved, watch(job)));
  }

  /** Makes the surface again, with the present work or else with `other`. If that fails, all is as it was. */
  async rebuild(job: Job, build: Build, other?: SavedWork): Promise<Adopted> {
    return this.adopt(job, this.session.rebuilt(build, other, watch(job)));
  }

  /** Takes in the values and documents that were read. */
  adoptRest(_job: Job, snap: boolean) {
    const { editor, subject } = this.session;
    const result = { layerNames: [] as string[], units: {} as DocumentUnits, warnings: [] as string[] };
    for (const content of this.offered) {
      if ('layers' in content) {
        for (const layer of content.layers) subject.layers.set(layer.name, layer);
        result.layerNames.push(...content.layers.map(({ name }) => name));
      } else if ('document' in content) {
        const foreign = !matchesMesh(content.document, subject.mesh);
        if (foreign && !snap) continue;
        result.warnings.push(...editor.importCurves(content.document.curves, { snap: foreign }).warnings);
        if (!foreign) result.units = { unit: content.document.unit, scale: content.document.scale };
      }
    }
    this.offered = this.offered.filter((content) => 'specimens' in content);
    return { ...result, info: this.session.info };
  }

  /** Makes one of the points files that were read the one that `placePoints` places. */
  adoptPoints(_job: Job, number: number): void {
    const content = this.offered[number];
    if ('specimens' in content) this.session.points = { ...content, curveIds: [] };
  }

  placePoints(_job: Job, placement: Placement, as: 'curves' | 'sources', follow: FollowChoice): Placed {
    const { session } = this;
    if (!session.points) throw new Error('open a points file first');
    return as === 'sources'
      ? pointsAsSources(session, session.points, placement)
      : pointsAsCurves(session, session.points, placement, session.follow(follow));
  }

  marked(_job: Job, { layer, region }: Selection): Uint8Array {
    return markedBy(this.session.layerNamed(layer), region);
  }

  /** The positions of the selected vertices, and how many more are not on the surface. */
  positionsIn(job: Job, selection: Selection): { positions: Vec3[]; leftOut: number } {
    const { nodeOf, xyz } = this.session.editor.original.topology;
    const marked = this.marked(job, selection);
    const nodes = [...nodeOf.filter((_, vertex) => marked[vertex])];
    const positions = nodes.filter((node) => node >= 0).map((node) => nodePosition(xyz, node));
    return { positions, leftOut: nodes.length - positions.length };
  }

  areOnSurface(_job: Job, positions: readonly Vec3[]): boolean[] {
    return positions.map((position) => this.session.isOnSurface(position));
  }

  /** The cut that calls for a new drawing stands by now, so this cannot be cancelled. */
  drawing(_job: Job): Promise<Drawing> {
    return drawingOf(this.session, {});
  }

  edit<Name extends keyof Edits>(job: Job, name: Name, args: Parameters<Edits[Name]>): WorkView {
    Reflect.apply(editsOf(this.session, watch(job))[name], undefined, args);
    // The edit stands now, so its quick paths are not to be cancelled.
    return this.workView(false, {}, name !== 'dragAnchor');
  }

  work(job: Job, exact: boolean): WorkView {
    return this.workView(exact, exact ? watch(job) : {}, !exact);
  }

  wire(_job: Job, location: Location, follow: FollowChoice): LineView | undefined {
    const { editor } = this.session;
    const [anchor] = editor.curves.find(({ id }) => id === editor.active)?.anchors ?? [];
    const { topology } = editor.surface;
    const pieceOf = (point: Location): number => pieceAt(topology, locate(topology, point));
    if (!anchor || pieceOf(anchor) !== pieceOf(location)) return undefined;
    const path = editor.wireTo(location, { follow: this.session.follow(follow) });
    return path && { points: positionsOf(path.points), last: path.length, total: path.length, cost: path.cost };
  }

  field(job: Job, sources: Location[], method: 'fast' | 'exact', limit: number): Overlay {
    const { surface } = this.session.editor;
    const field = distanceField(surface, sources, { ...watch(job), method, limit: MARGIN * limit });
    this.session.field = { ...field, surface, limit };
    return {
      values: field.distances,
      nearest: field.nearest,
      low: 0,
      high: Math.min(limit, rangeOf(field.distances, this.session.editor).high),
    };
  }

  values(_job: Job, name: string): Overlay {
    return overlayOf(this.session.layerNamed(name), this.session.editor);
  }

  exportCurves(job: Job, format: CurveFormat, units: DocumentUnits, space: Mesh['space']): Promise<Uint8Array> {
    const { editor, subject } = this.session;
    const document = createDocument(subject.mesh, subject.name, editor.exportCurves(watch(job)), units);
    return serializeCurves(document, format, { space });
  }

  exportPiece(_job: Job, piece: number, stem: string, format: MeshFormat): Promise<Written> {
    return meshFile(this.session.editor.pieces[piece].mesh, stem, format);
  }

  exportField(_job: Job, format: FieldFormat, options: MapOptions): Promise<Uint8Array> {
    return mapFile(this.session, format, options);
  }

  private async adopt(job: Job, session: Session): Promise<Adopted> {
    const drawing = await drawingOf(session, watch(job));
    const { info } = session;
    this.opened = session;
    return { info, drawing, work: this.workView(false, {}, true) };
  }

  private workView(exact: boolean, progress: ProgressOptions, save: boolean): WorkView {
    const { editor, stage } = this.session;
    const { active, canUndo, canRedo } = editor;
    const curves = editor.curves.map((curve) => curveView(editor, curve, exact, progress));
    const rough = curves.some(({ id }) => !editor.hasPath(id, 'exact'));
    const pieces = editor.pieces.map(({ area, cut }) => ({ area, cut }));
    return { stage, curves, active, canUndo, canRedo, pieces, rough, saved: save ? editor.save() : undefined };
  }
}
