/** DICOM's names for the kinds of scan that make volumes. */
const MODALITIES = ['CT', 'MR', 'PT', 'NM', 'US', 'XA', 'OCT', 'OPT'];

/** Only a known word passes, so that this field cannot carry anything about a patient. */
export function knownModality(word: string | undefined): string | undefined {
  return MODALITIES.find((modality) => modality === word?.toUpperCase());
}
