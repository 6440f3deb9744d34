/** Against nibabel, VTK and libtiff, both ways. */
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readScan, readScanList, writeScan } from '../../../src/node/index.js';
import { affineOf, placementFromAffine } from '../../../src/scan/index.js';
import { workspace } from '../../cli/support.js';
import { available } from '../../support/environment.js';

const PYTHON = '/usr/bin/python3';
const { folder, at, bytes } = workspace();
const near = (numbers) => numbers.map((value) => expect.closeTo(value, 3));

/** To RAS. Half turns and mirrors are where quaternions go wrong. */
const AFFINES = {
  lps: [-2, 0, 0, 10, 0, -3, 0, 20, 0, 0, 4, 30],
  mirrored: [-2, 0, 0, 10, 0, 3, 0, 20, 0, 0, 4, 30],
  coronal: [-2, 0, 0, 10, 0, 0, 4, 20, 0, -3, 0, 30],
  oblique: [2 / 3, 2, 8 / 3, 10, 4 / 3, 1, -8 / 3, 20, -4 / 3, 2, -4 / 3, 30],
  tilted: [2, 0, 0, 10, 0, 3, 1, 20, 0, 0, 4, 30],
};
/** VTK takes a NRRD file's first axis for channels if it is shorter than 10. */
const SIZE = [10, 3, 2];
const VALUES = Array.from({ length: 60 }, (_, k) => 300 * k + 7);
const TYPES = [Int16Array, Uint16Array, Float32Array, Float64Array, Int32Array];

describe.runIf(available(spawnSync(PYTHON, ['-c', 'import nibabel, vtkmodules']).status === 0, 'nibabel and VTK'))(
  'peers',
  () => {
    let peer = { written: {}, read: {} };
    beforeAll(async () => {
      for (const [k, [name, affine]] of Object.entries(AFFINES).entries()) {
        const scan = { size: SIZE, voxels: TYPES[k].from(VALUES), placement: placementFromAffine(affine, 2, 'RAS') };
        for (const ending of ['nii', 'nii.gz', 'nrrd'])
          await writeScan(at(`ours-${name}.${ending}`), scan, { onWarning() {} });
      }
      peer = JSON.parse(execFileSync(PYTHON, [fileURLToPath(new URL('peer.py', import.meta.url))], { cwd: folder }));
    });

    test('we read what they write, and none of its text', async () => {
      expect(Object.keys(peer.written).length).toBeGreaterThan(60);
      for (const [name, { volumes, affine }] of Object.entries(peer.written)) {
        const listed = await readScanList(at(name));
        expect(listed, name).toHaveLength(volumes);
        for (const { number } of listed) {
          const onWarning = (message) => expect.fail(message);
          const { voxels, ...rest } = await readScan(at(name), {
            series: number,
            spacing: affine ? undefined : [1, 1, 1],
            onWarning,
          });
          expect(bytes(`${name}.${number}.expected`).equals(Buffer.from(Float64Array.from(voxels).buffer)), name).toBe(
            true,
          );
          if (affine) expect(affineOf(rest.placement, 'RAS').slice(0, 12), name).toEqual(near(affine.slice(0, 12)));
          expect(JSON.stringify([rest, listed])).not.toContain('CANARY');
        }
      }
    });

    test.each(Object.entries(AFFINES))('they read what we write: %s', (name, affine) => {
      const matrix = near([...affine, 0, 0, 0, 1]);
      const spacing = near([0, 1, 2].map((k) => Math.hypot(affine[k], affine[4 + k], affine[8 + k])));
      for (const ending of ['nii', 'nii.gz']) {
        const { vtk, ...found } = peer.read[`ours-${name}.${ending}`];
        expect(found).toEqual({
          nibabel: VALUES,
          sform: matrix,
          qform: name === 'tilted' ? null : matrix,
          unit: 'mm',
          spacing,
        });
        // VTK reverses the slices of a mirrored scan.
        expect(vtk.toSorted((a, b) => a - b)).toEqual(VALUES);
      }
      expect(peer.read[`ours-${name}.nrrd`]).toEqual({ vtk: VALUES, spacing, origin: [-10, -20, 30] });
    });
  },
);
