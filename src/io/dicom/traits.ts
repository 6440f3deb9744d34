/** What tells apart the volumes of one series. Labels are made of numbers and our own words, never of a file's text. */
import type { DataSet } from './data-set.js';
import { Tag } from './tags.js';

/** The data set that holds a functional group's attributes for a frame: the file's own, if it has no such group. */
export type Groups = (sequence: number) => DataSet;

interface Trait {
  /** Whether frames that differ in it are never of one volume. The others part only frames that get in each other's way. */
  always?: boolean;
  read(groups: Groups, file: DataSet): string | number | undefined;
  /** `rank` counts the distinct values from 1. */
  label(value: string | number, rank: number): string;
}

const COMPONENTS = new Map([
  ['M', 'magnitude'],
  ['MAGNITUDE', 'magnitude'],
  ['P', 'phase'],
  ['PHASE', 'phase'],
  ['R', 'real'],
  ['REAL', 'real'],
  ['I', 'imaginary'],
  ['IMAGINARY', 'imaginary'],
]);

export function frameTypeOf(groups: Groups, file: DataSet): string[] {
  const types = [Tag.MRImageFrameTypeSequence, Tag.CTImageFrameTypeSequence].map((tag) =>
    groups(tag).codes(Tag.FrameType),
  );
  return types.find((type) => type.length > 0) ?? file.codes(Tag.ImageType);
}

function componentOf(groups: Groups, file: DataSet): string | undefined {
  if (file.code(Tag.Modality) !== 'MR') return undefined;
  const codes = [
    ...groups(Tag.MRImageFrameTypeSequence).codes(Tag.ComplexImageComponent),
    ...frameTypeOf(groups, file),
  ];
  return codes.map((code) => COMPONENTS.get(code)).find(Boolean);
}

/** In the order in which they are tried. */
export const TRAITS: readonly Trait[] = [
  { always: true, read: (groups) => groups(Tag.FrameContentSequence).code(Tag.StackID), label: (_, n) => `stack ${n}` },
  { always: true, read: (_, file) => file.number(Tag.EchoNumbers), label: (number) => `echo ${number}` },
  { always: true, read: componentOf, label: String },
  { read: (_, file) => file.number(Tag.SeriesNumber), label: (_, n) => `part ${n}` },
  {
    read: (groups, file) => groups(Tag.MREchoSequence).number(Tag.EffectiveEchoTime, 'FD') ?? file.number(Tag.EchoTime),
    label: (time) => `echo at ${time} ms`,
  },
  {
    read: (groups, file) =>
      groups(Tag.FrameContentSequence).number(Tag.TemporalPositionIndex, 'UL') ??
      file.number(Tag.TemporalPositionIdentifier),
    label: (_, n) => `time point ${n}`,
  },
  { read: (groups) => groups(Tag.MRDiffusionSequence).number(Tag.DiffusionBValue, 'FD'), label: (b) => `b = ${b}` },
  { read: (groups, file) => frameTypeOf(groups, file).join('\\'), label: (_, n) => `image type ${n}` },
  { read: (_, file) => file.code(Tag.ConvolutionKernel), label: (_, n) => `kernel ${n}` },
  { read: (_, file) => file.number(Tag.InversionTime), label: (time) => `inversion at ${time} ms` },
  { read: (_, file) => file.number(Tag.FlipAngle), label: (angle) => `flip angle ${angle}` },
  { read: (_, file) => file.number(Tag.TriggerTime), label: (_, n) => `phase ${n}` },
  { read: (_, file) => file.number(Tag.FrameReferenceTime), label: (_, n) => `time point ${n}` },
  {
    read: (groups, file) =>
      groups(Tag.FrameContentSequence).number(Tag.FrameAcquisitionNumber, 'US') ?? file.number(Tag.AcquisitionNumber),
    label: (_, n) => `acquisition ${n}`,
  },
];
