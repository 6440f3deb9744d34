// Mean curvature as a measure on the edges, length times bend, spread over the
// neighbours until noise no longer shows. Every step is linear in the size of the mesh, and none has a unit.
import { facing, type Orientation, orientationOf } from './orientation.js';
import { type EdgeLists, faceOf, perTopology, previous, type Topology } from './topology.js';

/** How a surface bends: positive over a ridge, negative in a valley. */
export interface Curvature {
  /** Node -> mean curvature, in standard deviations from the average of its piece. */
  readonly scores: Float64Array;
  /** Slot of `edges` -> the bend across that edge, where 1 is the least that stands out as sharp. */
  readonly sharpness: Float64Array;
}

const MOST_ROUNDS = 64;
/** Spreading stops once doubling it changes the typical node by a smaller share of the standard deviation. */
const SETTLED = 0.3;
/** Curvature that varies by less than this, times the square root of the area, is rounding. */
const NO_VARIATION = 0.05;
/** No smaller bend is sharp, in radians. */
const LEAST_SHARP = 0.25;
/** Nor is one below this multiple of the lower quartile: about two standard deviations, where bends are noise. */
const NOISY_QUARTILES = 6;
/** But this is, however coarse or rough the rest. */
const SURELY_SHARP = 1.2;

/** How far the surface turns across a side that has a mate, in radians. */
function bendAt({ xyz, corners }: Topology, { mate, normals }: Orientation, side: number): number {
  const face = faceOf(side);
  const apex = corners[previous(mate[side])];
  let rise = 0;
  for (let axis = 0; axis < 3; axis++) {
    rise += normals[3 * face + axis] * (xyz[3 * apex + axis] - xyz[3 * corners[side] + axis]);
  }
  return -Math.sign(rise) * Math.acos(Math.max(-1, Math.min(1, facing(normals, face, faceOf(mate[side])))));
}

/** Slot of `edges` -> bend, or NaN on a rim. Both slots of an edge name sides of one ring, and agree. */
function edgeBends(topology: Topology, orientation: Orientation): Float64Array {
  const { edgeSide, ring } = topology;
  const { mate } = orientation;
  const bends = new Float64Array(edgeSide.length);
  for (let slot = 0; slot < bends.length; slot++) {
    let first = Infinity;
    let side = edgeSide[slot];
    do {
      if (mate[side] >= 0 && side < first) first = side;
      side = ring[side];
    } while (side !== edgeSide[slot]);
    bends[slot] = first < Infinity ? bendAt(topology, orientation, first) : Number.NaN;
  }
  return bends;
}

/** The size that a share of the numbers, NaN aside, fall below; from a few thousand of them. */
function quantile(count: number, numberAt: (index: number) => number, share: number): number {
  const taken = Math.min(count, 4000);
  const sizes = Float64Array.from({ length: taken }, (_, i) => Math.abs(numberAt(Math.floor((i * count) / taken))));
  const sorted = sizes.filter((size) => size >= 0).sort();
  return sorted[Math.floor(share * sorted.length)] ?? 0;
}

/** Node -> the share of its amount that it and each neighbour get. Noise cannot cancel on a rim, so a rim gives none. */
function sharesOf({ start }: EdgeLists, bends: Float64Array): Float64Array {
  const shares = new Float64Array(start.length - 1);
  for (let node = 0; node < shares.length; node++) {
    shares[node] = 1 / (start[node + 1] - start[node] + 1);
    for (let slot = start[node]; slot < start[node + 1]; slot++) if (Number.isNaN(bends[slot])) shares[node] = 0;
  }
  return shares;
}

/** Spreading keeps the total, so a bump and the dip round it cancel. */
function spread({ start, target }: EdgeLists, shares: Float64Array, amounts: Float64Array, rounds: number): void {
  const given = new Float64Array(amounts.length);
  for (let round = 0; round < rounds; round++) {
    for (let node = 0; node < given.length; node++) given[node] = amounts[node] * shares[node];
    for (let node = 0; node < given.length; node++) {
      let sum = given[node];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) sum += given[target[slot]];
      amounts[node] = sum;
    }
  }
}

/** Bend over area, less its average on the piece, over its standard deviation there. */
function standardScores({ pieceOf, pieceCount }: Topology, bend: Float64Array, area: Float64Array): Float64Array {
  const [areas, bends, squares] = [0, 1, 2].map(() => new Float64Array(pieceCount));
  const scores = new Float64Array(bend.length);
  for (let node = 0; node < scores.length; node++) {
    areas[pieceOf[node]] += area[node];
    bends[pieceOf[node]] += bend[node];
  }
  for (let node = 0; node < scores.length; node++) {
    if (area[node] === 0) continue;
    scores[node] = bend[node] / area[node] - bends[pieceOf[node]] / areas[pieceOf[node]];
    squares[pieceOf[node]] += area[node] * scores[node] ** 2;
  }
  const deviations = squares.map((sum, piece) => Math.sqrt((sum + NO_VARIATION ** 2) / areas[piece]));
  for (let node = 0; node < scores.length; node++) scores[node] /= deviations[pieceOf[node]];
  return scores;
}

function settledScores(topology: Topology, { areas }: Orientation, bends: Float64Array): Float64Array {
  const { corners, edges, nodeCount } = topology;
  const bend = new Float64Array(nodeCount);
  const area = new Float64Array(nodeCount);
  for (let corner = 0; corner < corners.length; corner++) area[corners[corner]] += areas[faceOf(corner)] / 3;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = edges.start[node]; slot < edges.start[node + 1]; slot++)
      bend[node] += (bends[slot] * edges.weight[slot]) / 4 || 0;
  }
  const shares = sharesOf(edges, bends);
  const blur = (rounds: number): Float64Array => {
    spread(edges, shares, bend, rounds);
    spread(edges, shares, area, rounds);
    return standardScores(topology, bend, area);
  };
  let scores = blur(1);
  for (let rounds = 1; rounds < MOST_ROUNDS; rounds *= 2) {
    const before = scores;
    scores = blur(rounds);
    if (quantile(nodeCount, (node) => scores[node] - before[node], 0.5) < SETTLED) break;
  }
  return scores;
}

export const curvatureOf = perTopology((topology): Curvature => {
  const orientation = orientationOf(topology);
  const bends = edgeBends(topology, orientation);
  const noise = NOISY_QUARTILES * quantile(bends.length, (slot) => bends[slot], 0.25);
  const sharp = Math.max(LEAST_SHARP, Math.min(noise, SURELY_SHARP));
  return { scores: settledScores(topology, orientation, bends), sharpness: bends.map((bend) => bend / sharp || 0) };
});
