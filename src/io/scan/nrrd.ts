/** NRRD, as https://teem.sourceforge.net/nrrd/format.html defines it, and 3D Slicer's segmentations in it. */

import type { Vec3 } from '../../mesh/types.js';
import type { NumberName } from '../core/binary.js';
import { quote, refuse } from '../core/refuse.js';
import { baseName } from './files.js';
import { type Grid, type Part, seriesOf } from './grid.js';
import { knownModality } from './modality.js';
import { nrrdAxes } from './nrrd-geometry.js';
import type { Packing } from './packing.js';
import type { Listing, Series } from './reader.js';
import { bytesOf } from './stored.js';
import { dataFiles, Fields, isFileList, readHeaderText } from './text-header.js';
import type { ScanFile } from './types.js';
import { listEach } from './volumes.js';

const SPELLINGS: Record<NumberName, string[]> = {
  int8: ['signed char', 'char'],
  uint8: ['uchar', 'unsigned char'],
  int16: ['short', 'short int', 'signed short', 'signed short int'],
  uint16: ['ushort', 'unsigned short', 'unsigned short int'],
  int32: ['int', 'signed int'],
  uint32: ['uint', 'unsigned int'],
  int64: ['longlong', 'long long', 'long long int', 'signed long long', 'signed long long int'],
  uint64: ['ulonglong', 'unsigned long long', 'unsigned long long int'],
  float32: ['float'],
  float64: ['double'],
};
const TYPES = Object.fromEntries(
  Object.entries(SPELLINGS).flatMap(([type, names]) => [type, `${type}_t`, ...names].map((name) => [name, type])),
) as Record<string, NumberName>;

const ENCODINGS: Record<string, Packing> = {
  raw: 'raw',
  gz: 'deflate',
  gzip: 'deflate',
  bz2: 'bzip2',
  bzip2: 'bzip2',
  hex: 'hex',
  txt: 'text',
  text: 'text',
  ascii: 'text',
};
const MOST_AXES = 16;
const BLOCK = 1 << 16;

interface Header {
  fields: Fields;
  /** The `key:=value` lines. Anything may be in them, so only what is asked for by name is used. */
  pairs: Map<string, string>;
  /** The lines after `data file: LIST`. */
  listed: string[];
  dataStart(): number;
}

async function readHeader(file: ScanFile): Promise<Header> {
  const { lines, dataStart } = await readHeaderText(file, (line) => line === '');
  if (!/^NRRD00(0[1-5]|\.01)$/.test(lines[0] ?? '')) refuse(file.name, 'this does not begin as a NRRD file does');
  const header: Header = { fields: new Fields(file.name), pairs: new Map(), listed: [], dataStart };
  for (const [k, line] of lines.entries()) {
    if (k === 0 || line === '' || line.startsWith('#')) continue;
    const [colon, pair, field] = [':', ':=', ': '].map((mark) => line.indexOf(mark));
    if (colon < 0)
      refuse(`${file.name}:${k + 1}`, `${quote(line)} is not a field; the header must end with an empty line`);
    if (pair >= 0 && (field < 0 || pair < field))
      header.pairs.set(line.slice(0, pair).trim(), line.slice(pair + 2).trim());
    else header.fields.add(line.slice(0, colon), line.slice(colon + 1));
    if (isFileList(header.fields.text('data file') ?? '')) return { ...header, listed: lines.slice(k + 1) };
  }
  return header;
}

/** Where the file goes on after `count` more lines. */
async function afterLines(file: ScanFile, start: number, count: number): Promise<number> {
  let at = start;
  for (let left = count; left > 0; ) {
    const block = await file.read(at, at + BLOCK);
    if (block.length === 0) refuse(file.name, `it has fewer than the ${count} lines that are to be skipped`);
    let passed = 0;
    while (left > 0 && passed < block.length) if (block[passed++] === 10) left--;
    at += passed;
  }
  return at;
}

