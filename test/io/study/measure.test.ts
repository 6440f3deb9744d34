import { describe, expect, test } from 'vitest';
import { Surface } from '../../../src/index.js';
import { measureProtocol, parseProtocol } from '../../../src/io/index.js';
import { soup } from '../../support/damage.js';
import { grid, together } from '../../support/meshes.js';

const named = (positions) => Object.entries(positions).map(([label, position]) => ({ label, location: { position } }));
const protocolOf = (...rows) => parseProtocol(['name,kind,landmarks,follow,resample', ...rows].join('\n'));
const about = (values) => values.map((value) => expect.closeTo(value, 9));

/** A tube with a square section, whose corners are `radius(z)` from its axis. */
function tube(radius) {
  const place = (u, v) => [
    radius(10 * v) * Math.cos(2 * Math.PI * u),
    radius(10 * v) * Math.sin(2 * Math.PI * u),
    10 * v,
  ];
  return grid(4, 10, place, { wrapU: true });
}

test('each kind has its closed form on a folded sheet', () => {
  // The half beyond x = 2 stands upright.
  const surface = new Surface(soup(grid(4, 5, (u, v) => [Math.min(4 * u, 2), 5 * v, Math.max(4 * u - 2, 0)])));
  const landmarks = named({ a: [0.5, 0.5, 0], b: [2, 0.5, 1.5], c: [2, 4.5, 1.5] });
  const protocol = protocolOf(
    'p,path,a;b;c,,8',
    'l,loop,a;b;c,,4',
    'r,area,a;b;c',
    'c,chord,a;b',
    'f,path,a;c,valleys',
  );
  const [path, loop, area, chord, followed] = measureProtocol(surface, landmarks, protocol);
  expect([path, loop, area, chord].map(({ value }) => value)).toEqual(about([7, 12, 6, 1.5 * Math.SQRT2]));
  expect(path.samples[1].position).toEqual(about([1.5, 0.5, 0]));
  expect(loop.samples[2].position).toEqual(about([2, 3.5, 1.5]));
  expect([path, chord, followed].map(({ method }) => method)).toEqual(['exact', 'euclidean', 'followed']);
  expect(followed.value).toBeGreaterThan(5);
});

test.each([1, -1])("a girth is a waist's, and its samples start by the first landmark and go its way (%i)", (way) => {
  const radius = (z) => 1 + 0.1 * Math.abs(z - 5);
  const landmarks = named({ a: [0.55, 0.55 * way, 4], b: [-1.1, 0, 6], c: [0, -1.1 * way, 4] });
  const [girth] = measureProtocol(new Surface(tube(radius)), landmarks, protocolOf('g,girth,a;b;c,,8'));
  expect(girth).toMatchObject({ value: expect.closeTo(4 * Math.SQRT2, 9), notes: [] });
  const [first, second] = girth.samples.map(({ position }) => position);
  expect([...first, ...second]).toEqual(about([0.5, 0.5 * way, 5, 0, way, 5]));
});

test('a girth whose landmarks go round twice has a note', () => {
  const round = (k) => [Math.cos(0.4 * Math.PI * k), Math.sin(0.4 * Math.PI * k), 5];
  const landmarks = named(Object.fromEntries([...'abcde'].map((label, k) => [label, round(k)])));
  const surface = new Surface(tube((z) => 1 + 0.1 * Math.abs(z - 5)));
  const [once, twice] = measureProtocol(surface, landmarks, protocolOf('g,girth,a;b;c;d;e', 'h,girth,a;c;e;b;d'));
  expect([once.notes, twice.notes]).toEqual([[], [expect.stringMatching(/goes round 2 times/)]]);
});

test('a girth that slides far has a note', () => {
  const surface = new Surface(tube((z) => 1 + 0.5 * Math.abs(z - 5)));
  const landmarks = named({ a: [3, 0, 1], b: [0, 3, 1], c: [-3, 0, 1], d: [0, -3, 1] });
  const [{ notes }] = measureProtocol(surface, landmarks, protocolOf('g,girth,a;b;c;d'));
  expect(notes).toEqual([expect.stringMatching(/slid far/)]);
});

test('what cannot be measured has a note and no value, and stops nothing', () => {
  const surface = new Surface(
    together(
      grid(4, 4),
      grid(1, 1, (u, v) => [u, v, 5]),
    ),
  );
  const corners = { a: [0.1, 0.1, 0], b: [0.9, 0.1, 0], c: [0.9, 0.9, 0], d: [0.1, 0.9, 0], far: [0, 0, 5] };
  const landmarks = [...named(corners), { label: 'lost' }, ...named({ two: [0, 0, 0] }), ...named({ two: [1, 0, 0] })];
  const causes = {
    'path,a;B': /no landmark "B", only "b"/,
    'path,a;lost': /"lost" is missing/,
    'chord,a;two': /2 landmarks are called "two"/,
    'path,a;far': /no path/,
    'area,a;c;b;d': /crosses itself/,
    'girth,a;b;c': /shrinks to a point/,
  };
  const rows = [...Object.keys(causes), 'area,a;b;c;d'].map((row, i) => `m${i},${row}`);
  expect(measureProtocol(surface, landmarks, protocolOf(...rows)).map(({ value, notes }) => [value, notes])).toEqual([
    ...Object.values(causes).map((cause) => [undefined, [expect.stringMatching(cause)]]),
    [expect.closeTo(0.36, 12), []],
  ]);
  expect(() => measureProtocol(surface, landmarks, [{ name: 'x', kind: 'path' }])).toThrow(/measurement 1: "x"/);
});

describe('landmarks that a program numbered', () => {
  const surface = new Surface(grid(4, 5, (u, v) => [4 * u, 5 * v, 0]));
  const measured = (row, labels) => {
    const landmarks = labels.map((label, i) => ({ label, location: { position: [i, 0, 0] } }));
    const [{ value, notes }] = measureProtocol(surface, landmarks, protocolOf(`p,path,${row}`));
    return [value, ...notes];
  };
  const two = expect.closeTo(2, 9);

  test('are matched by number, with a note where that passes over a name or the order', () => {
    expect(measured('1;3', ['B6-1', 'B6-2', 'B6-3'])).toEqual([two]);
    expect(measured('A_J-1;A_J-3', ['1', '2', '3'])).toEqual([two]);
    expect(measured('A_J-1;A_J-3', ['B6-1', 'B6-2', 'B6-3'])).toEqual([two, '"B6-1" is taken for "A_J-1"']);
    expect(measured('tip;2', ['tip', 'OC-1', 'OC-2'])).toEqual([
      two,
      expect.stringMatching(/^"OC-2" is taken for "2"/),
    ]);
    expect(measured('1;2', ['F-1', 'F-3', 'F-2'])).toEqual([two, expect.stringMatching(/not all numbered in order/)]);
  });

  test('are not matched across two series', () => {
    expect(measured('L-1;R-2', ['F-1', 'F-2'])[0]).toBeUndefined();
    expect(measured('F-1;F-2', ['L-1', 'R-2'])[0]).toBeUndefined();
    expect(measured('P3;P4', ['M3', 'M4'])[0]).toBeUndefined();
  });
});
