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

/** Bellman and Ford's relaxation, until nothing changes. */
function slowCosts(nodeCount, edges) {
  const costs = Array.from({ length: nodeCount }, (_, node) => (node === 0 ? 0 : Infinity));
  for (let round = 0; round < nodeCount; round++) {
    for (const [a, b, weight] of edges) {
      costs[a] = Math.min(costs[a], costs[b] + weight);
      costs[b] = Math.min(costs[b], costs[a] + weight);
    }
  }
  return costs;
}

test.each([
  ['even', (draw) => 1 + draw()],
  ['mostly zero', (draw) => (draw() < 0.6 ? 0 : draw())],
  ['whole', (draw) => Math.floor(4 * draw())],
  ['wildly uneven', (draw) => 10 ** (40 * draw() - 20)],
])('agrees with a slow reference to the bit, on graphs with hubs and %s weights', (_, weigh) => {
  for (let seed = 1; seed <= 10; seed++) {
    const draw = random(seed);
    const node = () => Math.floor(120 * draw());
    const edges = Array.from({ length: 400 }, (_, i) => [i < 100 ? 7 : node(), node(), weigh(draw)]);
    const search = new BorderSearch(edgeLists(120, edges));
    search.seed(0, 0);
    const costs = Array.from({ length: 120 }, (_, end) => searchToExit(search, [{ node: end, length: 0 }]).cost);
    expect(costs, `seed ${seed}`).toEqual(slowCosts(120, edges));
  }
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

test('the largest heuristic weight still gives a path on the surface', () => {
  const surface = new Surface(grid(10, 10, (u, v) => [100 * u, 100 * v, 30 * Math.sin(6 * u)]));
  const [greedy, greediest] = [1e9, Number.MAX_VALUE].map((heuristicWeight) =>
    shortestPath(surface, { vertex: 0 }, { vertex: 100 }, { method: 'dijkstra', heuristicWeight }),
  );
  expectValidPath(surface, greediest);
  expect(greediest.length).toBe(greedy.length);
});
