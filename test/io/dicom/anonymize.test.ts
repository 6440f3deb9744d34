import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { shiftDate } from '../../../src/io/dicom/dates.js';
import { entryOf } from '../../../src/io/dicom/dictionary.js';
import { parseDicom } from '../../../src/io/dicom/file.js';
import { PROFILE } from '../../../src/io/dicom/profile.js';
import { anonymizeDicom, parseDicomTags } from '../../../src/io/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';
import { read, seeded, series } from './support.js';
import { dicomBytes, enhanced, SYNTAX, slice } from './write.js';

const key = 'a secret of the tests';
const find = (attributes, name) => attributes.find(({ keyword }) => keyword === name);
const shown = (attributes, name) => find(attributes, name)?.values.join('\\');
const text = (bytes) => Buffer.from(bytes).toString('latin1');
const cleaned = async (bytes, options) => parseDicomTags(await anonymizeDicom(bytes, { key, ...options }));

/** An element in the implicit syntax. A list is a sequence, of items that are lists of elements. */
function element(tag, value) {
  const items = Array.isArray(value) && value.map((item) => element(0xfffee000, Buffer.concat(item)));
  const body = items ? Buffer.concat(items) : Buffer.from(value.length % 2 ? `${value} ` : value, 'latin1');
  const head = Buffer.from(Uint16Array.of(tag >>> 16, tag, body.length, body.length >>> 16).buffer);
  return Buffer.concat([head, body]);
}
const fileOf = (...elements) => Buffer.concat([dicomBytes({}, { syntax: SYNTAX.implicit }), ...elements]);
const REGION = 0x00082218;

