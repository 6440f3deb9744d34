/** What may make a volume's numbers wrong. Warnings are kept with results, so they name no file and quote none. */
import { dot, norm } from '../../mesh/vector.js';
import { brief, counted } from '../../mesh/wording.js';
import { gapsOf, meanStepZ, normalOf, type Placement } from '../../scan/placement.js';
import type { Frame } from './frames.js';
import { holesIn, isEven } from './geometry.js';
import type { Volume } from './volumes.js';

const HOLES_NAMED = 3;
/** In degrees. Less is rounding. */
const LEAST_TILT = 0.5;

export function rounded(value: number): string {
  return brief(value, 4);
}

function* leftOutDoubts({ leftOut: { doubles, localizers, strays } }: Volume): Iterable<string> {
  if (doubles > 0) yield `left out of the series: ${counted(doubles, 'duplicate file')}`;
  if (localizers > 0) yield `left out of the series: ${counted(localizers, 'localizer')}`;
  if (strays > 0) {
    const why = 'of another size, spacing, orientation or kind, or at a place that already has a slice';
    yield `left out of the series: ${counted(strays, 'image')} ${why}`;
  }
}

function* gapDoubts(gaps: number[]): Iterable<string> {
  const holes = holesIn(gaps);
  if (holes.length > 0) {
    const missing = holes.reduce((sum, { gap, usual }) => sum + Math.round(gap / usual) - 1, 0);
    const places = holes
      .slice(0, HOLES_NAMED)
      .map(({ after, gap, usual }) => `the gap after slice ${after} is ${rounded(gap)} mm, not ${rounded(usual)}`);
    if (holes.length > HOLES_NAMED) places.push(`${holes.length - HOLES_NAMED} more are wide`);
    yield `${counted(missing, 'slice seems', 'slices seem')} to be missing: ${places.join('; ')}. A surface runs straight across`;
  } else if (!isEven(gaps)) {
    const sorted = gaps.toSorted((a, b) => a - b);
    const range = `from ${rounded(sorted[0])} to ${rounded(sorted[sorted.length - 1])} mm`;
    yield `the gaps between slices are uneven, ${range}; each slice is placed where it was acquired`;
  }
}

/** Some old scanners state a tilt, and yet write the orientation and positions of an upright gantry. */
function* tiltDoubts({ image: { tilt = 0 } }: Frame, placement: Placement): Iterable<string> {
  const normal = normalOf(placement);
  const step = meanStepZ(placement);
  const upright = Math.cos((LEAST_TILT * Math.PI) / 180);
  if (Math.abs(tilt) > 2 * LEAST_TILT && Math.abs(normal[2]) > upright && dot(normal, step) > upright * norm(...step))
    yield `the files state a gantry tilt of ${rounded(tilt)} degrees, which their positions do not show; the scan may be sheared`;
}

function* unplacedDoubts({ frames, order }: Volume): Iterable<string> {
  const isOneFile = frames.every(({ image }) => image === frames[0].image);
  const key = order === 'location' ? 'Slice Location' : isOneFile ? 'frame' : 'Instance Number';
  yield `the images have no positions of their own, so they are stacked evenly in order of ${key}; the scan may be a mirror image`;
  if (frames.some(({ image }) => image.frameCount > 1)) return;
  const marks = frames.map(({ location, image }) => (order === 'location' ? location : image.instanceNumber) ?? 0);
  if (!isEven(marks.slice(1).map((mark, before) => mark - marks[before])))
    yield `the ${key} goes up unevenly, so slices may be missing, and lengths across them wrong`;
}

export function* doubtsOf(volume: Volume, placement: Placement): Iterable<string> {
  const { frames, order, byTurn } = volume;
  yield* leftOutDoubts(volume);
  if (frames.length > 1 && order !== 'position') yield* unplacedDoubts(volume);
  else if (frames.length > 1) {
    yield* gapDoubts(gapsOf(placement));
    yield* tiltDoubts(frames[0], placement);
  }
  if (byTurn)
    yield 'the series has several images at one place, which only their order tells apart; check that the slices match';
  if (new Set(frames.map(({ image }) => image.frameOfReference)).size > 1)
    yield 'the slices have different frames of reference, so their positions may not agree';
  if (frames.some(({ image }) => image.inverted))
    yield 'the images are MONOCHROME1: the values are as stored, so what a viewer shows bright lies below a level, not above it';
}
