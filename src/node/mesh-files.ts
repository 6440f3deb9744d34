import { extname } from 'node:path';
import { parseMesh } from '../io/mesh/parse.js';
import { MESH_FORMATS, type MeshFormat, type SerializeOptions, serializeMesh } from '../io/mesh/serialize.js';
import type { ParseOptions } from '../io/mesh/source.js';
import { parseValues } from '../io/values/parse.js';
import { checkChoice } from '../mesh/errors.js';
import type { Mesh } from '../mesh/types.js';
import { readBeside, readBytes, writeWhole } from './files.js';

function optionsFor(path: string): ParseOptions {
  return { name: path, readSideFile: (relativePath) => readBeside(path, relativePath) };
}

/**
 * Reads a mesh in any format that `parseMesh` knows. Side files come only from its own folder or below.
 *
 * @example
 * const surface = new Surface(await readMesh('skull.ply'));
 */
export async function readMesh(
  path: string,
  options: Pick<ParseOptions, 'onProgress' | 'onWarning'> = {},
): Promise<Mesh> {
  return parseMesh(await readBytes(path), { ...options, ...optionsFor(path) });
}

/**
 * Reads named arrays of one number per vertex, in any format that `parseValues` knows.
 *
 * @example
 * const { thickness } = await readValues('lh.thickness');
 */
export async function readValues(path: string): Promise<Record<string, Float64Array>> {
  return parseValues(await readBytes(path), optionsFor(path));
}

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
