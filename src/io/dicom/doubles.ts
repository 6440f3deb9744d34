/** Finds the files of a series that are copies. UIDs alone cannot tell: some programs renew them, and some give all one. */

import { TautlineError } from '../../mesh/errors.js';
import { groupBy } from '../../mesh/tables.js';
import { crc32 } from '../core/gzip.js';
import { FrameBytes } from './frame-bytes.js';
import type { Frame } from './frames.js';

/** Files that differ in this are never copies, and their pixels need not be read. */
function likenessOf(frames: Frame[]): string {
  const places = frames.map(({ position, axes, spacing, location, traits }) => [
    position,
    axes,
    spacing,
    location,
    traits,
  ]);
  return JSON.stringify([frames[0].image.instanceNumber, places]);
}

/** A checksum of a file's values; undefined if they cannot be read. */
async function contentOf(frames: Frame[], check: () => void): Promise<string | undefined> {
  if (frames[0].image.refusal) return undefined;
  const source = new FrameBytes();
  const sums: unknown[] = [];
  try {
    for (const frame of frames) {
      check();
      sums.push(crc32(await source.read(frame)), frame.map);
    }
  } catch (error) {
    if (error instanceof TautlineError) return undefined;
    throw error;
  }
  return JSON.stringify(sums);
}

async function distinct(alike: Frame[][], check: () => void): Promise<Frame[][]> {
  const byContent = new Map<string, Frame[]>();
  const unreadable: Frame[][] = [];
  // Where an image is there twice, its lossless form is the one to keep.
  for (const frames of alike.toSorted(([a], [b]) => Number(a.image.format.lossy) - Number(b.image.format.lossy))) {
    const { instance, syntax } = frames[0].image;
    const content = await contentOf(frames, check);
    const isRecoded = ([{ image }]: Frame[]): boolean => image.instance === instance && image.syntax !== syntax;
    if (content === undefined) unreadable.push(frames);
    else if (!byContent.has(content) && ![...byContent.values()].some(isRecoded)) byContent.set(content, frames);
  }
  const sound = [...byContent.values()];
  const instances = new Set(sound.map(([{ image }]) => image.instance));
  return [...sound, ...unreadable.filter(([{ image }]) => !instances.has(image.instance))];
}

/** One of each image. `images` has the frames of each file. */
export async function withoutDoubles(images: Frame[][], check: () => void): Promise<Frame[][]> {
  const kept: Frame[][][] = [];
  for (const alike of groupBy(images, likenessOf).values()) {
    // With no number and no place, blank slices are alike without being copies.
    const isKnown = alike[0][0].image.instanceNumber !== undefined || alike[0][0].position !== undefined;
    kept.push(alike.length > 1 && isKnown ? await distinct(alike, check) : alike);
  }
  return kept.flat();
}
