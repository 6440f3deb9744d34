import { expect, test } from 'vitest';
import {
  parseShapeModel,
  parseSliders,
  parseSpecimens,
  serializeCohort,
  serializeShapeModel,
} from '../../src/io/index.js';
import { alignShapes, shapeModes } from '../../src/shape/index.js';
import { cohortOf, expectNear, specimen } from '../shape/cohorts.js';

const text = (bytes) => new TextDecoder().decode(bytes);
const IDS = ['=1+1', '<script>&"\u0001', 'a,b', 'Høy'];
const FOUND = shapeModes(
  cohortOf(1, 4, 5, 3).map((points, i) => specimen(IDS[i], points, [...'abcde'], { unit: 'cm' })),
);

test.each([
  'before,slide,after\n1,2,3\n2,3,10\n',
  '"","before","slide","after"\r\n"1",1,2,3\r\n"2",2,3,10\r\n',
  '"before" "slide" "after"\n"1" 1 2 3\n"2" 2 3 10\n',
  'Slide;Before;After\n2;1;3\n\n3;2;10',
  'V1,V2,V3\n1,2,3\n2,3,10',
  '1\t2\t3\n2\t3\t10\n',
  '" Sliders\n1 2 3 0\n1 2 3\n2 3 10\n',
])('sliders are read from %j', (content) => {
  expect(parseSliders(content)).toEqual([
    [0, 1, 2],
    [1, 2, 9],
  ]);
});

test('sliders may be named', () => {
  expect(parseSliders('before,slide,after\nleft eye,c-1,c-2')).toEqual([['left eye', 'c-1', 'c-2']]);
});

test.each([
  ['before,slide,after\n0,1,2', /s.csv:2: "0" is not.*from 1/],
  ['1,2,3\n2,3', /s.csv:2: a slider needs three/],
  ['1,2,3,4\n', /s.csv:1: a slider needs three/],
  ['1 3 3 0\n1 2 3\n', /promises 3 sliders, but 1/],
  ['before,slide,after\n', /no sliders/],
  ['', /not sliders/],
])('%j is refused as sliders', (content, cause) => {
  expect(() => parseSliders(content, { name: 's.csv' })).toThrow(cause);
});

test('a model comes back with every digit, and a damaged one is refused', () => {
  const saved = text(serializeShapeModel(FOUND));
  expect(FOUND).toMatchObject(parseShapeModel(saved));
  expect(() => parseShapeModel(saved.replace('"version": 1', '"version": 2'))).toThrow(/update/);
  expect(() => parseShapeModel(saved.replace('"mean": [', '"mean": [[0,0,0],'))).toThrow(/mean must be a list of 5/);
  expect(() => parseShapeModel('label,x,y')).toThrow(/not a saved mean/);
});

test("the files read back, and users' text stays text", () => {
  const files = serializeCohort(FOUND);
  const positions = (name) =>
    parseSpecimens(files[name]).map(({ landmarks }) => landmarks.map(({ location }) => location.position));
  expect(positions('aligned.tps')).toEqual(FOUND.aligned);
  expect(positions('mean.csv')).toEqual([FOUND.mean]);
  expectNear(alignShapes(parseSpecimens(files['points.csv'])).centroidSize, FOUND.centroidSize);
  expect(text(files['scores.csv']).split('\n').slice(0, 2)).toEqual([
    'specimen,PC1,PC2,PC3',
    `'=1+1,${FOUND.scores[0]}`,
  ]);
  const plot = text(files['scores.svg']);
  expect(plot.match(/<circle/g)).toHaveLength(4);
  expect(plot).toContain('<title>&#60;script&#62;&#38;&#34; </title>');
});

test('a cohort with no modes still has a plot', () => {
  const [shape] = cohortOf(1, 1, 4, 2);
  expect(text(serializeCohort(shapeModes([shape, shape]))['scores.svg'])).not.toMatch(/NaN|Infinity/);
});
