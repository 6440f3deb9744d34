import { parseScan } from '../../../src/io/scan/index.js';
import { random } from '../../support/meshes.js';
import { dicomBytes, pixelsOf, slice } from './write.js';

/** Files from attributes or bytes. Their names hold the patient's, as some scanners' do. */
export function filesOf(images, style?) {
  return images.map((image, k) => {
    const bytes = ArrayBuffer.isView(image) ? image : dicomBytes(image, style);
    return {
      name: `Canary/Canary-${k}.dcm`,
      size: bytes.length,
      read: async (start, end) => bytes.subarray(start, end),
    };
  });
}

export async function read(images, { style, ...options } = {}) {
  const warnings = [];
  const scan = await parseScan(filesOf(images, style), { ...options, onWarning: (warning) => warnings.push(warning) });
  return { ...scan, values: [...scan.voxels], depths: scan.placement.origins.map((origin) => origin[2]), warnings };
}

/** Slices `zs`, with the same changes or with a function's. */
export function series(zs, changes = {}) {
  return zs.map((z, k) => slice(z, typeof changes === 'function' ? changes(z, k) : changes));
}

export const valuesOf = (zs) => zs.flatMap((z) => [...pixelsOf(z)]);

/** Whole numbers below a bound. */
export function seeded(seed) {
  const draw = random(seed);
  return (below) => Math.floor(draw() * below);
}
