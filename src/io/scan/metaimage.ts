/** ITK's MetaImage: a .mha file, or a .mhd header that names its data. Positions are LPS. */

import type { Vec3 } from '../../mesh/types.js';
import { scaled } from '../../mesh/vector.js';
import type { NumberName } from '../core/binary.js';
import { refuse } from '../core/refuse.js';
import { type Part, seriesOf } from './grid.js';
import { knownModality } from './modality.js';
import type { Listing, Series } from './reader.js';
import { dataFiles, Fields, isFileList, readHeaderText } from './text-header.js';
import type { ScanFile } from './types.js';
import { fromUnits, type Geometry, listEach, NO_SPACING, UNIT_STEPS } from './volumes.js';

/** Its `long` has 32 bits on every machine. */
const TYPES: Record<string, NumberName> = {
  met_char: 'int8',
  met_uchar: 'uint8',
  met_short: 'int16',
  met_ushort: 'uint16',
  met_int: 'int32',
  met_uint: 'uint32',
  met_long: 'int32',
  met_ulong: 'uint32',
  met_long_long: 'int64',
  met_ulong_long: 'uint64',
  met_float: 'float32',
  met_double: 'float64',
};
const TRUTHS = { true: true, t: true, 1: true, false: false, f: false, 0: false };
const MOST_AXES = 10;
/** The field that ends a header. */
const DATA_FIELD = /^ElementDataFile\s*=/i;

function flag(fields: Fields, ...names: string[]): boolean | undefined {
  const value = fields.text(...names);
  return value === undefined ? undefined : fields.choice(names[0], TRUTHS, value);
}

/** The matrix lists the direction of each axis in turn. `AnatomicalOrientation` only describes it, and ITK ignores it too. */
function geometryOf(fields: Fields, axes: number): Geometry {
  const matrix = fields.numbers(axes * axes, 'TransformMatrix', 'Rotation', 'Orientation');
  const offset = fields.numbers(axes, 'Offset', 'Position', 'Origin');
  const spacing = fields.numbers(axes, 'ElementSpacing', 'ElementSize')?.slice(0, 3);
  const vector = (parts: number[] = []): Vec3 => [parts[0] ?? 0, parts[1] ?? 0, parts[2] ?? 0];
  const directions = UNIT_STEPS.map((unit, k) =>
    matrix && k < axes ? vector(matrix.slice(k * axes, (k + 1) * axes)) : unit,
  );
  const origin = vector(offset);
  if (!spacing?.every((length) => Math.abs(length) > 0)) return { ...NO_SPACING, steps: directions, origin };
  const geometry = { steps: directions.map((direction, k) => scaled(direction, spacing[k] ?? 1)), origin };
  const unit = fields.text('DistanceUnits') ?? '?';
  return unit === '?' ? geometry : fromUnits(geometry, [unit, unit, unit]);
}

async function partsOf(owner: ScanFile, fields: Fields, dataStart: () => number, listing: Listing): Promise<Part[]> {
  const packing = flag(fields, 'BinaryData') === false ? 'text' : flag(fields, 'CompressedData') ? 'deflate' : 'raw';
  const start = fields.whole('HeaderSize', -1);
  if (start < 0 && packing !== 'raw') fields.refuse('HeaderSize', '-1 is for raw data alone');
  const named = fields.needed('ElementDataFile');
  if (/^local$/i.test(named)) return [{ file: owner, packing, start: start || dataStart() }];
  const { lines } = isFileList(named) ? await readHeaderText(owner, () => false) : { lines: [] };
  const following = lines.slice(lines.findIndex((line) => DATA_FIELD.test(line)) + 1);
  return (await dataFiles(owner, named, following, listing)).map((file) => ({ file, packing, start }));
}

async function listFile(file: ScanFile, listing: Listing): Promise<Series[]> {
  const { name } = file;
  const { lines, dataStart } = await readHeaderText(file, (line) => DATA_FIELD.test(line));
  const fields = new Fields(name);
  for (const line of lines) {
    const sign = line.indexOf('=');
    if (sign > 0) fields.add(line.slice(0, sign), line.slice(sign + 1));
  }
  fields.choice('ObjectType', { image: true }, fields.text('ObjectType') ?? 'Image');
  const [axes] = fields.counts(1, 'NDims');
  if (axes < 2 || axes > MOST_AXES) fields.refuse('NDims', `it cannot be ${axes}`);
  const [columns, rows, slices = 1, ...more] = fields.counts(axes, 'DimSize');
  const frames = more.reduce((product, count) => product * count, 1);
  const channels = fields.whole('ElementNumberOfChannels', 0) || 1;
  if (frames > 1 && channels > 1) refuse(name, 'it has several channels in each of several volumes; save one of them');
  const series = seriesOf({
    name,
    size: [columns, rows, slices],
    volumes: frames * channels,
    fasterAxes: channels > 1 ? 0 : 3,
    type: fields.choice('ElementType', TYPES, fields.needed('ElementType').replace(/_ARRAY$/i, '')),
    little: !flag(fields, 'BinaryDataByteOrderMSB', 'ElementByteOrderMSB'),
    slope: fields.numbers(1, 'ElementToIntensityFunctionSlope')?.[0] || 1,
    intercept: fields.numbers(1, 'ElementToIntensityFunctionOffset')?.[0] || 0,
    geometry: geometryOf(fields, axes),
    parts: await partsOf(file, fields, dataStart, listing),
  });
  const modality = knownModality(fields.text('Modality')?.replace(/^MET_MOD_/i, ''));
  return series.map((volume) => ({ ...volume, modality }));
}

export function list(files: ScanFile[], listing: Listing): Promise<Series[]> {
  return listEach(files, listing, (file) => listFile(file, listing));
}
