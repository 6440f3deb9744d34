/** Numbers as files store them, and how they become a slice's values. */

import type { Voxels, VoxelType } from '../../scan/voxels.js';
import type { NumberName } from '../core/binary.js';
import { swapBytes } from '../core/bytes.js';

const ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  uint64: BigUint64Array,
  int64: BigInt64Array,
  float32: Float32Array,
  float64: Float64Array,
};

export function isStoredType(name: string): name is NumberName {
  return Object.hasOwn(ARRAYS, name);
}

export function bytesOf(type: NumberName): number {
  return ARRAYS[type].BYTES_PER_ELEMENT;
}

export function storedTypeOf(type: VoxelType): NumberName {
  return new type(0)[Symbol.toStringTag].replace('Array', '').toLowerCase() as NumberName;
}

/** The numbers in `bytes`, which must start their own buffer, and which may be altered and shared. */
export function numbersIn(bytes: Uint8Array, type: NumberName, little: boolean): Voxels {
  const size = bytesOf(type);
  if (!little && size > 1) swapBytes(bytes, size);
  const numbers = new ARRAYS[type](bytes.buffer as ArrayBuffer, 0, bytes.length / size);
  const isLong = numbers instanceof BigInt64Array || numbers instanceof BigUint64Array;
  return isLong ? Float64Array.from(numbers, Number) : numbers;
}

/** The `index`th of `count` channels, which take turns with `run` values each. */
export function channelOf(values: Voxels, index: number, count: number, run = 1): Voxels {
  if (count === 1) return values;
  const picked = new (values.constructor as VoxelType)(values.length / count);
  for (let to = 0, from = index * run; to < picked.length; from += count * run)
    for (let k = 0; k < run; k++) picked[to++] = values[from + k];
  return picked;
}

/** 32 bits hold a rescaled number of 16 with room to spare. */
export function rescaled(values: Voxels, slope: number, intercept: number): Voxels {
  if (slope === 1 && intercept === 0) return values;
  const isSingle = values.BYTES_PER_ELEMENT <= 2 || values instanceof Float32Array;
  const result = isSingle ? new Float32Array(values.length) : new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) result[k] = slope * values[k] + intercept;
  return result;
}
