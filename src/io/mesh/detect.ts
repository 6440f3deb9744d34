import type { Mesh } from '../../mesh/types.js';
import { hasMark, viewOf } from '../core/bytes.js';
import { Scanner } from '../core/scanner.js';
import { narrowText } from '../core/text.js';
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
} satisfies Record<string, () => Promise<(source: Source) => Mesh | Promise<Mesh>>>;

type Format = keyof typeof READERS;

/** How each format begins, comments aside. */
const OPENINGS: [Format, RegExp][] = [
  ['ply', /^ply\s/i],
  ['off', /^(ST)?C?N?4?n?OFF(\s|\d|#)/i],
  ['gltf', /^\{/],
  ['vtp', /^(?=<)[\s\S]*<VTKFile[\s>]/],
  ['gii', /^(?=<)[\s\S]*<GIFTI[\s>]/],
];

function isWholeBinaryStl(bytes: Uint8Array): boolean {
  return bytes.length > 84 && bytes.length === 84 + 50 * viewOf(bytes).getUint32(80, true);
}

function formatByContent(bytes: Uint8Array): Format | undefined {
  if (hasMark(bytes, '\xff\xff') && bytes[2] >= 0xfd) return 'freesurfer';
  if (hasMark(bytes, 'glTF')) return 'gltf';
  if (/^\s*#\s*vtk\s+DataFile/i.test(String.fromCharCode(...bytes.subarray(0, 100)))) return 'vtk';
  const scanner = new Scanner(bytes, '', true);
  scanner.more();
  const head = new TextDecoder().decode(bytes.subarray(scanner.at, scanner.at + 16384));
  const opened = OPENINGS.find(([, opening]) => opening.test(head));
  if (opened) return opened[0];
  if (head.slice(0, 1000).includes('\0') && !/^[ \t]*(v[ \t]+[-+.\d]|facet\s+normal)/im.test(head)) return undefined;
  if (/^solid(\s|$)|^[ \t]*facet\s+normal/im.test(head)) return 'stl';
  return /^[ \t]*(v[ \t]+[-+.\d]|mtllib[ \t])/im.test(head) ? 'obj' : undefined;
}

function formatByName({ name, bytes }: Source): Format | undefined {
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  // A binary STL that is cut short may well begin with "solid".
  if (extension === 'stl' || hasMark(bytes, 'solid')) return bytes.subarray(0, 1000).includes(0) ? 'binaryStl' : 'stl';
  return Object.hasOwn(READERS, extension) ? (extension as Format) : undefined;
}

/** Reads a file in whichever format its content shows, or else its name. Gives nothing if neither tells. */
export async function readAnyFormat(source: Source): Promise<Mesh | undefined> {
  if (isWholeBinaryStl(source.bytes)) return (await READERS.binaryStl())(source);
  const narrow = { ...source, bytes: narrowText(source.bytes) };
  const format = formatByContent(narrow.bytes) ?? formatByName(narrow);
  return format && (await READERS[format]())(format === 'binaryStl' ? source : narrow);
}
