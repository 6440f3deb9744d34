import type { WorkData } from '../../edit/index.js';
import { optionsOf } from '../../mesh/door.js';
import type { Mesh } from '../../mesh/types.js';
import { checkArrays } from '../../mesh/validate.js';
import { chunksOf } from '../core/text.js';
import { checkDocument } from './check.js';
import { meshHash } from './hash.js';
import { JsonValue } from './json-value.js';
import { jsonLines } from './layout.js';
import { DOCUMENT_FORMAT, type DocumentCurve, type DocumentUnits, type PathsDocument } from './types.js';

/** A checked copy of a document that a program hands us. */
export function checkedDocument(document: PathsDocument): PathsDocument {
  return checkDocument(new JsonValue(document, { name: 'paths document', code: 'BAD_ARGUMENT' }));
}

/** A curve that is taken without its document's landmarks cannot refer to them. */
function untied(curve: DocumentCurve): DocumentCurve {
  return curve?.landmarks ? { ...curve, landmarks: undefined } : curve;
}

/**
 * A paths document for curves on `mesh`, or for all that `editor.exportWork` gives. It holds copies of them.
 *
 * @example
 * const path = shortestPath(surface, from, to);
 * const anchors = [surface.locate(from), surface.locate(to)];
 * const document = createDocument(mesh, 'skull.ply', [{ name: 'Arc', closed: false, anchors, paths: { exact: path } }]);
 */
export function createDocument(
  mesh: Mesh,
  meshName: string,
  content: readonly DocumentCurve[] | WorkData,
  units: DocumentUnits = {},
): PathsDocument {
  checkArrays(mesh);
  const { unit, scale } = optionsOf(units);
  return checkedDocument({
    ...('curves' in content ? content : { curves: Array.from(content, untied) }),
    format: DOCUMENT_FORMAT,
    version: 1,
    mesh: {
      name: meshName,
      vertices: mesh.positions.length / 3,
      triangles: mesh.triangles.length / 3,
      hash: meshHash(mesh),
      space: mesh.space,
    },
    unit,
    scale,
  });
}

/**
 * A paths document as JSON, at full precision and ending in a line break. Refuses a document that could not be read
 * back, such as one with a length that is not finite.
 *
 * @example
 * await writeFile('paths.json', serializeDocument(document));
 */
export function serializeDocument(document: PathsDocument): string {
  return [...chunksOf(jsonLines(checkedDocument(document)))].join('');
}
