import type { Mesh, ProgressOptions } from '../../src/index.js';
import {
  type PathsDocument,
  type PointList,
  parseDocument,
  parseMesh,
  parsePoints,
  parseValues,
} from '../../src/io/index.js';
import type { NamedFile } from './protocol.js';

export type Content = { name: string } & (
  | { mesh: Mesh }
  | { document: PathsDocument }
  | { values: Record<string, Float64Array> }
  | { points: PointList }
);

interface Context extends ProgressOptions {
  onWarning: (message: string) => void;
  /** How many vertices the open mesh has: one number for each is values, and fewer are vertex numbers. */
  vertices?: number;
}

const SIDE_FILE = /\.(bin|dat|mtl|png|jpe?g|webp|avif|tiff?|bmp|tga|exr|ktx2)$/i;
const POINTS_FILE = /\.(csv|tsv|fcsv|pp|mrk\.json)(\.gz)?$/i;
const MESH_FILE = /\.(obj|ply|stl|off|glb|gltf|vtk|vtp|vtu|3mf|zip)(\.gz)?$/i;

async function bytesOf({ blob }: NamedFile): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** Dropped files have no folders, so a side file is also known by its name alone, in any case. */
function sideFileReader(files: readonly NamedFile[]): (path: string) => Promise<Uint8Array> {
  return (path) => {
    const file =
      files.find(({ name }) => name === path) ??
      files.find(({ name }) => name.toLowerCase() === path.split('/').pop()?.toLowerCase());
    return file ? bytesOf(file) : Promise.reject(new Error('open the files together'));
  };
}

/** Tries each kind of content. If none fits, the error is that of the kind that the name suggests. */
async function readOne(file: NamedFile, files: readonly NamedFile[], context: Context): Promise<Content> {
  const { name } = file;
  const bytes = await bytesOf(file);
  const options = { ...context, name, readSideFile: sideFileReader(files) };
  const mesh = async (): Promise<Content> => ({ name, mesh: await parseMesh(bytes, options) });
  const points = async (): Promise<Content> => ({ name, points: parsePoints(bytes, { name }) });
  const document = async (): Promise<Content> => ({ name, document: parseDocument(bytes, { name }) });
  const values = async (): Promise<Content> => {
    const arrays = await parseValues(bytes, options);
    const { length } = Object.values(arrays)[0];
    if (length === context.vertices) return { name, values: arrays };
    throw new Error(`${name}: it has ${length} values, but the mesh has ${context.vertices} vertices`);
  };
  let readers = [mesh, document, values, points];
  if (MESH_FILE.test(name)) readers = [mesh];
  else if (POINTS_FILE.test(name)) readers = [values, points];
  else if (/\.json$/i.test(name)) readers = [document, mesh, points];

  const errors = new Map<() => Promise<Content>, Error>();
  for (const reader of readers) {
    try {
      return await reader();
    } catch (error) {
      if ((error as Error).name === 'AbortError') throw error;
      errors.set(reader, error as Error);
    }
  }
  const ofValues = errors.get(values);
  if (POINTS_FILE.test(name)) throw errors.get(points);
  throw ofValues?.message.includes('values, but the mesh has') ? ofValues : errors.get(readers[0]);
}

/** Reads files that were opened together: at most one mesh, which comes first, and what goes with it. */
export async function readFiles(files: readonly NamedFile[], context: Context): Promise<Content[]> {
  const own = files.filter(({ name }) => !SIDE_FILE.test(name));
  const contents: Content[] = [];
  let { vertices } = context;
  // A mesh is nearly always the largest, and values can only be recognised after it.
  const isMesh = ({ name }: NamedFile): number => Number(MESH_FILE.test(name));
  for (const file of (own.length > 0 ? own : files).toSorted(
    (a, b) => isMesh(b) - isMesh(a) || b.blob.size - a.blob.size,
  )) {
    const content = await readOne(file, files, { ...context, vertices });
    if (!('mesh' in content)) {
      contents.push(content);
    } else if (contents.some((other) => 'mesh' in other)) {
      context.onWarning(`${file.name} was left out: one mesh is open at a time`);
    } else {
      contents.unshift(content);
      vertices = content.mesh.positions.length / 3;
      if (content.mesh.textures?.images.some(({ mimeType }) => mimeType === 'image/tiff')) {
        context.onWarning(`${file.name}: most browsers cannot show a TIFF texture; save it as PNG or JPEG`);
      }
    }
  }
  return contents;
}
