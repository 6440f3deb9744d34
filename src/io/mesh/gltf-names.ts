/** What the glTF reader and writer agree on, beyond the specification. */
import type { Mesh } from '../../mesh/types.js';

export const CUT_SIDE = '_CUT_SIDE';

/** The `extras` of a glTF mesh. */
export interface MeshExtras {
  space?: Mesh['space'];
  unit?: string;
  /** Custom attribute -> the name of its values. */
  valueNames?: Record<string, string>;
}

/** A custom attribute for the `k`th array of values, unlike those `taken`. */
export function valueAttribute(name: string, k: number, taken: string[]): string {
  const plain = `_${name.toUpperCase().replace(/\W/g, '_')}`;
  return plain === CUT_SIDE || taken.includes(plain) ? valueAttribute(`${name}_${k}`, k, taken) : plain;
}

/** glTF's vertex colours are linear, and ours are sRGB. */
export function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function toSrgb(value: number): number {
  return value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055;
}
