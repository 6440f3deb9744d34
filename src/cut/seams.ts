import { findJunctions } from '../mesh/junctions.js';
import { OpenEdges } from '../mesh/open-edges.js';
import { stitchOpenEdges } from '../mesh/stitch.js';
import { next, previous, type Topology } from '../mesh/topology.js';
import type { CutMesh } from './assemble.js';
import { type Attribute, listAttributes } from './attributes.js';

/** A vertex is compared with this many of its node, so that the tip of a finely faceted cone stays cheap. */
const MOST_COMPARED = 32;

function areAlike(attributes: readonly Attribute[], a: number, b: number): boolean {
  for (const { array, width } of attributes) {
    for (let k = 0; k < width; k++) {
      const value = array[width * a + k];
      if (value !== array[width * b + k] && !Object.is(value, array[width * b + k])) return false;
    }
  }
  return true;
}

/** Flags the nodes with an edge of no length between two of their vertices. */
function findShortEdges({ triangles, nodeOf, nodeCount }: CutMesh): Uint8Array {
  const flags = new Uint8Array(nodeCount);
  for (let corner = 0; corner < triangles.length; corner++) {
    const from = triangles[corner];
    const to = triangles[next(corner)];
    if (from !== to && nodeOf[from] === nodeOf[to]) flags[nodeOf[from]] = 1;
  }
  return flags;
}

/**
 * Makes one vertex of those of a node that are alike, as in STL soup, unless a face would then name it twice.
 * Returns a flag for each node that keeps several: a seam.
 */
export function weldAlike(cut: CutMesh): Uint8Array {
  const { triangles, nodeOf, nodeCount } = cut;
  const attributes = listAttributes(cut.attributes);
  const keptApart = findShortEdges(cut);
  const seams = new Uint8Array(nodeCount);
  const latest = new Int32Array(nodeCount).fill(-1);
  const earlier = new Int32Array(nodeOf.length);
  const into = new Int32Array(nodeOf.length).fill(-1);
  const keep = (vertex: number, node: number): number => {
    let other = keptApart[node] ? -1 : latest[node];
    for (let left = MOST_COMPARED; other >= 0 && left > 0; left--, other = earlier[other]) {
      if (areAlike(attributes, vertex, other)) return other;
    }
    if (latest[node] >= 0) seams[node] = 1;
    earlier[vertex] = latest[node];
    latest[node] = vertex;
    return vertex;
  };
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (into[vertex] < 0) into[vertex] = keep(vertex, nodeOf[vertex]);
    triangles[corner] = into[vertex];
  }
  return seams;
}

/** Gives the numbers that are not 0 new ones, in order from `last + 1`; equal ones stay equal. Returns the last. */
export function renumberSides(sides: Uint32Array, last: number): number {
  const numbers = new Map<number, number>();
  for (let i = 0; i < sides.length; i++) {
    if (sides[i] === 0) continue;
    if (!numbers.has(sides[i])) numbers.set(sides[i], last + numbers.size + 1);
    sides[i] = numbers.get(sides[i]) as number;
  }
  return last + numbers.size;
}

/** Flags the nodes of every face that touches a seam: those whose vertices may lie on the seam's open edges. */
function besideSeams({ triangles, nodeOf }: CutMesh, seams: Uint8Array): Uint8Array {
  const flags = seams.slice();
  for (let corner = 0; corner < triangles.length; corner++) {
    if (!seams[nodeOf[triangles[corner]]]) continue;
    flags[nodeOf[triangles[next(corner)]]] = 1;
    flags[nodeOf[triangles[previous(corner)]]] = 1;
  }
  return flags;
}

/**
 * Node -> its number in `cutSides`, such that a new `Surface` stitches the vertices of each node and no others.
 * Old cuts keep theirs. A node has one to itself on the cut, by a seam, and on a rim within `near` of another rim.
 */
export function numberSides(topology: Topology, cut: CutMesh, seams: Uint8Array, near: number): Uint32Array {
  const { cutSideOf = [], bulk, nodeOf, triangles } = topology;
  const sides = new Uint32Array(cut.nodeCount);
  sides.set(cutSideOf);
  let last = renumberSides(sides, 0);
  const bySeam = besideSeams(cut, seams);
  const stitchedTo = stitchOpenEdges(topology, near, bulk, sides);
  // The surface has joined all within its weld. These are the ones that it left open, which a saved piece would not.
  const junctions = [...findJunctions(topology, triangles, new OpenEdges(topology, bulk, sides), near).values()].flat();
  const onEdges = new Set(junctions.map(({ vertex }) => nodeOf[vertex]));
  for (let node = 0; node < sides.length; node++) {
    const crowded = stitchedTo && node < stitchedTo.length && stitchedTo[node] !== node;
    if (crowded || onEdges.has(node) || bySeam[node] || node >= cut.firstCutNode) sides[node] = ++last;
  }
  return sides;
}
