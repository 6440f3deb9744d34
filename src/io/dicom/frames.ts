/** Where each frame of a file lies: DICOM PS3.3, C.7.6.2, and C.7.6.16 for the functional groups of enhanced files. */
import type { Vec3 } from '../../mesh/types.js';
import { dot, norm, scaled } from '../../mesh/vector.js';
import type { DataSet } from './data-set.js';
import { finite, type Image } from './image.js';
import { Tag } from './tags.js';
import { frameTypeOf, type Groups, TRAITS } from './traits.js';
import { type ValueMap, valueMapOf } from './values.js';

/** How far direction cosines may be from unit length and from square: enough for those written to two places. */
const ROUNDED_COSINES = 0.02;
/** A kilometre. Beyond it a number is damage, and sums of such could overflow. */
const FARTHEST = 1e6;
/** What makers call the views that a scan is planned on. */
const LOCALIZER = /^(LOCALIZER|SCOUT|TOPOGRAM|SURVIEW)$/;

export interface Frame {
  image: Image;
  /** Its place in the file, from 0. */
  index: number;
  /** The centre of its first pixel. */
  position?: Vec3;
  /** Unit vectors along a row and down a column. */
  axes?: [Vec3, Vec3];
  /** Between columns, then between rows: the reverse of DICOM's order. */
  spacing?: [number, number];
  thickness?: number;
  /** How far it lies along an axis that the file does not name. */
  location?: number;
  localizer: boolean;
  /** Undefined if the file's rescale makes no sense. */
  map?: ValueMap;
  /** Its value for each of `TRAITS`. */
  traits: (string | number | undefined)[];
}

function vectorOf(numbers: number[], length: number): number[] | undefined {
  return numbers.length === length && numbers.every((number) => Math.abs(number) < FARTHEST) ? numbers : undefined;
}

function axesOf(set: DataSet): Frame['axes'] {
  const cosines = vectorOf(set.numbers(Tag.ImageOrientationPatient), 6);
  if (!cosines) return undefined;
  const [x, y] = [cosines.slice(0, 3), cosines.slice(3)] as Vec3[];
  const faults = [norm(...x) - 1, norm(...y) - 1, dot(x, y)];
  if (faults.some((fault) => Math.abs(fault) > ROUNDED_COSINES)) return undefined;
  return [scaled(x, 1 / norm(...x)), scaled(y, 1 / norm(...y))];
}

function spacingOf(set: DataSet): Frame['spacing'] {
  const spacing = vectorOf(set.numbers(Tag.PixelSpacing), 2);
  return spacing?.every((step) => step > 1 / FARTHEST) ? [spacing[1], spacing[0]] : undefined;
}

function frameOf(image: Image, index: number, file: DataSet, groups: Groups): Frame {
  const position = vectorOf(groups(Tag.PlanePositionSequence).numbers(Tag.ImagePositionPatient), 3);
  const transformation = groups(Tag.PixelValueTransformationSequence);
  return {
    image,
    index,
    position: position as Vec3 | undefined,
    axes: axesOf(groups(Tag.PlaneOrientationSequence)),
    spacing: spacingOf(groups(Tag.PixelMeasuresSequence)) ?? spacingOf(file),
    thickness: finite(groups(Tag.PixelMeasuresSequence).number(Tag.SliceThickness)),
    location: finite(file.number(Tag.SliceLocation)),
    localizer: frameTypeOf(groups, file).some((code) => LOCALIZER.test(code)),
    map: valueMapOf(transformation, image.format.signed),
    traits: TRAITS.map((trait) => trait.read(groups, file)),
  };
}

export function framesOf(image: Image, file: DataSet): Frame[] {
  const [shared] = file.items(Tag.SharedFunctionalGroupsSequence);
  const perFrame = file.items(Tag.PerFrameFunctionalGroupsSequence);
  if (perFrame.length > 0 && perFrame.length !== image.frameCount)
    image.refusal ??= `the file has ${image.frameCount} frames, but describes ${perFrame.length}`;
  const read = (index: number): Frame =>
    frameOf(image, index, file, (tag) => perFrame[index]?.items(tag)[0] ?? shared?.items(tag)[0] ?? file);
  const first = read(0);
  return Array.from({ length: image.frameCount }, (_, index) =>
    index > 0 && perFrame[index] ? read(index) : { ...first, index },
  );
}
