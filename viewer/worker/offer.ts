/** Files that have been read: what the page is told of them, and how they are then taken in. */
import type { Mesh, ProgressOptions } from '../../src/index.js';
import { meshHash } from '../../src/io/document/hash.js';
import { type DocumentUnits, matchesMesh, type PathsDocument } from '../../src/io/index.js';
import type { Content } from './files.js';
import { noteOrigin, pointsOf } from './origins.js';
import type { Study } from './protocol.js';
import type { Session, Subject } from './session.js';
import { fromTwin, haveSameFaces } from './twins.js';

/** What files turned out to hold. Nothing has changed yet. */
export interface Offer {
  mesh?: { name: string; hash: string };
  /** The meshes that came together with the same faces, if several did. */
  shapes: { name: string; hash: string }[];
  /** Whether the mesh is another shape of the open one. One that brings its own points is the next specimen. */
  isTwin: boolean;
  /** The meshes that documents were made on, where that is another. */
  foreignMeshes: string[];
  /** The files that live on in the saved work, so that a reload must not read them again. */
  curveFiles: string[];
  /** The names of each points file's specimens. */
  pointFiles: { name: string; specimens: string[] }[];
  warnings: string[];
}

export interface Taken {
  layerNames: string[];
  twinNames: string[];
  /** A unit means nothing apart from its scale, so a document that states either gives both. */
  units?: Required<DocumentUnits>;
  study?: Study;
  /** Whether a document came in that no file holds as it now is. */
  changed: boolean;
  warnings: string[];
}

function shapeIn(content: Content): Mesh | undefined {
  return 'mesh' in content ? content.mesh : 'twin' in content ? content.twin : undefined;
}

export function offerOf(contents: Content[], open: Subject | undefined): Offer {
  const read = contents.flatMap((content) => {
    const mesh = shapeIn(content);
    return mesh ? [{ name: content.name, hash: meshHash(mesh), mesh }] : [];
  });
  const isNew = 'mesh' in contents[0];
  if (!isNew && !open) throw new Error('open a mesh first');
  const known = open ? [open, ...open.twins.values()] : [];
  const meshes = isNew ? read : [...known, ...read];
  const shapes = read.map(({ name, hash }) => ({ name, hash }));
  const hasPoints = contents.some((content) => 'specimens' in content);
  const isOther = !hasPoints && known.every(({ name, hash }) => name !== read[0]?.name && hash !== read[0]?.hash);
  return {
    mesh: isNew ? shapes[0] : undefined,
    shapes: isNew && shapes.length > 1 ? shapes : [],
    isTwin: isNew && read.length === 1 && isOther && open !== undefined && haveSameFaces(open.mesh, read[0].mesh),
    foreignMeshes: contents.flatMap((content) =>
      'document' in content && !meshes.some(({ mesh }) => matchesMesh(content.document, mesh))
        ? content.document.mesh.name
        : [],
    ),
    curveFiles: contents.filter((content) => !shapeIn(content) && !('layers' in content)).map(({ name }) => name),
    pointFiles: contents.flatMap((content) =>
      'specimens' in content ? [{ name: content.name, specimens: content.specimens.map(({ name }) => name) }] : [],
    ),
    warnings: contents.flatMap(({ warnings }) => warnings),
  };
}

/** The contents with the named mesh first, and every other as its twin. With no name, all are twins of the open mesh. */
export function withMeasured(contents: Content[], measured: string | undefined): Content[] {
  const recast = contents.map((content): Content => {
    const { name, warnings } = content;
    const mesh = shapeIn(content);
    if (!mesh) return content;
    return name === measured ? { name, warnings, mesh } : { name, warnings, twin: mesh };
  });
  return recast.toSorted((a, b) => Number('mesh' in b) - Number('mesh' in a));
}

type Named = { name: string; document: PathsDocument };

function takeSnapped(session: Session, { name, document }: Named, progress: ProgressOptions): string[] {
  const { ids, warnings } = session.editor.importWork(document, { ...progress, snap: true });
  noteOrigin(session, name, warnings, pointsOf(session.editor, ids).map(session.onOriginal));
  return warnings;
}

/** Gives the warnings, unless the document is of another mesh and is not to be snapped. */
function takeDocument(
  session: Session,
  { name, document }: Named,
  snap: boolean,
  progress: ProgressOptions,
): string[] | undefined {
  const { editor, subject } = session;
  if (matchesMesh(document, subject.mesh)) return editor.importWork(document, progress).warnings;
  const twin = [...subject.twins.values()].find(({ mesh }) => matchesMesh(document, mesh));
  if (!twin) return snap ? takeSnapped(session, { name, document }, progress) : undefined;
  const { data, warnings } = fromTwin(document, twin.mesh, editor.original, progress);
  const change = `it was made on ${twin.name}, and is now measured on ${subject.name}`;
  return [change, ...warnings, ...editor.importWork(data, progress).warnings];
}

function unitsOf({ unit, scale }: DocumentUnits): Taken['units'] {
  return unit === undefined && scale === undefined ? undefined : { unit: unit ?? '', scale: scale ?? 1 };
}

/** Takes in all but the mesh and the points files. If a document fails, none comes in. */
export function takeIn(session: Session, contents: Content[], snap: boolean, progress: ProgressOptions): Taken {
  const { editor, subject } = session;
  const taken: Taken = { layerNames: [], twinNames: [], changed: false, warnings: [] };
  for (const content of contents) {
    const { name } = content;
    if ('protocol' in content) taken.study = { name, protocol: content.protocol };
    if ('twin' in content) {
      subject.twins.set(name, { name, hash: meshHash(content.twin), mesh: content.twin, warnings: content.warnings });
      taken.twinNames.push(name);
    }
    for (const layer of 'layers' in content ? content.layers : []) {
      subject.layers.set(layer.name, layer);
      taken.layerNames.push(layer.name);
    }
  }
  editor.group(() => {
    for (const { name, document } of contents.filter((content) => 'document' in content)) {
      const warnings = takeDocument(session, { name, document }, snap, progress);
      if (!warnings) continue;
      taken.warnings.push(...warnings.map((warning) => `${name}: ${warning}`));
      if (matchesMesh(document, subject.mesh)) taken.units = unitsOf(document) ?? taken.units;
      else taken.changed = true;
    }
  });
  return taken;
}
