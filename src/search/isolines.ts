import { leavePath, perVertexOf, topologyOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Path } from '../mesh/types.js';
import { LevelSet } from './level-set.js';

/**
 * One connected line of equal value. It is straight within each face, and no geodesic: its `method` is `'smoothed'`
 * only to say that it crosses faces and promises no shortest length.
 *
 * @example
 * const girths = isolines(surface, heights, [10, 20]).map(({ level, length }) => [level, length]);
 */
export interface Isoline extends Path {
  level: number;
}

/** A value within this share of the typical step along an edge is at the level. */
const NO_STEP = 1e-9;

/** Vertices that were stitched into one take the least of their finite values. A node with none has NaN. */
function valuesAtNodes({ nodeOf, nodeCount }: Topology, values: ArrayLike<number>): Float64Array {
  const atNodes = new Float64Array(nodeCount).fill(Number.NaN);
  nodeOf.forEach((node, vertex) => {
    if (node >= 0 && Number.isFinite(values[vertex]) && !(atNodes[node] <= values[vertex]))
      atNodes[node] = values[vertex];
  });
  return atNodes;
}

/** The median change along an edge, from a thousand or so. */
function typicalStep({ edges: { start, target } }: Topology, values: Float64Array): number {
  const steps: number[] = [];
  for (let node = 0; node < values.length; node += Math.ceil(values.length / 200)) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const step = Math.abs(values[node] - values[target[slot]]);
      if (step < Infinity) steps.push(step);
    }
  }
  return Float64Array.from(steps).sort()[steps.length >> 1] ?? 0;
}

/** The first of the sets, which are in order of level, that reaches up to `value`. */
function firstReaching(sets: readonly LevelSet[], value: number): number {
  let [low, high] = [0, sets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sets[middle].highest < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The lines along which values, one for each vertex and linear within each face, equal a level: level by level, in the
 * order given. No line meets itself, and one that closes is `closed`. A plateau at the level gives its outline.
 * Faces with a corner at `NaN` or infinity have no lines.
 *
 * @example
 * const { distances } = distanceField(surface, [{ vertex: 0 }]);
 * const pieces = cutAlong(surface, isolines(surface, distances, [10]));
 */
export function isolines(surface: Surface, values: ArrayLike<number>, levels: number | ArrayLike<number>): Isoline[] {
  const topology = topologyOf(surface);
  const { corners, nodeOf } = topology;
  const atNodes = valuesAtNodes(topology, perVertexOf("an isoline's field", values, nodeOf.length));
  const wanted = typeof levels === 'object' && levels?.length !== undefined ? Array.from(levels) : [levels as number];
  for (const level of wanted) {
    if (!Number.isFinite(level))
      throw new TautlineError('BAD_ARGUMENT', `a level must be a finite number, not ${level}`);
  }
  const slack = NO_STEP * typicalStep(topology, atNodes);
  const sets = [...new Set(wanted)].map((level) => new LevelSet(topology, atNodes, level, slack));
  const rising = sets.toSorted((a, b) => a.level - b.level);
  for (let face = 0; face < corners.length / 3; face++) {
    const a = atNodes[corners[3 * face]];
    const b = atNodes[corners[3 * face + 1]];
    const c = atNodes[corners[3 * face + 2]];
    const most = Math.max(a, b, c);
    for (let i = firstReaching(rising, Math.min(a, b, c)); i < rising.length && rising[i].lowest <= most; i++)
      rising[i].addFace(face);
  }
  return sets.flatMap((set) => set.paths().map((path) => ({ ...leavePath(topology, path), level: set.level })));
}
