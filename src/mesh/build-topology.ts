import { type Links, labelPieces, linkNodes } from './links.js';
import { numberNodes, renumber } from './number-nodes.js';
import { collapseShortEdges, stitchOpenEdges } from './stitch.js';
import type { Topology } from './topology.js';
import type { Mesh } from './types.js';
import { boundsOf, distance } from './vector.js';

/** Shares of the bounding diagonal. */
const DEFAULT_WELD = 1e-7;
const NO_LENGTH = 1e-13;

function cutSideOfNodes({ cutSides }: Mesh, nodeOf: Int32Array): Uint32Array | undefined {
  if (!cutSides) return undefined;
  const sideOf = new Uint32Array(nodeOf.length);
  for (let vertex = 0; vertex < nodeOf.length; vertex++)
    if (nodeOf[vertex] >= 0) sideOf[nodeOf[vertex]] = cutSides[vertex];
  return sideOf;
}

/** Links the nodes that remain after merging. Overwrites `links`, `into` and `nodeOf`. */
function merge({ xyz, corners }: Links, into: Int32Array, nodeOf: Int32Array): Links {
  let count = 0;
  for (let node = 0; node < into.length; node++) {
    if (into[node] === node) {
      for (let axis = 0; axis < 3; axis++) xyz[3 * count + axis] = xyz[3 * node + axis];
      into[node] = count++;
    } else {
      into[node] = into[into[node]];
    }
  }
  renumber(nodeOf, into);
  return linkNodes(xyz.slice(0, 3 * count), renumber(corners, into));
}

/** Repairs and links a checked mesh. `stitched` counts the vertices that were stitched to another. */
export function buildTopology(mesh: Mesh, weld: number | false | undefined): { topology: Topology; stitched: number } {
  const { nodeOf, xyz } = numberNodes(mesh);
  const { min, max } = boundsOf(xyz);
  const diagonal = distance(min, max);
  let links = linkNodes(xyz, renumber(new Int32Array(mesh.triangles), nodeOf));

  if (weld !== false) {
    const sideOf = cutSideOfNodes(mesh, nodeOf);
    const into = stitchOpenEdges(links, weld ?? DEFAULT_WELD * diagonal, diagonal, sideOf);
    if (into) links = merge(links, into, nodeOf);
  }
  const stitched = (xyz.length - links.xyz.length) / 3;
  for (;;) {
    const into = collapseShortEdges(links, NO_LENGTH * diagonal);
    if (!into) break;
    links = merge(links, into, nodeOf);
  }

  const nodeCount = links.xyz.length / 3;
  return {
    topology: { ...links, ...labelPieces(links), nodeCount, nodeOf, triangles: mesh.triangles, diagonal },
    stitched,
  };
}
