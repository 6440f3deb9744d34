import {
  distanceField,
  Editor,
  type Location,
  type ProgressOptions,
  type SavedWork,
  Surface,
  type Vec3,
} from '../../src/index.js';
import { meshHash } from '../../src/io/document/hash.js';
import {
  type CurveFormat,
  createDocument,
  type DocumentUnits,
  type FieldColors,
  type FieldFormat,
  type MeshFormat,
  matchesMesh,
  placePoints,
  serializeCurves,
  serializeField,
  serializeMesh,
} from '../../src/io/index.js';
import { locate } from '../../src/mesh/locate.js';
import { pieceAt } from '../../src/mesh/point.js';
import { curveView, positionsOf } from './curve-view.js';
import { drawingOf } from './drawing.js';
import { type Edits, editsOf } from './edits.js';
import { type Content, readFiles } from './files.js';
import { watch } from './job.js';
import type { Drawing, FollowChoice, Job, LineView, MeshInfo, NamedFile, Overlay, WorkView } from './protocol.js';
import { Session } from './session.js';

/** What files turned out to hold. Nothing has changed yet. */
export interface Offer {
  mesh?: { name: string; hash: string };
  /** The meshes that documents were made on, where that is another. */
  foreignMeshes: string[];
  /** The files that add curves. Those live on in the saved work, so a reload must not read them again. */
  curveFiles: string[];
  warnings: string[];
}

/** The map is found this much beyond its limit, so that its edge is drawn as a curve and not along faces. */
const MARGIN = 1.2;

function rangeOf(values: Float64Array): { low: number; high: number } {
  const finite = values.filter(Number.isFinite);
  return {
    low: finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0),
    high: finite.reduce((a, b) => Math.max(a, b), finite[0] ?? 0),
  };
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
    const warnings: string[] = [];
    const open = this.opened?.editor.original;
    this.offered = await readFiles(files, {
      ...watch(job),
      onWarning: (text) => warnings.push(text),
      vertices: open?.report.vertices,
    });
    const [first] = this.offered;
    const mesh = 'mesh' in first ? first.mesh : this.session.editor.original.mesh;
    const documents = this.offered.flatMap((content) => ('document' in content ? [content.document] : []));
    return {
      mesh: 'mesh' in first ? { name: first.name, hash: meshHash(mesh) } : undefined,
      foreignMeshes: documents.filter((document) => !matchesMesh(document, mesh)).map((document) => document.mesh.name),
      curveFiles: this.offered
        .filter((content) => 'document' in content || 'points' in content)
        .map(({ name }) => name),
      warnings,
    };
  }

  /** Makes the mesh that was read the open one, with the work saved on it. */
  async adoptMesh(job: Job, saved?: SavedWork): Promise<{ info: MeshInfo; drawing: Drawing }> {
    const [content] = this.offered;
    if (!('mesh' in content)) throw new Error('no mesh was read');
    const { name, mesh } = content;
    const progress = watch(job);
    const surface = new Surface(mesh);
    const session = new Session(name, saved ? Editor.restore(surface, saved, progress) : new Editor(surface));
    const drawing = await drawingOf(session.editor, progress);
    this.opened = session;
    const valueNames = [...session.values.keys()];
    return { info: { name, hash: meshHash(mesh), report: surface.report, space: mesh.space, valueNames }, drawing };
  }

  /** Takes in the values and documents that were read, and places their points. */
  adoptRest(_job: Job, snap: boolean) {
    const { editor, values } = this.session;
    const result = {
      valueNames: [] as string[],
      points: [] as { name: string; positions: Vec3[]; moved: number }[],
      units: {} as DocumentUnits,
      warnings: [] as string[],
    };
    for (const content of this.offered.splice(0)) {
      if ('values' in content) {
        const arrays = Object.entries(content.values);
        for (const [key, array] of arrays) {
          const name = arrays.length > 1 ? `${content.name}: ${key}` : content.name;
          values.set(name, array);
          result.valueNames.push(name);
        }
      } else if ('points' in content) {
        const { points, moved, warnings } = placePoints(editor.original, content.points);
        result.points.push({
          name: content.name,
          positions: positionsOf(points),
          moved: moved.reduce((a, b) => Math.max(a, b), 0),
        });
        result.warnings.push(...warnings);
      } else if ('document' in content) {
        const foreign = !matchesMesh(content.document, editor.original.mesh);
        if (foreign && !snap) continue;
        result.warnings.push(...editor.importCurves(content.document.curves, { snap: foreign }).warnings);
        if (!foreign) result.units = { unit: content.document.unit, scale: content.document.scale };
      }
    }
    return result;
  }

  /** The cut that calls for a new drawing stands by now, so this cannot be cancelled. */
  drawing(_job: Job): Promise<Drawing> {
    return drawingOf(this.session.editor, {});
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
      high: Math.min(limit, rangeOf(field.distances).high),
    };
  }

  values(_job: Job, name: string): Overlay {
    const values = this.session.editor.valuesOnSurface(this.session.valuesNamed(name));
    return { values, ...rangeOf(values) };
  }

  exportCurves(job: Job, format: CurveFormat, units: DocumentUnits): Promise<Uint8Array> {
    const { editor, name } = this.session;
    return serializeCurves(createDocument(editor.original.mesh, name, editor.exportCurves(watch(job)), units), format);
  }

  async exportPiece(_job: Job, piece: number, format: MeshFormat): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const warnings: string[] = [];
    const { mesh } = this.session.editor.pieces[piece];
    return { bytes: await serializeMesh(mesh, format, { onWarning: (text) => warnings.push(text) }), warnings };
  }

  exportField(_job: Job, format: FieldFormat, colors: FieldColors): Promise<Uint8Array> {
    const { surface, distances, nearest, limit } = this.session.currentField;
    const limited = {
      distances: distances.map((distance) => (distance <= limit ? distance : Infinity)),
      nearest: nearest.map((source, vertex) => (distances[vertex] <= limit ? source : -1)),
    };
    return serializeField(surface.mesh, limited, format, colors);
  }

  private workView(exact: boolean, progress: ProgressOptions, save: boolean): WorkView {
    const { editor, stage } = this.session;
    const { active, canUndo, canRedo } = editor;
    const curves = editor.curves.map((curve) => curveView(editor, curve, exact, progress));
    const rough = curves.some(({ id }) => !editor.hasPath(id, 'exact'));
    const pieceAreas = editor.pieces.map(({ area }) => area);
    return { stage, curves, active, canUndo, canRedo, pieceAreas, rough, saved: save ? editor.save() : undefined };
  }
}
