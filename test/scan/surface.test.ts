import { describe, expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { parseMesh, serializeMesh } from '../../src/io/index.js';
import { minus, nodePosition } from '../../src/mesh/vector.js';
import { cropScan } from '../../src/scan/crop.js';
import { extractSurface, filterScan, sampleScan, suggestLevel } from '../../src/scan/index.js';
import { breaches } from '../search/laws.js';
import { random } from '../support/meshes.js';
import { ball, expectClosed, faultsOf, middleOf, PLACEMENTS, scanOf, volumeOf, worstGap } from './support.js';

const LAYOUTS = Object.keys(PLACEMENTS);
const SIZE = [36, 34, 22];
const verticesOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, v) => nodePosition(positions, v));
const eulerOf = ({ positions, triangles }) => positions.length / 3 - triangles.length / 6;
const areaOf = (mesh) => new Surface(mesh).report.area;

/** Values below, at and above the level of 1, and NaN. */
function noise(seed, layout, size = [9, 8, 7]) {
  const draw = random(seed);
  return scanOf(size, layout, () => [0, 0, 0, 1, 1, 2, 1 + 1e-7, Number.NaN, Infinity][Math.floor(9 * draw())]);
}

function warningsOf(scan, options) {
  const warnings = [];
  extractSurface(scan, { ...options, onWarning: (text) => warnings.push(text) });
  return warnings.join('\n');
}

describe.each(LAYOUTS)('on a %s scan', (layout) => {
  test('a ball is where it was, of its size, and faces outward', () => {
    const scan = scanOf(SIZE, layout, ball(9));
    const mesh = extractSurface(scan, { level: 0 });
    expectClosed(mesh);
    expect(mesh).toMatchObject({ space: 'LPS', unit: 'mm' });
    expect(volumeOf(mesh) / ((4 / 3) * Math.PI * 9 ** 3)).toBeCloseTo(0.99, 1.7);
    for (const vertex of verticesOf(mesh)) {
      expect(Math.abs(ball(9)(minus(vertex, middleOf(scan))))).toBeLessThan(0.07);
      expect(Math.abs(sampleScan(scan, vertex))).toBeLessThan(0.003);
    }
  });

  test('noise at the level stays closed through every step, stitching and STL', async () => {
    for (const steps of [{}, { smooth: 200 }, { triangles: 300 }, { keep: 'largest', smooth: 3, triangles: 4 }]) {
      const mesh = extractSurface(noise(3, layout), { level: 1, ...steps });
      expect(faultsOf(mesh)).toEqual({});
      const { pieces } = new Surface(mesh).report;
      const { report, topology, warnings } = new Surface(await parseMesh(await serializeMesh(mesh, 'stl')));
      expect(report).toMatchObject({ openEdges: 0, nonManifoldEdges: 0, degenerateFaces: 0, pieces });
      expect([topology.nodeCount, warnings]).toEqual([mesh.positions.length / 3, []]);
    }
  });

  test('exact fields on its surfaces obey the laws', () => {
    const steps = scanOf([16, 14, 10], layout, (offset) => Math.round(ball(6)(offset) / 2));
    for (const mesh of [
      extractSurface(steps, { level: 0 }),
      extractSurface(steps, { label: 1 }),
      extractSurface(steps, { level: 0, smooth: 5, triangles: 300 }),
      extractSurface(noise(5, layout, [7, 6, 5]), { level: 1, keep: 'largest' }),
    ]) {
      const worst = breaches(new Surface(mesh), 4, random(1));
      expect(Math.max(worst.edge, worst.symmetry, worst.path), JSON.stringify(worst)).toBeLessThan(1e-9);
    }
  });
});

test('every pair of cubes that share a face is manifold, along each axis', () => {
  const placement = PLACEMENTS.straight(3);
  for (let axis = 0; axis < 3; axis++) {
    const size = [2, 2, 2].with(axis, 3);
    const header = { size, placement: { ...placement, origins: placement.origins.slice(0, size[2]) } };
    const faults = new Set();
    for (let bits = 1; bits < 4095; bits++) {
      const voxels = Uint8Array.from({ length: 12 }, (_, at) => (bits >> at) & 1);
      for (const fault in faultsOf(extractSurface({ ...header, voxels }, { label: 1, cap: false }))) faults.add(fault);
    }
    expect([...faults]).toEqual(['openSides']);
  }
}, 30_000);

