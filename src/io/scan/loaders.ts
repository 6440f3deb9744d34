import type { Format } from './formats.js';
import type { ScanReader } from './reader.js';

/** Each reader is loaded when a file needs it. */
export const LOADERS: Record<Format, () => Promise<ScanReader>> = {
  DICOM: async () => (await import('../dicom/reader.js')).reader,
  NIfTI: () => import('./nifti.js'),
  NRRD: () => import('./nrrd.js'),
  MetaImage: () => import('./metaimage.js'),
  TIFF: () => import('./tiff.js'),
  MGH: () => import('./mgh.js'),
};
