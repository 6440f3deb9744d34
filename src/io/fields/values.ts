import { optionsOf, perVertexOf } from '../../mesh/door.js';
import { checkChoice, describeValue, TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { checkArrays } from '../../mesh/validate.js';
import type { SerializeOptions } from '../mesh/serialize.js';
import { type Column, columnsAsCsv, columnsAsMgh, columnsAsNpy } from './columns.js';
import { arraysAsGifti } from './gifti.js';

export const VALUE_FORMATS = ['csv', 'npy', 'gii', 'mgh', 'mgz', 'ply', 'glb'] as const;

/** A format that values can be written in. */
export type ValueFormat = (typeof VALUE_FORMATS)[number];

type Warned = Pick<SerializeOptions, 'onWarning'>;

/** Writes checked columns in their order, which an object would not keep for names like `'10'` and `'2'`. */
export async function writeColumns(
  mesh: Mesh,
  columns: readonly Column[],
  format: ValueFormat,
  { onWarning }: Warned,
): Promise<Uint8Array> {
  const vertices = mesh.positions.length / 3;
  if (format === 'csv') return columnsAsCsv(columns, vertices);
  if (format === 'npy') return columnsAsNpy(columns, vertices);
  if (format === 'mgh') return columnsAsMgh(columns, vertices);
  if (format === 'mgz') return (await import('fflate')).gzipSync(columnsAsMgh(columns, vertices), { mtime: 0 });
  if (format === 'gii') {
    const arrays = columns.map(([name, values]): [string, Float32Array] => [name, new Float32Array(values)]);
    return arraysAsGifti(arrays, mesh.structure);
  }
  const values = Object.fromEntries(columns.map(([name, column]) => [name, perVertexOf(name, column, vertices)]));
  const { serializeMesh } = await import('../mesh/index.js');
  return serializeMesh({ ...mesh, values }, format, { onWarning });
}

/**
 * Named arrays of one number for each vertex, as a file. PLY and GLB hold the mesh too, with these in the place of its
 * own values.
 *
 * @example
 * const smooth = filterValues(surface, thickness, ['gaussian:4']);
 * await writeFile('smooth.func.gii', await serializeValues(surface.mesh, { smooth }, 'gii'));
 */
export async function serializeValues(
  mesh: Mesh,
  values: Record<string, ArrayLike<number>>,
  format: ValueFormat,
  options: Warned = {},
): Promise<Uint8Array> {
  checkChoice('the format of values', format, VALUE_FORMATS);
  checkArrays(mesh);
  const named = typeof values === 'object' && values && !ArrayBuffer.isView(values) ? Object.entries(values) : [];
  if (named.length === 0 || Array.isArray(values)) {
    const cause = `values must be named arrays, such as { thickness }, not ${describeValue(values)}`;
    throw new TautlineError('BAD_ARGUMENT', cause);
  }
  const columns = named.map(([name, column]): Column => [name, perVertexOf(name, column, mesh.positions.length / 3)]);
  return writeColumns(mesh, columns, format, optionsOf(options));
}
