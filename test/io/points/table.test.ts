import { describe, expect, test } from 'vitest';
import { parsePoints } from '../../../src/io/points/index.js';

const read = (text) => parsePoints(new TextEncoder().encode(text), { name: 'p.csv' });
const rowsOf = (text) =>
  read(text).points.map(({ label, location }) => [label, ...(location.position ?? [location.vertex])]);
const two = (first, second) => [
  [first, 1.5, -2.25, 3],
  [second, 40, 0.5, -6.75],
];

describe('positions without labels', () => {
  test.each([
    ['commas', '1.5,-2.25,3\n40,0.5,-6.75\n'],
    ['commas and spaces', '1.5, -2.25, 3\n40, 0.5, -6.75'],
    ['tabs', '1.5\t-2.25\t3\n40\t0.5\t-6.75'],
    ['spaces', '   1.5  -2.25      3\n    40    0.5  -6.75  '],
    ['tabs and spaces together', '1.5\t-2.25 3\n40 0.5\t-6.75'],
    ['semicolons with decimal commas', '1,5;-2,25;3\r\n40;0,5;-6,75\r\n'],
    ['tabs with decimal commas', '1,5\t-2,25\t3\n40\t0,5\t-6,75'],
    ['spaces with decimal commas', '1,5 -2,25 3\n40 0,5 -6,75'],
    ['quoted decimal commas', '"1,5","-2,25",3\n40,"0,5","-6,75"'],
    ['old Mac line ends', '1.5,-2.25,3\r40,0.5,-6.75\r'],
    ['exponents and signs', '+15e-1,−2.25,3.\n4.0D+01,.5,-675E-2'],
    ['brackets', '(1.5, -2.25, 3)\n(40, 0.5, -6.75)'],
    ['a header', 'X,Y,Z\n1.5,-2.25,3\n40,0.5,-6.75'],
    ['a header in another order', 'z,x,y\n3,1.5,-2.25\n-6.75,40,0.5'],
    ['a header with units', 'Z (mm) X (mm) Y (mm)\n3 1.5 -2.25\n-6.75 40 0.5'],
    ['a header with stems', 'posZ,posX,posY\n3,1.5,-2.25\n-6.75,40,0.5'],
    ['a header in a comment', '# z y x\n3 -2.25 1.5\n-6.75 0.5 40'],
    ['a header with normals', 'normal_x,normal_y,normal_z,x,y,z\n0,0,1,1.5,-2.25,3\n0,1,0,40,0.5,-6.75'],
    ['a header of unknown words', 'east,north,up\n1.5,-2.25,3\n40,0.5,-6.75'],
    ['a title and blank rows', 'Skull 12, scanned 2024\n\nx,y,z\n,,\n1.5,-2.25,3\n\n40,0.5,-6.75\n,,\n'],
    ['a title without a header', 'Specimen 12\n1.5 -2.25 3\n40 0.5 -6.75'],
    ['a title that speaks of x y z', 'Points as x y z in mm\n1.5 -2.25 3\n40 0.5 -6.75'],
    ['a row of units', 'x,y,z\n(mm),(mm),(mm)\n1.5,-2.25,3\n40,0.5,-6.75'],
    ['a Markdown fence', '```csv\n1.5,-2.25,3\n40,0.5,-6.75\n```'],
    ['square brackets', '[[1.5,-2.25,3],\n [40,0.5,-6.75]]'],
    ['fused names', 'zcoord,xcoord,ycoord\n3,1.5,-2.25\n-6.75,40,0.5'],
    ['numbers above the header', 'Voxel size 0.1 0.1 0.2\nz y x\n3 -2.25 1.5\n-6.75 0.5 40'],
    ['an end-of-file mark', '1.5,-2.25,3\r\n40,0.5,-6.75\r\n\x1a'],
    ['a count', '2\n1.5 -2.25 3\n40 0.5 -6.75'],
    ['remarks', '# 1,2,3\n1.5,-2.25,3 # tip\n// 4,5,6\n40,0.5,-6.75'],
    ['empty columns', ',1.5,-2.25,3,\n,40,0.5,-6.75,'],
    ["Excel's separator line", 'sep=;\n1,5;-2,25;3\n40;0,5;-6,75'],
  ])('%s', (_, text) => expect(rowsOf(text)).toEqual(two('1', '2')));
});

