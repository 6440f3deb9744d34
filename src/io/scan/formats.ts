import { isDicom } from '../dicom/recognise.js';
import type { ScanReader } from './reader.js';
import { isMetaImageFile, isMghFile, isNiftiFile, isNrrdFile, isSurfaceValues, isTiffFile } from './signatures.js';

const HEAD = 1024;

export interface Format {
  /** The name that users know it by. */
  name: string;
  /** `head` is the file's first kilobyte, or all of a shorter one, expanded if the file is gzipped. */
  recognise(head: Uint8Array, name: string): boolean;
  load(): Promise<ScanReader>;
}

/**
 * A file belongs to the first format that recognises it. DICOM leads, since its files may have any name, and may begin
 * with a TIFF header. Each reader is loaded when a file needs it.
 */
export const FORMATS: Format[] = [
  { name: 'DICOM', recognise: isDicom, load: async () => (await import('../dicom/reader.js')).reader },
  { name: 'NIfTI', recognise: isNiftiFile, load: () => import('./nifti.js') },
  { name: 'NRRD', recognise: isNrrdFile, load: () => import('./nrrd.js') },
  { name: 'MetaImage', recognise: isMetaImageFile, load: () => import('./metaimage.js') },
  { name: 'TIFF', recognise: isTiffFile, load: () => import('./tiff.js') },
  { name: 'MGH', recognise: isMghFile, load: () => import('./mgh.js') },
];

/** The format of a file that begins with `start`, if it is a scan. */
export function formatOfHead(start: Uint8Array, name: string): Format | undefined {
  const head = start.subarray(0, HEAD);
  return isSurfaceValues(head) ? undefined : FORMATS.find((format) => format.recognise(head, name));
}
