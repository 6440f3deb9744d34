import { FaceTree } from './face-tree.js';
import type { Links } from './links.js';
import { nearestOnSide, type SidePlace } from './sides.js';
import { faceOf, forEachOddEdge, isCollapsed, next } from './topology.js';
import { type Bounds, nodePosition } from './vector.js';

/** The edges that have one face, each by that face's side, with an index to find those near a node. */
export class OpenEdges {
  readonly sides: number[] = [];
  /** Those, and then the edges that have only collapsed faces. */
  private readonly indexed: number[];
  private readonly tree: FaceTree;

  constructor(
    private readonly links: Pick<Links, 'xyz' | 'corners' | 'ring'>,
    bulk: Bounds,
    private readonly cutSideOf: Uint32Array | undefined,
  ) {
    const { xyz, corners, ring } = links;
    const bare: number[] = [];
    forEachOddEdge(links, (first, faces) => {
      if (faces === 0) bare.push(first);
      if (faces !== 1) return;
      let side = first;
      while (isCollapsed(corners, faceOf(side))) side = ring[side];
      this.sides.push(side);
    });
    this.indexed = this.sides.concat(bare);
    const asFaces = new Int32Array(3 * this.indexed.length);
    for (let corner = 0; corner < asFaces.length; corner++) {
      const side = this.indexed[faceOf(corner)];
      asFaces[corner] = corners[corner % 3 === 0 ? side : next(side)];
    }
    this.tree = new FaceTree({ xyz, corners: asFaces, bulk });
  }

  /** Whether no cut parts a node from a side: it has the number in `cutSides` of one of the side's ends. */
  mayTouch(node: number, side: number): boolean {
    const { cutSideOf: numbers, links } = this;
    return (
      !numbers || numbers[node] === numbers[links.corners[side]] || numbers[node] === numbers[links.corners[next(side)]]
    );
  }

  /** Visits the open and bare sides that pass within `reach` of a node, and that it may touch. */
  forEachNear(node: number, reach: number, visit: (place: SidePlace) => void): void {
    const position = nodePosition(this.links.xyz, node);
    const squaredReach = reach * reach * (1 + Number.EPSILON) + Number.MIN_VALUE;
    this.tree.search(
      position,
      (index) => {
        const place = nearestOnSide(this.links, this.indexed[index], position);
        if (place.gap <= reach && this.mayTouch(node, place.side)) visit(place);
        return squaredReach;
      },
      squaredReach,
    );
  }
}
