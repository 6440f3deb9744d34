import { leavePath, optionsOf, topologyOf } from '../mesh/door.js';
import { locate } from '../mesh/locate.js';
import { cornerPoint } from '../mesh/point.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, Path, SurfacePoint } from '../mesh/types.js';
import { BorderSearch } from '../search/border-search.js';
import { checkConnected, directPoints, type Link, linksOf, routePoints, searchToExit } from '../search/edge-route.js';
import { finishPath } from '../search/path.js';
import { type Costs, costsOf, type Follow, stepCost } from './follow.js';

/**
 * The option of everything that finds a way from an anchor.
 *
 * @example
 * editor.addAnchor(location, { follow: 'valleys' });
 */
export interface FollowOptions {
  /** What to cling to. Default: nothing, which takes the shortest way. */
  follow?: Follow;
}

/** A path with what it costs. */
export function priced(topology: Topology, costs: Costs, path: Path): Path {
  const { points } = path;
  let cost = 0;
  for (let i = 1; i < points.length; i++) cost += stepCost(topology, costs, points[i - 1], points[i]);
  return { ...path, cost };
}

/** The cheapest ways along edges from one point, found as far as they are asked for. */
class SearchTree {
  constructor(
    private readonly topology: Topology,
    private readonly root: SurfacePoint,
    private readonly costs: Costs | undefined,
    private readonly search = new BorderSearch((costs ?? topology).edges),
  ) {
    search.restart();
    for (const { node, length } of this.links(root)) search.seed(node, length);
  }

  pathTo(end: SurfacePoint): Path {
    const { topology, root, costs, search } = this;
    checkConnected(topology, root, end);
    const direct = directPoints(topology, root, end);
    if (direct && !costs) return this.finish(direct);
    const exit = searchToExit(search, this.links(end));
    if (direct && costs && stepCost(topology, costs, root, end) <= exit.cost) return this.finish(direct);
    return this.finish(routePoints(topology, root, search.route(exit.node), end));
  }

  private links(point: SurfacePoint): Link[] {
    const { topology, costs } = this;
    const links = linksOf(topology, point);
    if (!costs) return links;
    const corner = (node: number): SurfacePoint => cornerPoint(topology, topology.fan[topology.fanStart[node]]);
    return links.map(({ node }) => ({ node, length: stepCost(topology, costs, point, corner(node)) }));
  }

  private finish(points: SurfacePoint[]): Path {
    const path = finishPath('dijkstra', points);
    return this.costs ? priced(this.topology, this.costs, path) : path;
  }
}

/** The path that a `LiveWire` would give, without the memory of a tree of its own. */
export function followedPath(topology: Topology, costs: Costs, from: SurfacePoint, to: SurfacePoint): Path {
  return costs.withSearch(topology, (search) => new SearchTree(topology, from, costs, search).pathTo(to));
}

/**
 * A wire from one anchor to wherever the pointer is. Its search tree grows only as far as it has been asked to,
 * so a move within that costs one trace-back. Wires share nothing that changes: any number may be alive at once.
 *
 * @example
 * const wire = new LiveWire(surface, { vertex: 10 }, { follow: 'valleys' });
 * const { points, length, cost } = wire.pathTo({ face, barycentric });
 */
export class LiveWire {
  private readonly topology: Topology;
  private readonly tree: SearchTree;

  constructor(surface: Surface, anchor: Location, options: FollowOptions = {}) {
    const topology = topologyOf(surface);
    const { follow } = optionsOf(options);
    const root = locate(topology, anchor);
    this.topology = topology;
    this.tree = new SearchTree(topology, root, follow === undefined ? undefined : costsOf(topology, follow));
  }

  /** The cheapest way along edges from the anchor: a `dijkstra` path, with a `cost` where the wire follows something. */
  pathTo(location: Location): Path {
    return leavePath(this.topology, this.tree.pathTo(locate(this.topology, location)));
  }
}
