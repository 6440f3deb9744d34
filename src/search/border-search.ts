import type { EdgeLists } from '../mesh/topology.js';
import type { Vec3 } from '../mesh/types.js';
import { distanceToNode } from '../mesh/vector.js';
import { Heap } from './heap.js';

/** Adds `weight` times the chord from a node to `position` to the node's priority. */
export interface Aim {
  xyz: Float64Array;
  position: Vec3;
  weight: number;
}

/**
 * Dijkstra's search, with the border list of Geodesic_WM held in a heap. It runs on any edge lists with weights of
 * zero or more, parallel edges included. The caller steps it, so it can be stopped and taken up again, and starting
 * afresh costs only what the last search visited.
 */
export class BorderSearch {
  /** The least cost found so far; final once the node is settled. */
  readonly cost: Float64Array;
  /** The node before, or -1 at a seed. */
  readonly parent: Int32Array;
  readonly settled: Uint8Array;
  private readonly visited: Int32Array;
  private visitedCount = 0;
  private readonly border = new Heap();
  private aim: Aim | undefined = undefined;

  constructor(private readonly edges: EdgeLists) {
    const nodeCount = edges.start.length - 1;
    this.cost = new Float64Array(nodeCount).fill(Infinity);
    this.parent = new Int32Array(nodeCount);
    this.settled = new Uint8Array(nodeCount);
    this.visited = new Int32Array(nodeCount);
  }

  /** No node still to be settled has a lower priority. Infinity when the search is spent. */
  get lowest(): number {
    return this.border.lowest;
  }

  restart(aim?: Aim): void {
    for (let i = 0; i < this.visitedCount; i++) {
      this.cost[this.visited[i]] = Infinity;
      this.settled[this.visited[i]] = 0;
    }
    this.visitedCount = 0;
    this.border.size = 0;
    this.aim = aim;
  }

  seed(node: number, cost: number): void {
    if (cost < this.cost[node]) this.reach(node, cost, -1);
  }

  /** Settles the first node of the border and returns it, or -1 when the search is spent. */
  settleNext(): number {
    const { border, settled, cost } = this;
    const { start, target, weight } = this.edges;
    while (border.size > 0) {
      const node = border.pop();
      if (settled[node]) continue;
      settled[node] = 1;
      const here = cost[node];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        const neighbour = target[slot];
        const there = here + weight[slot];
        if (there < cost[neighbour] && !settled[neighbour]) this.reach(neighbour, there, node);
      }
      return node;
    }
    return -1;
  }

  /** The nodes from a seed to `node`. */
  route(node: number): number[] {
    const nodes: number[] = [];
    for (let at = node; at >= 0; at = this.parent[at]) nodes.push(at);
    return nodes.reverse();
  }

  private reach(node: number, cost: number, parent: number): void {
    if (this.cost[node] === Infinity) this.visited[this.visitedCount++] = node;
    this.cost[node] = cost;
    this.parent[node] = parent;
    const { aim } = this;
    this.border.push(node, aim ? cost + aim.weight * distanceToNode(aim.xyz, node, aim.position) : cost);
  }
}
