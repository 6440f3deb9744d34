import type { Mesh } from '../../mesh/types.js';
import { decodeBase64, numberType, readNumbers } from '../core/binary.js';
import { inflate } from '../core/gzip.js';
import { atLine, checkSize, quote } from '../core/refuse.js';
import { childrenNamed, type XmlElement, XmlFile } from '../core/xml.js';
import { Draft } from './draft.js';
import { namedValues, type Source, sideFile } from './source.js';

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

async function decode(source: Source, xml: XmlFile, array: XmlElement, count: number): Promise<Float64Array> {
  const [data = array] = childrenNamed(array, 'Data');
  const stated = keyword(array, 'Encoding');
  const encoding = OLD_ENCODINGS.get(stated) ?? stated;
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

/** An array's numbers, row by row, and the length of a row. */
async function readArray(source: Source, xml: XmlFile, array: XmlElement): Promise<[Float64Array, number]> {
  const rows = xml.count(array, 'Dim0');
  let width = 1;
  for (let k = Math.min(6, xml.count(array, 'Dimensionality', 2)) - 1; k > 0; k--)
    width *= xml.count(array, `Dim${k}`, 1);
  const numbers = await decode(source, xml, array, rows * width);
  if (!keyword(array, 'ArrayIndexingOrder').startsWith('column')) return [numbers, width];
  return [numbers.map((_, k) => numbers[(k % width) * rows + Math.floor(k / width)]), width];
}

function nameOf(xml: XmlFile, array: XmlElement, intent: string): string {
  const entries = childrenNamed(childrenNamed(array, 'MetaData')[0], 'MD');
  const entry = entries.find((md) => xml.text(childrenNamed(md, 'Name')[0]) === 'Name');
  return xml.text(childrenNamed(entry, 'Value')[0]) || (intent === 'none' || intent === '' ? 'values' : intent);
}

/** GIfTI. A file of values alone gives a mesh with no vertices. Stored transforms are not applied, as in nibabel. */
export async function read(source: Source): Promise<Mesh> {
  const xml: XmlFile = new XmlFile(source.bytes, source.name);
  const draft = new Draft(source, (offset) => atLine(source.name, source.bytes, offset));
  const values: [string, Float64Array][] = [];
  const seen = new Set<string>();
  for (const array of childrenNamed(xml.root, 'DataArray')) {
    const intent = keyword(array, 'Intent').replace('nifti_intent_', '');
    const isGeometry = intent === 'pointset' || intent === 'triangle';
    if (isGeometry && seen.has(intent)) {
      source.onWarning?.(`${source.name}: left out a second ${intent} array`);
      continue;
    }
    seen.add(intent);
    const [numbers, width] = await readArray(source, xml, array);
    if (isGeometry && width !== 3) xml.refuse(array, `a ${intent} array needs 3 columns, not ${width}`);
    draft.at = array.start;
    if (intent === 'pointset') draft.vertices(numbers);
    else if (intent === 'triangle') {
      for (let k = 0; k < numbers.length; k += 3) draft.triangle(numbers[k], numbers[k + 1], numbers[k + 2]);
    } else if (width === 1 || numbers.length === width) values.push([nameOf(xml, array, intent), numbers]);
  }
  if (seen.has('node_index') && !seen.has('pointset')) {
    xml.refuse(xml.root, 'the values are sparse (NIFTI_INTENT_NODE_INDEX); save one for every vertex');
  }
  const fitting = values.filter(([, numbers]) => !seen.has('pointset') || numbers.length === draft.vertexCount);
  return draft.finish({ values: namedValues(fitting), space: 'RAS' });
}
