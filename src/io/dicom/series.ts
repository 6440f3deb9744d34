/** A volume of DICOM as a `Series`: its description, its placement, and the reading of its slices. */
import type { Vec3 } from '../../mesh/types.js';
import { norm, scaled } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';
import { meanStepZ, type Placement } from '../../scan/placement.js';
import type { Voxels } from '../../scan/voxels.js';
import { refuse } from '../core/refuse.js';
import { folderOf } from '../scan/files.js';
import type { Reading, Series } from '../scan/reader.js';
import { doubtsOf, rounded } from './doubts.js';
import { FrameBytes } from './frame-bytes.js';
import type { Frame } from './frames.js';
import { isPlaced, normalOfFrame, stepsOf } from './geometry.js';
import { decodeFrame } from './pixels/decode.js';
import { mapValue, rescale, type ValueMap } from './values.js';
import type { Volume } from './volumes.js';

const PLANES = ['sagittal', 'coronal', 'axial'];

function hasPositions({ frames, order }: Volume): boolean {
  return order === 'position' && isPlaced(frames[0]);
}

function placementOf(volume: Volume): Placement {
  const { frames } = volume;
  const [stepX, stepY] = stepsOf(frames[0]);
  const normal = normalOfFrame(frames[0]);
  const origins = frames.map(({ position }, z) => (hasPositions(volume) && position ? position : scaled(normal, z)));
  return { stepX, stepY, origins };
}

function spacingOf(volume: Volume, placement: Placement): Pick<Series, 'spacing' | 'whyNoSpacing'> {
  const { spacing, thickness, image } = volume.frames[0];
  const isLone = volume.frames.length === 1;
  const step = isLone && thickness && thickness > 0 ? thickness : norm(...meanStepZ(placement));
  if (spacing && hasPositions(volume)) return { spacing: [...spacing, step] };
  if (spacing)
    return {
      whyNoSpacing: `the pixels are ${spacing.map(rounded).join(' x ')} mm, but the images have no positions of their own`,
    };
  const cause = image.hasImagerSpacing
    ? 'there is only Imager Pixel Spacing, which holds at the detector, where the subject is magnified'
    : 'there is no Pixel Spacing';
  const known = hasPositions(volume) && !isLone ? ` (the slices are ${brief(step, 7)} mm apart)` : '';
  return { whyNoSpacing: cause + known };
}

function descriptionOf({ frames: [frame], labels }: Volume): string {
  const { modality, kind, description, seriesNumber } = frame.image;
  const normal = normalOfFrame(frame).map(Math.abs);
  const plane = isPlaced(frame) && PLANES[normal.indexOf(Math.max(...normal))];
  const number = seriesNumber !== undefined && `scanner's no. ${seriesNumber}`;
  return [description, modality, kind === 'slices' ? plane : kind, ...labels, number].filter(Boolean).join(', ');
}

function mapOf({ map, image }: Frame): ValueMap {
  return map ?? refuse(image.file.name, 'its Rescale Slope, Rescale Intercept or Modality LUT makes no sense');
}

/** The volume's file, or the folder of its first. */
export function nameOf(frames: Frame[]): string {
  const { file } = frames[0].image;
  if (frames.every(({ image }) => image.file === file)) return file.name;
  return folderOf(file.name).slice(0, -1) || 'the files';
}

/** Refuses a volume that cannot be read at any spacing. */
export function checkVolume(volume: Volume): void {
  const { frames, order, leftOut } = volume;
  if (leftOut.damage) throw leftOut.damage;
  for (const frame of frames) {
    if (frame.image.refusal) refuse(frame.image.file.name, frame.image.refusal);
    mapOf(frame);
  }
  const images = new Set(frames.map(({ image }) => image));
  if (order === 'number' && new Set([...images].map(({ instanceNumber }) => instanceNumber)).size < images.size)
    refuse(nameOf(frames), 'the images have neither positions nor distinct numbers, so their order is unknown');
}

function countWithin(samples: Voxels, [least, most]: [number, number]): number {
  let count = 0;
  for (let at = 0; at < samples.length; at++) if (samples[at] >= least && samples[at] <= most) count++;
  return count;
}

async function readFrames(frames: Frame[], reading: Reading): Promise<void> {
  const source = new FrameBytes();
  const tally = { all: 0, padded: 0, value: 0 };
  await reading.addEach(async (z) => {
    const { file, format, padding } = frames[z].image;
    const map = mapOf(frames[z]);
    const task = { name: file.name, format, bytes: await source.read(frames[z]) };
    // Copying plain pixels to another thread would take longer than reading them here.
    const samples = await (format.codec === 'none' ? decodeFrame(task) : reading.decode(task));
    const padded = padding && !format.float ? countWithin(samples, padding) : 0;
    if (padding && padded > 0) tally.value = mapValue(map, padding[0]);
    tally.padded += padded;
    tally.all += samples.length;
    return rescale(samples, map);
  });
  if (tally.padded === 0) return;
  const share = brief((100 * tally.padded) / tally.all, 2);
  reading.warn(
    `${share}% of the voxels are padding, with the value ${brief(tally.value, 7)}; they are kept, so a surface may follow the edge of the field of view`,
  );
}

export function seriesOfVolume(volume: Volume): Series {
  const { frames, id } = volume;
  const { format, modality, seriesNumber } = frames[0].image;
  const placement = placementOf(volume);
  const size: Vec3 = [format.columns, format.rows, frames.length];
  return {
    id,
    name: nameOf(frames),
    description: descriptionOf(volume),
    scannerNumber: seriesNumber,
    size,
    modality,
    ...spacingOf(volume, placement),
    place: (warn) => {
      checkVolume(volume);
      for (const doubt of doubtsOf(volume, placement)) warn(doubt);
      return placement;
    },
    read: (reading) => readFrames(frames, reading),
  };
}
