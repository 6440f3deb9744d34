import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../../src/index.js';
import { colorMap, serializeField } from '../../../src/io/fields/index.js';
import { npyHeader } from '../../../src/io/fields/npy.js';
import { parseMesh } from '../../../src/io/mesh/index.js';
import { parseValues } from '../../../src/io/values/index.js';
import { distanceField } from '../../../src/search/field.js';
import { available, findProgram } from '../../support/environment.js';
import { grid } from '../../support/meshes.js';
import { hasPython, python, saved } from '../curves/outside.js';

const mesh = grid(60, 60);
const field = distanceField(new Surface(mesh), [{ vertex: 0 }, { vertex: 60 }], { limit: 0.8 });
const [distances, nearest] = [[...field.distances], [...field.nearest]];
const largest = Math.max(...distances.filter(Number.isFinite));
const finite = (values) => values.map((value) => (value === Infinity ? 'inf' : value));
const AS_LIST = "as_list = lambda values: ['inf' if value == float('inf') else value for value in values.tolist()]";

test('the field under test has two cells and vertices that it does not reach', () => {
  expect(new Set(nearest)).toEqual(new Set([0, 1, -1]));
});

test.each(['csv', 'gii', 'ply', 'glb'])('%s reads back as values', async (format) => {
  const values = await parseValues(await serializeField(mesh, field, format), { name: `a.${format}` });
  expect([...values.distance]).toEqual(format[0] === 'g' ? distances.map(Math.fround) : distances);
  expect([...values.nearest]).toEqual(nearest);
});

test.each([-1, Number.NaN, -Infinity])('a fill of %d stands for the distance of a vertex not reached', async (fill) => {
  for (const format of ['csv', 'gii', 'ply', 'glb']) {
    const { distance } = await parseValues(await serializeField(mesh, field, format, { fill }));
    expect([...distance.filter((_, vertex) => nearest[vertex] < 0)]).toEqual(
      nearest.filter((k) => k < 0).map(() => fill),
    );
    expect(distance[1]).toBeCloseTo(1 / 60, 7);
  }
});

test('a structure stays text in GIfTI', async () => {
  const bytes = await serializeField({ ...mesh, structure: '<b> & Left' }, field, 'gii');
  await expect(parseValues(bytes, { mesh: { ...mesh, structure: 'CortexRight' } })).rejects.toThrow('for <b> & Left,');
});

test.each(['ply', 'glb'])('%s is coloured by distance, and grey beyond the limit', async (format) => {
  const bytes = await serializeField({ ...mesh, colors: new Float32Array(mesh.positions.length) }, field, format, {
    colorMap: 'hot-metal',
    invert: true,
    fill: 0,
  });
  const { colors, triangles } = await parseMesh(bytes);
  expect(triangles).toEqual(mesh.triangles);
  const expected = distances.flatMap((distance) =>
    distance === Infinity ? [0.6, 0.6, 0.6] : colorMap('hot-metal')(1 - distance / largest),
  );
  expect(Math.max(...expected.map((value, i) => Math.abs(value - colors[i])))).toBeLessThan(0.003);
});

test("another mesh's field, and an unknown format or colour map, are refused", async () => {
  await expect(serializeField(grid(2, 2), field, 'csv')).rejects.toThrow(/each of the mesh's 9 vertices/);
  await expect(serializeField(mesh, field, 'stl')).rejects.toThrow(/must be one of csv, npy/);
  await expect(serializeField(mesh, field, 'ply', { colorMap: 'jet' })).rejects.toThrow(/must be one of viridis/);
});

describe('outside readers', () => {
  const hasNumpy = hasPython('numpy');

  test.runIf(hasNumpy).each([
    ['npy', 'numpy.load(path).T'],
    ['csv', "numpy.loadtxt(path, delimiter=',', skiprows=1).T[1:]"],
  ])('NumPy loads %s to the bit', async (format, load) => {
    const path = saved(`a.${format}`, await serializeField(mesh, field, format));
    expect(python(`import numpy\n${AS_LIST}\nresult = [as_list(column) for column in ${load}]`, path)).toEqual([
      finite(distances),
      nearest,
    ]);
  });

  test.runIf(hasNumpy)('NumPy takes a header of one dimension', () => {
    const path = saved('a.npy', Buffer.concat([npyHeader([2]), new Uint8Array(Float64Array.of(1.5, -2).buffer)]));
    expect(python('import numpy\nresult = numpy.load(path).tolist()', path)).toEqual([1.5, -2]);
  });

  test.runIf(hasPython('nibabel'))('nibabel loads GIfTI', async () => {
    const script = `import nibabel\n${AS_LIST}\nresult = {array.meta['Name']: as_list(array.data) for array in nibabel.load(path).darrays}`;
    expect(python(script, saved('a.gii', await serializeField(mesh, field, 'gii')))).toEqual({
      distance: finite(distances.map(Math.fround)),
      nearest,
    });
  });

  test.runIf(available(findProgram('wb_command'), 'wb_command'))(
    'Workbench knows its structure and its range',
    async () => {
      const bytes = await serializeField({ ...mesh, structure: 'CortexLeft' }, field, 'gii', { fill: -1 });
      const path = saved('a.func.gii', bytes);
      const workbench = (...words) => execFileSync('wb_command', words, { encoding: 'utf8' });
      expect(workbench('-file-information', path)).toMatch(/Structure: +CortexLeft/);
      const reduced = (how) => workbench('-metric-stats', path, '-reduce', how).trim().split('\n').map(Number);
      expect([reduced('MIN'), reduced('MAX')]).toEqual([
        [-1, -1],
        [expect.closeTo(largest, 6), 1],
      ]);
    },
  );

  test.runIf(available(findProgram('assimp'), 'assimp')).each(['ply', 'glb'])('Assimp opens %s', async (format) => {
    const path = saved(`a.${format}`, await serializeField(mesh, field, format));
    expect(execFileSync('assimp', ['info', path], { encoding: 'utf8' })).toMatch(/Faces: +7200\b/);
  });
});
