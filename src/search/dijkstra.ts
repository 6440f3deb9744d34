import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { BorderSearch } from './border-search.js';
import { linksOf, searchToExit } from './edge-route.js';
import { scratch } from './scratch.js';
import type { Spread } from './spread.js';

/** As greedy as any larger weight, and no chord times this overflows: an infinite priority would end the search. */
const GREEDIEST = 1e200;

export const withEdgeSearch = scratch((topology) => new BorderSearch(topology.edges));

/** The nodes of the shortest way along edges between two points of one piece. */
export function dijkstraRoute(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  heuristicWeight: number,
): number[] {
  return withEdgeSearch(topology, (search) => {
    search.restart({ xyz: topology.xyz, position: to.position, weight: Math.min(heuristicWeight, GREEDIEST) });
    for (const { node, length } of linksOf(topology, from)) search.seed(node, length);
    return search.route(searchToExit(search, linksOf(topology, to)).node);
  });
}

const withOrigins = scratch(({ nodeCount }) => new Int32Array(nodeCount));

/** Writes, for each node that a search reached, the origin of the seed that its route starts at. */
function traceOrigins(
  { reached, parent }: BorderSearch,
  seedOrigins: ReadonlyMap<number, number>,
  origin: Int32Array,
): void {
  for (let i = 0; i < reached.length; i++) origin[reached[i]] = -1;
  for (const [node, index] of seedOrigins) if (parent[node] < 0) origin[node] = index;
  for (let i = 0; i < reached.length; i++) {
    let known = reached[i];
    while (origin[known] < 0) known = parent[known];
    for (let node = reached[i]; node !== known; node = parent[node]) origin[node] = origin[known];
  }
}

export const spreadAlongEdges: Spread = (topology, sources, limit, report, finish) =>
  withEdgeSearch(topology, (search) => {
    const seedOrigins = new Map<number, number>();
    search.restart();
    sources.forEach((source, index) => {
      for (const { node, length } of linksOf(topology, source)) {
        if (length < search.cost[node]) seedOrigins.set(node, index);
        search.seed(node, length);
      }
    });
    for (let step = 0; search.lowest <= Math.min(limit, Number.MAX_VALUE); step++) {
      if (step % 256 === 0) report(search.reached.length / (topology.nodeCount + 1));
      search.advance();
    }
    return withOrigins(topology, (origin) => {
      traceOrigins(search, seedOrigins, origin);
      return finish(search.cost, origin, search.reached);
    });
  });
