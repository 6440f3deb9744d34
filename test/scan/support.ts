import { expect } from 'vitest';
import { cross, dot, minus, nodePosition } from '../../src/mesh/vector.js';
import { voxelPosition } from '../../src/scan/index.js';

const stack = (count, place) => Array.from({ length: count }, (_, z) => place(z));
const [COS, SIN] = [Math.cos(0.35), Math.sin(0.35)];

/** Ways that scanners lay out `n` slices, with voxels of about 0.8 by 1 by 1.5 mm. */
export const PLACEMENTS = {
  straight: (n) => ({ stepX: [0.8, 0, 0], stepY: [0, 1, 0], origins: stack(n, (z) => [5, -7, 700 + 1.5 * z]) }),
  mirrored: (n) => ({ stepX: [0, 0.8, 0], stepY: [0, 0, -1], origins: stack(n, (z) => [1.5 * z, 20, 30]) }),
  tilted: (n) => ({ stepX: [0.8, 0, 0], stepY: [0, COS, SIN], origins: stack(n, (z) => [5, -7, 1.5 * z]) }),
  sheared: (n) => ({ stepX: [0.8, 0, 0], stepY: [0.3, 1, 0], origins: stack(n, (z) => [0.5 * z, -0.4 * z, -1.5 * z]) }),
  uneven: (n) => ({
    stepX: [0.8, 0, 0],
    stepY: [0, COS, -SIN],
    origins: stack(n, (z) => [0, 0, z < n / 2 ? z : 2 * z - Math.floor(n / 2)]),
  }),
};

export function voxelsOf([columns, rows, slices]) {
  return stack(columns * rows * slices, (at) => [
    at % columns,
    Math.floor(at / columns) % rows,
    Math.floor(at / columns / rows),
  ]);
}

export const positionsOf = ({ size, placement }) => voxelsOf(size).map((voxel) => voxelPosition(placement, voxel));

export const middleOf = ({ size, placement }) =>
  voxelPosition(
    placement,
    size.map((count) => count >> 1),
  );

/** A scan of `value(offset from its middle voxel)`. */
export function scanOf(size, layout, value, type = Float32Array) {
  const header = { size, placement: PLACEMENTS[layout](size[2]) };
  const middle = middleOf(header);
  return { ...header, voxels: type.from(positionsOf(header), (position) => value(minus(position, middle))) };
}

export const ball = (radius) => (offset) => radius - Math.hypot(...offset);

export function volumeOf({ positions, triangles }) {
  let volume = 0;
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => minus(nodePosition(positions, triangles[corner + k]), positions));
    volume += dot(a, cross(b, c)) / 6;
  }
  return volume;
}

/** What keeps a mesh from being a closed manifold that is wound one way, with vertices that 32-bit floats tell apart. */
export function faultsOf({ positions, triangles }) {
  const fans = stack(positions.length / 3, () => new Map());
  const faults = { doubledSides: 0, openSides: 0, pinched: 0, pillows: 0, unused: 0, coincident: 0 };
  triangles.forEach((vertex, corner) => {
    const [after, before] = [1, 2].map((k) => triangles[corner - (corner % 3) + ((corner + k) % 3)]);
    if (fans[vertex].has(after)) faults.doubledSides++;
    fans[vertex].set(after, before);
  });
  fans.forEach((fan, vertex) => {
    const rims = [...fan.keys()].filter((other) => !fans[other].has(vertex));
    const [first] = rims.length > 0 ? rims : fan.keys();
    const reached = new Set();
    for (let other = first; fan.has(other) && !reached.has(other); other = fan.get(other)) reached.add(other);
    faults.openSides += rims.length;
    if (reached.size < fan.size) faults.pinched++;
    if (fan.size === 2 && rims.length === 0) faults.pillows++;
    if (fan.size === 0) faults.unused++;
  });
  const singles = Float32Array.from(positions);
  faults.coincident = fans.length - new Set(fans.map((_, v) => nodePosition(singles, v).join())).size;
  return Object.fromEntries(Object.entries(faults).filter(([, count]) => count > 0));
}

export function expectClosed(mesh) {
  expect(faultsOf(mesh)).toEqual({});
  expect(volumeOf(mesh)).toBeGreaterThan(0);
}

export function worstGap(values, others) {
  expect(values.length).toBe(others.length);
  return Array.from(values).reduce((most, value, at) => Math.max(most, Math.abs(value - others[at])), 0);
}
