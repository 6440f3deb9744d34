import { atLine, quote, refuse } from './refuse.js';
import { decodeNarrow } from './text.js';

const [LF, CR, HASH, PLUS, MINUS, DOT, ZERO, BACKSLASH] = [10, 13, 35, 43, 45, 46, 48, 92];
const LONGEST_TEXT = 4096;

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A number as C, Fortran or Windows prints it, in any locale. */
export function spelledNumber(word: string): number | undefined {
  if (/^[+-]?(\d+(\.\d*|,\d+)?|\.\d+)([ed][+-]?\d+)?$/i.test(word))
    return Number(word.replace(',', '.').replace(/d/i, 'e'));
  if (/^[+-]?(inf(inity)?|1\.#inf0*)$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?(nan(\(\w*\))?|1\.#(ind|[qs]nan)0*)$/i.test(word) ? Number.NaN : undefined;
}

/** Reads words and numbers straight from bytes, so that text of any length works. Lines end in LF, CRLF or CR. */
export class Scanner {
  at = 0;

  /** With `comments`, a # ends its line, and a backslash at the end of a line joins the next one to it. */
  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
    private readonly comments = false,
  ) {}

  place(offset = this.at): string {
    return atLine(this.name, this.bytes, offset);
  }

  refuse(cause: string, offset = this.at): never {
    return refuse(this.place(offset), cause);
  }

  /** Skips blanks, and says whether this line has another word. */
  moreOnLine(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte === LF || byte === CR) return false;
      if (byte <= 32) continue;
      if (byte === 0xc2 && bytes[this.at + 1] === 0xa0) this.at++;
      else if (!this.comments) return true;
      else if (byte !== BACKSLASH || !this.skipContinuation()) return byte !== HASH;
    }
    return false;
  }

  private skipContinuation(): boolean {
    const { bytes } = this;
    let end = this.at + 1;
    while (bytes[end] === 32 || bytes[end] === 9) end++;
    if (bytes[end] !== LF && bytes[end] !== CR) return false;
    this.at = bytes[end] === CR && bytes[end + 1] === LF ? end + 1 : end;
    return true;
  }

  /** Skips blanks and line ends, and says whether the file has another word. */
  more(): boolean {
    while (!this.moreOnLine()) {
      if (this.at >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  private lineEnd(): number {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  skipLine(): void {
    const { bytes } = this;
    const at = this.lineEnd();
    this.at = Math.min(bytes.length, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1));
  }

  /** The rest of the line, trimmed. The scanner stays on the line, at its end. */
  restOfLine(): string {
    const start = this.at;
    this.at = this.lineEnd();
    return this.text(start, this.at).trim();
  }

  /** The rest of the line, trimmed. */
  line(): string {
    const text = this.restOfLine();
    this.skipLine();
    return text;
  }

  private text(start: number, end: number): string {
    if (end - start > 64) return decodeNarrow(this.bytes.subarray(start, Math.min(end, start + LONGEST_TEXT)));
    let text = '';
    for (let at = start; at < end; at++) {
      if (this.bytes[at] > 127) return decodeNarrow(this.bytes.subarray(start, end));
      text += String.fromCharCode(this.bytes[at]);
    }
    return text;
  }

  /** The next word, on this line or a later one; empty at the end of the file. */
  word(): string {
    this.more();
    const { bytes, at: start } = this;
    while (bytes[this.at] > 32 && !(bytes[this.at] === 0xc2 && bytes[this.at + 1] === 0xa0)) this.at++;
    return this.text(start, this.at);
  }

  /** Takes the next word if it is `keyword` in any case. The keyword is given in lower case. */
  accept(keyword: string): boolean {
    this.more();
    const { bytes, at } = this;
    for (let k = 0; k < keyword.length; k++) if ((bytes[at + k] | 32) !== (keyword.charCodeAt(k) | 32)) return false;
    const following = bytes[at + keyword.length];
    if (following > 32 && following !== 0xc2) return false;
    this.at += keyword.length;
    return true;
  }

  /**
   * The next number, exactly as `Number` would give it. Digits below 2^53 and a power of ten up to 10^22 are both exact
   * doubles, so one operation rounds correctly (Clinger 1990). The rest goes to `Number`.
   * A blank must follow it, unless it stops at `end`, as at the quote round an XML attribute.
   */
  number(end = -1): number {
    if (!this.more()) this.refuse('the file is cut short: a number should follow');
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const first = at;
    let digits = 0;
    let dot = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[at] === DOT && dot < 0) dot = at;
      else break;
    }
    if (at - first === (dot < 0 ? 0 : 1)) return this.slowNumber();
    let power = dot < 0 ? 0 : dot + 1 - at;
    if ((bytes[at] | 32) === 101) {
      const direction = bytes[++at] === MINUS ? -1 : 1;
      if (direction < 0 || bytes[at] === PLUS) at++;
      const start = at;
      let exponent = 0;
      for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) exponent = 10 * exponent + bytes[at] - ZERO;
      if (at === start) return this.slowNumber();
      power += direction * exponent;
    }
    if (bytes[at] > 32 && at !== end) return this.slowNumber();
    const start = this.at;
    this.at = at;
    if (digits > Number.MAX_SAFE_INTEGER || Math.abs(power) > 22) return Number(this.text(start, at));
    return sign * (power < 0 ? digits / POWERS[-power] : digits * POWERS[power]);
  }

  private slowNumber(): number {
    const start = this.at;
    let word = this.word();
    const end = this.comments ? word.search(/(?<!\.)#|\\$/) : -1;
    if (end > 0) {
      word = word.slice(0, end);
      this.at = start + end;
    }
    return spelledNumber(word) ?? this.refuse(`expected a number, but found ${quote(word)}`, start);
  }

  /** The next number, which must be on this line. */
  numberOnLine(what: string): number {
    return this.moreOnLine() ? this.number() : this.refuse(`the line ends before ${what}; is the file cut short?`);
  }

  count(what: string): number {
    const value = this.number();
    return Number.isSafeInteger(value) && value >= 0 ? value : this.refuse(`${what} cannot be ${value}`);
  }

  /** Refuses a count that the rest of the file cannot hold, at `bytesEach` apiece. */
  checkRoom(count: number, bytesEach: number, what: string): void {
    if (count * bytesEach <= this.bytes.length - this.at + 1) return;
    this.refuse(`the header promises ${count} ${what}, more than the file holds; is it cut short?`);
  }

  numbers(count: number): Float64Array {
    this.checkRoom(count, 2, 'numbers');
    const values = new Float64Array(count);
    for (let k = 0; k < count; k++) values[k] = this.number();
    return values;
  }
}
