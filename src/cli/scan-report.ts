/** What `info` says of a scan. */
import type { ScanInfo } from '../io/scan/types.js';
import type { Vec3 } from '../mesh/types.js';
import { type Bounds, cross, dot, norm } from '../mesh/vector.js';
import { readScanList } from '../node/scan-files.js';
import { suggestLevel } from '../scan/level.js';
import { affineOf, gapsOf, meanStepZ, normalOf, voxelPosition } from '../scan/placement.js';
import type { Scan } from '../scan/scan.js';
import { rangeOf } from '../scan/voxels.js';
import { figure, printJson, printTable, warn } from './messages.js';
import { progressBar } from './progress.js';
import { openScan, type ScanFlags } from './scan-input.js';

const listed = (values: number[], between: string): string => values.map((value) => figure(value, 6)).join(between);

/** The box round the voxels' centres. */
function boundsOf({ size: [columns, rows], placement }: Scan): Bounds {
  const corners = placement.origins.flatMap((_, z) =>
    [0, rows - 1].flatMap((y) => [0, columns - 1].map((x) => voxelPosition(placement, [x, y, z]))),
  );
  const extreme = (pick: (a: number, b: number) => number): Vec3 =>
    corners.reduce((most, corner) => most.map((value, axis) => pick(value, corner[axis])) as Vec3);
  return { min: extreme(Math.min), max: extreme(Math.max) };
}

function surveyScan(scan: Scan) {
  const { size, placement, voxels, modality, labels } = scan;
  const gaps = gapsOf(placement).sort((a, b) => a - b);
  const [normal, stepZ] = [normalOf(placement), meanStepZ(placement)];
  const { min, max } = rangeOf(voxels);
  return {
    size,
    spacing: [norm(...placement.stepX), norm(...placement.stepY), ...(gaps.length > 0 ? [dot(normal, stepZ)] : [])],
    sliceGaps: gaps.length > 0 ? [gaps[0], gaps[gaps.length - 1]] : undefined,
    tiltDegrees: (Math.atan2(norm(...cross(normal, stepZ)), dot(normal, stepZ)) * 180) / Math.PI,
    bounds: boundsOf(scan),
    space: 'LPS',
    unit: 'mm',
    min,
    max,
    suggestedLevel: labels ? undefined : suggestLevel(scan),
    modality,
    labels,
  };
}

function printScan(scan: Scan): void {
  const { size, spacing, sliceGaps, tiltDegrees, bounds, min, max, suggestedLevel, modality } = surveyScan(scan);
  const rows: (string | false | undefined)[][] = [
    ['voxels', size.join(' x ')],
    ['spacing', `${listed(spacing, ' x ')} mm`],
    ['uneven gaps', sliceGaps && !affineOf(scan.placement) && `${listed(sliceGaps, ' to ')} mm`],
    ['tilt', tiltDegrees >= 0.05 && `${tiltDegrees.toFixed(1)} degrees`],
    ['bounds', `${listed(bounds.min, ', ')}  to  ${listed(bounds.max, ', ')}`],
    ['space', 'LPS'],
    ['modality', modality],
    ['values', min <= max ? listed([min, max], ' to ') : 'all NaN'],
    ['suggested level', suggestedLevel?.toString()],
    ...Object.entries(scan.labels ?? {}).map(([value, name]) => [`label ${value}`, name]),
  ];
  printTable(rows.filter((row): row is string[] => typeof row[1] === 'string'));
}

function printSeries(series: ScanInfo[]): void {
  const rows = series.map(({ number, size, spacing, modality = '', description, id }) => [
    number,
    size.join(' x '),
    spacing ? listed(spacing, ' x ') : 'not stated',
    modality,
    description,
    id,
  ]);
  printTable([['--series', 'voxels', 'spacing, mm', 'modality', 'description', 'id'], ...rows]);
}

/** Lists the series where one must be chosen, or has no spacing. Otherwise it reads the scan, and reports on it. */
export async function reportScan(path: string, flags: ScanFlags & { json?: boolean }): Promise<void> {
  if (flags.series === undefined) {
    const warnings: string[] = [];
    const onWarning = (text: string): void => void warnings.push(text);
    const series = await readScanList(path, { onProgress: progressBar('Listing'), onWarning });
    if (series.length > 1 || !(series[0].spacing ?? flags.spacing)) {
      warnings.forEach(warn);
      return flags.json ? printJson({ series }) : printSeries(series);
    }
  }
  const scan = await openScan(path, flags);
  return flags.json ? printJson(surveyScan(scan)) : printScan(scan);
}
