/** As in 'tautline/io', all that is behind these functions is loaded on the first call. */
import type { ListScansOptions, ParseScanOptions, ScanInfo, SerializeScanOptions } from '../io/scan/types.js';
import type { Scan } from '../scan/scan.js';

/** Options of `readScan`. */
export interface ReadScanOptions extends Omit<ParseScanOptions, 'name' | 'decoder'> {
  /** How many threads decode compressed slices, up to one for each core, which is the default. */
  jobs?: number;
}

/**
 * Reads a scan from a file, or from a folder and those below it, in any format that `parseScan` knows. Warnings go to
 * `process.emitWarning` by default.
 *
 * @example
 * const scan = await readScan('micro-ct/', { spacing: [0.02, 0.02, 0.02], shrink: 2 });
 */
export async function readScan(path: string, options?: ReadScanOptions): Promise<Scan> {
  return (await import('./scan-disk.js')).readFrom(path, options);
}

/**
 * The series and volumes in a file or folder, as `listScans` gives them.
 *
 * @example
 * const [first] = await readScanList('disc/');
 * const scan = await readScan('disc/', { series: first.id });
 */
export async function readScanList(path: string, options?: Omit<ListScansOptions, 'name'>): Promise<ScanInfo[]> {
  return (await import('./scan-disk.js')).listFrom(path, options);
}

/**
 * Writes a scan as .nii, .nii.gz or .nrrd, whole or not at all. Warnings go to `process.emitWarning` by default.
 *
 * @example
 * await writeScan('smooth.nii.gz', filterScan(scan, ['gaussian:1']));
 */
export async function writeScan(path: string, scan: Scan, options?: SerializeScanOptions): Promise<void> {
  return (await import('./scan-disk.js')).writeTo(path, scan, options);
}
