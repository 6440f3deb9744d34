import type { Mesh } from '../../mesh/types.js';
import { countedVertices } from '../../mesh/wording.js';
import { numberType } from '../core/binary.js';
import { atByte, atLine, quote } from '../core/refuse.js';
import { childrenNamed, type XmlElement, XmlFile } from '../core/xml.js';
import { checkTriangleCount, Draft } from './draft.js';
import { type Source, spaceIn } from './source.js';
import { addCells, POLYGON, type PointArray, pointAttributes, STRIP } from './vtk-parts.js';
import { VtpArrays } from './vtp-arrays.js';

/** The sections that hold faces, and their cell type where they have just one. */
const SECTIONS = [
  ['Polys', POLYGON],
  ['Strips', STRIP],
  ['Cells', undefined],
] as const;

function arraysIn(parent: XmlElement, section: string): XmlElement[] {
  return childrenNamed(parent, section)[0]?.children ?? [];
}

function readDegrees(arrays: VtpArrays, piece: XmlElement, count: number): Float64Array | undefined {
  const name = childrenNamed(piece, 'CellData')[0]?.attributes.get('HigherOrderDegrees');
  const array = name && arraysIn(piece, 'CellData').find(({ attributes }) => attributes.get('Name') === name);
  return array ? arrays.numbers(array, 3 * count) : undefined;
}

function readCells(xml: XmlFile, arrays: VtpArrays, piece: XmlElement, draft: Draft, first: number): void {
  for (const [section, type] of SECTIONS) {
    const count = xml.count(piece, `NumberOf${section}`, 0);
    if (count === 0) continue;
    if (type) checkTriangleCount(xml.name, count);
    const named = (name: string): XmlElement =>
      arraysIn(piece, section).find((array) => array.attributes.get('Name')?.toLowerCase() === name) ??
      xml.refuse(piece, `${section} has no array of ${name}`);
    const ends = arrays.numbers(named('offsets'), count);
    const size = ends[count - 1];
    if (size >>> 0 !== size) xml.refuse(piece, `the last cell cannot end at ${size}`);
    const points = arrays.numbers(named('connectivity'), size);
    const stray =
      points.find((point) => first > 0 && point < 0) ?? points.find((point) => first + point >= draft.vertexCount);
    if (stray !== undefined)
      xml.refuse(
        named('connectivity'),
        `face uses vertex ${stray}, but its piece has ${countedVertices(draft.vertexCount - first)}`,
      );
    draft.at = named('connectivity').start;
    const degrees = type ? undefined : readDegrees(arrays, piece, count);
    addCells(
      draft,
      { ends, points, degrees },
      type ?? arrays.numbers(named('types'), count),
      atByte(xml.name, draft.at),
      first,
    );
  }
}

function readPointData(xml: XmlFile, arrays: VtpArrays, piece: XmlElement, count: number): PointArray[] {
  const roles = childrenNamed(piece, 'PointData')[0]?.attributes;
  return arraysIn(piece, 'PointData').flatMap((array): PointArray[] => {
    const name = array.attributes.get('Name') ?? 'values';
    const type = array.attributes.get('type') ?? '';
    const width = xml.count(array, 'NumberOfComponents', 1);
    if (!(numberType(type) || type === 'Bit') || width > 4) return [];
    const numbers = arrays.numbers(array, width * count);
    if (width >= 3 && type === 'UInt8')
      return [{ name, width, numbers: numbers.map((value) => value / 255), role: 'colors' }];
    if (name === roles?.get('Normals')) return [{ name, width, numbers, role: 'normals' }];
    return [{ name, width, numbers, role: name === roles?.get('TCoords') ? 'uvs' : undefined }];
  });
}

/** Each array of the first piece, continued by its namesakes in the others. */
function joinPieces(pieces: PointArray[][]): PointArray[] {
  if (pieces.length < 2) return pieces[0] ?? [];
  return pieces[0].map((array) => {
    const parts = pieces.map((piece) => piece.find(({ name }) => name === array.name)?.numbers ?? []);
    const numbers = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of parts) {
      numbers.set(part, at);
      at += part.length;
    }
    return { ...array, numbers };
  });
}

/** VTK XML: PolyData, or an UnstructuredGrid of surface cells. Pieces are numbered one after another. */
export function read(source: Source): Mesh {
  const xml: XmlFile = new XmlFile(source.bytes, source.name);
  const arrays = new VtpArrays(xml);
  const draft = new Draft(source, (offset) => atLine(source.name, source.bytes, offset));
  const dataset = xml.root.children.find(({ name }) => name === 'PolyData' || name === 'UnstructuredGrid');
  if (!dataset)
    xml.refuse(
      xml.root,
      `the dataset ${quote(xml.root.attributes.get('type') ?? '')} is not a surface; save it as PolyData`,
    );
  const pointData: PointArray[][] = [];
  for (const piece of childrenNamed(dataset, 'Piece')) {
    const count = xml.count(piece, 'NumberOfPoints');
    if (count === 0) continue;
    const points = arraysIn(piece, 'Points')[0] ?? xml.refuse(piece, 'the piece has no Points');
    const first = draft.vertexCount;
    draft.at = points.start;
    draft.vertices(arrays.numbers(points, 3 * count));
    readCells(xml, arrays, piece, draft, first);
    pointData.push(readPointData(xml, arrays, piece, count));
  }
  const tag = arraysIn(dataset, 'FieldData').find((array) => array.attributes.get('Name') === 'SPACE');
  const space = tag && spaceIn(`SPACE=${arrays.text(tag)}`);
  return draft.finish({ ...pointAttributes(joinPieces(pointData), draft.vertexCount), space });
}
