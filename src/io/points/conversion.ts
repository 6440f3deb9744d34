// Takes a file's positions to a mesh's coordinates: their unit first, then their space or the scanner's transform.
import { checkChoice } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Vec3 } from '../../mesh/types.js';
import { UNITS, unitNamed, unitRatio } from '../../mesh/units.js';
import { cross, distance, dot, minus, scaled } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';
import { FAIR_FIT, gapsOf, ROUNDING, sampleOf, spreadOf, TIMES_BETTER } from './misfit.js';
import { inOtherSpace, type PointList, SPACES, type Space } from './types.js';

export const FRAMES = ['mesh', 'scanner'] as const;

export interface ConversionOptions {
  /** The space of the points, whatever their file says. Points in no stated space are taken as they are. */
  space?: Space;
  /** The space of the mesh, whatever its file says. A mesh in no stated space counts as LPS, as it does in 3D Slicer. */
  meshSpace?: Space;
  /** The unit of the points, whatever their file says: nm, um, mm, cm, m, in or ft. */
  pointsUnit?: string;
  /** The unit of the mesh, whatever its file says. A mesh in no stated unit counts as mm. */
  meshUnit?: string;
  /** Whether positions are the mesh's own or the scanner's, where `mesh.toScanner` tells them apart. Default: by fit. */
  frame?: (typeof FRAMES)[number];
}

type Convert = (position: Vec3) => Vec3;

export interface Conversion {
  convert: Convert;
  /** The space that the points were taken to be in. */
  space: Space;
  warnings: string[];
}

/** About how seldom the wrong placement may pass for the right one. */
const ODDS = 100;

/** The inverse of a 4 by 4 affine matrix, by Cramer's rule, if it has one. */
function inverseOf(matrix: readonly number[]): Convert | undefined {
  const [a, b, c, shift] = [0, 1, 2, 3].map((k): Vec3 => [matrix[k], matrix[4 + k], matrix[8 + k]]);
  const rows = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, rows[0]);
  if (!determinant) return undefined;
  return (position) => rows.map((row) => dot(row, minus(position, shift)) / determinant) as Vec3;
}

/** The mean distance to the surface, without the worst fifth, which may be slips of the hand. */
function meanGap(surface: Surface, positions: Vec3[]): number {
  const gaps = gapsOf(surface, positions).slice(0, Math.ceil(0.8 * positions.length));
  return gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
}

/** On a folded surface every position is near some part, so the fewer the points, the better they must fit. */
function isClearlyLess(gap: number, other: number, count: number): boolean {
  return gap * Math.max(TIMES_BETTER, ODDS ** (1 / count)) < other;
}

/** Chooses between the mesh's own coordinates and the scanner's. */
function chooseFrame(surface: Surface, sample: Vec3[], own: Conversion, scanner: Conversion): Conversion {
  const { diagonal } = surface.topology;
  const rounding = ROUNDING * diagonal;
  if (sample.every((position) => distance(own.convert(position), scanner.convert(position)) <= rounding)) return own;
  const [ownGap, scannerGap] = [own, scanner].map(({ convert }) => meanGap(surface, sample.map(convert)));
  if (isClearlyLess(ownGap + rounding, scannerGap, sample.length)) return own;
  const [ownText, scannerText] = [ownGap, scannerGap].map((gap) => (gap < rounding ? '0' : brief(gap)));
  const gaps = `they lie ${scannerText} from the surface in the scanner's, and ${ownText} in the mesh's`;
  if (scannerGap < FAIR_FIT * diagonal && isClearlyLess(scannerGap + rounding, ownGap, sample.length)) {
    const said = `the points are taken in the scanner's coordinates, by the mesh's c_ras or stored transform: ${gaps}`;
    return { ...scanner, warnings: [`${said}; --frame mesh takes them as they are`] };
  }
  const doubt = `the points are taken in the mesh's own coordinates, but may be in the scanner's: ${gaps}`;
  return { ...own, warnings: [`${doubt}; choose with --frame mesh or --frame scanner`] };
}

/** The conversion of points that are to be multiplied by `ratio`. */
function framed(surface: Surface, sample: Vec3[], ratio: number, options: ConversionOptions): Conversion {
  const { meshSpace = 'LPS', space, frame } = options;
  const into = (target: Space, then: Convert): Conversion => ({
    convert: (position) => then(scaled((space ?? target) === target ? position : inOtherSpace(position), ratio)),
    space: space ?? target,
    warnings: [],
  });
  const own = into(meshSpace, (position) => position);
  if (frame === 'mesh' || sample.length === 0) return own;
  const fromScanner = surface.mesh.toScanner && inverseOf(surface.mesh.toScanner);
  if (!fromScanner)
    return frame
      ? { ...own, warnings: ["the mesh states no transform, so its coordinates count as the scanner's"] }
      : own;
  return frame ? into('RAS', fromScanner) : chooseFrame(surface, sample, own, into('RAS', fromScanner));
}

/** Files state a default unit whatever they hold, so the points themselves may show that the two are alike. */
function fitsUnscaled(surface: Surface, sample: Vec3[], unscaled: Conversion, converted: Conversion): boolean {
  const [own, other] = [unscaled, converted].map(({ convert }) => {
    const positions = sample.map(convert);
    return meanGap(surface, positions) / spreadOf(surface, positions);
  });
  return own < FAIR_FIT && isClearlyLess(own + ROUNDING, other, sample.length);
}

function checkOptions({ space, meshSpace, pointsUnit, meshUnit, frame }: ConversionOptions): void {
  if (space !== undefined) checkChoice('space', space, SPACES);
  if (meshSpace !== undefined) checkChoice('meshSpace', meshSpace, SPACES);
  if (pointsUnit !== undefined) checkChoice('pointsUnit', pointsUnit, UNITS);
  if (meshUnit !== undefined) checkChoice('meshUnit', meshUnit, UNITS);
  if (frame !== undefined) checkChoice('frame', frame, FRAMES);
}

/** How to take `positions`, which are those of `list`, to the coordinates of the surface. */
export function conversionFor(
  surface: Surface,
  positions: Vec3[],
  list: PointList,
  options: ConversionOptions,
): Conversion {
  const { space = list.space, meshSpace = surface.mesh.space, frame } = options;
  checkOptions({ ...options, space, meshSpace });
  const { pointsUnit = unitNamed(list.unit ?? ''), meshUnit = unitNamed(surface.mesh.unit ?? '') } = options;
  const sample = sampleOf(positions);
  const scaledBy = (ratio: number): Conversion => framed(surface, sample, ratio, { space, meshSpace, frame });
  const ratio = unitRatio(pointsUnit, meshUnit ?? 'mm');
  const converted = scaledBy(ratio);
  if (ratio === 1 || sample.length === 0) return converted;
  const units = `the points are in ${pointsUnit} and the mesh ${meshUnit ? `is in ${meshUnit}` : 'states no unit, so counts as mm'}`;
  const unscaled = options.pointsUnit || options.meshUnit ? undefined : scaledBy(1);
  if (unscaled && fitsUnscaled(surface, sample, unscaled, converted)) {
    const kept = `${units}, but they fit it only as they are, and are not converted; --mesh-unit settles it`;
    return { ...unscaled, warnings: [kept, ...unscaled.warnings] };
  }
  const said = `${units}: they are converted, and lengths are in ${meshUnit ?? 'mm; if that is wrong, set --mesh-unit'}`;
  return { ...converted, warnings: [said, ...converted.warnings] };
}
