/** Writes small DICOM files. It shares no code or table with the reader, and pydicom checks what it writes. */
import { deflateRawSync } from 'node:zlib';

export const SYNTAX = {
  implicit: '1.2.840.10008.1.2',
  explicit: '1.2.840.10008.1.2.1',
  deflated: '1.2.840.10008.1.2.1.99',
  big: '1.2.840.10008.1.2.2',
  rle: '1.2.840.10008.1.2.5',
  jpeg: '1.2.840.10008.1.2.4.50',
  extended: '1.2.840.10008.1.2.4.51',
  lossless: '1.2.840.10008.1.2.4.57',
  jpegLs: '1.2.840.10008.1.2.4.80',
  nearJpegLs: '1.2.840.10008.1.2.4.81',
  jpeg2000: '1.2.840.10008.1.2.4.90',
};

const DICTIONARY = Object.fromEntries(
  `TransferSyntaxUID 00020010 UI, SpecificCharacterSet 00080005 CS, ImageType 00080008 CS, SOPClassUID 00080016 UI,
  SOPInstanceUID 00080018 UI, Modality 00080060 CS, SeriesDescription 0008103e LO, FrameType 00089007 CS,
  PatientName 00100010 PN, PatientID 00100020 LO, SliceThickness 00180050 DS, EchoTime 00180081 DS,
  EchoNumbers 00180086 IS, TriggerTime 00181060 DS, GantryDetectorTilt 00181120 DS, ImagerPixelSpacing 00181164 DS,
  ConvolutionKernel 00181210 SH, EffectiveEchoTime 00189082 FD, MREchoSequence 00189114 SQ,
  CTImageFrameTypeSequence 00189329 SQ, StudyInstanceUID 0020000d UI,
  SeriesInstanceUID 0020000e UI, SeriesNumber 00200011 IS,
  AcquisitionNumber 00200012 IS, InstanceNumber 00200013 IS, ImagePositionPatient 00200032 DS,
  ImageOrientationPatient 00200037 DS, FrameOfReferenceUID 00200052 UI, TemporalPositionIdentifier 00200100 IS,
  SliceLocation 00201041 DS, StackID 00209056 SH, FrameContentSequence 00209111 SQ, PlanePositionSequence 00209113 SQ,
  PlaneOrientationSequence 00209116 SQ, TemporalPositionIndex 00209128 UL, SamplesPerPixel 00280002 US,
  PhotometricInterpretation 00280004 CS, NumberOfFrames 00280008 IS, Rows 00280010 US, Columns 00280011 US,
  PixelSpacing 00280030 DS, BitsAllocated 00280100 US, BitsStored 00280101 US, HighBit 00280102 US,
  PixelRepresentation 00280103 US, PixelPaddingValue 00280120 US, RescaleIntercept 00281052 DS, RescaleSlope 00281053 DS,
  ModalityLUTSequence 00283000 SQ, LUTDescriptor 00283002 US, LUTData 00283006 OW, PixelMeasuresSequence 00289110 SQ,
  PixelValueTransformationSequence 00289145 SQ, PrivateBytes 00291010 OB, PrivateSequence 00291020 SQ,
  IconImageSequence 00880200 SQ, SharedFunctionalGroupsSequence 52009229 SQ,
  PerFrameFunctionalGroupsSequence 52009230 SQ, FloatPixelData 7fe00008 OF, PixelData 7fe00010 OW`
    .split(',')
    .map((entry) => entry.trim().split(' '))
    .map(([keyword, tag, vr]) => [keyword, { tag: Number.parseInt(tag, 16), vr }]),
);

const UNDEFINED = 0xffffffff;
const ARRAYS = { US: Uint16Array, OW: Uint16Array, UL: Uint32Array, FD: Float64Array, OF: Float32Array };

