/** Where an anchor goes: to a location, or to a landmark. */
import { locate } from '../mesh/locate.js';
import type { Location, SurfacePoint } from '../mesh/types.js';
import { findPath } from '../search/shortest-path.js';
import type { Anchor } from './curve.js';
import { unless } from './faults.js';
import { copiesOn } from './spot.js';
import { byId, type Work } from './work.js';

/**
 * A point of the editor's surface, or a landmark by its id. An anchor on a landmark moves with it.
 *
 * @example
 * editor.addAnchor({ landmark: editor.addLandmark({ vertex: 3 }, 'nasion') });
 */
export type AnchorLocation = Location | { landmark: number };

export function isLandmark(location: object): location is { landmark: number } {
  return (location as { landmark?: number })?.landmark !== undefined;
}

/** Of the copies of a landmark on a cut, it takes the one on the side of `neighbour`. */
export function anchorAt(work: Work, location: AnchorLocation, neighbour?: SurfacePoint): Anchor {
  const { topology } = work.stage.surface;
  if (!isLandmark(location)) return { point: locate(topology, location) };
  const { id, spot } = byId('landmark', work.landmarks, location.landmark);
  const copies = copiesOn(work.stage, spot);
  if (!neighbour || copies.length === 1) return { point: copies[0], landmark: id };
  const lengths = copies.map(
    (copy) => unless('NO_PATH', () => findPath(topology, neighbour, copy, 'smoothed').length) ?? Infinity,
  );
  return { point: copies[lengths.indexOf(Math.min(...lengths))], landmark: id };
}

/** The anchor, on the side of `neighbour` if it is a landmark that lies on a cut. */
export function facing(work: Work, anchor: Anchor, neighbour: SurfacePoint): Anchor {
  return isLandmark(anchor) ? anchorAt(work, anchor, neighbour) : anchor;
}
