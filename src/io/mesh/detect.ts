import type { Mesh } from '../../mesh/types.js';
import { hasMark, viewOf } from '../core/bytes.js';
import { Scanner } from '../core/scanner.js';
import { narrowText } from '../core/text.js';
import { checkNotForeign, checkNotScan } from './foreign.js';
import type { Source } from './source.js';

/** Each reader is loaded when a file needs it. */
const READERS = {
  obj: async () => (await import('./obj.js')).read,
  ply: async () => (await import('./ply.js')).read,
  stl: async () => (await import('./stl.js')).readText,
  binaryStl: async () => (await import('./stl.js')).readBinary,
  off: async () => (await import('./off.js')).read,
  gii: async () => (await import('./gifti.js')).read,
  gltf: async () => (await import('./gltf.js')).read,
  vtk: async () => (await import('./vtk.js')).read,
  vtp: async () => (await import('./vtp.js')).read,
  freesurfer: async () => (await import('./freesurfer.js')).read,
  freesurferText: async () => (await import('./freesurfer-text.js')).read,
  mni: async () => (await import('./mni.js')).read,
} satisfies Record<string, () => Promise<(source: Source) => Mesh | Promise<Mesh>>>;

type Format = keyof typeof READERS;

/** How each format begins, comments aside. */
const OPENINGS: [Format, RegExp][] = [
  ['ply', /^ply\s/i],
  ['off', /^(ST)?C?N?4?n?OFF(\s|\d|#)/i],
  ['gltf', /^\{/],
  ['vtp', /^(?=<)[\s\S]*<VTKFile[\s>]/],
  ['gii', /^(?=<)[\s\S]*<GIFTI[\s>]/],
  ['mni', /^P(\s+[-+\d.][\d.,eE+-]*){5}\s+-?\d+\s/],
];

function isWholeBinaryStl(bytes: Uint8Array): boolean {
  return bytes.length > 84 && bytes.length === 84 + 50 * viewOf(bytes).getUint32(80, true);
}

function isZip(bytes: Uint8Array): boolean {
  return (hasMark(bytes, 'PK\x03\x04') || hasMark(bytes, 'PK\x05\x06')) && !isWholeBinaryStl(bytes);
}

/** A "p", floats of a likely size, and a count that is too small to be text. */
function isBinaryMni(bytes: Uint8Array): boolean {
  if (bytes[0] !== 112 || bytes.length < 25) return false;
  const view = viewOf(bytes);
  const fits = (little: boolean): boolean =>
    [1, 5, 9, 17].every(
      (at) => view.getFloat32(at, little) === 0 || Math.abs(Math.log10(view.getFloat32(at, little))) < 4,
    ) && Math.abs(view.getInt32(21, little)) < 2 ** 26;
  return fits(true) || fits(false);
}

/** FreeSurfer's labels have the same first line, but one count; its values have no counts, and five columns. */
function isFreesurferText(name: string, start: string, head: string): boolean {
  const isNamed = /^\s*#!ascii/i.test(start) || /\.(asc|srf)(\.gz)?$/i.test(name);
  return isNamed && /^\d+[ \t]+\d+[ \t]*[\r\n]\s*\S+[ \t]+\S+[ \t]+\S/.test(head);
}

function formatByContent({ bytes, name }: Source): Format | undefined {
  if (hasMark(bytes, '\xff\xff') && bytes[2] >= 0xfd) return 'freesurfer';
  if (hasMark(bytes, 'glTF')) return 'gltf';
  const start = new TextDecoder().decode(bytes.subarray(0, 16384));
  if (/^\s*#\s*vtk\s+DataFile/i.test(start)) return 'vtk';
  checkNotForeign(name, start);
  const scanner = new Scanner(bytes, '', true);
  scanner.more();
  const head = new TextDecoder().decode(bytes.subarray(scanner.at, scanner.at + 16384));
  const opened = OPENINGS.find(([, opening]) => opening.test(head));
  if (opened) return opened[0];
  if (isFreesurferText(name, start, head)) return 'freesurferText';
  if (isBinaryMni(bytes)) return 'mni';
  if (head.slice(0, 1000).includes('\0') && !/^[ \t]*(v[ \t]+[-+.\d]|facet\s+normal)/im.test(head)) return undefined;
  if (/^solid(\s|$)|^[ \t]*facet\s+normal/im.test(head)) return 'stl';
  return /^[ \t]*(v[ \t]+[-+.\d]|mtllib[ \t])/im.test(head) ? 'obj' : undefined;
}

function formatByName({ name, bytes }: Source): Format | undefined {
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  // A binary STL that is cut short may well begin with "solid".
  if (extension === 'stl' || hasMark(bytes, 'solid')) return bytes.subarray(0, 1000).includes(0) ? 'binaryStl' : 'stl';
  return extension !== 'mni' && Object.hasOwn(READERS, extension) ? (extension as Format) : undefined;
}

/** Reads a file in whichever format its content shows, or else its name. Gives nothing if neither tells. */
export async function readAnyFormat(source: Source): Promise<Mesh | undefined> {
  if (isZip(source.bytes)) {
    const content = await (await import('./archive.js')).unpack(source, isZip);
    return 'positions' in content ? content : readAnyFormat(content);
  }
  if (isWholeBinaryStl(source.bytes)) return (await READERS.binaryStl())(source);
  const narrow = { ...source, bytes: narrowText(source.bytes) };
  const format = formatByContent(narrow) ?? formatByName(narrow);
  if (format) return (await READERS[format]())(format === 'binaryStl' ? source : narrow);
  await checkNotScan(source);
  return undefined;
}
