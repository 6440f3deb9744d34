import { Gzip } from 'fflate';
import { optionsOf } from '../../mesh/door.js';
import { checkChoice } from '../../mesh/errors.js';
import { checkScan, type Scan } from '../../scan/scan.js';
import { joinBytes, plainBytes } from '../core/bytes.js';
import { type EvenScan, evenScan } from './even.js';
import type { ScanFormat, SerializeScanOptions } from './types.js';
import { niftiHeader } from './write-nifti.js';
import { nrrdHeader } from './write-nrrd.js';

export const SCAN_FORMATS: readonly ScanFormat[] = ['nii', 'nii.gz', 'nrrd'];

/** Little-endian, as every machine that runs JavaScript today holds them. */
function* voxelBytes(scan: EvenScan, { onProgress, signal }: SerializeScanOptions): Generator<Uint8Array> {
  for (let z = 0; z < scan.size[2]; z++) {
    signal?.throwIfAborted();
    onProgress?.(z / scan.size[2]);
    yield plainBytes(scan.slice(z));
  }
}

function* gzipped(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  // Noisy voxels gain little from a higher level.
  const stream = new Gzip({ level: 1, mtime: 0 }, (packed) => ready.push(packed));
  for (const chunk of chunks) {
    stream.push(chunk);
    yield* ready.splice(0);
  }
  stream.push(new Uint8Array(0), true);
  yield* ready;
}

function* headed(header: Uint8Array, data: Iterable<Uint8Array>): Generator<Uint8Array> {
  yield header;
  yield* data;
}

/** The file in parts, made as they are taken. A scan that cannot be written is refused before the first. */
export function scanChunks(scan: Scan, format: ScanFormat, given?: SerializeScanOptions): Iterable<Uint8Array> {
  checkScan(scan);
  checkChoice('the format', format, SCAN_FORMATS);
  const options = optionsOf(given);
  const { onWarning = (): void => {} } = options;
  const even = evenScan(scan, onWarning);
  const data = voxelBytes(even, options);
  if (format === 'nrrd') return headed(nrrdHeader(even), gzipped(data));
  const plain = headed(niftiHeader(even, onWarning), data);
  return format === 'nii' ? plain : gzipped(plain);
}

export function serialize(scan: Scan, format: ScanFormat, options?: SerializeScanOptions): Uint8Array {
  const bytes = joinBytes([...scanChunks(scan, format, options)]);
  options?.onProgress?.(1);
  return bytes;
}
