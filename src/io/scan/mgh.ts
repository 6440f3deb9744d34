/** FreeSurfer's MGH, and MGZ, which is the same gzipped. */
import type { Vec3 } from '../../mesh/types.js';
import { scaled, stepped } from '../../mesh/vector.js';
import { viewOf } from '../core/bytes.js';
import { MGH_DATA_START, readMghHeader } from '../values/mgh-header.js';
import { seriesOf } from './grid.js';
import { openWhole } from './packing.js';
import type { Listing, Series } from './reader.js';
import type { ScanFile } from './types.js';
import { fromRas, type Geometry, listEach, NO_SPACING } from './volumes.js';

/** A flag, and if it is set, five vectors: the spacing, the three directions, and the position of voxel size / 2. */
const PLACEMENT_START = 28;
/** FreeSurfer's axes where there is no flag: left, inferior, anterior. */
const CORONAL: Vec3[] = [
  [-1, 0, 0],
  [0, 0, -1],
  [0, 1, 0],
];

function geometryOf(head: Uint8Array, size: Vec3): Geometry {
  const view = viewOf(head);
  if (view.getInt16(PLACEMENT_START) <= 0) return { ...NO_SPACING, steps: CORONAL };
  const vector = (k: number): Vec3 => [0, 4, 8].map((at) => view.getFloat32(PLACEMENT_START + 2 + 12 * k + at)) as Vec3;
  const steps = vector(0).map((length, axis) => scaled(vector(1 + axis), length));
  return { steps, origin: steps.reduce((at, step, axis) => stepped(at, step, -size[axis] / 2), vector(4)) };
}

async function listFile(file: ScanFile): Promise<Series[]> {
  const { name } = file;
  const { head, packing } = await openWhole(file, MGH_DATA_START);
  const { size, frames: volumes, type } = readMghHeader(head, name);
  const geometry = fromRas(geometryOf(head, size));
  const parts = [{ file, packing, start: 0, skip: MGH_DATA_START }];
  return seriesOf({ name, size, volumes, type, little: false, geometry, parts, hasFooter: true });
}

export function list(files: ScanFile[], listing: Listing): Promise<Series[]> {
  return listEach(files, listing, listFile);
}
