// Named points on the samples, given roughly and put on the surface.
import { type Mesh, Surface, type Vec3 } from '../../src/index.js';

export type Landmarks = Record<string, Vec3>;

/** A point of the amphora, by its radius, its height, and its angle in degrees from the front toward the right. */
function around(radius: number, height: number, degrees: number): Vec3 {
  const angle = (degrees * Math.PI) / 180;
  return [radius * Math.sin(angle), height, radius * Math.cos(angle)];
}

export const ON_AMPHORA: Landmarks = {
  lip: around(31, 166.5, 0),
  foot: around(29, 4, 0),
  'bead left': around(53, 94, -55),
  'bead right': around(53, 94, 55),
  'neck front': around(21, 129, 0),
  'neck left': around(21, 129, -125),
  'neck right': around(21, 129, 125),
};

export const ON_POTS: Landmarks = {
  lip: ON_AMPHORA.lip,
  neck: around(17, 140, 0),
  'neck left': around(18, 134, -125),
  'neck right': around(18, 134, 125),
  bead: around(53, 94, 0),
  'bead left': around(53, 94, -90),
  'bead right': around(53, 94, 90),
  'bead back': around(53, 94, 180),
  'handle left': around(69, 142, -90),
  'handle right': around(69, 142, 90),
  stem: around(16, 20, 0),
  foot: ON_AMPHORA.foot,
};

export const ON_CORTEX: Landmarks = {
  A: [-8, 28, 26],
  B: [6, 55, 5],
  C: [33, 29, 24],
  D: [9, 8, 32],
};

/** A table of the surface's nearest points to the landmarks. */
export function landmarkTable(mesh: Mesh, landmarks: Landmarks): string {
  const surface = new Surface(mesh);
  const rows = Object.entries(landmarks).map(([label, position]) => [
    label,
    ...surface.locate({ position }).position.map((value) => Number(value.toFixed(3))),
  ]);
  return ['label,x,y,z', ...rows, ''].join('\n');
}
