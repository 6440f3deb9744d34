/** How a mesh stands, and its six standard views. Directions are in the mesh's own coordinates. */
import { Matrix4, Vector3 } from 'three';
import type { Mesh, Vec3 } from '../../src/index.js';

export interface View {
  name: string;
  /** On the orientation marker. */
  letter: string;
  /** Toward the viewer. */
  from: Vec3;
  /** What is up on the screen. */
  up: Vec3;
}

/** Anatomical meshes stand with their superior side up, seen from the left. */
const UPRIGHT = {
  RAS: new Matrix4().set(0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 1),
  LPS: new Matrix4().set(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1),
};

const PLAIN_VIEWS: View[] = [
  { name: 'Left', letter: '', from: [-1, 0, 0], up: [0, 1, 0] },
  { name: 'Right', letter: 'X', from: [1, 0, 0], up: [0, 1, 0] },
  { name: 'Front', letter: 'Z', from: [0, 0, 1], up: [0, 1, 0] },
  { name: 'Back', letter: '', from: [0, 0, -1], up: [0, 1, 0] },
  { name: 'Top', letter: 'Y', from: [0, 1, 0], up: [0, 0, -1] },
  { name: 'Bottom', letter: '', from: [0, -1, 0], up: [0, 0, 1] },
];

/** Directions that are spread evenly over the sphere, along a spiral that steps by the golden angle. */
export const ALL_ROUND = Array.from({ length: 40 }, (_, i) =>
  new Vector3().setFromSphericalCoords(1, Math.acos(1 - (i + 0.5) / 20), 2.39996 * i),
);

export function uprightIn(space: Mesh['space']): Matrix4 {
  return space ? UPRIGHT[space] : new Matrix4();
}

/** In opposite pairs. From above and below, anterior is up. */
export function viewsIn(space: Mesh['space']): View[] {
  if (!space) return PLAIN_VIEWS;
  const sign = space === 'RAS' ? 1 : -1;
  return [
    { name: 'Left', letter: 'L', from: [-sign, 0, 0], up: [0, 0, 1] },
    { name: 'Right', letter: 'R', from: [sign, 0, 0], up: [0, 0, 1] },
    { name: 'Anterior', letter: 'A', from: [0, sign, 0], up: [0, 0, 1] },
    { name: 'Posterior', letter: 'P', from: [0, -sign, 0], up: [0, 0, 1] },
    { name: 'Superior', letter: 'S', from: [0, 0, 1], up: [0, sign, 0] },
    { name: 'Inferior', letter: 'I', from: [0, 0, -1], up: [0, sign, 0] },
  ];
}
