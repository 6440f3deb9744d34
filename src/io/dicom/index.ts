/** The way in to DICOM's attributes. The dictionary and all else behind it are loaded on the first call. */
import type { ScanInput } from '../scan/types.js';
import type { DicomAttribute, ParseDicomTagsOptions } from './types.js';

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
