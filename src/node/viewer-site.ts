import { randomUUID } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { basename, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { imageOf } from '../io/mesh/images.js';
import { parseMtl } from '../io/mesh/mtl.js';
import { parseMesh } from '../io/mesh/parse.js';
import { TautlineError } from '../mesh/errors.js';
import { readBeside, readBytes } from './files.js';
import { isScanPath } from './scan-disk.js';
import { servedScanFiles } from './viewer-scan.js';

export type Resource = { type: string } & ({ path: string } | { bytes: Uint8Array });

/** Everything that the viewer's server will answer for, by URL path. */
export type Site = Map<string, Resource>;

/** How `launch.json` names a file for the page to open. */
interface LaunchFile {
  name: string;
  url: string;
}

interface Launch {
  mesh?: LaunchFile;
  /** The page keeps `id` to know this run again. It must not keep the files' names, which may be the patient's. */
  scan?: { id: string; files: (LaunchFile & { size: number })[] };
  paths?: LaunchFile;
  sideFiles?: LaunchFile[];
}

const PAGE_FOLDER = fileURLToPath(new URL('../../dist/viewer/', import.meta.url));

/** The user's files all go out as plain bytes, so that a browser never runs one as a page. */
const BYTES = 'application/octet-stream';

const SELF_CONTAINED = /\.(stl|off|vtk|vtp|vtu|3mf|zip)(\.gz)?$/i;

/** These may name any file at all as a material library or an image, and do without one that is neither. */
const PAINTED = /\.(obj|ply)(\.gz)?$/i;

const PAGE_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

async function pageSite(): Promise<Site> {
  const names = await readdir(PAGE_FOLDER, { recursive: true }).catch((): string[] => []);
  if (!names.includes('index.html')) {
    throw new TautlineError('BAD_FILE', `${PAGE_FOLDER}: the viewer has not been built; run npm run build`);
  }
  const site: Site = new Map();
  for (const name of names.filter((entry) => extname(entry))) {
    site.set(`/${name.replaceAll(sep, '/')}`, {
      type: PAGE_TYPES[extname(name)] ?? BYTES,
      path: join(PAGE_FOLDER, name),
    });
  }
  return site;
}

/** The side files that reading a mesh asks for and may have. They are read now, so that the check on their place holds. */
async function sideFilesOf(meshPath: string): Promise<Map<string, Uint8Array>> {
  const bytes = await readBytes(meshPath);
  const found = new Map<string, Uint8Array>();
  if (SELF_CONTAINED.test(meshPath)) return found;
  const readSideFile = async (name: string): Promise<Uint8Array> => {
    const content = await readBeside(meshPath, name);
    if (!PAINTED.test(meshPath) || imageOf(content) || parseMtl(content).size > 0) found.set(name, content);
    return content;
  };
  try {
    await parseMesh(bytes, { name: meshPath, readSideFile });
  } catch (error) {
    // The page will say what is wrong with the mesh.
    if (!(error instanceof TautlineError)) throw error;
  }
  return found;
}

/** The built page, the named files, the side files of a mesh or scan, and a `launch.json` that tells the page of them. */
export async function viewerSite(meshPath?: string, documentPath?: string): Promise<Site> {
  const site = await pageSite();
  const launch: Launch = {};
  let count = 0;
  const add = (name: string, source: { path: string } | { bytes: Uint8Array }): LaunchFile => {
    const folder = `files/${count++}`;
    site.set(`/${folder}/${basename(name)}`, { type: BYTES, ...source });
    return { name, url: `${folder}/${encodeURIComponent(basename(name))}` };
  };
  if (meshPath !== undefined && (await isScanPath(meshPath))) {
    // Addresses stay in the browser's records too, so these have no names in them.
    const files = (await servedScanFiles(meshPath)).map(({ name, path, size }) => ({
      ...add('scan', { path }),
      name,
      size,
    }));
    launch.scan = { id: randomUUID(), files };
  } else if (meshPath !== undefined) {
    const sideFiles = await sideFilesOf(meshPath);
    launch.mesh = add(basename(meshPath), { path: meshPath });
    if (sideFiles.size > 0) launch.sideFiles = [...sideFiles].map(([name, bytes]) => add(name, { bytes }));
  }
  if (documentPath !== undefined) {
    await readBytes(documentPath);
    launch.paths = add(basename(documentPath), { path: documentPath });
  }
  return site.set('/launch.json', { type: PAGE_TYPES['.json'], bytes: Buffer.from(JSON.stringify(launch)) });
}
