import type { FileHandle } from 'node:fs/promises';
import zlib from 'node:zlib';
import { crc32 } from '../../../io/core/gzip.js';

/** The CRC-32 of zip. Node's own is many times as fast as ours, but versions 21 to 22.1 lack it. */
export const checksum: (bytes: Uint8Array, earlier?: number) => number = zlib.crc32 ?? crc32;

/** One write may stop short, as when the disk fills: the next one then says why. */
export async function writeAt(file: FileHandle, bytes: Uint8Array, offset: number): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    done += (await file.write(bytes, done, bytes.length - done, offset + done)).bytesWritten;
  }
}
