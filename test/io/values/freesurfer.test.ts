import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readMask, readMesh, readRegions, readValues } from '../../../src/node/index.js';
import { shuffled } from '../../support/damage.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { grid, moved, random, sphere } from '../../support/meshes.js';
import { bigEndian } from '../mesh/support.js';
import { annotation, fixture, keptBy, label, regionsOf, valuesOf, withWarnings } from './support.js';

const mesh = grid(2, 1);
const left = { ...mesh, structure: 'CortexLeft' };

describe('a label', () => {
  const name = 'label/lh.roi.label';

  test('keeps its order, and lists a vertex once', async () => {
    expect(await regionsOf(label([4, 1, 4, 2]), { name })).toEqual({ roi: [4, 1, 2] });
  });

  test('is 1 inside and 0 outside, and its own values are NaN outside', async () => {
    expect(await valuesOf(label([3, 1]), { name, mesh })).toEqual({ roi: [0, 1, 0, 1, 0, 0] });
    const { value } = await valuesOf(
      label([3, 1], {}, (v) => v / 2),
      { name, mesh },
    );
    expect(value).toEqual([NaN, 0.5, NaN, 1.5, NaN, NaN]);
  });

  test('is a mask, whatever its values, and can be turned inside out', async () => {
    expect(
      await keptBy(
        label([3, 0], {}, (v) => v),
        { name, mesh },
      ),
    ).toEqual([0, 3]);
    expect(await keptBy(label([3, 0]), { name, mesh, select: '-roi' })).toEqual([1, 2, 4, 5]);
  });

  test.each([
    ['gzipped', (text) => gzipSync(text)],
    ['in UTF-16 with CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['under another comment', (text) => text.replace(/.*/, '#label , from subject ??')],
  ])('is known with no name when %s', async (_, change) => {
    expect(await regionsOf(change(label([3, 1])))).toEqual({ values: [3, 1] });
  });

  test.each([
    [label([0, 6]), /lists vertex 6, but the mesh has 6 vertices/],
    [label([-1]), /:3: .*voxels/],
    [label([0, 1.5]), /:4: 1.5 is not a vertex number/],
    [label([0, 1]).replace('\n2\n', '\n3\n'), /cut short/],
    [label([0, 1]).replace('\n2\n', '\n1\n'), /:4: .*more than its 1/],
    [label([0, 1]).replace('\n2\n', '\n2000000000\n'), /promises 2000000000/],
    [label([]), /no vertex is in a region/],
  ])('is refused: %#', async (text, cause) => {
    await expect(keptBy(text, { name, mesh })).rejects.toThrow(cause);
  });

  test('cannot ask for a large array with no mesh to bear it out', async () => {
    await expect(valuesOf(label([59_000_000]))).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });

  test("warns by its name of the other hemisphere's", async () => {
    const warned = async (name) => (await withWarnings(keptBy, label([1]), { name, mesh: left })).warnings;
    expect(await warned('rh.roi.label')).toEqual([expect.stringMatching(/CortexRight, but the mesh is CortexLeft/)]);
    expect(await warned('rh.subject/lh.roi.label')).toEqual([]);
  });

  test("warns on a mesh that is numbered otherwise, but not on another of its brain's surfaces", async () => {
    const white = sphere(4, ([x, y]) => 50 + 8 * Math.sin(7 * x) * Math.cos(7 * y));
    const cap = [...Array(1026).keys()].filter((vertex) => white.positions[3 * vertex] > 0);
    const warned = async (mesh) => (await withWarnings(keptBy, label(cap, white), { mesh })).warnings;
    expect(await warned(moved(sphere(4), ([x, y, z]) => [100 * x + 40, 200 * y, 100 * z]))).toEqual([]);
    expect(await warned(shuffled(white, random(1)))).toEqual([expect.stringContaining('another mesh')]);
  });
});

describe('an annotation', () => {
  const entries = [
    [0, 'unknown', 9],
    [1, 'front', 20],
    [2, 'back', 30],
    [3, 'unused', 40],
  ];
  const reds = [20, 20, 0, 30, 9, 77];
  const file = annotation(reds, entries);
  const regions = { unknown: [4], front: [0, 1], back: [3], unused: [] };

  test.each([
    ['a new table', file],
    ['an old table', annotation(reds, entries, { old: true })],
    ['gzip', gzipSync(file)],
    ['its vertices out of order', annotation(reds, entries, { order: [5, 3, 1, 0, 2, 4] })],
  ])('with %s', async (_, bytes) => {
    expect(await regionsOf(bytes, { name: 'lh.a.annot' })).toEqual(regions);
    expect(await valuesOf(bytes, { name: 'lh.a.annot' })).toEqual({ a: [1, 1, NaN, 2, 0, NaN] });
  });

  test('keeps the keys of a table with gaps', async () => {
    const bytes = annotation(
      [30, 20, 30],
      [
        [7, 'a', 20],
        [50, 'b', 30],
      ],
    );
    expect(await valuesOf(bytes)).toEqual({ values: [50, 7, 50] });
    expect(await regionsOf(bytes)).toEqual({ a: [1], b: [0, 2] });
  });

  test('with no table names its regions by their colours', async () => {
    expect(await regionsOf(file.subarray(0, 52))).toEqual({ 9: [4], 20: [0, 1], 30: [3], 77: [5] });
  });

  test('warns of two regions with one colour', async () => {
    const { result, warnings } = await withWarnings(
      regionsOf,
      annotation(
        [5, 5, 5],
        [
          [0, 'a', 5],
          [1, 'b', 5],
        ],
      ),
    );
    expect(result).toEqual({ a: [0, 1, 2], b: [] });
    expect(warnings).toEqual([expect.stringContaining('"a" and "b" have one colour')]);
  });

  test.each([
    ['front', [0, 1]],
    ['FRONT', [0, 1]],
    ['front,back', [0, 1, 3]],
    ['-unknown', [0, 1, 3]],
    ['-unknown,front', [3]],
  ])('gives the mask %s', async (select, kept) => {
    expect(await keptBy(file, { mesh, select })).toEqual(kept);
  });

  test.each([
    [undefined, /name a region of values; it has unknown, front, back$/],
    ['side', /no "side".* it has unknown, front, back$/],
    ['unused', /no vertex is in "unused"/],
  ])('refuses the mask %s', async (select, cause) => {
    await expect(keptBy(file, { mesh, select })).rejects.toThrow(cause);
  });

  test('is refused for another mesh, cut short, or with a vertex twice', async () => {
    await expect(regionsOf(file, { mesh: grid(2, 2) })).rejects.toThrow(/6 values, but the mesh has 9 vertices/);
    await expect(regionsOf(file.subarray(0, -3))).rejects.toThrow(/cut short/);
    await expect(regionsOf(annotation(reds, entries, { order: [0, 1, 2, 3, 4, 4] }))).rejects.toThrow(/4 comes twice/);
  });
});

describe('MGH', () => {
  const mgh = (head, ...data) => Buffer.concat([bigEndian([4, ...head]), Buffer.alloc(260), bigEndian(data)]);

  test('has an array for each frame, in whatever shape its vertices are folded', async () => {
    const bytes = mgh([1, 3, 1, 2, 2, 4], 2, ...Array(12).keys());
    expect(await valuesOf(bytes, { name: 'lh.bold.mgh', mesh })).toEqual({
      'bold 1': [0, 1, 2, 3, 4, 5],
      'bold 2': [6, 7, 8, 9, 10, 11],
    });
    await expect(valuesOf(bytes, { mesh: grid(2, 2) })).rejects.toThrow(/volume of 3 by 1 by 2.*9 vertices/);
  });

  test('may state its purpose in its version, and hold unsigned shorts', async () => {
    expect(await valuesOf(mgh([0x201, 2, 1, 1, 1, 10], 2, -1, 7))).toEqual({ values: [65535, 7] });
  });

  test('is measured before anything is made for it', async () => {
    await expect(valuesOf(mgh([1, 1e9, 1e9, 1, 1, 3], 'f', 1))).rejects.toThrow(/more than the file holds/);
  });

  test('of ones', async () => {
    expect(await valuesOf(fixture('lh.cost-a.mgh'))).toEqual({ values: Array(35).fill(1) });
  });
});

if (hasCorpus()) {
  const expected = JSON.parse(readFileSync(corpusPath('studies/expected.json'), 'utf8'));
  const summary = (numbers) => ({ first: numbers[0], last: numbers.at(-1), sum: numbers.reduce((a, b) => a + b) });

  test('a real cortex label', async () => {
    const file = 'freesurfer/fsaverage3.lh.cortex.label';
    const mesh = await readMesh(corpusPath('formats/freesurfer/fsaverage3.lh.white'));
    const options = { mesh, onWarning: (text) => expect.unreachable(text) };
    const { cortex } = await readRegions(corpusPath('studies', file), options);
    expect(expected[file]).toMatchObject({ vertices: cortex.length, ...summary(cortex) });
    expect(summary(await readMask(corpusPath('studies', file), options)).sum).toBe(expected[file].distinct);
  });

  test('a real annotation', async () => {
    const file = 'freesurfer/lh.aparc.annot.gz';
    const regions = Object.entries(await readRegions(corpusPath('studies', file)));
    expect(Object.fromEntries(regions.map(([name, { length }]) => [name, length]))).toEqual(expected[file].counts);
    const { aparc } = await readValues(corpusPath('studies', file));
    expect(expected[file]).toMatchObject({ vertices: aparc.length, unlabelled: aparc.filter(Number.isNaN).length });
  });

  test.each(['freesurfer/lh.curv.fwhm10.fsaverage.mgz', 'freesurfer/tiny.mgh'])('%s', async (file) => {
    const { shape, first, last, sum } = expected[file];
    const [values] = Object.values(await readValues(corpusPath('studies', file)));
    expect(values).toHaveLength(shape[0] * shape[1] * shape[2]);
    expect(summary(values)).toEqual({ first, last, sum: expect.closeTo(sum, 6) });
  });
}
