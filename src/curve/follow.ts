import { curvatureOf } from '../mesh/curvature.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { type EdgeLists, perTopology, type Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { BorderSearch } from '../search/border-search.js';
import { scratch } from '../search/scratch.js';

export const FEATURES = ['ridges', 'valleys', 'creases'] as const;
type Feature = (typeof FEATURES)[number];

/**
 * What a curve clings to: a feature of the shape, or wherever a positive cost per vertex is low.
 *
 * @example
 * const sulcus = traceCurve(surface, anchors, { follow: 'valleys' });
 */
export type Follow = 'ridges' | 'valleys' | 'creases' | Float64Array;

/** The price of moving over a surface. */
export interface Costs {
  /** What they were made from; an array here is a private copy. */
  readonly follow: Follow;
  /** Node -> cost of a unit of length there. */
  readonly rate: Float64Array;
  readonly edges: EdgeLists;
  /** Lends out a search of these edges. */
  readonly withSearch: ReturnType<typeof scratch<BorderSearch>>;
}

const STRENGTHS: Record<Feature, (bend: number) => number> = {
  ridges: (bend) => bend,
  valleys: (bend) => -bend,
  creases: Math.abs,
};

/** The cost of a unit of length on the strongest feature, where plain surface costs about 1. */
const LEAST_RATE = 0.01;

/** Falls as a standard score rises: about 1 at the average, towards `LEAST_RATE` above it and 2 below. */
export function rateOfScore(score: number): number {
  return LEAST_RATE + 1 - Math.sin(Math.atan(score));
}

function mean(a: number, b: number): number {
  return (a + b) / 2;
}

function costsOfRate({ edges: { start, target, weight } }: Topology, follow: Follow, rate: Float64Array): Costs {
  const cost = new Float64Array(weight.length);
  for (let node = 0; node < rate.length; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      cost[slot] = weight[slot] * mean(rate[node], rate[target[slot]]);
    }
  }
  const edges = { start, target, weight: cost };
  return { follow, rate, edges, withSearch: scratch(() => new BorderSearch(edges)) };
}

/** Curvature makes a feature cheap to be near, and a sharp edge is cheap to run along. */
function featureCosts(topology: Topology, feature: Feature): Costs {
  const { scores, sharpness } = curvatureOf(topology);
  const strength = STRENGTHS[feature];
  const costs = costsOfRate(
    topology,
    feature,
    scores.map((score) => rateOfScore(strength(score))),
  );
  const { weight } = costs.edges;
  for (let slot = 0; slot < weight.length; slot++) {
    const least = LEAST_RATE * topology.edges.weight[slot];
    weight[slot] = least + (weight[slot] - least) / (1 + Math.max(0, strength(sharpness[slot])) ** 4);
  }
  return costs;
}

/** Vertices that were stitched into one take the least of their costs. */
function vertexCosts(topology: Topology, costs: Float64Array): Costs {
  const { nodeOf, nodeCount, diagonal } = topology;
  if (costs.length !== nodeOf.length) {
    throw new TautlineError(
      'BAD_ARGUMENT',
      `follow has ${costs.length} costs, but the mesh has ${nodeOf.length} vertices`,
    );
  }
  const rate = new Float64Array(nodeCount).fill(Infinity);
  nodeOf.forEach((node, vertex) => {
    if (node < 0) return;
    const cost = costs[vertex];
    // The cost of the longest possible path must still be a number.
    if (!(cost > 0 && cost * diagonal * nodeCount < Infinity)) {
      throw new TautlineError('BAD_ARGUMENT', `follow needs positive, finite costs, but vertex ${vertex} has ${cost}`);
    }
    rate[node] = Math.min(rate[node], cost);
  });
  return costsOfRate(topology, Float64Array.from(costs), rate);
}

function sameNumbers(a: Follow, b: Float64Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < b.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

const knownCosts = perTopology(() => new Map<Feature | 'vertices', Costs>());

/** Checks `follow` and prices the edges by it. Each feature, and the latest array, is priced once for a surface. */
export function costsOf(topology: Topology, follow: Follow): Costs {
  const known = knownCosts(topology);
  if (typeof follow === 'object' && follow?.length !== undefined) {
    const latest = known.get('vertices');
    const costs = latest && sameNumbers(latest.follow, follow) ? latest : vertexCosts(topology, follow);
    known.set('vertices', costs);
    return costs;
  }
  checkChoice('follow', follow, FEATURES);
  const feature = follow as Feature;
  const costs = known.get(feature) ?? featureCosts(topology, feature);
  known.set(feature, costs);
  return costs;
}

function rateAt({ corners }: Topology, { rate }: Costs, { face, barycentric }: SurfacePoint): number {
  return barycentric.reduce((sum, weight, k) => sum + weight * rate[corners[3 * face + k]], 0);
}

/** The share of what its ends' rates would make it cost that an edge does cost; 1 for a step along no edge. */
function edgeDiscount({ corners, edges }: Topology, costs: Costs, from: SurfacePoint, to: SurfacePoint): number {
  let a = -1;
  let b = -1;
  for (let i = 0; i < 6; i++) {
    const { face, barycentric } = i < 3 ? from : to;
    const node = corners[3 * face + (i % 3)];
    if (barycentric[i % 3] === 0 || node === a || node === b) continue;
    if (b >= 0) return 1;
    b = a;
    a = node;
  }
  for (let slot = edges.start[a]; slot < edges.start[a + 1]; slot++) {
    if (edges.target[slot] === b)
      return costs.edges.weight[slot] / (edges.weight[slot] * mean(costs.rate[a], costs.rate[b]));
  }
  return 1;
}

/** The cost of the straight step between two points of one face. */
export function stepCost(topology: Topology, costs: Costs, from: SurfacePoint, to: SurfacePoint): number {
  const rate = mean(rateAt(topology, costs, from), rateAt(topology, costs, to));
  return distance(from.position, to.position) * rate * edgeDiscount(topology, costs, from, to);
}
