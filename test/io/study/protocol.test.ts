import { expect, test } from 'vitest';
import { parseProtocol, serializeProtocol, serializeResults } from '../../../src/io/index.js';

const HEADER = 'name,kind,landmarks,follow,resample\n';
const PROTOCOL = [
  { name: 'suture', kind: 'path', landmarks: ['lambda', 'astérion'], follow: 'valleys', resample: 20 },
  { name: 'orbit rim', kind: 'loop', landmarks: ['1', '2', '3'] },
];
const text = (bytes) => new TextDecoder().decode(bytes);

test.each([
  ['as typed', `${HEADER}suture, Path, lambda; astérion, valleys, 20\n\n# old,path,a;b\norbit rim,loop,1;2;3`],
  [
    'from a spreadsheet with semicolons',
    'sep=;\r\nName;Kind;Landmarks;Follow;Resample\r\nsuture;path;"lambda;astérion";valleys;20\r\norbit rim;loop;"1;2;3";;\r\n;;;;\r\n',
  ],
  [
    'with tabs',
    'kind\tname\tresample\tfollow\tlandmarks\npath\tsuture\t20\tvalleys\tlambda;astérion\nloop\torbit rim\t\t\t1;2;3',
  ],
  ['from pandas', `,${HEADER}0,suture,path,lambda;aste\u0301rion,valleys,20.0\n1,orbit rim,loop,1;2;3,,\n`],
  [
    'from R',
    `"",${HEADER}"1","suture","path","lambda;astérion","valleys",2e+01\n"2","orbit rim","loop","1;2;3",NA,NA\n`,
  ],
])('reads a protocol %s', (_, content) => {
  const onWarning = (warning) => expect.fail(warning);
  for (const encoding of ['utf8', 'utf16le'])
    expect(parseProtocol(Buffer.from(`\uFEFF${content}`, encoding), { onWarning })).toEqual(PROTOCOL);
});

test.each([
  ['a,length,x;y', /^p\.csv:3: "a": its kind must be one of path, loop, area, girth, chord, not "length"/],
  ['a,area,x;y;x', /^p\.csv:3: "a": kind area needs 3 or more/],
  ['a,path,x;;y', /:3: .*has no name/],
  [',path,x;y', /:3: it has no name/],
  ['first,path,x;y', /:3: .*same name/],
  ['notes,path,x;y', /:3: .*column of that name/],
  ['a,path,x;y,z', /:3: .*follow must be/],
  ['a,path,x;y,,2.5', /:3: .*resample must be/],
  ['a,path,x;y,,2.000', /:3: .*resample must be/],
  ['a,chord,x;y,,5', /:3: .*chord leaves the surface/],
  ['a,path,x;y,,,z', /:3: the row has more cells/],
  ['"a,path,x;y', /:3: a quote is opened/],
])('refuses the row %s', (row, cause) => {
  expect(() => parseProtocol(`${HEADER}first,path,x;y\n${row}\n`, { name: 'p.csv' })).toThrow(cause);
});

test('refuses what is no protocol, and warns of a column that it does not know', () => {
  expect(() => parseProtocol('label,x,y,z\na,1,2,3')).toThrow(/not a protocol/);
  expect(() => parseProtocol(HEADER)).toThrow(/no measurements/);
  expect(() => parseProtocol('name;kind;landmarks\na;path;x;y;z')).toThrow(/:2: the row has more cells/);
  const warnings = [];
  parseProtocol('name,kind,landmarks,folow\na,path,x;y,ridges', { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(/"folow" is passed over/)]);
});

test('any name comes back from a file, in which a spreadsheet finds no formula', () => {
  const names = ['=1+1', "'=x", '-a', '% cover', '#1', '// x', 'a, "b"', '[1]', 'NA', '@x', '頭'];
  const protocol = names.map((name) => ({ name, kind: 'path', landmarks: [name, '+z', name] }));
  const bytes = serializeProtocol([...PROTOCOL, ...protocol]);
  expect(parseProtocol(bytes)).toEqual([...PROTOCOL, ...protocol]);
  expect(text(bytes)).not.toMatch(/(^|[,;])"?[=+@-]/m);
  expect(() => serializeProtocol([{ name: 'a', kind: 'path', landmarks: ['x;y', 'z'] }])).toThrow(/rename "x;y"/);
});

test('results have their unit and scale, and means have neither', () => {
  const results = [
    { name: '=A1', kind: 'path', value: 3, method: 'exact' },
    { name: 'V1', kind: 'area', value: 8, means: { depth: -2, none: NaN } },
    { name: 'neck', kind: 'girth', notes: ['one,\ntwo', 'three'] },
  ];
  expect(text(serializeResults(results, { unit: 'cm', scale: 0.5 })).split('\n')).toEqual([
    'name,kind,value,unit,method,mean depth,mean none,notes',
    "'=A1,path,1.5,cm,exact,,,",
    'V1,area,2,cm²,,-2,,',
    'neck,girth,,cm,,,,"one, two | three"',
    '',
  ]);
  expect(new TextDecoder().decode(serializeResults(results))).toContain(',path,3,,');
  expect(() => serializeResults(results, { scale: 0 })).toThrow(/scale must be/);
});
