/** Values at vertices, between the original mesh and what cuts have made of it. */
import { pointOnFace } from '../curve/face-weights.js';
import { faceOf, type Topology } from '../mesh/topology.js';
import type { Vec3 } from '../mesh/types.js';
import { distanceToNode, nodePosition } from '../mesh/vector.js';
import { originalOf, type Stage, sourceVerticesOf } from './stage.js';

function valueInFace(topology: Topology, values: Float64Array, face: number, position: Vec3): number {
  const { xyz, corners, triangles } = topology;
  for (let corner = 3 * face; corner < 3 * face + 3; corner++) {
    if (distanceToNode(xyz, corners[corner], position) === 0) return values[triangles[corner]];
  }
  // A corner with no weight must not spoil the sum with its infinity or NaN.
  const { barycentric } = pointOnFace(topology, face, position);
  return barycentric.reduce(
    (sum, weight, k) => (weight === 0 ? sum : sum + weight * values[triangles[3 * face + k]]),
    0,
  );
}

/** Values at the vertices of the original mesh, interpolated to those of a stage. */
export function valuesOnStage({ surface, cut }: Stage, original: Float64Array): Float64Array {
  if (!cut) return original;
  const known = valuesOnStage(cut.before, original);
  const old = cut.before.surface.topology;
  const { triangles, corners, nodeOf, xyz } = surface.topology;
  const values = new Float64Array(nodeOf.length).fill(Number.NaN);
  triangles.forEach((vertex, corner) => {
    if (!Number.isNaN(values[vertex])) return;
    values[vertex] = valueInFace(old, known, cut.sourceFaces[faceOf(corner)], nodePosition(xyz, corners[corner]));
  });
  return values;
}

/** Values at the vertices of a stage, at those of the original mesh. A vertex on a slit takes the least of its copies. */
export function valuesOnOriginal(stage: Stage, values: Float64Array): Float64Array {
  if (!stage.cut) return values;
  // By node, because a cut keeps only one of the vertices that are stitched together.
  const { nodeOf, nodeCount } = originalOf(stage).surface.topology;
  const least = new Float64Array(nodeCount).fill(Number.NaN);
  sourceVerticesOf(stage).forEach((source, vertex) => {
    if (source < 0) return;
    const node = nodeOf[source];
    if (Number.isNaN(least[node]) || values[vertex] < least[node]) least[node] = values[vertex];
  });
  return Float64Array.from(nodeOf, (node) => (node < 0 ? Number.NaN : least[node]));
}
