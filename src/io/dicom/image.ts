/** What a file's header says of all its frames, and whether they can be read at all. */

import { knownModality } from '../scan/modality.js';
import type { ScanFile } from '../scan/types.js';
import type { DataSet } from './data-set.js';
import { type DicomHeader, isEncapsulated, type PixelElement } from './file.js';
import { DECOMPRESS_FIRST } from './pixels/decode.js';
import type { PixelFormat } from './pixels/types.js';
import { codecOf, describeSyntax, mayBeLossy } from './syntaxes.js';
import { Tag } from './tags.js';
import { decodeDicomText } from './text.js';

const MAX_FRAMES = 200_000;
const LONGEST_DESCRIPTION = 256;
export const CUT_SHORT = 'the file is cut short; copy it again, or take it away to read the series without it';

/** Images that would give a wrong shape or wrong values if they were read as plain slices. */
const OTHER_KINDS = {
  mosaic: 'this is a mosaic, with many slices tiled in one image, which is not read; convert it to NIfTI with dcm2niix',
  dose: 'this is an RT dose grid, which is not read; choose the scan that it was planned on',
  segmentation: 'this is a DICOM segmentation, which is not read; export it as NRRD or NIfTI',
  colour: 'this is a colour image, which is not read; choose a grey-scale series',
};

/** A file of pixels. It keeps no view of the file's bytes, so that thousands can be held. */
export interface Image {
  file: ScanFile;
  syntax: string;
  pixels: PixelElement;
  format: PixelFormat;
  frameCount: number;
  series: string;
  instance?: string;
  frameOfReference?: string;
  seriesNumber?: number;
  instanceNumber?: number;
  modality?: string;
  /** What was typed at the scanner. It is for showing, never for keeping. */
  description: string;
  kind: 'slices' | keyof typeof OTHER_KINDS;
  /** MONOCHROME1: low values are shown bright. */
  inverted: boolean;
  /** The stored values that mark pixels outside the field of view. */
  padding?: [least: number, most: number];
  /** The gantry's tilt in degrees, for images that came straight from the scanner. */
  tilt?: number;
  /** Whether it states the spacing at the detector, where the subject is magnified. */
  hasImagerSpacing: boolean;
  /** Why its pixels cannot be read. */
  refusal?: string;
}

export function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

function formatOf({ dataSet, syntax }: DicomHeader, pixels: PixelElement): PixelFormat {
  const short = (tag: number): number | undefined => dataSet.number(tag, 'US');
  const bitsAllocated = short(Tag.BitsAllocated) ?? 0;
  const bitsStored = short(Tag.BitsStored) || bitsAllocated;
  const highBit = short(Tag.HighBit) ?? 0;
  const wordSize = Math.max(bitsAllocated / 8, pixels.vr === 'OW' ? 2 : 1);
  return {
    codec: isEncapsulated(pixels) ? (codecOf(syntax) ?? 'none') : 'none',
    lossy: mayBeLossy(syntax),
    columns: short(Tag.Columns) ?? 0,
    rows: short(Tag.Rows) ?? 0,
    bitsAllocated,
    bitsStored,
    highBit: highBit >= bitsStored && highBit < bitsAllocated ? highBit : bitsStored - 1,
    signed: short(Tag.PixelRepresentation) === 1,
    float: pixels.tag !== Tag.PixelData,
    swap: dataSet.encoding.little ? 1 : wordSize,
  };
}

export function frameSize({ columns, rows, bitsAllocated }: PixelFormat): number {
  return (columns * rows * bitsAllocated) / 8;
}

/** A 16-bit attribute that has the sign of the pixels, whether it is written as US or as SS. */
export function asStored(value: number, signed: boolean): number {
  return signed ? (value << 16) >> 16 : value & 0xffff;
}

function paddingOf(dataSet: DataSet, { signed }: PixelFormat): Image['padding'] {
  const value = dataSet.number(Tag.PixelPaddingValue, 'US');
  if (value === undefined) return undefined;
  const ends = [value, dataSet.number(Tag.PixelPaddingRangeLimit, 'US') ?? value].map((end) => asStored(end, signed));
  return [Math.min(...ends), Math.max(...ends)];
}

/** Siemens says MOSAIC and UIH says VFRAME. Siemens XA leaves the word in when it unpacks one into an enhanced file. */
function isMosaic(dataSet: DataSet): boolean {
  const isUnpacked = dataSet.items(Tag.PerFrameFunctionalGroupsSequence).length > 1;
  return !isUnpacked && dataSet.codes(Tag.ImageType).some((code) => code === 'MOSAIC' || code === 'VFRAME');
}

