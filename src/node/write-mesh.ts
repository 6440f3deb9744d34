import { lstat, rm } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { MESH_FORMATS, type MeshFormat, type SerializeOptions, serializeMesh } from '../io/mesh/serialize.js';
import { optionsOf } from '../mesh/door.js';
import { checkChoice } from '../mesh/errors.js';
import type { Mesh } from '../mesh/types.js';
import { readBytes, writeWhole } from './files.js';

/**
 * Puts a file in `folder` and gives its name there. It never replaces a file, which may belong to another mesh: it
 * shares one with the same content, and otherwise takes the next free number. A new file's path is added to `made`.
 */
async function placeSideFile(folder: string, wanted: string, bytes: Uint8Array, made: string[]): Promise<string> {
  const extension = extname(wanted);
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted.slice(0, -extension.length)}.${number}${extension}`;
    const path = join(folder, name);
    const existing = await lstat(path).catch(() => undefined);
    if (!existing) {
      await writeWhole(path, bytes);
      made.push(path);
      return name;
    }
    const mayMatch = existing.isFile() && existing.size === bytes.length;
    if (mayMatch && Buffer.compare(await readBytes(path), bytes) === 0) return name;
  }
}

/**
 * Writes a mesh as .ply, .obj, .stl or .glb, whole or not at all. Its material library and images go beside it, under
 * names that are free. Warnings go to `process.emitWarning` by default.
 *
 * @example
 * await writeMesh('piece.ply', cutAlong(surface, [loop])[0].mesh);
 */
export async function writeMesh(
  path: string,
  mesh: Mesh,
  options: Pick<SerializeOptions, 'onWarning'> = {},
): Promise<void> {
  const format = extname(path).slice(1).toLowerCase();
  checkChoice(`the extension of ${path}`, format, MESH_FORMATS);
  const { onWarning = (message: string): void => process.emitWarning(message) } = optionsOf(options);
  const made: string[] = [];
  const writeSideFile = (name: string, bytes: Uint8Array): Promise<string> =>
    placeSideFile(dirname(path), name, bytes, made);
  try {
    // The mesh comes last, so that it never names a file that is not there yet.
    await writeWhole(
      path,
      await serializeMesh(mesh, format as MeshFormat, { onWarning, name: basename(path), writeSideFile }),
    );
  } catch (error) {
    await Promise.allSettled(made.map((side) => rm(side)));
    throw error;
  }
}
