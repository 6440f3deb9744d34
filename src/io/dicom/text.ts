/// <reference path="./untyped.d.ts" />
import { convertBytes } from 'dicom-character-set';
import { decodeNarrow } from '../core/text.js';

/**
 * A value of text, without its padding. `characterSets` are the codes of the nearest Specific Character Set: the
 * item's own, or else that of a data set round it.
 */
export function decodeDicomText(value: Uint8Array, vr: string, characterSets: readonly string[]): string {
  let end = value.length;
  while (end > 0 && (value[end - 1] === 0 || value[end - 1] === 32)) end--;
  const bytes = value.subarray(0, end);
  if (characterSets.length === 0) return decodeNarrow(bytes);
  // Writers that switch sets escape back to ASCII, whether or not they have listed it.
  const sets = characterSets.length > 1 ? [...characterSets, 'ISO 2022 IR 6'] : characterSets;
  try {
    return convertBytes(sets.join('\\'), bytes, { vr });
  } catch {
    // The set is misspelt, or the text leaves it.
    return decodeNarrow(bytes);
  }
}
