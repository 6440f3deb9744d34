import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Surface, TautlineError } from '../../../src/index.js';
import { parseDocument, serializeDocument } from '../../../src/io/document/index.js';
import { csvCell } from '../../../src/io/fields/csv.js';
import { parsePoints, parseSpecimens, placeSpecimen, serializeSpecimens } from '../../../src/io/points/index.js';
import { grid, random } from '../../support/meshes.js';
import { AMIRA, DTA, EDITOR, FCSV_HEADER, MARKUPS, MORPHOLOGIKA, markupsOf, PICKED_POINTS, TPS } from './examples.js';

const SEEDS = {
  csv: 'Title\nlabel,x,y,z\n"a, b",1.5,2,3\nc,4,5,6\n',
  bare: '1;1,5;2;3\n2;4;5;6\n',
  spaced: '# remark\nleft eye 1.5 2 3\nmolar 2 4 5 6\n',
  vertices: 'a\t1\nb\t2\n',
  fcsv: `${FCSV_HEADER}n1,1.5,2,3,0,0,0,1,1,1,0,a,,,2,0\n`,
  markups: MARKUPS,
  pp: PICKED_POINTS,
  tps: TPS,
  dta: DTA,
  nts: '1 2B 4L 1 -9\nx y x y\na 1 2 3 4\nb 5 -9 7 8\n',
  morphologika: MORPHOLOGIKA,
  editor: EDITOR,
  amira: AMIRA,
  curves: markupsOf([{ type: 'ClosedCurve', coordinateUnits: ['um'] }, { type: 'ROI' }, { name: 'a' }]),
  cohort: 'specimen,label,x,y,curve,closed,unit\na,1,1.5,2,c,1,cm\na,2,3,4,c,1,cm\nb,1,5,6,,,cm\n',
  document: readFileSync(new URL('../document/version-1.json', import.meta.url), 'utf8'),
};
const PIECES = [
  ...'",;\t \n#-.<>{}[]\0\xff',
  'null',
  '1e999',
  '1e308',
  '0',
  '99999999999',
  'LM=',
  '-1',
  '__proto__',
  'x',
  'vertex',
  '0,1,2',
  '""',
  '[]',
  '{}',
];

function mutate(text, draw) {
  const below = (count) => Math.floor(draw() * count);
  let changed = text;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const words = changed.split(/\b/);
    const at = below(words.length);
    const piece = PIECES[below(PIECES.length)];
    const [drop, ...insert] = [[1, piece], [0, piece], [1 + below(6)], [0, ...words.slice(at, at + 9)], [Infinity]][
      below(5)
    ];
    changed = words.toSpliced(at, drop, ...insert).join('');
  }
  return Buffer.from(changed, 'latin1');
}

test.each(Object.entries(SEEDS))('damaged %s gives a result or a one-line TautlineError', (kind, text) => {
  const surface = new Surface(grid(2, 2));
  const draw = random(kind.length);
  const read = kind === 'document' ? [(bytes) => serializeDocument(parseDocument(bytes))] : [];
  read.push((bytes) => {
    const placed = parseSpecimens(bytes).map((specimen) => placeSpecimen(surface, specimen));
    for (const format of ['tps', 'csv']) serializeSpecimens(placed, format);
  });
  const faults = [];
  let results = 0;
  for (let round = 0; round < 700; round++) {
    const bytes = mutate(text, draw);
    try {
      for (const each of read) each(bytes);
      results++;
    } catch (error) {
      if (!(error instanceof TautlineError) || /[\r\n]/.test(error.message))
        faults.push([bytes.toString('latin1'), error.stack]);
    }
  }
  expect(faults.slice(0, 3)).toEqual([]);
  expect(results).toBeGreaterThan(10);
});

test('a table with a header reads back the same in any dialect and order of columns', () => {
  const draw = random(11);
  const pick = (items) => items[Math.floor(draw() * items.length)];
  for (let round = 0; round < 1500; round++) {
    const [separator, mark] = pick([
      [',', '.'],
      [';', ','],
      [';', '.'],
      ['\t', '.'],
      ['\t', ','],
      [' ', '.'],
      [' ', ','],
    ]);
    const digits = pick([0, 1, 2, 4, 9]);
    const points = Array.from({ length: pick([1, 2, 7]) }, (_, i) => ({
      label: pick([`${i + 1}`, '42', 'x', 'a b', 'M 2', '1 2 3', 'a,b', 'c;d', '=1+1', '-a', '#3', 'é"', '3.5', 'NA']),
      location: { position: [0, 1, 2].map(() => Number((4000 * (draw() - 0.5) * draw() ** 4).toFixed(digits)) + 0) },
    }));
    const order = [0, 1, 2, 3]
      .map((column) => [draw(), column])
      .sort(([a], [b]) => a - b)
      .map(([, column]) => column);
    const cellOf = (label) => (/^"/.test(csvCell(label)) || separator !== ' ' ? csvCell(label) : `"${csvCell(label)}"`);
    const rows = [
      ['x', 'y', 'z', 'label'],
      ...points.map(({ label, location }) => [
        ...location.position.map((value) => value.toFixed(digits).replace('.', mark)),
        cellOf(label),
      ]),
    ];
    const text =
      pick(['', 'Skull 7\n\n']) +
      rows.map((row) => order.map((column) => row[column]).join(separator)).join(pick(['\n', '\r\n']));
    expect(parsePoints(text, { name: JSON.stringify(text) }).points, text).toEqual(points);
  }
});
