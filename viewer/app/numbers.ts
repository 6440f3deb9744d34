import { roundStep } from '../../src/mesh/wording.js';
import type { Overlay } from '../worker/protocol.js';
import type { State } from './state.js';

type Units = Pick<State, 'unit' | 'scale'>;

/** Six significant digits, or all of a larger whole number. */
export function figure(value: number, digits = 6): string {
  if (value === 0) return '0';
  return Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e12 ? value.toFixed(0) : value.toPrecision(digits);
}

export function lengthText(length: number, { unit, scale }: Units, digits?: number): string {
  return `${figure(length * scale, digits)} ${unit}`.trim();
}

export function areaText(area: number, { unit, scale }: Units): string {
  return `${figure(area * scale ** 2)}${unit && ` ${unit}²`}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** The multiples of `step` from `low` to `high`, free of rounding in their last digits. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const length = step > 0 ? Math.floor(high / step + 1e-9) - first + 1 : 0;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** The distance between isolines: a round number of the units shown. */
export function isolineStep({ high }: Overlay, { scale }: Units): number {
  return roundStep(high * scale, 16);
}

/** As in "3 unsaved landmarks and 1 unsaved curve". */
export function workText(landmarks: number, curves: number, adjective = ''): string {
  const parts = Object.entries({ landmark: landmarks, curve: curves }).filter(([, count]) => count > 0);
  return parts.map(([noun, count]) => counted(count, `${adjective} ${noun}`.trim())).join(' and ');
}
