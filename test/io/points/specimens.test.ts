import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { curvesOf, parsePoints, parseSpecimens } from '../../../src/io/points/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { AMIRA, DTA, EDITOR, MORPHOLOGIKA, markupsOf, TPS } from './examples.js';

const positionsOf = ({ landmarks }) => landmarks.map(({ location }) => location?.position ?? null);
const outline = (text) => parseSpecimens(text).map((specimen) => [specimen.name, ...positionsOf(specimen)]);
const runs = (text) =>
  curvesOf(parseSpecimens(text)[0]).map(({ name, closed, landmarks }) => [name, closed, landmarks.length]);

describe('TPS', () => {
  test('landmarks, curves and outlines are scaled, and missing ones keep their places', () => {
    const [first, second] = parseSpecimens(TPS, { name: 'a.tps' });
    expect(first).toMatchObject({ name: 'left jaw', dimensions: 2, scale: 0.5 });
    expect(positionsOf(first)).toEqual([[1, -0.5, 0], null, [2, 3, 0], null, [4, 5, 0], [6, 7, 0], [8, 9, 0]]);
    expect(first.curves).toEqual([
      { name: 'Curve 1', closed: false, landmarks: [2, 3, 4] },
      { name: 'Curve 2', closed: true, landmarks: [5, 6] },
    ]);
    expect(first.warnings).toEqual(['a.tps: left out, as not placed: "2", "4"']);
    expect(second).toMatchObject({ name: 'b 2', dimensions: 3, warnings: [expect.stringMatching(/no SCALE=/)] });
    expect(positionsOf(second)).toEqual([[-1, -1, -2]]);
  });

  test.each([
    ['lower case, and a name after the count', 'lm=1\tA\n1.5\t2\t3'],
    ['decimal commas', 'LM3=1\n3,0 4,00000 6\nID=A\nSCALE=0,500'],
    ['commas between coordinates', 'LM3=1,,\n1.5,2,3\nID=A,,'],
    ['spaces round the sign, and old line ends', 'LM3 = 1\r 1.5, 2, 3 \rId = A\r\x1a'],
    ['its name first', 'ID=A\nLM3=1\n1.5 2 3'],
    ['keys that hold no points', 'LM3=1\n1.5e+000 2 3\nVARIABLES=a=1\nCOMMENT=LM=4 at first\nID=A'],
  ])('with %s', (_, text) => expect(outline(text)).toEqual([['A', [1.5, 2, 3]]]));

  test('two dimensions are said to be so where they go on a surface', () => {
    expect(parsePoints('LM=1\n1 2').warnings).toEqual([expect.stringContaining('two dimensions')]);
  });
});

describe('NTS', () => {
  const both = [
    ['a', [1, 2, 0], [3, 4, 0]],
    ['b', [5, 6, 0], [7, 8, 0]],
  ];
  test.each([
    '"jaws\n1 2L 4 0 dim=2\na b\n1 2 3 4\n5 6 7 8',
    '1 2L 4L 0 DIM=2\na\nb\nx1 y1 x2 y2\n1 2 3\n4 5 6 7 8',
    '1 2B 4 0\na 1 2 3 4\nb 5 6 7 8',
    '1 2e 4 1 -9\n1 2 3 4 a\n5 6 7 8 b',
  ])('%j', (text) => expect(outline(text)).toEqual(both));

  test('.dta has names with spaces, and its own code for what is missing', () => {
    expect(outline(DTA)).toEqual([
      ['skull 1', [1, 2, 3], null],
      ['skull 2', [-7, 8, 9], [10, 11, 12]],
    ]);
    expect(outline('1 2 3 1 -5 DIM=3\n1 -5 3\n4 5 6')).toEqual([['points', null, [4, 5, 6]]]);
  });

  test('a matrix as wide as a point is one specimen, whose rows may have labels', () => {
    expect(parsePoints('1 2L 3 0\ntip base\n1 2 3\n4 5 6').points.map(({ label }) => label)).toEqual(['tip', 'base']);
  });

  test('a table whose first row looks like parameters is a table', () => {
    expect(outline('1 4 3 0\n2 5 6 7\n3 1 1 1\n4 2 2 2')[0].slice(1, 3)).toEqual([
      [4, 3, 0],
      [5, 6, 7],
    ]);
  });
});

