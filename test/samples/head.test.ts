import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hounsfieldAt, VAULT_RADIUS } from '../../meshes/shapes/head.js';
import { Surface, shortestPath } from '../../src/index.js';
import { readScan } from '../../src/node/index.js';
import { extractSurface, voxelPosition } from '../../src/scan/index.js';

const FILE = 'meshes/head.nii.gz';
const scan = await readScan(FILE);

test('the sample scan is small, and is what the generator makes', () => {
  expect(statSync(FILE).size).toBeLessThan(400_000);
  const [columns, rows] = scan.size;
  for (let at = 0; at < scan.voxels.length; at += 997) {
    const voxel = [at % columns, Math.floor(at / columns) % rows, Math.floor(at / columns / rows)];
    // The file's placement is in 32-bit floats, which may tip a value that is rounded.
    expect(Math.abs(hounsfieldAt(voxelPosition(scan.placement, voxel)) - scan.voxels[at])).toBeLessThanOrEqual(10);
  }
});

test('a quarter circle over its vault has the known length', () => {
  const skull = new Surface(extractSurface(scan, { level: 'bone', keep: 'largest' }));
  const side = VAULT_RADIUS * Math.SQRT1_2;
  const { length } = shortestPath(skull, { position: [-side, 0, side] }, { position: [side, 0, side] });
  expect(skull.report).toMatchObject({ pieces: 1, openEdges: 0, nonManifoldEdges: 0 });
  expect(length).toBeCloseTo((Math.PI / 2) * VAULT_RADIUS, 1);
});
