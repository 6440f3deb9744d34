import type { Links } from './links.js';
import { Groups } from './tables.js';
import { forEachOddEdge, next } from './topology.js';
import type { Vec3 } from './types.js';
import { type Bounds, distance, nodeDistance } from './vector.js';

/** Node -> the node that it is merged into, which is never a later one; undefined where nothing merges. */
export type Merges = Int32Array | undefined;

function noMerges(nodeCount: number): Int32Array {
  const into = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) into[node] = node;
  return into;
}

function nodesOnOpenEdges(links: Links): Int32Array {
  const { corners } = links;
  const isOpen = new Uint8Array(links.xyz.length / 3);
  forEachOddEdge(links, (side, faces) => {
    if (faces < 2) isOpen[corners[side]] = isOpen[corners[next(side)]] = 1;
  });
  const open = new Int32Array(isOpen.length);
  let count = 0;
  for (let node = 0; node < open.length; node++) if (isOpen[node]) open[count++] = node;
  return open.subarray(0, count);
}

/** Beyond this, counting cells one by one would never end. */
const LAST_CELL = 2 ** 50;

/** Nodes in a hashed grid, to find the nearest one within a fixed reach. */
class NodeGrid {
  private readonly first: Int32Array;
  private readonly following: Int32Array;

  constructor(
    private readonly xyz: Float64Array,
    private readonly reach: number,
    private readonly cellSize: number,
    private readonly origin: Vec3,
    capacity: number,
  ) {
    this.first = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 1))).fill(-1);
    this.following = new Int32Array(xyz.length / 3);
  }

  add(node: number): void {
    const bucket = this.bucket(this.cell(node, 0, 0), this.cell(node, 1, 0), this.cell(node, 2, 0));
    this.following[node] = this.first[bucket];
    this.first[bucket] = node;
  }

  /** The nearest added node within reach and on the same side of any cut, or -1. */
  nearest(node: number, sideOf: Uint32Array | undefined): number {
    const { reach } = this;
    let found = -1;
    let least = reach;
    for (let i = this.cell(node, 0, -reach), lastI = this.cell(node, 0, reach); i <= lastI; i++) {
      for (let j = this.cell(node, 1, -reach), lastJ = this.cell(node, 1, reach); j <= lastJ; j++) {
        for (let k = this.cell(node, 2, -reach), lastK = this.cell(node, 2, reach); k <= lastK; k++) {
          for (let other = this.first[this.bucket(i, j, k)]; other >= 0; other = this.following[other]) {
            const gap = nodeDistance(this.xyz, node, other);
            if (gap > least || (sideOf && sideOf[node] !== sideOf[other])) continue;
            least = gap;
            found = other;
          }
        }
      }
    }
    return found;
  }

  /** The origin sits in the middle of its cell, so that a flat mesh does not straddle two. Far strays share cells. */
  private cell(node: number, axis: number, offset: number): number {
    const cell = Math.floor((this.xyz[3 * node + axis] + offset - this.origin[axis]) / this.cellSize + 0.5);
    return Math.max(-LAST_CELL, Math.min(cell, LAST_CELL));
  }

  private bucket(i: number, j: number, k: number): number {
    const mixed = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77) + Math.imul(k, 0xc2b2ae3d);
    return (mixed ^ (mixed >>> 15)) & (this.first.length - 1);
  }
}

/**
 * Merges nodes on open edges that lie within `reach` of each other. Each joins the nearest earlier node that stays,
 * so none moves further than `reach`: merging by chains would shrink a finely divided rim to a point.
 */
export function stitchOpenEdges(links: Links, reach: number, { min, max }: Bounds, sideOf?: Uint32Array): Merges {
  const open = nodesOnOpenEdges(links);
  const grid = new NodeGrid(links.xyz, reach, Math.max(8 * reach, 1e-6 * distance(min, max)) || 1, min, open.length);
  let into: Merges;
  for (let i = 0; i < open.length; i++) {
    const twin = grid.nearest(open[i], sideOf);
    if (twin < 0) {
      grid.add(open[i]);
    } else {
      into ??= noMerges(links.xyz.length / 3);
      into[open[i]] = twin;
    }
  }
  return into;
}

/** Merges the ends of edges no longer than `length`, which have no direction to unfold along. */
export function collapseShortEdges({ edges: { start, target, weight } }: Links, length: number): Merges {
  let groups: Groups | undefined;
  for (let node = 0; node < start.length - 1; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (weight[slot] > length) continue;
      groups ??= new Groups(start.length - 1);
      groups.join(node, target[slot]);
    }
  }
  return groups && noMerges(start.length - 1).map((node) => groups.find(node));
}