test('Morphologika', () => {
  expect(outline(MORPHOLOGIKA)).toEqual([
    ['Pan 1', [1, 2, 3], null],
    ['Pan 2', [7, 8, 9], [10, 11, -12]],
  ]);
});

test("Landmark Editor's curves are curves, and its patches are not", () => {
  expect(parsePoints(EDITOR).points).toHaveLength(6);
  expect(runs(EDITOR)).toEqual([
    ['C000', false, 2],
    ['C001', false, 2],
  ]);
  expect(runs('Version 1.0\n3\nS000 1 2 3\nS001 4 5 6\nP000-000 7 8 9')).toEqual([['Single points', false, 2]]);
  expect(parsePoints(EDITOR.replace('\n7', '\n9')).warnings[0]).toMatch(
    /:2: .*promises 9 points, but is followed by 7/,
  );
});

test("Amira's sets are specimens, with their unit", () => {
  expect(outline(AMIRA)).toEqual([
    ['1', [1, 2, 3], [4, 5, 6]],
    ['2', [7, 8, 9], [10, 11, 12]],
  ]);
  expect(parseSpecimens(AMIRA)[1].unit).toBe('um');
});

describe('Slicer', () => {
  test.each([
    [
      ['Curve', 'ClosedCurve', 'Line', 'Angle', 'Plane', 'Fiducial', 'ROI'],
      ['Curve', 'ClosedCurve', 'Line'],
    ],
    [
      ['Fiducial', 'Angle', 'Fiducial'],
      ['Fiducial', 'Fiducial'],
    ],
    [['Angle', 'Plane'], []],
    [['Fiducial', 'ROI'], ['Curve 1']],
  ])('of %j, the curves are %j', (types, names) => {
    expect(runs(markupsOf(types.map((type) => ({ type, name: type }))))).toEqual(
      names.map((name) => [name, name === 'ClosedCurve', 2]),
    );
  });

  test('markups are brought to the unit of the first', () => {
    const units = [['um', 'UCUM', 'micrometer'], 'mm'];
    const [specimen] = parseSpecimens(markupsOf(units.map((coordinateUnits) => ({ coordinateUnits }))));
    expect([specimen.unit, ...positionsOf(specimen).slice(1, 3)]).toEqual(['um', [4, 5, 6], [1000, 2000, 3000]]);
    expect(parsePoints(markupsOf([{ coordinateUnits: 'px' }])).warnings[0]).toMatch(/unit "px" is unknown/);
  });
});

