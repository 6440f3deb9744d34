/** Our surfaces beside VTK's, which the corpus has placed slice by slice. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { boundsOf, distance, nodePosition } from '../../src/mesh/vector.js';
import { readScan } from '../../src/node/index.js';
import { extractSurface, suggestLevel } from '../../src/scan/index.js';
import { areaOf } from '../../src/scan/pieces.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { worstGap } from './support.js';

const ENTRIES = hasCorpus() ? JSON.parse(readFileSync(corpusPath('scans/expected.json'), 'utf8')) : [];
/** 12-bit lossy JPEG is refused. */
const WITH_SURFACES = ENTRIES.filter(({ path, surface }) => surface && path !== 'codec/jpeg-extended-12');
const read = ({ path, series, spacing }) =>
  readScan(corpusPath('scans', path), { series, spacing, jobs: 1, onWarning() {} });

describe.runIf(ENTRIES.length > 0)('the corpus', { timeout: 120_000 }, () => {
  const tilted = [];

  test.each(WITH_SURFACES)('$path has its area and bounds', async (entry) => {
    const { path, level, surface } = entry;
    const scan = await read(entry);
    const mesh = extractSurface(scan, { level, cap: false });
    const { min, max } = boundsOf(mesh.positions);
    expect(Math.abs(areaOf(mesh) / surface.area - 1)).toBeLessThan(0.02);
    expect(worstGap([...min, ...max], [...surface.bounds.min, ...surface.bounds.max])).toBeLessThan(0.3);
    if (path === 'ct/skull-tilts') tilted.push(extractSurface(scan, { level, keep: 'largest' }));
    // Both are padded, and the second does not say that it is CT.
    if (['ct/ge-head', 'nrrd/CTChest4.nrrd'].includes(path))
      expect(Math.abs(suggestLevel(scan) + 450)).toBeLessThan(150);
  });

  test('the skull is in the same place at two opposite tilts', () => {
    const [{ positions }, other] = tilted;
    const surface = new Surface(other);
    const gaps = Array.from({ length: 1001 }, (_, k) => {
      const position = nodePosition(positions, Math.floor(((k / 1001) * positions.length) / 3));
      return distance(position, surface.locate({ position }).position);
    }).sort((a, b) => a - b);
    // The slices are 2.4 mm apart. The corpus gives 0.74 mm as the median distance to the nearest vertex.
    expect(gaps[500]).toBeLessThan(0.74);
    expect(gaps[900]).toBeLessThan(2.4);
  });
});
