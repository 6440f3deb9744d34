import { stat } from 'node:fs/promises';
import { refuse } from '../io/core/refuse.js';
import { parseMesh } from '../io/mesh/parse.js';
import type { ParseOptions } from '../io/mesh/source.js';
import { type MaskOptions, parseMask, parseRegions, parseValues, type ValueOptions } from '../io/values/parse.js';
import { optionsOf } from '../mesh/door.js';
import type { Mesh } from '../mesh/types.js';
import { readBeside, readBytes } from './files.js';

export function optionsFor(path: string): ParseOptions {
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
  if ((await stat(path).catch(() => undefined))?.isDirectory())
    refuse(path, 'this is a folder, not a file; if it holds a scan, make a mesh of it with `tautline surface`');
  return parseMesh(await readBytes(path), { ...optionsOf(options), ...optionsFor(path) });
}

type FileOptions = Pick<ValueOptions, 'mesh' | 'onWarning'>;

function valueOptionsFor<Options extends FileOptions>(path: string, options: Options): Options & ParseOptions {
  return {
    onWarning: (message) => process.emitWarning(message),
    ...(optionsOf(options) as Options),
    ...optionsFor(path),
  };
}

/**
 * Reads named arrays of one number per vertex, in any format that `parseValues` knows.
 * Warnings go to `process.emitWarning` by default.
 *
 * @example
 * const { thickness } = await readValues('lh.thickness', { mesh });
 */
export async function readValues(path: string, options: FileOptions = {}): Promise<Record<string, Float64Array>> {
  return parseValues(await readBytes(path), valueOptionsFor(path, options));
}

/**
 * Reads the vertex numbers of each region, as `parseRegions` does.
 *
 * @example
 * const { insula } = await readRegions('lh.aparc.annot', { mesh });
 */
export async function readRegions(path: string, options: FileOptions = {}): Promise<Record<string, Uint32Array>> {
  return parseRegions(await readBytes(path), valueOptionsFor(path, options));
}

/**
 * Reads a mask for `Surface`, as `parseMask` does.
 *
 * @example
 * const surface = new Surface(mesh, { mask: await readMask('lh.cortex.label', { mesh }) });
 */
export async function readMask(
  path: string,
  options: Pick<MaskOptions, 'mesh' | 'select' | 'onWarning'>,
): Promise<Uint8Array> {
  return parseMask(await readBytes(path), valueOptionsFor(path, options));
}
