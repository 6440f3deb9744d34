export type Vec3 = [number, number, number];

/** Triangles as a file gives them. Optional arrays have one entry, pair or triple per vertex, unless they say not. */
export interface Mesh {
  /** x, y, z of each vertex. */
  positions: Float64Array | Float32Array;
  /** Three vertex numbers for each face, from zero. */
  triangles: Uint32Array;
  /** x, y, z of each vertex's normal. */
  normals?: Float32Array | Float64Array;
  /** Red, green and blue of each vertex: sRGB, from 0 to 1. */
  colors?: Float32Array | Float64Array;
  /** u, v of each vertex, with v growing upward as in OBJ and PLY. */
  uvs?: Float32Array | Float64Array;
  /** u, v of each corner of each face, in place of `uvs` where the faces round a vertex disagree, as on OBJ's seams. */
  cornerUvs?: Float32Array | Float64Array;
  /** Named numbers per vertex, such as thickness or sulcal depth. */
  values?: Record<string, Float64Array>;
  /**
   * What keeps a cut open: vertices are stitched only where their numbers here are equal.
   * `cutAlong` numbers the two sides of a cut differently.
   */
  cutSides?: Uint32Array;
  /** The anatomical coordinate system, where the file states one. */
  space?: 'LPS' | 'RAS';
  /** The unit of the coordinates, where the file states one, such as `'mm'`. */
  unit?: string;
  /**
   * Takes the mesh's coordinates to the scanner's, in RAS, where the file says that they differ: FreeSurfer's `c_ras`
   * or GIfTI's stored transform. It is a 4 by 4 matrix, row by row.
   */
  toScanner?: number[];
  /** The part of the brain, as GIfTI names it: `'CortexLeft'`, for one. */
  structure?: string;
  /** Named materials, with an sRGB colour or one of the `textures`, and the one that each face has: -1 for none. */
  materials?: { list: { name: string; color?: Vec3; image?: number }[]; materialOfFace: Int32Array };
  /** Base-colour images, still encoded, and the one that each face shows through `uvs`: -1 for none. */
  textures?: { images: { bytes: Uint8Array; mimeType: string }[]; imageOfFace: Int32Array };
}

/** A way to name a point of a surface. A position snaps to the nearest one. */
export type Location = { vertex: number } | { face: number; barycentric: Vec3 } | { position: Vec3 };

/** A point of a surface; also a `Location`. */
export interface SurfacePoint {
  face: number;
  /** Weights of the face's three corners. One is exactly 0 on an edge, and two on a vertex. */
  barycentric: Vec3;
  position: Vec3;
  /** Set where the point is a vertex. */
  vertex?: number;
}

/** How a path is found. Always: euclidean <= exact <= smoothed <= dijkstra. */
export type Method = 'exact' | 'smoothed' | 'dijkstra' | 'euclidean';

/** A polyline on a surface. Points `i` and `i + 1` both lie in face `points[i].face`, the Euclidean chord aside. */
export interface Path {
  method: Method;
  /** The sum of the segments. */
  length: number;
  /** A closed path ends on its first point. */
  closed: boolean;
  points: SurfacePoint[];
  /** What the search minimised, where that is not the length. */
  cost?: number;
}

/** The option that long calls take. */
export interface ProgressOptions {
  /** Called now and then with the share done, from 0 to 1. Throwing from it cancels the call. */
  onProgress?: (fraction: number) => void;
}
