import { counted } from '../../mesh/wording.js';
import { viewOf } from './bytes.js';
import { refuse } from './refuse.js';

export interface NumberType {
  size: number;
  /** What stands for full intensity in a colour of this type. */
  full: number;
  read(view: DataView, at: number, little: boolean): number;
}

export type NumberName = `${'int' | 'uint'}${8 | 16 | 32 | 64}` | `float${32 | 64}`;

const TYPES: Record<string, NumberType> = {
  int8: { size: 1, full: 127, read: (view, at) => view.getInt8(at) },
  uint8: { size: 1, full: 255, read: (view, at) => view.getUint8(at) },
  int16: { size: 2, full: 32767, read: (view, at, little) => view.getInt16(at, little) },
  uint16: { size: 2, full: 65535, read: (view, at, little) => view.getUint16(at, little) },
  int32: { size: 4, full: 255, read: (view, at, little) => view.getInt32(at, little) },
  uint32: { size: 4, full: 255, read: (view, at, little) => view.getUint32(at, little) },
  int64: { size: 8, full: 255, read: (view, at, little) => Number(view.getBigInt64(at, little)) },
  uint64: { size: 8, full: 255, read: (view, at, little) => Number(view.getBigUint64(at, little)) },
  float32: { size: 4, full: 1, read: (view, at, little) => view.getFloat32(at, little) },
  float64: { size: 8, full: 1, read: (view, at, little) => view.getFloat64(at, little) },
};

export function typeNamed(name: NumberName): NumberType {
  return TYPES[name];
}

export const { uint8: UINT8, int16: INT16, int32: INT32, uint32: UINT32, float32: FLOAT32 } = TYPES;

/** C's names, as PLY and legacy VTK use them. VTK writes its ids in 32 bits. */
const C_NAMES = new Map(
  Object.entries({ char: 'int8', short: 'int16', int: 'int32', long: 'int64', idtype: 'int32' })
    .flatMap(([name, type]): [string, string][] => [
      [name, type],
      [`u${name}`, `u${type}`],
    ])
    .concat([
      ['float', 'float32'],
      ['double', 'float64'],
    ]),
);

/** The type that PLY, VTK or GIfTI means by `name`. */
export function numberType(name: string): NumberType | undefined {
  const plain = name
    .toLowerCase()
    .replace(/^(nifti_type_|vtktype|vtk|signed_)/, '')
    .replace('unsigned_', 'u');
  const key = C_NAMES.get(plain) ?? plain;
  return Object.hasOwn(TYPES, key) ? TYPES[key] : undefined;
}

/** The first `count` numbers of `bytes`. */
export function readNumbers(
  bytes: Uint8Array,
  type: NumberType,
  count: number,
  little: boolean,
  place: string,
): Float64Array {
  if (!(count >= 0 && count * type.size <= bytes.length)) {
    const held = Math.floor(bytes.length / type.size);
    refuse(place, `the header promises ${counted(count, 'number')}, but the file holds ${held}; is it cut short?`);
  }
  const view = viewOf(bytes);
  const values = new Float64Array(count);
  for (let k = 0; k < count; k++) values[k] = type.read(view, k * type.size, little);
  return values;
}

/** The first `count` bits of `bytes`, from the top of each byte, as VTK packs them. */
export function readBits(bytes: Uint8Array, count: number, place: string): Float64Array {
  const packed = readNumbers(bytes, UINT8, Math.ceil(count / 8), false, place);
  return new Float64Array(count).map((_, k) => (packed[Math.floor(k / 8)] >> (7 - (k % 8))) & 1);
}

const SEXTETS = new Int8Array(256).fill(-1);
for (const [value, letter] of [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].entries()) {
  SEXTETS[letter.charCodeAt(0)] = value;
}

/** Decodes base64. Padding may come in the middle, since VTK encodes a header and its data one after the other. */
export function decodeBase64(text: Uint8Array, place: string): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(0.75 * text.length));
  let [length, bits, held] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const sextet = SEXTETS[text[at]];
    if (sextet >= 0) {
      bits = (bits << 6) | sextet;
      held += 6;
      if (held < 8) continue;
      held -= 8;
      bytes[length++] = bits >> held;
    } else if (text[at] === 61) held = 0;
    else if (text[at] > 32) refuse(place, 'the base64 data is damaged');
  }
  return bytes.subarray(0, length);
}
