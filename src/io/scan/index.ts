/** The way in to scans. All that is behind it is loaded on the first call, so that measuring a mesh loads none of it. */
import type { Scan } from '../../scan/scan.js';
import type {
  ListScansOptions,
  ParseScanOptions,
  ScanFormat,
  ScanInfo,
  ScanInput,
  SerializeScanOptions,
} from './types.js';

export type {
  ListScansOptions,
  ParseScanOptions,
  ScanFile,
  ScanFormat,
  ScanInfo,
  ScanInput,
  SerializeScanOptions,
} from './types.js';

/**
 * Reads DICOM, NIfTI, NRRD, MGZ, MetaImage or TIFF, as acquired, in LPS millimetres. Files are read slice by slice.
 * It refuses to choose among several series, and to guess a spacing: `listScans` tells beforehand what to ask.
 *
 * @example
 * const scan = await parseScan(folderInput.files, { series: 2, shrink: 2, onWarning: console.warn });
 */
export async function parseScan(input: ScanInput, options?: ParseScanOptions): Promise<Scan> {
  return (await import('./read.js')).read(input, options);
}

/**
 * The series and volumes that files hold, from their headers alone. Files that are not scans are passed over, and it is
 * an error if none is.
 *
 * @example
 * for (const { number, description, size } of await listScans(files)) console.log(number, description, size);
 */
export async function listScans(input: ScanInput, options?: ListScansOptions): Promise<ScanInfo[]> {
  return (await import('./list.js')).list(input, options);
}

/**
 * A scan as NIfTI or NRRD. Tilt is written as it is. Uneven gaps, which neither can state, are resampled, with a warning.
 *
 * @example
 * const blob = new Blob([await serializeScan(scan, 'nii.gz', { onWarning: console.warn })]);
 */
export async function serializeScan(
  scan: Scan,
  format: ScanFormat,
  options?: SerializeScanOptions,
): Promise<Uint8Array> {
  return (await import('./write.js')).serialize(scan, format, options);
}
