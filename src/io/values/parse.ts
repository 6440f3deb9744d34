import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { refuse } from '../core/refuse.js';
import { openSource, type ParseOptions } from '../mesh/source.js';

/** Options of `parseValues` and `parseRegions`. */
export interface ValueOptions extends ParseOptions {
  /** The mesh that the file is for. It chooses the hemisphere, and a file for another mesh is refused. */
  mesh?: Mesh;
}

/** Options of `parseMask`. */
export interface MaskOptions extends ValueOptions {
  mesh: Mesh;
  /** The region or array, where the file has several. `'a,b'` takes both regions, and `'-a,b'` all the others. */
  select?: string;
}

/** The readers are loaded when a file first needs them. */
async function open(bytes: Uint8Array | ArrayBuffer, settings: ValueOptions) {
  const options = optionsOf(settings);
  const { mesh } = options;
  if (mesh !== undefined && !(mesh?.positions?.length >= 0 && mesh.triangles?.length >= 0)) {
    throw new TautlineError('BAD_ARGUMENT', "mesh must have positions and triangles, as a Surface's mesh has");
  }
  const source = { ...openSource(bytes, options, 'values'), mesh };
  const { readLayers } = await import('./detect.js');
  const layers = await readLayers(source);
  return { source, layers, choose: await import('./choose.js') };
}

/**
 * Reads named arrays of one number per vertex: from GIfTI, CIFTI, FreeSurfer's curv, MGH, labels and annotations, the
 * arrays of a PLY, VTK, VTP or GLB mesh, or columns of text. A vertex that the file gives no value has NaN.
 *
 * @example
 * const [depth] = Object.values(await parseValues(bytes, { name: 'lh.sulc', mesh }));
 */
export async function parseValues(
  bytes: Uint8Array | ArrayBuffer,
  options: ValueOptions = {},
): Promise<Record<string, Float64Array>> {
  const { source, layers, choose } = await open(bytes, options);
  return choose.allValues(source, layers);
}

/**
 * Reads the vertex numbers of each region of a label, an annotation, a label GIfTI or a CIFTI .dlabel.
 *
 * @example
 * const { insula } = await parseRegions(bytes, { name: 'lh.aparc.annot', mesh });
 * const field = distanceField(surface, Array.from(insula, (vertex) => ({ vertex })));
 */
export async function parseRegions(
  bytes: Uint8Array | ArrayBuffer,
  options: ValueOptions = {},
): Promise<Record<string, Uint32Array>> {
  const { source, layers, choose } = await open(bytes, options);
  if (!layers.some(({ regions }) => regions)) refuse(source.name, 'the file has values, but no regions');
  return choose.allRegions(source, layers);
}

/**
 * Reads a mask for `Surface`: 1 for each vertex that is in a region, or whose value is neither 0 nor NaN.
 *
 * @example
 * const surface = new Surface(mesh, { mask: await parseMask(bytes, { name: 'lh.cortex.label', mesh }) });
 */
export async function parseMask(bytes: Uint8Array | ArrayBuffer, options: MaskOptions): Promise<Uint8Array> {
  if (!options?.mesh) throw new TautlineError('BAD_ARGUMENT', 'a mask is read for a mesh: give the option mesh');
  const { source, layers, choose } = await open(bytes, options);
  return choose.chooseMask({ ...source, mesh: options.mesh }, layers, String(options.select ?? ''));
}
