import type { CurveData, WorkData } from '../../edit/index.js';
import type { Mesh } from '../../mesh/types.js';

export const DOCUMENT_FORMAT = 'tautline-paths';
/** The newest that is read and written. */
export const DOCUMENT_VERSION = 2;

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
 * Landmarks, curves, regions and cuts on a mesh: what `--json` prints, and what the viewer exports and imports.
 *
 * @example
 * const document: PathsDocument = parseDocument(bytes);
 * console.log(document.curves[0].paths.exact?.length);
 */
export interface PathsDocument extends DocumentUnits, WorkData {
  format: typeof DOCUMENT_FORMAT;
  /** 2 where a curve was measured on a cut or masked surface, which a reader of version 1 would overlook. */
  version: 1 | 2;
  mesh: {
    name: string;
    vertices: number;
    triangles: number;
    /** Empty where the program that wrote the document gave none. */
    hash: string;
    space?: Mesh['space'];
  };
}
