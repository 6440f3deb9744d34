import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distanceField, Surface, shortestPath } from '../../src/index.js';
import { readMesh } from '../../src/node/mesh-files.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { meshOf } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';

const present = hasCorpus();
const readJson = (...parts) => JSON.parse(readFileSync(corpusPath(...parts), 'utf8'));
const answers = present ? readdirSync(corpusPath('answers')).map((file) => readJson('answers', file)) : [];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Checks a pair in both directions, and returns by what share the smoothed paths are too long. */
function checkPair(surface, { from, to, exact, dijkstra, atMost }) {
  const both = [
    [from, to],
    [to, from],
  ].map((ends) => {
    const paths = ['euclidean', 'exact', 'smoothed', 'dijkstra'].map((method) =>
      shortestPath(surface, ...ends, { method }),
    );
    for (const path of paths) expectValidPath(surface, path, 1e-7);
    const lengths = paths.map((path) => path.length);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    if (exact !== undefined) expect(Math.abs(lengths[1] - exact)).toBeLessThanOrEqual(1e-7 * exact);
    if (dijkstra !== undefined) expect(Math.abs(lengths[3] - dijkstra)).toBeLessThanOrEqual(1e-9 * dijkstra);
    if (atMost !== undefined) expect(lengths[1]).toBeLessThanOrEqual(atMost * (1 + 1e-12));
    return lengths;
  });
  expect(Math.abs(both[0][1] - both[1][1])).toBeLessThanOrEqual(1e-9 * both[0][1]);
  return mean(both.map((lengths) => lengths[2] / lengths[1] - 1));
}

describe.skipIf(!present)('the corpus', () => {
  test.each(answers)('$mesh has the right lengths', async ({ mesh, pairs }) => {
    const surface = new Surface(await readMesh(corpusPath('meshes', mesh)));
    const excess = mean(pairs.map((pair) => checkPair(surface, pair)));
    if (/spot|fandisk|bunny|igea/.test(mesh)) expect(excess).toBeLessThan(0.005);

    const { from } = pairs[0];
    const [exact, fast] = ['exact', 'fast'].map((method) => distanceField(surface, [from], { method }).distances);
    for (const pair of pairs.filter((pair) => pair.from.vertex === from.vertex && pair.to.vertex && pair.exact)) {
      expect(exact[pair.to.vertex] / pair.exact).toBeCloseTo(1, 7);
    }
    const errors = exact.map((value, vertex) => Math.abs(fast[vertex] / value - 1)).filter(Number.isFinite);
    if (/bunny|igea|conte69/.test(mesh)) expect(mean(errors)).toBeLessThan(0.005);
  });

  test.each(present ? readJson('cases.json').cases : [])('$name', ({ positions, triangles, pairs }) => {
    for (const pair of pairs) {
      const check = () => checkPair(new Surface(meshOf(positions, triangles)), pair);
      if (pair.error) expect(check).toThrow(expect.objectContaining({ code: pair.error }));
      else check();
    }
  });
});
