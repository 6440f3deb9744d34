/** What saved work holds, and the check of its outline. Points are checked as they are used. */
import type { Path, SurfacePoint } from '../mesh/types.js';
import { METHODS } from '../search/shortest-path.js';
import type { Curve } from './curve.js';
import type { SavedPoint } from './saved-points.js';
import { type EditorRegion, SIDES } from './work.js';

export interface SavedSpot {
  /** How many cuts its surface has had. */
  stage: number;
  point: SavedPoint;
}

export interface SavedCurve extends Omit<Curve, 'stage' | 'landmarks' | 'segments'> {
  stage: number;
  landmarks?: (number | null)[];
  /** `follow` indexes the work's `follows`. */
  segments: { follow?: number; kept?: Path }[];
}

type SavedSource = { spot: SavedSpot } | { landmark: number } | { region: number };

/**
 * An editor's work, as data that survives `JSON.stringify`. Treat it as opaque: the paths document is the format for
 * other programs.
 *
 * @example
 * localStorage.setItem('work', JSON.stringify(editor.save()));
 */
export interface SavedWork {
  version: 1 | 2;
  /** The numbers of vertices and triangles, and the area, of the original mesh and of each that a cut made. */
  surfaces: number[][];
  cuts: (readonly Path[])[];
  follows: (string | number[])[];
  landmarks?: { id: number; name: string; spot: SavedSpot }[];
  curves: SavedCurve[];
  regions?: EditorRegion[];
  sources?: SavedSource[];
  active?: number;
}

function arePoints(points: readonly SurfacePoint[]): boolean {
  return Array.isArray(points) && points.every((point) => Array.isArray(point?.position));
}

function isPath(path: Path): boolean {
  return METHODS.includes(path?.method) && arePoints(path.points) && path.points.length > 0;
}

function has(items: readonly { id: number }[], id: number): boolean {
  return items.some((item) => item?.id === id);
}

export function isSavedWork(saved: SavedWork): boolean {
  const { version, surfaces, cuts, follows, landmarks = [], curves, regions = [], sources = [], active } = saved ?? {};
  const lists = [surfaces, cuts, follows, landmarks, curves, regions, sources];
  if (![1, 2].includes(version) || !lists.every(Array.isArray)) return false;
  const isSpot = (spot: SavedSpot): boolean => Array.isArray(surfaces[spot?.stage]) && arePoints([spot.point]);
  const areTies = (ids: SavedCurve['landmarks'] = []): boolean =>
    Array.isArray(ids) && ids.every((id) => id === null || has(landmarks, id));
  const isCurve = (curve: SavedCurve): boolean =>
    Array.isArray(surfaces[curve?.stage]) &&
    arePoints(curve.anchors) &&
    areTies(curve.landmarks) &&
    Array.isArray(curve.segments) &&
    curve.segments.length <= curve.anchors.length &&
    curve.segments.every((segment) => segment && (!segment.kept || isPath(segment.kept))) &&
    [curve.ready, curve.tight].every((path) => !path || isPath(path));
  const isSource = (source: SavedSource): boolean => {
    if (typeof source !== 'object' || source === null) return false;
    if ('spot' in source) return isSpot(source.spot);
    return 'region' in source ? has(regions, source.region) : has(landmarks, source.landmark);
  };
  return (
    surfaces.length === cuts.length + 1 &&
    [...surfaces, ...cuts].every(Array.isArray) &&
    cuts.flat().every(isPath) &&
    landmarks.every((landmark) => isSpot(landmark?.spot)) &&
    curves.every(isCurve) &&
    regions.every((region) => SIDES.includes(region?.side) && has(curves, region.curve)) &&
    sources.every(isSource) &&
    (active === undefined || has(curves, active))
  );
}
