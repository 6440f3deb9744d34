import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../../src/index.js';
import { parseMesh } from '../../../src/io/mesh/index.js';
import { parsePoints, placePoints } from '../../../src/io/points/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { FCSV_HEADER, MARKUPS, PICKED_POINTS } from './examples.js';

const at = (label, ...position) => ({ label, location: { position } });

describe('.fcsv', () => {
  const rows = 'n1,1.5,2,3,0,0,0,1,1,1,0,"a, b",,\nn2,4,5,6,0,0,0,1,1,1,0,7,seen twice,vol1\n';
  const points = [at('a, b', 1.5, 2, 3), at('7', 4, 5, 6)];

  test.each([
    ['0', 'RAS'],
    ['RAS', 'RAS'],
    ['1', 'LPS'],
    ['lps', 'LPS'],
  ])('CoordinateSystem = %s is %s', (stated, space) => {
    expect(parsePoints(FCSV_HEADER.replace('LPS', stated) + rows)).toEqual({ points, space, warnings: [] });
  });

  test('without a stated space, the version tells', () => {
    expect(parsePoints(`# Markups fiducial file version = 4.8\n${rows}`)).toMatchObject({ points, space: 'RAS' });
    expect(parsePoints(`# Markups fiducial file version = 5.2\n${rows}`)).toMatchObject({ points, space: 'LPS' });
  });

  test('Slicer 3', () => {
    const text =
      '# Fiducial List file a.fcsv\n# version = 2\n# color = 0.4,1,1\n# columns = label,x,y,z,sel,vis\nP1,1,2,3,1,1\n';
    expect(parsePoints(text)).toMatchObject({ points: [at('P1', 1, 2, 3)], space: 'RAS' });
  });

  test('saved again by a German spreadsheet', () => {
    const header = FCSV_HEADER.replaceAll(',', ';').replace('5.6\n', '5.6;;;\n').replace('LPS', 'RAS;;;');
    expect(parsePoints(`${header}n1;1,5;2;3;0;0;0;1;1;1;0;a, b;;\n`)).toMatchObject({
      points: [points[0]],
      space: 'RAS',
    });
  });

  test.each(['', '\r', '\r\n'])('points that are unset or skipped are left out, with %j before the status', (stray) => {
    const list = parsePoints(
      FCSV_HEADER + [0, 2, 3].map((status) => `n,1,2,3,0,0,0,1,1,1,0,s${status},,${stray},${status},0`).join('\n'),
    );
    expect(list.points).toEqual([at('s2', 1, 2, 3)]);
    expect(list.warnings).toEqual(['points: left out, as not placed: "s0", "s3"']);
  });

  test('voxel indices and rows that are cut short are refused', () => {
    expect(() => parsePoints(FCSV_HEADER.replace('LPS', 'IJK') + rows)).toThrow(/:2: the coordinate system is "IJK"/);
    expect(() => parsePoints(`${FCSV_HEADER}${rows}n3,7,8,9.1`)).toThrow(/:6: .*cut short/);
  });
});

test("Slicer's table of control points names its space by its columns", () => {
  const rows = ',defined,selected,visible,locked,description\na,1,2,3,1,1,1,0,\nb,0,0,0,0,1,1,0,';
  expect(parsePoints(`label,l,p,s${rows}`)).toMatchObject({ points: [at('a', 1, 2, 3)], space: 'LPS' });
  expect(parsePoints(`label,r,a,s${rows}`).space).toBe('RAS');
});

describe('.mrk.json', () => {
  test('all markups are read into the space of the first, without their unplaced points', () => {
    expect(parsePoints(MARKUPS)).toEqual({
      points: [at('Stirn ü', 1.5, 2, 3), at('3', -4, -5, 6)],
      space: 'LPS',
      warnings: ['points: left out, as not placed: "lost"'],
    });
  });

  test('faults are named by their place', () => {
    expect(() => parsePoints(MARKUPS.replace('1.5,', ''))).toThrow(
      'markups[0].controlPoints[0].position must be three numbers',
    );
    expect(() => parsePoints(MARKUPS.replace('RAS', 'IJK'))).toThrow(
      'markups[1].coordinateSystem must be "LPS" or "RAS"',
    );
    expect(() => parsePoints('{"a": 1}')).toThrow(/neither/);
    expect(() => parsePoints(`// saved today\n${MARKUPS}`)).toThrow(/before the opening \{/);
  });
});

describe('.pp', () => {
  test('attributes come in any order, and inactive points are left out', () => {
    expect(parsePoints(PICKED_POINTS)).toEqual({
      points: [at('Stirn ü & Nase', 1.5, 2, 3), at('3', 4, 5, 6)],
      warnings: ['points: left out, as not placed: "lost"'],
    });
  });

  test('other XML, a missing coordinate and a file cut short are refused', () => {
    expect(() => parsePoints('<svg></svg>')).toThrow(/not a MeshLab/);
    expect(() => parsePoints(PICKED_POINTS.replace(' z="6"', ''))).toThrow(/z is missing/);
    expect(() => parsePoints(PICKED_POINTS.slice(0, PICKED_POINTS.lastIndexOf('<point')))).toThrow(
      expect.objectContaining({ code: 'BAD_FILE' }),
    );
  });
});

test.each([MARKUPS, PICKED_POINTS, 'Stirn ü;1,5;2;3'])('encodings and gzip make no difference: %#', (text) => {
  const encodings = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
    gzipSync(text),
  ];
  for (const bytes of encodings) expect(parsePoints(bytes)).toEqual(parsePoints(text));
});

describe.runIf(hasCorpus())('the corpus', () => {
  const read = (...path) => parsePoints(readFileSync(corpusPath(...path)));

  test('the two Gorilla files give the same points', () => {
    const [old, json] = ['fcsv', 'mrk.json'].map((type) => read('formats/landmarks', `Gorilla_template_LM1.${type}`));
    expect([old.space, json.space, json.points.length]).toEqual(['RAS', 'LPS', 41]);
    expect(
      old.points.map(
        ({
          label,
          location: {
            position: [x, y, z],
          },
        }) => at(label, -x, -y, z),
      ),
    ).toEqual(json.points);
  });

  test('numeric labels and an inactive point', () => {
    expect(read('formats/landmarks/4074_S_lm1.fcsv').points.at(-1)).toEqual(at('55', 9.6470712, 24.6160512, 5.1831936));
    const lemur = read('formats/landmarks/Microcebus_murinus_F_AMNH-M-185621_picked_points.pp');
    expect(lemur.points.at(-1).label).toBe('Basion');
    expect(lemur.warnings).toEqual([expect.stringContaining('Floor of sella')]);
  });

  test("the skull's landmarks land on the skull, and only in their own space", async () => {
    const surface = new Surface(await parseMesh(readFileSync(corpusPath('meshes/mouse_skull_A_J.ply'))));
    const list = read('meshes/mouse_skull_A_J.mrk.json');
    const { moved, warnings } = placePoints(surface, list);
    expect(moved).toHaveLength(51);
    expect(Math.max(...moved)).toBeLessThan(0.01 * surface.topology.diagonal);
    expect(warnings).toEqual([]);
    expect(placePoints(surface, list, { space: 'RAS' }).warnings.at(-1)).toMatch(/far better as LPS than as RAS/);
  });
});
