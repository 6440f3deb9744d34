/** TIFF stacks: the pages of one file, or a folder with a file for each slice. */
import type { Vec3 } from '../../mesh/types.js';
import { stepped } from '../../mesh/vector.js';
import type { Voxels } from '../../scan/voxels.js';
import { refuse } from '../core/refuse.js';
import { type NumberedStack, numberedStacks } from './numbered.js';
import type { Listing, Reading, Series } from './reader.js';
import { rescaled } from './stored.js';
import { codecOf, UNCOMPRESSED } from './tiff-codecs.js';
import { type Page, TiffFile } from './tiff-directory.js';
import { type Notes, notesOf } from './tiff-notes.js';
import { decodePage, type Layout, layoutOf, rowBytesOf, tilesOf } from './tiff-pixels.js';
import type { ScanFile } from './types.js';
import { checkSizes, listEach, volumeOf } from './volumes.js';

export const decode = decodePage;

/** Tiles with no more than this between them are read together. */
const NEAR = 1 << 16;

/** A file, with the layout and notes of its first page. */
interface Opened {
  name: string;
  tiff: TiffFile;
  layout: Layout;
  notes: Notes;
  pages: Page[];
  /** Above 4 GB, ImageJ describes the first image alone, and the others follow it. So there may be more than pages. */
  images: number;
}

function statedImages({ axes }: Notes): number {
  return axes.reduce((product, { count }) => product * count, 1);
}

function imageBytes(layout: Layout): number {
  return rowBytesOf(layout) * layout.height * (layout.channels / layout.together);
}

async function open(file: ScanFile, check: () => void): Promise<Opened> {
  const tiff = await TiffFile.open(file);
  const pages = await tiff.pages(check);
  const layout = await layoutOf(tiff, pages[0]);
  const notes = await notesOf(tiff, pages[0], layout.channels);
  if (((await tiff.number(pages[0], 'orientation')) ?? 1) !== 1)
    notes.doubts.push('it asks to be shown turned or mirrored, but is read as it is stored');
  const opened = { name: file.name, tiff, layout, notes, pages, images: pages.length };
  const [start, images] = [await tiff.number(pages[0], 'stripOffsets'), statedImages(notes)];
  if (pages.length > 1 || !(images > 1) || start === undefined || layout.compression !== UNCOMPRESSED) return opened;
  // A slice that was saved from a stack may still have the stack's notes.
  if (file.size < start + 2 * imageBytes(layout)) return opened;
  tiff.checkWithin(start, images * imageBytes(layout));
  return { ...opened, images };
}

/** The stored tiles of one channel, `shift` bytes on from where the page has them. */
async function readTiles(
  tiff: TiffFile,
  page: Page,
  layout: Layout,
  channel: number,
  shift: number,
): Promise<Uint8Array[]> {
  const { name, width, height, tileWidth, tileHeight, compression } = layout;
  const offsets = (await tiff.numbers(page, 'tileOffsets')) ?? (await tiff.numbers(page, 'stripOffsets'));
  const lengths = (await tiff.numbers(page, 'tileLengths')) ?? (await tiff.numbers(page, 'stripLengths'));
  const count = Math.ceil(width / tileWidth) * Math.ceil(height / tileHeight);
  const first = layout.together === 1 ? channel * count : 0;
  if (!offsets || offsets.length < first + count) refuse(name, 'a page has too few strips or tiles for its size');
  const spans = Array.from(tilesOf(layout), ([, , rows], k) => {
    const needed = rows * rowBytesOf(layout);
    const stated = lengths?.[first + k] ?? (compression === UNCOMPRESSED ? needed : 0);
    if (stated * codecOf(compression, name).growth < needed) refuse(name, 'a strip or tile is too short for its size');
    const [start, length] = [offsets[first + k] + shift, compression === UNCOMPRESSED ? needed : stated];
    tiff.checkWithin(start, length);
    return [start, start + length];
  });
  const total = spans.reduce((sum, [start, end]) => sum + end - start, 0);
  const [from, to] = spans.reduce(([low, high], [start, end]) => [Math.min(low, start), Math.max(high, end)]);
  // Copies, since a view that goes to another thread takes all of its buffer with it.
  const read = async (start: number, end: number): Promise<Uint8Array> => (await tiff.file.read(start, end)).slice();
  if (to - from <= total + NEAR) {
    const all = await read(from, to);
    return spans.map(([start, end]) => all.subarray(start - from, end - from));
  }
  const tiles: Uint8Array[] = [];
  for (const [start, end] of spans) tiles.push(await read(start, end));
  return tiles;
}

