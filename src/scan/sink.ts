import { describeValue, refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { scaled, stepped } from '../mesh/vector.js';
import { checkPlacement } from './placement.js';
import { checkCounts, type Scan, type ScanHeader, voxelCount } from './scan.js';
import { allocate, converted, rangeOf, typeFor, type ValueRange, type Voxels } from './voxels.js';

/** How to make a scan smaller. It is cropped first. */
export interface CropOptions {
  /** The columns, rows and slices to keep, counting from 0: `from` is kept and `to` is not. `to` may lie beyond the end. */
  crop?: { from: Vec3; to: Vec3 };
  /** Each block of so many voxels along each axis becomes one, their mean. What is left over at the far ends is dropped. */
  shrink?: number | Vec3;
  /** Take each block's middle voxel in place of the mean, as labels need. Default: whether the scan has `labels`. */
  nearest?: boolean;
}

/** Along one axis, new voxel `n` is the mean of `width` old ones from `first + n * stride`. */
interface Blocks {
  first: number;
  stride: number;
  width: number;
  count: number;
}

const AXES = ['columns', 'rows', 'slices'];

function blocksOf({ size, labels }: ScanHeader, { crop, shrink = 1, nearest = !!labels }: CropOptions): Blocks[] {
  const strides = typeof shrink === 'number' ? [shrink, shrink, shrink] : shrink;
  if (strides?.length !== 3 || !strides.every((stride) => Number.isInteger(stride) && stride > 0))
    refuseArgument(`shrink must be a whole number above 0, or three, not ${describeValue(shrink)}`);
  if (crop && (crop.from?.length !== 3 || crop.to?.length !== 3))
    refuseArgument('crop must have `from` and `to`, each a column, a row and a slice');
  return size.map((length, axis) => {
    const [from, to] = crop ? [crop.from[axis], Math.min(crop.to[axis], length)] : [0, length];
    if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from < to))
      refuseArgument(
        `cannot crop ${AXES[axis]} from ${from} to ${crop?.to[axis]}: the scan has ${length}, counted from 0`,
      );
    const stride = Math.min(strides[axis], to - from);
    const count = Math.floor((to - from) / stride);
    return { first: from + (nearest ? (stride - 1) >> 1 : 0), stride, width: nearest ? 1 : stride, count };
  });
}

function headerOf(whole: ScanHeader, [x, y, z]: Blocks[]): ScanHeader {
  const { stepX, stepY, origins } = whole.placement;
  const originOf = (_: unknown, slice: number): Vec3 => {
    const block = origins.slice(z.first + slice * z.stride, z.first + slice * z.stride + z.width);
    const middle = block.reduce((sum, origin) => stepped(sum, origin, 1 / z.width), [0, 0, 0]);
    return stepped(stepped(middle, stepX, x.first + (x.width - 1) / 2), stepY, y.first + (y.width - 1) / 2);
  };
  return {
    ...whole,
    size: [x.count, y.count, z.count],
    placement: {
      stepX: scaled(stepX, x.stride),
      stepY: scaled(stepY, y.stride),
      origins: Array.from({ length: z.count }, originOf),
    },
  };
}

/**
 * Builds a scan from its slices as a reader decodes them, cropping and shrinking on the way, so that the whole is never
 * held. It checks the size before it allocates, and keeps the values in the smallest array that holds them exactly:
 * hand it rescaled fractions in a `Float32Array`, unless they need 64 bits. Means are 32-bit floats.
 *
 * @example
 * const sink = new ScanSink({ size, placement, modality }, { crop, shrink });
 * for (let z = 0; z < size[2]; z++) if (sink.wants(z)) sink.add(z, decode(z));
 * return sink.finish();
 */
export class ScanSink {
  private readonly header: ScanHeader;
  private readonly blocks: Blocks[];
  private readonly missing = new Set<number>();
  /** New slice -> the sums of its blocks so far, and how many old slices are in them. */
  private readonly unfinished = new Map<number, { sums: Float64Array; slices: number }>();
  private range?: ValueRange;
  private voxels?: Voxels;

  /** `whole` describes the scan in the file, which may be beyond the limit as long as what is kept is not. */
  constructor(
    private readonly whole: ScanHeader,
    options: CropOptions = {},
  ) {
    checkCounts(whole.size);
    checkPlacement(whole.placement, whole.size[2]);
    this.blocks = blocksOf(whole, options);
    this.header = headerOf(whole, this.blocks);
    voxelCount(this.header.size);
    for (let z = 0; z < whole.size[2]; z++) if (this.wants(z)) this.missing.add(z);
  }

  /** Whether slice `z` of the file is used. One that is not need not be decoded. */
  wants(z: number): boolean {
    const { first, stride, width, count } = this.blocks[2];
    return z >= first && z < first + count * stride && (z - first) % stride < width;
  }

  /** Takes all the rescaled values of slice `z` of the file, and keeps no hold on them. Slices may come in any order. */
  add(z: number, values: Voxels): void {
    const [columns, rows] = this.whole.size;
    if (values.length !== columns * rows)
      refuseArgument(`slice ${z} has ${values.length} voxels, not ${columns} x ${rows}`);
    if (!this.missing.delete(z)) return;
    const [x, y, { first, stride, width }] = this.blocks;
    const slice = Math.floor((z - first) / stride);
    const voxelsInBlock = x.width * y.width * width;
    if (voxelsInBlock === 1 && x.count * y.count === values.length) {
      this.store(slice, values);
      return;
    }
    const block = this.unfinished.get(slice) ?? { sums: new Float64Array(x.count * y.count), slices: 0 };
    this.unfinished.set(slice, block);
    this.addBlocks(values, block.sums);
    if (++block.slices < width) return;
    this.unfinished.delete(slice);
    this.store(
      slice,
      voxelsInBlock === 1 ? block.sums : new Float32Array(block.sums.map((sum) => sum / voxelsInBlock)),
    );
  }

  finish(): Scan {
    if (this.missing.size > 0 || !this.voxels) refuseArgument(`slice ${[...this.missing][0]} of the scan is missing`);
    return { ...this.header, voxels: this.voxels };
  }

  private addBlocks(values: Voxels, sums: Float64Array): void {
    const [{ first, stride, width, count }, y] = this.blocks;
    for (let row = 0; row < y.count; row++) {
      for (let line = 0; line < y.width; line++) {
        let from = (y.first + row * y.stride + line) * this.whole.size[0] + first;
        for (let to = row * count; to < (row + 1) * count; to++, from += stride)
          for (let k = 0; k < width; k++) sums[to] += values[from + k];
      }
    }
  }

  private store(slice: number, values: Voxels): void {
    this.range = rangeOf(values, this.range);
    const type = typeFor(this.range);
    this.voxels = this.voxels ? converted(this.voxels, type) : allocate(type, voxelCount(this.header.size));
    this.voxels.set(values, slice * values.length);
  }
}
