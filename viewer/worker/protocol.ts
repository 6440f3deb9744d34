/** What passes between the page and its worker. Positions are in the mesh's own coordinates unless a field says not. */
import type { SerializedBVH } from 'three-mesh-bvh';
import type { EditorCurve, Mesh, Method, SavedWork, SurfaceReport, Vec3 } from '../../src/index.js';

/** Goes with every call. The page revokes the `token`, a blob URL, to cancel. */
export interface Job {
  token: string;
  id: number;
}

/** A file with its path from the mesh's folder. */
export interface NamedFile {
  name: string;
  blob: Blob;
}

export interface MeshInfo {
  name: string;
  hash: string;
  report: SurfaceReport;
  space: Mesh['space'];
  valueNames: string[];
}

/** Drawn coordinates are (position - centre) / radius, which single precision holds well. */
export interface Frame {
  centre: Vec3;
  radius: number;
}

/** The colour of a face that has none of its own. */
export const PLAIN = '#d9d4ca';

/** The current surface, ready for the graphics card. The mesh's vertices are followed by copies for its seams. */
export interface Drawing extends Frame {
  positions: Float32Array;
  normals: Float32Array;
  /** The mesh's vertex behind each copy. */
  copied: Uint32Array;
  /** The mesh's own faces, for picking. */
  triangles: Uint32Array;
  /** The same faces on the copies, and sorted by image within each piece. */
  drawnTriangles: Uint32Array;
  /** Linear, not sRGB. */
  colors?: Float32Array;
  uvs?: Float32Array;
  images: ImageBitmap[];
  /** Stretches of `drawnTriangles` with one piece and one image; -1 stands for none. */
  groups: { start: number; count: number; piece: number; image: number }[];
  /** Whether it has so many sharp edges that flat shading suits it. */
  faceted: boolean;
  index: SerializedBVH;
}

export interface LineView {
  points: Vec3[];
  last: number;
  total: number;
  cost?: number;
}

export interface CurveView extends Omit<EditorCurve, 'anchors'> {
  anchors: Vec3[];
  samples: Vec3[];
  /** The paths found so far. A followed or ready curve has one, under the name of its own method. */
  lines: Partial<Record<Method, LineView>>;
}

export interface WorkView {
  /** Changes whenever a cut, or its undoing, changes the surface. */
  stage: number;
  curves: CurveView[];
  active?: number;
  canUndo: boolean;
  canRedo: boolean;
  pieceAreas: number[];
  /** Whether exact paths are still to be found. */
  rough: boolean;
  saved?: SavedWork;
}

/** A feature, nothing, or one end of the named values. */
export type FollowChoice = 'none' | 'ridges' | 'valleys' | 'creases' | { values: string; prefer: 'low' | 'high' };

/** Numbers on the vertices of the current surface, and the range to colour. */
export interface Overlay {
  values: Float64Array;
  low: number;
  high: number;
  nearest?: Int32Array;
}
