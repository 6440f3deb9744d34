import type { Command } from 'commander';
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

interface FilterFlags extends ScanFlags {
  output: string;
  filter?: string[];
  match?: string;
  matchSeries?: string;
  matchSpacing?: Vec3;
}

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

export function define(command: Command): void {
  command
    .description("filter a scan, resample it onto another's grid, or convert it")
    .argument('<SCAN>', SCAN_HELP)
    .requiredOption('-o, --output <FILE>', `write the scan: ${extensions(SCAN_FORMATS)}`);
  addScanOptions(addFilterOption(command))
    .option('--match <SCAN>', "resample onto this scan's grid, before any filter", once(String))
    .option('--match-series <S>', '--series, for that scan', once(String))
    .option('--match-spacing <X,Y,Z>', '--spacing, for that scan', once(parseSpacing))
    .option('--nearest', 'the values are labels: do not blend them in matching or shrinking')
    .addHelpText(
      'after',
      examples(
        'tautline filter dicom/ --filter gaussian:0.8 --filter close:2 -o clean.nii.gz',
        'tautline filter angio.nii.gz --filter medialness:1-4 -o vessels.nrrd',
        'tautline filter atlas.nii.gz --match t1.mgz --nearest -o atlas-on-t1.nii.gz',
      ),
    )
    .action(filterScanFile);
}
