import { extname } from 'node:path';
import { MESH_FORMATS, type MeshFormat, type SerializeOptions, serializeMesh } from '../io/mesh/serialize.js';
import { checkChoice } from '../mesh/errors.js';
import type { Mesh } from '../mesh/types.js';
import { writeWhole } from './files.js';

/**
 * Writes a mesh as .ply, .obj, .stl or .glb, whole or not at all. Warnings go to `process.emitWarning` by default.
 *
 * @example
 * await writeMesh('piece.ply', cutAlong(surface, [loop])[0].mesh);
 */
export async function writeMesh(path: string, mesh: Mesh, options: SerializeOptions = {}): Promise<void> {
  const format = extname(path).slice(1).toLowerCase();
  checkChoice(`the extension of ${path}`, format, MESH_FORMATS);
  const { onWarning = (message: string): void => process.emitWarning(message) } = options;
  await writeWhole(path, await serializeMesh(mesh, format as MeshFormat, { onWarning }));
}