test.each([30, 31, 32, 33, 62, 64, 65])('rows of %i voxels are whole, capped or not', (columns) => {
  const scan = noise(columns, 'straight', [columns, 4, 3]);
  expectClosed(extractSurface(scan, { level: 1 }));
  const sheet = scanOf([columns, 4, 3], 'straight', ([, y]) => y);
  expect(areaOf(extractSurface(sheet, { level: -0.5, cap: false }))).toBeCloseTo(0.8 * (columns - 1) * 3, 9);
});

test("a cap lies on the outermost centres, and a label's half a voxel beyond", () => {
  const full = scanOf([5, 5, 5], 'straight', () => 1);
  const { bounds, area } = new Surface(extractSurface(full, { level: 1 })).report;
  expect(worstGap([...bounds.min, ...bounds.max], [5, -7, 700, 8.2, -3, 706])).toBeLessThan(0.002);
  expect(area).toBeCloseTo(2 * (3.2 * 4 + 4 * 6 + 6 * 3.2), 0);
  const { min, max } = new Surface(extractSurface(full, { label: 1 })).report.bounds;
  expect(worstGap([...min, ...max], [4.6, -7.5, 699.25, 8.6, -2.5, 706.75])).toBeLessThan(1e-9);
  expect(warningsOf(full, { level: 1 })).toMatch(/caps/);
  expect(warningsOf(scanOf(SIZE, 'tilted', ball(9)), { level: 0 })).toBe('');
});

describe('labels', () => {
  const labelAt = (offset) => (ball(4)(offset) > 0 ? 7 : ball(8)(offset) > 0 ? 2 : 0);
  const scan = { ...scanOf(SIZE, 'straight', labelAt, Uint8Array), labels: { 2: 'shell', 7: 'core' } };
  const sphere = (radius) => (4 / 3) * Math.PI * radius ** 3;

  test('each has the volume of its own voxels, by number or name', () => {
    expect(volumeOf(extractSurface(scan, { label: 2 })) / (sphere(8) - sphere(4))).toBeCloseTo(1, 1.3);
    expect(extractSurface(scan, { label: 'core' })).toEqual(extractSurface(scan, { label: 7 }));
    expect(volumeOf(extractSurface(scan)) / sphere(8)).toBeCloseTo(1, 1.3);
    expect(extractSurface(scan, { level: 0.5 })).toEqual(extractSurface(scan));
  });

  test('filters act on the label alone', () => {
    const mesh = extractSurface(scan, { label: 2, filters: ['gaussian:0.7'] });
    expect(new Surface(mesh).report.pieces).toBe(2);
    expect(volumeOf(mesh) / (sphere(8) - sphere(4))).toBeCloseTo(1, 1);
    expect(() => extractSurface(scan, { label: 7, filters: ['erode:5'] })).toThrow(/once it is filtered/);
    expect(() => extractSurface(scan, { label: 9, filters: ['erode:5'] })).toThrow(/label 9.*0 to 7/);
  });

  test('filters have room, in a segmentation that is cropped to its label', () => {
    const tight = cropScan(scan, { crop: { from: [13, 14, 9], to: [24, 21, 14] } });
    for (const filter of ['erode:1.5', 'dilate:3', 'gaussian:1']) {
      const [own, whole] = [tight, scan].map((each) => extractSurface(each, { label: 7, filters: [filter] }));
      const alone = filterScan({ ...scan, labels: undefined, voxels: scan.voxels.map((v) => +(v === 7)) }, [filter]);
      expect(volumeOf(own)).toBeCloseTo(volumeOf(whole), 6);
      expect(worstGap(own.positions, extractSurface(alone, { level: 0.5 }).positions)).toBeLessThan(0.002);
    }
  });

  test('a staircase is warned of', () => {
    const mask = { ...scan, labels: undefined, voxels: scan.voxels.map((value) => value && 255) };
    expect([warningsOf(scan, { label: 2 }), warningsOf(mask, {})]).toEqual(
      Array(2).fill(expect.stringMatching(/stair/)),
    );
    expect(warningsOf(scan, { label: 2, smooth: 20 }) + warningsOf(scan, { filters: ['gaussian:1'] })).toBe('');
  });

  test('one that is not there is refused', () => {
    expect(() => extractSurface(scan, { label: 3 })).toThrow(/no surface of label 3/);
    expect(() => extractSurface(scan, { label: 'rib' })).toThrow(/2 \(shell\), 7 \(core\)/);
  });
});

