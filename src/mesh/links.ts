import { grown } from './grown.js';
import { next, previous, type Topology } from './topology.js';
import { nodeDistance } from './vector.js';

export type Links = Pick<Topology, 'xyz' | 'corners' | 'ring' | 'fanStart' | 'fan' | 'edges' | 'edgeSide'>;

/** Sorts the corners by node. */
function gatherFans(corners: Int32Array, nodeCount: number): Pick<Topology, 'fanStart' | 'fan'> {
  const fanStart = new Int32Array(nodeCount + 1);
  for (let corner = 0; corner < corners.length; corner++) fanStart[corners[corner]]++;
  for (let node = 0; node < nodeCount; node++) fanStart[node + 1] += fanStart[node];
  const fan = new Int32Array(corners.length);
  for (let corner = corners.length - 1; corner >= 0; corner--) fan[--fanStart[corners[corner]]] = corner;
  return { fanStart, fan };
}

/** Finds the edges round every node and the sides on every edge, in linear time and with no hashing. */
export function linkNodes(xyz: Float64Array, corners: Int32Array): Links {
  const nodeCount = xyz.length / 3;
  const { fanStart, fan } = gatherFans(corners, nodeCount);
  const ring = new Int32Array(corners.length);
  for (let side = 0; side < ring.length; side++) ring[side] = side;

  const start = new Int32Array(nodeCount + 1);
  // A closed surface needs one slot for each side, and only loose triangles need two.
  let targets = new Int32Array(Math.ceil(1.03 * corners.length));
  let sides = new Int32Array(targets.length);
  // Slots only grow, so one at or after start[node] was made for this node.
  const lastSlotOf = new Int32Array(nodeCount).fill(-1);
  let slots = 0;
  const link = (node: number, neighbour: number, side: number): void => {
    if (neighbour === node) return;
    const slot = lastSlotOf[neighbour];
    if (slot < start[node]) {
      lastSlotOf[neighbour] = slots;
      targets[slots] = neighbour;
      sides[slots++] = side;
    } else if (node < neighbour) {
      ring[side] = ring[sides[slot]];
      ring[sides[slot]] = side;
    }
  };
  for (let node = 0; node < nodeCount; node++) {
    if (slots + 2 * (fanStart[node + 1] - fanStart[node]) > targets.length) {
      targets = grown(targets, 2 * corners.length);
      sides = grown(sides, targets.length);
    }
    for (let i = fanStart[node]; i < fanStart[node + 1]; i++) {
      const back = previous(fan[i]);
      link(node, corners[next(fan[i])], fan[i]);
      link(node, corners[back], back);
    }
    start[node + 1] = slots;
  }

  const target = targets.subarray(0, slots);
  const weight = measureEdges(xyz, start, target);
  return { xyz, corners, ring, fanStart, fan, edges: { start, target, weight }, edgeSide: sides.subarray(0, slots) };
}

function measureEdges(xyz: Float64Array, start: Int32Array, target: Int32Array): Float64Array {
  const lengths = new Float64Array(target.length);
  for (let node = 0; node < start.length - 1; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) lengths[slot] = nodeDistance(xyz, node, target[slot]);
  }
  return lengths;
}

/** Numbers the connected pieces in the order of their first face. */
export function labelPieces({ corners, edges: { start, target } }: Links): Pick<Topology, 'pieceOf' | 'pieceCount'> {
  const pieceOf = new Int32Array(start.length - 1).fill(-1);
  const stack = new Int32Array(pieceOf.length);
  let pieceCount = 0;
  for (let corner = 0; corner < corners.length; corner += 3) {
    const seed = corners[corner];
    if (pieceOf[seed] >= 0) continue;
    pieceOf[seed] = pieceCount;
    stack[0] = seed;
    for (let size = 1; size > 0; ) {
      const node = stack[--size];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        if (pieceOf[target[slot]] >= 0) continue;
        pieceOf[target[slot]] = pieceCount;
        stack[size++] = target[slot];
      }
    }
    pieceCount++;
  }
  return { pieceOf, pieceCount };
}
