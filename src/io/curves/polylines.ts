import type { SurfacePoint } from '../../mesh/types.js';
import type { PathsDocument } from '../document/types.js';

/** One line of an exported file. */
export interface Polyline {
  /** The name of its curve, and that curve's number from zero. */
  name: string;
  curve: number;
  /** A method, or `samples` for the points of a resampled curve. */
  method: string;
  /** A name for it that tells it from the other lines of its curve. */
  title: string;
  /** The length of the curve on the surface, which is more than the sum of the chords between samples. */
  length: number;
  closed: boolean;
  /** A closed line does not repeat its first point. */
  points: SurfacePoint[];
}

/** One line for each path of each curve; but a curve that has been resampled is its samples. */
export function polylinesOf({ curves }: PathsDocument): Polyline[] {
  return curves.flatMap(({ name, closed, paths, samples }, curve): Polyline[] => {
    const found = Object.values(paths);
    if (samples?.length) {
      return [{ name, curve, method: 'samples', title: name, length: found[0]?.length ?? 0, closed, points: samples }];
    }
    return found.map((path) => ({
      name,
      curve,
      method: path.method,
      title: found.length > 1 ? `${name} (${path.method})` : name,
      length: path.length,
      closed: path.closed,
      points: path.closed && path.points.length > 1 ? path.points.slice(0, -1) : path.points,
    }));
  });
}

/** The numbers of a line's points in the order they are drawn, from `first`. A lone point is a line of no length. */
export function drawingOrder({ points, closed }: Polyline, first = 0): number[] {
  const order = points.map((_, i) => first + i);
  return closed || order.length === 1 ? [...order, first] : order;
}
