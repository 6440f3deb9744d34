/** Cases that only one rule of the searches gets right. */
import { expect, test } from 'vitest';
import { distanceField, Surface } from '../../src/index.js';
import { rigidlyMoved, slivers, zeroAreas } from '../support/damage.js';
import { grid, random, torus } from '../support/meshes.js';
import { distance } from '../support/paths.js';

const flatSheet = (draw) => grid(10, 10, undefined, { flip: () => draw() < 0.5 });

function expectStraightLines(mesh, source) {
  const surface = new Surface(mesh);
  const { position } = surface.locate(source);
  const errors = distanceField(surface, source).distances.map((found, vertex) =>
    Math.abs(found - distance(position, mesh.positions.subarray(3 * vertex, 3 * vertex + 3))),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
}

test.each([
  [12, 2e-14],
  [17, 2e-14],
  [17, 1e-12],
])('a source a hair from a flat vertex sends rays everywhere (seed %i, %d)', (seed, hair) => {
  const draw = random(seed);
  const mesh = rigidlyMoved(flatSheet(draw), draw);
  expectStraightLines(mesh, { face: Math.floor(200 * draw()), barycentric: [1 - 3 * hair, hair, 2 * hair] });
});

test.each([5, 11, 16])('rays pass faces with no width that lie side by side (seed %i)', (seed) => {
  for (const damage of [zeroAreas, slivers]) {
    const draw = random(seed);
    expectStraightLines(damage(damage(flatSheet(draw), draw), draw), { vertex: Math.floor(121 * draw()) });
  }
});

test.each(['exact', 'dijkstra'])('a limit of just the %s distance of a vertex takes it in', (method) => {
  const surface = new Surface(torus(120, 60));
  const whole = distanceField(surface, { vertex: 0 }, { method }).distances;
  for (const vertex of [0, 3, 1250, 3650]) {
    const limit = whole[vertex];
    const { distances } = distanceField(surface, { vertex: 0 }, { method, limit });
    expect(distances[vertex]).toBe(limit);
    expect(
      distances.filter((found, i) => whole[i] < limit - 1e-12 && !(Math.abs(found - whole[i]) < 1e-12)),
    ).toHaveLength(0);
  }
});
