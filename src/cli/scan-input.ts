import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { FILTER_NAMES, parseFilter } from '../mesh/filters.js';
import type { Vec3 } from '../mesh/types.js';
import { readScan } from '../node/scan-files.js';
import type { Scan } from '../scan/scan.js';
import type { CropOptions } from '../scan/sink.js';
import { listOf, once, parseDistance, wholeNumber } from './arguments.js';
import { UsageError, warn } from './messages.js';
import { statIfThere } from './output.js';
import { progressBar } from './progress.js';

export interface ScanFlags extends CropOptions {
  series?: string;
  spacing?: Vec3;
}

export const SCAN_HELP = 'a folder or file of DICOM, NIfTI, NRRD, MGZ, MetaImage or TIFF';

/** A parser of one value for each axis, or of one for all three. */
function perAxis(parse: (text: string) => number, advice: string): (text: string) => Vec3 {
  return (text) => {
    try {
      const values = text.split(',').map((part) => parse(part.trim()));
      if (values.length === 1) values.push(values[0], values[0]);
      if (values.length === 3 && !values.includes(0)) return values as Vec3;
    } catch {
      // The advice below is for the whole list.
    }
    throw new InvalidArgumentError(advice);
  };
}

export const parseSpacing = perAxis(parseDistance, 'Give the millimetres between voxels, such as 0.5,0.5,2 or 0.02.');
const parseShrink = perAxis(wholeNumber(1), 'Give a whole number such as 2, or one for each axis such as 2,2,1.');

function parseCrop(text: string): CropOptions['crop'] {
  const ranges = text.split(',').map((part) => /^(\d*):(\d*)$/.exec(part.trim()));
  if (ranges.length !== 3 || ranges.includes(null))
    throw new InvalidArgumentError(
      'Give FROM:TO for columns, rows and slices, such as 100:400,:,20: (TO is left out).',
    );
  return {
    from: ranges.map((range) => Number(range?.[1])) as Vec3,
    to: ranges.map((range) => Number(range?.[2] || Infinity)) as Vec3,
  };
}

function checkedFilter(text: string): string {
  try {
    parseFilter(text);
    return text;
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

export function addFilterOption(command: Command): Command {
  const help = `NAME:SIZE, with a name of ${FILTER_NAMES.join(', ')}; a sigma may be fwhm=WIDTH; may be given many times`;
  return command.option('--filter <F>', help, listOf(checkedFilter));
}

export function addScanOptions(command: Command): Command {
  return command
    .option(
      '--series <S>',
      "which of a scan's series or volumes: its number in the list of info, its UID or description",
      once(String),
    )
    .option('--spacing <X,Y,Z>', 'millimetres between voxels, for a scan that does not say', once(parseSpacing))
    .option('--crop <X:X,Y:Y,Z:Z>', 'read only these columns, rows and slices, from 0', once(parseCrop))
    .option('--shrink <N>', 'read each block of N voxels a side, or X,Y,Z, as one', once(parseShrink));
}

export function openScan(path: string, { series, spacing, crop, shrink, nearest }: ScanFlags): Promise<Scan> {
  return readScan(path, {
    series,
    spacing,
    crop,
    shrink,
    nearest,
    onProgress: progressBar('Reading'),
    onWarning: warn,
  });
}

/** Any file in a folder that is read may be the scan. */
export function checkOutsideFolders(output: string, inputs: (string | undefined)[]): void {
  for (const input of inputs) {
    if (input === undefined || !statIfThere(output) || !statIfThere(input)?.isDirectory()) continue;
    if (realpathSync(output).startsWith(join(realpathSync(input), sep)))
      throw new UsageError(`${output} would overwrite a file of the input ${input}: choose another name`);
  }
}