describe('positions with labels', () => {
  test.each([
    ['first', 'a,1.5,-2.25,3\nb,40,0.5,-6.75', 'a', 'b'],
    ['last', '1.5,-2.25,3,a\n40,0.5,-6.75,b', 'a', 'b'],
    ['above a row of totals', 'a,1.5,-2.25,3\nb,40,0.5,-6.75\nTotal,41.5,-1.75,-3.75', 'a', 'b'],
    ['in a last column without a name', 'x,y,z,\n1.5,-2.25,3,a\n40,0.5,-6.75,b', 'a', 'b'],
    ['named x and y', 'x,1.5,-2.25,3\ny,40,0.5,-6.75', 'x', 'y'],
    ['an index', '0,1.5,-2.25,3\n1,40,0.5,-6.75', '0', '1'],
    ['an index last', '1.5,-2.25,3,1\n40,0.5,-6.75,2', '1', '2'],
    ['an index and a name', '1,a,1.5,-2.25,3\n2,b,40,0.5,-6.75', 'a', 'b'],
    ['numbers under a header', 'x,y,z,id\n1.5,-2.25,3,17\n40,0.5,-6.75,9', '17', '9'],
    ['numbers under an unknown header', 'id,e,n,u\n17,1.5,-2.25,3\n9,40,0.5,-6.75', '17', '9'],
    ['a number among names', 'a,1.5,-2.25,3\n7,40,0.5,-6.75', 'a', '7'],
    ['a name in preference to an id', 'id,name,x,y,z\n1,a,1.5,-2.25,3\n2,b,40,0.5,-6.75', 'a', 'b'],
    ['a specimen column too', 'specimen,landmark,x,y,z\ns,a,1.5,-2.25,3\ns,b,40,0.5,-6.75', 'a', 'b'],
    ['with spaces in spaced text', 'left eye 1.5 -2.25 3\nnose 40 0.5 -6.75', 'left eye', 'nose'],
    ['with spaces under a header', 'Landmark name x y z\nleft eye 1.5 -2.25 3\nnose 40 0.5 -6.75', 'left eye', 'nose'],
    ['with numbers in spaced text', 'LM 1 1.5 -2.25 3\nLM 2 40 0.5 -6.75', 'LM 1', 'LM 2'],
    ['with a number under a header', 'label x y z\nmolar 2 1.5 -2.25 3\nnose 40 0.5 -6.75', 'molar 2', 'nose'],
    ['quoted in spaced text', '"molar 2" 1.5 -2.25 3\n"a ""b""" 40 0.5 -6.75', 'molar 2', 'a "b"'],
    ['with separators and line breaks', '"a, b; c",1.5,-2.25,3\n"d\ne",40,0.5,-6.75', 'a, b; c', 'd\ne'],
    ['with commas between semicolons', 'a, b;1,5;-2,25;3\nc;40;0,5;-6,75', 'a, b', 'c'],
    ['lined up by tabs', 'a\t\t1.5\t-2.25\t3\nlong name\t40\t0.5\t-6.75', 'a', 'long name'],
    ['that start with #', '#1,1.5,-2.25,3\n#2,40,0.5,-6.75', '#1', '#2'],
    ['with accents', 'Ge\u0301nion,1.5,-2.25,3\nStirn ü,40,0.5,-6.75', 'Génion', 'Stirn ü'],
    ['guarded from spreadsheets', "'=a,1.5,-2.25,3\n'b,40,0.5,-6.75", '=a', "'b"],
    ["R's write.table", '"X" "Y" "Z"\n"1" 1.5 -2.25 3\n"2" 40 0.5 -6.75', '1', '2'],
    ["R's write.csv", '"","V1","V2","V3"\n"a",1.5,-2.25,3\n"b",40,0.5,-6.75', 'a', 'b'],
    ["pandas' numbered columns", ',0,1,2\n0,1.5,-2.25,3\n1,40,0.5,-6.75', '0', '1'],
    ["Landmark Editor's .pts", 'Version 1.0\n2\nS000 1.5 -2.25 3\nS001 40 0.5 -6.75', 'S000', 'S001'],
  ])('%s', (_, text, first, second) => expect(rowsOf(text)).toEqual(two(first, second)));

  test('a guess at the column of labels is told', () => {
    const text = '17,1.5,-2.25,3.5\n9,40,0.5,-6.75';
    expect(rowsOf(text)[1]).toEqual(['9', 40, 0.5, -6.75]);
    expect(read(text).warnings).toEqual([expect.stringContaining('column 1 is taken as labels')]);
  });

  test('a first row that may be a damaged point is told', () => {
    expect(read('a,1.5\nb,1,2,3').warnings).toEqual(['p.csv:1: this row is taken as a title, not as a point']);
  });

  test('a row that is commented out but may be a label is told', () => {
    expect(read('a,1,2,3\n#b,4,5,6').warnings).toEqual([expect.stringMatching(/^p\.csv:2: rows that start with #/)]);
  });
});

describe('vertex numbers', () => {
  test.each([
    ['one column', '120\n7\n', '120', '7'],
    ['under a header', 'Vertex\n120\n7', '120', '7'],
    ['under a title', 'Specimen 12\n120\n7', '120', '7'],
    ['as NumPy saves them', '1.200000000000000000e+02\n7.000000000000000000e+00', '120', '7'],
    ['labelled', 'a,120\nb,7', 'a', 'b'],
    ['labelled in spaced text', 'left eye 120\nnose 7', 'left eye', 'nose'],
    ['labelled with numbers between tabs', 'molar 2\t120\nmolar 3\t7', 'molar 2', 'molar 3'],
    ['labelled after', '120,a\n7,b', 'a', 'b'],
    ['with an index', '1,120\n2,7', '1', '2'],
    ['with numeric labels under a header', 'vertex_id;label\n120;9\n7;4', '9', '4'],
    ['among other numbers', 'name,age,vertex,weight\na,3,120,0.5\nb,4,7,0.25', 'a', 'b'],
  ])('%s', (_, text, first, second) => {
    expect(rowsOf(text)).toEqual([
      [first, 120],
      [second, 7],
    ]);
  });

  test('a first number that may be a count is told', () => {
    expect(read('2\n120\n7').warnings).toEqual([expect.stringContaining(':1: this number is taken as a vertex')]);
  });

  test('rows above a header are told', () => {
    expect(read('5\nvertex\n7').warnings).toEqual([expect.stringContaining(':1: this row is above the header')]);
  });

  test('coordinates win where a table has both', () => {
    expect(rowsOf('vertex,x,y,z\n5,1.5,-2.25,3')).toEqual([['1', 1.5, -2.25, 3]]);
  });
});

test('thousands are read where they cannot be decimals', () => {
  expect(rowsOf('"1,234.5",2,3')).toEqual([['1', 1234.5, 2, 3]]);
  expect(rowsOf('1.234,5;1\u00a0000,25;1,234')).toEqual([['1', 1234.5, 1000.25, 1.234]]);
  expect(rowsOf('a\t1 234,5\t2\t3')).toEqual([['a', 1234.5, 2, 3]]);
  expect(rowsOf('1,234\t5,678\t9,012')).toEqual([['1', 1.234, 5.678, 9.012]]);
});

test('missing points are left out and named, and the others keep their numbers', () => {
  const list = read('NA,NA,NA\n1,2,3\nnan,nan,nan\n4,5,6');
  expect(list.points.map(({ label }) => label)).toEqual(['2', '4']);
  expect(list.warnings).toEqual(['p.csv: left out, as not placed: "1", "3"']);
  expect(rowsOf('label,x,y,z\nVertex,NA,NA,NA\nb,1,2,3')).toEqual([['b', 1, 2, 3]]);
  expect(read('label,x,y,z\na,,,\nb,1,2,3').warnings).toEqual(['p.csv: left out, as not placed: "a"']);
});

describe('what could be misread is refused', () => {
  test.each([
    ['', /^p\.csv: the file is empty/],
    ['x,y,z\n', /no points/],
    ['Dear colleague,\nhere are the points.', /no points/],
    ['1.5,2.5\n3.5,4.5', /:1: cannot tell .* from 2 columns/],
    ['id,x,y\n1,1.5,2.5\n2,3.5,4.5', /:1: the header names only two/],
    ['0.5,1.5,2.5,3.5\n4.5,5.5,6.5,7.5', /from 4 columns/],
    ['17,1,2,3\n9,4,5,60', /from 4 columns/],
    ['15,120\n9,7', /from 2 columns/],
    ['1,5,2,5,3,5\n4,5,5,5,6,5', /from 6 columns/],
    ['x,y,z\n1,5,2,5,3,5', /:2: this row has 6 cells, but the header names 3/],
    ['x,y,z\n1.5,2.5,3.5,4.5\n7.5,2.5,3.5,4.5', /:2: this row has 4 cells/],
    ['label,x,y,z\na,1,2,3\nmolar,2,1,2,3', /:3: this row has 5 cells/],
    ['label x y z\n1 1.5 2.5 3.5\n2 1.5 2.5', /:3: /],
    ['x,y,z,x,y,z\n1,2,3,4,5,6', /:1: the header names x, y, z more than once/],
    ['1,2,3\n4,5\n7,8,9', /:2: z is missing/],
    ['1,2,3\n4,5,6\n7', /:3: y is missing/],
    ['1,2,3\n4,5,6,7\n7,8,9', /:2: this row's numbers are not in the same columns/],
    ['1,2,3\n4;5;6\n7,8,9', /:2: x must be a finite number/],
    ['a 1 2 3\nb 4\nc 7 8 9', /:2: y is missing/],
    ['a,1.2.3,4,5\nb,1,2,3\nc,4,5,6', /:1: x must be a finite number, not "1.2.3"/],
    ['1,2,3\n4,five,6\n7,8,9', /:2: y must be a finite number, not "five"/],
    ['1,2,3\n4,NaN,6\n7,8,9', /:2: y must be a finite number/],
    ['#DIV/0!,2,3\n4,5,6', /:1: x must be a finite number/],
    ['1,2,3\n4,5,1e999', /:2: z must be a finite number/],
    ['5\n1 2 3\n4 5 6', /:1: y is missing/],
    ['1,234\t2.5\t3.5', /:1: "1,234" may be a decimal or a number in the thousands/],
    ['1.234;2,5;3,5', /"1.234" may be a decimal/],
    ['1,234\t20\t30', /"1,234" may be a decimal/],
    ['0,1,2\n1.5,2.5,3.5', /may be a header or a point/],
    ['1.5mm,2,3mm', /cannot tell/],
    ['12\n3.5\n7', /:2: "3.5" is not a vertex number/],
    ['12\n-1\n7', /:2: "-1" is not a vertex number/],
    ['12a\n5\n7', /:1: "12a" is not a vertex number/],
    ['vertex\n12.000', /is not a vertex number/],
    ['"a,1,2,3\nb,4,5,6\nc,7,8,9', /:1: a quote that opens/],
    ['v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3', /this is a mesh/],
    ['PK\x03\x04....', /save the sheet as CSV/],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ code: 'BAD_FILE', message: expect.stringMatching(message) }),
    );
  });
});
