/** The DICOM file format: PS3.10, section 7. Older files are a bare data set, with no preamble or meta header. */
import { TautlineError } from '../../mesh/errors.js';
import { inflate } from '../core/gzip.js';
import { checkSize, refuse } from '../core/refuse.js';
import type { ScanFile } from '../scan/types.js';
import { DataSet, type Encoding } from './data-set.js';
import { CutShort, type ElementHead, ElementReader, UNDEFINED_LENGTH } from './elements.js';
import { firstElement, isDicom, statesVr } from './recognise.js';
import { DEFLATED, EXPLICIT_BIG, EXPLICIT_LITTLE, IMPLICIT_LITTLE } from './syntaxes.js';
import { isPixelTag, Tag } from './tags.js';

/** Enough for most headers. */
const FIRST_READ = 1 << 14;

export interface DicomFile {
  /** The elements of group 2; none in a bare data set. */
  meta: DataSet;
  /** The transfer syntax's UID, as stated, or else as the first element shows it. */
  syntax: string;
  dataSet: DataSet;
}

/** A file up to its pixel data. */
export interface DicomHeader extends DicomFile {
  pixels?: PixelElement;
  /** The message of the fault that ended the reading early. */
  damage?: string;
}

export interface PixelElement extends ElementHead {
  /** Where the value begins: in the file, or in the expanded data set of a deflated one. */
  start: number;
  /** The size of that data set, if the file is deflated. */
  expandedSize?: number;
}

/** Reads the meta header, and gives the bytes that hold the data set with its place in them. */
export function openDataSet(
  bytes: Uint8Array,
  name: string,
  whole = true,
): DicomFile & { body: Uint8Array; reader: ElementReader } {
  const first = firstElement(bytes) ?? refuse(name, 'this is not a DICOM file');
  let reader = new ElementReader(bytes, first, name);
  const meta = new DataSet({ explicit: statesVr(bytes, first), little: true });
  // The group's stated length is often wrong or absent, so it ends where another group begins.
  while (reader.peek(true) >>> 16 === 2) meta.elements.push(reader.element(meta.encoding));
  const stated = meta.code(Tag.TransferSyntaxUID);
  let body = bytes;
  if (stated === DEFLATED) {
    if (!whole) throw new CutShort(name);
    body = inflate(bytes.subarray(reader.at), name);
    reader = new ElementReader(body, 0, name);
  }
  // Files that state one encoding and use another are common, so the first element decides.
  const explicit = statesVr(body, reader.at);
  const big = stated ? stated === EXPLICIT_BIG : explicit && body[reader.at] === 0 && body[reader.at + 1] !== 0;
  const encoding = { explicit, little: !big };
  return { meta, syntax: stated ?? plainSyntax(encoding), dataSet: new DataSet(encoding), body, reader };
}

function plainSyntax({ explicit, little }: Encoding): string {
  if (!little) return EXPLICIT_BIG;
  return explicit ? EXPLICIT_LITTLE : IMPLICIT_LITTLE;
}

/** The transfer syntax to state when a file is written again: its own, unless the data set belies that. */
export function trueSyntax({ syntax, dataSet }: DicomFile, name: string): string {
  if (!/^[\d.]{1,64}$/.test(syntax)) refuse(name, 'the transfer syntax is no UID');
  return syntax === IMPLICIT_LITTLE || syntax === EXPLICIT_LITTLE ? plainSyntax(dataSet.encoding) : syntax;
}

/** Whether it is a DICOMDIR, the index of a disc. */
export function isDirectory({ dataSet }: DicomFile): boolean {
  return dataSet.get(Tag.DirectoryRecordSequence) !== undefined;
}

/** Every element of a file, at every depth. A file that cannot be read to its last byte is refused. */
export function parseDicom(bytes: Uint8Array, name: string): DicomFile {
  const { meta, syntax, dataSet, reader } = openDataSet(bytes, name);
  while (!reader.isDone()) dataSet.elements.push(reader.element(dataSet.encoding));
  return { meta, syntax, dataSet };
}

/**
 * The elements before the pixel data, or before the damage. Unless the bytes are the `whole` file, `CutShort` is thrown
 * to ask for more of them.
 */
export function parseHeader(bytes: Uint8Array, name: string, whole: boolean): DicomHeader {
  const { body, reader, ...file } = openDataSet(bytes, name, whole);
  const { encoding, elements } = file.dataSet;
  try {
    while (!reader.isDone()) {
      if (isPixelTag(reader.peek(encoding.little))) {
        const expandedSize = body === bytes ? undefined : body.length;
        return { ...file, pixels: { ...reader.head(encoding), start: reader.at, expandedSize } };
      }
      elements.push(reader.element(encoding));
    }
  } catch (error) {
    if (!(error instanceof TautlineError) || (error instanceof CutShort && !whole)) throw error;
    return { ...file, damage: error.message };
  }
  if (!whole) throw new CutShort(name);
  return file;
}

/** Reads no more of a file than its header needs. Gives undefined if the file is not DICOM. */
export async function readHeader(file: ScanFile): Promise<DicomHeader | undefined> {
  for (let length = FIRST_READ; ; length *= 4) {
    checkSize(file.name, Math.min(length, file.size));
    const bytes = await file.read(0, Math.min(length, file.size));
    if (!isDicom(bytes)) return undefined;
    try {
      return parseHeader(bytes, file.name, length >= file.size);
    } catch (error) {
      if (!(error instanceof CutShort) || length >= file.size) throw error;
    }
  }
}

export function isEncapsulated({ length }: ElementHead): boolean {
  return length === UNDEFINED_LENGTH;
}
