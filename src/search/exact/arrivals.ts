/** The shortest way found so far to each node. Clearing costs only what was reached. */
export class Arrivals {
  readonly distance: Float64Array;
  /** The corner that it arrived in, and the angle from that corner's side back along the way. */
  readonly corner: Int32Array;
  readonly angle: Float64Array;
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
    this.angle = new Float64Array(nodeCount);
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
    return distance * (1 + 1e-13) + this.grain < this.distance[node];
  }

  record(node: number, distance: number, trail: number, turns: number): void {
    if (this.distance[node] === Infinity) this.reached[this.reachedCount++] = node;
    this.distance[node] = distance;
    this.trail[node] = trail;
    this.turns[node] = turns;
    this.fresh[node] = 1;
  }
}
