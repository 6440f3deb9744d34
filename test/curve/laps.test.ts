import { expect, test } from 'vitest';
import { Surface, tightenLoop, traceCurve } from '../../src/index.js';
import { grid } from '../support/meshes.js';

const SIDES = 20;
const round = (turn, z) => [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn), z];
const prism = new Surface(grid(SIDES, 4, (u, v) => round(u, 4 * v)));
const GIRTH = 2 * SIDES * Math.sin(Math.PI / SIDES);

test.each([
  [1, []],
  [2, [expect.stringMatching(/goes round 2 times/)]],
])('tightenLoop warns only of a loop that winds more than once: %d', (laps, expected) => {
  const anchors = [0, 1, 2, 3, 4].map((k) => ({ position: round((laps * k) / 5, 2) }));
  const warnings = [];
  const taut = tightenLoop(prism, traceCurve(prism, anchors, { closed: true }), {
    onWarning: (text) => warnings.push(text),
  });
  expect([taut.length, warnings]).toEqual([expect.closeTo(laps * GIRTH, 9), expected]);
});
