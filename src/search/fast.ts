/**
 * Approximate distances at about the price of Dijkstra's search. Each node is reached across a face from the two
 * corners opposite, by placing a virtual source that agrees with both of their distances
 * (Novotni and Klein 2002; Trettner, Bommes and Kobbelt 2021).
 */
import { next, previous, type Topology } from '../mesh/topology.js';
import { dotAt } from '../mesh/vector.js';
import { linksOf } from './edge-route.js';
import type { Spread } from './field.js';
import { Heap } from './heap.js';
import { scratch } from './scratch.js';

export const F = { again: 1e-3, pops: 0 };
class March {
  readonly distance: Float64Array;
  readonly origin: Int32Array;
  readonly offset: Float64Array;
  readonly settled: Uint8Array;
  readonly border = new Heap();

  constructor(private readonly topology: Topology) {
    this.distance = new Float64Array(topology.nodeCount);
    this.offset = new Float64Array(topology.nodeCount);
    this.origin = new Int32Array(topology.nodeCount);
    this.settled = new Uint8Array(topology.nodeCount);
  }

  restart(): void {
    this.distance.fill(Infinity);
    this.settled.fill(0);
    this.border.size = 0;
  }

  offer(node: number, distance: number, origin: number, offset: number): void {
    const known = this.distance[node];
    if (distance >= known) return;
    this.distance[node] = distance;
    this.origin[node] = origin;
    this.offset[node] = offset;
    if (this.settled[node] && known - distance < 1e-5 * distance) return;
    this.settled[node] = 0;
    this.border.push(node, distance);
  }

  settleNext(): void {
    const node = this.border.pop();
    const { settled, distance, origin } = this;
    if (settled[node]) return;
    F.pops++;
    settled[node] = 1;
    const { fanStart, fan, corners, edges } = this.topology;
    for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
      const a = corners[next(fan[i])];
      const b = corners[previous(fan[i])];
      if (settled[a] && origin[a] === origin[node]) this.cross(node, a, b);
      if (settled[b] && origin[b] === origin[node]) this.cross(node, b, a);
    }
    for (let slot = edges.start[node]; slot < edges.start[node + 1]; slot++) {
      this.offer(edges.target[slot], distance[node] + edges.weight[slot], origin[node], distance[node]);
    }
  }

  private cross(a: number, b: number, apex: number): void {
    const { xyz } = this.topology;
    const { distance } = this;
    if (distance[apex] < distance[b]) return;
    const base2 = dotAt(xyz, a, b, b);
    const toA = distance[a];
    const toB = distance[b];
    // All four are scaled by the base's length.
    const sourceX = (base2 + (toA - toB) * (toA + toB)) / 2;
    const depth = Math.sqrt(toA * toA * base2 - sourceX * sourceX);
    const apexX = dotAt(xyz, a, b, apex);
    const apexY = Math.sqrt(Math.max(0, dotAt(xyz, a, apex, apex) * base2 - apexX * apexX));
    const crossing = sourceX * apexY + apexX * depth;
    if (!(crossing >= 0 && crossing <= base2 * (apexY + depth))) return;
    this.offer(apex, Math.sqrt(((apexX - sourceX) ** 2 + (apexY + depth) ** 2) / base2), this.origin[a], 0);
  }
}

const withMarch = scratch((topology) => new March(topology));

export const spreadFast: Spread = (topology, sources, limit, report, finish) =>
  withMarch(topology, (march) => {
    march.restart();
    sources.forEach((source, origin) => {
      for (const { node, length } of linksOf(topology, source)) march.offer(node, length, origin, 0);
    });
    for (let count = 0; march.border.size > 0 && march.border.lowest <= limit; count++) {
      if (count % 4096 === 0) report(Math.min(0.99, count / (2 * topology.nodeCount)));
      march.settleNext();
    }
    return finish(march.distance, march.origin);
  });
