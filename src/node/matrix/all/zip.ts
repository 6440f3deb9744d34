/**
 * A zip archive (PKWARE's APPNOTE) of uncompressed files whose sizes are known beforehand, so that they can be written
 * side by side. fflate writes one file after another, and has no ZIP64.
 */
import { joinBytes } from '../../../io/core/bytes.js';

/** A 32-bit field that holds this has its value in a ZIP64 field. */
const WIDENED = 0xffffffff;
/** 1 January 1980, the first date that there is: the same matrix is the same bytes. */
const DATE = 0x21;
/** Far more than all the headers of an archive of a few files. */
const HEADROOM = 2 ** 20;

export interface ZipMember {
  /** In ASCII. */
  name: string;
  size: number;
  /** Its CRC-32, which need not be known until the records are made. */
  sum: number;
}

/** Bytes, and where they go in the archive. */
export interface Placed {
  offset: number;
  bytes: Uint8Array;
}

type Field = [width: 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Uint8Array {
  return joinBytes(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

function zip64Extra(values: number[]): Uint8Array {
  return pack([2, 1], [2, 8 * values.length], ...values.map((value): Field => [8, value]));
}

/** The fields that a file's own header shares with its entry in the directory. */
function description({ name, size, sum }: ZipMember, extra: Uint8Array): Uint8Array {
  const [version, stated] = extra.length > 0 ? [45, WIDENED] : [20, size];
  const storedWithNoFlags: Field = [4, 0];
  const sizes = pack([4, stated], [4, stated], [2, name.length], [2, extra.length]);
  return joinBytes([pack([2, version], storedWithNoFlags, [2, 0], [2, DATE], [4, sum]), sizes]);
}

function localHeader(member: ZipMember, isWide: boolean): Uint8Array {
  const extra = isWide ? zip64Extra([member.size, member.size]) : new Uint8Array();
  return joinBytes([pack([4, 0x04034b50]), description(member, extra), Buffer.from(member.name), extra]);
}

function directoryEntry(member: ZipMember, offset: number, isWide: boolean): Uint8Array {
  const extra = isWide ? zip64Extra([member.size, member.size, offset]) : new Uint8Array();
  const noCommentDiskOrAttributes = new Uint8Array(10);
  return joinBytes([
    pack([4, 0x02014b50], [2, 45]),
    description(member, extra),
    noCommentDiskOrAttributes,
    pack([4, isWide ? WIDENED : offset]),
    Buffer.from(member.name),
    extra,
  ]);
}

/** What follows a directory of `count` entries and `size` bytes. */
function closingRecords(count: number, size: number, offset: number, isWide: boolean): Uint8Array {
  const end = pack([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, size], [4, isWide ? WIDENED : offset], [2, 0]);
  if (!isWide) return end;
  const wideEnd = pack(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  const locator = pack([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]);
  return joinBytes([wideEnd, locator, end]);
}

/** Where the content of each member starts, and the records that go round them. */
export function layOutZip(members: readonly ZipMember[]): { starts: number[]; records: Placed[] } {
  // From 2 GiB, as some readers take the 32-bit fields to be signed.
  const isWide = members.reduce((sum, { size }) => sum + size, HEADROOM) >= 2 ** 31;
  let offset = 0;
  const records = members.map((member) => {
    const header = { offset, bytes: localHeader(member, isWide) };
    offset += header.bytes.length + member.size;
    return header;
  });
  const starts = records.map((header) => header.offset + header.bytes.length);
  const directory = joinBytes(members.map((member, i) => directoryEntry(member, records[i].offset, isWide)));
  const closing = closingRecords(members.length, directory.length, offset, isWide);
  return { starts, records: [...records, { offset, bytes: joinBytes([directory, closing]) }] };
}
