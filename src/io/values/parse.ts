import { refuse } from '../core/refuse.js';
import { readAnyFormat } from '../mesh/detect.js';
import { openSource, type ParseOptions } from '../mesh/source.js';

/**
 * Reads named arrays of one number per vertex: from GIfTI, FreeSurfer curv, the arrays of a PLY, VTK, VTP or GLB mesh,
 * or columns of text.
 *
 * @example
 * const [depth] = Object.values(await parseValues(bytes, { name: 'lh.sulc' }));
 */
export async function parseValues(
  bytes: Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Promise<Record<string, Float64Array>> {
  const source = openSource(bytes, options, 'values');
  const { isCurv, readCurv } = await import('../mesh/freesurfer.js');
  if (isCurv(source.bytes)) return { [/(\w+)(\.gz)?$/i.exec(source.name)?.[1] ?? 'values']: readCurv(source) };
  const mesh = await readAnyFormat(source);
  if (mesh) return mesh.values ?? refuse(source.name, 'the file has no values per vertex');
  return (await import('./columns.js')).readColumns(source);
}
