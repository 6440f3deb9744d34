import type { Vec3 } from '../../mesh/types.js';
import type { NumberName } from '../core/binary.js';
import { viewOf } from '../core/bytes.js';
import { atByte, refuse } from '../core/refuse.js';

/** Where the numbers start. They are big-endian, with the first axis running fastest and the frames slowest. */
export const MGH_DATA_START = 284;

const TYPE_NAMES: Record<number, NumberName> = { 0: 'uint8', 1: 'int32', 3: 'float32', 4: 'int16', 10: 'uint16' };

export interface MghHeader {
  size: Vec3;
  frames: number;
  type: NumberName;
}

function dimensionsOf(bytes: Uint8Array): number[] {
  return [4, 8, 12, 16].map((at) => viewOf(bytes).getInt32(at));
}

/** The first number is the version, 1. Newer FreeSurfer keeps the file's purpose in its two middle bytes. */
export function isMgh(bytes: Uint8Array): boolean {
  if (bytes.length < 24 || bytes[0] !== 0 || bytes[3] !== 1) return false;
  return dimensionsOf(bytes).every((length) => length > 0) && viewOf(bytes).getUint32(20) < 256;
}

export function readMghHeader(bytes: Uint8Array, name: string): MghHeader {
  if (!isMgh(bytes)) refuse(name, 'this does not begin as an MGH file does');
  const [x, y, z, frames] = dimensionsOf(bytes);
  const code = viewOf(bytes).getInt32(20);
  const type = TYPE_NAMES[code] ?? refuse(atByte(name, 20), `the data type ${code} is not supported`);
  if (bytes.length < MGH_DATA_START) refuse(name, 'the header is not whole; is it cut short?');
  return { size: [x, y, z], frames, type };
}
