/** Decides which stacks are offered, and what is left out. */

import type { TautlineError } from '../../mesh/errors.js';
import { groupBy } from '../../mesh/tables.js';
import { withoutDoubles } from './doubles.js';
import type { Frame } from './frames.js';
import { isPlaced } from './geometry.js';
import { type Stack, stacksOf } from './stacks.js';
import type { DamagedFile, Survey } from './survey.js';

/** Fewer images than this, with no positions, are more likely pages of a report than slices. */
const FEWEST_UNPLACED = 10;

/** What was left out of a series. */
export interface LeftOut {
  doubles: number;
  localizers: number;
  /** Images that fit none of its volumes. */
  strays: number;
  /** The fault of a file that belongs in it. */
  damage?: TautlineError;
}

export interface Volume extends Stack {
  id: string;
  leftOut: LeftOut;
}

export interface Sorted {
  volumes: Volume[];
  /** The images of series that offer no volume, localizers aside. */
  others: number;
  localizers: number;
}

function isVolume({ frames }: Stack): boolean {
  const { kind, frameCount } = frames[0].image;
  if (kind !== 'slices') return kind === 'mosaic';
  return frames.length >= (isPlaced(frames[0]) || frameCount > 1 ? 2 : FEWEST_UNPLACED);
}

function countFrames(stacks: Stack[]): number {
  return stacks.reduce((sum, { frames }) => sum + frames.length, 0);
}

interface SortedSeries {
  series: string;
  seriesNumber: number;
  stacks: Stack[];
  leftOut: Omit<LeftOut, 'strays'>;
}

async function sortSeries(images: Frame[][], damaged: DamagedFile[], check: () => void): Promise<SortedSeries> {
  const { series, seriesNumber = Infinity } = images[0][0].image;
  const single = await withoutDoubles(images, check);
  const frames = single.flat();
  const slices = frames.filter(({ localizer }) => !localizer);
  const instances = new Set(frames.map(({ image }) => image.instance));
  const lost = damaged.find((file) => file.series === series && !(file.instance && instances.has(file.instance)));
  const leftOut = {
    doubles: images.length - single.length,
    localizers: frames.length - slices.length,
    damage: lost?.error,
  };
  return { series, seriesNumber, stacks: stacksOf(slices), leftOut };
}

/** Lone images, colour pictures and the like are offered only where there is no volume. */
export async function sortVolumes({ images, damaged }: Survey, check: () => void): Promise<Sorted> {
  const all: SortedSeries[] = [];
  for (const own of groupBy(images, ([{ image }]) => image.series).values())
    all.push(await sortSeries(own, damaged, check));
  all.sort((a, b) => a.seriesNumber - b.seriesNumber || (a.series < b.series ? -1 : 1));
  const hasVolume = all.some(({ stacks }) => stacks.some(isVolume));
  const sorted: Sorted = { volumes: [], others: 0, localizers: 0 };
  for (const { series, stacks, leftOut } of all) {
    const offered = hasVolume ? stacks.filter(isVolume) : stacks;
    const strays = countFrames(stacks) - countFrames(offered);
    if (offered.length === 0) sorted.others += strays;
    sorted.localizers += leftOut.localizers;
    for (const [k, stack] of offered.entries())
      sorted.volumes.push({
        ...stack,
        id: offered.length > 1 ? `${series}#${k + 1}` : series,
        leftOut: { ...leftOut, strays },
      });
  }
  return sorted;
}
