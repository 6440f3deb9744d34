/** The order of windows, on meshes large enough for rays to share long strips, outlive their turns and come late. */
import { describe, expect, test } from 'vitest';
import { distanceField, Surface, shortestPath } from '../../src/index.js';
import { locate } from '../../src/mesh/locate.js';
import { exactLegs } from '../../src/search/exact/exact-legs.js';
import { isStray, join, mirror } from '../../src/search/exact/order.js';
import { withFront } from '../../src/search/exact/propagation.js';
import { keptTurns, Turns } from '../../src/search/exact/trails.js';
import { W, Windows } from '../../src/search/exact/windows.js';
import { findPath } from '../../src/search/shortest-path.js';
import { lengthOfLegs } from '../../src/search/smooth/leg.js';
import { flipped } from '../support/damage.js';
import { grid, random, randomLocation, together } from '../support/meshes.js';
import { pick } from './rough.js';

describe('runs that meet', () => {
  const turnsOf = (way) => [...way].reduce((turns, turn) => 2 * turns + +(turn === 'R'), Turns.None);
  /** Where a way comes among others: each turn moves it into one half of the side, and it begins in the middle. */
  const rankOf = (way) => [...way].reduce((rank, turn) => (rank + +(turn === 'R')) / 2, 0.5);

  /** A window for each way, all over the same stretch, with its rank for an offset. */
  function runOf(windows, ways, turns = turnsOf) {
    const run = windows.take(W.Size * ways.length);
    const start = windows.centre(run, W.Size * ways.length);
    windows.span(run, start, start + W.Size * ways.length);
    for (const [k, way] of ways.entries()) {
      windows.reals.set([0, 1, 0.5, 1, rankOf(way)], start + W.Size * k);
      windows.ints.set([0, turns(way)], 2 * (start + W.Size * k) + W.Trail);
    }
    return run;
  }

  function windowsOf(windows, run) {
    const length = (windows.end(run) - windows.start(run)) / W.Size;
    return Array.from({ length }, (_, k) => windows.start(run) + W.Size * k);
  }

  test.each([false, true])('come out in the order of their ways; mirrored: %s', (mirrored) => {
    const draw = random(1);
    const windows = new Windows();
    const anyWay = () => Array.from({ length: Turns.Many * draw() ** 2 }, () => pick('LR', draw)).join('');
    for (let trial = 0; trial < 300; trial++) {
      const lists = [0, 1].map(() => Array.from({ length: 1 + 40 * draw() ** 3 }, anyWay));
      const runs = lists.map((ways) =>
        runOf(
          windows,
          ways.sort((a, b) => rankOf(a) - rankOf(b)),
        ),
      );
      if (mirrored) for (const run of runs) mirror(windows, run, 1);
      const joined = windowsOf(windows, join(windows, runs[0], runs[1], false));
      const ranks = lists
        .flat()
        .map(rankOf)
        .sort((a, b) => (mirrored ? b - a : a - b));
      expect(joined.map((window) => windows.reals[window + W.Offset])).toEqual(ranks);
      expect(joined.filter((window) => isStray(windows.ints, window))).toEqual([]);
    }
  });

  test('leave a stray where the turns that would tell are forgotten', () => {
    const windows = new Windows();
    const shared = 'LR'.repeat(Turns.Kept);
    const forgetful = runOf(windows, [`R${shared}`], (way) => keptTurns(turnsOf(way)));
    const joined = windowsOf(windows, join(windows, forgetful, runOf(windows, [`L${shared}`]), false));
    expect(joined.filter((window) => isStray(windows.ints, window))).toHaveLength(1);
  });
});

/** Gentle hills, on which rays run far, with vertices so far off the grid that many faces are thin. */
const hills = (size, draw) =>
  grid(size, size, (u, v) => [
    size * u + 0.49 * draw(),
    size * v + 0.49 * draw(),
    0.1 * size * Math.sin(5 * u) * Math.cos(4 * v) + 0.01 * draw(),
  ]);

