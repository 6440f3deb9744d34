import { optionsOf } from '../../mesh/door.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { parseJson } from '../document/json-value.js';
import { documentOf, textOf } from '../document/read.js';
import type { PathsDocument } from '../document/types.js';
import { isAmira, readAmira } from './amira.js';
import { Collector } from './collector.js';
import { isLandmarkEditor, readLandmarkEditor } from './landmark-editor.js';
import { readMarkups } from './markups.js';
import { isMorphologika, readMorphologika } from './morphologika.js';
import { isNts, readNts } from './nts.js';
import { readPickedPoints } from './picked-points.js';
import { chooseSpecimen, isPresent, pointsOf, stemOf } from './specimen.js';
import { readTable } from './table.js';
import { isTps, readTps } from './tps.js';
import type { PointList, Specimen } from './types.js';

/** How much of a file is looked at for a header. */
const HEAD = 1 << 16;

export interface PointsOptions {
  /** The file's name, for messages. */
  name?: string;
  /** Which of several specimens to take: its name, or its number from 1. */
  specimen?: string | number;
}

/** The landmarks; then the samples of each curve that has been resampled, and the anchors of the others. */
function readDocument(document: PathsDocument, file: Collector): Specimen {
  const named = (document.landmarks ?? []).map(({ name, normal, ...point }) => file.add(name, point));
  const curves = document.curves.map(({ name, closed, anchors, samples, landmarks }) => {
    const add = (point: SurfacePoint, i: number): number => file.add(`${name}-${i + 1}`, point);
    const addAnchor = (point: SurfacePoint, i: number): number => named[landmarks?.[i] ?? -1] ?? add(point, i);
    return { name, closed, landmarks: samples?.length ? samples.map(add) : anchors.map(addAnchor) };
  });
  return file.finish({ curves, space: document.mesh.space, document });
}

function readJson(text: string, file: Collector): Specimen {
  const json = parseJson(text, file.name);
  if (!json.get('markups').missing) return readMarkups(json, file);
  if (!json.get('format').missing) return readDocument(documentOf(json, file.name), file);
  return file.refuse('this JSON is neither a 3D Slicer markups file nor a paths document');
}

/** An OBJ file would pass for a table of points labelled v and f. */
function isMesh(text: string): boolean {
  const isObj = /^v [-\d].*\r?\nv /m.test(text) && /^[fl] \d/m.test(text);
  return isObj || /^(ply\s+format|solid\b.*\r?\n[ \t]*facet|C?OFF\r?\n|# vtk DataFile)/.test(text);
}

function readText(text: string, file: Collector, flatTables: boolean): Specimen[] {
  const start = text.trimStart();
  const head = start.slice(0, HEAD);
  if (start === '') file.refuse('the file is empty');
  if (start.startsWith('PK\x03\x04')) file.refuse('this is a zip archive or a workbook; save the sheet as CSV');
  if (isMesh(start)) file.refuse('this is a mesh, not a list of points');
  if (isAmira(head)) return readAmira(text, file);
  if (text.includes('\0')) file.refuse('this is a binary file, not a list of points');
  if (start.startsWith('{')) return [readJson(text, file)];
  if (/"(markups|curves)" ?:/.test(text)) file.refuse('not valid JSON: delete what comes before the opening {');
  if (/^<[?!a-z][^>]*>/i.test(start)) return [readPickedPoints(text, file)];
  if (isTps(head)) return readTps(text, file);
  if (isMorphologika(head)) return readMorphologika(text, file);
  if (isLandmarkEditor(head)) return [readLandmarkEditor(text, file)];
  return isNts(head) ? readNts(text, file) : readTable(text, file, flatTables);
}

function readSpecimens(content: Uint8Array | string, file: Collector, flatTables: boolean): Specimen[] {
  const text = textOf(content, file.name, (cause) => file.warn(cause));
  const specimens = readText(text, file, flatTables);
  if (specimens.every(({ landmarks }) => landmarks.length === 0)) file.refuse('the file holds no points');
  return specimens.map((specimen, i) => ({
    ...specimen,
    name: specimen.name || (specimens.length > 1 ? String(i + 1) : stemOf(file.name)),
  }));
}

/**
 * Reads every specimen of a file, with its landmarks and curves. It takes TPS, NTS, Morphologika, Landmark Editor, Amira,
 * 3D Slicer's .mrk.json and .fcsv, MeshLab's .pp, a paths document, or a table. The format is told from the content.
 *
 * @example
 * for (const { name, landmarks, curves } of parseSpecimens(await readFile('jaws.tps'), { name: 'jaws.tps' })) {
 *   console.log(name, landmarks.length, curves.length);
 * }
 */
export function parseSpecimens(content: Uint8Array | string, options: { name?: string } = {}): Specimen[] {
  const { name = 'points' } = optionsOf(options);
  return readSpecimens(content, new Collector(name), true);
}

/** The one specimen that is to go on a surface. For that, a table of x and y alone has lost a column. */
export function parseSpecimen(content: Uint8Array | string, { name = 'points', specimen }: PointsOptions): Specimen {
  const file = new Collector(name);
  const chosen = chooseSpecimen(readSpecimens(content, file, false), specimen, name);
  if (!chosen.landmarks.some(isPresent)) file.refuse('none of its points has been placed');
  return chosen;
}

/**
 * Reads the points of one specimen as a flat list, from any file that `parseSpecimens` takes; use that to keep curves
 * apart. A file of several specimens needs `specimen`. A table that can be read in two ways is refused.
 *
 * @example
 * const list = parsePoints(await readFile('skull.mrk.json'), { name: 'skull.mrk.json' });
 * const { labels, points, warnings } = placePoints(surface, list);
 */
export function parsePoints(content: Uint8Array | string, options: PointsOptions = {}): PointList {
  return pointsOf(parseSpecimen(content, optionsOf(options)));
}
