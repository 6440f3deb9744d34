/** Where NIfTI-1 and NIfTI-2 keep the fields that we use. Those that hold text are never touched. */
import type { NumberName } from './binary.js';
import { hasMark, viewOf } from './bytes.js';

type Kind = 'Uint8' | 'Int16' | 'Int32' | 'Int64' | 'Float32' | 'Float64';
type Place = [offset: number, kind: Kind];

export type NiftiVersion = 1 | 2;

const FIELDS = {
  headerSize: [0, 'Int32', 0, 'Int32'],
  dim: [40, 'Int16', 16, 'Int64'],
  intent: [68, 'Int16', 504, 'Int32'],
  datatype: [70, 'Int16', 12, 'Int16'],
  bitpix: [72, 'Int16', 14, 'Int16'],
  pixdim: [76, 'Float32', 104, 'Float64'],
  dataStart: [108, 'Float32', 168, 'Int64'],
  /** The slope, then the intercept. */
  scaling: [112, 'Float32', 176, 'Float64'],
  units: [123, 'Uint8', 500, 'Int32'],
  /** The qform's, then the sform's. */
  formCodes: [252, 'Int16', 344, 'Int32'],
  /** The quaternion's b, c and d, then the offset. */
  qform: [256, 'Float32', 352, 'Float64'],
  sform: [280, 'Float32', 400, 'Float64'],
} satisfies Record<string, [...first: Place, ...second: Place]>;

export const NIFTI_HEADER_SIZES = { 1: 348, 2: 540 };
export const LABEL_INTENT = 1002;

export const NIFTI_TYPES: Record<number, NumberName> = {
  2: 'uint8',
  4: 'int16',
  8: 'int32',
  16: 'float32',
  64: 'float64',
  256: 'int8',
  512: 'uint16',
  768: 'uint32',
  1024: 'int64',
  1280: 'uint64',
};

export class NiftiFields {
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    readonly version: NiftiVersion,
    readonly little: boolean,
  ) {
    this.view = viewOf(bytes);
  }

  /** The fields of a header that is whole, in the byte order that its own size shows. */
  static of(bytes: Uint8Array): NiftiFields {
    const version = hasMark(bytes, 'n+2\0', 4) || hasMark(bytes, 'ni2\0', 4) ? 2 : 1;
    return new NiftiFields(bytes, version, viewOf(bytes).getInt32(0, true) === NIFTI_HEADER_SIZES[version]);
  }

  get(field: keyof typeof FIELDS, index = 0): number {
    const [at, kind] = this.placeOf(field, index);
    return kind === 'Int64' ? Number(this.view.getBigInt64(at, this.little)) : this.view[`get${kind}`](at, this.little);
  }

  list(field: keyof typeof FIELDS, count: number): number[] {
    return Array.from({ length: count }, (_, index) => this.get(field, index));
  }

  /** A stored number times the slope, plus the intercept, is the value. A slope of 0 or NaN means no scaling. */
  scaling(): { slope: number; intercept: number } {
    const [slope, intercept] = this.list('scaling', 2);
    if (slope === 0 || !Number.isFinite(slope)) return { slope: 1, intercept: 0 };
    return { slope, intercept: Number.isFinite(intercept) ? intercept : 0 };
  }

  set(field: keyof typeof FIELDS, ...values: number[]): void {
    for (const [index, value] of values.entries()) {
      const [at, kind] = this.placeOf(field, index);
      if (kind === 'Int64') this.view.setBigInt64(at, BigInt(value), this.little);
      else this.view[`set${kind}`](at, value, this.little);
    }
  }

  private placeOf(field: keyof typeof FIELDS, index: number): Place {
    const [offset, kind] = FIELDS[field].slice(2 * this.version - 2) as Place;
    return [offset + (index * Number(kind.replace(/\D+/, ''))) / 8, kind];
  }
}
