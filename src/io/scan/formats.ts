import { isDicom } from '../dicom/recognise.js';
import type { ScanReader } from './reader.js';

export interface Format {
  /** The name that users know it by. */
  name: string;
  /** `head` is the file's first kilobyte, or all of a shorter one, expanded if the file is gzipped. */
  recognise(head: Uint8Array, name: string): boolean;
  load(): Promise<ScanReader>;
}

/** A file belongs to the first format that recognises it. Each reader is loaded when a file needs it. */
export const FORMATS: Format[] = [
  { name: 'DICOM', recognise: isDicom, load: async () => (await import('../dicom/reader.js')).reader },
];
