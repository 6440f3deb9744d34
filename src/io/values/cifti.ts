/** CIFTI-2: a NIfTI-2 file whose fifth and sixth axes are described by XML in an extension. */
import { viewOf } from '../core/bytes.js';
import { quote, refuse } from '../core/refuse.js';
import { childrenNamed, type XmlElement, XmlFile } from '../core/xml.js';
import type { Source } from '../mesh/source.js';
import { readLabelTable } from './label-table.js';
import { checkLayerCount, firstRepeat, isVertexNumber, type Layer } from './layer.js';
import { type Nifti2Header, readNifti2Header } from './nifti-header.js';

const CIFTI_EXTENSION = 32;

type MapNames = Pick<Layer, 'name' | 'regions' | 'background'>;
type Model = Required<Pick<Layer, 'structure' | 'vertices' | 'vertexCount'>> & { offset: number };

export function refuseVolume(name: string): never {
  return refuse(name, 'this is a NIfTI volume, not CIFTI; save values per vertex as GIfTI or MGH');
}

function openXml({ extensions }: Nifti2Header, name: string): XmlFile {
  const xml = new XmlFile(extensions.get(CIFTI_EXTENSION) ?? refuseVolume(name), `${name}, in its XML`);
  const version = xml.root.attributes.get('Version') ?? '';
  if (Number(version) !== 2) {
    refuse(name, `CIFTI version ${quote(version)} is not read; use wb_command -file-convert -cifti-version-convert`);
  }
  return xml;
}

function kindOf(axis: XmlElement | undefined): string {
  return (axis?.attributes.get('IndicesMapToDataType') ?? '').replace('CIFTI_INDEX_TYPE_', '');
}

/** `CIFTI_STRUCTURE_CORTEX_LEFT` as GIfTI's `CortexLeft`. */
function structureOf(model: XmlElement): string {
  const words = (model.attributes.get('BrainStructure') ?? '').replace('CIFTI_STRUCTURE_', '').split('_');
  return words.map((word) => word.slice(0, 1) + word.slice(1).toLowerCase()).join('');
}

/** The surfaces, each with the vertices that have a value. Voxels are left out. */
function surfaceModels(xml: XmlFile, axis: XmlElement, length: number): Model[] {
  let end = 0;
  return childrenNamed(axis, 'BrainModel')
    .filter((model) => model.attributes.get('ModelType') === 'CIFTI_MODEL_TYPE_SURFACE')
    .sort((a, b) => xml.count(a, 'IndexOffset') - xml.count(b, 'IndexOffset'))
    .map((model) => {
      const [offset, count] = [xml.count(model, 'IndexOffset'), xml.count(model, 'IndexCount')];
      if (offset < end || offset + count > length) xml.refuse(model, "a structure overlaps another, or the data's end");
      end = offset + count;
      const vertexCount = xml.count(model, 'SurfaceNumberOfVertices');
      const numbers = xml.numbers(childrenNamed(model, 'VertexIndices')[0] ?? model, count);
      const vertices = Uint32Array.from(numbers);
      if (!numbers.every((vertex) => isVertexNumber(vertex) && vertex < vertexCount) || firstRepeat(vertices) >= 0) {
        xml.refuse(model, `a vertex comes twice, or is not one of the surface's ${vertexCount}`);
      }
      return { structure: structureOf(model), vertices, vertexCount, offset };
    });
}

function mapNames(xml: XmlFile, axis: XmlElement, length: number): MapNames[] {
  if (kindOf(axis) === 'SERIES') return Array.from({ length }, (_, k) => ({ name: `map ${k + 1}` }));
  const maps = childrenNamed(axis, 'NamedMap');
  if (maps.length !== length) xml.refuse(axis, `it names ${maps.length} maps, but the header has ${length}`);
  return maps.map((map, k) => ({
    name: xml.text(childrenNamed(map, 'MapName')[0]) || `map ${k + 1}`,
    ...(kindOf(axis) === 'LABELS' && readLabelTable(xml, map)),
  }));
}

/** Dense scalars, labels or series: an array for each map on each surface. */
export function readCifti({ bytes, name }: Source): Layer[] {
  const header = readNifti2Header(bytes, name);
  const { size, type, little, dataStart, slope, intercept } = header;
  const xml = openXml(header, name);
  const described = childrenNamed(childrenNamed(xml.root, 'Matrix')[0], 'MatrixIndicesMap');
  const axes = ['0', '1'].map((k) => described.find((axis) => axis.attributes.get('AppliesToMatrixDimension') === k));
  const brain = axes.findIndex((axis) => kindOf(axis) === 'BRAIN_MODELS');
  const [modelAxis, mapAxis] = [axes[brain], axes[1 - brain]];
  const isFlat = [0, 1, 2, 3, 6].every((axis) => size[axis] === 1);
  if (!modelAxis || !mapAxis || !isFlat || !/^(SCALARS|LABELS|SERIES)$/.test(kindOf(mapAxis))) {
    refuse(name, 'this CIFTI file does not hold maps of vertices, as a .dscalar, .dlabel or .dtseries does');
  }
  const models = surfaceModels(xml, modelAxis, size[4 + brain]);
  if (models.length === 0) refuse(name, 'this CIFTI file holds only voxels, and no values on a surface');
  checkLayerCount(name, models.length * size[5 - brain]);
  const maps = mapNames(xml, mapAxis, size[5 - brain]);
  const [vertexStep, mapStep] = brain === 0 ? [1, size[4]] : [size[4], 1];
  const view = viewOf(bytes);
  const valueAt = (index: number): number => slope * type.read(view, dataStart + index * type.size, little) + intercept;
  return models.flatMap(({ offset, ...model }) =>
    maps.map((names, map) => ({
      ...model,
      ...names,
      values: new Float64Array(model.vertices.length).map((_, k) => valueAt((offset + k) * vertexStep + map * mapStep)),
    })),
  );
}
