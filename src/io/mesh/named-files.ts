import { TautlineError } from '../../mesh/errors.js';
import { MAX_BYTES, quote } from '../core/refuse.js';
import { IMAGE_KINDS, type Image, imageOf } from './images.js';
import { pathBelow, type Source, sideFile } from './source.js';

const MOST_WARNINGS = 5;

/** A file that was found, and its path from the mesh's folder. */
interface Found {
  path: string;
  bytes: Uint8Array;
}

/**
 * Where to look for a file that is named in `folder`. Programs write the path that it had on their own machine, such as
 * `C:\scans\a.jpg`, so the last resort is its name alone.
 */
function placesOf(written: string, folder: string): string[] {
  const path = written.replace(/^"(.*)"$/, '$1');
  const name = path.split(/[/\\]/).at(-1) ?? '';
  const isAbsolute = /^([a-z][a-z\d+.-]*:|[/\\])/i.test(path);
  const tries = [...(isAbsolute ? [] : [folder + path, path]), folder + name, name];
  return [...new Set(tries.flatMap((place) => pathBelow(place) ?? []))];
}

/** The material libraries and images that an OBJ or PLY file names. One that cannot be had is only a warning. */
export class NamedFiles {
  readonly images: Image[] = [];
  private readonly numbers = new Map<string, number>();
  private imageBytes = 0;
  private warnings = 0;

  constructor(private readonly source: Source) {}

  warn(message: string): void {
    const { name, onWarning } = this.source;
    if (++this.warnings <= MOST_WARNINGS) onWarning?.(message);
    else if (this.warnings === MOST_WARNINGS + 1) onWarning?.(`${name}: more materials or textures are left out`);
  }

  /** `loss` says what becomes of the mesh without the file. `folder` is empty or ends in a slash. */
  async find(written: string, loss: string, folder = ''): Promise<Found | undefined> {
    let cause: string | undefined;
    for (const path of placesOf(written, folder)) {
      try {
        return { path, bytes: await sideFile(this.source, path) };
      } catch (error) {
        if (!(error instanceof TautlineError)) throw error;
        cause ??= error.message;
      }
    }
    this.warn(`${cause ?? `${this.source.name}: ${quote(written)} is not a file's name`}; ${loss}`);
    return undefined;
  }

  /** The image's number in `images`, or -1. */
  async image(written: string, folder = ''): Promise<number> {
    const key = placesOf(written, folder).join('\n');
    const number = this.numbers.get(key) ?? (await this.loadImage(written, folder));
    this.numbers.set(key, number);
    return number;
  }

  private async loadImage(written: string, folder: string): Promise<number> {
    const loss = 'the texture is left out';
    const found = this.imageBytes <= MAX_BYTES ? await this.find(written, loss, folder) : undefined;
    if (!found) return -1;
    this.imageBytes += found.bytes.length;
    const image = this.imageBytes <= MAX_BYTES ? imageOf(found.bytes) : undefined;
    if (image) return this.images.push(image) - 1;
    const cause = this.imageBytes > MAX_BYTES ? 'takes the images past the limit of 2 GiB' : `is not ${IMAGE_KINDS}`;
    this.warn(`${this.source.name}: ${quote(found.path)} ${cause}; ${loss}`);
    return -1;
  }
}
