import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parseValues, serializeValues } from '../../../src/io/index.js';
import { workspace } from '../../cli/support.js';
import { available } from '../../support/environment.js';
import { grid } from '../../support/meshes.js';

const { folder, write } = workspace();
const mesh = { ...grid(1, 1), structure: 'CortexLeft' };
const values = { depth: [0.5, Number.NaN, -2, Infinity], '=a,<b>': [1, 2, 3, 4] };
const python = (code) => spawnSync('/usr/bin/python3', ['-c', code], { cwd: folder, encoding: 'utf8' });

test.each(['csv', 'gii', 'mgh', 'mgz', 'ply', 'glb'])('values come back from %s', async (format) => {
  const back = await parseValues(await serializeValues(mesh, values, format), { name: `v.${format}`, mesh });
  const arrays = Object.entries(back).filter(([name]) => name !== 'vertex');
  expect(arrays.map(([, array]) => [...array])).toEqual(Object.values(values));
  if (!format.startsWith('mg')) expect(arrays[0][0]).toBe('depth');
});

test.runIf(available(python('import nibabel').status === 0, 'nibabel'))('NumPy and nibabel read them', async () => {
  for (const format of ['npy', 'mgz', 'gii']) write(`v.${format}`, await serializeValues(mesh, values, format));
  const { stdout } = python(`import nibabel, numpy
gifti = nibabel.load('v.gii')
print(gifti.meta['AnatomicalStructurePrimary'])
for each in numpy.load('v.npy').T, nibabel.load('v.mgz').get_fdata()[:, 0, 0].T, gifti.agg_data():
    print(numpy.array(each).tolist())`);
  expect(stdout).toBe(`CortexLeft\n${'[[0.5, nan, -2.0, inf], [1.0, 2.0, 3.0, 4.0]]\n'.repeat(3)}`);
});

test('values must be named, and fit the mesh', async () => {
  await expect(serializeValues(mesh, [1, 2, 3, 4], 'csv')).rejects.toThrow(/named arrays/);
  await expect(serializeValues(mesh, { depth: [1] }, 'csv')).rejects.toThrow(/depth has 1 value,/);
});
