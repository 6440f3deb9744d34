import { readFileSync } from 'node:fs';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { readMesh } from '../../src/node/index.js';
import { spectrum } from '../../src/shape/index.js';
import { piecesOf } from '../../src/shape/spectrum/elements.js';
import { PieceSolver } from '../../src/shape/spectrum/piece.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { grid, meshOf, moved, patchedCube, random, sphere, together, torus } from '../support/meshes.js';
import { allEigenvalues, matricesOf } from './spectrum-reference.js';

const eigenvaluesOf = (mesh, count, options?) => spectrum(new Surface(mesh, options), { count }).eigenvalues;
const withFaces = (mesh, points, faces) => meshOf([...mesh.positions, ...points], [...mesh.triangles, ...faces]);

/** Each to a share of its own size; those of 0, to a share of the first that is not. */
function expectNear(found, expected, tolerance) {
  const floor = expected.find((value) => value > 1e-9 * expected[found.length - 1]);
  const errors = Array.from(found, (value, k) => Math.abs(value - expected[k]) / Math.max(expected[k], floor));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

/** Like pages on one spine, so that all but the modes that they share occur once for each page but one. */
function book(pages, columns, rows) {
  const positions = Array.from({ length: rows + 1 }, (_, j) => [0, 0, j / rows]).flat();
  const triangles = [];
  for (let page = 0; page < pages; page++) {
    const turn = (2 * Math.PI * page) / pages;
    const sheet = grid(columns, rows, (u, v) => [1.3 * u * Math.cos(turn), 1.3 * u * Math.sin(turn), v]);
    const numbers = Array.from({ length: sheet.positions.length / 3 }, (_, vertex) =>
      vertex % (columns + 1) === 0
        ? vertex / (columns + 1)
        : positions.push(...sheet.positions.subarray(3 * vertex, 3 * vertex + 3)) / 3 - 1,
    );
    triangles.push(...Array.from(sheet.triangles, (vertex) => numbers[vertex]));
  }
  return meshOf(positions, triangles);
}

describe('closed forms', () => {
  test('a sphere has l (l + 1), 2 l + 1 times', () => {
    const expected = [0, 1, 2, 3, 4, 5].flatMap((l) => new Array(2 * l + 1).fill(l * (l + 1)));
    expectNear(eigenvaluesOf(sphere(5), 36), expected, 0.015);
  });

  test('a square has pi^2 (m^2 + n^2)', () => {
    const squares = [0, 1, 4, 9, 16, 25, 36];
    const expected = squares.flatMap((m) => squares.map((n) => Math.PI ** 2 * (m + n))).sort((a, b) => a - b);
    expectNear(eigenvaluesOf(grid(48, 48, undefined, { flip: (i, j) => (i + j) % 2 }), 26), expected, 0.02);
  });

  test.each([1e-2, 1e-4])('a strip of slivers %d wide has those of a string', (width) => {
    const cells = 400;
    const bend = (k) => Math.cos((Math.PI * k) / cells);
    const expected = [0, 1, 2, 3, 4, 5].map((k) => (6 * cells ** 2 * (1 - bend(k))) / (2 + bend(k)));
    const strip = grid(cells, 3, (u, v) => [u, width * v, 0]);
    expectNear(eigenvaluesOf(strip, 6, { weld: false }), expected, 1e-4 * Math.max(width, 1e-2));
  });
});

describe('beside a dense solver', () => {
  test.each([1, 2, 3, 4, 5, 6])('on a rough sheet, seed %d', (seed) => {
    const draw = random(seed);
    const [columns, rows] = [0, 1].map(() => 1 + Math.floor(14 * draw()));
    const place = (u, v) => [columns * u + 0.8 * draw(), rows * v + 0.8 * draw(), draw()];
    const mesh = grid(columns, rows, place, { flip: () => draw() < 0.5 });
    const expected = allEigenvalues(mesh);
    for (const count of [2, Math.ceil(expected.length * (0.3 + 0.7 * draw())), expected.length])
      expectNear(eigenvaluesOf(mesh, count), expected, 1e-9);
  });

  test.each([
    ['a sphere', sphere(3)],
    ['a torus', torus(20, 10)],
    ['a book of 14 pages', book(14, 4, 4)],
    ['a book of 40 pages', book(40, 3, 1)],
  ])('every copy is found on %s, wherever the count falls', (_, mesh) => {
    const expected = allEigenvalues(mesh);
    for (const count of [3, 14, 16, 29]) expectNear(eigenvaluesOf(mesh, count), expected, 1e-9);
  });

  test('the count by inertia is right in every gap', () => {
    const mesh = torus(12, 8);
    const expected = allEigenvalues(mesh);
    const solver = new PieceSolver(piecesOf(new Surface(mesh).topology)[0], () => {});
    const gaps = [...expected.keys()].filter((k) => expected[k + 1] > 1.0001 * expected[k] + 1e-9);
    expect(gaps.length).toBeGreaterThan(30);
    expect(gaps.map((k) => solver.countBelow(expected[k + 1] * (1 - 1e-7)))).toEqual(gaps);
  });

  test('one triangle has its three, and a fan has a hub', () => {
    const triangle = meshOf([0, 0, 0, 2, 0, 0, 0, 1, 0], [0, 1, 2]);
    expectNear(spectrum(new Surface(triangle)).eigenvalues, allEigenvalues(triangle), 1e-12);
    const turns = Array.from({ length: 150 }, (_, k) => (2 * Math.PI * k) / 150);
    const fan = meshOf(
      [0, 0, 0, ...turns.flatMap((turn) => [Math.cos(turn), Math.sin(turn), 0])],
      turns.flatMap((_, k) => [0, k + 1, ((k + 1) % 150) + 1]),
    );
    expectNear(eigenvaluesOf(fan, 10), allEigenvalues(fan), 1e-9);
  });

  test('modes solve the equation, are orthonormal, and have their largest value positive', () => {
    const mesh = together(
      book(7, 4, 4),
      moved(sphere(2), ([x, y, z]) => [x + 5, y, 1.2 * z]),
    );
    const { stiffness, mass } = matricesOf(mesh);
    const { eigenvalues, modes } = spectrum(new Surface(mesh), { count: 24 });
    const vectors = new Matrix(modes.map((mode) => [...mode])).transpose();
    const weighed = mass.mmul(vectors);
    expect(vectors.transpose().mmul(weighed).sub(Matrix.eye(24)).abs().max()).toBeLessThan(1e-7);
    expect(
      stiffness
        .mmul(vectors)
        .sub(weighed.mulRowVector([...eigenvalues]))
        .abs()
        .max(),
    ).toBeLessThan(1e-6);
    for (const mode of modes) expect(Math.max(...mode)).toBeGreaterThan(-0.999 * Math.min(...mode));
  });
});

describe('awkward meshes', () => {
  const sheet = grid(12, 8, (u, v) => [12 * u, 8 * v, 0]);
  const plain = allEigenvalues(sheet);

  test.each([1e-9, 1e9])('scale %d changes only the units', (scale) => {
    const [one, other] = [1, scale].map((by) =>
      spectrum(new Surface(moved(sheet, (point) => point.map((x) => by * x))), { count: 8 }),
    );
    expectNear(
      other.eigenvalues.map((value) => value * scale ** 2),
      plain,
      1e-9,
    );
    for (const [k, mode] of one.modes.entries()) expect(other.modes[k][5] * scale).toBeCloseTo(mode[5], 6);
  });

  test('pieces each have a 0, and twins double every eigenvalue', () => {
    const apart = (mesh, k) => moved(mesh, ([x, y, z]) => [x, y, z + 9 * k]);
    const parts = [sphere(1), sheet, sheet, grid(1, 1), torus(8, 5, 3, 1)];
    const surface = new Surface(together(...parts.map(apart)));
    const { eigenvalues, pieces } = spectrum(surface, { count: 30 });
    expect([pieces, ...eigenvalues.subarray(0, 5)]).toEqual([5, 0, 0, 0, 0, 0]);
    expectNear(
      eigenvalues,
      parts.flatMap(allEigenvalues).sort((a, b) => a - b),
      1e-9,
    );
    expect([...spectrum(surface, { count: 3 }).eigenvalues]).toEqual([0, 0, 0]);
  });

  test('a mask leaves the rest, and modes have NaN outside it and at unused vertices', () => {
    const wide = withFaces(
      grid(20, 8, (u, v) => [20 * u, 8 * v, 0]),
      [3, 3, 3],
      [],
    );
    const mask = Array.from({ length: 21 * 9 + 1 }, (_, vertex) => +(vertex % 21 <= 12));
    const { eigenvalues, modes, area } = spectrum(new Surface(wide, { mask }), { count: 12 });
    expectNear(eigenvalues, plain, 1e-9);
    expect(area).toBeCloseTo(96, 9);
    expect(Array.from(modes[3], (value) => +!Number.isNaN(value))).toEqual(mask.with(-1, 0));
  });

  test('faces with no area that join nothing change nothing', () => {
    const faces = [
      [0, 0, 50],
      [20, 20, 20],
      [27, 28, 29],
      [1, 2, 3],
      [12, 117, 118],
      [119, 120, 121],
    ];
    const mesh = withFaces(sheet, [13, 0, 0, 14, 0, 0, 0, 0, 5, 1, 0, 5, 2, 0, 5], faces.flat());
    expectNear(eigenvaluesOf(mesh, 12, { weld: false }), plain, 1e-9);
  });

  test.each([0, 1e-14, 1e-11, 1e-8])('slivers %d high that fill a seam keep it closed', (height) => {
    const [positions, triangles] = [[...sheet.positions], []];
    for (let corner = 0; corner < sheet.triangles.length; corner += 6) {
      const [a, b, c, ...other] = sheet.triangles.subarray(corner, corner + 6);
      const middle = positions.push(positions[3 * a] + 0.3 + height, positions[3 * a + 1] + 0.3, 0) / 3 - 1;
      triangles.push(a, b, middle, middle, b, c, a, middle, c, ...other);
    }
    expectNear(eigenvaluesOf(meshOf(positions, triangles), 12), plain, 3e-7);
  });

  test('T-junctions and loose triangles are closed', () => {
    const draw = random(4);
    const [even, uneven] = [() => 16, () => 13 + Math.floor(6 * draw())].map((cells) => patchedCube(cells));
    const surface = new Surface(uneven);
    expect(surface.report.tJunctions).toBeGreaterThan(50);
    const { eigenvalues, modes } = spectrum(surface, { count: 10 });
    expectNear(eigenvalues, eigenvaluesOf(even, 10), 0.005);
    expect(modes[4].every(Number.isFinite)).toBe(true);
  });
});

describe('the call', () => {
  const surface = new Surface(sphere(3));

  test('reports progress, can be cancelled, and gives the same every time', () => {
    const shares = [];
    const first = spectrum(surface, { count: 9, onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0] < 0.1, shares.at(-1)]).toEqual([true, 1]);
    const onProgress = () => {
      throw new RangeError('stop');
    };
    expect(() => spectrum(surface, { onProgress })).toThrow('stop');
    expect(spectrum(surface, { count: 9 })).toEqual(first);
  });

  test.each([
    [{ count: 0 }, 'BAD_ARGUMENT', /whole number from 1/],
    [{ count: '5' }, 'BAD_ARGUMENT', /the text "5"/],
    [{ count: 259 }, 'BAD_ARGUMENT', /only 258 modes/],
    [{ memory: 3e5 }, 'TOO_LARGE', /50 modes of 258 vertices need .* GB of memory.*fewer/],
  ])('refuses %j', (options, code, message) => {
    expect(() => spectrum(surface, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test('refuses what rounding would spoil', () => {
    const hair = new Surface(
      grid(200, 2, (u, v) => [u, 1e-9 * v, 0]),
      { weld: false },
    );
    expect(() => spectrum(hair, { count: 6 })).toThrow(/rounding would spoil/);
  });

  test('refuses a surface with no area', () => {
    const line = new Surface(meshOf([0, 0, 0, 1, 0, 0, 2, 0, 0], [0, 1, 2]));
    expect(() => spectrum(line)).toThrow(/no face .* has any area/);
  });
});

describe.runIf(hasCorpus())('beside SciPy', () => {
  test.each(['spot.obj', 'fsaverage5_pial_left.gii', 'conte69_32k_lh.gii', 'stanford-bunny.obj'])(
    '%s',
    async (name) => {
      const { meshes } = JSON.parse(readFileSync(corpusPath('cohorts', 'spectra.json'), 'utf8'));
      const mesh = await readMesh(corpusPath('meshes', name));
      expectNear(eigenvaluesOf(mesh, 50), meshes[name].consistent.eigenvalues, 1e-9);
    },
  );
});
