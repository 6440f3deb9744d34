import { describe, expect, test } from 'vitest';
import { BINARY_RECTANGLES, bigEndian, measure, parse, RECTANGLES } from '../mesh/support.js';

const shift = (x, y, z) => [1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z, 0, 0, 0, 1];

describe("a FreeSurfer surface's footer", () => {
  const volume = ({ valid = 1, axes = ['-1 0 0', '0 0 -1', '0 1 0'], centre = '4.5 -11 6' } = {}) =>
    `valid = ${valid}  # volume info\nfilename = orig.mgz\nvolume = 256 256 256\nvoxelsize = 1 1 1\n` +
    `xras   = ${axes[0]}\nyras   = ${axes[1]}\nzras   = ${axes[2]}\ncras   = ${centre}\n`;
  const withFooter = (tags, text) =>
    parse(Buffer.concat([BINARY_RECTANGLES['FreeSurfer triangles'], bigEndian([4, ...tags]), Buffer.from(text)]));

  test.each([[[20]], [[2, 0, 20]], [[32, 0, 4, 7, 2, 0, 20]]])('gives c_ras after the tags %j', async (tags) => {
    const mesh = await withFooter(tags, volume());
    expect(mesh.toScanner).toEqual(shift(4.5, -11, 6));
    expect([...mesh.positions.subarray(0, 6)]).toEqual([0, 0, 0, 2.5, 0, 0]);
  });

  test('turns the axes of a volume that is not conformed', async () => {
    // In a volume whose axes run R, A, S, the surface's x runs against the first, y along the third, z against the second.
    const { toScanner } = await withFooter([2, 0, 20], volume({ axes: ['1 0 0', '0 1 0', '0 0 1'] }));
    expect(toScanner).toEqual([-1, 0, 0, 4.5, 0, 0, -1, -11, 0, 1, 0, 6, 0, 0, 0, 1]);
  });

  test.each([
    ['is marked invalid', [2, 0, 20], volume({ valid: 0 })],
    ["says that the coordinates are the scanner's", [2, 1, 20], volume()],
    ['moves nothing', [2, 0, 20], volume({ centre: '0 0 0' })],
    ['is cut short', [2, 0, 20], volume().slice(0, -6)],
    ['has a tag of absurd length', [3, -1, -1, 20], volume()],
  ])('gives no transform if it %s', async (_, tags, text) => {
    expect(await withFooter(tags, text)).not.toHaveProperty('toScanner');
  });
});

test.each([
  ['surf/lh.white', 'CortexLeft'],
  ['fsaverage3.rh.pial', 'CortexRight'],
  ['sub-01_hemi-R_pial', 'CortexRight'],
  ['100307.L.white', 'CortexLeft'],
  ['lh.surfaces/outer_skull.surf', undefined],
  ['lh.rh.white', undefined],
  ['ralh.white', undefined],
])('the name %s tells the structure %s', async (name, structure) => {
  expect((await parse(BINARY_RECTANGLES['FreeSurfer triangles'], name)).structure).toBe(structure);
});

describe('GIfTI', () => {
  const notes = (entries) =>
    `<MetaData>${Object.entries(entries)
      .map(([name, value]) => `<MD><Name><![CDATA[${name}]]></Name><Value><![CDATA[${value}]]></Value></MD>`)
      .join('')}</MetaData>`;
  const stored = (from, to, matrix) =>
    `<CoordinateSystemTransformMatrix><DataSpace>NIFTI_XFORM_${from}</DataSpace><TransformedSpace>NIFTI_XFORM_${to}` +
    `</TransformedSpace><MatrixData>\n ${matrix.join(' ')}\n</MatrixData></CoordinateSystemTransformMatrix>`;
  const centre = notes({ VolGeomC_R: 1, VolGeomC_A: 2, VolGeomC_S: 3 });
  const withPoints = (inside, name) => parse(RECTANGLES.gii.replace('<Data>', `${inside}<Data>`), name);

  test.each([
    ["FreeSurfer's notes", centre, shift(1, 2, 3)],
    ['a transform to the scanner', centre + stored('UNKNOWN', 'SCANNER_ANAT', shift(7, 8, 9)), shift(7, 8, 9)],
    ['notes and a transform to an atlas', centre + stored('UNKNOWN', 'TALAIRACH', shift(7, 8, 9)), shift(1, 2, 3)],
    ['only a transform to an atlas', stored('UNKNOWN', 'MNI_152', shift(7, 8, 9)), shift(7, 8, 9)],
    ["the scanner's coordinates", centre + stored('SCANNER_ANAT', 'UNKNOWN', shift(-1, -2, -3)), undefined],
    ['the identity', stored('TALAIRACH', 'TALAIRACH', shift(0, 0, 0)), undefined],
    ['a matrix of zeros', stored('UNKNOWN', 'UNKNOWN', Array(16).fill(0)), undefined],
  ])('with %s', async (_, inside, toScanner) => {
    const mesh = await withPoints(inside);
    expect(mesh.toScanner).toEqual(toScanner);
    expect([...mesh.positions.subarray(0, 3)]).toEqual([0, 0, 0]);
  });

  test('a stated structure comes before the name', async () => {
    const stated = (structure) => notes({ AnatomicalStructurePrimary: structure });
    expect((await withPoints(stated('Cerebellum'), 'lh.a.gii')).structure).toBe('Cerebellum');
    expect((await withPoints(stated('Invalid'), 'lh.a.gii')).structure).toBe('CortexLeft');
    expect((await withPoints(stated('Invalid'), 'a.gii')).structure).toBeUndefined();
  });

  test.each([
    ['a row to a line, as nibabel writes it', '0 0 0\n10 0 0\n10 10 0\n0 10 0', '0 1 2\n0 2 3'],
    ['a column to a line', '0 10 10 0\n0 0 10 10\n0 0 0 0', '0 0\n1 2\n2 3'],
    ['all on one line', '0 10 10 0 0 0 10 10 0 0 0 0', '0 0 1 2 2 3'],
  ])('text in column-major order with %s', async (_, ...data) => {
    const file = RECTANGLES.gii.replace(
      />\n<Data>[^<]*/g,
      () => ` ArrayIndexingOrder="ColumnMajorOrder"><Data>${data.shift()}`,
    );
    expect(measure(await parse(file)).area).toBe(100);
  });
});
