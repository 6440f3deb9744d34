import { facing, type Orientation, orientationOf } from './orientation.js';
import { faceOf, next, perTopology, previous, type Topology } from './topology.js';
import { nodeDistance } from './vector.js';

/** How far the surface turns across a side that has a mate, in radians: positive over a ridge. */
function bendAt({ xyz, corners }: Topology, { mate, normals }: Orientation, side: number): number {
  const face = faceOf(side);
  let rise = 0;
  for (let axis = 0; axis < 3; axis++) {
    rise += normals[3 * face + axis] * (xyz[3 * corners[previous(mate[side])] + axis] - xyz[3 * corners[side] + axis]);
  }
  return -Math.sign(rise) * Math.acos(Math.max(-1, Math.min(1, facing(normals, face, faceOf(mate[side])))));
}

/** Node -> mean curvature, in standard deviations from the surface's average: positive on a ridge. */
export const curvatureScores = perTopology((topology): Float64Array => {
  const { corners, xyz, nodeCount } = topology;
  const orientation = orientationOf(topology);
  const bend = new Float64Array(nodeCount);
  const area = new Float64Array(nodeCount);
  for (let side = 0; side < corners.length; side++) {
    area[corners[side]] += orientation.areas[faceOf(side)] / 3;
    if (orientation.mate[side] < 0) continue;
    bend[corners[side]] +=
      (bendAt(topology, orientation, side) * nodeDistance(xyz, corners[side], corners[next(side)])) / 2;
  }
  const curvature = bend.map((value, node) => value / area[node] || 0);
  const spread = Math.sqrt(curvature.reduce((sum, value) => sum + value * value, 0) / nodeCount);
  return curvature.map((value) => value / spread || 0);
});
