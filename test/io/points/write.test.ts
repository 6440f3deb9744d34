import { expect, test } from 'vitest';
import { parseSpecimens, serializeSpecimens } from '../../../src/io/points/index.js';
import { random } from '../../support/meshes.js';
import { TPS } from './examples.js';

const at = (label, ...position) => ({ label, location: { position } });
const plain = (landmarks, more) => ({ name: 'a', dimensions: 3, landmarks, curves: [], ...more });
const textOf = (specimens, format, options) => Buffer.from(serializeSpecimens(specimens, format, options)).toString();
const LABELS = ['nasion', 'left, upper', '=1+1', '#3', 'é "x"', '12', 'a;b', 'NA'];

function randomSpecimen(draw, name) {
  const pick = (items) => items[Math.floor(draw() * items.length)];
  const landmarks = Array.from({ length: 8 }, (_, i) =>
    i > 0 && draw() < 0.2
      ? { label: pick(LABELS) }
      : at(pick(LABELS), ...[0, 1, 2].map(() => (draw() - 0.5) * 10 ** pick([-9, 0, 3, 22]))),
  );
  const curves = [
    { name: 'Curve 1', closed: false, landmarks: [3, 4] },
    { name: 'Curve 2', closed: true, landmarks: [5, 6, 7] },
  ].slice(0, pick([0, 1, 2]));
  if (curves.length === 1) landmarks.length = 5;
  return plain(landmarks, { name, curves, space: pick(['LPS', 'RAS']), unit: pick(['mm', 'um']) });
}

test.each([
  ['csv', 3, (specimen) => specimen],
  [
    'tps',
    3,
    ({ landmarks, ...rest }) => ({ ...rest, landmarks: landmarks.map((each, i) => ({ ...each, label: `${i + 1}` })) }),
  ],
  ['mrk.json', 1, (specimen) => specimen],
  ['fcsv', 1, ({ unit, ...rest }) => ({ ...rest, curves: [] })],
])('%s reads back to the last digit, with what it can hold', (format, count, held) => {
  const draw = random(count);
  for (let round = 0; round < 100; round++) {
    const specimens = ['a', '-b, c', '7'].slice(0, count).map((name) => randomSpecimen(draw, name));
    const text = textOf(specimens, format);
    const read = parseSpecimens(text, { name: `a.${format}` }).map(({ warnings, lists, ...rest }) => rest);
    expect(read, text).toEqual(specimens.map(held));
  }
});

test('the plainest files are as other programs expect them', () => {
  const specimen = plain([at('=tip', 1.5, -2, 3), { label: 'lost' }]);
  expect(textOf([specimen], 'csv')).toBe("label,x,y,z\n'=tip,1.5,-2,3\nlost,NA,NA,NA\n");
  expect(textOf([specimen], 'tps')).toBe('LM3=2\n1.5 -2 3\n-1 -1 -1\nID=a\n');
  expect(JSON.parse(textOf([specimen], 'mrk.json')).markups).toMatchObject([
    { type: 'Fiducial', coordinateSystem: 'LPS', controlPoints: [{ label: '=tip' }, { positionStatus: 'missing' }] },
  ]);
});

test.each(['tps', 'csv'])('two dimensions stay two in %s', (format) => {
  const [flat] = parseSpecimens(TPS);
  const { dimensions, landmarks, curves } = flat;
  expect(parseSpecimens(textOf([flat], format))).toMatchObject([{ dimensions, landmarks, curves }]);
});

test("a real point at TPS's mark for a missing one is kept, and a name cannot add lines", () => {
  const read = parseSpecimens(textOf([plain([at('1', -1, -1, -1)], { name: 'a\nSCALE=9' })], 'tps'));
  expect(read[0].landmarks[0].location.position).toEqual([expect.closeTo(-1, 14), -1, -1]);
});

test('Slicer is given inches as millimetres', () => {
  const [read] = parseSpecimens(textOf([plain([at('1', 1, 0, -2)], { unit: 'inch' })], 'mrk.json'));
  expect(read).toMatchObject({ unit: 'mm', landmarks: [at('1', 25.4, 0, -50.8)] });
});

test('what a format cannot hold is warned of, or refused', () => {
  const warnings = [];
  const specimen = plain([at('tip', 1, 2, 3)], { curves: [{ name: 'c', closed: false, landmarks: [0] }], unit: 'cm' });
  for (const format of ['tps', 'fcsv', 'csv', 'mrk.json'])
    textOf([specimen], format, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([/no names/, /no curves/, /in cm/].map((cause) => expect.stringMatching(cause)));
  expect(() => textOf([specimen, specimen], 'mrk.json')).toThrow(/holds one specimen/);
  expect(() => textOf(parseSpecimens('tip,4'), 'csv')).toThrow(/"tip" has no finite position/);
});
