import { type Links, labelPieces, linkNodes } from './links.js';
import { collapseShortEdges, stitchOpenEdges } from './stitch.js';
import type { Topology } from './topology.js';
import type { Mesh } from './types.js';
import { boundsOf, distance } from './vector.js';

/** Shares of the bounding diagonal. */
const DEFAULT_WELD = 1e-7;
const NO_LENGTH = 1e-13;

function numberUsedVertices({ positions, triangles }: Mesh): { nodeOf: Int32Array; xyz: Float64Array } {
  const nodeOf = new Int32Array(positions.length / 3).fill(-1);
  for (let corner = 0; corner < triangles.length; corner++) nodeOf[triangles[corner]] = 0;
  let count = 0;
  for (let vertex = 0; vertex < nodeOf.length; vertex++) if (nodeOf[vertex] === 0) nodeOf[vertex] = count++;
  const xyz = new Float64Array(3 * count);
  for (let vertex = 0; vertex < nodeOf.length; vertex++) {
    if (nodeOf[vertex] < 0) continue;
    for (let axis = 0; axis < 3; axis++) xyz[3 * nodeOf[vertex] + axis] = positions[3 * vertex + axis];
  }
  return { nodeOf, xyz };
}

function renumber(numbers: Int32Array, to: Int32Array): Int32Array {
  for (let i = 0; i < numbers.length; i++) if (numbers[i] >= 0) numbers[i] = to[numbers[i]];
  return numbers;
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
  const { nodeOf, xyz } = numberUsedVertices(mesh);
  const { min, max } = boundsOf(xyz);
  const diagonal = distance(min, max);
  let links = linkNodes(xyz, renumber(new Int32Array(mesh.triangles), nodeOf));

  if (weld !== false) {
    const sideOf = mesh.cutSides?.filter((_, vertex) => nodeOf[vertex] >= 0);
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