describe('steps', () => {
  const round = scanOf(SIZE, 'tilted', ball(10));

  test('the largest piece is not a cavity of greater area', () => {
    const folds = ([x, y, z]) => Math.hypot(x, y, z) < 8.5 && Math.abs(y) > 1.2 === Math.cos(2 * x) > 0;
    const scan = scanOf(SIZE, 'straight', (offset) => (folds(offset) ? -1 : ball(10.5)(offset)));
    const outer = areaOf(extractSurface(scanOf(SIZE, 'straight', ball(10.5)), { level: 0 }));
    expect(areaOf(extractSurface(scan, { level: 0, keep: 'largest', cap: false }))).toBeGreaterThan(1.05 * outer);
    expect(areaOf(extractSurface(scan, { level: 0, keep: 'largest' }))).toBeCloseTo(outer, 6);
  });

  test('smoothing takes away a staircase, and keeps the volume', () => {
    const stairs = { ...round, voxels: round.voxels.map((value) => +(value > 0)) };
    const [rough, smooth] = [0, 50].map((smooth) => extractSurface(stairs, { label: 1, smooth }));
    expect(areaOf(rough) / (400 * Math.PI)).toBeGreaterThan(1.07);
    expect(areaOf(smooth) / (400 * Math.PI)).toBeCloseTo(1, 1.7);
    expect(volumeOf(smooth) / volumeOf(rough)).toBeCloseTo(1, 2);
  });

  test.each([0.5, 1.5, 3])('smoothing leaves a speck of radius %d', (radius) => {
    const speck = scanOf([12, 12, 9], 'straight', ball(radius));
    const [before, after] = [0, 500].map((smooth) => volumeOf(extractSurface(speck, { level: 0, smooth })));
    expect(after / before).toBeGreaterThan(0.94);
  });

  test('a rod that smoothing thins to a thread is not pinched', async () => {
    const rod = scanOf([150, 3, 3], 'straight', ([, y, z]) => +(y === 0 && z === 0));
    const mesh = extractSurface(rod, { label: 1, smooth: 200 });
    expect(faultsOf(mesh)).toEqual({});
    const { report, topology } = new Surface(await parseMesh(await serializeMesh(mesh, 'stl')));
    expect([topology.nodeCount, report.openEdges, report.nonManifoldEdges]).toEqual([mesh.positions.length / 3, 0, 0]);
  });

  test('rims and caps stay where they are', () => {
    const cut = scanOf([36, 34, 7], 'straight', ball(10));
    for (const cap of [true, false]) {
      const [plain, worked] = [{}, { smooth: 20, triangles: 500 }].map(
        (steps) => new Surface(extractSurface(cut, { level: 0, cap, ...steps })).report,
      );
      expect(worked).toMatchObject({ openEdges: plain.openEdges, nonManifoldEdges: 0, pieces: 1 });
      expect(worked.triangles).toBeLessThanOrEqual(500);
      expect(Math.abs(worked.area / plain.area - 1)).toBeLessThan(0.01);
      expect(worked.bounds.max[2]).toBeCloseTo(plain.bounds.max[2], 0.7);
    }
  });

  test('reduction meets its number, and keeps the shape', () => {
    const mesh = extractSurface(round, { level: 0, triangles: 400 });
    expectClosed(mesh);
    expect([mesh.triangles.length, warningsOf(round, { level: 0, triangles: 400 })]).toEqual([1200, '']);
    for (const vertex of verticesOf(mesh)) expect(Math.abs(ball(10)(minus(vertex, middleOf(round))))).toBeLessThan(0.2);
    expect(extractSurface(round, { level: 0, triangles: 1e6 })).toEqual(extractSurface(round, { level: 0 }));
  });

  test.each([1, 2, 3, 4])('reduction keeps every piece and handle of noise %i, and says what that cost', (seed) => {
    const scan = noise(seed, 'sheared');
    for (const cap of [true, false]) {
      const [whole, reduced] = [undefined, 4].map((triangles) => extractSurface(scan, { level: 1, cap, triangles }));
      expect(reduced.triangles.length).toBeLessThan(0.8 * whole.triangles.length);
      expect([eulerOf(reduced), faultsOf(reduced)]).toEqual([eulerOf(whole), faultsOf(whole)]);
    }
    expect(warningsOf(scan, { level: 1, triangles: 4 })).toMatch(/need \d+ triangles, not 4.*\n.*moved the surface/);
  });

  test('progress rises to 1, and throwing cancels', () => {
    const shares = [];
    const options = { level: 0, filters: ['open:1', 'medialness:1-2', 'gaussian:1'], smooth: 3, triangles: 50 };
    extractSurface(round, { ...options, level: undefined, onProgress: (share) => shares.push(share) });
    expect(
      worstGap(
        shares,
        shares.toSorted((a, b) => a - b),
      ),
    ).toBeLessThan(1e-12);
    expect([shares.length > 50, shares.at(-1)]).toEqual([true, 1]);
    const cancel = () => {
      throw new Error('cancelled');
    };
    expect(() => extractSurface(round, { level: 0, onProgress: cancel })).toThrow('cancelled');
  });
});

