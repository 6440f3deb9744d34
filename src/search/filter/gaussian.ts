/**
 * The Gaussian and its Laplacian, by `fast` distances. One node's neighbourhood is held at a time, and serves every
 * column and every scale.
 */
import type { Topology } from '../../mesh/topology.js';
import type { March } from '../fast/march.js';
import { withMarch } from '../fast/spread.js';
import { areasOf, onNodes, onVertices, pointOf, type Report, spacingsOf } from './nodes.js';

/** In sigmas: how far faces are crossed, and how far edges are then followed. */
interface Reach {
  marched: number;
  whole: number;
}

/** Of a Gaussian's weight, 4% lies beyond the first, where rough distances will do, and 0.1% beyond the second. */
const GAUSSIAN: Reach = { marched: 2.5, whole: 3.75 };
/** A Laplacian rests far more on its tail, so it must go further to lose as little. */
const LAPLACIAN: Reach = { marched: 4, whole: 5 };
/** As a share of the edges round a node: a narrower Laplacian falls between the vertices, and would fade to 0. */
export const NARROWEST_LAPLACIAN = 0.7;

/** A row of `width` values for each node, so that one column's neighbours bring the next's into the cache. */
interface Table {
  values: Float64Array;
  width: number;
}

function tableOf(topology: Topology, columns: Float64Array[]): Table {
  const width = columns.length;
  const values = new Float64Array(topology.nodeCount * width);
  const mean = (merged: number, value: number, count: number): number => merged + (value - merged) / count;
  columns.forEach((column, k) => {
    const merged = onNodes(topology, column, Number.isFinite, mean);
    for (let node = 0; node < merged.length; node++) values[node * width + k] = merged[node];
  });
  return { values, width };
}

/** A Gaussian round one node, weighted by area. Values are taken less the centre's, so a constant costs no rounding. */
class Kernel {
  private readonly areas: Float64Array;
  private readonly nodes: Int32Array;
  private readonly weights: Float64Array;
  /** Squared distances, in sigmas. */
  private readonly squares: Float64Array;
  private count = 0;
  private centre = 0;

  constructor(
    private readonly topology: Topology,
    private readonly march: March,
    private readonly reach: Reach,
  ) {
    this.areas = areasOf(topology);
    this.nodes = new Int32Array(topology.nodeCount);
    this.weights = new Float64Array(topology.nodeCount);
    this.squares = new Float64Array(topology.nodeCount);
  }

  /** Finds the distances for this sigma and any smaller. */
  moveTo(centre: number, sigma: number): void {
    this.centre = centre;
    this.march.run(pointOf(this.topology, centre), this.reach.marched * sigma, () => undefined);
    this.march.coast(this.reach.whole * sigma);
  }

  setSigma(sigma: number): void {
    const { nodes, weights, squares, areas } = this;
    const { reached, distance } = this.march;
    const { whole } = this.reach;
    let count = 0;
    for (let i = 0; i < reached.length; i++) {
      const sigmas = distance[reached[i]] / sigma;
      if (sigmas > whole) continue;
      nodes[count] = reached[i];
      squares[count] = sigmas * sigmas;
      weights[count++] = areas[reached[i]] * Math.exp(-0.5 * sigmas * sigmas);
    }
    this.count = count;
  }

  meanOf({ values, width }: Table, column: number): number {
    const { nodes, weights, count } = this;
    const own = values[this.centre * width + column];
    let total = 0;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const rise = values[nodes[i] * width + column] - own;
      if (Number.isNaN(rise)) continue;
      total += weights[i];
      sum += weights[i] * rise;
    }
    return total > 0 ? own + sum / total : own;
  }

  /**
   * Sigma squared times the Laplacian of the mean. By the heat equation, that is sigma times the rate at which the mean
   * changes with sigma: the covariance of value and squared distance. Unlike cotangents, it is untroubled by slivers.
   */
  bendOf({ values, width }: Table, column: number): number {
    const { nodes, weights, squares, count } = this;
    const own = values[this.centre * width + column];
    let total = 0;
    let rises = 0;
    let spread = 0;
    let both = 0;
    for (let i = 0; i < count; i++) {
      const rise = values[nodes[i] * width + column] - own;
      if (Number.isNaN(rise)) continue;
      total += weights[i];
      rises += weights[i] * rise;
      spread += weights[i] * squares[i];
      both += weights[i] * squares[i] * rise;
    }
    return total > 0 ? (both - (spread / total) * rises) / total : 0;
  }
}

/** Fills in one node of each result, which starts at -Infinity. */
type Visit = (kernel: Kernel, node: number, table: Table, results: Float64Array[]) => void;

/** Values that are not finite have no weight, and come out as NaN. */
function blend(topology: Topology, given: Float64Array[], reach: Reach, report: Report, visit: Visit): Float64Array[] {
  const { nodeCount } = topology;
  const table = tableOf(topology, given);
  const results = given.map(() => new Float64Array(nodeCount).fill(-Infinity));
  withMarch(topology, (march) => {
    const kernel = new Kernel(topology, march, reach);
    for (let node = 0; node < nodeCount; node++) {
      report(node / nodeCount);
      const row = table.values.subarray(node * table.width, (node + 1) * table.width);
      if (row.some(Number.isFinite)) visit(kernel, node, table, results);
    }
  });
  return given.map((values, k) => onVertices(topology, values, Number.isFinite, results[k]));
}

export function gaussian(topology: Topology, given: Float64Array[], sigma: number, report: Report): Float64Array[] {
  return blend(topology, given, GAUSSIAN, report, (kernel, node, table, results) => {
    kernel.moveTo(node, sigma);
    kernel.setSigma(sigma);
    for (let k = 0; k < table.width; k++) results[k][node] = kernel.meanOf(table, k);
  });
}

/** The largest, over some rising sigmas, of the Laplacian times `factorFor` that sigma. */
export function largestLaplacian(
  topology: Topology,
  given: Float64Array[],
  sigmas: readonly number[],
  factorFor: (sigma: number) => number,
  report: Report,
): Float64Array[] {
  const spacings = spacingsOf(topology);
  return blend(topology, given, LAPLACIAN, report, (kernel, node, table, results) => {
    const narrowest = NARROWEST_LAPLACIAN * spacings[node];
    kernel.moveTo(node, Math.max(sigmas[sigmas.length - 1], narrowest));
    for (const sigma of sigmas) {
      const width = Math.max(sigma, narrowest);
      const factor = factorFor(sigma) / (width * width);
      kernel.setSigma(width);
      for (let k = 0; k < table.width; k++)
        results[k][node] = Math.max(results[k][node], factor * kernel.bendOf(table, k));
    }
  });
}
