/** Sorts the frames of one series into stacks: frames on one grid, with one at each place. */
import { groupBy } from '../../mesh/tables.js';
import type { Frame } from './frames.js';
import { isEven, isPlaced, Layers, shareGrid } from './geometry.js';
import { TRAITS } from './traits.js';

/** Grids beyond this many are compared only with the latest, which keeps a series of a thousand angles quick. */
const RECENT_GRIDS = 64;

export interface Stack {
  /** In order of position, or failing that in the order that `order` names. */
  frames: Frame[];
  order: 'position' | 'location' | 'number';
  /** What tells it from the other stacks of its series. */
  labels: string[];
  /** Whether only the order of the images tells it from another stack at the same places. */
  byTurn: boolean;
}

function byNumber(a: Frame, b: Frame): number {
  const [first, second] = [a.image, b.image];
  const [one, other] = [first.instance ?? '', second.instance ?? ''];
  const files = (first.instanceNumber ?? 0) - (second.instanceNumber ?? 0) || Number(one > other) - Number(one < other);
  return files || a.index - b.index;
}

function byGrid(frames: readonly Frame[]): Frame[][] {
  const grids: Frame[][] = [];
  for (const frame of frames) {
    const grid = grids.slice(-RECENT_GRIDS).find(([model]) => shareGrid(model, frame));
    if (grid) grid.push(frame);
    else grids.push([frame]);
  }
  return grids;
}

/**
 * Whether the parts are volumes in their own right. Acquisition numbers and times often change from slice to slice
 * within one volume, so parts must account for repeated places, or else be stacks that interleave unevenly.
 */
function areVolumes(parts: Frame[][], frames: Frame[]): boolean {
  if (!isPlaced(frames[0])) return false;
  const whole = new Layers(frames);
  const layers = parts.map((part) => new Layers(part, frames[0]));
  if (whole.repeats > 1) return parts.length <= whole.repeats && layers.every(({ repeats }) => repeats < whole.repeats);
  if (isEven(whole.gaps) || layers.some(({ gaps }) => gaps.length < 2 || !isEven(gaps))) return false;
  return layers.some((layer, k) => k > 0 && layer.overlaps(layers[k - 1]));
}

function unplacedStack(frames: Frame[], labels: string[]): Stack {
  const locations = new Set(frames.map(({ location }) => location));
  if (frames.length < 2 || locations.size < frames.length || locations.has(undefined))
    return { frames, order: 'number', labels, byTurn: false };
  const sorted = frames.toSorted((a, b) => (a.location ?? 0) - (b.location ?? 0));
  return { frames: sorted, order: 'location', labels, byTurn: false };
}

/** With nothing else to go by, the first image at each place is of the first stack, and so on. */
function byTurn(frames: Frame[], labels: string[]): Stack[] {
  const { places, repeats } = new Layers(frames);
  // One position for all is what writers give when they have none.
  if (!isPlaced(frames[0]) || (places.length === 1 && repeats > 1)) return [unplacedStack(frames, labels)];
  for (const place of places) place.sort(byNumber);
  return Array.from({ length: repeats }, (_, turn) => ({
    frames: places.flatMap((place) => place[turn] ?? []),
    order: 'position',
    labels: repeats > 1 ? [...labels, `repeat ${turn + 1}`] : labels,
    byTurn: repeats > 1,
  }));
}

function byTraits(frames: Frame[], from: number, labels: string[]): Stack[] {
  for (let k = from; k < TRAITS.length; k++) {
    const parts = [...groupBy(frames, ({ traits }) => traits[k])];
    if (parts.length === 1) continue;
    if (
      !TRAITS[k].always &&
      !areVolumes(
        parts.map(([, part]) => part),
        frames,
      )
    )
      continue;
    // Numbers go in order, and words stay in the order in which they came.
    parts.sort(([a], [b]) => (typeof a === 'number' && typeof b === 'number' ? a - b : 0));
    return parts.flatMap(([value, part], rank) =>
      byTraits(part, k + 1, value === undefined ? labels : [...labels, TRAITS[k].label(value, rank + 1)]),
    );
  }
  return byTurn(frames, labels);
}

/** The order of the stacks depends on the files' contents alone. */
export function stacksOf(series: readonly Frame[]): Stack[] {
  return byGrid(series.toSorted(byNumber)).flatMap((frames) => byTraits(frames, 0, []));
}
