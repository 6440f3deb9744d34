/** Its multiples, less their whole parts, cover 0 to 1 evenly wherever they stop, and fall in with no grid. */
export const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The place of the lowest bit that is set. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
