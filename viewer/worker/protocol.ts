/** What passes between the page and its worker. Positions are those of the shape that is shown, unless a field says not. */
import type { SerializedBVH } from 'three-mesh-bvh';
import type {
  EditorCurve,
  EditorRegion,
  Mesh,
  Method,
  Piece,
  SavedWork,
  SurfacePoint,
  SurfaceReport,
  Vec3,
} from '../../src/index.js';
import type { Measurement, PlaceOptions, Result } from '../../src/io/index.js';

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
  unit?: string;
  /** What may make a length wrong. */
  warnings: string[];
  usualWeld: number;
  /** Whether some faces lie so far off that the view leaves them out. */
  hasStrays: boolean;
  /** The arrays of values. Those that are labels have regions. */
  layers: { name: string; regions: string[] }[];
  /** The other shapes of the same faces, and the one that is drawn in place of the measured mesh, if any. */
  twins: string[];
  shown?: string;
}

/** How the surface is made from the mesh. */
export interface Build {
  weld?: number | false;
  /** 1 for each vertex that is measured. */
  mask?: { name: string; kept: Uint8Array };
}

/** Some vertices: a region of a layer, or else all that the layer marks. */
export interface Selection {
  layer: string;
  region?: string;
}

/** How a points file goes on the mesh. Its specimens count from 0. */
export interface Placement extends PlaceOptions {
  specimen: number;
}

/** Drawn coordinates are (position - centre) / radius, which single precision holds well. */
export interface Frame {
  centre: Vec3;
  radius: number;
}

/** The colour of a face that has none of its own. */
export const PLAIN = '#d9d4ca';

/** Faces in drawn coordinates, with their index for picking. */
export interface Shape {
  positions: Float32Array;
  normals: Float32Array;
  triangles: Uint32Array;
  index: SerializedBVH;
}

/** The current surface, ready for the graphics card. The mesh's vertices are followed by copies for its seams. */
export interface Drawing extends Frame, Shape {
  /** The mesh's vertex behind each copy. */
  copied: Uint32Array;
  /** The faces that are measured, on the copies, and sorted by image within each piece. */
  drawnTriangles: Uint32Array;
  /** Linear, not sRGB. */
  colors?: Float32Array;
  uvs?: Float32Array;
  images: ImageBitmap[];
  /** Stretches of `drawnTriangles` with one piece and one image, which is -1 for none. */
  groups: { start: number; count: number; piece: number; image: number }[];
  /** Whether it has so many sharp edges that flat shading suits it. */
  faceted: boolean;
  /** One if there has been no cut. `tint` counts those that a cut made, and is -1 for the others. */
  pieces: { faceEnd: number; vertexEnd: number; tint: number }[];
  /** The two vertices of each sharp edge and rim, piece by piece. */
  creases: Uint32Array;
  masked?: Shape;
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

export interface LandmarkView {
  id: number;
  name: string;
  position: Vec3;
  /** Where it is on the mesh that is measured. */
  measured: Vec3;
}

/** A point, or a region with some text that changes whenever its outline does. */
export interface SourceView {
  position?: Vec3;
  outline?: string;
}

/** One placing of a file's points, by the faces of the mesh's file, which a cut, a weld or a twin does not change. */
export interface Origin {
  name: string;
  warnings: string[];
  points: (Pick<SurfacePoint, 'face' | 'barycentric'> & { label?: string })[];
}

/** The work that the browser kept. Earlier releases kept the sources beside it. */
export interface Kept {
  saved: SavedWork;
  sources?: readonly Vec3[];
  origins?: readonly Origin[];
}

export interface WorkView {
  /** Changes whenever a cut, or its undoing, changes the surface. */
  stage: number;
  landmarks: LandmarkView[];
  curves: CurveView[];
  regions: EditorRegion[];
  active?: number;
  canUndo: boolean;
  canRedo: boolean;
  pieces: Pick<Piece, 'area' | 'cut'>[];
  /** Whether exact paths are still to be found. */
  rough: boolean;
  /** These may be large, and are left out during a drag. */
  saved?: SavedWork;
  sources?: SourceView[];
  origins?: readonly Origin[];
}

/** A protocol, by the name of its file. */
export interface Study {
  name: string;
  protocol: Measurement[];
}

/** A landmark that its file lacks, and its place in that file's list. */
export interface Gap {
  name: string;
  place: number;
}

export interface ResultRow extends Result {
  /** The curve or the region. A row of a protocol has none. */
  id?: number;
}

export interface ResultsView {
  rows: ResultRow[];
  /** What holds for every row. */
  caveats: string[];
  /** The corners of each region's triangles, in drawn coordinates. */
  shades: { id: number; corners: Float32Array }[];
  /** The curves of the protocol, and its semi-landmarks. */
  lines: Vec3[][];
  chords: Vec3[][];
  samples: Vec3[];
}

export interface SectionView {
  points: Vec3[];
  closed: boolean;
  length: number;
  girth: number;
}

/** A feature, nothing, or one end of the named values. */
export type FollowChoice = 'none' | 'ridges' | 'valleys' | 'creases' | { values: string; prefer: 'low' | 'high' };

/** Numbers on the vertices of the current surface, and the range to colour. */
export interface Overlay {
  values: Float64Array;
  low: number;
  high: number;
  /** The number of each vertex's source or region. */
  nearest?: Int32Array;
  /** The names of the regions, where these are labels and not quantities. */
  regions?: string[];
}
