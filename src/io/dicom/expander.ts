import { hasMark } from '../core/bytes.js';
import { gunzipIfNeeded } from '../core/gzip.js';
import type { ScanFile } from '../scan/types.js';

/** Archives often gzip each file. Those have no way in but from the start, so the latest is kept whole, and no other. */
export class Expander {
  #latest?: { file: ScanFile; bytes: Promise<Uint8Array> };

  /** The file as it was before it was gzipped, if it was. */
  async plain(file: ScanFile): Promise<ScanFile> {
    if (!hasMark(await file.read(0, Math.min(3, file.size)), '\x1f\x8b\x08')) return file;
    const read = async (start: number, end: number): Promise<Uint8Array> =>
      (await this.#expand(file)).subarray(start, end);
    return { name: file.name, size: (await this.#expand(file)).length, read };
  }

  #expand(file: ScanFile): Promise<Uint8Array> {
    if (this.#latest?.file !== file)
      this.#latest = { file, bytes: file.read(0, file.size).then((bytes) => gunzipIfNeeded(bytes, file.name)) };
    return this.#latest.bytes;
  }
}
