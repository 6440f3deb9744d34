/** Tells scans from other files. No reader is named here, so a bundle that only asks holds none. */
import { isDicom } from '../dicom/recognise.js';
import { isMetaImageFile, isMghFile, isNiftiFile, isNrrdFile, isSurfaceValues, isTiffFile } from './signatures.js';

const HEAD = 1024;

/**
 * By the names that users know them by. Each is given a file's first kilobyte, expanded if the file is gzipped.
 * The first to recognise a file has it. DICOM leads, since its files may have any name, and may begin with a TIFF header.
 */
const RECOGNISERS = {
  DICOM: isDicom,
  NIfTI: isNiftiFile,
  NRRD: isNrrdFile,
  MetaImage: isMetaImageFile,
  TIFF: isTiffFile,
  MGH: isMghFile,
} satisfies Record<string, (head: Uint8Array, name: string) => boolean>;

export type Format = keyof typeof RECOGNISERS;

export const FORMATS = Object.keys(RECOGNISERS) as Format[];

/** The format of a file that begins with `start`, if it is a scan. */
export function formatOfHead(start: Uint8Array, name: string): Format | undefined {
  const head = start.subarray(0, HEAD);
  return isSurfaceValues(head) ? undefined : FORMATS.find((format) => RECOGNISERS[format](head, name));
}
