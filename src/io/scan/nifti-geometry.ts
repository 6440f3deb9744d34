import type { Vec3 } from '../../mesh/types.js';
import { distance, norm, scaled, stepped } from '../../mesh/vector.js';
import { isVector } from '../../scan/placement.js';
import type { NiftiFields } from '../core/nifti-fields.js';
import { fromRas, fromUnits, type Geometry, geometryOfSpacing, isSolid, NO_SPACING, stretched } from './volumes.js';

const UNITS: Record<number, string> = { 1: 'm', 2: 'mm', 3: 'um' };
/** Placements agree if no voxel moves by this share of the volume's diagonal: a quaternion in 32 bits is no finer. */
const AGREEING = 2e-3;
/** Where 1 - b^2 - c^2 - d^2 is below this, it is the rounding of a half turn. */
const HALF_TURN = 1e-7;
const UNORIENTED = 'it does not say which way the axes point, so the scan may be turned or mirrored';

/** An axis that the file lacks has one voxel, whose depth does not matter. */
function spacingOf(fields: NiftiFields): number[] {
  return [1, 2, 3].map((axis) => (axis > fields.get('dim') ? 1 : Math.abs(fields.get('pixdim', axis))));
}

function sformOf(fields: NiftiFields): Geometry {
  const rows = fields.list('sform', 12);
  const [x, y, z, origin] = [0, 1, 2, 3].map((k): Vec3 => [rows[k], rows[4 + k], rows[8 + k]]);
  return { steps: [x, y, z], origin };
}

function qformOf(fields: NiftiFields): Geometry {
  const stated = fields.list('qform', 6);
  const rest = 1 - Math.hypot(...stated.slice(0, 3)) ** 2;
  const quaternion = [rest < HALF_TURN ? 0 : Math.sqrt(rest), ...stated.slice(0, 3)];
  const [a, b, c, d] = quaternion.map((part) => part / Math.hypot(...quaternion));
  const axes: Vec3[] = [
    [a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)],
    [2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)],
    [2 * (b * d + a * c), 2 * (c * d - a * b), a * a + d * d - b * b - c * c],
  ];
  if (fields.get('pixdim') < 0) axes[2] = scaled(axes[2], -1);
  const spacing = spacingOf(fields);
  const origin = stated.slice(3) as Vec3;
  if (spacing.includes(0)) return { ...NO_SPACING, steps: axes, origin };
  return { steps: axes.map((axis, k) => scaled(axis, spacing[k])), origin };
}

function agree(one: Geometry, other: Geometry, size: Vec3): boolean {
  const corner = ({ steps, origin }: Geometry, k: number): Vec3 =>
    steps.reduce((at, step, axis) => stepped(at, step, (k >> axis) & 1 ? size[axis] : 0), origin);
  const slack = AGREEING * distance(corner(one, 0), corner(one, 7));
  return [0, 1, 2, 3, 4, 5, 6, 7].every((k) => distance(corner(one, k), corner(other, k)) <= slack);
}

/** A matrix that fits a scan to a template changes its lengths. Tilt changes the step between slices alone. */
function isStretched({ steps }: Geometry, spacing: number[]): boolean {
  // Writers that set only the sform leave ones.
  if (spacing.every((length) => length === 1)) return false;
  return [0, 1].some((axis) => spacing[axis] > 0 && Math.abs(norm(...steps[axis]) / spacing[axis] - 1) > 0.01);
}

/** The sform wins, then the qform, and then the spacing alone. */
function statedGeometry(fields: NiftiFields, size: Vec3): Geometry {
  const isSound = ({ steps, origin }: Geometry): boolean => isSolid(steps) && isVector(origin);
  const codes = fields.list('formCodes', 2);
  const [qform, sform] = [qformOf(fields), sformOf(fields)].map((form, k) =>
    codes[k] > 0 && isSound(form) ? form : undefined,
  );
  if (sform && qform && !qform.whyNoSpacing && !agree(sform, qform, size))
    return { ...sform, doubts: ['its sform and qform differ; the sform is used, where some programs use the qform'] };
  if (sform && isStretched(sform, spacingOf(fields)))
    return { ...sform, doubts: ['its sform and pixdim give different spacings; the sform is used'] };
  if (sform) return sform;
  if (qform) return { ...qform, doubts: codes[1] > 0 ? ['its sform is damaged, so the qform is used'] : [] };
  return { ...geometryOfSpacing(spacingOf(fields)), doubts: [UNORIENTED] };
}

/** Steps of 1 with no unit and no orientation are what a program writes when it has not been told any. */
function unitless(geometry: Geometry, fields: NiftiFields): Geometry {
  const isBlank = geometry.doubts?.includes(UNORIENTED) && spacingOf(fields).every((length) => length === 1);
  return isBlank ? { ...geometry, whyNoSpacing: NO_SPACING.whyNoSpacing } : { ...geometry, isUnitless: true };
}

export function niftiGeometry(fields: NiftiFields, size: Vec3): Geometry {
  const geometry = fromRas(statedGeometry(fields, size));
  const unit = UNITS[fields.get('units') & 7];
  return unit ? fromUnits(geometry, [unit, unit, unit]) : unitless(geometry, fields);
}

/** Analyze 7.5 has NIfTI's sizes and spacing, and no more. Its columns usually run to the left, and its rows forwards. */
export function analyzeGeometry(fields: NiftiFields): Geometry {
  return unitless({ ...stretched(geometryOfSpacing(spacingOf(fields)), [1, -1, 1]), doubts: [UNORIENTED] }, fields);
}
