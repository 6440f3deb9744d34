import { describe, expect, test } from 'vitest';
import { Surface } from '../../../src/index.js';
import { createDocument, serializeDocument } from '../../../src/io/document/index.js';
import { parsePoints, placePoints } from '../../../src/io/points/index.js';
import { grid, moved, random, randomLocation, sphere, subdivide } from '../../support/meshes.js';
import { distance } from '../../support/paths.js';

const lump = sphere(4, ([x, y]) => 50 + 4 * x * y * y + 3 * y);
const apart = moved(lump, ([x, y, z]) => [x + 80, y + 20, z]);
const draw = random(3);
const locations = Array.from({ length: 12 }, () => randomLocation(lump, draw));
const positionsOn = (mesh) => locations.map((location) => new Surface(mesh).locate(location).position);
const listOf = (positions, space) => ({
  space,
  points: positions.map((position, i) => ({ label: `p${i}`, location: { position } })),
});
const negated = ([x, y, z]) => [-x, -y, z];

test.each([
  // The points' file, the mesh's file, the options, and whether x and y are then negated.
  [undefined, undefined, {}, false],
  [undefined, 'RAS', {}, false],
  ['LPS', undefined, {}, false],
  ['RAS', undefined, {}, true],
  ['RAS', 'RAS', {}, false],
  ['LPS', 'RAS', {}, true],
  ['RAS', undefined, { meshSpace: 'RAS' }, false],
  ['RAS', 'LPS', { space: 'LPS' }, false],
  [undefined, 'RAS', { space: 'LPS' }, true],
])('points in %s on a mesh in %s with %j', (space, meshSpace, options, isNegated) => {
  const positions = positionsOn(apart);
  const placed = placePoints(
    new Surface({ ...apart, space: meshSpace }),
    listOf(isNegated ? positions.map(negated) : positions, space),
    options,
  );
  expect(Math.max(...placed.points.map(({ position }, i) => distance(position, positions[i])))).toBeLessThan(1e-10);
  expect(placed.warnings).toEqual([]);
});

describe('warnings', () => {
  const warningsFor = (mesh, change) =>
    placePoints(new Surface(mesh), listOf(positionsOn(mesh).map(change))).warnings.join('\n');
  const times = (factor) => (position) => position.map((value) => value * factor);

  test('the wrong space, even where the points still lie near the surface', () => {
    expect(warningsFor(apart, negated)).toMatch(/moved far.*\n.*far better as RAS than as LPS/);
    expect(
      warningsFor(
        moved(
          sphere(4, () => 50),
          ([x, y, z]) => [x + 1, y, z],
        ),
        negated,
      ),
    ).toMatch(/^the points fit the mesh far better as RAS/);
  });

  test('the wrong units, alone or with the wrong space', () => {
    expect(warningsFor(apart, times(0.001))).toMatch(/far better multiplied by 1000;/);
    expect(warningsFor(apart, times(25.4))).toMatch(/far better divided by 25.4;/);
    expect(warningsFor(apart, (position) => negated(times(0.1)(position)))).toMatch(/as RAS .* and multiplied by 10;/);
  });

  test('none for the scatter of careful clicks', () => {
    expect(warningsFor(apart, (position) => position.map((value) => value + draw() - 0.5))).toBe('');
  });

  test('one stray point is named, with how far it moved', () => {
    const placed = placePoints(
      new Surface(grid(4, 4)),
      listOf([
        [0.1, 0.1, 0],
        [0.9, 0.2, 0],
        [0.3, 0.8, 0.001],
        [0.5, 0.5, 0.25],
      ]),
    );
    expect(placed.moved).toEqual([0, 0, 0.001, 0.25].map((value) => expect.closeTo(value, 12)));
    expect(placed.warnings).toEqual(['1 of 4 points moved far to reach a surface 1.41 across: "p3" by 0.25']);
  });
});

test('a vertex that the mesh lacks is refused by its label', () => {
  expect(() => placePoints(new Surface(grid(1, 1)), parsePoints('tip,4'))).toThrow(
    expect.objectContaining({
      code: 'BAD_LOCATION',
      message: expect.stringMatching(/^point "tip": there is no vertex 4/),
    }),
  );
});

describe('the points of a paths document', () => {
  const surface = new Surface(lump);
  const points = locations.map((location) => surface.locate(location));
  const curves = [
    { name: 'A', closed: false, anchors: points.slice(0, 2), paths: {} },
    { name: 'B', closed: false, anchors: points.slice(2, 4), paths: {}, samples: points.slice(4, 7) },
  ];
  const list = parsePoints(serializeDocument(createDocument(lump, 'lump.ply', curves)));
  const expected = [...points.slice(0, 2), ...points.slice(4, 7)];

  test('are its anchors or samples, exactly, on its own mesh', () => {
    expect(placePoints(surface, list)).toEqual({
      labels: ['A-1', 'A-2', 'B-1', 'B-2', 'B-3'],
      points: expected,
      moved: [0, 0, 0, 0, 0],
      warnings: [],
    });
  });

  test('are snapped by position on another', () => {
    const placed = placePoints(new Surface(subdivide(lump)), list);
    expect(Math.max(...placed.points.map(({ position }, i) => distance(position, expected[i].position)))).toBeLessThan(
      1e-10,
    );
    expect(placed.warnings).toEqual([expect.stringContaining('another mesh, "lump.ply"')]);
  });
});
