import { type Command, InvalidArgumentError } from 'commander';
import { Surface } from '../mesh/surface.js';
import { readMesh } from '../node/mesh-files.js';
import { parseDistance } from './arguments.js';
import { warn } from './messages.js';
import { progressBar } from './progress.js';
import { checkRegionsAgainst } from './region-input.js';

export interface SurfaceFlags {
  weld?: number | false;
}

export const MESH_HELP = 'OBJ, PLY, STL, OFF, glTF, GLB, GIfTI, FreeSurfer, VTK or VTP, gzipped or not';

function parseWeld(text: string): number | false {
  try {
    return /^(off|false|no|none)$/i.test(text) ? false : parseDistance(text);
  } catch {
    throw new InvalidArgumentError('Give a distance of 0 or more, or off.');
  }
}

export function addSurfaceOptions(command: Command): Command {
  const help = 'stitch open edges within this distance, or off (default: 1e-7 of the diagonal)';
  return command.option('--weld <D>', help, parseWeld);
}

export async function openSurface(path: string, { weld }: SurfaceFlags): Promise<Surface> {
  const mesh = await readMesh(path, { onProgress: progressBar('Reading'), onWarning: warn });
  await checkRegionsAgainst(mesh);
  return new Surface(mesh, { weld });
}
