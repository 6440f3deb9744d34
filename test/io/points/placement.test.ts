import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../../src/index.js';
import { parseMesh } from '../../../src/io/mesh/index.js';
import { parsePoints, parseSpecimens, placePoints, placeSpecimen } from '../../../src/io/points/index.js';
import { flipped, soup } from '../../support/damage.js';
import { grid, meshOf, moved, random, randomLocation, sphere } from '../../support/meshes.js';
import { distance } from '../../support/paths.js';

const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
const listOf = (positions, more) => ({
  points: positions.map((position, i) => ({ label: `p${i}`, location: { position } })),
  ...more,
});
const times = (factor) => (position) => position.map((value) => value * factor);
const lump = moved(
  sphere(3, ([x, y]) => 50 + 4 * x * y * y + 3 * y),
  ([x, y, z]) => [x + 30, y + 20, z],
);
const draw = random(5);
const truth = Array.from({ length: 8 }, () => new Surface(lump).locate(randomLocation(lump, draw)).position);

/** Whether the points land where they belong, and the warnings as one text. */
function outcome(stated, list, options) {
  const { points, warnings } = placePoints(new Surface({ ...lump, ...stated }), list, options);
  return [points.every(({ position }, i) => distance(position, truth[i]) < 1e-9), warnings.join('\n')];
}

describe('units', () => {
  test.each([
    ['um', undefined, 1000, {}, /states no unit, so counts as mm: they are converted/],
    ['mm', 'inch', 25.4, {}, /converted, and lengths are in in$/],
    ['cm', 'm', 100, {}, /converted/],
    ['mm', undefined, 1, {}, /^$/],
    [undefined, 'm', 1, {}, /^$/],
    ['mm', 'm', 1, {}, /fit it only as they are/],
    ['cm', undefined, 1, {}, /fit it only as they are/],
    ['cm', undefined, 1, { meshUnit: 'cm' }, /^$/],
    ['mm', undefined, 0.1, { pointsUnit: 'cm' }, /converted/],
  ])('points in %s on a mesh in %s, times %d, with %j', (unit, meshUnit, factor, options, said) => {
    expect(outcome({ unit: meshUnit }, listOf(truth.map(times(factor)), { unit }), options)).toEqual([
      true,
      expect.stringMatching(said),
    ]);
  });

  test('a unit that the user gives is not second-guessed', () => {
    expect(outcome({}, listOf(truth, { unit: 'cm' }), { meshUnit: 'mm' })).toEqual([
      false,
      expect.stringMatching(/far/),
    ]);
  });
});

