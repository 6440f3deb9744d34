// A cohort of coarse amphorae that differ in size, in how stout they are, and in how long their necks are.
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { reduceShell } from '../../src/scan/reduce.js';
import { pointsOf } from './draft.js';
import { noise } from './folds.js';
import { type Landmarks, ON_POTS } from './landmarks.js';
import { plus, ramp } from './vector.js';

const TRIANGLES = 5000;
/** The width, in millimetres, of the scatter that stands for an unsteady hand in placing landmarks. */
const SCATTER = 1;

/** Each pot's stoutness and length of neck, from -1 to 1, and its size. The first two are nearly uncorrelated. */
// biome-ignore format: a table
export const TRAITS = [
  [0.1, 0.1, 1], [-0.9, 0.6, 0.94], [0.7, -0.8, 1.08], [-0.4, -0.9, 0.9], [1, 0.4, 1.03], [-0.6, 0, 1.1],
  [0.4, 1, 0.97], [-1, -0.4, 1.05], [0.8, -0.1, 0.92], [-0.2, 0.7, 1.06], [0.3, -0.5, 0.99], [-0.3, -0.2, 0.96],
];

export const PROTOCOL = `name,kind,landmarks,follow,resample
height,chord,lip;foot,,
shoulder,path,neck;bead,,8
body,path,bead;stem,,8
girth,girth,neck;neck left;neck right,,
`;

function reshaped([x, y, z]: Vec3, [stoutness, neck, size]: number[]): Vec3 {
  const width = size * (1 + 0.2 * stoutness * ramp(y, 5, 70) * ramp(y, 160, 100));
  return [width * x, size * (y + 12 * neck * ramp(y, 110, 165)), width * z];
}

export function pots(amphora: Mesh): { name: string; mesh: Mesh; landmarks: Landmarks }[] {
  const shell = { positions: Float64Array.from(amphora.positions), triangles: amphora.triangles.slice() };
  const { reduced } = reduceShell(shell, TRIANGLES, () => {});
  return TRAITS.map((traits, pot) => {
    const positions = Float32Array.from(pointsOf(reduced).flatMap((point) => reshaped(point, traits)));
    const landmarks = Object.entries(ON_POTS).map(([label, point], i) => {
      const slip = [0, 1, 2].map((axis) => noise(100 * pot + 3 * i + axis)) as Vec3;
      return [label, plus(reshaped(point, traits), slip, SCATTER)];
    });
    return {
      name: `pot-${String(pot + 1).padStart(2, '0')}`,
      mesh: { positions, triangles: reduced.triangles, unit: 'mm' },
      landmarks: Object.fromEntries(landmarks),
    };
  });
}
