import type { Command } from 'commander';
import { placePoints } from '../io/points/place.js';
import type { PointList, Space } from '../io/points/types.js';
import type { Surface } from '../mesh/surface.js';
import type { Location, SurfacePoint } from '../mesh/types.js';
import { readBytes } from '../node/files.js';
import { choiceOption } from './arguments.js';
import { figure, note, warn } from './messages.js';

export interface Landmarks {
  labels: string[];
  points: SurfacePoint[];
  /** How far each point was moved to reach the surface. */
  moved: number[];
}

export interface LandmarkFlags {
  space?: Space;
  meshSpace?: Space;
  specimen?: string;
  verbose?: boolean;
}

export const POINT_HELP = 'a vertex number, or x,y,z to snap to the surface';
export const POINTS_HELP = 'CSV or text of x,y,z or vertex numbers, .mrk.json, .fcsv, .pp or a paths document';

export function addLandmarkOptions(command: Command): Command {
  return command
    .addOption(choiceOption('--space <S>', "the points' space, whatever their file says", ['LPS', 'RAS']))
    .addOption(choiceOption('--mesh-space <S>', "the mesh's space, whatever its file says", ['LPS', 'RAS']))
    .option('-v, --verbose', 'say how far each point was moved to reach the surface');
}

/** Points typed on the command line, labelled as they were typed. */
export function typedPoints(locations: Location[]): PointList {
  const labelOf = (location: Location): string =>
    'position' in location ? location.position.join(',') : `vertex ${Object.values(location)}`;
  return { points: locations.map((location) => ({ label: labelOf(location), location })) };
}

export async function readPointList(path: string, _flags: LandmarkFlags = {}): Promise<PointList> {
  const { parsePoints } = await import('../io/points/read.js');
  return parsePoints(await readBytes(path), { name: path });
}

function reportMoves({ labels, moved }: Landmarks, verbose?: boolean): void {
  const most = moved.reduce((a, b) => Math.max(a, b), 0);
  if (verbose) {
    for (const [i, label] of labels.entries()) note(`${label}: moved ${figure(moved[i], 3)} to reach the surface`);
  } else if (most > 0 && process.stderr.isTTY) {
    note(`Points were moved by at most ${figure(most, 3)} (${labels[moved.indexOf(most)]}) to reach the surface.`);
  }
}

/** Puts points on the surface, and says what that took. */
export function placeLandmarks(
  surface: Surface,
  list: PointList,
  { space, meshSpace, verbose }: LandmarkFlags,
): Landmarks {
  const { warnings, ...landmarks } = placePoints(surface, list, { space, meshSpace });
  reportMoves(landmarks, verbose);
  warnings.forEach(warn);
  return landmarks;
}
