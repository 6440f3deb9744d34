/**
 * As much of XML as mesh files use, read from bytes. The libraries (saxes, fast-xml-parser) take text: both refuse a VTP
 * file with raw appended data, and a string holds 512 MB at most, where a file may have 2 GB.
 */
import { findMark, hasMark } from './bytes.js';
import { atLine, MAX_DEPTH, quote, refuse, refuseSize } from './refuse.js';
import { Scanner } from './scanner.js';
import { decodeNarrow } from './text.js';

/** An element whose content stays in the file's bytes, since it may be longer than a string can be, or binary. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  /** Where its first run of text starts and ends; both are at the end of its start tag if it has none. */
  start: number;
  end: number;
}

const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const LONGEST_TAG = 1 << 16;
const MAX_ELEMENTS = 1_000_000;

/** Is offered the bytes of each start tag, with the elements round it. An element that it takes is left out of the tree. */
export type TagTaker = (open: readonly XmlElement[], start: number, end: number) => boolean;

/** Only XML's own five escapes and character numbers: an entity that the file declares stays as it is written. */
function resolveEscapes(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ESCAPES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** The elements of an XML file. It stops at VTK's AppendedData, which is not XML. */
export class XmlFile {
  readonly root: XmlElement;
  private readonly open: XmlElement[] = [{ name: '', attributes: new Map(), children: [], start: 0, end: 0 }];
  private elements = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
    private readonly take?: TagTaker,
  ) {
    const [top] = this.open;
    let at = 0;
    for (let tag = bytes.indexOf(60); tag >= 0; tag = bytes.indexOf(60, at)) {
      this.noteText(at, tag);
      at = this.readMarkup(tag);
      if (this.innermost.name === 'AppendedData') break;
    }
    const last = this.innermost;
    if (last.name === 'AppendedData') last.end = bytes.length;
    else if (last !== top) this.refuseAt(bytes.length, `the file is cut short: ${quote(last.name)} is never closed`);
    this.root = top.children[0] ?? this.refuseAt(0, 'the XML has no elements');
  }

  private get innermost(): XmlElement {
    return this.open[this.open.length - 1];
  }

  private refuseAt(offset: number, cause: string): never {
    return refuse(atLine(this.name, this.bytes, offset), cause);
  }

  private noteText(start: number, end: number): void {
    const element = this.innermost;
    while (start < end && this.bytes[start] <= 32) start++;
    if (start < end && element.start === element.end) Object.assign(element, { start, end });
  }

  private after(mark: string, from: number): number {
    const at = findMark(this.bytes, mark, from);
    return at < 0 ? this.refuseAt(from, `the file is cut short: ${mark} is missing`) : at + mark.length;
  }

  /** Reads what begins with the < at `at`, and returns its end. */
  private readMarkup(at: number): number {
    const { bytes } = this;
    if (hasMark(bytes, '<!--', at)) return this.after('-->', at + 4);
    if (hasMark(bytes, '<?', at)) return this.after('?>', at);
    if (hasMark(bytes, '<![CDATA[', at)) {
      const end = this.after(']]>', at);
      this.noteText(at + 9, end - 3);
      return end;
    }
    const isDeclaration = hasMark(bytes, '<!', at);
    let end = at + 1;
    while (bytes[end] !== 62 && !(isDeclaration && bytes[end] === 91)) {
      if (end >= bytes.length || end - at > LONGEST_TAG) this.refuseAt(at, 'a tag never ends; is the file cut short?');
      end = bytes[end] === 34 || bytes[end] === 39 ? this.after(String.fromCharCode(bytes[end]), end + 1) : end + 1;
    }
    if (end - at > LONGEST_TAG) this.refuseAt(at, 'a tag is longer than 64 KiB');
    if (isDeclaration) return end + 1;
    const isTaken = bytes[at + 1] !== 47 && (this.take?.(this.open, at + 1, end) ?? false);
    if (!isTaken || bytes[end - 1] !== 47) this.readTag(decodeNarrow(bytes.subarray(at + 1, end)), end + 1, isTaken);
    return end + 1;
  }

  private readTag(tag: string, end: number, isTaken: boolean): void {
    const name = /^\/?([^\s/]*)/.exec(tag)?.[1] ?? '';
    if (name === '') this.refuseAt(end, 'a tag has no name');
    if (tag.startsWith('/')) {
      if (this.open.pop()?.name !== name) this.refuseAt(end, `the end tag ${quote(name)} matches no start tag`);
      return;
    }
    const pairs = [...tag.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
    const attributes = new Map(pairs.map((pair) => [pair[1], resolveEscapes(pair[2] ?? pair[3])]));
    const element = { name, attributes, children: [], start: end, end };
    if (!isTaken) this.innermost.children.push(element);
    if (!isTaken && ++this.elements > MAX_ELEMENTS)
      refuseSize(this.name, 'the XML has more elements than the limit of 1 million');
    if (!tag.endsWith('/') && this.open.push(element) > MAX_DEPTH + 1) {
      refuseSize(atLine(this.name, this.bytes, end), `elements nest deeper than the limit of ${MAX_DEPTH}`);
    }
  }

  refuse(element: XmlElement, cause: string): never {
    return this.refuseAt(element.start, cause);
  }

  content(element: XmlElement): Uint8Array {
    return this.bytes.subarray(element.start, element.end);
  }

  /** The start of an element's text, for names and labels. */
  text(element?: XmlElement): string {
    return element ? resolveEscapes(decodeNarrow(this.content(element).subarray(0, LONGEST_TAG))).trim() : '';
  }

  /** An element's text as exactly `count` numbers. */
  numbers(element: XmlElement, count: number): Float64Array {
    const scanner = new Scanner(this.bytes.subarray(0, element.end), this.name);
    scanner.at = element.start;
    const values = scanner.numbers(count);
    return scanner.more() ? scanner.refuse(`the array holds more than the ${count} numbers that it states`) : values;
  }

  /** An attribute that is a whole number. */
  count(element: XmlElement, attribute: string, fallback?: number): number {
    const text = element.attributes.get(attribute)?.trim();
    if (text && /^\d{1,15}$/.test(text)) return Number(text);
    if (!text && fallback !== undefined) return fallback;
    return this.refuse(element, `${attribute} must be a whole number, not ${quote(text ?? '')}`);
  }
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}
