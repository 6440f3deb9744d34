/** glTF-Transform trusts a file's counts and offsets, so they are checked before it allocates by them. */
import type { GLTF } from '@gltf-transform/core';
import { MAX_TRIANGLES } from '../../mesh/validate.js';
import { checkSize, refuse } from '../core/refuse.js';

export const DRACO = 'KHR_draco_mesh_compression';
export const MESHOPT = 'EXT_meshopt_compression';

const WIDTHS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const SIZES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

/** No codec packs tighter than this, beyond a first megabyte. */
const MOST_EXPANSION = 4096;

type PackedView = GLTF.IBufferView & { count: number; byteStride: number };

const areCounts = (...values: number[]): boolean => values.every((value) => Number.isSafeInteger(value) && value >= 0);

/** Returns how many bytes the views expand to. */
function checkViews(json: GLTF.IGLTF, buffers: (Uint8Array | undefined)[], name: string): number {
  let total = 0;
  for (const [k, view] of (json.bufferViews ?? []).entries()) {
    const packed = view.extensions?.[MESHOPT] as PackedView | undefined;
    const { buffer, byteOffset = 0, byteLength } = packed ?? view;
    if (!areCounts(byteOffset, byteLength) || !(byteOffset + byteLength <= (buffers[buffer]?.length ?? -1))) {
      refuse(name, `buffer view ${k} promises more than its buffer holds; is the file cut short?`);
    }
    if (!packed) continue;
    const size = packed.count * packed.byteStride;
    if (!areCounts(packed.count, packed.byteStride) || size < view.byteLength || size > MOST_EXPANSION * byteLength) {
      refuse(name, `buffer view ${k} promises more than its compressed data holds`);
    }
    total += size;
  }
  return total;
}

export function checkGltf(json: GLTF.IGLTF, buffers: (Uint8Array | undefined)[], name: string): void {
  let total = checkViews(json, buffers, name);
  const held = buffers.reduce((sum, buffer) => sum + (buffer?.length ?? 0), 0);
  const fits = (where: { bufferView?: number; byteOffset?: number }, count: number, size: number): boolean => {
    const { bufferView, byteOffset = 0 } = where;
    if (bufferView === undefined) return areCounts(count, size) && count <= 3 * MAX_TRIANGLES;
    const { byteLength = -1, byteStride = size } = json.bufferViews?.[bufferView] ?? {};
    const end = byteOffset + (count - 1) * byteStride + size;
    return areCounts(count, size, byteOffset, byteStride) && byteStride >= size && end <= byteLength;
  };
  for (const [k, accessor] of (json.accessors ?? []).entries()) {
    const { count, sparse } = accessor;
    const size = WIDTHS[accessor.type] * SIZES[accessor.componentType];
    const sparseFits =
      !sparse ||
      (fits(sparse.values, sparse.count, size) &&
        fits(sparse.indices, sparse.count, SIZES[sparse.indices.componentType]));
    total += count * size;
    if (!fits(accessor, count, size) || !sparseFits || total > 2 ** 20 + MOST_EXPANSION * held) {
      refuse(name, `accessor ${k} promises more than the file holds`);
    }
  }
  checkSize(name, total);
}