describe('levels', () => {
  const draw = random(2);
  const head = (padding) => (offset) => {
    if (Math.hypot(offset[0], offset[1]) > 14) return padding;
    return (ball(5)(offset) > 0 ? 400 : ball(12)(offset) > 0 ? 30 : -1000) + 20 * draw();
  };

  test.each([-1024, -1500, -3024, -32768])('padding of %i has no say', (padding) => {
    for (const modality of ['CT', undefined])
      expect(Math.abs(suggestLevel({ ...scanOf(SIZE, 'straight', head(padding)), modality }) + 465)).toBeLessThan(20);
  });

  test('a mask, tiny values, one bright voxel and a fault of the detector each get a level', () => {
    expect(suggestLevel(scanOf(SIZE, 'straight', (offset) => +(ball(5)(offset) > 0)))).toBe(0.5);
    expect(suggestLevel(scanOf(SIZE, 'straight', (offset) => (ball(9)(offset) > 0 ? 4e-6 : 0)))).toBe(2e-6);
    const large = { size: [200, 200, 100], placement: PLACEMENTS.straight(100), voxels: new Uint8Array(4e6) };
    expect(suggestLevel({ ...large, voxels: large.voxels.fill(9, 77, 78) })).toBe(4.5);
    const hot = scanOf(SIZE, 'straight', (offset) => (ball(9)(offset) > 0 ? 100 : 0) + draw());
    expect(suggestLevel({ ...hot, voxels: hot.voxels.fill(1e9, 0, 1) })).toBeCloseTo(50.5, -0.3);
  });

  test('presets are for Hounsfield units', () => {
    const ct = scanOf(SIZE, 'straight', head(-2000));
    expect(extractSurface(ct, { level: 'bone' })).toEqual(extractSurface(ct, { level: 300 }));
    expect(() => extractSurface({ ...ct, modality: 'MR' }, { level: 'skin' })).toThrow(/Hounsfield/);
    const raw = { ...ct, modality: 'CT', voxels: ct.voxels.map((value) => value + 2000) };
    expect(() => extractSurface(raw, { level: 'bone' })).toThrow(/Hounsfield/);
  });
});

test('a scan too far out for 32-bit floats is warned of', () => {
  const { size, voxels } = scanOf([8, 8, 2], 'straight', ball(2));
  const origins = [900, 900.001].map((z) => [0, 0, z]);
  const scan = { size, voxels, placement: { stepX: [0.001, 0, 0], stepY: [0, 0.001, 0], origins } };
  expect(warningsOf(scan, { level: 0 })).toMatch(/32-bit/);
});

test.each([
  [{ level: 99 }, /no surface at level 99: the scan's values run from/],
  [{ level: Number.NaN }, /finite number/],
  [{ level: '300' }, /the text "300"/],
  [{ level: 'fat' }, /bone, skin/],
  [{ level: 0, label: 1 }, /not both/],
  [{ level: 0, cap: 'no' }, /true or false/],
  [{ level: 0, keep: 'all' }, /largest/],
  [{ level: 0, smooth: -1 }, /smooth/],
  [{ level: 0, triangles: 0.1 }, /triangles/],
  [{ level: 0, filters: 'gaussian:1' }, /list/],
])('%j is refused', (options, message) => {
  expect(() => extractSurface(scanOf([5, 5, 5], 'straight', ball(1)), options)).toThrow(message);
});

test('one slice has no surface', () => {
  expect(() => extractSurface(scanOf([5, 5, 1], 'straight', ball(1)), { level: 0 })).toThrow(/5 x 5 x 1/);
});
