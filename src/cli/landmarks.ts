import type { Command } from 'commander';
import { FRAMES } from '../io/points/conversion.js';
import { type PlacedSpecimen, type PlaceOptions, placeSpecimen } from '../io/points/place.js';
import { isPresent, pointsOf, specimenOf } from '../io/points/specimen.js';
import { type PointList, SPACES, type Specimen } from '../io/points/types.js';
import { type PointFormat, pointLines } from '../io/points/write.js';
import type { Surface } from '../mesh/surface.js';
import type { Location, Mesh, SurfacePoint } from '../mesh/types.js';
import { UNITS } from '../mesh/units.js';
import { readBytes } from '../node/files.js';
import { choiceOption } from './arguments.js';
import { writeLines } from './lines.js';
import { figure, note, UsageError, warn } from './messages.js';
import type { Output } from './output.js';
import { readRegionPoints } from './region-input.js';

export interface Landmarks {
  labels: string[];
  points: SurfacePoint[];
  /** How far each point was moved to reach the surface. */
  moved: number[];
}

export interface LandmarkFlags extends PlaceOptions {
  specimen?: string;
  verbose?: boolean;
}

export const POINT_HELP = 'a vertex number, or x,y,z to snap to the surface';
export const POINTS_HELP =
  'CSV or text of x,y,z or vertex numbers, .mrk.json, .fcsv, .pp, TPS, NTS, Morphologika, .pts, Amira, a paths document, or a region as FILE[:NAME]';

export function addPlacementOptions(command: Command): Command {
  return command
    .addOption(choiceOption('--space <S>', "the points' space, whatever their file says", SPACES))
    .addOption(choiceOption('--mesh-space <S>', "the mesh's space, whatever its file says", SPACES))
    .addOption(choiceOption('--points-unit <U>', "the points' unit, whatever their file says", UNITS))
    .addOption(choiceOption('--mesh-unit <U>', "the mesh's unit, whatever its file says", UNITS))
    .addOption(choiceOption('--frame <F>', 'whose coordinates points on a brain are in (default: by fit)', FRAMES))
    .addOption(choiceOption('--keep <PIECE>', 'snap points to this piece only, past any specks', ['largest']))
    .option('-v, --verbose', 'say how far each point was moved to reach the surface');
}

export function addLandmarkOptions(command: Command): Command {
  return addPlacementOptions(command.option('--specimen <NAME|N>', 'which specimen of the file, by name or from 1'));
}

/** Points typed on the command line, labelled as they were typed. */
export function typedPoints(locations: Location[]): PointList {
  const labelOf = (location: Location): string =>
    'position' in location ? location.position.join(',') : `vertex ${Object.values(location)}`;
  return { points: locations.map((location) => ({ label: labelOf(location), location })) };
}

export async function readSpecimen(spec: string, { specimen }: LandmarkFlags = {}): Promise<Specimen> {
  const { parseSpecimen } = await import('../io/points/read.js');
  return parseSpecimen(await readBytes(spec), { name: spec, specimen });
}

/** The vertices of `FILE[:NAME]`, if that is a label, a region of an annotation or the like. */
export async function readRegion(
  spec: string,
  { specimen }: LandmarkFlags,
  mesh: Mesh,
): Promise<PointList | undefined> {
  const region = await readRegionPoints(spec, mesh);
  if (region && specimen !== undefined) throw new UsageError(`${spec} has no specimens; name a region as FILE:NAME`);
  return region;
}

export async function readPointList(spec: string, flags: LandmarkFlags, mesh: Mesh): Promise<PointList> {
  return (await readRegion(spec, flags, mesh)) ?? pointsOf(await readSpecimen(spec, flags));
}

/** What `--verbose` says. */
export function noteMoves(landmarks: readonly { label: string; moved?: number }[], prefix = ''): void {
  for (const { label, moved } of landmarks)
    if (moved !== undefined) note(`${prefix}${label}: moved ${figure(moved, 3)} to reach the surface`);
}

function report({ landmarks, warnings }: PlacedSpecimen, verbose?: boolean): void {
  const moves = landmarks.map(({ label, moved = 0 }) => ({ label, moved }));
  const most = moves.reduce((a, b) => (b.moved > a.moved ? b : a), { label: '', moved: 0 });
  if (verbose) {
    noteMoves(landmarks);
  } else if (most.moved > 0 && process.stderr.isTTY) {
    note(`Points were moved by at most ${figure(most.moved, 3)} (${most.label}) to reach the surface.`);
  }
  warnings.forEach(warn);
}

/** Puts a specimen on the surface, and says what that took. */
export function placeOnSurface(surface: Surface, specimen: Specimen, flags: LandmarkFlags): PlacedSpecimen {
  const placed = placeSpecimen(surface, specimen, flags);
  report(placed, flags.verbose);
  return placed;
}

/** Puts a plain list of points on the surface, and says what that took. */
export function placeLandmarks(surface: Surface, list: PointList, flags: LandmarkFlags): Landmarks {
  const placed = placeOnSurface(surface, specimenOf(list, ''), flags).landmarks.filter(isPresent);
  return {
    labels: placed.map(({ label }) => label),
    points: placed.map(({ location }) => location),
    moved: placed.map(({ moved = 0 }) => moved),
  };
}

export async function saveSpecimens({ path, format }: Output<PointFormat>, specimens: Specimen[]): Promise<void> {
  await writeLines(
    path,
    pointLines(specimens, format, (cause) => warn(`${path}: ${cause}`)),
  );
}
