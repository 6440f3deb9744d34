import { TautlineError } from '../../mesh/errors.js';
import type { Mesh, ProgressOptions } from '../../mesh/types.js';
import { plainBytes } from '../core/bytes.js';
import { gunzipIfNeeded } from '../core/gzip.js';
import { checkSize, quote, refuse } from '../core/refuse.js';

/** Options of `parseMesh` and `parseValues`. */
export interface ParseOptions extends ProgressOptions {
  /** The file's name, for messages, and to tell the format where the content does not. */
  name?: string;
  /** Gives a file that this one names, such as a glTF's buffer. The path uses `/` and never leads out of the folder. */
  readSideFile?: (relativePath: string) => Promise<Uint8Array>;
  /** Told of whatever is left out, such as a texture that is missing. */
  onWarning?: (message: string) => void;
}

/** A file as a reader gets it. */
export interface Source extends ParseOptions {
  name: string;
  bytes: Uint8Array;
}

export function openSource(content: Uint8Array | ArrayBuffer, options: ParseOptions, fallbackName: string): Source {
  const { name = fallbackName } = options;
  if (!(content?.byteLength >= 0)) throw new TautlineError('BAD_ARGUMENT', `${name}: the content must be a Uint8Array`);
  checkSize(name, content.byteLength);
  const plain = ArrayBuffer.isView(content) ? plainBytes(content) : new Uint8Array(content);
  const bytes = gunzipIfNeeded(plain, name);
  if (bytes.length === 0) refuse(name, 'the file is empty');
  return { ...options, name, bytes };
}

/** A side file's path in plain form, unless it is a URL or leads out of the folder. */
export function pathBelow(path: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|[/\\])|\0/i.test(path)) return undefined;
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/') || undefined;
}

export async function sideFile({ name, readSideFile }: Source, path: string): Promise<Uint8Array> {
  const below = pathBelow(path) ?? refuse(name, `it names ${quote(path)}, which is not in its own folder or below`);
  if (!readSideFile) refuse(name, `it needs the file ${quote(below)} beside it`);
  try {
    return (await readSideFile(below)) ?? refuse(below, 'no such file');
  } catch (error) {
    return refuse(name, `it needs the file ${quote(below)} beside it (${(error as Error)?.message})`);
  }
}

/** The `SPACE=LPS` or `SPACE=RAS` that 3D Slicer puts in a header. */
export function spaceIn(header: string): Mesh['space'] {
  return /\bSPACE\s*=\s*(LPS|RAS)/i.exec(header)?.[1].toUpperCase() as Mesh['space'];
}

/** The `UNIT=mm` that our writers put in a header. */
export function unitIn(header: string): string | undefined {
  return /(?:^|\s)UNIT=([\p{L}]{1,20})(?!\S)/u.exec(header)?.[1];
}

/** The words for a header from which `spaceIn` and `unitIn` read back what a mesh states. */
export function headerWords({ space, unit }: Mesh): string[] {
  const words = [`SPACE=${space}`, `UNIT=${unit}`];
  return words.filter((word) => (space && spaceIn(word) === space) || (unit && unitIn(word) === unit));
}

/** Named arrays as a record. A repeated name gets a number, and `__proto__` is a name like any other. */
export function namedValues(arrays: readonly [string, Float64Array][]): Record<string, Float64Array> | undefined {
  const named = new Map<string, Float64Array>();
  for (const [k, [name, array]] of arrays.entries()) named.set(named.has(name) ? `${name} ${k + 1}` : name, array);
  return named.size > 0 ? Object.fromEntries(named) : undefined;
}

/** Undoes the %20 escapes of a URI, or of a name that PLY or VTK must keep to one word. */
export function unescapeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
