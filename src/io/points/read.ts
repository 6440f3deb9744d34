import { parseJson } from '../document/json-value.js';
import { documentOf, textOf } from '../document/read.js';
import type { PathsDocument } from '../document/types.js';
import { Collector } from './collector.js';
import { readMarkups } from './markups.js';
import { readPickedPoints } from './picked-points.js';
import { readTable } from './table.js';
import type { PointList } from './types.js';

/** The samples of each curve that has been resampled, and the anchors of the others. */
function readDocumentPoints(document: PathsDocument, file: Collector): PointList {
  const { curves } = document;
  for (const { name, anchors, samples } of curves) {
    for (const [i, point] of (samples?.length ? samples : anchors).entries()) file.add(`${name}-${i + 1}`, point);
  }
  return { ...file.finish(document.mesh.space), document };
}

function readJson(text: string, file: Collector): PointList {
  const json = parseJson(text, file.name);
  if (!json.get('markups').missing) return readMarkups(json, file);
  if (!json.get('format').missing) return readDocumentPoints(documentOf(json, file.name), file);
  return file.refuse('this JSON is neither a 3D Slicer markups file nor a paths document');
}

/** An OBJ file would pass for a table of points labelled v and f. */
function isMesh(text: string): boolean {
  const isObj = /^v [-\d].*\r?\nv /m.test(text) && /^[fl] \d/m.test(text);
  return isObj || /^(ply\s+format|solid\b.*\r?\n[ \t]*facet|C?OFF\r?\n|# vtk DataFile)/.test(text);
}

/**
 * Reads points from a table of x, y, z or of vertex numbers, 3D Slicer's .mrk.json or .fcsv, MeshLab's .pp, or a paths
 * document. The format is told from the content; `name` is for messages. A table that can be read in two ways is refused.
 *
 * @example
 * const list = parsePoints(await readFile('skull.mrk.json'), { name: 'skull.mrk.json' });
 * const { labels, points, warnings } = placePoints(surface, list);
 */
export function parsePoints(content: Uint8Array | string, { name = 'points' }: { name?: string } = {}): PointList {
  const file = new Collector(name);
  const text = textOf(content, name);
  const start = text.trimStart();
  if (start === '') file.refuse('the file is empty');
  if (start.startsWith('PK\x03\x04')) file.refuse('this is a zip archive or a workbook; save the sheet as CSV');
  if (isMesh(start)) file.refuse('this is a mesh, not a list of points');
  if (text.includes('\0')) file.refuse('this is a binary file, not a list of points');
  if (start.startsWith('{')) return readJson(text, file);
  if (/"(markups|curves)" ?:/.test(text)) file.refuse('not valid JSON: delete what comes before the opening {');
  return /^<[?!a-z][^>]*>/i.test(start) ? readPickedPoints(text, file) : readTable(text, file);
}
