/** The user's files as the readers take them, and whether they are a scan at all. */
import type { ScanFile, ScanInfo } from '../../../src/io/index.js';
import { filesOf } from '../../../src/io/scan/files.js';
import { formatOf } from '../../../src/io/scan/list.js';
import type { Source } from '../protocol.js';

/** The meshes that may have a TIFF for a texture. */
const PAINTED = /\.(obj|ply|gltf)(\.gz)?$/i;

async function fetchPart(name: string, url: string, start: number, end: number): Promise<Uint8Array> {
  const response = await fetch(url, { headers: { Range: `bytes=${start}-${end - 1}` } }).catch(() => undefined);
  if (response?.status !== 206) throw new Error(`${name}: it could not be fetched; is tautline view still running?`);
  return new Uint8Array(await response.arrayBuffer());
}

export function scanFiles(sources: Source[]): ScanFile[] {
  return filesOf(
    sources.map((source): ScanFile | File => {
      const { name } = source;
      if ('blob' in source) return new File([source.blob], name);
      return { name, size: source.size, read: (start, end) => fetchPart(name, source.url, start, end) };
    }),
  );
}

export async function holdsScan(files: ScanFile[], onProgress: (fraction: number) => void): Promise<boolean> {
  const hasTextures = files.some(({ name }) => PAINTED.test(name));
  for (const [done, file] of files.entries()) {
    onProgress(done / files.length);
    const format = await formatOf(file).catch(() => undefined);
    if (format && !(hasTextures && format === 'TIFF')) return true;
  }
  return false;
}

/** Values for a mesh's vertices come in these formats too: as one row, or folded into a few where a row is too short. */
export function isValues({ format, size }: ScanInfo): boolean {
  return (format === 'NIfTI' || format === 'MGH') && size[1] === 1;
}
