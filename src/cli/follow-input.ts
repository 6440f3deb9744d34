import { FEATURES, type Follow } from '../curve/follow.js';
import { costsFromValues } from '../curve/value-costs.js';
import { listNames } from '../io/values/layer.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import { UsageError, warn } from './messages.js';
import { choosing, findFile, type NamedPart, openValues } from './value-files.js';

export interface FollowFlags {
  follow?: string;
  prefer?: 'low' | 'high';
}

/** `FILE` or `FILE:ARRAY`, where that file is there. */
export function valuesFile(follow = ''): NamedPart | undefined {
  return FEATURES.some((feature) => feature === follow) ? undefined : findFile(follow);
}

async function valuesOf(follow: string, { mesh }: Surface): Promise<Float64Array> {
  const file = valuesFile(follow);
  if (file) {
    const source = await openValues(file.path, mesh);
    const layers = await (await import('../io/values/detect.js')).readLayers(source);
    return choosing(file.path, ({ chooseValues }) => chooseValues(source, layers, file.select));
  }
  const { values = {} } = mesh;
  if (Object.hasOwn(values, follow)) return values[follow];
  const names = listNames([...FEATURES, ...Object.keys(values)]);
  throw new UsageError(`--follow takes ${names} or a file of values, and there is no file ${follow}`);
}

/** Values that are costs as they stand. A vertex with none costs as much as the dearest. */
function asCosts(values: Float64Array, { topology }: Surface, follow: string): Float64Array {
  const used = values.filter((_, vertex) => topology.nodeOf[vertex] >= 0);
  const stray = values.findIndex((value, vertex) => topology.nodeOf[vertex] >= 0 && (value <= 0 || value === Infinity));
  if (stray >= 0) {
    const cause = `vertex ${stray} has ${values[stray]}, which is not a positive cost`;
    throw new TautlineError('BAD_FILE', `${follow}: ${cause}; to follow any values, add --prefer low or --prefer high`);
  }
  const missing = used.filter(Number.isNaN).length;
  if (missing === 0) return values;
  if (missing === used.length) throw new TautlineError('BAD_FILE', `${follow}: no vertex has a value`);
  const dearest = used.reduce((most, value) => Math.max(most, value || 0), 0);
  warn(
    `${follow}: ${missing} vertices have no value, and take the highest cost; to keep off them, give it as --mask too`,
  );
  return values.map((value) => (Number.isNaN(value) ? dearest : value));
}

/** What `--follow` names: a feature, a file of values, or an array of the mesh's own. */
export async function readFollow(surface: Surface, flags: FollowFlags): Promise<Follow | undefined> {
  const { follow, prefer } = flags;
  const feature = FEATURES.find((name) => name === follow);
  if (follow === undefined || feature) {
    if (prefer) throw new UsageError('--prefer needs --follow with per-vertex values');
    return feature;
  }
  const values = await valuesOf(follow, surface);
  return prefer ? costsFromValues(values, prefer) : asCosts(values, surface, follow);
}
