import { counted } from '../../mesh/wording.js';
import { childrenNamed, type XmlElement, XmlFile } from '../core/xml.js';
import { intentOf, readArray, structureOf, valuesIn } from '../mesh/gifti-arrays.js';
import type { Source } from '../mesh/source.js';
import { readLabelTable } from './label-table.js';
import { checkLayerCount, firstRepeat, isVertexNumber, type Layer } from './layer.js';

async function listedVertices(source: Source, xml: XmlFile, array: XmlElement): Promise<Uint32Array> {
  const [numbers] = await readArray(source, xml, array);
  const vertices = Uint32Array.from(numbers);
  if (!numbers.every(isVertexNumber) || firstRepeat(vertices) >= 0) {
    xml.refuse(array, 'the list of vertices (NIFTI_INTENT_NODE_INDEX) has one twice, or a number that cannot be one');
  }
  return vertices;
}

/** GIfTI's values and labels, for every vertex or for those that the file lists. A surface beside them is not read. */
export async function readGifti(source: Source): Promise<Layer[]> {
  const xml: XmlFile = new XmlFile(source.bytes, source.name);
  const arrays = childrenNamed(xml.root, 'DataArray');
  const withIntent = (intent: string): XmlElement | undefined => arrays.find((array) => intentOf(array) === intent);
  const [points, index] = [withIntent('pointset'), withIntent('node_index')];
  const vertices = index && (await listedVertices(source, xml, index));
  const vertexCount = points && xml.count(points, 'Dim0');
  const structure = structureOf(xml);
  const table = readLabelTable(xml, xml.root);
  const layers: Layer[] = [];
  for (const array of arrays.filter((each) => each !== index)) {
    for (const [name, values] of await valuesIn(source, xml, array)) {
      if (vertices && values.length !== vertices.length) {
        xml.refuse(
          array,
          `the array has ${counted(values.length, 'value')} for the ${vertices.length} vertices that are listed`,
        );
      }
      if (!vertices && points && values.length !== vertexCount) continue;
      const layer: Layer = { name, structure, values, vertices, vertexCount };
      if (intentOf(array) === 'label') Object.assign(layer, table);
      checkLayerCount(source.name, layers.push(layer));
    }
  }
  return layers;
}