function bytesOf(array, big) {
  const bytes = Buffer.from(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return big && array.BYTES_PER_ELEMENT > 1 ? bytes[`swap${8 * array.BYTES_PER_ELEMENT}`]() : bytes;
}

function head(tag, vr, length, { implicit, big }) {
  const start = bytesOf(Uint16Array.of(tag >>> 16, tag), big);
  const long = bytesOf(Uint32Array.of(length), big);
  if (implicit || !vr) return Buffer.concat([start, long]);
  if (/^(O.|SQ)$/.test(vr)) return Buffer.concat([start, Buffer.from(`${vr}\0\0`), long]);
  return Buffer.concat([start, Buffer.from(vr), bytesOf(Uint16Array.of(length), big)]);
}

function even(bytes, pad = 0) {
  return bytes.length % 2 ? Buffer.concat([bytes, Buffer.of(pad)]) : bytes;
}

function wrap(tag, vr, body, style, delimiter) {
  if (!delimiter) return Buffer.concat([head(tag, vr, body.length, style), body]);
  return Buffer.concat([head(tag, vr, UNDEFINED, style), body, head(delimiter, '', 0, style)]);
}

function element({ tag, vr }, value, style) {
  if (value.fragments) {
    const items = [[], ...value.fragments].map((part) => wrap(0xfffee000, '', even(Buffer.from(part)), style));
    return wrap(tag, 'OB', Buffer.concat(items), style, 0xfffee0dd);
  }
  if (vr === 'SQ') {
    const items = value.map((item) => wrap(0xfffee000, '', dataSet(item, style), style, style.delimited && 0xfffee00d));
    return wrap(tag, vr, Buffer.concat(items), style, style.delimited && 0xfffee0dd);
  }
  if (ArrayBuffer.isView(value))
    return wrap(tag, vr === 'OW' && value.BYTES_PER_ELEMENT === 1 ? 'OB' : vr, even(bytesOf(value, style.big)), style);
  if (ARRAYS[vr]) return wrap(tag, vr, bytesOf(ARRAYS[vr].from([value].flat()), style.big), style);
  return wrap(tag, vr, even(Buffer.from([value].flat().join('\\')), vr === 'UI' ? 0 : 32), style);
}

function dataSet(attributes, style) {
  const entries = Object.entries(attributes).filter(([, value]) => value !== undefined);
  entries.sort(([a], [b]) => DICTIONARY[a].tag - DICTIONARY[b].tag);
  return Buffer.concat(entries.map(([keyword, value]) => element(DICTIONARY[keyword], value, style)));
}

/** `bare` leaves out the preamble and meta header, `delimited` gives sequences no length, and `stated` may lie. */
export function dicomBytes(attributes, { syntax = SYNTAX.explicit, stated = syntax, bare, delimited } = {}) {
  const body = dataSet(attributes, { implicit: syntax === SYNTAX.implicit, big: syntax === SYNTAX.big, delimited });
  if (bare) return body;
  const meta = dataSet({ TransferSyntaxUID: stated }, {});
  const rest = syntax === SYNTAX.deflated ? even(deflateRawSync(body)) : body;
  return Buffer.concat([Buffer.alloc(128), Buffer.from('DICM'), meta, rest]);
}

export const [COLUMNS, ROWS] = [6, 4];

/** Each pixel tells where it is. */
export function pixelsOf(z) {
  return Uint16Array.from({ length: COLUMNS * ROWS }, (_, k) => 100 * z + k);
}

/** Slice `z` of an axial CT whose columns are 0.5 mm apart, rows 0.75 and slices 2. */
export function slice(z, changes = {}) {
  return {
    ImageType: ['ORIGINAL', 'PRIMARY', 'AXIAL'],
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
    SOPInstanceUID: `1.2.3.${z}`,
    Modality: 'CT',
    PatientName: 'Canary^Test',
    SliceThickness: 5,
    SeriesInstanceUID: '1.2.3',
    InstanceNumber: z + 1,
    ImagePositionPatient: [10, 20, 30 + 2 * z],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    Rows: ROWS,
    Columns: COLUMNS,
    PixelSpacing: [0.75, 0.5],
    BitsAllocated: 16,
    BitsStored: 16,
    HighBit: 15,
    PixelRepresentation: 0,
    PixelData: pixelsOf(z),
    ...changes,
  };
}

/** The slices `zs` of that CT as one enhanced file. `groups` adds to the functional groups of each frame. */
export function enhanced(zs, groups = () => ({}), changes = {}) {
  const { ImageOrientationPatient, PixelSpacing, ImagePositionPatient, ...common } = slice(0);
  return {
    ...common,
    NumberOfFrames: zs.length,
    SharedFunctionalGroupsSequence: [
      { PlaneOrientationSequence: [{ ImageOrientationPatient }], PixelMeasuresSequence: [{ PixelSpacing }] },
    ],
    PerFrameFunctionalGroupsSequence: zs.map((z, k) => ({
      PlanePositionSequence: [{ ImagePositionPatient: slice(z).ImagePositionPatient }],
      ...groups(z, k),
    })),
    PixelData: Uint16Array.from(zs.flatMap((z) => [...pixelsOf(z)])),
    ...changes,
  };
}
