import { expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { BorderSearch } from '../../src/search/border-search.js';
import { searchToExit } from '../../src/search/edge-route.js';
import { grid, random } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';
import { SHAPES } from './shapes.js';

function edgeLists(nodeCount, edges) {
  const halves = edges
    .flatMap(([a, b, weight]) => [
      [a, b, weight],
      [b, a, weight],
    ])
    .sort(([a], [b]) => a - b);
  return {
    start: Int32Array.from({ length: nodeCount + 1 }, (_, node) => halves.filter(([from]) => from < node).length),
    target: Int32Array.from(halves, ([, to]) => to),
    weight: Float64Array.from(halves, ([, , weight]) => weight),
  };
}

test('takes the cheaper of parallel edges', () => {
  const search = new BorderSearch(
    edgeLists(5, [
      [1, 2, 1],
      [1, 2, 2],
      [2, 3, 10],
      [3, 4, 2],
      [3, 4, 1],
    ]),
  );
  search.seed(1, 0);
  expect(searchToExit(search, [{ node: 4, length: 0 }])).toEqual({ node: 4, cost: 12 });
  expect(search.route(4)).toEqual([1, 2, 3, 4]);
  expect(searchToExit(search, [{ node: 0, length: 0 }])).toEqual({ node: -1, cost: Infinity });
});

test('a short search visits little of a large mesh', () => {
  const search = new BorderSearch(new Surface(grid(100, 100)).topology.edges);
  search.seed(0, 0);
  searchToExit(search, [{ node: 3, length: 0 }]);
  expect(search.cost.filter(Number.isFinite).length).toBeLessThan(30);
});

test('a heuristic weight up to 1 is shortest, and a larger one is valid but may be longer', () => {
  const draw = random(3);
  const surface = new Surface(SHAPES.terrain(20, draw));
  let longer = 0;
  for (let trial = 0; trial < 20; trial++) {
    const ends = [0, 1].map(() => ({ position: [draw(), draw(), 0] }));
    const [plain, aimed, greedy] = [0, 1, 5].map((heuristicWeight) =>
      shortestPath(surface, ...ends, { method: 'dijkstra', heuristicWeight }),
    );
    expect(aimed.length).toBeCloseTo(plain.length, 12);
    expectValidPath(surface, greedy);
    expect(greedy.length).toBeGreaterThan(plain.length - 1e-12);
    if (greedy.length > plain.length + 1e-9) longer++;
  }
  expect(longer).toBeGreaterThan(0);
});
