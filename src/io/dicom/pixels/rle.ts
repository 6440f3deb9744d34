/** Run-length encoding: DICOM PS3.5, annex G. Each byte of a pixel has its own segment, the highest first. */
import { viewOf } from '../../core/bytes.js';
import { refuse } from '../../core/refuse.js';
import type { FrameTask } from './types.js';

const HEADER = 64;
/** Two bytes give at most 128. */
const MOST_EXPANSION = 64;

/** Fills every `stride`th byte of `out` from `first`, and tells whether the segment held enough. */
function unpack(segment: Uint8Array, out: Uint8Array, first: number, stride: number): boolean {
  let to = first;
  for (let at = 0; at + 1 < segment.length && to < out.length; ) {
    const code = segment[at++];
    if (code < 128) {
      const end = Math.min(at + code + 1, segment.length);
      for (; at < end && to < out.length; to += stride) out[to] = segment[at++];
    } else if (code > 128) {
      const byte = segment[at++];
      for (let left = 257 - code; left > 0 && to < out.length; left--, to += stride) out[to] = byte;
    }
  }
  return to >= out.length;
}

/** The frame as little-endian pixels. */
export function decodeRle({ name, format, bytes }: FrameTask): Uint8Array {
  const damaged = (): never => refuse(name, 'the RLE pixel data is damaged or cut short');
  const width = format.bitsAllocated / 8;
  const size = format.columns * format.rows * width;
  const view = viewOf(bytes);
  if (bytes.length < HEADER + size / MOST_EXPANSION || view.getUint32(0, true) !== width) damaged();
  const out = new Uint8Array(size);
  for (let k = 0; k < width; k++) {
    const start = view.getUint32(4 + 4 * k, true);
    const end = k + 1 < width ? view.getUint32(8 + 4 * k, true) : bytes.length;
    if (start < HEADER || !unpack(bytes.subarray(start, end), out, width - 1 - k, width)) damaged();
  }
  return out;
}