/** Lines are skipped in the file. Bytes are skipped after expanding, where the data is compressed. */
async function partsOf(owner: ScanFile, { fields, listed, dataStart }: Header, listing: Listing): Promise<Part[]> {
  const packing = fields.choice('encoding', ENCODINGS);
  const [lines, bytes] = [fields.whole('line skip', 0), fields.whole('byte skip', -1)];
  if (bytes < 0 && packing !== 'raw') fields.refuse('byte skip', '-1 is for raw data alone');
  const named = fields.text('data file');
  const isCompressed = packing === 'deflate' || packing === 'bzip2';
  const parts: Part[] = [];
  for (const file of named === undefined ? [owner] : await dataFiles(owner, named, listed, listing)) {
    const start = await afterLines(file, named === undefined ? dataStart() : 0, lines);
    if (isCompressed) parts.push({ file, packing, start, skip: bytes });
    else parts.push({ file, packing, start: bytes < 0 ? -1 : start + bytes });
  }
  return parts;
}

function shapeOf(fields: Fields): Pick<Grid, 'size' | 'volumes' | 'fasterAxes' | 'geometry'> {
  const [dimension] = fields.counts(1, 'dimension');
  if (dimension > MOST_AXES) fields.refuse('dimension', `it cannot be ${dimension}`);
  const sizes = fields.counts(dimension, 'sizes');
  const { spatial, geometry } = nrrdAxes(fields, dimension);
  const others = [...sizes.keys()].filter((axis) => !spatial.includes(axis) && sizes[axis] > 1);
  const [fasterAxes, ...more] = new Set(others.map((other) => spatial.filter((axis) => axis < other).length));
  if (more.length > 0) fields.refuse('sizes', 'the axes that are not space must be next to one another');
  return {
    size: [0, 1, 2].map((k) => sizes[spatial[k]] ?? 1) as Vec3,
    volumes: others.reduce((product, axis) => product * sizes[axis], 1),
    fasterAxes,
    geometry,
  };
}

/**
 * The names of the labels in each layer of a segmentation. Before Slicer 4.11, each segment had a layer to itself. The
 * extents and their offset are not needed: the file's origin already is that of its first voxel.
 */
function segmentLayers(pairs: Map<string, string>, layers: number): Record<number, string>[] | undefined {
  const segments = [...pairs.keys()].flatMap((key) => /^Segment(\d+)_(?:ID|Name)$/.exec(key)?.[1] ?? []);
  if (segments.length === 0 && ![...pairs.keys()].some((key) => key.startsWith('Segmentation_'))) return undefined;
  const labels = Array.from({ length: layers }, (): Record<number, string> => ({}));
  for (const segment of new Set(segments)) {
    const [name, layer = segment, value = 1] = ['Name', 'Layer', 'LabelValue'].map((key) =>
      pairs.get(`Segment${segment}_${key}`),
    );
    const own = labels[layers === 1 ? 0 : Number(layer)];
    if (own && name && Number.isInteger(Number(value)))
      own[Number(value)] ??= name.replace(/\\([\\n])/g, (_, escaped) => (escaped === 'n' ? ' ' : '\\'));
  }
  return labels;
}

async function listFile(file: ScanFile, listing: Listing): Promise<Series[]> {
  const header = await readHeader(file);
  const { fields, pairs } = header;
  const type = fields.choice('type', TYPES);
  const shape = shapeOf(fields);
  const parts = await partsOf(file, header, listing);
  const hasOrder = bytesOf(type) > 1 && parts[0].packing !== 'text';
  const little = !hasOrder || fields.choice('endian', { little: true, big: false });
  const series = seriesOf({ name: file.name, ...shape, type, little, parts });
  const modality = knownModality(pairs.get('modality'));
  const layers = segmentLayers(pairs, series.length);
  return series.map((volume, k) => {
    if (!layers) return { ...volume, modality };
    const title = `${baseName(file.name)}${layers.length > 1 ? `, layer ${k + 1}` : ''}`;
    return { ...volume, modality, labels: layers[k], description: [title, ...Object.values(layers[k])].join(', ') };
  });
}

export function list(files: ScanFile[], listing: Listing): Promise<Series[]> {
  return listEach(files, listing, (file) => listFile(file, listing));
}
