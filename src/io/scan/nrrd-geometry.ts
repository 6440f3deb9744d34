/** Which axes of a NRRD file are space, and where they point. */
import type { Vec3 } from '../../mesh/types.js';
import { cross, norm, scaled } from '../../mesh/vector.js';
import { quote, refuse } from '../core/refuse.js';
import { numberIn } from './packing.js';
import type { Fields } from './text-header.js';
import { fromUnits, type Geometry, geometryOfSpacing, stretched } from './volumes.js';

/** What takes each coordinate of a patient's space to LPS. The other spaces have no such meaning. */
const SPACES: Record<string, Vec3 | undefined> = {
  'left-posterior-superior': [1, 1, 1],
  lps: [1, 1, 1],
  'right-anterior-superior': [-1, -1, 1],
  ras: [-1, -1, 1],
  'left-anterior-superior': [1, -1, 1],
  las: [1, -1, 1],
  'scanner-xyz': undefined,
  '3d-right-handed': undefined,
  '3d-left-handed': undefined,
};
const SPATIAL_KIND = /^(domain|space|none|\?\?\?)$/i;

export interface Axes {
  /** The numbers of the two or three axes that are space. */
  spatial: number[];
  geometry: Geometry;
}

interface Space {
  dimensions: number;
  toLps?: Vec3;
  origin?: Vec3;
}

/** A field's vectors, such as `none (1,0,0)`, in three dimensions: time is dropped, and `none` is zeros. */
function vectorsOf(fields: Fields, field: string, count: number, dimensions: number): Vec3[] | undefined {
  const items = fields.text(field)?.match(/\([^()]*\)|[^\s(]+|\(/g);
  if (items && items.length !== count) fields.refuse(field, `it has ${items.length} vectors, not ${count}`);
  return items?.map((item) => {
    if (/^none$/i.test(item)) return [0, 0, 0];
    const words = item.slice(1, -1).split(',');
    if (!item.startsWith('(') || words.length !== dimensions)
      fields.refuse(field, `${quote(item)} is not ${dimensions} numbers in brackets`);
    const parts = words.map((word) => numberIn(word.trim(), `${fields.name}: ${field}`));
    return parts.every(Number.isNaN) ? [0, 0, 0] : [parts[0], parts[1], parts[2] ?? 0];
  });
}

/** Converts by the units that a field gives for `axes`. An axis with none takes that of the others. */
function withUnits(geometry: Geometry, text: string | undefined, axes: number[], isMillimetres: boolean): Geometry {
  const all = text?.match(/"[^"]*"|\S+/g)?.map((unit) => unit.replaceAll('"', '').trim()) ?? [];
  const units = [0, 1, 2].map((k) => all[axes[k]]);
  const common = units.find(Boolean);
  if (!common) return { ...geometry, isUnitless: !isMillimetres };
  return fromUnits(
    geometry,
    units.map((unit) => unit || common),
  );
}

function checkAxisCount(fields: Fields, spatial: number[]): void {
  if (spatial.length !== 2 && spatial.length !== 3)
    refuse(fields.name, `${spatial.length} of its axes are space, where a scan has 2 or 3`);
}

function spaceOf(fields: Fields): Space {
  const name = fields.text('space')?.toLowerCase().replace(/\s+/g, '-');
  const timeless = name?.replace(/(?<=^[lr][ap]s)t$|-time$/, '');
  const dimensions = name ? (name === timeless ? 3 : 4) : (fields.numbers(1, 'space dimension')?.[0] ?? 3);
  const toLps = timeless ? fields.choice('space', SPACES, timeless) : undefined;
  return { dimensions, toLps, origin: vectorsOf(fields, 'space origin', 1, dimensions)?.[0] };
}

function orientedAxes(fields: Fields, dimension: number, { dimensions, toLps, origin = [0, 0, 0] }: Space): Axes {
  const directions = vectorsOf(fields, 'space directions', dimension, dimensions) ?? [];
  const spatial = [...directions.keys()].filter((axis) => directions[axis].some((part) => part !== 0));
  checkAxisCount(fields, spatial);
  const kinds = fields.text('kinds')?.split(/\s+/) ?? [];
  if (spatial.length === 2 && kinds.some((kind, axis) => /^(domain|space)$/i.test(kind) && !spatial.includes(axis)))
    fields.refuse('space directions', 'an axis of space has none');
  const [x, y, z = scaled(cross(x, y), 1 / norm(...cross(x, y)))] = spatial.map((axis) => directions[axis]);
  const geometry = stretched({ steps: [x, y, z], origin }, toLps ?? [1, 1, 1]);
  // A patient's space is in millimetres unless it says otherwise: Slicer and ITK never write the unit.
  return { spatial, geometry: withUnits(geometry, fields.text('space units'), [0, 1, 2], toLps !== undefined) };
}

/** An axis begins at the edge of its first voxel, unless its samples are nodes. */
function firstCentre(fields: Fields, dimension: number, spatial: number[], spacing: number[]): Vec3 {
  const starts = fields.numbers(dimension, 'axis mins') ?? [];
  const centerings = fields.text('centers', 'centerings')?.split(/\s+/) ?? [];
  const inset = (k: number): number => (/node/i.test(centerings[spatial[k]] ?? '') ? 0 : spacing[k] / 2);
  return [0, 1, 2].map((k) => starts[spatial[k]] + inset(k) || 0) as Vec3;
}

function plainAxes(fields: Fields, dimension: number, space: Space): Axes {
  const kinds = fields.text('kinds')?.split(/\s+/);
  const spacings = fields.numbers(dimension, 'spacings');
  const all = Array.from({ length: dimension }, (_, axis) => axis);
  const ofKind = all.filter((axis) => SPATIAL_KIND.test(kinds?.[axis] ?? 'domain'));
  const spaced = ofKind.filter((axis) => Number.isFinite(spacings?.[axis]));
  const spatial = spaced.length === 3 ? spaced : ofKind;
  checkAxisCount(fields, spatial);
  const spacing = [0, 1, 2].map((k) => (k < spatial.length ? (spacings?.[spatial[k]] ?? 0) : 1));
  const origin = space.origin ?? firstCentre(fields, dimension, spatial, spacing);
  const geometry = stretched({ ...geometryOfSpacing(spacing), origin }, space.toLps ?? [1, 1, 1]);
  const units = fields.text('units');
  return {
    spatial,
    geometry: withUnits(geometry, units ?? fields.text('space units'), units ? spatial : [0, 1, 2], false),
  };
}

export function nrrdAxes(fields: Fields, dimension: number): Axes {
  return (fields.text('space directions') ? orientedAxes : plainAxes)(fields, dimension, spaceOf(fields));
}
