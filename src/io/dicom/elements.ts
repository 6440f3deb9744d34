/**
 * The encoding of data sets: DICOM PS3.5, section 7. It is read here because the parsers on npm give up on private
 * sequences that state no value representation, and de-identification must see inside every one.
 */
import { TautlineError } from '../../mesh/errors.js';
import { viewOf } from '../core/bytes.js';
import { atByte, MAX_DEPTH, refuse, refuseSize } from '../core/refuse.js';
import { type DataElement, DataSet, type Encoding } from './data-set.js';
import { LONG_VRS, statesVr } from './recognise.js';
import { formatTag, isPixelTag, isPrivateTag, Tag } from './tags.js';

export const UNDEFINED_LENGTH = 0xffff_ffff;
/** An enhanced file has up to 300 elements a frame. */
const MAX_ELEMENTS = 5_000_000;

/** The bytes end within an element. Whoever holds only the start of a file reads on. */
export class CutShort extends TautlineError {
  constructor(name: string) {
    super('BAD_FILE', `${name}: the file is cut short; copy it again`);
  }
}

/** What stands before a value. */
export interface ElementHead {
  tag: number;
  vr: string;
  length: number;
}

/** A cursor over elements. Each `end` is where the enclosing value stops, and is infinite at the top. */
export class ElementReader {
  at: number;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #name: string;
  #count = 0;

  constructor(bytes: Uint8Array, at: number, name: string) {
    this.at = at;
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#name = name;
  }

  /** Whether nothing is left but the zeros with which some writers fill a block. */
  isDone(): boolean {
    for (let at = this.at; at < this.#bytes.length; at++) if (this.#bytes[at] !== 0) return false;
    return true;
  }

  /** The next tag, without moving on. */
  peek(little: boolean, end = Infinity): number {
    this.#need(4, end);
    return this.#view.getUint16(this.at, little) * 0x1_0000 + this.#view.getUint16(this.at + 2, little);
  }

  head({ explicit, little }: Encoding, end = Infinity): ElementHead {
    if (++this.#count > MAX_ELEMENTS) refuseSize(this.#name, `the file has more than ${MAX_ELEMENTS} attributes`);
    this.#need(8, end);
    const { at } = this;
    const tag = this.peek(little);
    if (!explicit || tag >= Tag.Item) {
      this.at += 8;
      return { tag, vr: '', length: this.#view.getUint32(at + 4, little) };
    }
    if (!statesVr(this.#bytes, at)) this.#fail(`${formatTag(tag)} has no known value representation`);
    const vr = String.fromCharCode(this.#bytes[at + 4], this.#bytes[at + 5]);
    const long = LONG_VRS.has(vr);
    this.#take(long ? 12 : 8, end);
    return { tag, vr, length: long ? this.#view.getUint32(at + 8, little) : this.#view.getUint16(at + 6, little) };
  }

  element(encoding: Encoding, end = Infinity, depth = 0): DataElement {
    const head = this.head(encoding, end);
    const { tag, vr, length } = head;
    if (tag >= Tag.Item) this.#fail(`${formatTag(tag)} stands outside a sequence`);
    const start = this.at;
    if (length === UNDEFINED_LENGTH) {
      const parts = isPixelTag(tag)
        ? { fragments: this.#fragments(encoding, end) }
        : { items: this.#items(head, encoding, end, depth) };
      return { tag, vr, value: this.#bytes.subarray(start, this.at - 8), ...parts };
    }
    const value = this.#take(length, end);
    if (vr !== 'SQ' && !hidesSequence(head, value)) return { tag, vr, value };
    this.at = start;
    try {
      return { tag, vr, value, items: this.#items(head, encoding, start + length, depth) };
    } catch (error) {
      // A maker's own bytes may only look like a sequence.
      if (!isPrivateTag(tag) || !(error instanceof TautlineError) || error.code !== 'BAD_FILE') throw error;
      return { tag, vr, value };
    } finally {
      this.at = start + length;
    }
  }

  #items({ vr, length }: ElementHead, outer: Encoding, end: number, depth: number): DataSet[] {
    if (depth >= MAX_DEPTH) this.#fail(`sequences are nested more than ${MAX_DEPTH} deep`);
    const encoding = { explicit: outer.explicit, little: outer.little || vr === 'UN' };
    const items: DataSet[] = [];
    while (length === UNDEFINED_LENGTH || this.at < end) {
      const item = this.head(encoding, end);
      if (item.tag === Tag.SequenceDelimitationItem && (length === UNDEFINED_LENGTH || this.at === end)) break;
      if (item.tag !== Tag.Item) this.#fail(`${formatTag(item.tag)} stands in a sequence, where an item is due`);
      items.push(this.#item(item.length, encoding, end, depth + 1));
    }
    return items;
  }

  #item(length: number, { explicit, little }: Encoding, outerEnd: number, depth: number): DataSet {
    const delimited = length === UNDEFINED_LENGTH;
    if (!delimited) this.#need(length, outerEnd);
    const end = delimited ? outerEnd : this.at + length;
    // Items under UN should be implicit and the others like their parent, but writers mix them.
    const set = new DataSet({ explicit: explicit && (length === 0 || statesVr(this.#bytes, this.at)), little });
    while (delimited || this.at < end) {
      if (this.peek(little, end) === Tag.ItemDelimitationItem && (delimited || this.at + 8 === end)) {
        this.#take(8, end);
        break;
      }
      set.elements.push(this.element(set.encoding, end, depth));
    }
    return set;
  }

  #fragments(encoding: Encoding, end: number): Uint8Array[] {
    const fragments: Uint8Array[] = [];
    for (;;) {
      const { tag, length } = this.head(encoding, end);
      if (tag === Tag.SequenceDelimitationItem) return fragments;
      if (tag !== Tag.Item) this.#fail(`${formatTag(tag)} stands among the fragments of pixel data`);
      fragments.push(this.#take(length, end));
    }
  }

  #take(length: number, end: number): Uint8Array {
    this.#need(length, end);
    this.at += length;
    return this.#bytes.subarray(this.at - length, this.at);
  }

  #need(length: number, end: number): void {
    if (this.at + length > end) this.#fail('an attribute runs past the end of its sequence');
    if (this.at + length > this.#bytes.length) throw new CutShort(this.#name);
  }

  #fail(cause: string): never {
    return refuse(atByte(this.#name, this.at), `the file is damaged: ${cause}`);
  }
}

/** Whether a value of unknown kind begins with an item. */
function hidesSequence({ tag, vr }: ElementHead, value: Uint8Array): boolean {
  if ((vr !== '' && vr !== 'UN') || isPixelTag(tag) || value.length < 8) return false;
  return value[0] === 0xfe && value[1] === 0xff && value[2] === 0x00 && value[3] === 0xe0;
}
