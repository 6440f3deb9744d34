import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readScan, readScanList } from '../../../src/node/index.js';
import { sampleScan } from '../../../src/scan/index.js';
import { corpusPath, hasCorpus } from '../../support/environment.js';

const found = hasCorpus();
const entries = found ? JSON.parse(readFileSync(corpusPath('scans/expected.json'), 'utf8')) : [];

describe.runIf(found)('the corpus', () => {
  test.each(entries.filter(({ path }) => /^(nifti|nrrd|mgz|meta|tiff)\//.test(path)))('$path', async (entry) => {
    const warnings = [];
    const { size, voxels, labels, ...scan } = await readScan(corpusPath('scans', entry.path), {
      series: entry.layer === undefined ? undefined : entry.layer + 1,
      spacing: entry.spacing,
      onWarning: (message) => warnings.push(message),
    });
    let [min, max, sum] = [Infinity, -Infinity, 0];
    for (const value of voxels) [min, max, sum] = [Math.min(min, value), Math.max(max, value), sum + value];
    expect({ size, min, max, isLabels: !!labels }).toEqual({
      size: entry.size,
      min: entry.min,
      max: entry.max,
      isLabels: !!entry.labels,
    });
    expect(sum / voxels.length).toBeCloseTo(entry.mean, 5);
    for (const { lps, value } of entry.probes) expect(sampleScan({ size, voxels, ...scan }, lps)).toBeCloseTo(value, 1);
    expect(warnings).toEqual(entry.path.includes('differ') ? [expect.stringMatching(/sform and qform differ/)] : []);
    if (entry.spacing) await expect(readScan(corpusPath('scans', entry.path))).rejects.toThrow(/--spacing/);
  });

  test("Slicer's layers are listed with their segments", async () => {
    const [first, second] = await readScanList(corpusPath('scans/nrrd/SegmentationOverlapping.seg.nrrd'));
    expect(first.labels).toMatchObject({ 1: 'ribs', 2: 'cervical vertebral column' });
    expect(second.labels).toEqual({ 1: 'overlapping sphere' });
  });
});