function describeLayout({ width, height, channels, bits, type }: Layout): string {
  return `${width} x ${height} pixels of ${channels > 1 ? `${channels} x ` : ''}${type.replace(/\d+/, `${bits}`)}`;
}

async function readImage(
  opened: Opened,
  image: number,
  channel: number,
  first: Layout,
  reading: Reading,
): Promise<Voxels> {
  const { tiff, pages, notes } = opened;
  const page = pages[image] ?? pages[0];
  const layout = await layoutOf(tiff, page);
  if (describeLayout(layout) !== describeLayout(first)) {
    const place = pages.length > 1 ? `${tiff.name}: page ${image + 1}` : tiff.name;
    refuse(place, `it has ${describeLayout(layout)}, but the first slice has ${describeLayout(first)}`);
  }
  const tiles = await readTiles(tiff, page, layout, channel, pages[image] ? 0 : image * imageBytes(layout));
  const task = { layout, channel, tiles };
  const values = layout.compression === UNCOMPRESSED ? decodePage(task) : await reading.decode(task);
  return rescaled(values, notes.slope ?? 1, notes.intercept ?? 0);
}

/** How many of a file's images are the slices of one volume, and how far apart they are. */
function depthOf({ notes, images }: Opened): { slices: number; stride: number; doubts: string[] } {
  const all = { slices: images, stride: 1 };
  const axes = notes.axes.filter(({ count }) => count !== 1);
  if (axes.length === 0) return { ...all, doubts: [] };
  if (statedImages(notes) !== images || !axes.every(({ count }) => Number.isInteger(count) && count > 0))
    return { ...all, doubts: [`its description does not fit its ${images} pages, which are all taken as slices`] };
  const depth = axes.findIndex(({ isDepth }) => isDepth);
  if (depth < 0) return { ...all, doubts: ['its pages are described as channels or times, but are taken as slices'] };
  return { slices: axes[depth].count, stride: statedImages({ ...notes, axes: axes.slice(0, depth) }), doubts: [] };
}

function seriesOfPages(opened: Opened): Series[] {
  const { name, layout, notes, images } = opened;
  const { slices, stride, doubts } = depthOf(opened);
  const size: Vec3 = [layout.width, layout.height, slices];
  const count = (images / slices) * layout.channels;
  checkSizes(name, size, count, 1);
  const geometry = { ...notes.geometry, doubts: [...notes.doubts, ...doubts] };
  return Array.from({ length: count }, (_, index) => {
    const [volume, channel] = [Math.floor(index / layout.channels), index % layout.channels];
    const first = (volume % stride) + Math.floor(volume / stride) * stride * slices;
    return {
      ...volumeOf(name, size, geometry, index, count),
      read: (reading) => reading.addEach((z) => readImage(opened, first + z * stride, channel, layout, reading)),
    };
  });
}

function seriesOfFiles({ name, items, places, doubts }: NumberedStack<Opened>): Series[] {
  const [{ layout, notes }] = items;
  const size: Vec3 = [layout.width, layout.height, items.length];
  checkSizes(name, size, layout.channels, 1);
  const stated = statedImages(notes);
  const misfit =
    stated > 1 && stated !== items.length ? [`it is described as ${stated} images, but has ${items.length}`] : [];
  const geometry = { ...notes.geometry, doubts: [...notes.doubts, ...doubts, ...misfit] };
  const origins = places.map((place) => stepped(geometry.origin, geometry.steps[2], place));
  return Array.from({ length: layout.channels }, (_, channel) => {
    const volume = volumeOf(name, size, geometry, channel, layout.channels);
    return {
      ...volume,
      place: (warn) => ({ ...volume.place(warn), origins }),
      read: (reading) => reading.addEach((z) => readImage(items[z], 0, channel, layout, reading)),
    };
  });
}

export async function list(files: ScanFile[], listing: Listing): Promise<Series[]> {
  const slices: Opened[] = [];
  const stacks = await listEach(files, listing, async (file, check) => {
    const opened = await open(file, check);
    if (opened.images > 1) return seriesOfPages(opened);
    slices.push(opened);
    return [];
  });
  return [...numberedStacks(slices).flatMap(seriesOfFiles), ...stacks];
}
