import { next, previous, type Topology } from '../../mesh/topology.js';
import { angleAt, dotAt } from '../../mesh/vector.js';

/** A corner sharper than this angle parts the front rather than bending it. */
const SHARPEST = 0.6;
/** Seen from a node, a corner is blunt if the third reaches this far along the side to it: 1 is a right angle. */
const BLUNT = 0.9;

/** What the march needs to know of the faces round each node, found when it first gets there. */
export class Stars {
  /** What each node adds to the curvature of the front; NaN until it is surveyed. */
  readonly spreading: Float64Array;
  /** For slot `i` of the topology's `fan`: the face's other two nodes, at `2 * i`, and whether each is blunt. */
  readonly others: Int32Array;
  readonly blunt: Uint8Array;

  constructor(private readonly topology: Topology) {
    this.spreading = new Float64Array(topology.nodeCount).fill(Number.NaN);
    this.others = new Int32Array(2 * topology.fan.length);
    this.blunt = new Uint8Array(2 * topology.fan.length);
  }

  /** The spreading is the angle beyond a full turn, for each length of edge; none on a rim or a non-manifold edge. */
  survey(node: number): void {
    const { xyz, corners, fanStart, fan, edges } = this.topology;
    let excess = -2 * Math.PI;
    for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
      const a = corners[next(fan[i])];
      const b = corners[previous(fan[i])];
      const shared = dotAt(xyz, node, a, b);
      this.others[2 * i] = a;
      this.others[2 * i + 1] = b;
      this.blunt[2 * i] = +(shared >= BLUNT * dotAt(xyz, node, a, a));
      this.blunt[2 * i + 1] = +(shared >= BLUNT * dotAt(xyz, node, b, b));
      excess += angleAt(xyz, node, a, b);
    }
    let lengths = 0;
    for (let slot = edges.start[node]; slot < edges.start[node + 1]; slot++) lengths += edges.weight[slot];
    const count = edges.start[node + 1] - edges.start[node];
    const closed = count === fanStart[node + 1] - fanStart[node];
    this.spreading[node] = closed ? (Math.min(excess, SHARPEST) * count) / lengths : 0;
  }
}
