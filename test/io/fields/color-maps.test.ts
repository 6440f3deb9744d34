import { expect, test } from 'vitest';
import { COLOR_MAPS, colorMap } from '../../../src/io/fields/index.js';

const PLACES = Array.from({ length: 101 }, (_, i) => (i + 0.003) / 100.01);
const brightness = ([red, green, blue]) => 0.2126 * red ** 2.2 + 0.7152 * green ** 2.2 + 0.0722 * blue ** 2.2;

test.each([
  // Entries of the published 256-colour table, which lie between our stops.
  [0, 0x440154],
  [8, 0x470d60],
  [56, 0x3e4a89],
  [104, 0x297a8e],
  [152, 0x22a785],
  [255, 0xfde725],
])('the default is viridis: entry %d', (entry, color) => {
  const errors = colorMap()(entry / 255).map((value, k) => Math.abs(255 * value - ((color >> (16 - 8 * k)) & 255)));
  expect(Math.max(...errors)).toBeLessThan(3);
});

test.each(COLOR_MAPS)('%s stays in range, holds its ends and inverts', (name) => {
  const [forward, backward] = [colorMap(name), colorMap(name, { invert: true })];
  for (const t of PLACES) {
    expect(forward(t).every((value) => value >= 0 && value <= 1)).toBe(true);
    expect(backward(t)).toEqual(forward(1 - t));
  }
  expect([forward(-5), forward(Number.NaN), forward(Infinity)]).toEqual([forward(0), forward(0), forward(1)]);
  expect(forward(0)).not.toEqual(forward(1));
});

test.each(['viridis', 'gray', 'hot-metal', 'bone', 'skin'])('%s grows brighter all the way', (name) => {
  const values = PLACES.map(colorMap(name)).map(brightness);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
});

test('red, green and blue each raise their own channel alone', () => {
  expect(['red', 'green', 'blue'].flatMap((name) => colorMap(name)(0.5))).toEqual([0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5]);
});

test('striped has sixteen flat bands, dark and light by turns', () => {
  const bands = [...new Set(PLACES.map((t) => brightness(colorMap('striped')(t)).toFixed(6)))];
  expect(bands.map((value) => Number(value > 0.45)).join('')).toBe('01'.repeat(8));
});

test('an unknown name is refused with the known ones', () => {
  expect(() => colorMap('jet')).toThrow(/must be one of viridis, gray/);
});
