import type { Location, Mesh, Vec3 } from '../../mesh/types.js';
import type { PathsDocument } from '../document/types.js';

export type Space = NonNullable<Mesh['space']>;

export const SPACES: readonly Space[] = ['LPS', 'RAS'];

/**
 * Points as a file gives them, not yet placed on a surface.
 *
 * @example
 * const list: PointList = { points: [{ label: 'nasion', location: { position: [0, 84, 2] } }], space: 'RAS' };
 */
export interface PointList {
  points: { label: string; location: Location }[];
  /** The anatomical coordinate system, where the file states one. */
  space?: Space;
  /** What was left out or had to be assumed. `placePoints` passes these on. */
  warnings?: string[];
  /** The paths document that the points come from. Their face numbers hold only on its mesh. */
  document?: PathsDocument;
}

/** From LPS to RAS, or back. Subtracting from 0 avoids -0. */
export function inOtherSpace([x, y, z]: Vec3): Vec3 {
  return [0 - x, 0 - y, z];
}
