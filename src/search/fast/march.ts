/**
 * Approximate distances at a few times the price of Dijkstra's search. A node is reached across a face from the
 * two corners opposite, by placing a virtual source that agrees with both of their distances (Novotni and Klein 2002;
 * Trettner, Bommes and Kobbelt 2021). How far back that source lies follows Jacobi's equation: saddles bend the
 * front and domes flatten it. Without that, distances on a cortex come out too long.
 */

import type { Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { Buckets } from '../buckets.js';
import { linksInSight } from './sight.js';
import { Stars } from './stars.js';

/** Across an obtuse face a settled node can still improve. It is taken up again for this gain, this many times. */
const WORTH_REOPENING = 1e-4;
const MOST_VISITS = 12;
/** The front's radius is never taken to be below this many lengths of the edge that it crosses. */
const TIGHTEST = 2;
/** How far a front moves for each length of the edges that carry it: from 0.87 to 1 among equal triangles. */
const HEADWAY = 0.92;

/** Decides, for a node that is settled at a distance, whether the march goes on from it. */
type Gate = (node: number, distance: number) => boolean;

/** The march from one source. Starting afresh costs only what the last one reached. */
export class March {
  readonly distance: Float64Array;
  /** Its keys are in mean edge lengths, so that the order, and with it the result, is the same at any scale. */
  private readonly border = new Buckets(1);
  private readonly perEdge: number;
  /** The part of a node's distance that lies before its virtual source. */
  private readonly offset: Float64Array;
  private readonly settled: Uint8Array;
  private readonly visits: Uint8Array;
  private readonly stars: Stars;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private gate?: Gate;

  constructor(private readonly topology: Topology) {
    const { nodeCount } = topology;
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.touched = new Int32Array(nodeCount);
    this.offset = new Float64Array(nodeCount);
    this.settled = new Uint8Array(nodeCount);
    this.visits = new Uint8Array(nodeCount);
    this.stars = new Stars(topology);
    const { weight } = topology.edges;
    let total = 0;
    for (let slot = 0; slot < weight.length; slot++) total += weight[slot];
    this.perEdge = weight.length / total || 1;
  }

  /** The nodes that have a distance. */
  get reached(): Int32Array {
    return this.touched.subarray(0, this.touchedCount);
  }

  /** Marches at least as far as `limit`. */
  run(source: SurfacePoint, limit: number, tick: () => void, gate?: Gate): void {
    const { border, perEdge } = this;
    this.restart(source, gate);
    for (let step = 0; border.size > 0 && border.lowest <= limit * perEdge; step++) {
      if (step % 64 === 0) tick();
      this.advance();
    }
  }

  /** Carries the last march on to a further `limit` along edges alone: at a third of the price, but the way added is rough. */
  coast(limit: number): void {
    const { border, perEdge, settled, distance } = this;
    const { start, target, weight } = this.topology.edges;
    while (border.size > 0 && border.lowest <= limit * perEdge) {
      const count = border.take();
      for (let i = 0, { batch } = border; i < count; i++) {
        const node = batch[i];
        if (settled[node]) continue;
        settled[node] = 1;
        this.visits[node]++;
        const here = distance[node];
        for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
          const there = here + HEADWAY * weight[slot];
          if (there < distance[target[slot]]) this.reach(target[slot], there, 0);
        }
      }
    }
  }

  private restart(source: SurfacePoint, gate: Gate | undefined): void {
    const { touched, touchedCount, distance, settled, visits } = this;
    for (let i = 0; i < touchedCount; i++) {
      distance[touched[i]] = Infinity;
      settled[touched[i]] = visits[touched[i]] = 0;
    }
    this.touchedCount = 0;
    this.gate = gate;
    this.border.restart(1);
    for (const { node, length } of linksInSight(this.topology, source))
      if (length < distance[node]) this.reach(node, length, 0);
  }

  /** Takes a distance that is less than the node's own. */
  private reach(node: number, distance: number, offset: number): void {
    const gain = this.distance[node] - distance;
    if (gain === Infinity) this.touched[this.touchedCount++] = node;
    this.distance[node] = distance;
    this.offset[node] = offset;
    if (this.settled[node] && (gain < WORTH_REOPENING * distance || this.visits[node] === MOST_VISITS)) return;
    this.settled[node] = 0;
    this.border.push(node, distance * this.perEdge);
  }

  /** Settles the first nodes of the border. */
  private advance(): void {
    const count = this.border.take();
    const { batch } = this.border;
    // Half of a batch is stale, and which half cannot be predicted: it is dropped first, with no branch.
    let kept = 0;
    for (let i = 0; i < count; i++) {
      batch[kept] = batch[i];
      kept += 1 - this.settled[batch[i]];
    }
    for (let i = 0; i < kept; i++) {
      const node = batch[i];
      if (this.settled[node]) continue;
      this.settle(node);
      this.visits[node]++;
    }
  }

  private settle(node: number): void {
    const { settled, distance, gate } = this;
    const { others, blunt } = this.stars;
    const { fanStart, edges } = this.topology;
    const here = distance[node];
    const again = this.visits[node] > 0;
    settled[node] = 1;
    this.bendFront(node);
    if (gate && !gate(node, here)) return;
    for (let i = 2 * fanStart[node], end = 2 * fanStart[node + 1]; i < end; i += 2) {
      const far = i + +(distance[others[i + 1]] >= distance[others[i]]);
      const near = others[far ^ 1];
      // A corner that the front has passed can gain only if it is blunt.
      const open = +(distance[others[far]] >= here) | blunt[far];
      if (settled[near] & open) this.cross(node, near, others[far]);
      // A node that is taken up again may lie before both: the one that was settled first may have come the long way.
      if (again && settled[others[far]] && distance[near] > here) this.cross(node, others[far], near);
    }
    const { start, target, weight } = edges;
    for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
      const there = here + weight[slot];
      if (there < distance[target[slot]]) this.reach(target[slot], there, this.offset[node]);
    }
  }

  private bendFront(node: number): void {
    const { spreading } = this.stars;
    if (Number.isNaN(spreading[node])) this.stars.survey(node);
    const distance = this.distance[node];
    const curvature = 1 / (distance - this.offset[node]) + spreading[node];
    this.offset[node] = curvature * distance > 1 ? distance - 1 / curvature : 0;
  }

  /** Reaches the apex of a face over its base from `a` to `b`, if the way from the virtual source crosses that. */
  private cross(a: number, b: number, apex: number): void {
    const { xyz } = this.topology;
    const { distance } = this;
    // Three calls of `dotAt` would read these thrice, which costs the whole field a twentieth.
    const ux = xyz[3 * b] - xyz[3 * a];
    const uy = xyz[3 * b + 1] - xyz[3 * a + 1];
    const uz = xyz[3 * b + 2] - xyz[3 * a + 2];
    const vx = xyz[3 * apex] - xyz[3 * a];
    const vy = xyz[3 * apex + 1] - xyz[3 * a + 1];
    const vz = xyz[3 * apex + 2] - xyz[3 * a + 2];
    const squaredBase = ux * ux + uy * uy + uz * uz;
    const latest = (distance[a] + distance[b]) / 2 - TIGHTEST * Math.sqrt(squaredBase);
    const offset = Math.max(0, Math.min((this.offset[a] + this.offset[b]) / 2, latest));
    const toA = distance[a] - offset;
    const toB = distance[b] - offset;
    // In the frame of the base, with all four multiplied by its length.
    const sourceX = (squaredBase + (toA - toB) * (toA + toB)) / 2;
    const depth = Math.sqrt(Math.max(0, toA * toA * squaredBase - sourceX * sourceX));
    const apexX = ux * vx + uy * vy + uz * vz;
    const apexY = Math.sqrt(Math.max(0, (vx * vx + vy * vy + vz * vz) * squaredBase - apexX * apexX));
    const crossing = sourceX * apexY + apexX * depth;
    if (!(crossing > 0 && crossing < squaredBase * (apexY + depth))) return;
    const runX = apexX - sourceX;
    const runY = apexY + depth;
    const there = offset + Math.sqrt((runX * runX + runY * runY) / squaredBase);
    if (there < distance[apex]) this.reach(apex, there, offset);
  }
}
