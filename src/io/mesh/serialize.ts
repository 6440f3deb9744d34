import { optionsOf } from '../../mesh/door.js';
import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { checkMesh, typedMesh } from '../../mesh/validate.js';
import { counted, countedVertices } from '../../mesh/wording.js';
import { warnOfFloats } from './floats.js';
import { withGltfImages } from './images.js';

export const MESH_FORMATS = ['ply', 'obj', 'stl', 'glb'] as const;

/** A format that meshes can be written in. */
export type MeshFormat = (typeof MESH_FORMATS)[number];

/** Options of `serializeMesh`. */
export interface SerializeOptions {
  /** Told when the format cannot hold the mesh truly: a slit, its textures, or its place far from the origin. */
  onWarning?: (message: string) => void;
  /** The file's name, after which an OBJ's material library is named. */
  name?: string;
  /** Stores an OBJ's or PLY's material library or image beside it, and gives the name that it got: this one, if free. */
  writeSideFile?: (name: string, bytes: Uint8Array) => Promise<string> | string;
}

function checkValues({ values = {}, positions }: Mesh): void {
  for (const [name, { length }] of Object.entries(values)) {
    if (3 * length === positions.length) continue;
    throw new TautlineError(
      'BAD_MESH',
      `${name} holds ${counted(length, 'value')}, but the mesh has ${countedVertices(positions.length / 3)}`,
    );
  }
}

async function asStl(mesh: Mesh, { onWarning }: SerializeOptions): Promise<Uint8Array> {
  warnOfFloats('STL', mesh, [0, 0, 0], onWarning);
  return (await import('./write-stl.js')).writeStl(mesh, onWarning);
}

async function asGlb(mesh: Mesh, { onWarning }: SerializeOptions): Promise<Uint8Array> {
  const bytes = await (await import('./write-glb.js')).writeGlb(withGltfImages(mesh, onWarning));
  const { json } = (await import('./gltf-file.js')).openGltf({ bytes, name: 'GLB' });
  warnOfFloats('GLB', mesh, json.nodes?.[0].translation ?? [0, 0, 0], onWarning);
  return bytes;
}

/**
 * A mesh as a file. PLY and OBJ keep every digit, STL and GLB hold 32-bit floats, and all but STL keep a slit open.
 * GLB holds its textures; those of OBJ and PLY go to `writeSideFile`.
 *
 * @example
 * const [piece] = cutAlong(surface, [loop]);
 * const blob = new Blob([await serializeMesh(piece.mesh, 'ply')]);
 */
export async function serializeMesh(
  given: Mesh,
  format: MeshFormat,
  settings: SerializeOptions = {},
): Promise<Uint8Array> {
  checkChoice('the format of a mesh', format, MESH_FORMATS);
  checkMesh(given);
  const [mesh, options] = [typedMesh(given), optionsOf(settings)];
  checkValues(mesh);
  if (format === 'ply') return (await import('./write-ply.js')).writePly(mesh, options);
  if (format === 'obj') return (await import('./write-obj.js')).writeObj(mesh, options);
  return format === 'stl' ? asStl(mesh, options) : asGlb(mesh, options);
}
