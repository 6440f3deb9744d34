import { rateOfScore } from './follow.js';

/**
 * A `follow` that prefers the low or the high end of any values, such as sulcal depth. It depends on neither their
 * unit nor their zero. An infinite value counts as the nearest finite one, and `NaN` as the least preferred.
 */
export function costsFromValues(values: ArrayLike<number>, prefer: 'low' | 'high'): Float64Array {
  const finite = Float64Array.from(values).filter(Number.isFinite).sort();
  if (finite.length === 0) return new Float64Array(values.length).fill(1);
  const sign = prefer === 'high' ? 1 : -1;
  const at = (share: number): number => finite[Math.round(share * (finite.length - 1))] / 2;
  // For normal values this is a standard deviation, but outliers do not sway it. A thin feature has only its extremes.
  const spread = (at(0.98) - at(0.02)) / 4 || (at(1) - at(0)) / 16 || 1;
  return Float64Array.from(values, (value) => {
    const bounded = Math.max(at(0), Math.min(at(1), value / 2));
    return rateOfScore(Number.isNaN(bounded) ? -Infinity : (sign * (bounded - at(0.5))) / spread);
  });
}
