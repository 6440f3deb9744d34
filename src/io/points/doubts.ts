// Warnings about single points: those that moved far, and those that may belong on another part of the surface.
import type { Surface } from '../../mesh/surface.js';
import { farSideOf, lesserPieceAt, nearestOnLargest } from '../../mesh/surroundings.js';
import type { SurfacePoint, Vec3 } from '../../mesh/types.js';
import { distance } from '../../mesh/vector.js';
import { brief, counted, some } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import { ROUNDING } from './misfit.js';

/** A point that moves more than this share of the mesh's diagonal is named in a warning. */
const FAR = 0.02;

export interface Snapped {
  label: string;
  /** Where it was snapped from, unless it was given by a vertex or a face. */
  position?: Vec3;
  point: SurfacePoint;
  moved: number;
}

function farWarnings(all: Snapped[], diagonal: number): string[] {
  const far = all.filter(({ moved }) => moved > FAR * diagonal).sort((a, b) => b.moved - a.moved);
  if (far.length === 0) return [];
  const which = some(far.map(({ label, moved }) => `${quote(label)} by ${brief(moved)}`));
  const advice =
    2 * far.length > all.length ? '; check their space (LPS or RAS), their units, and that this is their mesh' : '';
  return [
    `${far.length} of ${all.length} points moved far to reach a surface ${brief(diagonal)} across: ${which}${advice}`,
  ];
}

function speckWarnings(surface: Surface, all: Snapped[]): string[] {
  const found = all.flatMap(({ label, position, point }) => {
    const piece = position && lesserPieceAt(surface, point);
    if (!position || !piece?.isSpeck) return [];
    const gap = distance(position, nearestOnLargest(surface, position).position);
    if (gap > FAR * surface.topology.diagonal) return [];
    return `${quote(label)} fell on a speck of ${counted(piece.faces, 'triangle')}, and is ${brief(gap)} from the largest piece`;
  });
  return found.length > 0 ? [`${some(found)}; to keep to that piece, add --keep largest`] : [];
}

function wallWarnings(surface: Surface, all: Snapped[], snap: (position: Vec3) => SurfacePoint): string[] {
  const { diagonal } = surface.topology;
  const isOnSpeck = (point: SurfacePoint): boolean => lesserPieceAt(surface, point)?.isSpeck ?? false;
  const found = all.flatMap(({ label, position, point, moved }) => {
    if (!position || moved <= ROUNDING * diagonal || moved > FAR * diagonal || isOnSpeck(point)) return [];
    const other = farSideOf(position, point.position, snap);
    if (!other || isOnSpeck(other)) return [];
    return `${quote(label)} (${brief(moved)} and ${brief(distance(position, other.position))})`;
  });
  if (found.length === 0) return [];
  const advice = 'the nearer side is taken, which may be the wrong one; move each point onto its side';
  return [`about as near to both sides of a thin wall or a fold: ${some(found)}; ${advice}`];
}

/** `snap` is how the positions were put on the surface. */
export function doubtsAbout(surface: Surface, all: Snapped[], snap: (position: Vec3) => SurfacePoint): string[] {
  return [
    ...farWarnings(all, surface.topology.diagonal),
    ...speckWarnings(surface, all),
    ...wallWarnings(surface, all, snap),
  ];
}
