import type { Codec } from '../syntaxes.js';

/** How the pixels of one frame are stored. */
export interface PixelFormat {
  codec: Codec;
  lossy: boolean;
  columns: number;
  rows: number;
  bitsAllocated: number;
  bitsStored: number;
  highBit: number;
  signed: boolean;
  float: boolean;
  /** The bytes to reverse at a time, to bring big-endian pixels into order; 1 for none. */
  swap: number;
}

/** One frame to decode. It is plain data, for posting to a worker, and its bytes are its own to change. */
export interface FrameTask {
  /** The file, for messages. */
  name: string;
  format: PixelFormat;
  bytes: Uint8Array;
}
