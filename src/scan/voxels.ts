/** The arrays that hold a scan's values. */
import { TautlineError } from '../mesh/errors.js';

export type Voxels =
  Uint8Array | Int8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export type VoxelType = {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Voxels;
  new (length: number): Voxels;
  readonly BYTES_PER_ELEMENT: number;
};

/** The least and greatest of some values, NaN aside, and whether all are whole numbers, or 32-bit floats. */
export interface ValueRange {
  min: number;
  max: number;
  whole: boolean;
  single: boolean;
}

const WHOLE_TYPES: [type: VoxelType, min: number, max: number][] = [
  [Uint8Array, 0, 2 ** 8 - 1],
  [Int8Array, -(2 ** 7), 2 ** 7 - 1],
  [Int16Array, -(2 ** 15), 2 ** 15 - 1],
  [Uint16Array, 0, 2 ** 16 - 1],
  [Int32Array, -(2 ** 31), 2 ** 31 - 1],
  [Uint32Array, 0, 2 ** 32 - 1],
];

export function isVoxels(array: unknown): array is Voxels {
  return (
    ArrayBuffer.isView(array) && /^((Uint|Int)(8|16|32)|Float(32|64))Array$/.test(Object(array)[Symbol.toStringTag])
  );
}

export function isFloating(voxels: Voxels): boolean {
  return voxels[Symbol.toStringTag].startsWith('Float');
}

/** Not its constructor, which for Node's `Buffer` must not be called. */
export function typeOf(voxels: Voxels): VoxelType {
  return globalThis[voxels[Symbol.toStringTag]];
}

/** The least and greatest values that a kind of array holds. */
export function limitsOf(type: VoxelType): number[] {
  return (
    WHOLE_TYPES.find(([whole]) => whole === type)
      ?.slice(1)
      .map(Number) ?? [-Infinity, Infinity]
  );
}

/** The range of `values`, joined to an earlier one if that is given. */
export function rangeOf(values: Voxels, earlier?: ValueRange): ValueRange {
  let { min, max, whole, single } = earlier ?? { min: Infinity, max: -Infinity, whole: true, single: true };
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (isFloating(values)) for (let at = 0; whole && at < values.length; at++) whole = Number.isInteger(values[at]);
  if (values.BYTES_PER_ELEMENT > 2 && !(values instanceof Float32Array))
    for (let at = 0; single && at < values.length; at++) single = Object.is(Math.fround(values[at]), values[at]);
  return { min, max, whole, single };
}

/** The smallest kind of array that holds such values exactly. */
export function typeFor({ min, max, whole, single }: ValueRange): VoxelType {
  const fit = whole && WHOLE_TYPES.find(([, least, most]) => min >= least && max <= most);
  return fit ? fit[0] : single ? Float32Array : Float64Array;
}

/** A new array, or a clear error where there is no memory for it. */
export function allocate<Array extends Voxels>(type: new (length: number) => Array, length: number): Array {
  try {
    return new type(length);
  } catch (cause) {
    throw new TautlineError('TOO_LARGE', `there is no memory for ${length} voxels; crop or shrink the scan`, { cause });
  }
}

/** The same values in an array of a type that holds them. With a sign or without, whole numbers keep their memory. */
export function converted(values: Voxels, type: VoxelType): Voxels {
  if (values instanceof type) return values;
  const { buffer, byteOffset, length, BYTES_PER_ELEMENT } = values as Voxels;
  const isWhole = !isFloating(values) && WHOLE_TYPES.some(([whole]) => whole === type);
  if (isWhole && type.BYTES_PER_ELEMENT === BYTES_PER_ELEMENT) return new type(buffer, byteOffset, length);
  const copy = allocate(type, length);
  copy.set(values);
  return copy;
}
