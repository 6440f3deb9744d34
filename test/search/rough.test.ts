import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distanceField, Surface, shortestPath } from '../../src/index.js';
import { DAMAGE } from '../support/damage.js';
import { asFloat32, grid, moved, random } from '../support/meshes.js';
import { breaches } from './laws.js';
import { POSES, pick, ROUGH } from './rough.js';
import { SHAPES, voxels } from './shapes.js';

const [FAMILIES, POSE_NAMES] = [Object.keys(ROUGH), Object.keys(POSES)];
const caseOf = (seed) => [FAMILIES[seed % FAMILIES.length], POSE_NAMES[seed % POSE_NAMES.length], seed];

/** Every family in every pose. TAUTLINE_SEEDS=150 makes it a hunt over 100,000 fields. */
const SEEDS = [...Array(FAMILIES.length * POSE_NAMES.length * Number(process.env.TAUTLINE_SEEDS ?? 1)).keys()];
/** On these, a shadow cast from the wrong direction, or with no margin, leaves a gap. */
const HARD_SEEDS = [40, 44, 61, 121, 145, 152, 180, 185];

function expectLawful(surface, fields, draw) {
  const worst = breaches(surface, fields, draw);
  expect(Math.max(worst.edge, worst.symmetry, worst.path), JSON.stringify(worst)).toBeLessThan(1e-9);
}

test.each([...new Set([...SEEDS, ...HARD_SEEDS])].map(caseOf))(
  '%s, %s, obeys the laws (seed %i)',
  (family, pose, seed) => {
    const draw = random(seed);
    expectLawful(new Surface(POSES[pose](ROUGH[family](12, draw), draw)), 24, draw);
  },
);

/** In the last, rays circle a doubled sliver. */
test.each([...SEEDS.filter((seed) => seed % 3 === 0), 1725].map(caseOf))(
  '%s, damaged and %s, obeys them (seed %i)',
  (family, pose, seed) => {
    const draw = random(seed);
    const mesh = ROUGH[family](9, draw);
    expectLawful(new Surface(POSES[pose](pick(Object.values(DAMAGE), draw)(mesh, draw), draw)), 12, draw);
  },
);

/** Rounding to a coarse lattice folds faces over each other, and puts vertices exactly on edges that several share. */
function crushed(seed, draw) {
  const mesh = DAMAGE.zeroAreas(SHAPES.tangle(6 + (seed % 7), draw), draw);
  return new Surface(moved(mesh, ([x, y, z]) => [Math.round(8 * x) / 8, Math.round(y), Math.round(64 * z) / 64]));
}

test.each(SEEDS.filter((seed) => seed % 7 === 0))('a tangle, crushed onto a lattice, obeys them (seed %i)', (seed) => {
  const draw = random(seed);
  expectLawful(crushed(seed, draw), 12, draw);
});

describe('lengths that were once too long', () => {
  test('a path on a marching-cubes surface is as CGAL has it, both ways', () => {
    const { positions, triangles } = JSON.parse(readFileSync(new URL('flying-edges.json', import.meta.url), 'utf8'));
    const surface = new Surface({ positions: Float32Array.from(positions), triangles });
    for (const [from, to] of [
      [130, 9],
      [9, 130],
    ]) {
      expect(shortestPath(surface, { vertex: from }, { vertex: to }).length).toBeCloseTo(14.544075, 6);
      expect(distanceField(surface, { vertex: from }).distances[to]).toBeCloseTo(14.544075, 6);
    }
  });

  test.each([
    [5589, 4, 49],
    [139, 155, 23],
    [671, 109, 88],
  ])('rays go on from a bend on a shared edge, though they tie there with others (seed %i)', (seed, from, to) => {
    const surface = crushed(seed, random(seed));
    const [there, back] = [from, to].map((vertex) => distanceField(surface, { vertex }).distances);
    expect(there[to]).toBeCloseTo(back[from], 10);
    expect(there[to]).toBeCloseTo(shortestPath(surface, { vertex: from }, { vertex: to }).length, 10);
  });

  test('turned voxel faces in floats have the distances of the unturned', () => {
    const ball = voxels(
      34,
      (cell) => Math.hypot(...cell.map((value) => value - 16.5)) < 15 + Math.sin(cell[0] / 3 + cell[1] / 5),
    );
    const turned = asFloat32(
      moved(ball, ([x, y, z]) => [
        0.6 * x - 0.8 * y + 100,
        0.28 * (0.8 * x + 0.6 * y) - 0.96 * z - 200,
        0.96 * (0.8 * x + 0.6 * y) + 0.28 * z + 50,
      ]),
    );
    const surfaces = [ball, turned].map((mesh) => new Surface(mesh));
    for (let vertex = 100; vertex < 4000; vertex += 500) {
      const [right, found] = surfaces.map((surface) => distanceField(surface, { vertex }).distances);
      expect(found.filter((value, i) => value !== right[i] && !(Math.abs(value - right[i]) < 2e-4))).toHaveLength(0);
    }
  });

  test('terrain in floats on a map obeys the laws', () => {
    const draw = random(5);
    const place = (u, v) => [
      512345 + 27 * u,
      4512345 + 27 * v,
      1200 + 3 * Math.sin(5 * u) * Math.cos(4 * v) + 0.05 * draw(),
    ];
    expectLawful(new Surface(asFloat32(grid(90, 90, place))), 8, draw);
  });
});