describe('tables', () => {
  test('columns of specimens and curves sort the rows', () => {
    expect(outline('Specimen,landmark,x,y\na,1,1.5,2\n,2,9999,9999\nb,1,3,4\nb,2,5,6')).toEqual([
      ['a', [1.5, 2, 0], null],
      ['b', [3, 4, 0], [5, 6, 0]],
    ]);
    const row = (curve, method) => `${curve},${method},1,1,2,3,0,0\n`.repeat(2);
    const header = 'curve,method,point,x,y,z,distance,face\n';
    expect(runs(header + row('A', 'exact') + row('A', 'dijkstra'))).toEqual([
      ['A (exact)', false, 2],
      ['A (dijkstra)', false, 2],
    ]);
    expect(parsePoints('specimen,x,y,z\na,1,2,3\nb,4,5,6').points.map(({ label }) => label)).toEqual(['a', 'b']);
  });

  test('a third coordinate by another name is not dropped', () => {
    expect(() => parseSpecimens('x,y,depth\n1,2,3.5')).toThrow(/only two/);
  });

  test.each([
    ['x (µm),y (µm),z (µm)', 'um'],
    ['pos_x_cm;pos_y_cm;pos_z_cm'.replaceAll(';', ','), 'cm'],
    ['X [inches],Y [inches],Z [inches]', 'in'],
    ['x,y,z\n(m),(m),(m)', 'm'],
    ['x (px),y (px),z (px)', undefined],
    ['x_pos,y_pos,z_pos', undefined],
  ])('%j states the unit %s', (header, unit) => expect(parsePoints(`${header}\n1,2,3`).unit).toBe(unit));

  test.each([' ', ',', '\t'])('a title with a number is no vertex, with %j between cells', (separator) => {
    const rows = ['nasion', 'bregma', 'lambda'].map((label, i) => `${label}${separator}${100 + i}`).join('\n');
    for (const title of ['Specimen 12', 'Subject no. 4', 'Gorilla: 7', `Skull${separator}12`])
      expect(parsePoints(`${title}\n${rows}`).points.map(({ location }) => location.vertex)).toEqual([100, 101, 102]);
  });

  test('a first row that may be a point stays one', () => {
    for (const text of ['skull base 12\nnasion 7', 'sample 12\nsample 7', 'vertex 12\nnasion 7'])
      expect(parsePoints(text)).toMatchObject({ points: { length: 2 }, warnings: [] });
    expect(parsePoints('tapir 12\n\nnasion 7\nbregma 8').warnings[0]).toMatch(/:1: .*if it is a title/);
  });

  test.each([',', ' '])('the error about one row of 200,000 values is short, with %j between them', (separator) => {
    const row = Array.from({ length: 200_000 }, (_, i) => i / 8).join(separator);
    expect(() => parsePoints(row)).toThrow(/^points:1: .{0,200}$/);
  });
});

describe('encodings', () => {
  test('a stray byte spoils one letter, with a warning', () => {
    const { points, warnings } = parsePoints(readFileSync(new URL('files/stray-byte.csv', import.meta.url)));
    expect(points[0].label).toBe('Si\ufffd Fîrâ-Soçfäbö');
    expect(warnings).toEqual([expect.stringContaining('taken as UTF-8')]);
  });

  test('another script is not passed off as Windows-1252', () => {
    const cyrillic = Buffer.from('\xed\xe0\xe7\xe8\xee\xed,1,2,3', 'latin1');
    expect(parsePoints(cyrillic).warnings).toEqual([expect.stringContaining('taken as Windows-1252')]);
  });
});

describe('choosing a specimen', () => {
  const text = ['3', 'x', 'y', 'y'].map((name, i) => `LM3=1\n${i + 1} 0 0\nID=${name}`).join('\n');
  const chosen = (specimen) => parsePoints(text, { specimen });

  test.each([
    ['x', 2],
    ['2', 2],
    [3, 3],
    ['#3', 3],
    ['3', 1],
  ])('%j is number %i', (specimen, number) => {
    expect(chosen(specimen).points[0].location.position[0]).toBe(number);
    expect(chosen(specimen).warnings).toHaveLength(Number(specimen === '3'));
  });

  test.each([
    [undefined, /holds 4 specimens; choose with --specimen/],
    ['z', /no specimen "z".*"3", "x"/],
    [0, /no specimen "0".*1 to 4/],
    ['y', /2 specimens are called "y".*'#3', '#4'/],
  ])('%j is refused', (specimen, cause) => expect(() => chosen(specimen)).toThrow(cause));
});

