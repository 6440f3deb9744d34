import { existsSync } from 'node:fs';
import { FEATURES, type Follow } from '../curve/follow.js';
import { costsFromValues } from '../curve/value-costs.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import { readValues } from '../node/mesh-files.js';
import { UsageError } from './messages.js';

export interface FollowFlags {
  follow?: string;
  prefer?: 'low' | 'high';
}

/** `FILE` or `FILE:ARRAY`, where that file is there. */
export function valuesFile(follow = ''): { path: string; array?: string } | undefined {
  if (FEATURES.some((feature) => feature === follow)) return undefined;
  if (existsSync(follow)) return { path: follow };
  for (const { index } of follow.matchAll(/:/g)) {
    if (existsSync(follow.slice(0, index))) return { path: follow.slice(0, index), array: follow.slice(index + 1) };
  }
  return undefined;
}

async function valuesOf(follow: string, { mesh }: Surface): Promise<Float64Array> {
  const file = valuesFile(follow);
  const arrays = file ? await readValues(file.path) : (mesh.values ?? {});
  const names = Object.keys(arrays);
  const name = file ? (file.array ?? (names.length === 1 ? names[0] : '')) : follow;
  if (names.includes(name)) return arrays[name];
  if (file)
    throw new UsageError(`name an array of ${file.path}, as in ${file.path}:${names[0]}; it has ${names.join(', ')}`);
  throw new UsageError(
    `--follow takes ${[...FEATURES, ...names].join(', ')} or a file of values, and there is no file ${follow}`,
  );
}

function checkValues(values: Float64Array, { report, topology }: Surface, { follow, prefer }: FollowFlags): void {
  if (values.length !== report.vertices) {
    throw new TautlineError(
      'BAD_FILE',
      `${follow}: ${values.length} values, but the mesh has ${report.vertices} vertices`,
    );
  }
  const vertex = values.findIndex((value, i) => topology.nodeOf[i] >= 0 && !(value > 0 && value < Infinity));
  if (prefer || vertex < 0) return;
  const cause = `vertex ${vertex} has ${values[vertex]}, which is not a positive cost`;
  throw new TautlineError('BAD_FILE', `${follow}: ${cause}; to follow any values, add --prefer low or --prefer high`);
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
  checkValues(values, surface, flags);
  return prefer ? costsFromValues(values, prefer) : values;
}
