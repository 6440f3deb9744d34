/** Tells what each opened file holds: by its name where that is plain, and else by trying the readers in turn. */
import type { Mesh, ProgressOptions } from '../../src/index.js';
import { gunzipIfNeeded } from '../../src/io/core/gzip.js';
import { narrowText } from '../../src/io/core/text.js';
import {
  type Measurement,
  type PathsDocument,
  parseDocument,
  parseMesh,
  parseProtocol,
  parseSpecimens,
  type Specimen,
} from '../../src/io/index.js';
import { FEWEST_COMPARED } from '../shape/protocol.js';
import { type Layer, readLayers } from './layers.js';
import type { NamedFile } from './protocol.js';
import { haveSameFaces } from './twins.js';

type Held =
  | { mesh: Mesh }
  | { twin: Mesh }
  | { protocol: Measurement[] }
  | { document: PathsDocument }
  | { layers: Layer[] }
  | { specimens: Specimen[] }
  /** Why a file among a cohort's could not be read. */
  | { unread: string };

export type Content = Held & { name: string; warnings: string[] };

interface Context extends ProgressOptions {
  /** The mesh that values are for. */
  mesh?: Mesh;
  readSideFile: (path: string) => Promise<Uint8Array>;
}

type Options = Context & { name: string; onWarning: (message: string) => void };

const READERS = {
  mesh: async (bytes, options) => ({ mesh: await parseMesh(bytes, options) }),
  document: async (bytes, options) => ({ document: parseDocument(bytes, options) }),
  values: async (bytes, options) => ({ layers: await readLayers(bytes, options) }),
  points: async (bytes, options) => ({ specimens: parseSpecimens(bytes, options) }),
  protocol: async (bytes, options) => ({ protocol: parseProtocol(bytes, options) }),
} satisfies Record<string, (bytes: Uint8Array, options: Options) => Promise<Held>>;

type Kind = keyof typeof READERS;

const SIDE_FILE = /\.(bin|dat|mtl|png|jpe?g|webp|avif|tiff?|bmp|tga|exr|ktx2)$/i;

/** What a file may hold, likeliest first. The first ending that fits counts. */
const KINDS: [ending: RegExp, kinds: Kind[]][] = [
  [/\.(obj|ply|stl|off|glb|gltf|vtk|vtp|vtu|3mf|zip)$/i, ['mesh']],
  [/\.(fcsv|pp|mrk\.json|tps|nts|dta|pts|am|landmarkAscii)$/i, ['points']],
  [/\.(label|annot|mg[hz]|nii|(label|shape|func)\.gii)$/i, ['values']],
  [/\.(csv|tsv)$/i, ['points', 'values']],
  [/\.txt$/i, ['points', 'values', 'mesh', 'document']],
  [/\.json$/i, ['document', 'mesh', 'points']],
];

const AXES = ['xyz', 'lps', 'ras'].map((axes) => [...axes]);
const PROTOCOL_HEADER = ['name', 'kind', 'landmarks'];

/** A table with a row for each vertex is values whatever its header, unless the mesh is so small that this may be chance. */
const MOST_LANDMARKS = 1000;

/** Errors that show the file to be values, though not for this mesh. */
const MISFIT = /but the mesh (has|is)/;

function kindsOf(name: string): Kind[] {
  const plain = name.replace(/\.gz$/i, '');
  return KINDS.find(([ending]) => ending.test(plain))?.[1] ?? ['mesh', 'document', 'values', 'points'];
}

/** Whether one of the first lines has all the words of one of these headers. */
function hasHeader(bytes: Uint8Array, name: string, headers: string[][]): boolean {
  const head = new TextDecoder().decode(narrowText(gunzipIfNeeded(bytes, name)).subarray(0, 4096));
  return head
    .toLowerCase()
    .split(/[\r\n]+/, 20)
    .map((line) => line.split(/[^a-z]+/))
    .some((words) => headers.some((header) => header.every((word) => words.includes(word))));
}

/** One that lacks its column of names must be refused as a protocol, and not be read as vertex numbers. */
function isProtocol(bytes: Uint8Array, name: string): boolean {
  if (!/\.(csv|tsv|txt)(\.gz)?$/i.test(name) || !hasHeader(bytes, name, [PROTOCOL_HEADER.slice(1)])) return false;
  return hasHeader(bytes, name, [PROTOCOL_HEADER]) || !hasHeader(bytes, name, AXES);
}

function coversMesh(held: Held, mesh: Mesh | undefined): boolean {
  const count = 'specimens' in held ? held.specimens[0].landmarks.length : 0;
  return count > MOST_LANDMARKS && 3 * count === mesh?.positions.length;
}

