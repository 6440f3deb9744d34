import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { checkMesh } from '../../mesh/validate.js';
import { refuse } from '../core/refuse.js';
import { readAnyFormat } from './detect.js';
import { openSource, type ParseOptions } from './source.js';

/**
 * Reads OBJ, PLY, STL, OFF, glTF, GLB, 3MF, GIfTI, FreeSurfer, MNI, VTK or VTP, plain, gzipped or zipped, keeping the
 * file's vertex numbers. The format is told from the content first and the name second.
 *
 * @example
 * const mesh = await parseMesh(new Uint8Array(await file.arrayBuffer()), { name: file.name });
 */
export async function parseMesh(bytes: Uint8Array | ArrayBuffer, options: ParseOptions = {}): Promise<Mesh> {
  const source = openSource(bytes, optionsOf(options), 'mesh');
  const { name } = source;
  const mesh =
    (await readAnyFormat(source)) ??
    refuse(
      name,
      'this is not a mesh in a known format: OBJ, PLY, STL, OFF, glTF, 3MF, GIfTI, FreeSurfer, MNI, VTK or VTP',
    );
  if (mesh.positions.length === 0) {
    refuse(
      name,
      mesh.values ? 'the file holds values per vertex, but no surface' : 'the file has no vertices and no faces',
    );
  }
  try {
    checkMesh(mesh);
  } catch (error) {
    throw error instanceof TautlineError ? new TautlineError(error.code, `${name}: ${error.message}`) : error;
  }
  source.onProgress?.(1);
  return mesh;
}
