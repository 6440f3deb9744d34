/** The figures of docs/scans.md: how far each step moves geodesics on the corpus's ellipsoid, which is made here anew. */
import { expect, test } from 'vitest';
import { distanceMatrix, Surface } from '../../src/index.js';
import { dot, minus } from '../../src/mesh/vector.js';
import { extractSurface, placementFromAffine } from '../../src/scan/index.js';
import { moved, random, sphere } from '../support/meshes.js';
import { positionsOf } from './support.js';

const CENTRE = [21, -37, 64];
const SEMI_AXES = [26, 19, 14];
const AXES = [
  [0.875426098, 0.375465137, 0.304392966],
  [-0.408217894, 0.91153286, 0.049658794],
  [-0.258819045, -0.167731259, 0.951251243],
];

const onEllipsoid = (direction) =>
  CENTRE.map((middle, k) => AXES.reduce((sum, axis, n) => sum + axis[k] * SEMI_AXES[n] * direction[n], middle));
const radiusAt = (position) => Math.hypot(...AXES.map((axis, n) => dot(axis, minus(position, CENTRE)) / SEMI_AXES[n]));

const header = {
  size: [56, 46, 26],
  placement: placementFromAffine([1.25, 0, 0, -11.675, 0, 1.5, 0, -72.85, 0, 0, 2.5, 34.05], 26),
};
const radii = positionsOf(header).map(radiusAt);
const grey = { ...header, voxels: Int16Array.from(radii, (r) => Math.round(Math.max(-1000, 1800 - 1500 * r))) };
const mask = { ...header, voxels: Uint8Array.from(radii, (r) => +(r <= 1)) };

const draw = random(1);
const ends = Array.from({ length: 12 }, () => {
  const [z, turn] = [2 * draw() - 1, 2 * Math.PI * draw()];
  return { position: onEllipsoid([Math.cos(turn), Math.sin(turn)].map((c) => c * Math.sqrt(1 - z * z)).concat(z)) };
});
const lengthsOn = (mesh) => distanceMatrix(new Surface(mesh), ends);
const truths = lengthsOn(moved(sphere(6), onEllipsoid));

test.each([
  [{ level: 300 }, -0.2, 0.3],
  [{ level: 300, smooth: 20 }, -0.2, 0.6],
  [{ level: 300, triangles: 1000 }, -0.2, 0.5],
  [{ level: 300, triangles: 200 }, -0.6, 1.8],
  [{ level: 300, filters: ['gaussian:1'] }, -0.4, 0.7],
  [{ level: 300, filters: ['gaussian:2'] }, -1.5, 2.7],
  [{ label: 1 }, 3.5, 9.2],
  [{ label: 1, smooth: 5 }, 0.5, 5.4],
  [{ label: 1, smooth: 20 }, 0, 2.7],
  [{ label: 1, smooth: 100 }, -0.4, 1.4],
  [{ label: 1, smooth: 20, triangles: 1000 }, -0.1, 2.2],
])('%j moves lengths by %d percent on average, and at most %d', (options, mean, worst) => {
  const lengths = lengthsOn(extractSurface('label' in options ? mask : grey, options));
  const errors = [...truths].flatMap((truth, k) => (truth > 20 ? [100 * (lengths[k] / truth - 1)] : []));
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeCloseTo(mean, 0.9);
  expect(Math.max(...errors.map(Math.abs))).toBeCloseTo(worst, 0.9);
});
