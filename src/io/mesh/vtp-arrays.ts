import { decodeBase64, type NumberType, numberType, readBits, readNumbers, UINT32 } from '../core/binary.js';
import { joinBytes } from '../core/bytes.js';
import { inflate } from '../core/gzip.js';
import { atByte, checkSize, quote, refuse } from '../core/refuse.js';
import { childrenNamed, type XmlElement, type XmlFile } from '../core/xml.js';

/** Decodes the DataArray elements of a VTK XML file. */
export class VtpArrays {
  private readonly little: boolean;
  private readonly sizeType: NumberType;
  private readonly compressor: string;
  private readonly appended?: XmlElement;

  constructor(private readonly xml: XmlFile) {
    const { attributes } = xml.root;
    this.little = attributes.get('byte_order') !== 'BigEndian';
    this.sizeType = numberType(attributes.get('header_type') ?? '') ?? UINT32;
    this.compressor = attributes.get('compressor') ?? '';
    [this.appended] = childrenNamed(xml.root, 'AppendedData');
  }

  /** The first `count` numbers of an array. */
  numbers(array: XmlElement, count: number): Float64Array {
    const { xml } = this;
    if (count === 0) return new Float64Array(0);
    if ((array.attributes.get('format') ?? 'ascii').toLowerCase() === 'ascii') return xml.numbers(array, count);
    const typeName = array.attributes.get('type') ?? '';
    const place = atByte(xml.name, array.start);
    if (typeName === 'Bit') {
      checkSize(place, 8 * count);
      return readBits(this.payload(array, Math.ceil(count / 8)), count, place);
    }
    const type = numberType(typeName) ?? xml.refuse(array, `the data type ${quote(typeName)} is unknown`);
    checkSize(place, count * type.size);
    return readNumbers(this.payload(array, count * type.size), type, count, this.little, place);
  }

  /** The start of an array of strings. */
  text(array: XmlElement): string {
    const isAscii = array.attributes.get('format') === 'ascii';
    const codes = isAscii
      ? this.xml.text(array).split(/\s+/, 64).map(Number)
      : this.payload(array, 1 << 20).slice(0, 64);
    return String.fromCharCode(...codes);
  }

  /** A function that gives the first bytes stored for an array, or fewer if the file has fewer. */
  private stored(array: XmlElement, place: string): (length: number) => Uint8Array {
    const { xml, appended } = this;
    if (array.attributes.get('format')?.toLowerCase() !== 'appended') {
      const bytes = decodeBase64(xml.content(array), place);
      return () => bytes;
    }
    const mark = appended ? xml.bytes.indexOf(95, appended.start) : -1;
    if (mark < 0) xml.refuse(array, 'the file is cut short: it has no appended data');
    const rest = xml.bytes.subarray(mark + 1 + xml.count(array, 'offset'));
    if (appended?.attributes.get('encoding') === 'raw') return () => rest;
    return (length) => {
      // One group more, since a header that is encoded apart ends in padding.
      const text = rest.subarray(0, 4 * Math.ceil(length / 3) + 4);
      return decodeBase64(text.includes(60) ? text.subarray(0, text.indexOf(60)) : text, place);
    };
  }

  /** Plain data follows its length. Compressed data follows the number of blocks, two plain sizes, and each block's size. */
  private payload(array: XmlElement, most: number): Uint8Array {
    const { sizeType, compressor } = this;
    const place = atByte(this.xml.name, array.start);
    const first = this.stored(array, place);
    const header = (count: number): Float64Array =>
      readNumbers(first(count * sizeType.size), sizeType, count, this.little, place);
    const [opening] = header(1);
    if (!compressor) return first(sizeType.size + opening).subarray(sizeType.size, sizeType.size + opening);
    if (compressor !== 'vtkZLibDataCompressor')
      refuse(place, `cannot expand ${quote(compressor)}; save with zlib or no compression`);
    const sizes = header(3 + opening).subarray(3);
    let at = (3 + opening) * sizeType.size;
    const bytes = first(sizes.reduce((sum, size) => sum + size, at));
    const blocks: Uint8Array[] = [];
    for (const size of sizes) {
      if (at + size > bytes.length) refuse(place, 'the compressed data is cut short');
      blocks.push(inflate(bytes.subarray(at, at + size), place, most));
      most -= blocks[blocks.length - 1].length;
      at += size;
    }
    return joinBytes(blocks);
  }
}