test.each([
  ['LM=3\n1 2 3\n4 5 6', /:1: LM=3 is followed by 2 points/],
  ['LM3=99999999999\n1 2 3', /:1: .*followed by 1/],
  ['LM=2\n1 2\n3 4 5', /:3: a point needs 2 coordinates/],
  ['LM=1\n1 2\nID=a\n3 4\nID=b', /:4: "3 4" stands under no LM=/],
  ['LM=1\n1 2\nSCALE=0', /:3: SCALE= must be above 0/],
  ['LM=1\n1 2\nSCALE=1\nSCALE=2', /:4: .*another SCALE=/],
  ['LM=1\n1 2\nCURVES=2\nPOINTS=1\n1 2', /:3: CURVES=2 is followed by 1/],
  ['ID=a\nLM=1\n1 2\nID=b\nLM=1\n3 4', /:1: "ID" must come after/],
  ['1 2 6 0 DIM=3\n1 2 3 4 5 6\n7 8 9', /:1: .*promises 2 rows of 6/],
  ['1 2L 4 0 DIM=2\na b\n1 2\n1 2 3 4\n5 6 7 8', /:1: .*promises/],
  ['1 1 6 0\n1 2 3 4 5 6', /add DIM=2 or DIM=3/],
  [MORPHOLOGIKA.replace("NA NA NA\n'#2", "'#2\nNA NA NA"), /:\d+: .*has 1 point, not 2/],
  [MORPHOLOGIKA.replace('Pan 2\n', ''), /\[names\] has 1 line,/],
  [AMIRA.replace('4 5 6\n', ''), /defines 2 markers, but a set has 1/],
  ['# Avizo BINARY-LITTLE-ENDIAN 2.1\n\0', /save the landmarks as ASCII/],
  ['# AmiraMesh 3D ASCII 2.0\ndefine Lattice 1 1 1', /no set of landmarks/],
])('a damaged file is refused: %#', (text, cause) => expect(() => parseSpecimens(text)).toThrow(cause));

describe.runIf(hasCorpus())('the corpus', () => {
  const read = (...path) => parseSpecimens(readFileSync(corpusPath(...path)), { name: path.at(-1) });
  const expected = (folder) => JSON.parse(readFileSync(corpusPath(folder, 'expected.json'), 'utf8'));

  test('each study matches its expected values', () => {
    const studies = Object.entries(expected('studies')).filter(([path]) => path.startsWith('landmarks/'));
    expect(studies.length).toBeGreaterThan(4);
    for (const [path, { bytes, ...values }] of studies) {
      const all = read('studies', path);
      const [first, last] = [all[0], all.at(-1)];
      const byPrefix = {};
      for (const { label } of first.landmarks) byPrefix[label[0]] = (byPrefix[label[0]] ?? 0) + 1;
      expect(
        {
          specimens: all.length,
          sets: all.length,
          points: first.landmarks.length,
          pointsEach: Number([...new Set(all.map(({ landmarks }) => landmarks.length))]),
          firstName: first.name,
          lastName: last.name,
          firstLabel: first.landmarks[0].label,
          lastLabel: last.landmarks.at(-1).label,
          first: positionsOf(first)[0],
          last: positionsOf(last).at(-1),
          firstOfSecondSet: all[1] && positionsOf(all[1])[0],
          byPrefix,
        },
        path,
      ).toMatchObject(values);
    }
  });

  function centroidSize(positions) {
    const mean = [0, 1, 2].map((axis) => positions.reduce((sum, each) => sum + each[axis], 0) / positions.length);
    return Math.sqrt(positions.flat().reduce((sum, value, i) => sum + (value - mean[i % 3]) ** 2, 0));
  }

  test('each cohort has the names, the dimensions and the centroid sizes that geomorph finds', () => {
    for (const cohort of Object.values(expected('cohorts').cohorts)) {
      const [folder, pattern] = cohort.file.split('/');
      const all = pattern
        ? readdirSync(corpusPath('cohorts', folder))
            .sort()
            .flatMap((file) => read('cohorts', folder, file))
        : read('cohorts', folder);
      const isWhole = (specimen) => !positionsOf(specimen).includes(null);
      const whole = all.filter(isWhole);
      expect(all.filter((each) => !isWhole(each)).map(({ name }) => name)).toEqual(
        cohort.leftOutForMissingPoints ?? [],
      );
      expect(whole.map(({ name }) => name)).toEqual(cohort.ids);
      for (const { landmarks, dimensions } of all)
        expect([landmarks.length, dimensions]).toEqual([cohort.landmarks, cohort.dimensions]);
      for (const [i, specimen] of whole.entries())
        expect(centroidSize(positionsOf(specimen)) / cohort.centroidSize[i]).toBeCloseTo(1, 10);
    }
  });
});
