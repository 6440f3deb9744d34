/**
 * A march cannot cross a face from two corners that belong to different sources. So each source marches alone, as far
 * as it is the nearest so far and a little beyond, and the field is the least of theirs: as good as one source's.
 */
import { GOLDEN_RATIO } from '../../mesh/numbers.js';
import { perTopology, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { spreadAlongEdges } from '../dijkstra.js';
import { linksOf } from '../edge-route.js';
import { scratch } from '../scratch.js';
import type { Spread } from '../spread.js';
import { March } from './march.js';

/** A source marches this many edges past the nodes that it wins, since the faces on its border need all their corners. */
const RINGS = 2;

export const withMarch = scratch((topology) => new March(topology));
const withContest = scratch((topology) => new Contest(topology));
/** The origins of one source alone. */
const zerosOf = perTopology(({ nodeCount }) => new Int32Array(nodeCount));

/** The least distances that the sources so far have found, and which found each. */
class Contest {
  readonly best: Float64Array;
  readonly origin: Int32Array;
  /** Node -> how many more nodes in a row the source in hand may lose, from this one on. */
  private readonly credit: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(private readonly topology: Topology) {
    const { nodeCount } = topology;
    this.best = new Float64Array(nodeCount).fill(Infinity);
    this.origin = new Int32Array(nodeCount);
    this.credit = new Uint8Array(nodeCount);
    this.touched = new Int32Array(nodeCount);
  }

  /** The nodes that have a distance. */
  get reached(): Int32Array {
    return this.touched.subarray(0, this.touchedCount);
  }

  /** Starts from the distances of another search. */
  readonly restart = (distance: Float64Array, origin: Int32Array, reached: Int32Array): void => {
    for (const node of this.reached) this.best[node] = Infinity;
    this.touchedCount = 0;
    for (const node of reached) this.award(node, distance[node], origin[node]);
  };

  enter(march: March, source: SurfacePoint, index: number, limit: number, tick: () => void): void {
    const { best, origin, credit } = this;
    const { distance } = march;
    for (const { node } of linksOf(this.topology, source)) credit[node] = RINGS;
    try {
      march.run(source, limit, tick, this.goesOn);
    } finally {
      for (const node of march.reached) credit[node] = 0;
    }
    for (const node of march.reached) {
      if (distance[node] > best[node] || (distance[node] === best[node] && origin[node] < index)) continue;
      this.award(node, distance[node], index);
    }
  }

  private award(node: number, distance: number, index: number): void {
    if (this.best[node] === Infinity) this.touched[this.touchedCount++] = node;
    this.best[node] = distance;
    this.origin[node] = index;
  }

  private readonly goesOn = (node: number, distance: number): boolean => {
    const { credit } = this;
    const { start, target } = this.topology.edges;
    const left = distance <= this.best[node] ? RINGS : credit[node] - 1;
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      credit[target[slot]] = Math.max(credit[target[slot]], left);
    return left >= 0;
  };
}

/** 0 up to `count`, each far from those just before it: along a line of sources, few then win any node in turn. */
function scattered(count: number): number[] {
  const rank = (index: number): number => (index * GOLDEN_RATIO) % 1;
  return Array.from({ length: count }, (_, index) => index).sort((a, b) => rank(a) - rank(b));
}

export const spreadFast: Spread = (topology, sources, limit, report, finish) =>
  withMarch(topology, (march) => {
    const { nodeCount } = topology;
    if (sources.length === 1) {
      march.run(sources[0], limit, () => report(march.reached.length / (nodeCount + 1)));
      return finish(march.distance, zerosOf(topology), march.reached);
    }
    return withContest(topology, (contest) => {
      // The distances along edges keep the first sources from marching over the whole mesh.
      spreadAlongEdges(topology, sources, limit, () => report(0), contest.restart);
      for (const [done, index] of scattered(sources.length).entries())
        contest.enter(march, sources[index], index, limit, () => report(done / sources.length));
      return finish(contest.best, contest.origin, contest.reached);
    });
  });
