/** What is the same for every format. */
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { listScans, parseMesh, parseScan, serializeScan } from '../../../src/io/index.js';
import { decodeSlice } from '../../../src/io/scan/read.js';
import { readScan, writeScan } from '../../../src/node/index.js';
import { cropScan } from '../../../src/scan/crop.js';
import { ROOT, start, workspace } from '../../cli/support.js';
import { random } from '../../support/meshes.js';
import { filesOf, imageJ, join, metaImage, nrrd, read, shorts, tiff, VALUES } from './support.js';

const { folder, at, write } = workspace();
const scan = await parseScan(nrrd());
const spacing = [2, 3, 4];

/** One page, whose strip is `packed`. */
function packedTiff(packed, tags) {
  const even = join(packed, Buffer.alloc(packed.length % 2));
  return tiff([...new Int16Array(Uint8Array.from(even).buffer)], { 279: packed.length, ...tags }, 1);
}

const mgh = Buffer.alloc(284);
for (const [k, value] of [1, 4, 3, 2, 1, 4].entries()) mgh.writeInt32BE(value, 4 * k);
const BZIP2 =
  'QlpoOTFBWSZTWROfdBYAAANv/f79+/CICAgIAACAgICAAAgICAgAAICAgIgICAggADGGhkNMmgGIaaaNDRhgAADQNGjTTT1M0JKXlACYnSPVMORIKFqlnFjXLMYBOndngLKChaLGu/F3JFOFCQE590Fg';

const SAMPLES = {
  'a.nii': await serializeScan(scan, 'nii'),
  'a.nii.gz': await serializeScan(scan, 'nii.gz'),
  'a.nrrd': nrrd({}, shorts(), { Segment0_Name: 'a', Segment0_Layer: 0 }),
  'text.nrrd': nrrd({ encoding: 'text' }, VALUES.join(' ')),
  'bzip2.nrrd': nrrd({ encoding: 'bz2' }, Buffer.from(BZIP2, 'base64')),
  'a.mha': metaImage({ CompressedData: 'True' }, deflateSync(shorts())),
  'a.mgh': join(mgh, shorts().swap16()),
  'a.tif': tiff(VALUES, imageJ({ images: 2, unit: 'mm', spacing: 4 })),
  'lzw.tif': packedTiff(Buffer.from('800060503820040301', 'hex'), { 258: 8, 259: 5, 317: 2 }),
  'packbits.tif': packedTiff(Buffer.from([0xed, 7, 3, 1, 2, 3, 4]), { 259: 32773 }),
};

test.each(Object.entries(SAMPLES))('mutations of %s give a small scan or a TautlineError', async (name, sound) => {
  await read(sound, { name, spacing });
  const draw = random(sound.length);
  const pick = (count) => Math.floor(count * draw());
  for (let round = 0; round < Number(process.env.TAUTLINE_FUZZ ?? 150); round++) {
    const bytes = Uint8Array.from(sound.subarray(0, draw() < 0.1 ? pick(sound.length) : undefined));
    for (let k = pick(3); k >= 0; k--) bytes[pick(bytes.length)] = [0, 1, 255, 48 + pick(10), pick(256)][pick(5)];
    await parseScan(bytes, { name, series: 1, spacing: round % 2 ? spacing : undefined }).then(
      ({ voxels }) => expect(voxels.length).toBeLessThan(1e6),
      (error) =>
        expect([round, error.code, error.stack]).toEqual([round, expect.stringMatching(/^(BAD_|TOO_)/), error.stack]),
    );
  }
});

test.each(Object.entries(SAMPLES))('%s, given as a mesh, is told of tautline surface', async (name, bytes) => {
  await expect(parseMesh(bytes, { name })).rejects.toThrow(/is a scan.*tautline surface/);
});

test('a folder is listed whole, and a damaged file in it is only a warning', async () => {
  const files = filesOf({
    'b10.mha': metaImage(),
    'b9.mha': metaImage(),
    'bad.nii': 'x',
    'notes.txt': 'x',
    '._b9.mha': 'x',
  });
  const warnings = [];
  const listed = await listScans(files, { onWarning: (message) => warnings.push(message) });
  expect(listed[1]).toEqual({
    number: 2,
    id: 'b10.mha',
    format: 'MetaImage',
    description: 'b10.mha',
    size: [4, 3, 2],
    spacing,
  });
  expect(warnings).toEqual([expect.stringMatching(/^bad.nii: .*left out/)]);
  expect((await read(files, { series: 'b9.mha' })).values).toEqual(VALUES);
  await expect(read(files, { series: 3 })).rejects.toThrow(/no series or volume "3"/);
  await expect(read(filesOf({ 'a.txt': 'x', 'b.txt': 'y' }))).rejects.toThrow(/no file is a scan/);
});

test("a spacing that replaces the file's is warned of, and a bad one is refused", async () => {
  const { placement, warnings } = await read(nrrd(), { spacing: [1, 1, 8] });
  expect(placement).toEqual({
    stepX: [1, 0, 0],
    stepY: [0, 1, 0],
    origins: [
      [10, 20, 30],
      [10, 20, 38],
    ],
  });
  expect(warnings).toEqual([expect.stringMatching(/2 x 3 x 4 mm is replaced by 1 x 1 x 8 mm/)]);
  for (const bad of [[1, 1], [1, 0, 1], '1,1,1'])
    await expect(read(nrrd(), { spacing: bad })).rejects.toThrow(/three numbers/);
});

