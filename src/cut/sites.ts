import { cornerOn } from '../mesh/point.js';
import { nearestOnSide } from '../mesh/sides.js';
import { firstAtLeast, pairKey } from '../mesh/tables.js';
import { next, type Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { nodeDistance } from '../mesh/vector.js';
import { facesRoundEdge, facesRoundNode } from './sides.js';

/** A corner of the divided faces. It is a blend of one, two or three nodes, so it is the same from every face. */
export interface Site {
  /** A site on a node has the node's number; the others count on from there. */
  readonly id: number;
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** A straight stretch of a cut, within one face. */
export type Stroke = readonly [Site, Site];

export function weightOf(site: Site, node: number): number {
  return site.weights[site.nodes.indexOf(node)] ?? 0;
}

/** The weighted mean of one component of some entries of an array. Where they agree, it is exactly their value. */
export function blend(
  array: ArrayLike<number>,
  width: number,
  component: number,
  entries: readonly number[],
  weights: readonly number[],
): number {
  const first = array[width * entries[0] + component];
  let agree = true;
  let sum = 0;
  for (let k = 0; k < entries.length; k++) {
    const value = array[width * entries[k] + component];
    agree &&= value === first;
    sum += weights[k] * value;
  }
  return agree ? first : sum;
}

/** Makes sites. One that falls within `tolerance` of a node, an edge or an earlier site of its edge snaps to that. */
export class Sites {
  count: number;
  private readonly onNodes = new Map<number, Site>();
  /** By the key of its nodes: one side of an edge, and its inner sites from the lower node to the higher. */
  readonly edges = new Map<number, { side: number; sites: Site[] }>();

  constructor(
    readonly topology: Topology,
    readonly tolerance: number,
  ) {
    this.count = topology.nodeCount;
  }

  /** A new site, with no snapping. */
  add(nodes: readonly number[], weights: readonly number[]): Site {
    return { id: this.count++, nodes, weights };
  }

  onNode(node: number): Site {
    const site = this.onNodes.get(node) ?? { id: node, nodes: [node], weights: [1] };
    this.onNodes.set(node, site);
    return site;
  }

  /** The site a share of the way along a side. */
  onSide(side: number, share: number): Site {
    const { corners, xyz } = this.topology;
    const [from, to] = [corners[side], corners[next(side)]];
    const near = this.tolerance / nodeDistance(xyz, from, to);
    if (!(Math.min(share, 1 - share) > near)) return this.onNode(share < 0.5 ? from : to);
    // Rounded so that the two weights sum to exactly 1: the sites of an edge are then exactly in line.
    const t = from < to ? 1 - (1 - share) : 1 - share;
    const edge = this.edges.get(pairKey(from, to)) ?? { side, sites: [] };
    this.edges.set(pairKey(from, to), edge);
    const place = firstAtLeast(edge.sites, t - near, (site) => site.weights[1]);
    if (place === edge.sites.length || edge.sites[place].weights[1] > t + near) {
      edge.sites.splice(place, 0, this.add([Math.min(from, to), Math.max(from, to)], [1 - t, t]));
    }
    return edge.sites[place];
  }

  /** The site of a located point. The point's own face holds it. */
  at({ face, barycentric, position }: SurfacePoint): Site {
    const { topology } = this;
    const zero = barycentric.indexOf(0);
    if (zero >= 0) return this.onSide(next(3 * face + zero), barycentric[(zero + 2) % 3]);
    const [nearest] = [0, 1, 2]
      .map((k) => nearestOnSide(topology, 3 * face + k, position))
      .sort((a, b) => a.gap - b.gap);
    if (nearest.gap <= this.tolerance) return this.onSide(nearest.side, nearest.share);
    return this.add([...topology.corners.subarray(3 * face, 3 * face + 3)], barycentric);
  }

  midway(a: Site, b: Site): Site {
    const nodes = [...new Set([...a.nodes, ...b.nodes])];
    return this.add(
      nodes,
      nodes.map((node) => (weightOf(a, node) + weightOf(b, node)) / 2),
    );
  }

  /** The sites on the corners and sides of a face. */
  around(face: number): Site[] {
    const { corners } = this.topology;
    return [3 * face, 3 * face + 1, 3 * face + 2].flatMap((side) => [
      this.onNode(corners[side]),
      ...(this.edges.get(pairKey(corners[side], corners[next(side)]))?.sites ?? []),
    ]);
  }

  position({ nodes, weights }: Site): Vec3 {
    const { xyz } = this.topology;
    return [blend(xyz, 3, 0, nodes, weights), blend(xyz, 3, 1, nodes, weights), blend(xyz, 3, 2, nodes, weights)];
  }

  isIn(face: number, site: Site): boolean {
    return site.nodes.every((node) => cornerOn(this.topology.corners, face, node) >= 0);
  }

  /** Every face that holds a site of a node or an edge; none for a site inside a face. */
  faces({ nodes }: Site): number[] {
    if (nodes.length === 1) return facesRoundNode(this.topology, nodes[0]);
    const edge = nodes.length === 2 ? this.edges.get(pairKey(nodes[0], nodes[1])) : undefined;
    return edge ? facesRoundEdge(this.topology, edge.side) : [];
  }
}
