import type { Mesh } from '../../mesh/types.js';
import { type NumberType, numberType } from '../core/binary.js';
import { quote } from '../core/refuse.js';
import type { Scanner } from '../core/scanner.js';
import { spaceIn, unitIn } from './source.js';

export interface PlyProperty {
  name: string;
  type: NumberType;
  /** Set for a list. */
  countType?: NumberType;
}

export interface PlyElement {
  name: string;
  count: number;
  properties: PlyProperty[];
}

export interface PlyHeader {
  format: string;
  elements: PlyElement[];
  space?: Mesh['space'];
  unit?: string;
  /** The images that MeshLab's `TextureFile` comments name. */
  textureFiles: string[];
}

const FORMATS = ['ascii', 'binary_little_endian', 'binary_big_endian'];

function readProperty(scanner: Scanner): PlyProperty {
  const readType = (): NumberType => {
    const word = scanner.word();
    return numberType(word) ?? scanner.refuse(`${quote(word)} is not a PLY type`);
  };
  const countType = scanner.accept('list') ? readType() : undefined;
  return { countType, type: readType(), name: scanner.line() };
}

/** Leaves the scanner on the first byte of the data. */
export function readPlyHeader(scanner: Scanner): PlyHeader {
  const header: PlyHeader = { format: '', elements: [], textureFiles: [] };
  if (!scanner.accept('ply')) scanner.refuse('a PLY file must begin with "ply"');
  const endsInCr = scanner.bytes[scanner.at] === 13 && scanner.bytes[scanner.at + 1] !== 10;
  while (!scanner.accept('end_header')) {
    if (!scanner.more()) scanner.refuse('the file is cut short: the header has no end_header');
    if (scanner.accept('format')) {
      header.format = scanner.word().toLowerCase();
      scanner.skipLine();
    } else if (scanner.accept('element')) {
      header.elements.push({ name: scanner.word().toLowerCase(), count: scanner.count('a count'), properties: [] });
    } else if (scanner.accept('property')) {
      const element = header.elements.at(-1) ?? scanner.refuse('a property comes before any element');
      element.properties.push(readProperty(scanner));
    } else {
      const comment = scanner.line();
      const [, image] = /^comment\s+TextureFile\s+(.+)/i.exec(comment) ?? [];
      if (image) header.textureFiles.push(image);
      header.space ??= spaceIn(comment);
      header.unit ??= unitIn(comment);
    }
  }
  if (!FORMATS.includes(header.format)) scanner.refuse(`the format must be one of ${FORMATS.join(', ')}`);
  if (endsInCr) scanner.at++;
  else scanner.skipLine();
  return header;
}
