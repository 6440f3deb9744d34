/**
 * Approximate distances at a few times the price of Dijkstra's search. A node is reached across a face from the
 * two corners opposite, by placing a virtual source that agrees with both of their distances (Novotni and Klein 2002;
 * Trettner, Bommes and Kobbelt 2021). How far back that source lies follows Jacobi's equation: saddles bend the
 * front and domes flatten it. Without that, distances on a cortex come out too long.
 */
import { next, previous, type Topology } from '../mesh/topology.js';
import { angleAt, dotAt } from '../mesh/vector.js';
import { linksOf } from './edge-route.js';
import { Heap } from './heap.js';
import { scratch } from './scratch.js';
import type { Spread } from './spread.js';

/** Across an obtuse face a settled node can still improve. It is taken up again for this gain, this many times. */
const WORTH_REOPENING = 1e-4;
const MOST_VISITS = 12;
/** The front's radius is never taken to be below this many lengths of the edge that it crosses. */
const TIGHTEST = 2;
/** A corner sharper than this angle parts the front rather than bending it. */
const SHARPEST = 0.6;

class March {
  readonly distance: Float64Array;
  readonly origin: Int32Array;
  readonly border = new Heap();
  /** The part of a node's distance that lies before its virtual source. */
  private readonly offset: Float64Array;
  private readonly settled: Uint8Array;
  private readonly visits: Uint8Array;
  /** What each node adds to the curvature of the front; NaN until first needed. */
  private readonly spreading: Float64Array;

  constructor(private readonly topology: Topology) {
    const { nodeCount } = topology;
    this.distance = new Float64Array(nodeCount);
    this.origin = new Int32Array(nodeCount);
    this.offset = new Float64Array(nodeCount);
    this.settled = new Uint8Array(nodeCount);
    this.visits = new Uint8Array(nodeCount);
    this.spreading = new Float64Array(nodeCount).fill(Number.NaN);
  }

  restart(): void {
    this.distance.fill(Infinity);
    this.settled.fill(0);
    this.visits.fill(0);
    this.border.size = 0;
  }

  /** Takes a distance that is less than the node's own. */
  reach(node: number, distance: number, origin: number, offset: number): void {
    const gain = this.distance[node] - distance;
    this.distance[node] = distance;
    this.origin[node] = origin;
    this.offset[node] = offset;
    if (this.settled[node] && (gain < WORTH_REOPENING * distance || this.visits[node] === MOST_VISITS)) return;
    this.settled[node] = 0;
    this.border.push(node, distance);
  }

  /** Returns whether the first node of the border was settled for the first time. */
  settleNext(): boolean {
    const node = this.border.pop();
    const { settled, distance, origin } = this;
    if (settled[node]) return false;
    settled[node] = 1;
    this.bendFront(node);
    const { fanStart, fan, corners } = this.topology;
    for (let i = fanStart[node], end = fanStart[node + 1]; i < end; i++) {
      const a = corners[next(fan[i])];
      const b = corners[previous(fan[i])];
      if (settled[a] && distance[b] > distance[a] && origin[a] === origin[node]) this.cross(node, a, b);
      else if (settled[b] && distance[a] > distance[b] && origin[b] === origin[node]) this.cross(node, b, a);
    }
    const { start, target, weight } = this.topology.edges;
    for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
      const there = distance[node] + weight[slot];
      if (there < distance[target[slot]]) this.reach(target[slot], there, origin[node], this.offset[node]);
    }
    return ++this.visits[node] === 1;
  }

  private bendFront(node: number): void {
    if (Number.isNaN(this.spreading[node])) this.spreading[node] = spreadingAt(this.topology, node);
    const distance = this.distance[node];
    const curvature = 1 / (distance - this.offset[node]) + this.spreading[node];
    this.offset[node] = curvature * distance > 1 ? distance - 1 / curvature : 0;
  }

  /** Reaches the apex of a face over its base from `a` to `b`, if the way from the virtual source crosses that. */
  private cross(a: number, b: number, apex: number): void {
    const { xyz } = this.topology;
    const { distance } = this;
    const squaredBase = dotAt(xyz, a, b, b);
    const latest = (distance[a] + distance[b]) / 2 - TIGHTEST * Math.sqrt(squaredBase);
    const offset = Math.max(0, Math.min((this.offset[a] + this.offset[b]) / 2, latest));
    const toA = distance[a] - offset;
    const toB = distance[b] - offset;
    // In the frame of the base, with all four multiplied by its length.
    const sourceX = (squaredBase + (toA - toB) * (toA + toB)) / 2;
    const depth = Math.sqrt(Math.max(0, toA * toA * squaredBase - sourceX * sourceX));
    const apexX = dotAt(xyz, a, b, apex);
    const apexY = Math.sqrt(Math.max(0, dotAt(xyz, a, apex, apex) * squaredBase - apexX * apexX));
    const crossing = sourceX * apexY + apexX * depth;
    if (!(crossing > 0 && crossing < squaredBase * (apexY + depth))) return;
    const runX = apexX - sourceX;
    const runY = apexY + depth;
    const there = offset + Math.sqrt((runX * runX + runY * runY) / squaredBase);
    if (there < distance[apex]) this.reach(apex, there, this.origin[a], offset);
  }
}

/** The angle round a node beyond a full turn, for each length of edge; none on a rim or a non-manifold edge. */
function spreadingAt({ xyz, corners, fanStart, fan, edges }: Topology, node: number): number {
  const count = fanStart[node + 1] - fanStart[node];
  if (count !== edges.start[node + 1] - edges.start[node]) return 0;
  let excess = -2 * Math.PI;
  let lengths = 0;
  for (let i = 0; i < count; i++) {
    const corner = fan[fanStart[node] + i];
    excess += angleAt(xyz, node, corners[next(corner)], corners[previous(corner)]);
    lengths += edges.weight[edges.start[node] + i];
  }
  return (Math.min(excess, SHARPEST) * count) / lengths;
}

const withMarch = scratch((topology) => new March(topology));

export const spreadFast: Spread = (topology, sources, limit, report, finish) =>
  withMarch(topology, (march) => {
    march.restart();
    sources.forEach((source, origin) => {
      for (const { node, length } of linksOf(topology, source)) {
        if (length < march.distance[node]) march.reach(node, length, origin, 0);
      }
    });
    for (let count = 0; march.border.size > 0 && march.border.lowest <= limit; ) {
      if (march.settleNext() && count++ % 4096 === 0) report(count / (topology.nodeCount + 1));
    }
    return finish(march.distance, march.origin);
  });
