import { expect, test } from 'vitest';
import { Buckets } from '../../src/search/buckets.js';
import { random } from '../support/meshes.js';

const STEPS = {
  even: (draw) => 0.5 + draw(),
  tiny: (draw) => 1e-6 * draw(),
  'of every size': (draw) => 10 ** (12 * draw() - 6),
  'whole numbers': (draw) => Math.floor(3 * draw()),
  'beyond rounding': (draw) => (draw() < 0.01 ? 1e18 : draw()),
  'backward too': (draw) => 3 * draw() - 1,
};

/** Runs a front on which each item brings forth up to three more, and gives the keys in the order they came out. */
function run(queue, step, draw) {
  const keys = [0];
  const waiting = new Set([0]);
  const order = [];
  queue.push(0, 0);
  while (queue.size > 0) {
    expect(queue.size).toBe(waiting.size);
    const least = Math.min(...Array.from(waiting, (item) => keys[item]));
    expect(queue.lowest).toBeLessThanOrEqual(least);
    const count = queue.take();
    for (const item of queue.batch.slice(0, count)) {
      expect(waiting.delete(item)).toBe(true);
      order.push({ key: keys[item], least });
      for (let more = 1 + Math.floor(2.2 * draw()); more > 0 && keys.length < 1500; more--) {
        waiting.add(keys.length);
        keys.push(keys[item] + step(draw));
        if (draw() < 0.5) queue.push(keys.length - 1, keys.at(-1));
        else queue.pushAll(Int32Array.of(keys.length - 1), Float64Array.of(keys.at(-1)), 1);
      }
    }
  }
  expect(waiting.size).toBe(0);
  expect(queue.lowest).toBe(Infinity);
  return order;
}

test.each(Object.keys(STEPS))('gives every item once, and never overstates the least key: steps %s', (name) => {
  const queue = new Buckets(1);
  expect(run(queue, STEPS[name], random(1))).toHaveLength(1500);
  queue.restart(0);
  expect(run(queue, STEPS[name], random(2)).every(({ key, least }) => key === least)).toBe(true);
});

test('is out of order by less than one bucket', () => {
  const order = run(new Buckets(1), STEPS['of every size'], random(3));
  expect(Math.max(...order.map(({ key, least }) => key - least))).toBeLessThan(1 / 8);
});

test('keeps strict order once a bucket has filled up again and again', () => {
  const order = run(new Buckets(1), STEPS.tiny, random(4));
  expect(order.slice(500).every(({ key, least }) => key === least)).toBe(true);
});