async function bytesOf({ blob }: NamedFile): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** Dropped files have no folders, so a side file is also known by its name alone, in any case. */
function sideFileReader(files: readonly NamedFile[]): Context['readSideFile'] {
  return (path) => {
    const file =
      files.find(({ name }) => name === path) ??
      files.find(({ name }) => name.toLowerCase() === path.split('/').pop()?.toLowerCase());
    return file ? bytesOf(file) : Promise.reject(new Error('open the files together'));
  };
}

/** A reader that fails leaves no warnings behind. */
async function attempt(kind: Kind, name: string, bytes: Uint8Array, context: Context): Promise<Content | Error> {
  const warnings: string[] = [];
  try {
    const held = await READERS[kind](bytes, { ...context, name, onWarning: (text) => warnings.push(text) });
    return { ...held, name, warnings };
  } catch (error) {
    if ((error as Error).name === 'AbortError') throw error;
    return error as Error;
  }
}

/** Reads what goes with a mesh. If nothing fits, the error is that of the kind that the name suggests. */
async function readCompanion(file: NamedFile, context: Context, asMesh?: Error): Promise<Content> {
  const { name } = file;
  const bytes = await bytesOf(file);
  const kinds: Kind[] = isProtocol(bytes, name) ? ['protocol'] : kindsOf(name);
  const errors = new Map<Kind, Error | undefined>([['mesh', asMesh]]);
  const isTable = kinds.includes('points') && kinds.includes('values');
  const pointsFirst = isTable && hasHeader(bytes, name, AXES);
  const first: Kind[] = isTable ? [pointsFirst ? 'points' : 'values'] : [];
  for (const kind of new Set([...first, ...kinds])) {
    if (kind === 'mesh' || (kind === 'values' && pointsFirst)) continue;
    const result = await attempt(kind, name, bytes, context);
    if (result instanceof Error) {
      errors.set(kind, result);
      continue;
    }
    const values = isTable && coversMesh(result, context.mesh) && (await attempt('values', name, bytes, context));
    return values && !(values instanceof Error) ? values : result;
  }
  const ofValues = errors.get('values');
  throw ofValues && MISFIT.test(ofValues.message) ? ofValues : errors.get(kinds[0]);
}

/** A cohort's folder may hold notes and damaged files, which are left out. Among any other files, one such stops all. */
async function readCompanions(files: Map<NamedFile, Error | undefined>, context: Context): Promise<Content[]> {
  const contents: Content[] = [];
  const errors: Error[] = [];
  for (const [file, asMesh] of files) {
    const leaveOut = (error: Error): Content => {
      if (error.name === 'AbortError') throw error;
      errors.push(error);
      return { name: file.name, unread: error.message, warnings: [`a file is left out: ${error.message}`] };
    };
    contents.push(await readCompanion(file, context, asMesh).catch(leaveOut));
  }
  if (errors.length > 0 && contents.filter((each) => 'specimens' in each).length < FEWEST_COMPARED) throw errors[0];
  return contents;
}

function textureWarnings(name: string, { textures }: Mesh): string[] {
  return textures?.images.some(({ mimeType }) => mimeType === 'image/tiff')
    ? [`${name}: most browsers cannot show a TIFF texture; save it as PNG or JPEG`]
    : [];
}

/** Reads files that were opened together: at most one mesh, which comes first, its twins, and what goes with it or with `open`. */
export async function readFiles(
  files: readonly NamedFile[],
  open: Mesh | undefined,
  progress: ProgressOptions = {},
): Promise<Content[]> {
  const own = files.filter(({ name }) => !SIDE_FILE.test(name));
  const context = { ...progress, readSideFile: sideFileReader(files) };
  const others = new Map<NamedFile, Error | undefined>();
  const twins: Content[] = [];
  let found: (Content & { mesh: Mesh }) | undefined;
  for (const file of (own.length > 0 ? own : files).toSorted((a, b) => b.blob.size - a.blob.size)) {
    const { name } = file;
    const result = kindsOf(name).includes('mesh')
      ? await attempt('mesh', name, await bytesOf(file), context)
      : undefined;
    if (!result || result instanceof Error) others.set(file, result);
    else if (found && 'mesh' in result && haveSameFaces(found.mesh, result.mesh))
      twins.push({ name, twin: result.mesh, warnings: result.warnings });
    else if (found) found.warnings.push(`${name} was left out: one mesh is open at a time`);
    else if ('mesh' in result) found = result;
  }
  found?.warnings.push(...textureWarnings(found.name, found.mesh));
  const contents: Content[] = found ? [found, ...twins] : [];
  return [...contents, ...(await readCompanions(others, { ...context, mesh: found?.mesh ?? open }))];
}
