import { grown } from '../../mesh/grown.js';

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A plain view of the same memory, since the methods of Node's Buffer differ. */
export function plainBytes(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether the bytes from `at` are the character codes of `mark`. */
export function hasMark(bytes: Uint8Array, mark: string, at = 0): boolean {
  for (let k = 0; k < mark.length; k++) if (bytes[at + k] !== mark.charCodeAt(k)) return false;
  return true;
}

/** Where `mark` next begins, or -1. */
export function findMark(bytes: Uint8Array, mark: string, from: number): number {
  let at = bytes.indexOf(mark.charCodeAt(0), from);
  while (at >= 0 && !hasMark(bytes, mark, at)) at = bytes.indexOf(mark.charCodeAt(0), at + 1);
  return at;
}

/** A typed array that doubles as it fills, so that memory follows what a file holds and not what it promises. */
export class Growable<T extends Float64Array | Uint32Array> {
  array: T;
  length = 0;

  constructor(type: new (length: number) => T) {
    this.array = new type(96);
  }

  /** Makes room for `capacity` numbers in all. */
  reserve(capacity: number): void {
    if (capacity > this.array.length) this.array = grown(this.array, capacity);
  }

  push(value: number): void {
    if (this.length === this.array.length) this.reserve(2 * this.length);
    this.array[this.length++] = value;
  }

  finish(): T {
    return this.length === this.array.length ? this.array : (this.array.slice(0, this.length) as T);
  }
}

/** Reverses each number of `width` bytes, in place. */
export function swapBytes(bytes: Uint8Array, width: number): void {
  for (let at = 0; at + width <= bytes.length; at += width) {
    for (let low = at, high = at + width - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}
