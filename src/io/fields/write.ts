import { optionsOf } from '../../mesh/door.js';
import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Mesh, Vec3 } from '../../mesh/types.js';
import { checkArrays } from '../../mesh/validate.js';
import type { DistanceField } from '../../search/field.js';
import { type ColorMapName, colorMap } from './color-maps.js';
import type { Column } from './columns.js';
import { fieldAsGifti } from './gifti.js';
import { writeColumns } from './values.js';

export const FIELD_FORMATS = ['csv', 'npy', 'gii', 'ply', 'glb'] as const;

export type FieldFormat = (typeof FIELD_FORMATS)[number];

export interface FieldColors {
  /** Runs from a distance of 0 to the largest that is finite. Default: `'viridis'`. */
  colorMap?: ColorMapName;
  invert?: boolean;
}

/** Options of `serializeField`. */
export interface SerializeFieldOptions extends FieldColors {
  /** The distance written for a vertex that the field does not reach. Workbench writes -1. Default: `Infinity`. */
  fill?: number;
  /** Hears what the format cannot hold. */
  onWarning?: (message: string) => void;
}

const UNREACHED: Vec3 = [0.6, 0.6, 0.6];

/** The mesh without its own colours and textures, which would hide those of the field. */
function painted(mesh: Mesh, { distances }: DistanceField, colorAt: (t: number) => Vec3): Mesh {
  const largest = distances.reduce((most, distance) => (distance > most && distance < Infinity ? distance : most), 0);
  const colors = new Float32Array(3 * distances.length);
  distances.forEach((distance, vertex) => {
    colors.set(distance < Infinity ? colorAt(distance / largest) : UNREACHED, 3 * vertex);
  });
  const { positions, triangles, normals, cutSides, space, unit } = mesh;
  return { positions, triangles, normals, cutSides, space, unit, colors };
}

/**
 * A distance field as a file, with each vertex's distance and nearest source. PLY and GLB hold the mesh too,
 * coloured by distance, and grey where the field does not reach.
 *
 * @example
 * const field = distanceField(surface, [{ vertex: 0 }]);
 * await writeFile('map.ply', await serializeField(surface.mesh, field, 'ply', { colorMap: 'hot-metal' }));
 */
export async function serializeField(
  mesh: Mesh,
  field: DistanceField,
  format: FieldFormat,
  options: SerializeFieldOptions = {},
): Promise<Uint8Array> {
  checkChoice('the format of a field', format, FIELD_FORMATS);
  const { colorMap: colors, invert, fill = Infinity, onWarning } = optionsOf(options);
  const colorAt = colorMap(colors, { invert });
  checkArrays(mesh);
  const vertices = mesh.positions.length / 3;
  if (field?.distances?.length !== vertices || field.nearest?.length !== vertices) {
    throw new TautlineError(
      'BAD_ARGUMENT',
      `the field must have a distance and a nearest source for each of the mesh's ${vertices} vertices`,
    );
  }
  if (typeof fill !== 'number') throw new TautlineError('BAD_ARGUMENT', `fill must be a number, not ${String(fill)}`);
  const distances = Float64Array.from(field.distances, (distance) => (distance === Infinity ? fill : distance));
  if (format === 'gii') return fieldAsGifti({ ...field, distances }, mesh.structure);
  const columns: Column[] = Object.entries({ distance: distances, nearest: field.nearest });
  const shown = format === 'ply' || format === 'glb' ? painted(mesh, field, colorAt) : mesh;
  return writeColumns(shown, columns, format, { onWarning });
}
