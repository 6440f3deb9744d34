import type { Mesh } from '../../mesh/types.js';
import { gunzipIfNeeded } from '../core/gzip.js';
import { MAX_DEPTH, quote, refuse, refuseSize } from '../core/refuse.js';
import { type Unpacked, type ZipEntry, ZipFile } from '../core/zip.js';
import { refuseForeign } from './foreign.js';
import { pathBelow, type Source } from './source.js';

/** What macOS and Windows add of their own accord. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]|(Thumbs\.db|desktop\.ini)$)/i;

/** The names that a mesh may have, likeliest first. Only the first kind that the archive has is looked at. */
const KINDS = [
  /(\.(obj|ply|stl|off|glb|gltf|vtk|vtp|vtu|3mf)|(?<!\.(func|shape|label|time))\.gii|(^|\/)[lr]h\.(white|pial|inflated|orig|smoothwm|sphere)(\.asc)?)(\.gz)?$/i,
  /\.(asc|srf)(\.gz)?$/i,
  /\.zip$/i,
  /\.(fbx|dae|wrl|usd[acz]?|ste?p)$/i,
];

/** Programs often file these apart from the mesh that names them. */
const LOOSE = /\.(mtl|png|jpe?g|webp|avif|tiff?|bmp)$/i;

const keyOf = (path: string): string => path.normalize().toLowerCase();
const lastStep = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** An archive's files by their paths, in any case. Those that lead out of it are never seen. */
export class Archive {
  readonly paths: string[] = [];
  private readonly exact = new Map<string, ZipEntry>();
  private readonly anyCase = new Map<string, ZipEntry>();
  /** No entry where several have the name. */
  private readonly byName = new Map<string, ZipEntry | undefined>();

  constructor(readonly zip: ZipFile) {
    for (const entry of zip.entries) {
      const path = /[/\\]$/.test(entry.name) ? undefined : pathBelow(entry.name);
      if (path === undefined) continue;
      const [key, name] = [keyOf(path), keyOf(lastStep(path))];
      this.exact.set(path, entry);
      this.anyCase.set(key, entry);
      if (CLUTTER.test(path)) continue;
      this.paths.push(path);
      this.byName.set(name, this.byName.has(name) ? undefined : entry);
    }
  }

  read(path: string): Uint8Array | undefined {
    const entry =
      this.exact.get(path) ??
      this.anyCase.get(keyOf(path)) ??
      (LOOSE.test(path) ? this.byName.get(keyOf(lastStep(path))) : undefined);
    return entry && this.zip.read(entry);
  }

  /** A file of the archive, as messages name it. */
  nameOf(path: string): string {
    return `${this.zip.name}/${path.slice(-100).replace(/\p{C}/gu, '?')}`;
  }
}

function listed(paths: string[]): string {
  return paths.slice(0, 5).map(quote).join(', ') + (paths.length > 5 ? ' and more' : '');
}

function meshPathIn({ paths, zip }: Archive): string {
  const kind = KINDS.find((pattern) => paths.some((path) => pattern.test(path)));
  const found = kind ? paths.filter((path) => kind.test(path)) : paths;
  if (found.length === 1) return found[0];
  if (kind) refuse(zip.name, `the archive holds ${found.length} meshes (${listed(found)}); unpack it, and open one`);
  if (paths.length > 0) refuse(zip.name, `the archive holds no mesh, only ${listed(paths)}`);
  const stray = zip.entries.find(({ name }) => pathBelow(name) === undefined);
  return refuse(zip.name, `the archive holds no mesh${stray ? `; ${quote(stray.name)} leads out of it` : ''}`);
}

/** The file at `path`, whose side files come from the archive alone. */
function sourceIn(archive: Archive, path: string, outer: Source): Source {
  const name = archive.nameOf(path);
  const packed = archive.read(path) as Uint8Array;
  const bytes = gunzipIfNeeded(packed, name);
  if (bytes !== packed) archive.zip.charge(bytes.length);
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const readSideFile = async (side: string): Promise<Uint8Array> =>
    archive.read(folder + side) ?? Promise.reject(new Error('the archive does not hold it'));
  return { ...outer, name, bytes, readSideFile };
}

/** What a zip file holds: the mesh of a 3MF, or else its one mesh file, still to be read. */
export async function unpack(outer: Source, isZip: (bytes: Uint8Array) => boolean): Promise<Mesh | Source> {
  const unpacked: Unpacked = { bytes: 0 };
  let source = outer;
  for (let depth = 0; isZip(source.bytes); depth++) {
    if (depth >= MAX_DEPTH) refuseSize(outer.name, `archives nest deeper than the limit of ${MAX_DEPTH}`);
    const archive = new Archive(new ZipFile(source.bytes, outer.name, unpacked));
    const has = (pattern: RegExp): boolean => archive.paths.some((path) => pattern.test(path));
    if (has(/^\[Content_Types\]\.xml$|^3D\/[^/]*\.model$/i) && has(/\.model$/i)) {
      return (await import('./3mf.js')).read(archive, source);
    }
    if (/\.usd[ac]?$/i.test(archive.paths[0] ?? '') && !has(KINDS[0])) refuseForeign(source.name, 'USDZ');
    source = sourceIn(archive, meshPathIn(archive), outer);
  }
  return source;
}
