/** Enough of DICOM to tell its files from others, without loading the reader. */
import { hasMark, viewOf } from '../core/bytes.js';

const PREAMBLE = 128;
const MARK = 'DICM';

const SHORT_VRS = new Set('AE AS AT CS DA DS DT FD FL IS LO LT PN SH SL SS ST TM UI UL US'.split(' '));
/** Those whose length takes four bytes. */
export const LONG_VRS = new Set('OB OD OF OL OV OW SQ SV UC UN UR UT UV'.split(' '));

/** Whether the element at `at` states a value representation. */
export function statesVr(bytes: Uint8Array, at: number): boolean {
  const vr = String.fromCharCode(bytes[at + 4], bytes[at + 5]);
  return SHORT_VRS.has(vr) || LONG_VRS.has(vr);
}

/** Where the elements begin, if the bytes are DICOM. */
export function firstElement(bytes: Uint8Array): number | undefined {
  if (hasMark(bytes, MARK, PREAMBLE)) return PREAMBLE + MARK.length;
  const at = hasMark(bytes, MARK) ? MARK.length : 0;
  if (bytes.length < at + 16) return undefined;
  // With no mark, it takes a short first element from the start of group 2 or 8, and a later tag after it.
  const little = bytes[at] !== 0;
  const view = viewOf(bytes);
  const [group, element] = [view.getUint16(at, little), view.getUint16(at + 2, little)];
  const length = statesVr(bytes, at) ? view.getUint16(at + 6, little) : view.getUint32(at + 4, little);
  if ((group !== 2 && group !== 8) || element > 0x70 || length > 256) return undefined;
  if (group === 2) return statesVr(bytes, at) ? at : undefined;
  const next = at + 8 + length;
  const follows = next + 8 <= bytes.length && view.getUint16(next, little) === group;
  return follows && view.getUint16(next + 2, little) > element ? at : undefined;
}

/** Whether a file is DICOM, by its first 512 bytes. */
export function isDicom(start: Uint8Array): boolean {
  return firstElement(start) !== undefined;
}
