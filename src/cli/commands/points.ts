import type { Command } from 'commander';
import { parseSpecimens } from '../../io/points/read.js';
import { chooseSpecimen, isPresent } from '../../io/points/specimen.js';
import type { Specimen } from '../../io/points/types.js';
import { POINT_FORMATS } from '../../io/points/write.js';
import { readBytes } from '../../node/files.js';
import { flagName } from '../arguments.js';
import {
  addLandmarkOptions,
  type LandmarkFlags,
  POINTS_HELP,
  placeOnSurface,
  readSpecimen,
  saveSpecimens,
} from '../landmarks.js';
import { examples, printTable, UsageError, warn } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { addSurfaceOptions, openSurface, type SurfaceFlags } from '../surface-input.js';

interface PointsFlags extends LandmarkFlags, SurfaceFlags {
  mesh?: string;
  output?: string;
}

const NEED_NO_MESH = ['specimen', 'output'];

async function asTheyAre(path: string, flags: PointsFlags): Promise<Specimen[]> {
  const idle = Object.keys(flags).find((flag) => !NEED_NO_MESH.includes(flag));
  if (idle) throw new UsageError(`${flagName(idle)} needs --mesh`);
  const all = parseSpecimens(await readBytes(path), { name: path });
  const chosen = flags.specimen === undefined ? all : [chooseSpecimen(all, flags.specimen, path)];
  for (const warning of new Set(chosen.flatMap(({ warnings = [] }) => warnings))) warn(warning);
  return chosen;
}

async function onMesh(path: string, mesh: string, flags: PointsFlags): Promise<Specimen[]> {
  const specimen = await readSpecimen(path, flags);
  return [placeOnSurface(await openSurface(mesh, flags), specimen, flags)];
}

async function points(path: string, flags: PointsFlags): Promise<void> {
  const output = planOutput(flags.output, POINT_FORMATS, [path, flags.mesh]);
  const specimens = await (flags.mesh === undefined ? asTheyAre(path, flags) : onMesh(path, flags.mesh, flags));
  if (output) return saveSpecimens(output, specimens);
  printTable([
    ['specimen', 'dimensions', 'points', 'missing', 'curves'],
    ...specimens.map(({ name, dimensions, landmarks, curves }) => [
      name,
      dimensions,
      landmarks.length,
      landmarks.length - landmarks.filter(isPresent).length,
      curves.length,
    ]),
  ]);
}

export function define(command: Command): void {
  command
    .description('list the specimens of a file of landmarks, or write them in another format')
    .argument('<POINTS>', POINTS_HELP)
    .option('--mesh <MESH>', 'put the points on this mesh first')
    .option('-o, --output <FILE>', `write the landmarks: ${extensions(POINT_FORMATS)}`);
  addLandmarkOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline points jaws.tps',
        'tautline points jaws.nts -o jaws.csv',
        'tautline points jaws.tps --specimen AMNH-12 --mesh AMNH-12.ply -o AMNH-12.mrk.json',
      ),
    )
    .action(points);
}