test.each(['raw', 'gzip'])(
  '%s data is read in small parts, cropped and shrunk, with progress and cancelling',
  async (encoding) => {
    const draw = random(1);
    const data = Buffer.from(new Uint8Array(200 * 200 * 100).map(() => 256 * draw()));
    const bytes = nrrd(
      { type: 'uchar', sizes: '200 200 100', encoding },
      encoding === 'raw' ? data : gzipSync(data, { level: 1 }),
    );
    const lengths = [];
    const file = {
      name: 'a',
      size: bytes.length,
      read: async (from, to) => lengths.push(to - from) && bytes.subarray(from, to),
    };
    const shares = [];
    const whole = await parseScan(file, { onProgress: (share) => shares.push(share) });
    expect(data.equals(whole.voxels)).toBe(true);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(2 ** 20);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares.length > 100, shares.at(-1)]).toEqual([true, 1]);
    const smaller = { crop: { from: [10, 20, 30], to: [40, 50, 60] }, shrink: 3 };
    expect(await parseScan(file, smaller)).toEqual(cropScan(whole, smaller));
    const stop = new AbortController();
    const onProgress = (share) => share > 0.3 && stop.abort(new Error('enough'));
    await expect(parseScan(file, { signal: stop.signal, onProgress })).rejects.toThrow('enough');
  },
);

test("the caller's bytes are not altered", async () => {
  const bytes = Buffer.from(SAMPLES['a.mgh']);
  expect((await read(bytes, { spacing })).values).toEqual(VALUES);
  expect(bytes).toEqual(SAMPLES['a.mgh']);
});

test('a decoder gets tasks that can be posted', async () => {
  const tasks = [];
  const decode = (task) => tasks.push(task) && decodeSlice(structuredClone(task));
  const files = filesOf({ 's1.tif': SAMPLES['lzw.tif'], 's2.tif': SAMPLES['lzw.tif'] });
  expect(await read(files, { spacing, decoder: { jobs: 2, decode } })).toEqual(await read(files, { spacing }));
  expect(tasks).toHaveLength(2);
});

test("Node's threads give the same voxels, and the same refusals", async () => {
  mkdirSync(at('stack'));
  const page = (z) => deflateSync(Buffer.alloc(1e6, z));
  const save = (z, packed) => write(`stack/${z}.tif`, packedTiff(packed, { 256: 1000, 257: 1000, 258: 8, 259: 8 }));
  for (let z = 0; z < 9; z++) save(z, page(z));
  const built = await import(`${ROOT}dist/node/index.js`);
  const { voxels } = await built.readScan(at('stack'), { spacing, jobs: 2 });
  expect(voxels.every((value, k) => value === Math.floor(k / 1e6))).toBe(true);
  save(8, page(8).subarray(0, -6));
  await expect(built.readScan(at('stack'), { spacing })).rejects.toMatchObject({
    code: 'BAD_FILE',
    message: expect.stringMatching(/8.tif/),
  });
});

test("data on disk is kept to the header's folder, wherever links lead", async () => {
  mkdirSync(at('inner'));
  write('outer.raw', shorts());
  symlinkSync(at('outer.raw'), at('inner/a.raw'));
  write('inner/a.nhdr', nrrd({ 'data file': 'a.raw' }, ''));
  for (const path of ['inner/a.nhdr', 'inner'])
    await expect(readScan(at(path))).rejects.toThrow(/links to a file outside/);
  await expect(readScan(at('outer.raw'))).rejects.toThrow(/open their .nhdr or .mhd/);
  await expect(readScan(at('none'))).rejects.toThrow(/no such file/);
});

test('a write that is refused or cancelled leaves nothing', async () => {
  const before = readdirSync(folder);
  await expect(writeScan(at('a.mha'), scan)).rejects.toThrow(/nii, nii.gz, nrrd/);
  await expect(writeScan(at('a.nii'), scan, { signal: AbortSignal.abort(new Error('enough')) })).rejects.toThrow(
    'enough',
  );
  expect(readdirSync(folder)).toEqual(before);
});

test('reading a mesh loads no reader of scans', async () => {
  write(
    'hook.mjs',
    'export const load = (url, context, next) => (/scan|dicom/.test(url.split("/dist/")[1] ?? "") && process._rawDebug(url.split("/dist/")[1]), next(url, context));',
  );
  const script = `(await import('node:module')).register('file://${at('hook.mjs')}');
    await import('${ROOT}dist/io/index.js');
    await (await import('${ROOT}dist/node/index.js')).readMesh('${ROOT}meshes/cortex.ply');`;
  const { stderr } = await start(process.execPath, ['--input-type=module', '-e', script]).ended;
  expect(
    stderr
      .split('\n')
      .filter((line) => /^(io\/)?scan\/|^node\/scan/.test(line))
      .sort(),
  ).toEqual(['io/scan/index.js', 'node/scan-files.js']);
});
