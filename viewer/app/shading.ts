/** The range and the threshold of a map. Those of distances are in the mesh's units. */
import type { ColorMapName } from '../../src/io/index.js';
import type { Overlay } from '../worker/protocol.js';
import type { State } from './state.js';

export interface Shading {
  /** The values at the ends of the colour map. By default, the least and the greatest. */
  low?: number;
  high?: number;
  threshold?: number;
  /** What the threshold leaves uncoloured: `within` is from minus it to plus it, as for a signed statistic. */
  hide?: 'below' | 'above' | 'within';
  /** In place of the user's usual one, for values that call for their own. */
  colorMap?: ColorMapName;
}

/** The states that `shadingOf` and `shownOverlay` read. */
export const SHADING_KEYS = ['mode', 'field', 'values', 'valuesName', 'shadings', 'scale'] as const;

/** The distance map goes by the empty name, which no values have. */
export function shadingName({ mode, valuesName }: State): string {
  return mode === 'distance' ? '' : valuesName;
}

export function shadingOf(state: State): Shading {
  return state.shadings.get(shadingName(state)) ?? {};
}

export function colorMapOf(state: State): ColorMapName {
  return shadingOf(state).colorMap ?? state.colorMap;
}

/** What the numbers of the map are multiplied by on screen. */
export function factorOf({ mode, scale }: State): number {
  return mode === 'distance' ? scale : 1;
}

/** An end that was not chosen gives way to one that was. */
export function rangeOf(overlay: Overlay, { low, high }: Shading): [low: number, high: number] {
  return [low ?? Math.min(overlay.low, high ?? Infinity), high ?? Math.max(overlay.high, low ?? -Infinity)];
}

/** The values strictly between these two are left uncoloured. */
export function hiddenBy({ threshold, hide = 'below' }: Shading): [from: number, to: number] {
  if (threshold === undefined) return [0, 0];
  if (hide === 'within') return [-Math.abs(threshold), Math.abs(threshold)];
  return hide === 'below' ? [-Infinity, threshold] : [threshold, Infinity];
}
