import { expect, test } from 'vitest';
import { parsePoints } from '../../../src/io/index.js';

function read(text, name = 'p.txt') {
  const { points, warnings } = parsePoints(text, { name });
  return [points.map(({ location }) => location.vertex), warnings];
}

test.each([
  'Gorilla 12\nnasion 120\nbregma 7',
  'Gorilla 12\nNasion 120\nBregma 7',
  'Pan troglodytes 12\nnasion 120\nbregma 7',
  'Gorilla,12\nnasion,120\nbregma,7',
  'Gorilla 12\nlabel vertex\nnasion 120\nbregma 7',
])('an animal with a number is a title: %j', (text) => {
  expect(read(text)).toEqual([[120, 7], [expect.stringMatching(/^p\.txt:1: this row is (taken as a title|above)/)]]);
});

test.each([
  ['its capital', 'AMNH 12\nnasion 120\nbregma 7', 'p.txt'],
  ['the numbering of the others', 'Tapir 12\nLM1 120\nLM2 7', 'p.txt'],
  ["the file's name", 'Tapir 12\nNasion 120\nBregma 7', 'skulls/tapir_12.txt'],
])('a first row that stands apart by %s stays a point, with a warning', (_, text, name) => {
  expect(read(text, name)).toEqual([[12, 120, 7], [expect.stringMatching(/:1: this row is taken as a point/)]]);
});

test.each([
  'Inion 12\nNasion 120\nBregma 7',
  'pancreas 12\nliver 120\nspleen 7',
  'LM1 12\nLM2 120\nLM3 7',
  'cat 12\ndog 120\nrat 7',
])('a first row like the others is a point: %j', (text) => expect(read(text)).toEqual([[12, 120, 7], []]));
