import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { anonymizeDicom } from '../../src/io/index.js';
import { readMesh, readScan } from '../../src/node/index.js';
import { dicomBytes, slice } from '../io/dicom/write.js';
import { archiveOfSlices, contentsOf, json, pathsIn, SLICES, serve, sorted } from '../node/dicom/support.js';
import { available, corpusPath, findProgram, hasCorpus } from '../support/environment.js';
import { workspace } from './support.js';

const { at, write, bytes, begin, run, succeed, fail } = workspace();
const KEY = { TAUTLINE_DICOM_KEY: 'a secret of the tests' };
mkdirSync(at('disc/Canary'), { recursive: true });
for (const [z, file] of SLICES.entries()) write(`disc/Canary/Canary${z}`, file);
const odd = { SeriesInstanceUID: '1.2.4', StudyInstanceUID: '1.2', SeriesDescription: 'a\x1b[2J\nb\x9b' };
write(
  'disc/report',
  dicomBytes(slice(9, { ...odd, Modality: 'SR', PixelData: undefined, PrivateSequence: [{ Rows: 7 }] })),
);
symlinkSync('disc', at('link'));
mkdirSync(at('hidden'));
write('hidden/.tautline-of-a-killed-pull.tmp', SLICES[0]);

test('list shows volumes, and series that are none', async () => {
  expect((await succeed('dicom list disc')).split('\n').map((line) => line.trim().split(/ {2,}/))).toEqual([
    ['patient', 'Canary^Test'],
    ['study', '1.2'],
    ['no.', 'modality', 'files', 'description', 'volume', 'UID'],
    ['CT', '3', '--series 1: 6 x 4 x 3', '1.2.3'],
    ['SR', '1', expect.stringMatching(/^a \[2J b/), 'none', '1.2.4'],
    [''],
  ]);
});

test('tags prints text that a terminal will not obey, or JSON', async () => {
  const [text, data] = await Promise.all(['', ' --json'].map((flag) => succeed(`dicom tags disc/report${flag}`)));
  expect(text).toMatch(/^\(0010,0010\) PN Patient's Name +Canary\^Test$/m);
  expect(text).toMatch(/\(0029,1020\) SQ Private +\(1 item\)\n {2}item 1\n {4}\(0028,0010\) US Rows +7\n/);
  expect((text + data).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(data).find(({ keyword }) => keyword === 'SeriesDescription').values).toEqual([
    odd.SeriesDescription,
  ]);
});

test('anonymize renames all, names what it leaves out, and repeats itself under a key', async () => {
  mkdirSync(at('mixed'));
  const sameUid = dicomBytes(slice(3, { StudyInstanceUID: '1.2', SOPInstanceUID: '1.2.3.0' }));
  const files = [...SLICES, SLICES[0], sameUid, SLICES[1].subarray(0, -3), Buffer.from('Canary')];
  for (const [k, file] of files.entries()) write(`mixed/Canary${k}`, file);
  const [first] = await Promise.all(['a', 'b'].map((to) => begin(`dicom anonymize mixed -o ${to}`, KEY).ended));
  expect(first).toMatchObject({ status: 1, stdout: expect.stringMatching(/Wrote 4 files.*face/) });
  expect(first.stderr).toMatch(/Canary5: the file is cut short.*left out\n.*Canary6.*left out\nerror: 1 failure/);
  expect(pathsIn(at('a')).join() + contentsOf(at('a')).join()).not.toContain('Canary');
  expect(contentsOf(at('b'))).toEqual(contentsOf(at('a')));
  expect(contentsOf(at('mixed'))).toEqual(files);
});

test.each([
  ['anonymize disc -o link/new/out', 1, /lies in the source/],
  ['anonymize disc/Canary -o disc', 1, /not empty/],
  ['anonymize disc -o hidden', 1, /not empty/],
  ['anonymize disc -o no --keep-dates --shift-dates -3', 2, /cannot be used with/],
  ['tags disc', 1, /folder/],
  ['find', 2, /URL/],
  ['find 127.0.0.1', 2, /URL must be like/],
])('dicom %s is refused', async (line, status, cause) => {
  await fail(`dicom ${line}`, status, cause);
  expect([readdirSync(at('disc')), existsSync(at('no'))]).toEqual([['Canary', 'report'], false]);
});

test('no password or token is printed, and nothing is asked without need', async () => {
  const { url, requests } = await serve(({ headers }, response) =>
    json(response, [
      { '0020000D': { Value: ['1.2'] }, '00100010': { Value: [{ Alphabetic: headers.authorization }] } },
    ]),
  );
  const refused = await Promise.all([
    run(['dicom', 'find', url.replace('//', '//me:hush@')]),
    begin(['dicom', 'find', url], { TAUTLINE_DICOM_TOKEN: 'hush\nhush' }).ended,
    run(['dicom', 'pull', url, '--study', '../', '-o', 'no']),
    run(['dicom', 'pull', url, '--study', '1.2', '--name', 'a', '-o', 'no']),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([2, 2, 2, 2]);
  expect(requests).toEqual([]);
  const found = await begin(['dicom', 'find', url], { TAUTLINE_DICOM_TOKEN: 'Basic hush' }).ended;
  expect(found.stdout).toMatch(/Basic \[token\] +1\.2\n$/);
  expect(JSON.stringify([refused, found])).not.toContain('hush');
});

test('pull --anonymize does not write beside files that have the patient', async () => {
  const { url } = await serve(archiveOfSlices);
  await succeed(`dicom pull ${url} --study 1.2 -o pulled`);
  await fail(`dicom pull ${url} --study 1.2 --anonymize -o pulled`, 1, /shared by mistake/);
  expect(sorted(contentsOf(at('pulled')))).toEqual(sorted(SLICES));
});

test("a list of series keeps our line breaks, and loses the user's", async () => {
  const folder = 'two\n  3: series';
  mkdirSync(at(folder));
  for (const z of [0, 1, 2, 3]) write(`${folder}/${z}`, dicomBytes(slice(z, z < 2 ? {} : odd)));
  const [surface, filter] = await Promise.all([
    run(['surface', folder, '-o', 'no.ply']),
    run(['filter', 'disc/Canary', '--match', folder, '-o', 'no.nii']),
  ]);
  expect(surface.stderr).toMatch(/^error: two +3: series: .* --series:\n {2}1: .*\n {2}2: .*\n$/);
  expect(filter.stderr).toMatch(/^error: .* --match-series:\n {2}1: .*\n {2}2: .*\n$/);
  expect([surface.status, filter.status]).toEqual([1, 1]);
});

test('readMesh on a folder advises taking a surface', async () => {
  await expect(readMesh(at('disc'))).rejects.toThrow(/folder.*`tautline surface`/);
});

test('a volume that cannot be read is refused before its spacing is asked for', async () => {
  mkdirSync(at('bad'));
  const bad = { SeriesInstanceUID: '9', PixelSpacing: undefined, RescaleSlope: 0 };
  for (const z of [0, 1, 2, 3]) write(`bad/${z}`, dicomBytes(slice(z, z < 2 ? {} : bad)));
  await expect(readScan(at('bad'), { series: '9' })).rejects.toThrow(/Rescale Slope/);
});

describe.skipIf(!hasCorpus())('on the corpus', () => {
  const phantom = corpusPath('scans/phantom/identifiers');

  test('no planted identifier survives, and the surface is the same', async () => {
    await succeed(['dicom', 'anonymize', phantom, '-o', 'clean']);
    const planted = (folder) => contentsOf(folder).map((file) => file.toString('latin1').split('CANARY').length - 1);
    expect([planted(phantom), planted(at('clean'))]).toEqual([Array(13).fill(19), Array(13).fill(0)]);
    await Promise.all(
      [phantom, 'clean'].map((scan, k) => succeed(['surface', scan, '--level', 300, '-o', `${k}.stl`])),
    );
    expect(bytes('1.stl')).toEqual(bytes('0.stl'));
  });

  const hasPydicom = spawnSync('/usr/bin/python3', ['-c', 'import pydicom']).status === 0;
  const hasJudges = available(hasPydicom && findProgram('dciodvfy'), 'pydicom and dciodvfy');
  const COMPARE = `
import sys, pydicom
for old, new in zip(sys.argv[1::2], sys.argv[2::2]):
    a, b = pydicom.dcmread(old, force=True), pydicom.dcmread(new)
    print(a.get('PixelData') == b.get('PixelData') and not any(e.tag.is_private for e in b.iterall()))`;

  function errorsOf(path) {
    const lines = spawnSync('dciodvfy', [path], { encoding: 'latin1' }).stderr.split('\n');
    return lines.filter((line) => /^(Error|Abort)/.test(line)).map((line) => line.replace(/\d+(\.\d+){2,}/g, 'UID'));
  }

  test.skipIf(!hasJudges)('pydicom finds the same pixels, and dciodvfy no new error', async () => {
    const sources = `phantom/identifiers/1.dcm codec/big-endian/1.dcm codec/deflate/1.dcm codec/jpeg2000/1.dcm
      mr/philips-enhanced-two-volumes.dcm mr/siemens-xa10-enhanced.dcm pydicom/single/CT_small.dcm
      pydicom/single/eCT_Supplemental.dcm pydicom/single/MR_small_implicit.dcm pydicom/sequences/rtstruct.dcm
      pydicom/sequences/test-SR.dcm pydicom/charsets/chrH32.dcm`.split(/\s+/);
    const pairs = sources.map((source, k) => [corpusPath('scans', source), at(`${k}.dcm`)]);
    for (const [k, [source, result]] of pairs.entries()) {
      const options = [{}, { dates: -400, patientName: 'Zoë^A' }][k % 2];
      writeFileSync(result, await anonymizeDicom(readFileSync(source), { key: 'k', ...options }));
      expect(errorsOf(source), source).toEqual(expect.arrayContaining(errorsOf(result)));
    }
    const verdicts = execFileSync('/usr/bin/python3', ['-W', 'ignore', '-c', COMPARE, ...pairs.flat()]);
    expect(String(verdicts)).toBe('True\n'.repeat(pairs.length));
  });
});
