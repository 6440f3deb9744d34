/** From stored values to real ones, by a rescale or a modality LUT: DICOM PS3.3, C.11.1. */
import { isFloating, rangeOf, typeFor, type Voxels, type VoxelType } from '../../scan/voxels.js';
import type { DataSet } from './data-set.js';
import { asStored } from './image.js';
import { Tag } from './tags.js';

export type ValueMap = { slope: number; intercept: number } | { table: Uint16Array; first: number };

function tableOf(lut: DataSet, signed: boolean): ValueMap | undefined {
  const [stated, first, bits] = lut.numbers(Tag.LUTDescriptor, 'US');
  const data = lut.get(Tag.LUTData)?.value;
  const count = stated & 0xffff || 0x1_0000;
  if (bits === undefined || !data) return undefined;
  // Entries of eight bits come one to a byte from some writers, and one to a word from others.
  const packed = bits === 8 && data.length === count + (count % 2) && lut.encoding.little;
  if (!packed && data.length !== 2 * count) return undefined;
  const entries = packed ? data.subarray(0, count) : lut.numbers(Tag.LUTData, 'US');
  return entries.length === count ? { table: Uint16Array.from(entries), first: asStored(first, signed) } : undefined;
}

/** The mapping that a data set states; undefined if it makes no sense. */
export function valueMapOf(set: DataSet, signed: boolean): ValueMap | undefined {
  const [lut] = set.items(Tag.ModalityLUTSequence);
  if (lut) return tableOf(lut, signed);
  const slope = set.number(Tag.RescaleSlope) ?? 1;
  const intercept = set.number(Tag.RescaleIntercept) ?? 0;
  const largest = Math.abs(slope) * 2 ** 32 + Math.abs(intercept);
  return slope !== 0 && Number.isFinite(Math.fround(largest)) ? { slope, intercept } : undefined;
}

export function mapValue(map: ValueMap, stored: number): number {
  if ('slope' in map) return stored * map.slope + map.intercept;
  return map.table[Math.max(0, Math.min(map.table.length - 1, stored - map.first))];
}

/** Single floats are finer than the steps of 16-bit pixels, but not than those of wider ones. */
function typeAfter(samples: Voxels, map: ValueMap): VoxelType {
  if ('table' in map) return Uint16Array;
  if (samples.BYTES_PER_ELEMENT > 2 && !(samples instanceof Float32Array)) return Float64Array;
  if (isFloating(samples) || !Number.isInteger(map.slope) || !Number.isInteger(map.intercept)) return Float32Array;
  const { min, max } = rangeOf(samples);
  const ends = [mapValue(map, min), mapValue(map, max)];
  return typeFor({ min: Math.min(...ends), max: Math.max(...ends), whole: true, single: false });
}

/** The real values of a frame. They take the place of the stored ones where they fit. */
export function rescale(samples: Voxels, map: ValueMap): Voxels {
  if ('slope' in map && map.slope === 1 && map.intercept === 0) return samples;
  const Type = typeAfter(samples, map) as VoxelType & (new (buffer: ArrayBufferLike) => Voxels);
  const out =
    Type.BYTES_PER_ELEMENT === samples.BYTES_PER_ELEMENT ? new Type(samples.buffer) : new Type(samples.length);
  if ('table' in map) for (let at = 0; at < out.length; at++) out[at] = mapValue(map, samples[at]);
  else {
    const { slope, intercept } = map;
    for (let at = 0; at < out.length; at++) out[at] = samples[at] * slope + intercept;
  }
  return out;
}
