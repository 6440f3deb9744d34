/** Grey-scale morphology, by exact distances: a vertex is in a ball or is not, and each is in the other's. */
import { grown } from '../../mesh/grown.js';
import type { Topology } from '../../mesh/topology.js';
import { spreadExactly } from '../exact/spread.js';
import { areasOf, onNodes, onVertices, pointOf, type Report } from './nodes.js';

/** A vertex this share of the radius outside the ball is on it: files round their positions. */
const ROUNDING = 1e-5;
/** The most members of balls, at four bytes each, that are kept from one pass for the next. */
const MOST_KEPT = 2 ** 26;

/** The ball round each node. The first that are asked for in order are kept while there is room, and the rest found again. */
export class Balls {
  private readonly start: Int32Array;
  private members = new Int32Array(0);
  private kept = 0;

  constructor(
    private readonly topology: Topology,
    private readonly radius: number,
    private readonly room: number,
  ) {
    this.start = new Int32Array(topology.nodeCount + 1);
  }

  around(node: number): Int32Array {
    const { topology, start, room } = this;
    if (node < this.kept) return this.members.subarray(start[node], start[node + 1]);
    const limit = this.radius * (1 + ROUNDING);
    const ball = spreadExactly(
      topology,
      [pointOf(topology, node)],
      limit,
      () => undefined,
      (distance, _, reached) => reached.filter((other) => distance[other] <= limit),
    );
    const end = start[node] + ball.length;
    if (node === this.kept && end <= room) {
      if (end > this.members.length) this.members = grown(this.members, Math.min(2 * end, room));
      this.members.set(ball, start[node]);
      start[++this.kept] = end;
    }
    return ball;
  }
}

const isValue = (value: number): boolean => !Number.isNaN(value);

/** The greatest value in a ball, or with a sign of -1 the least. NaN loses every comparison. */
function extremeIn(ball: Int32Array, column: Float64Array, sign: number): number {
  let best = -Infinity;
  for (let i = 0; i < ball.length; i++) if (sign * column[ball[i]] > best) best = sign * column[ball[i]];
  return sign * best;
}

/** Dilates (1) and erodes (-1) in turn. */
export function rolled(
  topology: Topology,
  given: Float64Array[],
  radius: number,
  signs: readonly number[],
  report: Report,
): Float64Array[] {
  const { nodeCount } = topology;
  const balls = new Balls(topology, radius, signs.length > 1 ? MOST_KEPT : 0);
  return signs.reduce((last, sign, pass) => {
    const merge = (merged: number, value: number): number => (sign * value > sign * merged ? value : merged);
    const columns = last.map((values) => onNodes(topology, values, isValue, merge));
    const results = last.map(() => new Float64Array(nodeCount));
    for (let node = 0; node < nodeCount; node++) {
      report((pass + node / nodeCount) / signs.length);
      const ball = balls.around(node);
      for (let k = 0; k < columns.length; k++) results[k][node] = extremeIn(ball, columns[k], sign);
    }
    return last.map((values, k) => onVertices(topology, values, isValue, results[k]));
  }, given);
}

/** The values less their shading, plus the mean of that by area. */
export function flattened(topology: Topology, values: Float64Array, shading: Float64Array): Float64Array {
  const areas = areasOf(topology);
  let [sum, total] = [0, 0];
  onNodes(topology, shading, Number.isFinite, (merged) => merged).forEach((shade, node) => {
    if (Number.isNaN(shade)) return;
    sum += areas[node] * shade;
    total += areas[node];
  });
  const mean = total > 0 ? sum / total : 0;
  return values.map((value, vertex) => value - shading[vertex] + mean);
}
