import { lowestBit } from '../mesh/numbers.js';
import { perTopology, type Topology } from '../mesh/topology.js';

/** The vertices that lie within a distance, in rising order of their numbers. */
export interface Neighbourhood {
  vertices: Uint32Array;
  distances: Float64Array;
}

/**
 * A set of vertices that gives them back in order, several times as fast as sorting would. It has a bit for each
 * vertex, and above those a bit for each word that is not empty, so that a large mesh is passed over 1,024 at a time.
 */
class VertexSet {
  private readonly words: Int32Array;
  private readonly filled: Int32Array;
  private size = 0;

  constructor(vertices: number) {
    this.words = new Int32Array(Math.ceil(vertices / 32));
    this.filled = new Int32Array(Math.ceil(this.words.length / 32));
  }

  /** The vertex must not be in the set already. */
  add(vertex: number): void {
    this.words[vertex >>> 5] |= 1 << vertex;
    this.filled[vertex >>> 10] |= 1 << (vertex >>> 5);
    this.size++;
  }

  /** Empties the set into a list. */
  drain(): Uint32Array {
    const { words, filled } = this;
    const list = new Uint32Array(this.size);
    for (let group = 0, count = 0; count < list.length; group++) {
      for (let left = filled[group]; left !== 0; left &= left - 1) {
        const word = 32 * group + lowestBit(left);
        for (let bits = words[word]; bits !== 0; bits &= bits - 1) list[count++] = 32 * word + lowestBit(bits);
        words[word] = 0;
      }
      filled[group] = 0;
    }
    this.size = 0;
    return list;
  }
}

const vertexSetOf = perTopology(({ nodeOf }) => new VertexSet(nodeOf.length));

/** The vertices of each node, in rising order: `first[node]`, then `next[vertex]` until -1. */
export const vertexChains = perTopology(({ nodeOf, nodeCount }) => {
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(nodeOf.length);
  for (let vertex = nodeOf.length - 1; vertex >= 0; vertex--) {
    if (nodeOf[vertex] < 0) continue;
    next[vertex] = first[nodeOf[vertex]];
    first[nodeOf[vertex]] = vertex;
  }
  return { first, next };
});

/** The vertices of those `reached` nodes whose `distance` is within the limit. */
export function listWithin(
  topology: Topology,
  distance: Float64Array,
  reached: Int32Array,
  limit: number,
): Neighbourhood {
  const { nodeOf } = topology;
  const { first, next } = vertexChains(topology);
  const set = vertexSetOf(topology);
  for (let i = 0; i < reached.length; i++) {
    if (distance[reached[i]] > limit) continue;
    for (let vertex = first[reached[i]]; vertex >= 0; vertex = next[vertex]) set.add(vertex);
  }
  const vertices = set.drain();
  const distances = new Float64Array(vertices.length);
  for (let i = 0; i < vertices.length; i++) distances[i] = distance[nodeOf[vertices[i]]];
  return { vertices, distances };
}
