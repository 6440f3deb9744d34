import type { Mesh } from '../../mesh/types.js';
import { FLOAT32, INT16, INT32, type NumberType, readNumbers, UINT32 } from '../core/binary.js';
import { viewOf } from '../core/bytes.js';
import { atByte, refuse } from '../core/refuse.js';
import { structureInName, surfaceToScanner } from './anatomy.js';
import { Draft } from './draft.js';
import type { Source } from './source.js';

const [TAG_REAL_RAS, TAG_VOLUME] = [2, 20];
const LONGEST_VOLUME_TEXT = 8192;
const UINT24: NumberType = { size: 3, full: 1, read: (view, at) => 256 * view.getUint16(at) + view.getUint8(at + 2) };

/** FreeSurfer's files are big-endian arrays, one after another. */
export class Cursor {
  constructor(
    private readonly source: Source,
    public at: number,
  ) {}

  take(type: NumberType, count: number): Float64Array {
    const { bytes, name } = this.source;
    const numbers = readNumbers(bytes.subarray(this.at), type, count, false, atByte(name, this.at));
    this.at += count * type.size;
    return numbers;
  }

  /** The oldest files hold hundredths in 16 bits. */
  hundredths(count: number): Float64Array {
    return this.take(INT16, count).map((value) => value / 100);
  }
}

/** Returns where the faces end. */
function readTriangles(source: Source, draft: Draft): number {
  const { bytes, name } = source;
  const stampEnd = bytes.indexOf(10);
  if (stampEnd < 0) refuse(atByte(name, bytes.length), 'the file is cut short in its header');
  const cursor = new Cursor(source, stampEnd + (bytes[stampEnd + 1] === 10 ? 2 : 1));
  const [vertices, faces] = cursor.take(UINT32, 2);
  draft.at = cursor.at;
  draft.vertices(cursor.take(FLOAT32, 3 * vertices));
  draft.at = cursor.at;
  const corners = cursor.take(INT32, 3 * faces);
  for (let k = 0; k < corners.length; k += 3, draft.at += 12)
    draft.triangle(corners[k], corners[k + 1], corners[k + 2]);
  return cursor.at;
}

/** Quads are split by the parity of their first vertex, as nibabel splits them. */
function readQuads(source: Source, draft: Draft): number {
  const cursor = new Cursor(source, 3);
  const [vertices, quads] = cursor.take(UINT24, 2);
  draft.at = cursor.at;
  draft.vertices(source.bytes[2] === 0xff ? cursor.hundredths(3 * vertices) : cursor.take(FLOAT32, 3 * vertices));
  draft.at = cursor.at;
  const corners = cursor.take(UINT24, 4 * quads);
  for (let k = 0; k < corners.length; k += 4, draft.at += 12) {
    const [a, b, c, d] = corners.subarray(k, k + 4);
    draft.triangle(a, b, a % 2 === 0 ? d : c);
    if (a % 2 === 0) draft.triangle(c, d, b);
    else draft.triangle(a, c, d);
  }
  return cursor.at;
}

/** After the faces come tags: one says if the coordinates are the scanner's already, and one describes the volume. */
function toScannerOf(footer: Uint8Array): number[] | undefined {
  const view = viewOf(footer);
  let at = 0;
  while (at + 12 <= footer.length && view.getInt32(at) !== TAG_VOLUME) {
    if (view.getInt32(at) !== TAG_REAL_RAS) at += 12 + Number(view.getBigUint64(at + 4));
    else if (view.getInt32(at + 4) === 0) at += 8;
    else return undefined;
  }
  const text = new TextDecoder().decode(footer.subarray(at + 4, at + 4 + LONGEST_VOLUME_TEXT));
  if (!/^valid\s*=\s*1\b/.test(text)) return undefined;
  const triple = (key: string): number[] =>
    new RegExp(`^${key} *= *(\\S+) +(\\S+) +(\\S+)`, 'm').exec(text)?.slice(1).map(Number) ?? [];
  return surfaceToScanner([triple('xras'), triple('yras'), triple('zras'), triple('cras')]);
}

/** A FreeSurfer surface of triangles or quads. Only its name tells the hemisphere. */
export function read(source: Source): Mesh {
  if (isCurv(source.bytes)) refuse(source.name, 'this FreeSurfer file holds values per vertex, not a surface');
  const draft = new Draft(source, (offset) => atByte(source.name, offset));
  const end = source.bytes[2] === 0xfe ? readTriangles(source, draft) : readQuads(source, draft);
  const toScanner = toScannerOf(source.bytes.subarray(end));
  return draft.finish({ space: 'RAS', toScanner, structure: structureInName(source.name) });
}

/** New curv files share their mark with quad surfaces, but state one value per vertex. Old ones have only their length. */
export function isCurv(bytes: Uint8Array): boolean {
  const first = 65536 * bytes[0] + 256 * bytes[1] + bytes[2];
  if (first === 0xffffff) return bytes.subarray(11, 15).join() === '0,0,0,1';
  return bytes[0] < 9 && first > 0 && bytes.length === 6 + 2 * first;
}

export function readCurv(source: Source): Float64Array {
  if (source.bytes[0] !== 0xff) return new Cursor(source, 6).hundredths((source.bytes.length - 6) / 2);
  const cursor = new Cursor(source, 3);
  return cursor.take(FLOAT32, cursor.take(UINT32, 3)[0]);
}
