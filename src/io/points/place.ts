import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Location, SurfacePoint, Vec3 } from '../../mesh/types.js';
import { distance } from '../../mesh/vector.js';
import { quote } from '../core/refuse.js';
import { matchesMesh } from '../document/match.js';
import { some } from './collector.js';
import { betterReading, type Reading } from './misfit.js';
import { inOtherSpace, type PointList, SPACES, type Space } from './types.js';

/** A point that moves more than this share of the mesh's diagonal is named in a warning. */
const FAR = 0.02;

export interface PlaceOptions {
  /** The space of the points, whatever their file says. Points in no stated space are taken as they are. */
  space?: Space;
  /** The space of the mesh, whatever its file says. A mesh in no stated space counts as LPS, as it does in 3D Slicer. */
  meshSpace?: Space;
}

export interface PlacedPoints {
  labels: string[];
  points: SurfacePoint[];
  /** How far each point was moved to reach the surface, in the mesh's units. */
  moved: number[];
  warnings: string[];
}

function brief(value: number): string {
  return String(Number(value.toPrecision(3)));
}

function locateLabelled(surface: Surface, label: string, location: Location): SurfacePoint {
  try {
    return surface.locate(location);
  } catch (error) {
    if (!(error instanceof TautlineError)) throw error;
    throw new TautlineError(error.code, `point ${quote(label)}: ${error.message}`, { cause: error });
  }
}

/** The position that a location is to be snapped from, unless it names its point by numbers that hold on this mesh. */
function positionOf(location: Location, isForeign: boolean): Vec3 | undefined {
  const isNumbered = 'face' in location || 'vertex' in location;
  return 'position' in location && (isForeign || !isNumbered) ? location.position : undefined;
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

function farWarnings(labels: string[], moved: number[], diagonal: number): string[] {
  const far = [...moved.keys()].filter((i) => moved[i] > FAR * diagonal).sort((a, b) => moved[b] - moved[a]);
  if (far.length === 0) return [];
  const which = some(far.map((i) => `${quote(labels[i])} by ${brief(moved[i])}`));
  const advice =
    2 * far.length > moved.length ? '; check their space (LPS or RAS), their units, and that this is their mesh' : '';
  return [
    `${far.length} of ${moved.length} points moved far to reach a surface ${brief(diagonal)} across: ${which}${advice}`,
  ];
}

/**
 * Puts a list of points on a surface. It converts between LPS and RAS, snaps each position to the nearest point, and
 * warns where the distances moved suggest the wrong space or units. Show the warnings to the user.
 *
 * @example
 * const { labels, points, moved, warnings } = placePoints(surface, parsePoints(bytes), { space: 'RAS' });
 * const matrix = distanceMatrix(surface, points);
 */
export function placePoints(surface: Surface, list: PointList, options: PlaceOptions = {}): PlacedPoints {
  const { meshSpace = surface.mesh.space ?? 'LPS', space = list.space ?? meshSpace } = options;
  checkChoice('meshSpace', meshSpace, SPACES);
  checkChoice('space', space, SPACES);
  const { document } = list;
  const isForeign = document !== undefined && !matchesMesh(document, surface.mesh);
  const labels = list.points.map(({ label }) => label);
  const positions = list.points.map(({ location }) => {
    const position = positionOf(location, isForeign);
    return position && space !== meshSpace ? inOtherSpace(position) : position;
  });
  const points = positions.map((position, i) =>
    locateLabelled(surface, labels[i], position ? { position } : list.points[i].location),
  );
  const moved = positions.map((position, i) => (position ? distance(position, points[i].position) : 0));
  const better = betterReading(
    surface,
    positions.filter((position) => position !== undefined),
  );
  const warnings = [
    ...(list.warnings ?? []),
    ...(isForeign
      ? [`the points were made on another mesh, ${quote(document.mesh.name)}, and are snapped by position`]
      : []),
    ...farWarnings(labels, moved, surface.topology.diagonal),
    ...(better ? [readingWarning(better, space)] : []),
  ];
  return { labels, points, moved, warnings };
}