test.each([
  ['one winding', (mesh) => mesh],
  ['mixed winding', flipped],
  ['a fin across it', (mesh) => together(mesh, finOn(mesh))],
])('a long way is traced back through the faces that it came by, with %s', (_, change) => {
  const draw = random(2);
  const surface = new Surface(change(hills(70, draw), draw));
  const { topology } = surface;
  const { distances } = distanceField(surface, { vertex: 75 });
  for (let trial = 0; trial < 10; trial++) {
    const vertex = 71 * 60 + Math.floor(710 * draw());
    const [from, to] = [75, vertex].map((end) => locate(topology, { vertex: end }));
    const legs = exactLegs(topology, from, to, findPath(topology, from, to, 'dijkstra'), () => {});
    expect(lengthOfLegs(legs) / distances[vertex]).toBeCloseTo(1, 11);
  }
});

/** A wall that stands on the middle row of `hills(70)`. */
function finOn({ positions }) {
  return grid(70, 1, (u, v) => {
    const at = 3 * (71 * 35 + Math.round(70 * u));
    return [positions[at], positions[at + 1], positions[at + 2] + v];
  });
}

test('sources within faces, whose rays have no order, give the least of their own fields', () => {
  const draw = random(3);
  for (let trial = 0; trial < 20; trial++) {
    const mesh = hills(12, draw);
    const surface = new Surface(mesh);
    const sources = Array.from({ length: 30 }, () => randomLocation(mesh, draw));
    const own = sources.map((source) => distanceField(surface, source).distances);
    const errors = distanceField(surface, sources).distances.map(
      (found, vertex) => found - Math.min(...own.map((distances) => distances[vertex])),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-11);
  }
});

describe('windows heal behind flat vertices', () => {
  const roomOf = (surface) => withFront(surface.topology, (front) => front.windows.reals.length);
  const tube = (rows) =>
    new Surface(
      grid(16, rows, (u, v) => [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 0.4 * rows * v], { wrapU: true }),
    );
  const unrolled = (rows, sides) => Math.hypot(0.4 * rows, 2 * sides * Math.sin(Math.PI / 16));

  test.each([
    ['field', (surface, vertex) => distanceField(surface, { vertex: 0 }).distances[vertex]],
    ['path', (surface, vertex) => shortestPath(surface, { vertex: 0 }, { vertex }).length],
  ])('so a %s along a tube has no more of them for ten times the length', (_, measure) => {
    const [short, long] = [200, 2000].map((rows) => {
      const surface = tube(rows);
      expect(measure(surface, 16 * rows + 5) / unrolled(rows, 5)).toBeCloseTo(1, 12);
      return roomOf(surface);
    });
    expect(long).toBeLessThanOrEqual(2 * short);
  });

  test('but not behind a vertex that is only nearly flat', () => {
    const spike = grid(2, 40, (u, v) => [2 * u - 1, 40 * v, u === 0.5 && v === 1 / 40 ? 1e-3 : 0]);
    const surface = new Surface(spike);
    const { distances } = distanceField(surface, { vertex: 1 });
    for (const vertex of [120, 121, 122])
      expect(distances[vertex] / distanceField(surface, { vertex }).distances[1]).toBeCloseTo(1, 13);
  });
});

test.each([500, 501, 510, 520, 540])(
  'a search that runs out of memory at run %i leaves nothing for the next',
  (runs) => {
    const surface = new Surface(hills(30, random(4)));
    const { distances } = distanceField(surface, { vertex: 0 });
    const { take } = Windows.prototype;
    let left = runs;
    Windows.prototype.take = function (size) {
      if (left-- === 0) throw new RangeError('Array buffer allocation failed');
      return take.call(this, size);
    };
    try {
      expect(() => distanceField(surface, { vertex: 900 })).toThrow(RangeError);
    } finally {
      Windows.prototype.take = take;
    }
    expect(distanceField(surface, { vertex: 0 }).distances).toEqual(distances);
  },
);