describe('anonymizeDicom', () => {
  it.each([
    { syntax: SYNTAX.implicit },
    { syntax: SYNTAX.implicit, bare: true, delimited: true },
    { syntax: SYNTAX.implicit, stated: SYNTAX.explicit },
    { syntax: SYNTAX.big, delimited: true },
    { syntax: SYNTAX.deflated },
  ])('keeps the voxels and their places: %j', async (style) => {
    const secrets = { PrivateSequence: [{ PatientID: 'Canary' }], IconImageSequence: [{ PatientID: 'Canary' }] };
    for (const images of [series([0, 1, 3], secrets), [enhanced([2, 0, 1], () => secrets)]]) {
      const results = await Promise.all(images.map((image) => anonymizeDicom(dicomBytes(image, style), { key })));
      expect(await read(results)).toEqual(await read(images));
      expect(parseDicom(results[0], '').syntax).toBe(style.syntax);
      expect(text(results[0]) + JSON.stringify(await parseDicomTags(results[0]))).not.toMatch(/Canary|1\.2\.3/);
    }
  });

  it('gives a UID one replacement wherever it stands, and another under another key', async () => {
    const references = [[element(0x00081150, '1.2.9.9'), element(0x00081155, '1.2.3\0')]];
    const talairach = element(0x00200052, '1.2.840.10008.1.4.1.1');
    const file = fileOf(element(0x00080018, '1.2.3'), element(0x00081140, references), talairach);
    const tags = await cleaned(file);
    const uid = shown(tags, 'SOPInstanceUID');
    expect(uid).toMatch(/^2\.25\.[1-9]\d{20,38}$/);
    expect(shown(tags, 'MediaStorageSOPInstanceUID')).toBe(uid);
    expect(find(tags, 'ReferencedImageSequence').items[0].map(({ values }) => values[0])).toEqual(['1.2.9.9', uid]);
    expect(shown(tags, 'FrameOfReferenceUID')).toBe('1.2.840.10008.1.4.1.1');
    expect(await cleaned(file)).toEqual(tags);
    expect(shown(await cleaned(file, { key: 'another' }), 'SOPInstanceUID')).not.toBe(uid);
  });

  it.each([
    ['an attribute that the dictionary lacks', element(0x00107777, 'CANARY')],
    ['an unlisted name', element(0x00142006, 'CANARY')],
    ['an unlisted UID', element(0x00081167, 'CANARY')],
    ['an address', element(0x00081190, 'https://example.org/CANARY')],
    ['free text', element(0x0040a160, 'CANARY')],
    ["a report's codes", element(0x0040a730, [[element(0x0040a043, [[element(0x00080104, 'CANARY')]])]])],
    ['a document', element(0x00420011, '%PDF CANARY')],
    ['encrypted attributes', element(0x04000500, [[element(0x04000520, 'CANARY')]])],
    ['curves and overlays', Buffer.concat([element(0x50023000, 'CANARY'), element(0x601e1500, 'CANARY')])],
    ['what a wrong length has swallowed', element(0x00080070, `ACME${text(element(0x00100010, 'CANARY'))}`)],
  ])('removes %s', async (_, secret) => {
    expect(text(await anonymizeDicom(fileOf(secret, element(REGION, [[secret]])), { key }))).not.toContain('CANARY');
  });

  it('drops, keeps or shifts dates, but never keeps the date of birth', async () => {
    const dates = [element(0x00080020, '20200301'), element(0x0008002a, '20200301101112.5+0100')];
    const file = fileOf(...dates, element(0x00080030, '101112'), element(0x00100030, '19311127'));
    const names = ['StudyDate', 'AcquisitionDateTime', 'StudyTime', 'PatientBirthDate'];
    const datesWith = async (dates) => {
      const tags = await cleaned(file, { dates });
      return [...names, 'LongitudinalTemporalInformationModified'].map((name) => shown(tags, name));
    };
    expect(await datesWith(undefined)).toEqual(['', '19000101000000', '', '', 'REMOVED']);
    expect(await datesWith('keep')).toEqual(['20200301', '20200301101112.5+0100', '101112', '', 'UNMODIFIED']);
    expect(await datesWith(-1)).toEqual(['20200229', '20200229101112.5+0100', '101112', '', 'MODIFIED']);
    expect(shown(await cleaned(fileOf(element(0x00080020, '1 March 20')), { dates: 5 }), 'StudyDate')).toBe('');
    const shifted = ['1999.12.31', '20210229', '2020', '99991231'].map((date) => shiftDate(date, 1));
    expect(shifted).toEqual(['20000101', undefined, undefined, undefined]);
  });

  it('sets a name in any script, and keeps the other text readable', async () => {
    const file = fileOf(element(0x00080005, 'ISO_IR 100'), element(REGION, [[element(0x00080104, 'Schädel')]]));
    const tags = await cleaned(file, { patientName: '山田^太郎' });
    expect(shown(tags, 'PatientName')).toBe('山田^太郎');
    expect(shown(tags, 'SpecificCharacterSet')).toBe('ISO_IR 192');
    expect(find(tags, 'AnatomicRegionSequence').items[0][0].values).toEqual(['Schädel']);
  });

  it('keeps patients apart', async () => {
    const idOf = async (PatientID, z) => shown(await cleaned(dicomBytes(slice(z, { PatientID }))), 'PatientID');
    expect(await idOf('a', 0)).toBe(await idOf('a', 1));
    expect(await idOf('a', 0)).not.toBe(await idOf('b', 0));
  });

  it.each([
    [dicomBytes(slice(0)), []],
    [dicomBytes(slice(0, { ImageType: ['DERIVED', 'SECONDARY', 'SCREEN SAVE'] })), [/often have text/]],
    [dicomBytes(slice(0, { SOPClassUID: '1.2.840.10008.5.1.4.1.1.6.1' })), [/often have text/]],
    [fileOf(element(0x00280301, 'YES')), [/text is burned/]],
    [fileOf(element(0x60020100, '\x10\0')), [/spare bits/]],
  ])('warns of text in the pixels: %#', async (file, expected) => {
    const warnings = [];
    await anonymizeDicom(file, { key, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  it.each([
    [dicomBytes(slice(0)).subarray(0, -1), { key }, /cut short/],
    [fileOf(element(REGION, 'not items: CANARY')), { key }, /the sequence \(0008,2218\) cannot be read/],
    [fileOf(element(0x00041220, [[]])), { key }, /DICOMDIR/],
    [fileOf(), undefined, /key must be/],
    [fileOf(), { key, dates: 0.5 }, /whole number of days/],
    [fileOf(), { key, patientName: 'a\\b' }, /backslash/],
  ])('refuses what it cannot do: %#', async (file, options, cause) => {
    await expect(anonymizeDicom(file, options)).rejects.toThrow(cause);
  });

  it('refuses a damaged file, or writes one that can be read', async () => {
    const draw = seeded(15);
    for (let k = 0; k < 200; k++) {
      const bytes = dicomBytes(enhanced([0, 1]), { syntax: k % 2 ? SYNTAX.implicit : SYNTAX.explicit });
      bytes[132 + draw(bytes.length - 132)] = draw(256);
      const result = await anonymizeDicom(bytes, { key }).catch((error) => error);
      if (result instanceof Error) expect(result.name, `${k}: ${result.stack}`).toBe('TautlineError');
      else expect(shown(await parseDicomTags(result), 'PatientIdentityRemoved'), String(k)).toBe('YES');
    }
  });
});

describe.skipIf(!hasCorpus())('Table E.1-1', () => {
  const rows = () =>
    JSON.parse(readFileSync(corpusPath('scans/ps3.15/confidentiality_profile_attributes.json'), 'utf8'));

  it('is ours, row for row', () => {
    const single = rows().filter(({ id }) => /^[\da-f]{8}$/.test(id));
    const entries = single.map(({ id, basicProfile, rtnLongFullDatesOpt, rtnLongModifDatesOpt }) => [
      Number.parseInt(id, 16),
      { actions: basicProfile, isDate: rtnLongFullDatesOpt === 'K' && rtnLongModifDatesOpt === 'C' },
    ]);
    expect(PROFILE).toEqual(new Map(entries));
  });

  it('is carried out, at the top and in a sequence', async () => {
    const samples = { DA: '19311127', DT: '19311127', TM: '193111', SQ: [[element(0x00080104, 'CANARY')]] };
    for (const { id, basicProfile, name } of rows()) {
      const tag = id.startsWith('gggg') ? 0x00091001 : Number.parseInt(id.replaceAll('x', '0'), 16) || 0;
      const sample = basicProfile.endsWith('U*') ? [[element(0x00081155, 'CANARY')]] : samples[entryOf(tag)?.vr];
      const secret = element(tag, sample ?? 'CANARY00');
      const bytes = await anonymizeDicom(fileOf(element(REGION, [[secret]]), secret), { key });
      expect(text(bytes), name).not.toMatch(/CANARY|(?<!\d)193111/);
      const [inner] = parseDicom(bytes, name).dataSet.items(REGION)[0].elements;
      const done = !inner ? 'X' : inner.value.length === 0 ? 'Z' : '[DU]';
      // Groups below 8 have no place in a data set.
      expect(tag < 0x80000 ? 'X' : basicProfile, name).toMatch(new RegExp(done));
    }
  });
});
