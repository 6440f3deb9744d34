/**
 * The chain of pages in a TIFF or BigTIFF file, and their tags. It is ours because geotiff undoes the predictor of
 * big-endian data in the wrong order, and puts no bound on what a strip expands to.
 */
import { type NumberType, numberType, readNumbers } from '../core/binary.js';
import { hasMark, viewOf } from '../core/bytes.js';
import { refuse, refuseSize } from '../core/refuse.js';
import { decodeNarrow } from '../core/text.js';
import { checkNotGzipped } from './packing.js';
import type { ScanFile } from './types.js';

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  description: 270,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  rowsPerStrip: 278,
  stripLengths: 279,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  resolutionUnit: 296,
  predictor: 317,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  sampleFormat: 339,
  depth: 32997,
};
type Tag = keyof typeof TAGS;

const NAMES = new Map(Object.entries(TAGS).map(([name, code]) => [code, name as Tag]));
const RATIONAL = 5;
const TYPE_NAMES: Record<number, string> = {
  1: 'uint8',
  2: 'uint8',
  3: 'uint16',
  4: 'uint32',
  [RATIONAL]: 'uint32',
  7: 'uint8',
  8: 'int16',
  9: 'int32',
  11: 'float32',
  12: 'float64',
  16: 'uint64',
};
const MOST_PAGES = 500_000;
const MOST_ENTRIES = 4096;
const LONGEST_VALUE = 1 << 25;
/** A page's directory and its short values are mostly within this, so that one read gets them all. */
const WINDOW = 2048;

/** A tag's numbers, and where they are. Each fraction is two of them. */
interface Entry {
  type: NumberType;
  count: number;
  isFraction: boolean;
  at: number;
  /** Set where the numbers fit in the entry itself. */
  inline?: Float64Array;
}

export type Page = Partial<Record<Tag, Entry>>;

export class TiffFile {
  readonly name: string;
  private window: { at: number; bytes: Uint8Array } = { at: 0, bytes: new Uint8Array(0) };

  private constructor(
    readonly file: ScanFile,
    readonly little: boolean,
    /** The bytes in an offset: 8 in BigTIFF. */
    private readonly wide: 4 | 8,
  ) {
    this.name = file.name;
  }

  static async open(file: ScanFile): Promise<TiffFile> {
    const head = await file.read(0, 4);
    checkNotGzipped(head, file.name);
    const kind = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].findIndex((mark) => hasMark(head, mark));
    if (kind < 0) refuse(file.name, 'this does not begin as a TIFF file does');
    return new TiffFile(file, kind % 2 === 0, kind < 2 ? 4 : 8);
  }

  checkWithin(at: number, length: number): void {
    if (!(Number.isInteger(at + length) && at >= 0 && length >= 0 && at + length <= this.file.size))
      refuse(this.name, 'it points to data beyond its end; is it cut short?');
  }

  /** Every page but thumbnails and masks. */
  async pages(check: () => void): Promise<Page[]> {
    const pages: Page[] = [];
    const seen = new Set<number>();
    for (let at = await this.whole(this.wide, this.wide); at !== 0; ) {
      check();
      if (seen.has(at)) refuse(this.name, 'its pages lead round in a circle');
      if (seen.add(at).size > MOST_PAGES) refuseSize(this.name, `it has more than ${MOST_PAGES} pages`);
      const [page, next] = await this.directory(at);
      if ((((await this.number(page, 'subfileType')) ?? 0) & 0b101) === 0) pages.push(page);
      at = next;
    }
    return pages.length > 0 ? pages : refuse(this.name, 'it has no pages');
  }

  async numbers(page: Page, tag: Tag): Promise<Float64Array | undefined> {
    const entry = page[tag];
    if (!entry) return undefined;
    const { type, count, isFraction, at, inline } = entry;
    const values = inline ?? readNumbers(await this.bytes(at, count * type.size), type, count, this.little, this.name);
    return isFraction ? new Float64Array(count / 2).map((_, k) => values[2 * k] / values[2 * k + 1]) : values;
  }

  async number(page: Page, tag: Tag): Promise<number | undefined> {
    return (await this.numbers(page, tag))?.[0];
  }

  async text(page: Page, tag: Tag): Promise<string> {
    const entry = page[tag];
    return entry ? decodeNarrow(await this.bytes(entry.at, entry.count)).split('\0', 1)[0] : '';
  }

  /** A page's tags, and where the next page is. An entry is a tag, a type, a count, and the values or their offset. */
  private async directory(start: number): Promise<[Page, number]> {
    const { wide, little } = this;
    const [countSize, entrySize] = [wide === 8 ? 8 : 2, 4 + 2 * wide];
    const entries = await this.whole(start, countSize);
    if (entries > MOST_ENTRIES) refuse(this.name, `a page cannot have ${entries} tags`);
    const bytes = await this.bytes(start + countSize, entries * entrySize + wide);
    const page: Page = {};
    for (let at = 0; at < entries * entrySize; at += entrySize) {
      const [code, typeCode] = [this.wholeIn(bytes, at, 2), this.wholeIn(bytes, at + 2, 2)];
      const tag = NAMES.get(code);
      if (!tag || page[tag]) continue;
      const type = numberType(TYPE_NAMES[typeCode] ?? '') ?? refuse(this.name, `its tag ${code} is damaged`);
      const isFraction = typeCode === RATIONAL;
      const count = this.wholeIn(bytes, at + 4, wide) * (isFraction ? 2 : 1);
      const value = at + 4 + wide;
      const inline =
        count * type.size > wide ? undefined : readNumbers(bytes.subarray(value), type, count, little, this.name);
      page[tag] = {
        type,
        count,
        isFraction,
        inline,
        at: inline ? start + countSize + value : this.wholeIn(bytes, value, wide),
      };
    }
    return [page, this.wholeIn(bytes, entries * entrySize, wide)];
  }

  private wholeIn(bytes: Uint8Array, at: number, size: number): number {
    const view = viewOf(bytes);
    if (size === 8) return Number(view.getBigUint64(at, this.little));
    return size === 4 ? view.getUint32(at, this.little) : view.getUint16(at, this.little);
  }

  private async whole(at: number, size: number): Promise<number> {
    return this.wholeIn(await this.bytes(at, size), 0, size);
  }

  private async bytes(at: number, length: number): Promise<Uint8Array> {
    this.checkWithin(at, length);
    if (length > LONGEST_VALUE) refuseSize(this.name, 'one of its tags is longer than the limit of 32 MiB');
    if (length > WINDOW) return this.file.read(at, at + length);
    let { window } = this;
    if (at < window.at || at + length > window.at + window.bytes.length)
      window = this.window = { at, bytes: await this.file.read(at, at + WINDOW) };
    return window.bytes.subarray(at - window.at, at - window.at + length);
  }
}
