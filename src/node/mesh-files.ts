import { parseMesh } from '../io/mesh/parse.js';
import type { ParseOptions } from '../io/mesh/source.js';
import { parseValues } from '../io/values/parse.js';
import type { Mesh } from '../mesh/types.js';
import { readBeside, readBytes } from './files.js';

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
