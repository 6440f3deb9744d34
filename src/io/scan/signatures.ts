/** How each format's files begin. A file that only its name claims is taken too, so that its reader can say what is wrong. */
import { hasMark, viewOf } from '../core/bytes.js';
import { NIFTI_HEADER_SIZES, NiftiFields } from '../core/nifti-fields.js';
import { narrowText } from '../core/text.js';
import { isMgh } from '../values/mgh-header.js';

export function niftiKindOf(head: Uint8Array): 'single' | 'pair' | 'analyze' {
  if (hasMark(head, 'n+1\0', 344) || hasMark(head, 'n+2\0', 4)) return 'single';
  return hasMark(head, 'ni1\0', 344) || hasMark(head, 'ni2\0', 4) ? 'pair' : 'analyze';
}

export function isNiftiHeader(head: Uint8Array): boolean {
  if (head.length < NIFTI_HEADER_SIZES[1]) return false;
  const size = NIFTI_HEADER_SIZES[NiftiFields.of(head).version];
  return head.length >= size && [true, false].some((little) => viewOf(head).getInt32(0, little) === size);
}

/** Values on a surface come in two of these formats: as CIFTI, whose intents are from 3000, and as MGH of one row. */
export function isSurfaceValues(head: Uint8Array): boolean {
  if (isNiftiHeader(head)) return Math.floor(NiftiFields.of(head).get('intent') / 100) === 30;
  return isMgh(head) && [8, 12].every((at) => viewOf(head).getInt32(at) === 1);
}

export function isNiftiFile(head: Uint8Array, name: string): boolean {
  if (isNiftiHeader(head) && (niftiKindOf(head) !== 'analyze' || /\.hdr(\.gz)?$/i.test(name))) return true;
  return /\.(nii|img)(\.gz)?$/i.test(name);
}

export function isNrrdFile(head: Uint8Array, name: string): boolean {
  return hasMark(narrowText(head), 'NRRD00') || /\.(nrrd|nhdr)$/i.test(name);
}

/** Its beginning is so plain that bare voxels may have it too. */
export function isMghFile(head: Uint8Array, name: string): boolean {
  return /\.mg[hz](\.gz)?$/i.test(name) || (isMgh(head) && !/\.raw(\.gz)?$/i.test(name));
}

export function isMetaImageFile(head: Uint8Array, name: string): boolean {
  const text = new TextDecoder().decode(narrowText(head));
  return /\.mh[ad]$/i.test(name) || (/^\w+ *=/.test(text) && /^NDims *=/m.test(text) && /^DimSize *=/m.test(text));
}

export function isTiffFile(head: Uint8Array, name: string): boolean {
  const isMarked = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((mark) => hasMark(head, mark));
  return isMarked || /\.tiff?$/i.test(name);
}
