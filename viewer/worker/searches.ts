/** The searches that are no part of the work: the live-wire, and the distance map. */
import { distanceField, type Location, type ProgressOptions } from '../../src/index.js';
import { locate } from '../../src/mesh/locate.js';
import { pieceAt } from '../../src/mesh/point.js';
import { rangeOf } from './layers.js';
import type { FollowChoice, LineView, Overlay } from './protocol.js';
import type { Session } from './session.js';

/** The map is found this much beyond its limit, so that its edge is drawn as a curve and not along faces. */
const MARGIN = 1.2;

export function wireTo(session: Session, location: Location, follow: FollowChoice): LineView | undefined {
  const { editor } = session;
  const [anchor] = editor.curves.find(({ id }) => id === editor.active)?.anchors ?? [];
  const { topology } = editor.surface;
  const pieceOf = (point: Location): number => pieceAt(topology, locate(topology, point));
  if (!anchor || pieceOf(anchor) !== pieceOf(location)) return undefined;
  const path = editor.wireTo(location, { follow: session.follow(follow) });
  return path && { points: path.points.map(session.shownAt), last: path.length, total: path.length, cost: path.cost };
}

/** The session keeps the distances, for isolines and exports. */
export function mapOf(session: Session, method: 'fast' | 'exact', limit: number, progress: ProgressOptions): Overlay {
  const { surface } = session.editor;
  const field = distanceField(surface, session.editor.sourcePoints(), {
    ...progress,
    method,
    limit: MARGIN * limit,
  });
  session.field = { ...field, surface, limit };
  return {
    values: field.distances,
    nearest: field.nearest,
    low: 0,
    high: Math.min(limit, rangeOf(field.distances, session.editor).high),
  };
}
