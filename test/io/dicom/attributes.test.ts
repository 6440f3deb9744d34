import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { listScans, parseDicomTags } from '../../../src/io/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { filesOf, series } from './support.js';
import { dicomBytes, enhanced, SYNTAX, slice } from './write.js';

const find = (attributes, key) => attributes.find(({ keyword, tag }) => keyword === key || tag === key);
const ofCorpus = (path) => parseDicomTags(readFileSync(corpusPath('scans', path)));

describe('parseDicomTags', () => {
  it.each(['implicit', 'explicit', 'big', 'deflated'])('names and decodes a file in the %s syntax', async (name) => {
    const image = enhanced([0, 1], () => ({ MREchoSequence: [{ EffectiveEchoTime: 2.5 }] }));
    const tags = await parseDicomTags(gzipSync(dicomBytes(image, { syntax: SYNTAX[name] })));
    expect(tags[0].values).toEqual([SYNTAX[name]]);
    expect(find(tags, 'PatientName')).toEqual({
      tag: '(0010,0010)',
      name: "Patient's Name",
      keyword: 'PatientName',
      vr: 'PN',
      values: ['Canary^Test'],
    });
    expect(find(tags, 'ImageType').values).toEqual(['ORIGINAL', 'PRIMARY', 'AXIAL']);
    expect(find(tags, 'Rows').values).toEqual([4]);
    expect(find(tags, 'PixelData')).toMatchObject({ values: [], bytes: 96 });
    const [, second] = find(tags, 'PerFrameFunctionalGroupsSequence').items;
    expect(find(second, 'MREchoSequence').items[0][0]).toMatchObject({ vr: 'FD', values: [2.5] });
  });

  it('gives a value the sign of the pixels, where the file states no representation', async () => {
    const image = slice(0, { PixelRepresentation: 1, PixelPaddingValue: 0xffff });
    const tags = await parseDicomTags(dicomBytes(image, { syntax: SYNTAX.implicit }));
    expect(find(tags, 'PixelPaddingValue')).toMatchObject({ vr: 'SS', values: [-1] });
  });

  it('reads the first slice of a chosen volume', async () => {
    const echo = (n) => series([2, 0, 1], (z) => ({ EchoNumbers: n, SOPInstanceUID: `1.${n}.${z}` }));
    const files = filesOf([...echo(1), ...echo(2)]);
    const [, { id }] = await listScans(files);
    expect(find(await parseDicomTags(files, { series: id }), 'SOPInstanceUID').values).toEqual(['1.2.0']);
    await expect(parseDicomTags(files)).rejects.toThrow(/there are 6 files/);
    await expect(parseDicomTags(files, { series: '9' })).rejects.toThrow(/no DICOM series has the id "9"/);
  });

  it('gives the start of a damaged file only to whoever hears the warning', async () => {
    const bytes = dicomBytes(slice(0)).subarray(0, -5);
    await expect(parseDicomTags(bytes)).rejects.toThrow(/cut short/);
    const warnings = [];
    const tags = await parseDicomTags(bytes, { onWarning: (warning) => warnings.push(warning) });
    expect(tags.at(-1).keyword).toBe('PixelRepresentation');
    expect(warnings).toEqual([expect.stringMatching(/cut short.*only the attributes before/)]);
  });
});

describe.skipIf(!hasCorpus())('parseDicomTags on the corpus', () => {
  it('reads the names in every character set', async () => {
    const names = JSON.parse(readFileSync(corpusPath('scans/names.json'), 'utf8'));
    for (const [path, name] of Object.entries(names))
      expect(find(await ofCorpus(path), 'PatientName').values, path).toEqual([name]);
  });

  it.each(['chrSQEncoding', 'chrSQEncoding1'])('takes the nearest character set in %s', async (name) => {
    const [item] = (await ofCorpus(`pydicom/charsets/${name}.dcm`)).find(({ items }) => items).items;
    expect(find(item, 'PatientName').values).toEqual(['ﾔﾏﾀﾞ^ﾀﾛｳ=山田^太郎=やまだ^たろう']);
  });

  it('shows private attributes with their creator, at every depth', async () => {
    const tags = await ofCorpus('phantom/identifiers/1.dcm');
    expect(find(tags, '(0009,1001)')).toMatchObject({ name: 'Private', private: 'ACME', values: ['CANARY private'] });
    const [item] = find(tags, '(0009,1003)').items;
    expect(find(item, 'ContentSequence').items[0][0].values).toEqual(['CANARY^Deeper']);
    expect(find(tags, 'OverlayComments').values).toEqual(['CANARY overlay']);
  });
});
