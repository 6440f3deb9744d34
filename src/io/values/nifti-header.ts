import { type NumberType, typeNamed } from '../core/binary.js';
import { hasMark, viewOf } from '../core/bytes.js';
import { NIFTI_HEADER_SIZES, NIFTI_TYPES, NiftiFields } from '../core/nifti-fields.js';
import { atByte, refuse } from '../core/refuse.js';

const HEADER_SIZE = NIFTI_HEADER_SIZES[2];

export interface Nifti2Header {
  little: boolean;
  type: NumberType;
  /** The length of each of the seven axes. The first runs fastest. */
  size: number[];
  dataStart: number;
  /** A stored number times the slope, plus the intercept, is the value. */
  slope: number;
  intercept: number;
  /** The content of each extension, by its code. */
  extensions: Map<number, Uint8Array>;
}

export function isNifti1(bytes: Uint8Array): boolean {
  return hasMark(bytes, 'n+1\0', 344);
}

export function isNifti2(bytes: Uint8Array): boolean {
  return hasMark(bytes, 'n+2\0', 4);
}

/** Extensions lie between the header and the data. Each starts with its size, these eight bytes included, and its code. */
function extensionsOf(head: Uint8Array, little: boolean, name: string): Map<number, Uint8Array> {
  const extensions = new Map<number, Uint8Array>();
  if (!head[HEADER_SIZE]) return extensions;
  const view = viewOf(head);
  for (let at = HEADER_SIZE + 4; at + 8 <= head.length; ) {
    const size = view.getInt32(at, little);
    if (size === 0) break;
    if (size < 8 || at + size > head.length) refuse(atByte(name, at), `an extension cannot have ${size} bytes`);
    extensions.set(view.getInt32(at + 4, little), head.subarray(at + 8, at + size));
    at += size;
  }
  return extensions;
}

/** The header of NIfTI-2, once it is known that the file holds all that the header promises. */
export function readNifti2Header(bytes: Uint8Array, name: string): Nifti2Header {
  if (bytes.length < HEADER_SIZE) refuse(name, 'the file is cut short in its header');
  const fields = NiftiFields.of(bytes);
  const { little } = fields;
  const code = fields.get('datatype');
  const type = typeNamed(NIFTI_TYPES[code] ?? refuse(atByte(name, 12), `the data type ${code} is not supported`));
  const [axes, ...lengths] = fields.list('dim', 8);
  const size = lengths.map((length, axis) => (axis < axes ? length : 1));
  const dataStart = fields.get('dataStart');
  if (size.some((length) => length < 1) || dataStart < HEADER_SIZE) refuse(name, 'the header is damaged');
  const count = size.reduce((product, length) => product * length);
  if (dataStart + count * type.size > bytes.length) {
    refuse(name, `the header promises ${count} numbers, more than the file holds; is it cut short?`);
  }
  const extensions = extensionsOf(bytes.subarray(0, dataStart), little, name);
  return { little, type, size, dataStart, ...fields.scaling(), extensions };
}
