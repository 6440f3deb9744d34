export type Vec3 = [number, number, number];

/** Triangles as a file gives them. Every optional array has one entry, pair or triple per vertex. */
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
  /** Named numbers per vertex, such as thickness or sulcal depth. */
  values?: Record<string, Float64Array>;
  /**
   * What keeps a cut open: vertices are stitched only where their numbers here are equal.
   * `cutAlong` numbers the two sides of a cut differently.
   */
  cutSides?: Uint32Array;
  /** The anatomical coordinate system, where the file states one. */
  space?: 'LPS' | 'RAS';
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
