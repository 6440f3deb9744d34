import { describe, expect, test } from 'vitest';
import { traceCurve } from '../../src/curve/index.js';
import { costsFromValues } from '../../src/curve/value-costs.js';
import { Editor } from '../../src/edit/editor.js';
import { Surface } from '../../src/mesh/surface.js';
import { isolines } from '../../src/search/isolines.js';
import { grid, meshOf, moved, random, sphere } from '../support/meshes.js';
import { at, rewound, soup, twoSided, vertexValues, withFins } from './fixtures.js';

const WIDTH = 0.04;
const middle = (x) => 0.5 + 0.25 * Math.sin(2 * Math.PI * x);

/** `noise` is the most that a vertex is off, in edges. */
function groove(depth, noise = 0) {
  const draw = random(1);
  return grid(60, 60, (u, v) => [
    u,
    v,
    -depth * Math.exp(-(((v - middle(u)) / WIDTH) ** 2)) + (noise * (2 * draw() - 1)) / 60,
  ]);
}

/** How far a path from end to end of the groove strays from it, in widths. */
function straying(mesh, follow, { scale = 1, z = -0.05 } = {}) {
  const surface = new Surface(moved(mesh, (point) => point.map((value) => value * scale)));
  const { points } = traceCurve(
    surface,
    [0.05, 0.95].map((x) => at(scale * x, scale * middle(x), scale * z)),
    { follow },
  );
  return Math.max(...points.map(({ position: [x, y] }) => Math.abs(y / scale - middle(x / scale)))) / WIDTH;
}

describe('a sheet with a curved groove', () => {
  const draw = random(2);
  test.each([
    ['clean', groove(0.05)],
    ['noisy', groove(0.05, 0.4)],
    ['a soup', soup(groove(0.05))],
    ['a third of it wound the other way', rewound(groove(0.05), (face) => face === 0 || draw() < 0.33)],
    ['every other face wound the other way', rewound(groove(0.05), (face) => face % 2 === 0)],
    ['two-sided', twoSided(groove(0.05))],
    ['with fins', withFins(groove(0.05), 23)],
  ])('valleys stays in it: %s', (_, mesh) => {
    expect(straying(mesh, 'valleys')).toBeLessThan(0.8);
  });

  test.each([1e-9, 1e9])('the way is the same at a scale of %d', (scale) => {
    expect(straying(groove(0.05, 0.4), 'valleys', { scale })).toBeCloseTo(straying(groove(0.05, 0.4), 'valleys'), 9);
  });

  test('the shortest way and ridges leave it', () => {
    expect(straying(groove(0.05), undefined)).toBeGreaterThan(4);
    expect(straying(groove(0.05), 'ridges')).toBeGreaterThan(1.2);
  });

  test('ridges stays on it when it is raised, or seen from below', () => {
    expect(straying(groove(-0.05, 0.4), 'ridges', { z: 0.05 })).toBeLessThan(0.8);
    expect(straying(rewound(groove(0.05)), 'ridges')).toBeLessThan(0.8);
  });

  test('any values lead along it, low or high', () => {
    const mesh = groove(0.05);
    const heights = vertexValues(mesh, (x, _, z) => (x < 0.02 ? Number.NaN : 1e6 * z - 7));
    expect(straying(mesh, costsFromValues(heights, 'low'))).toBeLessThan(0.8);
    expect(
      straying(
        mesh,
        costsFromValues(
          heights.map((height) => -height),
          'high',
        ),
      ),
    ).toBeLessThan(0.8);
  });
});

describe('a ball with a wavy groove', () => {
  const offset = ([x, y, z]) => z / Math.hypot(x, y, z) - 0.25 * Math.sin(3 * Math.atan2(y, x));
  const ball = sphere(5, (direction) => 1 - 0.08 * Math.exp(-((offset(direction) / 0.1) ** 2)));
  const ends = [at(0.92, 0), at(-0.46, 0.8)];
  const worst = ({ points }) => Math.max(...points.map(({ position }) => Math.abs(offset(position))));

  test.each([
    ['outward', ball],
    ['inward', rewound(ball)],
    ['inward, with a hole', meshOf(ball.positions, rewound(ball).triangles.slice(3 * 64))],
    ['both ways', rewound(ball, (face) => face % 3 > 0)],
  ])('valleys stays in it: wound %s', (_, mesh) => {
    expect(worst(traceCurve(new Surface(mesh), ends, { follow: 'valleys' }))).toBeLessThan(0.07);
  });

  test('an open piece keeps the outside of the closed mesh that it was cut from', () => {
    const editor = new Editor(new Surface(rewound(ball)));
    editor.addPath(
      isolines(
        editor.surface,
        vertexValues(ball, (x, y) => x / 2 + 0.87 * y),
        0.2,
      )[0],
    );
    editor.cut();
    const [id] = ends.map((end) => editor.addAnchor(end, { follow: 'valleys' }));
    expect(worst(editor.path(id))).toBeLessThan(0.07);
  });
});

test('with nothing to follow, the way is the shortest along edges', () => {
  const tilted = moved(grid(20, 20), ([x, y]) => [x, 0.6 * y, 0.8 * y].map(Math.fround));
  const [surface, ends] = [new Surface(tilted), [{ vertex: 22 }, { vertex: 400 }]];
  for (const follow of ['ridges', 'valleys', 'creases']) {
    expect(traceCurve(surface, ends, { follow }).length).toBeCloseTo(
      traceCurve(surface, ends, { method: 'dijkstra' }).length,
      5,
    );
  }
});

test('creases takes the edges of a coarse solid, even from inside one', () => {
  const corners = [0, 1].flatMap((z) => [0, 0, z, 1, 0, z, 1, 1, z, 0, 1, z]);
  const walls = [0, 1, 2, 3].flatMap((a) => [a, (a + 1) % 4, ((a + 1) % 4) + 4, a, ((a + 1) % 4) + 4, a + 4]);
  const cube = new Surface(meshOf(corners, [0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, ...walls]));
  expect(traceCurve(cube, [{ vertex: 0 }, { vertex: 2 }], { follow: 'creases' }).length).toBe(2);
  expect(traceCurve(cube, [at(0.25, 0), at(1, 0.75)], { follow: 'creases' }).length).toBeCloseTo(1.5, 12);
});

test.each([
  [[3, 3, 3]],
  [[Number.NaN, Infinity]],
  [[-1.7e308, 1.7e308, 0]],
  [[0, 5e-324]],
  [[-Infinity, 0, 1, Infinity, Number.NaN]],
])('values %j give positive, finite costs', (values) => {
  for (const prefer of ['low', 'high'])
    expect([...costsFromValues(values, prefer)].filter((cost) => cost > 0 && cost < 3)).toHaveLength(values.length);
});
