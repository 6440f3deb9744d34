/** Bodies of many parts, read as they arrive: RFC 2046, section 5.1.1. */

const LONGEST_HEADERS = 1 << 16;
/** Enough to see what follows a boundary: two dashes, or spaces and the end of the line. */
const LOOKAHEAD = 80;

/** The boundary that a Content-Type states, if it is multipart. */
export function boundaryOf(type: string): string | undefined {
  if (!/^\s*multipart\//i.test(type)) return undefined;
  for (const [, name, quoted, bare] of type.matchAll(/;\s*([\w-]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))/g))
    if (name.toLowerCase() === 'boundary') return (quoted ?? bare) || undefined;
  return undefined;
}

export class MultipartReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #delimiter: Buffer;
  readonly #broken: (cause: string) => Error;
  /** The first boundary need not follow a line break, so one is supplied. */
  #buffer = Buffer.from('\r\n');
  #isInPart = true;
  #isClosed = false;

  constructor(body: AsyncIterable<Uint8Array>, boundary: string, broken: (cause: string) => Error) {
    this.#chunks = body[Symbol.asyncIterator]();
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
    this.#broken = broken;
  }

  /** The content of each part. One ends without an error only if a boundary has shown it to be whole. */
  async *parts(): AsyncGenerator<AsyncIterable<Uint8Array>> {
    for (;;) {
      // The preamble, or what the reader of the last part left.
      for await (const _ of this.#content());
      if (this.#isClosed) return;
      await this.#skipHeaders();
      this.#isInPart = true;
      yield this.#content();
    }
  }

  async #fill(): Promise<void> {
    const { done, value } = await this.#chunks.next();
    if (done) throw this.#broken('the reply is cut short');
    this.#buffer = Buffer.concat([this.#buffer, value]);
  }

  #take(length: number): Buffer {
    const taken = this.#buffer.subarray(0, length);
    this.#buffer = this.#buffer.subarray(length);
    return taken;
  }

  /** The buffer begins at the end of the boundary's line, so a part with no headers is found alike. */
  async #skipHeaders(): Promise<void> {
    while (!this.#buffer.includes('\r\n\r\n')) {
      if (this.#buffer.length > LONGEST_HEADERS) throw this.#broken("a part's headers do not end");
      await this.#fill();
    }
    this.#take(this.#buffer.indexOf('\r\n\r\n') + 4);
  }

  async *#content(): AsyncGenerator<Uint8Array> {
    const { length } = this.#delimiter;
    while (this.#isInPart) {
      const at = this.#buffer.indexOf(this.#delimiter);
      const sure = at >= 0 ? at : this.#buffer.length - length;
      if (sure > 0) yield this.#take(sure);
      const after = this.#buffer.toString('latin1', length, length + LOOKAHEAD);
      if (at < 0 || (after.length < LOOKAHEAD && /^(-|[ \t]*\r?)$/.test(after))) await this.#fill();
      else if (!/^(--|[ \t]*\r\n)/.test(after)) yield this.#take(length);
      else {
        this.#take(length);
        this.#isInPart = false;
        this.#isClosed = after.startsWith('--');
      }
    }
  }
}
