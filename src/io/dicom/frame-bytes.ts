/** Finds a frame's bytes in its file, reading no others. Encapsulation is in DICOM PS3.5, A.4. */
import { hasMark, viewOf } from '../core/bytes.js';
import { checkSize, refuse } from '../core/refuse.js';
import { isEncapsulated, openDataSet } from './file.js';
import type { Frame } from './frames.js';
import { CUT_SHORT, frameSize, type Image } from './image.js';
import { JPEG_2000_START, JPEG_START } from './pixels/codestream.js';
import { Tag } from './tags.js';

const ITEM_HEAD = 8;
const JP2_START = '\0\0\0\x0cjP';
/** Fragments may be tiny, so their heads are read a window at a time. */
const WINDOW = 1 << 12;

interface Fragment {
  start: number;
  end: number;
  /** Whether it begins as a compressed image does. */
  opens: boolean;
}

/** The offset table, then the fragments. */
async function itemsOf({ file, pixels }: Image): Promise<Fragment[]> {
  const cutShort = (): never => refuse(file.name, CUT_SHORT);
  const items: Fragment[] = [];
  let window: Uint8Array = new Uint8Array(0);
  // The closing delimiter is not insisted on: the frames are whole without it.
  for (let at = pixels.start; at < file.size; ) {
    if (window.length < 2 * ITEM_HEAD) window = await file.read(at, Math.min(at + WINDOW, file.size));
    if (window.length < ITEM_HEAD) cutShort();
    const view = viewOf(window);
    const tag = view.getUint16(0, true) * 0x1_0000 + view.getUint16(2, true);
    if (tag === Tag.SequenceDelimitationItem) break;
    if (tag !== Tag.Item) refuse(file.name, 'the fragments of the pixel data are damaged');
    const end = at + ITEM_HEAD + view.getUint32(4, true);
    if (end > file.size) cutShort();
    const opens = [JPEG_START, JPEG_2000_START, JP2_START].some((mark) => hasMark(window, mark, ITEM_HEAD));
    items.push({ start: at + ITEM_HEAD, end, opens });
    window = window.subarray(end - at);
    at = end;
  }
  return items;
}

/** The fragments of each frame. The offset table is often empty or wrong, and the images' own marks serve instead. */
async function fragmentsOf(image: Image): Promise<Fragment[][]> {
  const fragments = (await itemsOf(image)).slice(1);
  const frames: Fragment[][] = [];
  for (const fragment of fragments) {
    if (frames.length === 0 || fragment.opens || fragments.length === image.frameCount) frames.push([]);
    frames[frames.length - 1].push(fragment);
  }
  if (frames.length === image.frameCount) return frames;
  // Within an image, a fragment may begin like one by chance, or with a thumbnail.
  if (image.frameCount === 1 && frames.length > 0 && frames.length < fragments.length) return [fragments];
  return refuse(
    image.file.name,
    `the pixel data holds ${frames.length} frames, but the header says ${image.frameCount}`,
  );
}

/** Reads the frames of a volume. It remembers the layout of each file of several frames. */
export class FrameBytes {
  readonly #fragments = new Map<Image, Promise<Fragment[][]>>();
  #expanded?: { image: Image; body: Promise<Uint8Array> };

  /** A copy, which the caller may change or transfer. */
  async read({ image, index }: Frame): Promise<Uint8Array> {
    const { file, pixels } = image;
    const parts = isEncapsulated(pixels) ? (await this.#fragmentsOf(image))[index] : [plainRange(image, index)];
    const [start, end] = [parts[0].start, parts[parts.length - 1].end];
    checkSize(file.name, end - start);
    const span = pixels.expandedSize ? (await this.#expand(image)).subarray(start, end) : await file.read(start, end);
    const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.end - part.start, 0));
    let at = 0;
    for (const part of parts) {
      bytes.set(span.subarray(part.start - start, part.end - start), at);
      at += part.end - part.start;
    }
    return bytes;
  }

  #fragmentsOf(image: Image): Promise<Fragment[][]> {
    const fragments = this.#fragments.get(image) ?? fragmentsOf(image);
    if (image.frameCount > 1) this.#fragments.set(image, fragments);
    return fragments;
  }

  /** Deflated data has no way in but from its start, so the latest such file is kept whole. */
  #expand(image: Image): Promise<Uint8Array> {
    const { file } = image;
    if (this.#expanded?.image !== image)
      this.#expanded = { image, body: file.read(0, file.size).then((bytes) => openDataSet(bytes, file.name).body) };
    return this.#expanded.body;
  }
}

function plainRange({ pixels, format }: Image, index: number): Pick<Fragment, 'start' | 'end'> {
  const size = frameSize(format);
  const start = pixels.start + index * size;
  // An odd last byte has changed places with the padding after it.
  return { start, end: start + size + (size % format.swap) };
}
