import { decodeBase64, numberType, readNumbers } from '../core/binary.js';
import { inflate } from '../core/gzip.js';
import { checkSize, quote } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { childrenNamed, type XmlElement, type XmlFile } from '../core/xml.js';
import { MAX_LAYERS } from '../values/layer.js';
import { type Source, sideFile } from './source.js';

/** Older versions of nibabel wrote the names of the C library's constants in place of the format's own. */
const OLD_ENCODINGS = new Map([
  ['gifti_encoding_ascii', 'ascii'],
  ['gifti_encoding_b64bin', 'base64binary'],
  ['gifti_encoding_b64gz', 'gzipbase64binary'],
  ['gifti_encoding_extbin', 'externalfilebinary'],
]);

/** An attribute as a keyword, in lower case. */
function keyword(array: XmlElement, attribute: string): string {
  return (array.attributes.get(attribute) ?? '').trim().toLowerCase();
}

/** What an array is for, such as `pointset` or `label`. */
export function intentOf(array: XmlElement): string {
  return keyword(array, 'Intent').replace('nifti_intent_', '');
}

function encodingOf(array: XmlElement): string {
  const stated = keyword(array, 'Encoding');
  return OLD_ENCODINGS.get(stated) ?? stated;
}

async function decode(source: Source, xml: XmlFile, array: XmlElement, count: number): Promise<Float64Array> {
  const [data = array] = childrenNamed(array, 'Data');
  const encoding = encodingOf(array);
  if (encoding === 'ascii') return xml.numbers(data, count);
  const typeName = keyword(array, 'DataType');
  const type = numberType(typeName) ?? xml.refuse(array, `the data type ${quote(typeName)} is unknown`);
  const place = `${source.name}: byte ${data.start}`;
  checkSize(place, count * type.size);
  let bytes: Uint8Array;
  if (encoding === 'base64binary') bytes = decodeBase64(xml.content(data), place);
  else if (encoding === 'gzipbase64binary')
    bytes = inflate(decodeBase64(xml.content(data), place), place, count * type.size);
  else if (encoding === 'externalfilebinary') {
    const file = await sideFile(source, array.attributes.get('ExternalFileName') ?? '');
    bytes = file.subarray(xml.count(array, 'ExternalFileOffset', 0));
  } else xml.refuse(array, `the encoding ${quote(encoding)} is unknown`);
  return readNumbers(bytes, type, count, !keyword(array, 'Endian').includes('big'), place);
}

/** nibabel writes text a row to a line, whatever order it states. Others put a column, or all, or one number on a line. */
function hasRowPerLine(xml: XmlFile, array: XmlElement, width: number): boolean {
  if (encodingOf(array) !== 'ascii') return false;
  const scanner = new Scanner(xml.content(childrenNamed(array, 'Data')[0] ?? array), xml.name);
  while (scanner.more()) {
    let count = 0;
    for (; scanner.moreOnLine(); count++) scanner.number();
    if (count !== width) return false;
  }
  return true;
}

/** An array's numbers, row by row, and the length of a row. */
export async function readArray(source: Source, xml: XmlFile, array: XmlElement): Promise<[Float64Array, number]> {
  const rows = xml.count(array, 'Dim0');
  let width = 1;
  for (let k = Math.min(6, xml.count(array, 'Dimensionality', 2)) - 1; k > 0; k--)
    width *= xml.count(array, `Dim${k}`, 1);
  const numbers = await decode(source, xml, array, rows * width);
  if (!keyword(array, 'ArrayIndexingOrder').startsWith('column') || hasRowPerLine(xml, array, width)) {
    return [numbers, width];
  }
  return [numbers.map((_, k) => numbers[(k % width) * rows + Math.floor(k / width)]), width];
}

/** The named columns of an array of values. Geometry, vectors and colours have none. */
export async function valuesIn(source: Source, xml: XmlFile, array: XmlElement): Promise<[string, Float64Array][]> {
  const intent = intentOf(array);
  if (intent === 'pointset' || intent === 'triangle') return [];
  const name = metadataOf(xml, array).get('Name') || (intent === 'none' || intent === '' ? 'values' : intent);
  const [numbers, width] = await readArray(source, xml, array);
  if (width === 1 || numbers.length === width) return [[name, numbers]];
  if (/vect|matrix|quaternion/.test(intent) || width > MAX_LAYERS) return [];
  return Array.from({ length: width }, (_, column) => [
    `${name} ${column + 1}`,
    new Float64Array(numbers.length / width).map((_, row) => numbers[row * width + column]),
  ]);
}

/** The named notes of the file or of one array. */
export function metadataOf(xml: XmlFile, element: XmlElement | undefined): Map<string, string> {
  const entries = childrenNamed(childrenNamed(element, 'MetaData')[0], 'MD');
  return new Map(
    entries.map((md) => [xml.text(childrenNamed(md, 'Name')[0]), xml.text(childrenNamed(md, 'Value')[0])]),
  );
}

/** The part of the brain. Surfaces state it on their array of points, and files of values on the whole. */
export function structureOf(xml: XmlFile): string | undefined {
  const arrays = childrenNamed(xml.root, 'DataArray');
  return [...arrays.filter((array) => intentOf(array) === 'pointset'), xml.root, ...arrays]
    .map((element) => metadataOf(xml, element).get('AnatomicalStructurePrimary'))
    .find((name) => name && !/^(invalid|unknown)$/i.test(name));
}
