/** Zip archives (PKWARE's APPNOTE), read from their directory. fflate's own reader trusts stated sizes and checks no sums. */
import { hasMark, viewOf } from './bytes.js';
import { crc32, inflateBare } from './gzip.js';
import { atByte, checkSize, quote, refuse, refuseSize } from './refuse.js';
import { decodeNarrow } from './text.js';

const MAX_ENTRIES = 100_000;
const [STORED, DEFLATED] = [0, 8];
/** A 32-bit field that holds this has its value in the ZIP64 extra field. */
const WIDENED = 0xffffffff;

export interface ZipEntry {
  /** As the archive spells it. */
  name: string;
  encrypted: boolean;
  method: number;
  sum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** What has been unpacked so far. Archives inside an archive share it, and with it the limit. */
export interface Unpacked {
  bytes: number;
}

export class ZipFile {
  readonly entries: ZipEntry[] = [];
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    readonly name: string,
    private readonly unpacked: Unpacked,
  ) {
    this.view = viewOf(bytes);
    const { count, start } = this.findDirectory();
    if (count > MAX_ENTRIES) refuseSize(name, 'the archive has more files than the limit of 100,000');
    for (let at = start; this.entries.length < count; ) at = this.readEntry(at);
  }

  private damaged(offset: number): never {
    return refuse(atByte(this.name, Math.min(offset, this.bytes.length)), 'the archive is damaged or cut short');
  }

  private number(at: number, size: 2 | 4 | 8): number {
    if (at + size > this.bytes.length) this.damaged(at);
    if (size === 8) return Number(this.view.getBigUint64(at, true));
    return size === 2 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }

  private expect(mark: string, at: number): void {
    if (!hasMark(this.bytes, mark, at)) this.damaged(at);
  }

  /** The closing record has 22 bytes and then a comment of up to 64 KiB. ZIP64 puts a pointer to its own before it. */
  private findDirectory(): { count: number; start: number } {
    const { bytes } = this;
    let end = bytes.length - 22;
    for (; !hasMark(bytes, 'PK\x05\x06', end); end--) {
      if (end < Math.max(0, bytes.length - 22 - 0xffff)) this.damaged(bytes.length);
    }
    if (!hasMark(bytes, 'PK\x06\x07', end - 20))
      return { count: this.number(end + 10, 2), start: this.number(end + 16, 4) };
    const wide = this.number(end - 12, 8);
    this.expect('PK\x06\x06', wide);
    return { count: this.number(wide + 32, 8), start: this.number(wide + 48, 8) };
  }

  /** Reads the directory's record at `at`, and returns its end. */
  private readEntry(at: number): number {
    this.expect('PK\x01\x02', at);
    const extras = at + 46 + this.number(at + 28, 2);
    const comment = extras + this.number(at + 30, 2);
    let extra = extras;
    while (extra + 4 <= comment && this.number(extra, 2) !== 1) extra += 4 + this.number(extra + 2, 2);
    const widened = (field: number): number => {
      const value = this.number(at + field, 4);
      if (value !== WIDENED || extra + 12 > comment) return value;
      extra += 8;
      return this.number(extra - 4, 8);
    };
    this.entries.push({
      name: decodeNarrow(this.bytes.subarray(at + 46, extras)),
      encrypted: (this.number(at + 8, 2) & 1) === 1,
      method: this.number(at + 10, 2),
      sum: this.number(at + 16, 4),
      size: widened(24),
      packedSize: widened(20),
      offset: widened(42),
    });
    return comment + this.number(at + 32, 2);
  }

  /** Counts bytes against the limit on all that comes out of one file. */
  charge(bytes: number): void {
    this.unpacked.bytes += bytes;
    checkSize(this.name, this.unpacked.bytes);
  }

  read({ name, encrypted, method, sum, size, packedSize, offset }: ZipEntry): Uint8Array {
    const place = `${this.name}: ${quote(name)}`;
    if (encrypted) refuse(place, 'it is encrypted; unpack the archive first');
    if (method !== STORED && method !== DEFLATED) {
      refuse(place, `it is packed by method ${method}, not deflate; unpack the archive first`);
    }
    this.charge(size);
    this.expect('PK\x03\x04', offset);
    const start = offset + 30 + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    if (start + packedSize > this.bytes.length) this.damaged(this.bytes.length);
    const packed = this.bytes.subarray(start, start + packedSize);
    const content = method === STORED ? packed : inflateBare(packed, place, size);
    if (content.length !== size || crc32(content) !== sum) refuse(place, 'the data is damaged: its checksum is wrong');
    return content;
  }
}
