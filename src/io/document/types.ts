import type { CurveData } from '../../edit/index.js';
import type { Mesh } from '../../mesh/types.js';

export const DOCUMENT_FORMAT = 'tautline-paths';
export const DOCUMENT_VERSION = 1;

/**
 * One curve of a paths document.
 *
 * @example
 * const curve: DocumentCurve = { name: 'Suture', closed: false, anchors: [from, to], paths: { exact: path } };
 */
export type DocumentCurve = CurveData;

/** How lengths are shown to people. Every number in a document stays in the mesh's own units. */
export interface DocumentUnits {
  /** The name of the unit, such as `'mm'`. */
  unit?: string;
  /** How many of `unit` one unit of the mesh is. Default: 1. */
  scale?: number;
}

/**
 * Curves on a mesh: what `--json` prints, and what the viewer exports and imports.
 *
 * @example
 * const document: PathsDocument = parseDocument(bytes);
 * console.log(document.curves[0].paths.exact?.length);
 */
export interface PathsDocument extends DocumentUnits {
  format: typeof DOCUMENT_FORMAT;
  version: typeof DOCUMENT_VERSION;
  mesh: {
    name: string;
    vertices: number;
    triangles: number;
    /** Empty where the program that wrote the document gave none. */
    hash: string;
    space?: Mesh['space'];
  };
  curves: DocumentCurve[];
}
