import type { Vec3 } from '../../mesh/types.js';
import { cross, dot, norm, scaled } from '../../mesh/vector.js';
import { affineOf } from '../../scan/placement.js';
import { LABEL_INTENT, NIFTI_HEADER_SIZES, NIFTI_TYPES, NiftiFields } from '../core/nifti-fields.js';
import type { EvenScan } from './even.js';
import { bytesOf, storedTypeOf } from './stored.js';

const MILLIMETRES = 2;
const SCANNER_SPACE = 1;
const LONGEST_IN_VERSION_1 = 32767;
/** Axes whose cosine is below this are square, but for the rounding of the scanner's numbers. */
const SQUARE = 1e-4;

/** The b, c and d of the quaternion that turns the axes into these three, with its a not below 0. */
function quaternionOf([x, y, z]: Vec3[]): number[] {
  // Each row is four times one component, times the quaternion. The largest diagonal gives the least rounding.
  const products = [
    [1 + x[0] + y[1] + z[2], y[2] - z[1], z[0] - x[2], x[1] - y[0]],
    [y[2] - z[1], 1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2]],
    [z[0] - x[2], x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1]],
    [x[1] - y[0], z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2]],
  ];
  const diagonal = products.map((row, k) => row[k]);
  const row = products[diagonal.indexOf(Math.max(...diagonal))];
  const length = Math.hypot(...row) * (row[0] < 0 ? -1 : 1);
  return row.slice(1).map((component) => component / length);
}

/** Readers take a as the root of what b, c and d leave, so a half turn that is rounded down would come out askew. */
function roundedUp(quaternion: number[]): number[] {
  return Math.hypot(...quaternion) > 1 - 1e-9 ? quaternion.map((component) => component * (1 + 2 ** -24)) : quaternion;
}

function writePlacement(fields: NiftiFields, affine: number[], warn: (message: string) => void): void {
  const [x, y, z, origin] = [0, 1, 2, 3].map((k): Vec3 => [affine[k], affine[4 + k], affine[8 + k]]);
  const spacing = [x, y, z].map((step) => norm(...step));
  const hand = Math.sign(dot(cross(x, y), z));
  const axes = [x, y, scaled(z, hand)].map((step, k) => scaled(step, 1 / spacing[k]));
  const isSquare = axes.every((axis, k) => Math.abs(dot(axis, axes[(k + 1) % 3])) < SQUARE);
  fields.set('pixdim', hand, ...spacing, 1, 1, 1, 1);
  fields.set('units', MILLIMETRES);
  fields.set('sform', ...affine.slice(0, 12));
  fields.set('formCodes', isSquare ? SCANNER_SPACE : 0, SCANNER_SPACE);
  const quaternion = fields.version === 1 ? roundedUp(quaternionOf(axes)) : quaternionOf(axes);
  if (isSquare) fields.set('qform', ...quaternion, ...origin);
  else warn("the scan is tilted, which NIfTI's sform states, but some programs ignore or refuse; NRRD is safer");
}

/** The header of a single NIfTI file, of version 1 unless an axis is too long for it. */
export function niftiHeader(scan: EvenScan, warn: (message: string) => void): Uint8Array {
  const version = Math.max(...scan.size) > LONGEST_IN_VERSION_1 ? 2 : 1;
  // Four zeros follow, to say that there is no extension.
  const bytes = new Uint8Array(NIFTI_HEADER_SIZES[version] + 4);
  const fields = new NiftiFields(bytes, version, true);
  const type = storedTypeOf(scan.type);
  bytes.set(new TextEncoder().encode(version === 1 ? 'n+1' : 'n+2\0\r\n\x1a\n'), version === 1 ? 344 : 4);
  fields.set('headerSize', NIFTI_HEADER_SIZES[version]);
  fields.set('dim', 3, ...scan.size, 1, 1, 1, 1);
  fields.set('datatype', Number(Object.entries(NIFTI_TYPES).find(([, name]) => name === type)?.[0]));
  fields.set('bitpix', 8 * bytesOf(type));
  fields.set('dataStart', bytes.length);
  fields.set('scaling', 1, 0);
  if (scan.labels) fields.set('intent', LABEL_INTENT);
  if (Object.keys(scan.labels ?? {}).length > 0) warn("NIfTI has no place for the labels' names; NRRD keeps them");
  writePlacement(fields, affineOf(scan.placement, 'RAS') as number[], warn);
  return bytes;
}
