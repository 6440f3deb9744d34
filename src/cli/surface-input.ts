import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { Surface } from '../mesh/surface.js';
import type { Mesh } from '../mesh/types.js';
import { readMesh } from '../node/mesh-files.js';
import { once, parseDistance } from './arguments.js';
import { warn } from './messages.js';
import { checkOutput } from './output.js';
import { progressBar } from './progress.js';
import { choosing, findFile, openValues } from './value-files.js';

export interface SurfaceFlags {
  weld?: number | false;
  mask?: string;
}

export const MESH_HELP =
  'OBJ, PLY, STL, OFF, glTF, GLB, 3MF, GIfTI, FreeSurfer, MNI, VTK or VTP; plain, gzipped or zipped';

/** The flags that name a file to write. */
const OUTPUT_FLAGS = ['output', 'isolines', 'pointsOut'];

function parseWeld(text: string): number | false {
  try {
    return /^(off|false|no|none)$/i.test(text) ? false : parseDistance(text);
  } catch {
    throw new InvalidArgumentError('Give a distance of 0 or more, or off.');
  }
}

/** Keeps every command's outputs off the mask, and off any argument of the form `FILE:NAME`. */
function guardInputs(command: Command): void {
  const flags = command.opts();
  const named = command.args.map((argument) => findFile(argument)).filter((file) => file?.select !== undefined);
  const inputs = [flags.mask && findFile(flags.mask), ...named].map((file) => file?.path);
  for (const flag of OUTPUT_FLAGS) if (flags[flag] && existsSync(flags[flag])) checkOutput(flags[flag], inputs);
}

export function addSurfaceOptions(command: Command): Command {
  const weld =
    'stitch open edges within this distance, or off (default: 1e-7 of the diagonal, or the rounding of the coordinates if more)';
  const mask = "keep to a label, an annotation's region, or where values are neither 0 nor NaN";
  return command
    .option('--weld <D>', weld, parseWeld)
    .option('--mask <FILE[:NAME]>', mask, once(String))
    .hook('preAction', guardInputs);
}

async function readMask(spec: string, mesh: Mesh): Promise<Uint8Array> {
  const { path, select } = findFile(spec) ?? { path: spec };
  const source = await openValues(path, mesh);
  const layers = await (await import('../io/values/detect.js')).readLayers(source);
  return choosing(path, ({ chooseMask }) => chooseMask({ ...source, mesh }, layers, select));
}

export async function openSurface(path: string, flags: SurfaceFlags): Promise<Surface> {
  const mesh = await readMesh(path, { onProgress: progressBar('Reading'), onWarning: warn });
  const mask = flags.mask === undefined ? undefined : await readMask(flags.mask, mesh);
  const surface = new Surface(mesh, { weld: flags.weld, mask });
  surface.warnings.forEach(warn);
  return surface;
}
