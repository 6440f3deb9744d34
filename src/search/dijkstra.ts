import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { BorderSearch } from './border-search.js';
import { linksOf, searchToExit } from './edge-route.js';
import { scratch } from './scratch.js';
import type { Spread } from './spread.js';

export const withEdgeSearch = scratch((topology) => new BorderSearch(topology.edges));

/** The nodes of the shortest way along edges between two points of one piece. */
export function dijkstraRoute(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  heuristicWeight: number,
): number[] {
  return withEdgeSearch(topology, (search) => {
    search.restart({ xyz: topology.xyz, position: to.position, weight: heuristicWeight });
    for (const { node, length } of linksOf(topology, from)) search.seed(node, length);
    return search.route(searchToExit(search, linksOf(topology, to)).node);
  });
}

export const spreadAlongEdges: Spread = (topology, sources, limit, report, finish) =>
  withEdgeSearch(topology, (search) => {
    const { cost, parent } = search;
    const origin = new Int32Array(topology.nodeCount);
    search.restart();
    sources.forEach((source, index) => {
      for (const { node, length } of linksOf(topology, source)) {
        if (length < cost[node]) origin[node] = index;
        search.seed(node, length);
      }
    });
    for (let count = 0; search.lowest <= limit; count++) {
      if (count % 4096 === 0) report(count / (topology.nodeCount + 1));
      const node = search.settleNext();
      if (node < 0) break;
      if (parent[node] >= 0) origin[node] = origin[parent[node]];
    }
    return finish(cost, origin);
  });
