/** The sharp edges and rims of a surface. They come from its topology, so seams and T-junctions draw no line. */
import { Growable } from '../../src/io/core/bytes.js';
import { faceOf, next, previous, type Topology } from '../../src/mesh/topology.js';
import { dotAt } from '../../src/mesh/vector.js';

/** Faces that turn by more than this meet in a crease. A hole of 16 sides turns by 22.5 degrees, and stays smooth. */
const SHARP = Math.cos((25 * Math.PI) / 180);
/** A face lower than this share of an edge's length has no direction to trust. */
const SLIVER = 1e-5;
const MOST_SLIVERS = 8;

/** The product of the parts of a-p and a-q that are square to the edge a-b. */
function squareDot(xyz: Float64Array, a: number, b: number, p: number, q: number): number {
  return dotAt(xyz, a, p, q) - (dotAt(xyz, a, b, p) * dotAt(xyz, a, b, q)) / dotAt(xyz, a, b, b);
}

function isOffEdge(xyz: Float64Array, a: number, b: number, p: number): boolean {
  return squareDot(xyz, a, b, p, p) > SLIVER ** 2 * dotAt(xyz, a, b, b);
}

/** The far node of the first face across a side that has a height, looking past slivers; or -1 at a rim. */
function nodeAcross({ xyz, corners, ring }: Topology, side: number): number {
  const [a, b] = [corners[side], corners[next(side)]];
  const gates = [side];
  for (let i = 0; i < gates.length && i < MOST_SLIVERS; i++) {
    const twin = ring[gates[i]];
    if (twin === gates[i] || faceOf(twin) === faceOf(side)) continue;
    const far = corners[previous(twin)];
    if (isOffEdge(xyz, a, b, far)) return far;
    gates.push(next(twin), previous(twin));
  }
  return -1;
}

/** Told from the far corners and not from normals, so that winding does not matter. */
function isCrease(topology: Topology, side: number): boolean {
  const { xyz, corners } = topology;
  const a = corners[side];
  const b = corners[next(side)];
  const p = corners[previous(side)];
  if (!isOffEdge(xyz, a, b, p)) return false;
  const q = nodeAcross(topology, side);
  if (q < 0) return true;
  return -squareDot(xyz, a, b, p, q) < SHARP * Math.sqrt(squareDot(xyz, a, b, p, p) * squareDot(xyz, a, b, q, q));
}

/** Pairs of vertices, in the order of the faces. An edge may come once from each of its faces. */
export function creasesOf(topology: Topology): Uint32Array {
  const { triangles } = topology;
  const ends = new Growable(Uint32Array);
  for (let side = 0; side < triangles.length; side++) {
    if (!isCrease(topology, side)) continue;
    ends.push(triangles[side]);
    ends.push(triangles[next(side)]);
  }
  return ends.finish();
}
