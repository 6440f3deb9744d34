/**
 * Slides one specimen to its least bending energy: Bookstein (1997), and Gunz, Mitteroecker and Bookstein (2005).
 * On straight rails their one linear step is the answer. On bent ones it is repeated, and shortened until it gains.
 */
import type { Vec3 } from '../mesh/types.js';
import { dot } from '../mesh/vector.js';
import { DenseFactor, dotProduct } from './dense.js';
import { centred, centroidSizeOf, inner, type Shape } from './procrustes.js';
import type { Rail } from './rails.js';

const MOST_STEPS = 12;
const MOST_HALVINGS = 5;
/** A step is not worth taking if it promises less than this share of the energy. */
const SLIGHT = 1e-4;
/** At centroid size 1, an energy under this is rounding. */
const NO_ENERGY = 1e-13;

interface State {
  /** For each rail. */
  offsets: number[][];
  points: Shape;
  /** Half the gradient of the energy, at each point. */
  forces: Shape;
  energy: number;
}

export interface Relaxed {
  points: Shape;
  /** At the centroid size of the points as they were given, taken as 1. */
  before: number;
  after: number;
}

function stateOf(
  given: Shape,
  rails: readonly Rail[],
  offsets: number[][],
  energyRows: readonly Float64Array[],
): State {
  const points = [...given];
  for (const [r, rail] of rails.entries())
    for (const [i, position] of rail.positions(offsets[r]).entries()) points[rail.places[i]] = position;
  const local = centred(points);
  const [xs, ys, zs] = [0, 1, 2].map((axis) => new Float64Array(local.map((point) => point[axis])));
  const forces = energyRows.map((row): Vec3 => [dotProduct(row, xs), dotProduct(row, ys), dotProduct(row, zs)]);
  return { offsets, points, forces, energy: Math.max(0, inner(forces, local)) };
}

/** `energyRows` are those of the reference. The energy does not depend on where the specimen lies, or how it is turned. */
export function relax(given: Shape, rails: readonly Rail[], energyRows: readonly Float64Array[]): Relaxed {
  const places = rails.flatMap((rail) => rail.places);
  const directionsAt = ({ offsets }: State): Vec3[] => rails.flatMap((rail, r) => rail.directions(offsets[r]));
  const still = rails.map((rail) => rail.places.map(() => 0));
  const start = stateOf(given, rails, still, energyRows);
  const squaredSize = centroidSizeOf(given) ** 2;
  const tangents = directionsAt(start);
  // Tangents turn little as points slide, so one factor serves every step.
  const factor = new DenseFactor(
    places.length,
    (i, j) => energyRows[places[i]][places[j]] * dot(tangents[i], tangents[j]),
  );

  const improve = (state: State): State | undefined => {
    const slopes = Float64Array.from(directionsAt(state), (direction, i) => -dot(direction, state.forces[places[i]]));
    const step = factor.solve(slopes.slice());
    const least = Math.max(state === start ? 0 : SLIGHT * state.energy, NO_ENERGY * squaredSize);
    if (!(dotProduct(step, slopes) > least)) return undefined;
    for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      let next = 0;
      const offsets = rails.map((rail, r) =>
        rail.confine(state.offsets[r].map((at) => at + step[next++] / 2 ** halvings)),
      );
      const tried = stateOf(given, rails, offsets, energyRows);
      if (tried.energy < state.energy - least) return tried;
    }
    return undefined;
  };

  let state = start;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const better = improve(state);
    if (!better) break;
    state = better;
  }
  return { points: state.points, before: start.energy / squaredSize, after: state.energy / squaredSize };
}
