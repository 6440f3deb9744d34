// Made-up lobes and thickness for the cortex, in the forms that FreeSurfer gives them.
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { norm } from '../../src/mesh/vector.js';
import { pointsOf } from './draft.js';
import { noise } from './folds.js';

/** Each region's red, green and blue. */
const COLORS = {
  'medial-wall': [90, 90, 90],
  frontal: [86, 180, 233],
  parietal: [240, 228, 66],
  temporal: [0, 158, 115],
  occipital: [204, 121, 167],
};

/** The borders are straight as seen from the side, near the central sulcus and the lateral fissure. */
function regionAt([x, y, z]: Vec3): keyof typeof COLORS {
  if (z < -18 && norm((x + 2) / 42, (y - 4) / 24, 0) < 1) return 'medial-wall';
  if (x > 58 + 0.2 * y) return 'occipital';
  if (y < 0.27 * x - 4 && x > -52) return 'temporal';
  return x < 0.43 * y - 12 ? 'frontal' : 'parietal';
}

function integers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeInt32BE(value, 4 * i);
  return bytes;
}

function text(string: string): Buffer {
  return Buffer.concat([integers(string.length + 1), Buffer.from(`${string}\0`)]);
}

/** An .annot file: each vertex with its region's colour, then the mark of a colour table, and the table. */
export function annotation(cortex: Mesh): Uint8Array {
  const points = pointsOf(cortex);
  const pairs = points.map((point, vertex) => {
    const [red, green, blue] = COLORS[regionAt(point)];
    return integers(vertex, red + 256 * green + 65536 * blue);
  });
  const regions = Object.entries(COLORS);
  const table = regions.flatMap(([name, color]) => [text(name), integers(...color, 0)]);
  return Buffer.concat([integers(points.length), ...pairs, integers(1, regions.length), text('lobes'), ...table]);
}

/** In millimetres: thick on the crowns, thin in the sulci and toward the back, noisy, and 0 on the medial wall. */
export function thickness(cortex: Mesh): Float64Array {
  const depth = cortex.values?.depth ?? [];
  return Float64Array.from(pointsOf(cortex), (point, vertex) =>
    regionAt(point) === 'medial-wall' ? 0 : 2.9 - 0.1 * depth[vertex] - 0.004 * point[0] + 0.5 * noise(vertex),
  );
}
