import { typicalLength } from '../mesh/extent.js';
import type { EdgeLists } from '../mesh/topology.js';
import type { Vec3 } from '../mesh/types.js';
import { distanceToNode } from '../mesh/vector.js';
import { Buckets } from './buckets.js';

/** Adds `weight` times the chord from a node to `position` to the node's priority. */
export interface Aim {
  xyz: Float64Array;
  position: Vec3;
  weight: number;
}

const NO_AIM: Aim = { xyz: new Float64Array(0), position: [0, 0, 0], weight: 0 };

const enum State {
  /** Not reached, or in the border. */
  Open = 0,
  /** Its cost has been carried on to its neighbours. */
  Settled = 1,
  /** Its cost has fallen, and it is about to join the border. */
  Cheaper = 2,
}

/** Edges are tried this many at a time, as the bits of one small integer. */
const EDGES_AT_ONCE = 30;

/**
 * Dijkstra's search, with the border list of Geodesic_WM held in buckets. It runs on any edge lists with weights of
 * zero or more, parallel edges included. The caller steps it, so it can be stopped and taken up again, and starting
 * afresh costs only what the last search visited.
 */
export class BorderSearch {
  /** The least cost found so far; final once the node's priority is no more than `lowest`. */
  readonly cost: Float64Array;
  /** The node before, or -1 at a seed. */
  readonly parent: Int32Array;
  private readonly state: Uint8Array;
  /** These two lists have a spare slot, which lets a loop write a node first and decide after whether to keep it. */
  private readonly visited: Int32Array;
  private readonly cheaper: Int32Array;
  private visitedCount = 0;
  /** For each node of `cheaper`. */
  private readonly priorities: Float64Array;
  private readonly border: Buckets;
  private readonly step: number;
  private aim = NO_AIM;

  constructor(private readonly edges: EdgeLists) {
    const nodeCount = edges.start.length - 1;
    this.cost = new Float64Array(nodeCount).fill(Infinity);
    this.parent = new Int32Array(nodeCount);
    this.state = new Uint8Array(nodeCount);
    this.visited = new Int32Array(nodeCount + 1);
    this.cheaper = new Int32Array(nodeCount + 1);
    this.priorities = new Float64Array(nodeCount);
    this.step = typicalLength(edges.weight);
    this.border = new Buckets(this.step);
  }

  /** No node of the border has a lower priority. Infinity when the search is spent. */
  get lowest(): number {
    return this.border.lowest;
  }

  /** The nodes that have a cost. */
  get reached(): Int32Array {
    return this.visited.subarray(0, this.visitedCount);
  }

  /** A greedy search keeps strictly to its priorities, and never goes back to a node. */
  private get greedy(): boolean {
    return this.aim.weight > 1;
  }

  restart(aim = NO_AIM): void {
    const { visited, visitedCount, cost, state } = this;
    for (let i = 0; i < visitedCount; i++) {
      cost[visited[i]] = Infinity;
      state[visited[i]] = State.Open;
    }
    this.visitedCount = 0;
    this.aim = aim;
    this.border.restart(this.greedy ? 0 : this.step);
  }

  seed(node: number, cost: number): void {
    if (cost >= this.cost[node]) return;
    if (this.cost[node] === Infinity) this.visited[this.visitedCount++] = node;
    this.cost[node] = cost;
    this.parent[node] = -1;
    this.cheaper[0] = node;
    this.enlist(1);
  }

  /** Settles the first nodes of the border. The search must not be spent. */
  advance(): void {
    this.enlist(this.offerEdges(this.takeUnsettled()));
  }

  /** The nodes from a seed to `node`. */
  route(node: number): number[] {
    const nodes: number[] = [];
    for (let at = node; at >= 0; at = this.parent[at]) nodes.push(at);
    return nodes.reverse();
  }

  /** Takes a batch from the border and settles it. Returns how many of its nodes, now its first, were not yet settled. */
  private takeUnsettled(): number {
    const count = this.border.take();
    const { batch } = this.border;
    const { state } = this;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const node = batch[i];
      batch[kept] = node;
      kept += State.Settled - state[node];
      state[node] = State.Settled;
    }
    return kept;
  }

  /** Carries the costs of the batch along its edges, and returns how many nodes that made `cheaper`. */
  private offerEdges(count: number): number {
    const { cost, parent, state, visited, cheaper, greedy } = this;
    const { start, target, weight } = this.edges;
    const { batch } = this.border;
    let { visitedCount } = this;
    let found = 0;
    for (let i = 0; i < count; i++) {
      const node = batch[i];
      const here = cost[node];
      for (let first = start[node], end = start[node + 1]; first < end; first += EDGES_AT_ONCE) {
        // Which edges gain cannot be predicted, so they are noted as bits, with no branch.
        let gains = 0;
        for (let slot = Math.min(end, first + EDGES_AT_ONCE) - 1; slot >= first; slot--) {
          gains = (gains << 1) | +(here + weight[slot] < cost[target[slot]]);
        }
        for (; gains !== 0; gains &= gains - 1) {
          const slot = first + 31 - Math.clz32(gains & -gains);
          const neighbour = target[slot];
          const there = here + weight[slot];
          if (there >= cost[neighbour] || (greedy && state[neighbour] === State.Settled)) continue;
          visited[visitedCount] = cheaper[found] = neighbour;
          visitedCount += +(cost[neighbour] === Infinity);
          found += +(state[neighbour] !== State.Cheaper);
          state[neighbour] = State.Cheaper;
          cost[neighbour] = there;
          parent[neighbour] = node;
        }
      }
    }
    this.visitedCount = visitedCount;
    return found;
  }

  /** Puts the first nodes of `cheaper` into the border. */
  private enlist(count: number): void {
    const { cost, state, cheaper, priorities } = this;
    const { xyz, position, weight } = this.aim;
    for (let i = 0; i < count; i++) {
      const node = cheaper[i];
      const chord = weight === 0 ? 0 : distanceToNode(xyz, node, position);
      state[node] = State.Open;
      priorities[i] = cost[node] + weight * chord;
    }
    this.border.pushAll(cheaper, priorities, count);
  }
}
