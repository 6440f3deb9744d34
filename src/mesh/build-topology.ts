import { TautlineError } from './errors.js';
import { bulkOf, defaultWeld } from './extent.js';
import { findJunctions } from './junctions.js';
import { type Links, labelPieces, linkNodes } from './links.js';
import { numberNodes, renumber } from './number-nodes.js';
import { OpenEdges } from './open-edges.js';
import { type Junction, makeParts } from './parts.js';
import { collapseShortEdges, stitchOpenEdges } from './stitch.js';
import type { Topology } from './topology.js';
import type { Mesh } from './types.js';
import { distance } from './vector.js';

/** A share of the diagonal. */
const NO_LENGTH = 1e-13;

/** How many vertices were stitched to another, and how many lay on another face's edge. */
export interface Repairs {
  stitched: number;
  junctions: number;
}

function cutSideOfNodes({ cutSides }: Mesh, { xyz }: Links, nodeOf: Int32Array): Uint32Array | undefined {
  if (!cutSides) return undefined;
  const sideOf = new Uint32Array(xyz.length / 3);
  for (let vertex = 0; vertex < nodeOf.length; vertex++)
    if (nodeOf[vertex] >= 0 && cutSides[vertex] !== 0) sideOf[nodeOf[vertex]] = cutSides[vertex];
  return sideOf;
}

/** Links the nodes that remain after merging; those merged into -1 go. Overwrites all its arguments. */
function merge({ xyz, corners }: Pick<Links, 'xyz' | 'corners'>, into: Int32Array, nodeOf: Int32Array): Links {
  let count = 0;
  for (let node = 0; node < into.length; node++) {
    if (into[node] === node) {
      for (let axis = 0; axis < 3; axis++) xyz[3 * count + axis] = xyz[3 * node + axis];
      into[node] = count++;
    } else if (into[node] >= 0) {
      into[node] = into[into[node]];
    }
  }
  renumber(nodeOf, into);
  return linkNodes(xyz.slice(0, 3 * count), renumber(corners, into));
}

/** Links other triangles on the same nodes, and forgets the vertices and nodes that they do not use. */
function relink({ xyz }: Links, triangles: Uint32Array, nodeOf: Int32Array): Links {
  const corners = renumber(new Int32Array(triangles), nodeOf);
  const into = new Int32Array(xyz.length / 3).fill(-1);
  nodeOf.fill(-1);
  for (let corner = 0; corner < corners.length; corner++)
    nodeOf[triangles[corner]] = into[corners[corner]] = corners[corner];
  return merge({ xyz, corners }, into, nodeOf);
}

/** Repairs and links a checked mesh. It is masked last, so that no rim of the mask is taken for a seam. */
export function buildTopology(
  mesh: Mesh,
  givenWeld: number | false | undefined,
  mask: ArrayLike<number> | undefined,
): { topology: Topology; repairs: Repairs } {
  const { nodeOf, xyz } = numberNodes(mesh);
  let links = linkNodes(xyz, renumber(new Int32Array(mesh.triangles), nodeOf));
  const bulk = bulkOf(xyz, links.corners);
  const diagonal = distance(bulk.min, bulk.max);
  const usualWeld = defaultWeld(xyz, bulk, links.edges.weight);
  const weld = (givenWeld ?? usualWeld) || 0;

  const into =
    givenWeld === false ? undefined : stitchOpenEdges(links, weld, bulk, cutSideOfNodes(mesh, links, nodeOf));
  if (into) links = merge(links, into, nodeOf);
  const stitched = (xyz.length - links.xyz.length) / 3;

  const junctions =
    givenWeld === false
      ? new Map<number, Junction[]>()
      : findJunctions(links, mesh.triangles, new OpenEdges(links, bulk, cutSideOfNodes(mesh, links, nodeOf)), weld);
  const { triangles, parts } =
    junctions.size > 0 || mask ? makeParts(mesh.triangles, junctions, mask) : { ...mesh, parts: undefined };
  if (triangles.length === 0) throw new TautlineError('BAD_ARGUMENT', 'the mask leaves out every face of the mesh');
  if (parts) links = relink(links, triangles, nodeOf);

  for (;;) {
    const ends = collapseShortEdges(links, NO_LENGTH * diagonal);
    if (!ends) break;
    links = merge(links, ends, nodeOf);
  }

  const sizes = { nodeCount: links.xyz.length / 3, bulk, diagonal, weld, usualWeld };
  const cutSideOf = cutSideOfNodes(mesh, links, nodeOf);
  const joined = new Set([...junctions.values()].flatMap((list) => list.map(({ vertex }) => vertex)));
  return {
    topology: { ...links, ...labelPieces(links), ...sizes, nodeOf, triangles, parts, cutSideOf },
    repairs: { stitched, junctions: joined.size },
  };
}
