/** glTF forbids floats that are not finite, so values have stand-ins for them at the ends of the range. */
const LARGEST = 2 ** 128 - 2 ** 104;
/** The float just above the lowest. */
const NO_VALUE = 2 ** 104 - LARGEST;

export function toFinite(value: number): number {
  return Number.isNaN(value) ? NO_VALUE : Math.max(-LARGEST, Math.min(LARGEST, value));
}

export function fromFinite(value: number): number {
  if (value === NO_VALUE) return Number.NaN;
  return Math.abs(value) === LARGEST ? value * Infinity : value;
}
