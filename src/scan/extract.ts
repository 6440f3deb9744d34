import { optionsOf } from '../mesh/door.js';
import { checkChoice, describeValue, refuseArgument } from '../mesh/errors.js';
import { parseFilters } from '../mesh/filters.js';
import type { Mesh } from '../mesh/types.js';
import { boundsOf, distance, nodePosition } from '../mesh/vector.js';
import { brief } from '../mesh/wording.js';
import { filterScan } from './filter.js';
import { type Level, labelOf, levelOf } from './level.js';
import { type Boundary, march, type Shell } from './march.js';
import { isTwoValued, maskOf } from './mask.js';
import { areaOf, largestPiece } from './pieces.js';
import { type Report, type ScanCallOptions, stages } from './progress.js';
import { reduceShell } from './reduce.js';
import { Frame } from './sample.js';
import { checkScan, type Scan } from './scan.js';
import { smoothShell } from './smooth.js';
import { finestSpacing, keepApart, needsDoubles } from './spacing.js';
import { rangeOf } from './voxels.js';

/** Which surface to take, and what to do to it, in this order. */
export interface ExtractOptions extends ScanCallOptions {
  /** As `filterScan` takes them. With a label, they act on that label alone, as a scan of 0 and 1. */
  filters?: string[];
  /** Voxels of this value or more are inside. Default: `suggestLevel`, which takes all the labels of a segmentation. */
  level?: Level;
  /** In place of a level: voxels of just this value are inside. It may be one of the scan's `labels` by name. */
  label?: number | string;
  /** Close the surface where the scan ends. Default: true. */
  cap?: boolean;
  /** Keep only the piece of greatest area. */
  keep?: 'largest';
  /** Passes of smoothing, up to 1,000. Default: 0. */
  smooth?: number;
  /** The most triangles to leave. */
  triangles?: number;
}

export const MOST_PASSES = 1000;
/** A reduction is warned of if it changes the area, or moves the surface, by more than these shares of area and width. */
const HARMLESS_CHANGE = 0.03;
const HARMLESS_DRIFT = 0.005;
/** A share of a voxel. */
const ROUNDING = 1e-6;

function checkOptions({ filters = [], level, label, cap, keep, smooth = 0, triangles }: ExtractOptions): void {
  parseFilters(filters);
  if (level !== undefined && label !== undefined) refuseArgument('give a level or a label, not both');
  if (cap !== undefined && typeof cap !== 'boolean')
    refuseArgument(`cap must be true or false, not ${describeValue(cap)}`);
  if (keep !== undefined) checkChoice('keep', keep, ['largest']);
  if (!(Number.isInteger(smooth) && smooth >= 0 && smooth <= MOST_PASSES))
    refuseArgument(`smooth must be a whole number of passes from 0 to ${MOST_PASSES}, not ${describeValue(smooth)}`);
  if (triangles !== undefined && !(Number.isInteger(triangles) && triangles >= 4))
    refuseArgument(`triangles must be a whole number of 4 or more, not ${describeValue(triangles)}`);
}

/** The scan to march through, once filtered, and the boundary to find in it. */
function prepare(given: Scan, options: ExtractOptions, onProgress: Report): [Scan, Boundary] {
  const { filters = [], level, label, cap = true, onWarning } = options;
  const filtered = (scan: Scan): Scan => (filters.length ? filterScan(scan, filters, { onProgress, onWarning }) : scan);
  if (label === undefined && !(given.labels && level === undefined)) {
    // A preset that does not fit is refused before the filters run.
    if (level !== undefined) levelOf(given, level);
    const scan = filtered(given);
    const midway = !!scan.labels;
    return [scan, { range: [levelOf(scan, level), Infinity], midway, cap: cap ? (midway ? 0.5 : 0) : undefined }];
  }
  const value = label === undefined ? undefined : labelOf(given, label);
  const range: Boundary['range'] = value === undefined ? [0.5, Infinity] : [value, value];
  // A label fills its voxels, and a segmentation is often cropped to just those.
  const beyond = cap ? 0.5 : undefined;
  if (filters.length === 0) return [given, { range, midway: true, cap: beyond }];
  const mask = maskOf(given, range, parseFilters(filters)) ?? refuseEmpty(given, range);
  return [filtered(mask), { range: [0.5, Infinity], midway: false, cap: beyond }];
}

