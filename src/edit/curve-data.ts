/** Work as plain data in the faces of the original mesh: the content of a paths document. */
import type { Follow } from '../curve/follow.js';
import type { Method, Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import type { CurveStyle } from './curve-edits.js';
import type { SidedPoint } from './spot.js';
import type { Side } from './work.js';

/**
 * A curve as plain data: an entry of a paths document's `curves`.
 *
 * @example
 * const document = createDocument(mesh, 'skull.ply', editor.exportCurves());
 */
export interface CurveData extends CurveStyle {
  name: string;
  closed: boolean;
  /** The points that the curve was traced through. An isoline has none, and is known by its path alone. */
  anchors: SidedPoint[];
  /** The whole curve, by each method that was run and found a way. */
  paths: Partial<Record<Method, Path>>;
  /** What the curve clings to between its anchors. */
  follow?: Follow;
  /** The segments that do not cling to it, each by the number of the anchor that it leaves. */
  plainSegments?: number[];
  /** Points at equal arc length along the curve: semi-landmarks. */
  samples?: SurfacePoint[];
  /** Which way the surface faces at each anchor, or at the start of a curve that has none. */
  normals?: Vec3[];
  /** For each anchor, the place in `landmarks` of the landmark that it is, or null. */
  landmarks?: (number | null)[];
  /** Set where the `smoothed` path is the loop pulled tight, which has left its anchors. */
  tight?: boolean;
  /** The length of a tape round a section. */
  girth?: number;
  /** Set where the paths were found on a cut surface: how many of the `cuts` had been made. */
  afterCuts?: number;
  /** Set where the paths were found under a mask: how many faces that left out. */
  maskedFaces?: number;
  /** Set where one of the `cuts` ran along it. */
  cutAlong?: boolean;
}

/**
 * Landmarks, curves, regions and cuts as plain data. A paths document is one.
 *
 * @example
 * const document = createDocument(mesh, 'skull.ply', editor.exportWork());
 */
export interface WorkData {
  /** `normal` is the way that the surface faces there. */
  landmarks?: (SidedPoint & { name: string; normal?: Vec3 })[];
  curves: CurveData[];
  /** `curve` is a place in `curves`. `area` and `vertices` are for other programs: an editor finds them again. */
  regions?: { name: string; curve: number; side: Side; area?: number; vertices?: number[] }[];
  /** In the order in which they were made. */
  cuts?: { paths: Path[] }[];
}

/** The path on the surface that stands for a curve. */
export function bestPath({ paths, tight }: CurveData): Path | undefined {
  return (tight ? undefined : paths.exact) ?? paths.smoothed ?? paths.dijkstra;
}

/** Whether the curve takes a way of its own between its anchors. */
export function hasOwnWay(data: CurveData): boolean {
  return data.follow !== undefined || data.plainSegments !== undefined || bestPath(data)?.cost !== undefined;
}
