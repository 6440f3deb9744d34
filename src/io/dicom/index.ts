/** The way in to DICOM's attributes. The dictionary and all else behind it are loaded on the first call. */
import type { ScanInput } from '../scan/types.js';
import type { AnonymizeDicomOptions, DicomAttribute, ParseDicomTagsOptions } from './types.js';

export type * from './types.js';

/**
 * The attributes of a DICOM file in the order written, from the meta header on, with private ones and nested sequences.
 *
 * @example
 * for (const { tag, name, values } of await parseDicomTags(bytes)) console.log(tag, name, values.join('\\'));
 * const ofOpenSeries = await parseDicomTags(folderInput.files, { series: info.id });
 */
export async function parseDicomTags(input: ScanInput, options?: ParseDicomTagsOptions): Promise<DicomAttribute[]> {
  return (await import('./attributes.js')).readAttributes(input, options);
}

/**
 * A DICOM file without the patient, by the Basic Profile of PS3.15. Pixels are copied as they are, with any text or face
 * that they show. A file that cannot be read to its last byte is refused.
 *
 * @example
 * const key = crypto.randomUUID();
 * for (const file of files) shared.push(await anonymizeDicom(file, { key, dates: -400, onWarning: console.warn }));
 */
export async function anonymizeDicom(
  file: Uint8Array | ArrayBuffer | Blob,
  options: AnonymizeDicomOptions,
): Promise<Uint8Array> {
  return (await import('./anonymize.js')).anonymize(file, options);
}
