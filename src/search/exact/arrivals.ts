import { tiedWith } from './tolerances.js';

/** In place of the corner that a way arrived in: it has no direction there, so nothing is in shadow. */
export const UNDIRECTED = -1;

/**
 * The shortest way found so far to each node. Clearing costs only what was reached.
 *
 *            corner
 *            /  |  \        Whatever it did before, a way ends with a straight leg across one face,
 *           +--via--+       from a place `via` along the side opposite.
 */
export class Arrivals {
  readonly distance: Float64Array;
  readonly corner: Int32Array;
  readonly via: Float64Array;
  /** See `Trails`. */
  readonly trail: Int32Array;
  readonly turns: Int32Array;
  /** Whether it is still to be carried on past the node. */
  readonly fresh: Uint8Array;
  readonly reached: Int32Array;
  reachedCount = 0;

  constructor(
    nodeCount: number,
    private readonly grain: number,
  ) {
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.corner = new Int32Array(nodeCount);
    this.via = new Float64Array(nodeCount);
    this.trail = new Int32Array(nodeCount);
    this.turns = new Int32Array(nodeCount);
    this.fresh = new Uint8Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
  }

  clear(): void {
    for (let i = 0; i < this.reachedCount; i++) this.distance[this.reached[i]] = Infinity;
    this.reachedCount = 0;
  }

  /** Whether a distance beats the known one by more than rounding; ties would send the same windows out again. */
  improves(node: number, distance: number): boolean {
    return tiedWith(distance, this.grain) < this.distance[node];
  }

  record(node: number, distance: number, corner: number, via: number, trail: number, turns: number): void {
    if (this.distance[node] === Infinity) this.reached[this.reachedCount++] = node;
    this.distance[node] = distance;
    this.corner[node] = corner;
    this.via[node] = via;
    this.trail[node] = trail;
    this.turns[node] = turns;
    this.fresh[node] = 1;
  }
}
