import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseDicom } from '../../../src/io/dicom/file.js';
import { decodeDicomText } from '../../../src/io/dicom/text.js';
import { readScan, readScanList } from '../../../src/node/index.js';
import { sampleScan } from '../../../src/scan/index.js';
import { gapsOf } from '../../../src/scan/placement.js';
import { available, corpusPath, hasCorpus } from '../../support/environment.js';

const at = (path) => corpusPath('scans', path);
const json = (path) => JSON.parse(readFileSync(at(path), 'utf8'));

/** Every other entry must give none. */
const WARNINGS = {
  'ct/ge-head': [/uneven, from 1.081 to 6.999 mm/, /padding, with the value -1500;/],
  'phantom/duplicate-file': [/1 duplicate file/],
  'phantom/localizer-in-series': [/1 localizer/],
  'phantom/missing-slice': [/^1 slice seems to be missing: the gap after slice 10 is 5 mm, not 2.5/],
  'phantom/uneven': [/uneven, from 1.25 to 5 mm/],
};

function statisticsOf(voxels) {
  let [min, max, sum] = [Infinity, -Infinity, 0];
  for (let k = 0; k < voxels.length; k++) {
    if (voxels[k] < min) min = voxels[k];
    if (voxels[k] > max) max = voxels[k];
    sum += voxels[k];
  }
  return { min, max, mean: sum / voxels.length };
}

/** The voxel whose centre is at a position, to the rounding of the probes. */
function voxelAt({ size, voxels, placement: { stepX, stepY, origins } }, position) {
  for (const [z, origin] of origins.entries()) {
    const offset = position.map((value, axis) => value - origin[axis]);
    const along = (step) => step.reduce((sum, value, axis) => sum + value * offset[axis], 0) / Math.hypot(...step) ** 2;
    const [x, y] = [stepX, stepY].map((step) => Math.round(along(step)));
    const miss = Math.hypot(...offset.map((value, axis) => value - x * stepX[axis] - y * stepY[axis]));
    if (miss < 1e-3) return voxels[x + size[0] * (y + size[1] * z)];
  }
  return undefined;
}

if (hasCorpus()) {
  const entries = json('expected.json').filter((entry) => entry.transferSyntax);

  test('the corpus has its DICOM entries', () => expect(entries.length).toBeGreaterThanOrEqual(48));

  test.each(entries)('$path $series', async (entry) => {
    const warnings = [];
    const series = entry.frames ? 1 : entry.series;
    const reading = readScan(at(entry.path), { series, onWarning: (warning) => warnings.push(warning) });
    if (entry.path === 'codec/jpeg-extended-12')
      return expect(reading).rejects.toThrow(/12-bit lossy JPEG is not read/);
    const scan = await reading;
    expect(scan.size).toEqual(entry.size);
    const tolerance = entry.tolerance ?? 1e-3;
    for (const [name, value] of Object.entries(statisticsOf(scan.voxels)))
      expect(Math.abs(value - entry[name]), name).toBeLessThanOrEqual(tolerance);
    for (const { lps, value } of entry.probes) {
      expect(Math.abs(voxelAt(scan, lps) - value)).toBeLessThanOrEqual(tolerance);
      expect(Math.abs(sampleScan(scan, lps) - value)).toBeLessThanOrEqual(tolerance + 0.5);
    }
    const gaps = gapsOf(scan.placement).sort((a, b) => a - b);
    if (entry.sliceGaps) expect([gaps[0], gaps.at(-1)]).toEqual(entry.sliceGaps.map((gap) => expect.closeTo(gap, 3)));
    expect(warnings).toEqual((WARNINGS[entry.path] ?? []).map((pattern) => expect.stringMatching(pattern)));
  });

  test.each([
    ['ct/skull-tilts', 2],
    ['phantom/mixed', 2],
    ['mr/philips-enhanced-two-volumes.dcm', 2],
    ['pydicom/dicomdir', 2],
  ])('%s holds %i volumes, and is not read without a choice', async (path, count) => {
    const quiet = { onWarning: () => {} };
    expect(await readScanList(at(path), quiet)).toHaveLength(count);
    await expect(readScan(at(path), quiet)).rejects.toThrow(`there are ${count} series or volumes`);
  });

  test('a radiograph is not measured by the spacing of its detector', async () => {
    await expect(readScan(at('pydicom/dicomdir/77654033/CR1'))).rejects.toThrow(/only Imager Pixel Spacing/);
  });

  test('no planted identifier reaches a scan or its listing', async () => {
    const folder = at('phantom/identifiers');
    expect(JSON.stringify([await readScan(folder), await readScanList(folder)])).not.toMatch(/CANARY|19311127/);
  });

  test.each(Object.entries(json('names.json')))('the name in %s', (path, name) => {
    const { dataSet } = parseDicom(readFileSync(at(path)), path);
    const text = decodeDicomText(dataSet.get(0x00100010).value, 'PN', dataSet.codes(0x00080005));
    expect(text.replace(/=+$/, '')).toBe(name);
  });

  if (available(spawnSync('/usr/bin/python3', ['-c', 'import pydicom']).status === 0, 'python3-pydicom')) {
    test('every element of every file of pydicom is what pydicom finds', () => {
      const paths = readdirSync(at('pydicom'), { recursive: true })
        .map((path) => join(at('pydicom'), path))
        .filter((path) => statSync(path).isFile());
      const script = fileURLToPath(new URL('pydicom-peer.py', import.meta.url));
      const trees = JSON.parse(execFileSync('/usr/bin/python3', [script, 'elements', ...paths]).toString());
      const treeOf = ({ elements }, due) =>
        elements.map(({ tag, value, items }, k) => {
          const content = due?.[k]?.[1];
          if (content === null) return [tag, null];
          return [
            tag,
            Array.isArray(content) ? (items ?? []).map((item, n) => treeOf(item, content[n])) : crc32(value),
          ];
        });
      expect(paths.length).toBeGreaterThan(60);
      for (const [k, path] of paths.entries())
        expect(treeOf(parseDicom(readFileSync(path), path).dataSet, trees[k]), path).toEqual(trees[k]);
    });
  }
} else {
  test.skip("the corpus's DICOM series");
}
