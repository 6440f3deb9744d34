import type { Mesh } from '../../mesh/types.js';
import { atLine } from '../core/refuse.js';
import { childrenNamed, type XmlElement, XmlFile } from '../core/xml.js';
import { checkLayerCount } from '../values/layer.js';
import { realTransform, structureInName, surfaceToScanner, type VolumeGeometry } from './anatomy.js';
import { Draft } from './draft.js';
import { intentOf, metadataOf, readArray, structureOf, valuesIn } from './gifti-arrays.js';
import { namedValues, type Source } from './source.js';

/** FreeSurfer's notes `VolGeomX_R` to `VolGeomC_S`. Where only the centre is given, the volume is a conformed one. */
function volumeGeometry(notes: Map<string, string>): VolumeGeometry {
  const triple = (part: string, fallback: number[]): number[] =>
    [...'RAS'].map((axis, k) => Number(notes.get(`VolGeom${part}_${axis}`) ?? fallback[k]));
  return [triple('X', [-1, 0, 0]), triple('Y', [0, 0, -1]), triple('Z', [0, 1, 0]), triple('C', [0, 0, 0])];
}

/** FreeSurfer before version 7 stores the transform to Talairach space, so its notes come before any but the scanner's. */
function toScannerOf(xml: XmlFile, points: XmlElement | undefined): number[] | undefined {
  const stored = childrenNamed(points, 'CoordinateSystemTransformMatrix').map((element) => {
    const [from, to, numbers] = ['DataSpace', 'TransformedSpace', 'MatrixData'].map((name) =>
      xml.text(childrenNamed(element, name)[0]),
    );
    return { from, to, matrix: realTransform(numbers.split(/\s+/).map(Number)) };
  });
  const isScanner = (space: string): boolean => /scanner/i.test(space);
  const direct = stored.find(({ to, matrix }) => isScanner(to) && matrix);
  if (direct || stored.some(({ from }) => isScanner(from))) return direct?.matrix;
  return surfaceToScanner(volumeGeometry(metadataOf(xml, points))) ?? stored.find(({ matrix }) => matrix)?.matrix;
}

/** GIfTI. A file of values alone gives a mesh with no vertices. A stored transform is kept, not applied. */
export async function read(source: Source): Promise<Mesh> {
  const xml: XmlFile = new XmlFile(source.bytes, source.name);
  const draft = new Draft(source, (offset) => atLine(source.name, source.bytes, offset));
  const values: [string, Float64Array][] = [];
  const seen = new Set<string>();
  for (const array of childrenNamed(xml.root, 'DataArray')) {
    const intent = intentOf(array);
    if (intent !== 'pointset' && intent !== 'triangle') {
      checkLayerCount(source.name, values.push(...(await valuesIn(source, xml, array))));
      continue;
    }
    if (seen.has(intent)) {
      source.onWarning?.(`${source.name}: left out a second ${intent} array`);
      continue;
    }
    seen.add(intent);
    const [numbers, width] = await readArray(source, xml, array);
    if (width !== 3) xml.refuse(array, `a ${intent} array needs 3 columns, not ${width}`);
    draft.at = array.start;
    if (intent === 'pointset') draft.vertices(numbers);
    else for (let k = 0; k < numbers.length; k += 3) draft.triangle(numbers[k], numbers[k + 1], numbers[k + 2]);
  }
  const fitting = values.filter(([, numbers]) => !seen.has('pointset') || numbers.length === draft.vertexCount);
  const points = childrenNamed(xml.root, 'DataArray').find((array) => intentOf(array) === 'pointset');
  return draft.finish({
    values: namedValues(fitting),
    space: 'RAS',
    toScanner: toScannerOf(xml, points),
    structure: structureOf(xml) ?? structureInName(source.name),
  });
}