function kindOf(dataSet: DataSet): Image['kind'] {
  const modality = dataSet.code(Tag.Modality);
  const photometric = dataSet.code(Tag.PhotometricInterpretation) ?? 'MONOCHROME2';
  if (isMosaic(dataSet)) return 'mosaic';
  if (modality === 'RTDOSE' || dataSet.get(Tag.GridFrameOffsetVector)) return 'dose';
  if (modality === 'SEG') return 'segmentation';
  const isGrey = (dataSet.number(Tag.SamplesPerPixel, 'US') ?? 1) <= 1 && photometric.startsWith('MONOCHROME');
  return isGrey ? 'slices' : 'colour';
}

/** Writers pad pixel data a little. Much more means that rows, columns or frames are understated. */
function isAboutRight(length: number, needed: number, format: PixelFormat): boolean {
  return length >= needed && length - needed < Math.max(2, Math.min(frameSize(format), needed / 16));
}

function wrongLayout({ format, pixels, frameCount, file, syntax }: Image): string | undefined {
  const { columns, rows, bitsAllocated, bitsStored, float, codec, swap } = format;
  const packed = isEncapsulated(pixels);
  if (!codecOf(syntax)) return `the pixels are in ${describeSyntax(syntax)}, which is not read; ${DECOMPRESS_FIRST}`;
  if (packed && (codec === 'none' || float)) return 'the pixels are compressed, but the file does not say how';
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0 && count <= 0xffff))
    return 'the file does not state its rows and columns';
  const widths = float ? [pixels.tag === Tag.FloatPixelData ? 32 : 64] : [8, 16, 32];
  if (!widths.includes(bitsAllocated) || !(bitsStored >= 1 && bitsStored <= bitsAllocated))
    return `pixels of ${bitsStored} bits in ${bitsAllocated} are not read`;
  // Writers disagree on the order of the words of these, and odd frames of bytes straddle the swapped pairs.
  if (swap > 1 && ((bitsAllocated === 32 && !float) || (frameCount > 1 && frameSize(format) % 2 === 1)))
    return `these big-endian pixels of ${bitsAllocated} bits are not read; convert the file to little endian`;
  const room = (pixels.expandedSize ?? file.size) - pixels.start;
  const needed = frameCount * (packed ? 8 : frameSize(format));
  if (needed > room) return CUT_SHORT;
  if (!packed && !isAboutRight(pixels.length, needed, format))
    return `the pixel data has ${pixels.length} bytes, but the header describes ${needed}`;
  return undefined;
}

/** The series' UID; where that was wiped, the next best. */
export function seriesOf(dataSet: DataSet): string {
  const fallback = (): string =>
    `${dataSet.code(Tag.StudyInstanceUID) ?? 'series'}/${dataSet.code(Tag.SeriesNumber) ?? 0}`;
  return dataSet.code(Tag.SeriesInstanceUID) ?? fallback();
}

function descriptionOf(dataSet: DataSet): string {
  const value = dataSet.get(Tag.SeriesDescription)?.value.subarray(0, LONGEST_DESCRIPTION);
  return value ? decodeDicomText(value, 'LO', dataSet.codes(Tag.SpecificCharacterSet)).trim() : '';
}

export function imageOf(file: ScanFile, header: DicomHeader, pixels: PixelElement): Image {
  const { dataSet, syntax } = header;
  const format = formatOf(header, pixels);
  const kind = kindOf(dataSet);
  const frames = dataSet.number(Tag.NumberOfFrames) ?? 1;
  const isCount =
    Number.isInteger(frames) && frames >= 0 && frames <= Math.min(MAX_FRAMES, pixels.expandedSize ?? file.size);
  const image: Image = {
    file,
    syntax,
    pixels,
    format,
    frameCount: isCount ? Math.max(1, frames) : 1,
    series: seriesOf(dataSet),
    instance: dataSet.code(Tag.SOPInstanceUID),
    frameOfReference: dataSet.code(Tag.FrameOfReferenceUID),
    seriesNumber: finite(dataSet.number(Tag.SeriesNumber)),
    instanceNumber: finite(dataSet.number(Tag.InstanceNumber)),
    modality: knownModality(dataSet.code(Tag.Modality)),
    description: descriptionOf(dataSet),
    kind,
    inverted: dataSet.code(Tag.PhotometricInterpretation) === 'MONOCHROME1',
    padding: paddingOf(dataSet, format),
    tilt: dataSet.code(Tag.ImageType) === 'ORIGINAL' ? finite(dataSet.number(Tag.GantryDetectorTilt)) : undefined,
    hasImagerSpacing: dataSet.codes(Tag.ImagerPixelSpacing).length > 0,
  };
  const badCount = isCount ? undefined : `the number of frames is wrong, or beyond the limit of ${MAX_FRAMES}`;
  image.refusal = kind === 'slices' ? (badCount ?? wrongLayout(image)) : OTHER_KINDS[kind];
  return image;
}
