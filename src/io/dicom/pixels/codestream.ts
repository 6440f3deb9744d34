/** What a compressed frame says of itself. It is held against the DICOM header before a decoder allocates anything. */
import { findMark, viewOf } from '../../core/bytes.js';

export const enum Marker {
  Baseline = 0xc0,
  Lossless = 0xc3,
  HuffmanTables = 0xc4,
  FirstRestart = 0xd0,
  End = 0xd9,
  Scan = 0xda,
  RestartInterval = 0xdd,
  JpegLs = 0xf7,
}

export const JPEG_START = '\xff\xd8\xff';
export const JPEG_2000_START = '\xff\x4f\xff\x51';

export interface Codestream {
  kind: 'lossy' | 'lossless' | 'jpeg-ls' | 'jpeg-2000';
  columns: number;
  rows: number;
  components: number;
  precision: number;
  signed: boolean;
}

export interface Segment {
  marker: number;
  body: Uint8Array;
  end: number;
}

/** The marker segments of a JPEG or JPEG-LS stream, up to the header of its first scan. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff; ) {
    const marker = bytes[at + 1];
    if (marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + 256 * bytes[at + 2] + bytes[at + 3];
    yield { marker, body: bytes.subarray(at + 4, end), end };
    if (marker === Marker.Scan) return;
    at = end;
  }
}

function jpegKind(marker: number): Codestream['kind'] | undefined {
  if (marker === Marker.JpegLs) return 'jpeg-ls';
  if (marker === Marker.Lossless) return 'lossless';
  return marker >= Marker.Baseline && marker < Marker.Lossless ? 'lossy' : undefined;
}

export function describeJpeg(bytes: Uint8Array): Codestream | undefined {
  for (const { marker, body } of segmentsOf(bytes)) {
    const kind = jpegKind(marker);
    if (!kind || body.length < 6) continue;
    const [rows, columns] = [1, 3].map((at) => viewOf(body).getUint16(at));
    return { kind, columns, rows, components: body[5], precision: body[0], signed: false };
  }
  return undefined;
}

/** Reads the SIZ segment, which some writers put inside the boxes of a JP2 file. */
export function describeJpeg2000(bytes: Uint8Array): Codestream | undefined {
  const start = findMark(bytes, JPEG_2000_START, 0);
  if (start < 0 || start + 45 > bytes.length) return undefined;
  const view = viewOf(bytes.subarray(start));
  const [right, bottom, left, top] = [8, 12, 16, 20].map((at) => view.getUint32(at));
  const [depth, stepX, stepY] = bytes.subarray(start + 42);
  return {
    kind: 'jpeg-2000',
    columns: (right - left) / stepX,
    rows: (bottom - top) / stepY,
    components: view.getUint16(40),
    precision: (depth & 127) + 1,
    signed: depth > 127,
  };
}

/** Whether the marker that ends a stream is there. Without it, the decoders make up the rest and say nothing. */
export function hasEnd(bytes: Uint8Array): boolean {
  for (let at = bytes.length - 2; at >= 0; at--) if (bytes[at] === 0xff && bytes[at + 1] === Marker.End) return true;
  return false;
}
