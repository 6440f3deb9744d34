import { TautlineError } from '../../mesh/errors.js';

/** The most that a file may hold, after decompression. */
export const MAX_BYTES = 2 ** 31;
export const MAX_DEPTH = 100;

/** `place` is a file's name, with a line or an offset where there is one. */
export function refuse(place: string, cause: string): never {
  throw new TautlineError('BAD_FILE', `${place}: ${cause}`);
}

export function refuseSize(place: string, cause: string): never {
  throw new TautlineError('TOO_LARGE', `${place}: ${cause}`);
}

export function checkSize(place: string, bytes: number): void {
  if (bytes > MAX_BYTES) refuseSize(place, 'the data is larger than the limit of 2 GiB');
}

/** A file's own words, made short and safe to print. */
export function quote(text: string): string {
  return `"${text.slice(0, 60).replace(/\p{C}/gu, '?')}${text.length > 60 ? '...' : ''}"`;
}

export function atByte(name: string, offset: number): string {
  return `${name}: byte ${offset}`;
}

export function atLine(name: string, bytes: Uint8Array, offset: number): string {
  let line = 1;
  for (let at = 0; at < offset; at++) if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) line++;
  return `${name}:${line}`;
}
