import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { checkMesh } from '../../mesh/validate.js';

export const MESH_FORMATS = ['ply', 'obj', 'stl', 'glb'] as const;

/** A format that meshes can be written in. */
export type MeshFormat = (typeof MESH_FORMATS)[number];

/** Options of `serializeMesh` and `writeMesh`. */
export interface SerializeOptions {
  /** Told when the format cannot hold something that would change a measurement. */
  onWarning?: (message: string) => void;
}

function checkValues({ values = {}, positions }: Mesh): void {
  for (const [name, { length }] of Object.entries(values)) {
    if (3 * length === positions.length) continue;
    throw new TautlineError(
      'BAD_MESH',
      `${name} holds ${length} values, but the mesh has ${positions.length / 3} vertices`,
    );
  }
}

/**
 * A mesh as a file. PLY and OBJ keep every digit, STL and GLB hold 32-bit floats, and all but STL keep a slit open.
 *
 * @example
 * const [piece] = cutAlong(surface, [loop]);
 * const blob = new Blob([await serializeMesh(piece.mesh, 'ply')]);
 */
export async function serializeMesh(
  mesh: Mesh,
  format: MeshFormat,
  options: SerializeOptions = {},
): Promise<Uint8Array> {
  checkChoice('the format of a mesh', format, MESH_FORMATS);
  checkMesh(mesh);
  checkValues(mesh);
  if (format === 'ply') return (await import('./write-ply.js')).writePly(mesh);
  if (format === 'obj') return (await import('./write-obj.js')).writeObj(mesh);
  if (format === 'stl') return (await import('./write-stl.js')).writeStl(mesh, options.onWarning);
  return (await import('./write-glb.js')).writeGlb(mesh);
}