describe("the scanner's coordinates", () => {
  // A turn, a stretch and a shift, so that a transposed or a forward matrix would not pass.
  const toScanner = [0, -1.1, 0, 4.5, 1, 0, 0.2, -11, 0, 0, 0.9, 6, 0, 0, 0, 1];
  const brain = { space: 'RAS', toScanner };
  const scanned = truth.map(([x, y, z]) => [4.5 - 1.1 * y, x + 0.2 * z - 11, 0.9 * z + 6]);
  const taken = expect.stringMatching(/^the points are taken in the scanner's[^\n]*$/);

  test('are taken where they clearly fit, in either space and any unit', () => {
    expect(outcome(brain, listOf(scanned))).toEqual([true, taken]);
    expect(
      outcome(
        brain,
        listOf(
          scanned.map(([x, y, z]) => [-x, -y, z]),
          { space: 'LPS' },
        ),
      ),
    ).toEqual([true, taken]);
    expect(outcome(brain, listOf(scanned.map(times(1000)), { unit: 'um' }))[0]).toBe(true);
    expect(outcome(brain, listOf(truth))).toEqual([true, '']);
  });

  test('can be forced either way', () => {
    expect(outcome(brain, listOf(scanned), { frame: 'scanner' })).toEqual([true, '']);
    expect(outcome(brain, listOf(scanned), { frame: 'mesh' })[0]).toBe(false);
    expect(outcome(brain, listOf(truth), { frame: 'scanner' })[0]).toBe(false);
    expect(outcome({}, listOf(truth), { frame: 'scanner' })).toEqual([
      true,
      expect.stringMatching(/states no transform/),
    ]);
  });

  test('leave a warning where both fit', () => {
    const sheet = new Surface({ ...grid(2, 2), toScanner: [1, 0, 0, 0.1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] });
    const { points, warnings } = placePoints(sheet, listOf([[0.5, 0.25, 0]], { space: 'RAS' }), { meshSpace: 'RAS' });
    expect(points[0].position).toEqual([0.5, 0.25, 0]);
    expect(warnings).toEqual([expect.stringMatching(/may be in the scanner's/)]);
  });
});

describe('thin walls', async () => {
  const wall = await parseMesh(file('wall-a.obj'));
  const warningsAt = (mesh, ...positions) => placePoints(new Surface(mesh), listOf(positions)).warnings;

  test('a near tie is named, however the faces are wound or joined', () => {
    for (const mesh of [wall, flipped(wall, random(1)), soup(wall)]) {
      expect(placePoints(new Surface(mesh), parsePoints(file('wall-a.csv'))).warnings).toEqual([
        expect.stringMatching(/thin wall.*: "q" \(0.19 and 0.21\);/),
      ]);
    }
  });

  test('just where the far side is within one and a half times as far', () => {
    for (let z = -1.195; z < 1.6; z += 0.01) {
      const [near, far] = [Math.abs(z), Math.abs(z - 0.4)].sort();
      expect(warningsAt(wall, [12, 17, z]).length, `${z}`).toBe(Number(far <= 1.5 * near));
    }
  });

  test('a rim, a corner, a spike or a hollow is no wall', () => {
    const spike = meshOf([0, 0, 1, 0.1, 0, 0, -0.1, 0.1, 0, -0.1, -0.1, 0], [0, 1, 2, 0, 2, 3, 0, 3, 1]);
    const corner = grid(2, 1, (u, v) => [Math.max(0, u - 0.5), v, Math.max(0, 0.5 - u)]);
    expect(warningsAt(grid(2, 2), [1.01, 0.5, 0], [1.01, 0.4, 0.002])).toEqual([]);
    expect(warningsAt(spike, [0, 0, 1.01])).toEqual([]);
    expect(warningsAt(corner, [0.01, 0.5, 0.011], [-0.01, 0.5, -0.01])).toEqual([]);
    expect(warningsAt(lump, ...truth.map((position) => position.map((value) => value + draw() - 0.5)))).toEqual([]);
  });
});

describe('specks', async () => {
  const mesh = await parseMesh(file('scan-a.obj'));
  const list = parsePoints(file('scan-a.csv'));

  test('are named, and can be passed over', () => {
    expect(placePoints(new Surface(mesh), list).warnings).toEqual([
      expect.stringMatching(/^"p" fell on a speck of 4 triangles, and is 0.15 from the largest piece/),
    ]);
    // With the speck's faces first and a corner masked, the piece, the surface and the mesh all number faces apart.
    const triangles = Uint32Array.of(...mesh.triangles.slice(-12), ...mesh.triangles.slice(0, -12));
    const surface = new Surface(
      { ...mesh, triangles },
      { mask: Array.from({ length: 39 }, (_, vertex) => Number(vertex !== 1)) },
    );
    const { points, warnings } = placePoints(surface, listOf([[14.99, 15.01, 10.15]]), { keep: 'largest' });
    expect(distance(surface.locate(points[0]).position, [14.99, 15.01, 10])).toBeLessThan(1e-12);
    expect(warnings).toEqual([]);
  });

  test('are not doubted where they stand alone, or are chosen by a vertex', () => {
    const away = moved(mesh, ([x, y, z]) => [x, y, z > 10 && z < 11 ? z + 9 : z]);
    expect(placePoints(new Surface(away), listOf([[15, 15, 19.2]])).warnings).toEqual([]);
    expect(placePoints(new Surface(mesh), parsePoints('36')).warnings).toEqual([]);
  });
});

test('a placed specimen keeps a missing landmark in its place', () => {
  const [specimen] = parseSpecimens('a,0.25,0.5,0.01\nb,NA,NA,NA\nc,1,1,0');
  expect(placeSpecimen(new Surface({ ...grid(1, 1), unit: 'cm' }), specimen)).toMatchObject({
    unit: 'cm',
    landmarks: [
      { label: 'a', location: { position: [0.25, 0.5, 0] }, moved: 0.01 },
      { label: 'b' },
      { location: { vertex: 3 } },
    ],
  });
});
