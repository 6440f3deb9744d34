/** Voxels that follow one another, columns fastest, as in NIfTI, MGH, NRRD and MetaImage. */

import type { Vec3 } from '../../mesh/types.js';
import type { NumberName } from '../core/binary.js';
import { refuse } from '../core/refuse.js';
import { MOST_INFLATION, type Packing, Unpacked } from './packing.js';
import type { Reading, Series } from './reader.js';
import { bytesOf, channelOf, numbersIn, rescaled } from './stored.js';
import type { ScanFile } from './types.js';
import { checkSizes, type Geometry, volumeOf } from './volumes.js';

/** A line break after the voxels is no cause for a warning. */
const SLACK = 2;
/** The most bytes that one byte of a file can give. */
const GROWTH: Record<Packing, number> = { raw: 1, deflate: MOST_INFLATION, bzip2: Infinity, hex: 1 / 2, text: 8 };

/** A file with voxels. Where there are several, each has an equal share. */
export interface Part {
  file: ScanFile;
  packing: Packing;
  /** Where the packed data begins. -1 means that raw voxels are the last bytes of the file. */
  start: number;
  /** How many bytes come before the voxels, once unpacked. */
  skip?: number;
}

export interface Grid {
  name: string;
  size: Vec3;
  volumes: number;
  /** How many of the three axes run faster than the volumes. Default: all. */
  fasterAxes?: number;
  type: NumberName;
  little: boolean;
  slope?: number;
  intercept?: number;
  geometry: Geometry;
  parts: Part[];
  /** Whether the format allows more after the voxels. */
  hasFooter?: boolean;
}

function storedType({ type, parts }: Grid): NumberName {
  return parts[0].packing === 'text' ? 'float64' : type;
}

/** How many bytes of voxels each part has. */
function shareOf(grid: Grid): number {
  const { size, volumes, parts } = grid;
  const count = (size[0] * size[1] * size[2] * volumes) / parts.length;
  if (!Number.isInteger(count)) refuse(grid.name, `its voxels cannot be shared among ${parts.length} data files`);
  return count * bytesOf(storedType(grid));
}

function refuseShort(grid: Grid, { file }: Part): never {
  const size = [...grid.size, ...(grid.volumes > 1 ? [grid.volumes] : [])].join(' x ');
  return refuse(file.name, `the header promises ${size} voxels, more than the file holds; is it cut short?`);
}

/** The parts as one run of bytes, which is read forwards. */
class Data {
  private readonly share: number;
  private current?: { index: number; stream: Unpacked };
  private hasWarned = false;

  constructor(
    private readonly grid: Grid,
    private readonly reading: Reading,
  ) {
    this.share = shareOf(grid);
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      const [index, from] = [Math.floor((offset + filled) / this.share), (offset + filled) % this.share];
      const part = this.grid.parts[index];
      const target = bytes.subarray(filled, filled + this.share - from);
      const stream = await this.open(index);
      if ((await stream.copy((part.skip ?? 0) + from, target)) < target.length) refuseShort(this.grid, part);
      filled += target.length;
    }
    return bytes;
  }

  /** Checks the part in hand to its end. */
  async finish(): Promise<void> {
    if (!this.current) return;
    const part = this.grid.parts[this.current.index];
    const excess = (await this.current.stream.finish()) - (part.skip ?? 0) - this.share;
    if (excess < 0) refuseShort(this.grid, part);
    if (excess <= SLACK || this.grid.hasFooter || this.hasWarned) return;
    this.hasWarned = true;
    this.reading.warn(`${part.file.name}: it has more data than the header describes; are the size and type right?`);
  }

  private async open(index: number): Promise<Unpacked> {
    if (this.current?.index === index) return this.current.stream;
    await this.finish();
    const { file, start, packing } = this.grid.parts[index];
    const stream = new Unpacked(file, start < 0 ? file.size - this.share : start, packing, this.reading.check);
    this.current = { index, stream };
    return stream;
  }
}

async function readVolume(grid: Grid, volume: number, reading: Reading): Promise<void> {
  const { size, volumes, fasterAxes = 3, slope = 1, intercept = 0 } = grid;
  const type = storedType(grid);
  const isText = grid.parts[0].packing === 'text';
  // Volumes that run faster than the slices are read together, and ours is picked out.
  const together = fasterAxes < 3 ? volumes : 1;
  const run = size.slice(0, fasterAxes).reduce((product, count) => product * count, 1);
  const length = size[0] * size[1] * together * bytesOf(type);
  const first = fasterAxes < 3 ? 0 : volume * size[2];
  const data = new Data(grid, reading);
  for (let z = 0; z < size[2]; z++) {
    if (!reading.wants(z)) continue;
    const stored = numbersIn(await data.read((first + z) * length, length), type, grid.little || isText);
    const values = channelOf(stored, volume, together, run);
    reading.add(z, rescaled(isText && grid.type === 'float32' ? new Float32Array(values) : values, slope, intercept));
  }
  await data.finish();
}

/** A series for each volume, once it is known that the files could hold all that the header promises. */
export function seriesOf(grid: Grid): Series[] {
  const { name, size, volumes, fasterAxes = 3, geometry } = grid;
  checkSizes(name, size, volumes, bytesOf(storedType(grid)) * (fasterAxes < 3 ? volumes : 1));
  const share = shareOf(grid);
  for (const part of grid.parts) {
    const { file, packing, start, skip = 0 } = part;
    if (!(skip + share <= GROWTH[packing] * (file.size - Math.max(0, start)))) refuseShort(grid, part);
  }
  return Array.from({ length: volumes }, (_, volume) => ({
    ...volumeOf(name, size, geometry, volume, volumes),
    read: (reading) => readVolume(grid, volume, reading),
  }));
}
