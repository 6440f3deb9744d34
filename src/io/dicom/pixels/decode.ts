import type { Voxels } from '../../../scan/voxels.js';
import { swapBytes } from '../../core/bytes.js';
import { refuse } from '../../core/refuse.js';
import { type Codestream, describeJpeg, describeJpeg2000, hasEnd } from './codestream.js';
import { decodeLosslessJpeg } from './jpeg-lossless.js';
import { decodeRle } from './rle.js';
import type { FrameTask, PixelFormat } from './types.js';
import { decodeWithWasm } from './wasm-codecs.js';

export const DECOMPRESS_FIRST = "decompress the files first, as with DCMTK's dcmdjpeg or GDCM's gdcmconv --raw";

type SampleType = { new (buffer: ArrayBufferLike): Voxels; new (length: number): Voxels };

function sampleType(bits: number, signed: boolean, float = false): SampleType {
  if (float) return bits === 32 ? Float32Array : Float64Array;
  if (bits <= 8) return signed ? Int8Array : Uint8Array;
  if (bits <= 16) return signed ? Int16Array : Uint16Array;
  return signed ? Int32Array : Uint32Array;
}

/** Keeps the stored bits and extends their sign. The other bits may hold overlays or rubbish. */
function keepStoredBits(samples: Voxels, { bitsStored, signed }: PixelFormat, highBit: number): Voxels {
  if (bitsStored === 8 * samples.BYTES_PER_ELEMENT) return samples;
  const [up, down] = [31 - highBit, 32 - bitsStored];
  if (signed) for (let k = 0; k < samples.length; k++) samples[k] = (samples[k] << up) >> down;
  else for (let k = 0; k < samples.length; k++) samples[k] = (samples[k] << up) >>> down;
  return samples;
}

/** A lossy codec overshoots, and masking would wrap its brightest pixels round to the darkest. */
function clampToStoredBits(samples: Voxels, { bitsStored, signed }: PixelFormat): Voxels {
  const least = signed ? -(2 ** (bitsStored - 1)) : 0;
  const most = least + 2 ** bitsStored - 1;
  for (let k = 0; k < samples.length; k++) samples[k] = Math.max(least, Math.min(most, samples[k]));
  return samples;
}

function plainSamples(bytes: Uint8Array, { format, name }: FrameTask): Voxels {
  const { columns, rows, bitsAllocated, signed, float, swap } = format;
  const size = (columns * rows * bitsAllocated) / 8;
  if (bytes.length < size) refuse(name, 'the pixel data is cut short');
  if (swap > 1) swapBytes(bytes, swap);
  const exact = bytes.buffer.byteLength === size ? bytes : new Uint8Array(bytes.subarray(0, size));
  const samples = new (sampleType(bitsAllocated, signed, float))(exact.buffer);
  return float ? samples : keepStoredBits(samples, format, format.highBit);
}

/** The stream's own header decides among the JPEGs, since files are often labelled with the wrong one. */
function checkedStream({ bytes, format, name }: FrameTask): Codestream {
  const stream = format.codec === 'jpeg-2000' ? describeJpeg2000(bytes) : describeJpeg(bytes);
  if (!stream || !hasEnd(bytes)) refuse(name, 'the compressed pixel data is damaged or cut short');
  const { kind, columns, rows, components, precision } = stream;
  if (kind === 'lossy' && precision === 12) refuse(name, `12-bit lossy JPEG is not read; ${DECOMPRESS_FIRST}`);
  if (columns !== format.columns || rows !== format.rows || components !== 1) {
    const found = `${columns} x ${rows} x ${components}`;
    refuse(name, `the compressed image is ${found}, but the header says ${format.columns} x ${format.rows} x 1`);
  }
  if (precision < 1 || precision > 16)
    refuse(name, `compressed pixels of ${precision} bits are not read; ${DECOMPRESS_FIRST}`);
  return stream;
}

async function decompress(stream: Codestream, { bytes, name }: FrameTask): Promise<Voxels> {
  const { kind, columns, rows, precision, signed } = stream;
  if (kind === 'lossless') return decodeLosslessJpeg(bytes, stream, name);
  const pixels = await decodeWithWasm(kind, bytes, columns * rows * Math.ceil(precision / 8), name);
  return new (sampleType(precision, signed))(pixels.buffer);
}

async function compressedSamples(task: FrameTask): Promise<Voxels> {
  const { format } = task;
  const stream = checkedStream(task);
  const decoded = await decompress(stream, task);
  const Type = sampleType(format.bitsAllocated, format.signed);
  const sameWidth = decoded.BYTES_PER_ELEMENT === format.bitsAllocated / 8;
  const samples = sameWidth ? new Type(decoded.buffer) : new Type(decoded.length);
  if (!sameWidth) samples.set(decoded);
  // A stream that is too narrow to reach the high bit holds the stored bits alone.
  const highBit = stream.precision > format.highBit ? format.highBit : format.bitsStored - 1;
  const holdsValues = format.lossy && stream.signed === format.signed && highBit === format.bitsStored - 1;
  return holdsValues ? clampToStoredBits(samples, format) : keepStoredBits(samples, format, highBit);
}

/** A frame's stored values, before any rescale. */
export async function decodeFrame(task: FrameTask): Promise<Voxels> {
  const { codec } = task.format;
  if (codec === 'none') return plainSamples(task.bytes, task);
  return codec === 'rle' ? plainSamples(decodeRle(task), task) : compressedSamples(task);
}
