import { naming } from '../../edit/faults.js';
import { listOf, optionsOf, topologyOf } from '../../mesh/door.js';
import { checkChoice } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import { lesserPieceAt, nearestOnLargest } from '../../mesh/surroundings.js';
import type { Location, SurfacePoint, Vec3 } from '../../mesh/types.js';
import { distance } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import { matchesMesh } from '../document/match.js';
import { snapDocument } from '../document/snap.js';
import { type ConversionOptions, conversionFor } from './conversion.js';
import { doubtsAbout, type Snapped } from './doubts.js';
import { betterReading, type Reading } from './misfit.js';
import { pointsOf } from './specimen.js';
import type { PointList, Space, Specimen } from './types.js';

export interface PlaceOptions extends ConversionOptions {
  /** `'largest'` snaps positions to the piece with the greatest area, past any specks and fragments. */
  keep?: 'largest';
}

export interface PlacedPoints {
  labels: string[];
  points: SurfacePoint[];
  /** How far each point was moved to reach the surface, in the mesh's units. */
  moved: number[];
  warnings: string[];
}

/** A specimen on a surface. Its space and unit are the mesh's, and its warnings include those of placing it. */
export interface PlacedSpecimen extends Specimen {
  /** `moved` is how far each was moved to reach the surface. A missing one keeps its name and its place. */
  landmarks: { label: string; location?: SurfacePoint; moved?: number }[];
  warnings: string[];
}

/** The position that a location is to be snapped from, unless it names its point by numbers that hold on this mesh. */
function positionOf(location: Location, isForeign: boolean): Vec3 | undefined {
  const isNumbered = 'face' in location || 'vertex' in location;
  if (!('position' in location) || (isNumbered && !isForeign)) return undefined;
  // Anything but three finite numbers is left for `locate` to refuse.
  return location.position?.length === 3 && location.position.every(Number.isFinite) ? location.position : undefined;
}

function isThere(position: Vec3 | undefined): position is Vec3 {
  return position !== undefined;
}

function readingWarning({ otherSpace, scale }: Reading, assumed: Space): string {
  const other = assumed === 'LPS' ? 'RAS' : 'LPS';
  const changes = [
    ...(otherSpace ? [`as ${other} than as ${assumed} (x and y negated)`] : []),
    ...(scale === 1 ? [] : [scale > 1 ? `multiplied by ${brief(scale)}` : `divided by ${brief(1 / scale)}`]),
  ];
  const fixes = [
    ...(otherSpace ? [`set their space to ${other}`] : []),
    ...(scale === 1 ? [] : ['give both in the same units']),
  ];
  return `the points fit the mesh far better ${changes.join(', and ')}; if that is right, ${fixes.join(' and ')}`;
}

/** How positions are put on the surface. */
function snapperFor(surface: Surface, { keep }: PlaceOptions): (position: Vec3) => SurfacePoint {
  if (keep !== undefined) checkChoice('keep', keep, ['largest']);
  return (position) => {
    const nearest = surface.locate({ position });
    return keep && lesserPieceAt(surface, nearest) ? nearestOnLargest(surface, position) : nearest;
  };
}

/**
 * Puts a list of points on a surface. It converts their unit and space to the mesh's, snaps each position to the nearest
 * point, and warns of whatever it had to choose, or that suggests a mistake. Show the warnings to the user.
 *
 * @example
 * const { labels, points, moved, warnings } = placePoints(surface, parsePoints(bytes), { space: 'RAS' });
 * const matrix = distanceMatrix(surface, points);
 */
export function placePoints(surface: Surface, list: PointList, settings: PlaceOptions = {}): PlacedPoints {
  topologyOf(surface);
  listOf("the list's points", list?.points);
  const options = optionsOf(settings);
  const snap = snapperFor(surface, options);
  const { document } = list;
  const isForeign = document !== undefined && !matchesMesh(document, surface.mesh);
  const given = list.points.map(({ location }) => positionOf(location, isForeign));
  const conversion = conversionFor(surface, given.filter(isThere), list, options);
  const positions = given.map((position) => position && conversion.convert(position));
  // A document tells which side of a thin wall its points are on, unless they had to be converted first.
  const isAsGiven = positions.every((position, i) => `${position}` === `${given[i]}`);
  const sided = isForeign && isAsGiven && !options.keep ? snapDocument(surface, document) : undefined;
  const place = (position: Vec3): SurfacePoint => sided?.pointAt(position) ?? snap(position);
  const snapped = list.points.map(({ label, location }, i): Snapped => {
    const position = positions[i];
    const point = naming(`point ${quote(label)}`, () => (position ? place(position) : surface.locate(location)));
    return { label, position, point, moved: position ? distance(position, point.position) : 0 };
  });
  const better = betterReading(surface, positions.filter(isThere));
  const warnings = [
    ...(list.warnings ?? []),
    ...(isForeign
      ? [`the points were made on another mesh, ${quote(document.mesh.name)}, and are snapped by position`]
      : []),
    ...(sided?.warnings ?? []),
    ...conversion.warnings,
    ...doubtsAbout(surface, snapped, snap),
    ...(better ? [readingWarning(better, conversion.space)] : []),
  ];
  return {
    labels: snapped.map(({ label }) => label),
    points: snapped.map(({ point }) => point),
    moved: snapped.map(({ moved }) => moved),
    warnings,
  };
}

/**
 * Puts a specimen on a surface as `placePoints` does, and keeps its curves and its missing landmarks.
 *
 * @example
 * const placed = placeSpecimen(surface, parseSpecimens(bytes)[0]);
 * const nasion = placed.landmarks.find(({ label }) => label === 'nasion')?.location;
 */
export function placeSpecimen(surface: Surface, specimen: Specimen, options: PlaceOptions = {}): PlacedSpecimen {
  const { points, moved, warnings } = placePoints(surface, pointsOf(specimen), options);
  let next = 0;
  const landmarks = specimen.landmarks.map(({ label, location }) =>
    location ? { label, location: points[next], moved: moved[next++] } : { label },
  );
  const { name, curves, lists } = specimen;
  const { meshSpace: space = surface.mesh.space, meshUnit: unit = surface.mesh.unit } = optionsOf(options);
  return { name, dimensions: 3, landmarks, curves, lists, space, unit, warnings };
}
