import { viewOf } from '../core/bytes.js';

/** How the elements of a data set are written. A sequence's items may differ from the data set round them. */
export interface Encoding {
  explicit: boolean;
  little: boolean;
}

/** One attribute. Its bytes are views of the file, so whatever is not rewritten can be copied as it was. */
export interface DataElement {
  tag: number;
  /** The value representation that the file states, or '' where it states none. */
  vr: string;
  /** The value as written, less the delimiter that ends one of undefined length. */
  value: Uint8Array;
  /** The data sets of a sequence, be it marked SQ, UN or not at all. */
  items?: DataSet[];
  /** The items of encapsulated pixel data: the offset table, then the fragments. */
  fragments?: Uint8Array[];
}

type Getter = (view: DataView, at: number, little: boolean) => number;

const BINARY: Record<string, [width: number, get: Getter] | undefined> = {
  US: [2, (view, at, little) => view.getUint16(at, little)],
  OW: [2, (view, at, little) => view.getUint16(at, little)],
  SS: [2, (view, at, little) => view.getInt16(at, little)],
  UL: [4, (view, at, little) => view.getUint32(at, little)],
  SL: [4, (view, at, little) => view.getInt32(at, little)],
  FL: [4, (view, at, little) => view.getFloat32(at, little)],
  FD: [8, (view, at, little) => view.getFloat64(at, little)],
};

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** No code, UID or list of a few numbers is longer. */
const LONGEST_CODES = 1 << 12;
const ascii = new TextDecoder('latin1');

/** The elements of a file or of an item, in the order written. */
export class DataSet {
  readonly elements: DataElement[] = [];
  readonly encoding: Encoding;

  constructor(encoding: Encoding) {
    this.encoding = encoding;
  }

  get(tag: number): DataElement | undefined {
    return this.elements.find((element) => element.tag === tag);
  }

  /** The items of a sequence; none if it is absent. */
  items(tag: number): DataSet[] {
    return this.get(tag)?.items ?? [];
  }

  /** The values of an attribute that is always ASCII, such as a code or a UID, without their padding. */
  codes(tag: number): string[] {
    const value = this.get(tag)?.value.subarray(0, LONGEST_CODES);
    const text = ascii.decode(value).replaceAll('\0', ' ').trim();
    return text ? text.split('\\').map((code) => code.trim()) : [];
  }

  code(tag: number): string | undefined {
    return this.codes(tag)[0];
  }

  /** An attribute's numbers, with NaN for text that is no number. `vr` stands in where the file states none. */
  numbers(tag: number, vr = 'DS'): number[] {
    const element = this.get(tag);
    if (!element) return [];
    const binary = BINARY[element.vr === '' || element.vr === 'UN' ? vr : element.vr];
    // Some writers follow their locale, and a comma can mean nothing else here.
    if (!binary) return this.codes(tag).map((code) => parseDecimal(code.replace(',', '.')));
    const [width, get] = binary;
    const view = viewOf(element.value);
    const little = this.encoding.little || element.vr === 'UN';
    return Array.from({ length: Math.floor(view.byteLength / width) }, (_, k) => get(view, k * width, little));
  }

  number(tag: number, vr = 'DS'): number | undefined {
    return this.numbers(tag, vr)[0];
  }
}

function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : Number.NaN;
}
