/** The attributes that reading a scan needs, by their keywords in PS3.6. A tag is its group, then its element. */
export const enum Tag {
  MediaStorageSOPClassUID = 0x0002_0002,
  TransferSyntaxUID = 0x0002_0010,
  SpecificCharacterSet = 0x0008_0005,
  ImageType = 0x0008_0008,
  SOPClassUID = 0x0008_0016,
  SOPInstanceUID = 0x0008_0018,
  Modality = 0x0008_0060,
  SeriesDescription = 0x0008_103e,
  FrameType = 0x0008_9007,
  ComplexImageComponent = 0x0008_9208,
  SliceThickness = 0x0018_0050,
  EchoTime = 0x0018_0081,
  InversionTime = 0x0018_0082,
  EchoNumbers = 0x0018_0086,
  TriggerTime = 0x0018_1060,
  GantryDetectorTilt = 0x0018_1120,
  ImagerPixelSpacing = 0x0018_1164,
  ConvolutionKernel = 0x0018_1210,
  FlipAngle = 0x0018_1314,
  EffectiveEchoTime = 0x0018_9082,
  DiffusionBValue = 0x0018_9087,
  MREchoSequence = 0x0018_9114,
  MRDiffusionSequence = 0x0018_9117,
  MRImageFrameTypeSequence = 0x0018_9226,
  CTImageFrameTypeSequence = 0x0018_9329,
  StudyInstanceUID = 0x0020_000d,
  SeriesInstanceUID = 0x0020_000e,
  SeriesNumber = 0x0020_0011,
  AcquisitionNumber = 0x0020_0012,
  InstanceNumber = 0x0020_0013,
  ImagePositionPatient = 0x0020_0032,
  ImageOrientationPatient = 0x0020_0037,
  FrameOfReferenceUID = 0x0020_0052,
  TemporalPositionIdentifier = 0x0020_0100,
  SliceLocation = 0x0020_1041,
  StackID = 0x0020_9056,
  FrameContentSequence = 0x0020_9111,
  PlanePositionSequence = 0x0020_9113,
  PlaneOrientationSequence = 0x0020_9116,
  TemporalPositionIndex = 0x0020_9128,
  FrameAcquisitionNumber = 0x0020_9156,
  SamplesPerPixel = 0x0028_0002,
  PhotometricInterpretation = 0x0028_0004,
  NumberOfFrames = 0x0028_0008,
  Rows = 0x0028_0010,
  Columns = 0x0028_0011,
  PixelSpacing = 0x0028_0030,
  BitsAllocated = 0x0028_0100,
  BitsStored = 0x0028_0101,
  HighBit = 0x0028_0102,
  PixelRepresentation = 0x0028_0103,
  PixelPaddingValue = 0x0028_0120,
  PixelPaddingRangeLimit = 0x0028_0121,
  RescaleIntercept = 0x0028_1052,
  RescaleSlope = 0x0028_1053,
  ModalityLUTSequence = 0x0028_3000,
  LUTDescriptor = 0x0028_3002,
  LUTData = 0x0028_3006,
  PixelMeasuresSequence = 0x0028_9110,
  PixelValueTransformationSequence = 0x0028_9145,
  FrameReferenceTime = 0x0054_1300,
  GridFrameOffsetVector = 0x3004_000c,
  SharedFunctionalGroupsSequence = 0x5200_9229,
  PerFrameFunctionalGroupsSequence = 0x5200_9230,
  FloatPixelData = 0x7fe0_0008,
  DoubleFloatPixelData = 0x7fe0_0009,
  PixelData = 0x7fe0_0010,
  Item = 0xfffe_e000,
  ItemDelimitationItem = 0xfffe_e00d,
  SequenceDelimitationItem = 0xfffe_e0dd,
}

export function isPixelTag(tag: number): boolean {
  return tag === Tag.PixelData || tag === Tag.FloatPixelData || tag === Tag.DoubleFloatPixelData;
}

export function isPrivateTag(tag: number): boolean {
  return (tag >>> 16) % 2 === 1;
}

/** Whether it names the maker of a block of private attributes. */
export function isPrivateCreator(tag: number): boolean {
  return isPrivateTag(tag) && (tag & 0xffff) >= 0x10 && (tag & 0xffff) <= 0xff;
}

/** A tag as the standard prints it: `(7FE0,0010)`. */
export function formatTag(tag: number): string {
  const digits = tag.toString(16).toUpperCase().padStart(8, '0');
  return `(${digits.slice(0, 4)},${digits.slice(4)})`;
}
