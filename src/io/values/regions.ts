import { append } from '../../mesh/tables.js';
import { refuseSize } from '../core/refuse.js';
import { namedValues } from '../mesh/source.js';
import { structuresOf } from './fit.js';
import type { Layer } from './layer.js';

const MAX_REGIONS = 500_000;

export interface Region {
  layer: Layer;
  /** Its name in the layer. */
  name: string;
  /** Its name in the file: with the structure and the array, where there are several. */
  fullName: string;
  keys: number[];
  isBackground: boolean;
  isEmpty: boolean;
}

/** Each layer's name, made unique, and after its structure's if there are several. */
export function layerNames(layers: Layer[]): string[] {
  const prefixed = structuresOf(layers).length > 1;
  const names = layers.map(({ name, structure, values }): [string, Float64Array] => [
    prefixed ? `${structure}/${name}` : name,
    values,
  ]);
  const unique = new Map(Object.entries(namedValues(names) ?? {}).map(([name, values]) => [values, name]));
  return layers.map(({ name, values }) => unique.get(values) ?? name);
}

/** The keys that go by each name: those of the layer's table, and then the others that are `used`, by their numbers. */
function keysByName(table: Map<number, string>, used: Set<number>): Map<string, number[]> {
  const unnamed = [...used].filter((key) => key >= 0 && !table.has(key)).sort((a, b) => a - b);
  const keysOf = new Map<string, number[]>();
  for (const key of [...table.keys(), ...unnamed]) append(keysOf, table.get(key) ?? String(key), key);
  return keysOf;
}

/** The regions of those layers that have any. */
export function regionsOf(all: Layer[], place: string): Region[] {
  const layers = all.filter(({ regions }) => regions);
  const names = layerNames(layers);
  const hasMaps = layers.length > Math.max(1, structuresOf(layers).length);
  let count = 0;
  return layers.flatMap((layer, k) => {
    const { regions: table = new Map(), values, blank, background } = layer;
    const used = new Set(blank === undefined ? [] : [blank]);
    for (let row = 0; row < values.length && used.size <= MAX_REGIONS; row++) used.add(values[row]);
    count += Math.max(table.size, used.size);
    if (count > MAX_REGIONS) refuseSize(place, `it has more regions than the limit of ${MAX_REGIONS}`);
    const prefix = layers.length === 1 ? '' : `${hasMaps ? names[k] : layer.structure}/`;
    return [...keysByName(table, used)].map(([name, keys]) => ({
      layer,
      name,
      fullName: prefix + name,
      keys,
      isBackground: keys.every((key) => key === background),
      isEmpty: !keys.some((key) => used.has(key)),
    }));
  });
}