function refuseEmpty(scan: Scan, [low, high]: Boundary['range']): never {
  const { min, max } = rangeOf(scan.voxels);
  const values = min <= max ? `run from ${brief(min, 7)} to ${brief(max, 7)}` : 'are all NaN';
  return refuseArgument(
    `there is no surface ${low === high ? 'of label' : 'at level'} ${low}: the scan's values ${values}`,
  );
}

/** 1 for each vertex that lies where the scan ends. */
function verticesAtEnds({ positions }: Shell, { size, placement }: Scan): Uint8Array {
  const frame = new Frame(placement);
  const isAtEnd = (index: number, axis: number): boolean => index < ROUNDING || index > size[axis] - 1 - ROUNDING;
  return new Uint8Array(positions.length / 3).map((_, v) => +frame.voxelAt(nodePosition(positions, v)).some(isAtEnd));
}

function warnOf(shell: Shell, scan: Scan, { cap, midway }: Boundary, smooth: number, warn: (text: string) => void) {
  if (cap === 0 && verticesAtEnds(shell, scan).includes(1))
    warn('the surface runs out of the scan, and is closed there by flat caps, which paths may cross');
  if (smooth === 0 && (midway || isTwoValued(scan)))
    warn(
      'the surface of a label or mask is a staircase, on which lengths are several percent too long; use --smooth 20',
    );
  if (needsDoubles(scan))
    warn('the scan is too far from the origin for 32-bit floats, as in STL and glTF, to hold its surface');
}

function reduce(shell: Shell, scan: Scan, target: number, report: Report, warn: ExtractOptions['onWarning']): Shell {
  const area = areaOf(shell);
  const { min, max } = boundsOf(shell.positions);
  const { reduced, drift } = reduceShell(shell, target, report);
  const count = reduced.triangles.length / 3;
  const change = Math.abs(areaOf(reduced) / area - 1);
  if (count > target)
    warn?.(`the surface's pieces, handles and rims need ${count} triangles, not ${target}; keep the largest or filter`);
  if (change > HARMLESS_CHANGE || drift > Math.max(finestSpacing(scan) / 4, HARMLESS_DRIFT * distance(min, max))) {
    const harm = `by about ${brief(drift, 1)} mm in places, and its area by ${Math.round(100 * change)}%`;
    warn?.(`reducing to ${count} triangles moved the surface ${harm}; lengths change too, so allow more`);
  }
  return reduced;
}

/**
 * The surface of a scan at a level, or round a label, in LPS millimetres. It is indexed, faces outward, is manifold,
 * and is closed if it is capped. NaN is outside.
 *
 * @example
 * const skull = new Surface(extractSurface(scan, { level: 'bone', keep: 'largest' }));
 * const liver = extractSurface(segmentation, { label: 'liver', smooth: 20 });
 */
export function extractSurface(scan: Scan, options: ExtractOptions = {}): Mesh {
  checkScan(scan);
  const chosen = optionsOf(options);
  checkOptions(chosen);
  if (scan.size.includes(1))
    refuseArgument(`a surface needs two voxels or more each way; the scan is ${scan.size.join(' x ')}`);
  const { filters = [], keep, smooth = 0, triangles = Infinity, onProgress, onWarning } = chosen;
  const weights = [5 * filters.length, 1, smooth / 5, triangles < Infinity ? 15 : 0];
  const [filtering, marching, smoothing, reducing] = stages(onProgress, weights);

  const [source, boundary] = prepare(scan, chosen, filtering);
  let shell = march(source, boundary, marching);
  if (shell.triangles.length === 0) {
    if (chosen.label !== undefined && source !== scan)
      refuseArgument(`label ${chosen.label} has no surface once it is filtered`);
    refuseEmpty(source, boundary.range);
  }
  if (keep) shell = largestPiece(shell, boundary.cap !== undefined);

  if (onWarning) warnOf(shell, source, boundary, smooth, onWarning);

  const isReduced = shell.triangles.length / 3 > triangles;
  if (smooth > 0) smoothShell(shell, smooth, boundary.cap ? undefined : verticesAtEnds(shell, source), smoothing);
  if (isReduced) shell = reduce(shell, source, triangles, reducing, onWarning);
  if (smooth > 0 || isReduced) keepApart(shell.positions, source);
  onProgress?.(1);
  return { ...shell, space: 'LPS', unit: 'mm' };
}
