import { hasMark, joinBytes, viewOf } from './bytes.js';
import { refuse, refuseSize } from './refuse.js';

/** Just under V8's limit. */
const LONGEST_STRING = 500_000_000;
const CHUNK = 1 << 16;

/** UTF-16 and UTF-32 are known by their mark, or else by the zeros between Latin letters. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (hasMark(bytes, '\xff\xfe\0\0')) return 'utf-32le';
  if (hasMark(bytes, '\0\0\xfe\xff')) return 'utf-32be';
  if (hasMark(bytes, '\xff\xfe')) return 'utf-16le';
  if (hasMark(bytes, '\xfe\xff')) return 'utf-16be';
  const start = bytes.subarray(0, 256);
  const hasZerosAt = (parity: number): boolean =>
    start.length >= 4 && start.filter((byte, at) => (byte === 0) === (at % 2 === parity)).length > 0.9 * start.length;
  if (hasZerosAt(1)) return 'utf-16le';
  return hasZerosAt(0) ? 'utf-16be' : undefined;
}

function decodeUtf32(bytes: Uint8Array, little: boolean): string {
  const view = viewOf(bytes);
  const codes = Array.from({ length: bytes.length >> 2 }, (_, k) => view.getUint32(4 * k, little));
  return String.fromCodePoint(...codes.map((code) => (code > 0x10ffff ? 0xfffd : code)));
}

/** The text with ASCII as single bytes and no byte-order mark. Other bytes come back as they are. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const encoding = wideEncoding(bytes);
  if (!encoding) return hasMark(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes;
  const decoder = encoding.startsWith('utf-16') ? new TextDecoder(encoding) : undefined;
  const parts: Uint8Array[] = [];
  for (let at = decoder ? 0 : 4; at < bytes.length; at += CHUNK) {
    const chunk = bytes.subarray(at, at + CHUNK);
    const text = decoder?.decode(chunk, { stream: true }) ?? decodeUtf32(chunk, encoding === 'utf-32le');
    parts.push(new TextEncoder().encode(text));
  }
  return joinBytes(parts);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeCodePage(bytes: Uint8Array, codePage = 'windows-1252'): string {
  // Streaming avoids a shortcut of some Node versions, which reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-8 where the bytes are valid as such, and otherwise the `fallback` code page. */
export function decodeNarrow(bytes: Uint8Array, fallback?: string): string {
  return decodeUtf8(bytes) ?? decodeCodePage(bytes, fallback);
}

/** Text that is not valid UTF-8 and names no encoding: UTF-8 with a few stray bytes, or else Windows-1252. */
function decodeUnmarked(bytes: Uint8Array, onWarning?: (cause: string) => void): string {
  const lenient = new TextDecoder().decode(bytes);
  let strays = 0;
  let sound = 0;
  for (let at = 0; at < lenient.length; at++) {
    if (lenient[at] === '\ufffd') strays++;
    else if (lenient[at] > '\x7f') sound++;
  }
  if (sound >= strays) {
    onWarning?.('the text is taken as UTF-8, but has bytes that are not; they are shown as \ufffd');
    return lenient;
  }
  // Western words seldom have three accented letters in a row, and those of other scripts mostly do.
  if (sound > 0 || lenient.includes('\ufffd'.repeat(3)))
    onWarning?.('the text is taken as Windows-1252; if names come out garbled, save the file as UTF-8');
  return decodeCodePage(bytes);
}

/**
 * A whole file as text, by its byte-order mark or XML declaration; failing those, as UTF-8 or Windows-1252.
 * `onWarning` hears where that choice is in doubt.
 */
export function decodeText(bytes: Uint8Array, name: string, onWarning?: (cause: string) => void): string {
  const narrow = narrowText(bytes);
  if (narrow.length > LONGEST_STRING) refuseSize(name, 'the text is larger than the limit of 500 MB');
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeNarrow(narrow.subarray(0, 100)))?.[1];
  if (!declared || /^utf/i.test(declared)) return decodeUtf8(narrow) ?? decodeUnmarked(narrow, onWarning);
  try {
    return decodeNarrow(narrow, declared);
  } catch {
    return refuse(name, `the encoding ${declared} is unknown; save the file as UTF-8`);
  }
}

/** Lines of text, each with its line break, gathered into chunks of a size that is quick to write. */
export function* chunksOf(lines: Iterable<string>): Iterable<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function encodeLines(lines: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  return joinBytes(Array.from(chunksOf(lines), (chunk) => encoder.encode(chunk)));
}
