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
  /** The unit of the positions, such as `'mm'` or `'um'`, where the file states one. */
  unit?: string;
  /** What was left out or had to be assumed. `placePoints` passes these on. */
  warnings?: string[];
  /** The paths document that the points come from. Their face numbers hold only on its mesh. */
  document?: PathsDocument;
}

/** A named point. One that is missing has no location. */
export interface Landmark {
  label: string;
  location?: Location;
}

/** Some of a specimen's landmarks, by their places in its list, from zero. */
export interface LandmarkSet {
  name: string;
  landmarks: number[];
}

/**
 * The points of one specimen, with the structure that their file gives them.
 *
 * @example
 * const [specimen] = parseSpecimens(bytes);
 * const missing = specimen.landmarks.filter(({ location }) => !location).map(({ label }) => label);
 */
export interface Specimen extends Omit<PointList, 'points'> {
  /** As the file has it; or else its number from 1 or, if it is alone, the stem of the file's name. */
  name: string;
  /** Positions in two dimensions have a z of 0. */
  dimensions: 2 | 3;
  /** Every point in the file's order, with those of the curves and those that are missing. */
  landmarks: Landmark[];
  curves: (LandmarkSet & { closed: boolean })[];
  /** The plain lists of points, where the file keeps several apart, or holds points that belong to no list or curve. */
  lists?: LandmarkSet[];
  /** What the file's coordinates have been multiplied by: TPS's `SCALE`. */
  scale?: number;
}

/** Two or three coordinates as a position. */
export function positionOf([x, y, z = 0]: number[]): Vec3 {
  return [x, y, z];
}

/** From LPS to RAS, or back. Subtracting from 0 avoids -0. */
export function inOtherSpace([x, y, z]: Vec3): Vec3 {
  return [0 - x, 0 - y, z];
}

export function positionAt({ location }: Landmark): Vec3 | undefined {
  return location && 'position' in location ? location.position : undefined;
}

/** The places of the landmarks that are on no curve. */
export function singlesOf({ landmarks, curves }: Specimen): number[] {
  const onCurves = new Set(curves.flatMap((curve) => curve.landmarks));
  return [...landmarks.keys()].filter((place) => !onCurves.has(place));
}
