import { type Command, Option } from 'commander';
import { VALUE_FORMATS } from '../../io/fields/values.js';
import { SCAN_FORMATS } from '../../io/scan/write.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Vec3 } from '../../mesh/types.js';
import { writeScan } from '../../node/scan-files.js';
import { filterScan } from '../../scan/filter.js';
import { matchScan } from '../../scan/match.js';
import type { Scan } from '../../scan/scan.js';
import { once } from '../arguments.js';
import { examples, UsageError, warn } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import {
  addFilterOption,
  addScanOptions,
  checkOutsideFolders,
  openScan,
  parseSpacing,
  SCAN_HELP,
  type ScanFlags,
} from '../scan-input.js';
import { addSurfaceOptions, type SurfaceFlags } from '../surface-input.js';

interface FilterFlags extends ScanFlags, SurfaceFlags {
  values?: string;
  output: string;
  filter?: string[];
  match?: string;
  matchSeries?: string;
  matchSpacing?: Vec3;
}

const SCAN_FLAGS = ['series', 'spacing', 'crop', 'shrink', 'match', 'matchSeries', 'matchSpacing', 'nearest'];

async function openReference(path: string, { matchSeries, matchSpacing }: FilterFlags): Promise<Scan> {
  try {
    return await openScan(path, { series: matchSeries, spacing: matchSpacing });
  } catch (cause) {
    if (!(cause instanceof TautlineError)) throw cause;
    throw new TautlineError(cause.code, cause.message.replace(/with --(series|spacing)/, 'with --match-$1'), { cause });
  }
}

async function filterScanFile(path: string, flags: FilterFlags): Promise<void> {
  const { output, filter = [], match, nearest } = flags;
  if (match === undefined && (flags.matchSeries ?? flags.matchSpacing))
    throw new UsageError('--match-series and --match-spacing need --match SCAN');
  planOutput(output, SCAN_FORMATS, [path, match]);
  checkOutsideFolders(output, [path, match]);
  let scan = await openScan(path, flags);
  if (match !== undefined)
    scan = matchScan(scan, await openReference(match, flags), { nearest, onProgress: progressBar('Matching') });
  scan = filterScan(scan, filter, { onProgress: progressBar('Filtering'), onWarning: warn });
  await writeScan(output, scan, { onProgress: progressBar('Writing'), onWarning: warn });
}

async function filterFile(path: string, flags: FilterFlags): Promise<void> {
  const { values, mask, weld, output } = flags;
  if (values !== undefined) return (await import('../filter-values.js')).filterValueFile(path, values, flags);
  if (mask !== undefined || weld !== undefined)
    throw new UsageError('--mask and --weld are for a mesh, with --values FILE');
  if (VALUE_FORMATS.some((format) => output.toLowerCase().endsWith(`.${format}`))) {
    const advice = `a scan's name must end in one of ${extensions(SCAN_FORMATS)}; for a mesh, give --values FILE`;
    throw new UsageError(`${output}: ${advice}`);
  }
  return filterScanFile(path, flags);
}

export function define(command: Command): void {
  command
    .description("filter a mesh's values or a scan; resample a scan onto another's grid, or convert it")
    .argument('<SCAN|MESH>', `${SCAN_HELP}; or with --values, a mesh`)
    .requiredOption(
      '-o, --output <FILE>',
      `write the scan: ${extensions(SCAN_FORMATS)}; or the values: ${extensions(VALUE_FORMATS)}`,
    )
    .addOption(
      new Option('--values <FILE[:NAME]>', "the mesh's values: every array of the file, or one")
        .argParser(once(String))
        .conflicts(SCAN_FLAGS),
    );
  addScanOptions(addSurfaceOptions(addFilterOption(command)))
    .option('--match <SCAN>', "resample onto this scan's grid, before any filter", once(String))
    .option('--match-series <S>', '--series, for that scan', once(String))
    .option('--match-spacing <X,Y,Z>', '--spacing, for that scan', once(parseSpacing))
    .option('--nearest', 'the values are labels: do not blend them in matching or shrinking')
    .addHelpText(
      'after',
      examples(
        'tautline filter lh.white --values lh.thickness --mask lh.cortex.label --filter gaussian:fwhm=10 -o smooth.mgz',
        'tautline filter dicom/ --filter gaussian:0.8 --filter close:2 -o clean.nii.gz',
        'tautline filter angio.nii.gz --filter medialness:1-4 -o vessels.nrrd',
        'tautline filter atlas.nii.gz --match t1.mgz --nearest -o atlas-on-t1.nii.gz',
      ),
    )
    .action(filterFile);
}
