import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { BorderSearch } from './border-search.js';
import { linksOf, searchToExit } from './edge-route.js';
import { scratch } from './scratch.js';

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
