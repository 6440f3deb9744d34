import { closeSync, openSync, writeSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { distanceField, distancesWithin, Surface } from '../../src/index.js';
import { entriesOf } from '../../src/node/matrix/all/assemble.js';
import { measureBlock } from '../../src/node/matrix/all/measure.js';
import { sparseMembers } from '../../src/node/matrix/all/numpy.js';
import { planRun } from '../../src/node/matrix/all/plan.js';
import { headerLine, RowFile, shareOf } from '../../src/node/matrix/all/row-file.js';
import { SymmetricMatrix } from '../../src/node/matrix/all/symmetric.js';
import { layOutZip } from '../../src/node/matrix/all/zip.js';
import { hasPython, python, saved } from '../io/curves/outside.js';
import { grid, meshOf, moved, patchedCube, random, together, torus } from '../support/meshes.js';

/** The bytes of a shard, measured on this thread. */
function shardBytes(job, share = { shard: 1, of: 1 }, rowsEach = 1e6) {
  const { header } = planRun(job, share);
  const line = headerLine(header);
  const work = { ...shareOf(header), rowsEach, method: job.method, limit: job.limit, seed: crc32(line) };
  const blocks = Array.from({ length: Math.ceil((work.end - work.start) / rowsEach) }, (_, block) => block);
  return Buffer.concat([line, ...blocks.map((block) => measureBlock(job.surface, work, block))]);
}

function opened(bytes) {
  const file = RowFile.open(saved('a.shard', bytes));
  onTestFinished(() => file.close());
  return file;
}

function denseRows(files, bandEntries) {
  const matrix = new SymmetricMatrix(files);
  const rows = [];
  for (const { top, end, columns, distances } of matrix.bands(bandEntries)) {
    for (let row = top; row < end; row++) {
      const cells = Array(matrix.size).fill(Infinity);
      const first = matrix.starts[row] - matrix.starts[top];
      for (let i = first; i < matrix.starts[row + 1] - matrix.starts[top]; i++) {
        if (i > first && columns[i] <= columns[i - 1]) throw new Error(`row ${row} is out of order`);
        cells[columns[i]] = distances[i];
      }
      rows.push(cells);
    }
  }
  expect(entriesOf(files)).toBe(matrix.entries);
  return rows;
}

/** Stitched sides with T-junctions, an unused vertex, a second piece, and a mask. */
function awkwardSurface(seed) {
  const draw = random(seed);
  const ring = moved(torus(7, 5), ([x, y, z]) => [x + 5, y, z]);
  const cube = patchedCube(() => 1 + Math.floor(3 * draw()));
  const mesh = together(cube, meshOf([0, 0, 2], []), ring);
  return new Surface(mesh, { mask: Array.from({ length: mesh.positions.length / 3 }, () => +(draw() > 0.05)) });
}

describe.each(['exact', 'fast', 'dijkstra'])('%s', (method) => {
  test.each([
    [1, undefined, 1, 1],
    [2, 0.9137, 3, 200],
    [3, 1.71, 200, undefined],
    [4, 0, 2, 7],
  ])('gives each pair its field from the lower vertex (seed %d, limit %s)', (seed, limit, of, bandEntries) => {
    const surface = awkwardSurface(seed);
    const { nodeOf } = surface.topology;
    const job = { surface, method, limit };
    const files = Array.from({ length: of }, (_, i) => opened(shardBytes(job, { shard: i + 1, of })));
    const rows = denseRows(files, bandEntries);
    const fields = Array.from(nodeOf, (node, vertex) =>
      node < 0 ? undefined : distanceField(surface, { vertex }, { method, limit }).distances,
    );
    const wrong = rows.flatMap((row, i) =>
      row.flatMap((distance, j) => {
        const expected = fields[Math.min(i, j)]?.[Math.max(i, j)] ?? Infinity;
        const isRight = distance === expected || Math.abs(distance - expected) < 1e-12;
        return isRight && distance === rows[j][i] ? [] : [{ i, j, distance, expected }];
      }),
    );
    expect(wrong).toEqual([]);
    expect(rows.map((row, i) => row[i])).toEqual(Array.from(nodeOf, (node) => (node < 0 ? Infinity : 0)));
  });

  test('records do not depend on the size of a block', () => {
    const job = { surface: awkwardSurface(5), method, limit: 1.3 };
    expect(shardBytes(job, undefined, 1).equals(shardBytes(job))).toBe(true);
  });
});

test('rows longer than one read are mirrored whole', () => {
  const surface = new Surface(grid(700, 1, (u, v) => [Math.round(700 * u), v, 0]));
  const rows = denseRows([opened(shardBytes({ surface, method: 'dijkstra' }))], 1402 * 600);
  expect(rows.slice(0, 701).every((row, i) => row.slice(0, 701).every((d, j) => d === Math.abs(i - j)))).toBe(true);
  expect(rows.every((row, i) => row.every((d, j) => d < Infinity && d === rows[j][i]))).toBe(true);
});

test('every pair of a grid that lies exactly at the limit is kept, and none is above it', () => {
  const surface = new Surface(grid(12, 12, (u, v) => [1.2 * u, 0.72 * v, 0.96 * v]));
  const rows = denseRows([opened(shardBytes({ surface, method: 'exact', limit: 0.5 }))]);
  const steps = (i, j) => Math.hypot((i % 13) - (j % 13), Math.floor(i / 13) - Math.floor(j / 13));
  const isRight = (d, cells) => (cells > 5.001 ? d === Infinity : d <= 0.5 && Math.abs(d - cells / 10) < 1e-14);
  expect(rows.flatMap((row, i) => row.filter((d, j) => !isRight(d, steps(i, j))))).toEqual([]);
});

test('a neighbourhood of a mesh in no order is listed in rising order, time after time', () => {
  const mesh = grid(60, 60);
  const count = 61 * 61;
  const scattered = (vertex) => (vertex * 1009) % count;
  const positions = new Float64Array(3 * count);
  for (let v = 0; v < count; v++) positions.set(mesh.positions.subarray(3 * v, 3 * v + 3), 3 * scattered(v));
  const surface = new Surface({ positions, triangles: mesh.triangles.map(scattered) });
  for (const [vertex, limit] of [0.31, 0, 2, 0.04].entries()) {
    const { distances } = distanceField(surface, { vertex }, { limit });
    const within = [...distances.keys()].filter((v) => distances[v] < Infinity);
    expect([...distancesWithin(surface, { vertex }, limit).vertices]).toEqual(within);
  }
});

test('the size of a run is known beforehand: exactly without a limit, and nearly with one', () => {
  const dense = { surface: awkwardSurface(6), method: 'exact' };
  const sparse = { surface: new Surface(torus(40, 20)), method: 'exact', limit: 0.5 };
  const ratio = (job, share) => {
    const { bytes, header } = planRun(job, share);
    return bytes / (shardBytes(job, share).length - headerLine(header).length);
  };
  expect(ratio(dense, { shard: 2, of: 3 })).toBe(1);
  expect(ratio(sparse, { shard: 2, of: 3 })).toBeCloseTo(1, 1);
});

describe('a file of rows', () => {
  const job = { surface: new Surface(grid(2, 1)), method: 'exact' };
  const whole = shardBytes(job);
  const start = whole.indexOf('\n') + 1;
  const ends = [6, 11, 15, 18, 20, 21].map((entries, row) => start + 12 * (entries + row + 1));

  test('is sound up to the record in which it is cut or changed', () => {
    for (let at = start; at < whole.length; at += 5) {
      const rows = ends.filter((end) => end <= at).length;
      const expected = { rows, offset: ends[rows - 1] ?? start };
      expect(opened(whole.subarray(0, at)).scan()).toEqual(expected);
      expect(opened(whole.map((byte, i) => (i === at ? byte ^ 64 : byte))).scan()).toEqual(expected);
    }
    expect(opened(whole).scan()).toEqual({ rows: 6, offset: whole.length });
  });

  test("takes no record of another job's", () => {
    const other = headerLine(planRun({ ...job, method: 'dijkstra' }, { shard: 1, of: 1 }).header);
    expect(opened(Buffer.concat([other, whole.subarray(start)])).scan().rows).toBe(0);
  });
});

describe.runIf(hasPython('numpy'))('beyond 32 bits', () => {
  // The first member is a hole in the file, which Windows would fill.
  test.skipIf(process.platform === 'win32')('an archive is ZIP64', () => {
    const tail = Buffer.from('after five gigabytes');
    const { starts, records } = layOutZip([
      { name: 'hole', size: 5e9, sum: 0 },
      { name: 'tail', size: tail.length, sum: crc32(tail) },
    ]);
    const path = saved('wide.zip', '');
    const file = openSync(path, 'r+');
    for (const { offset, bytes } of [...records, { offset: starts[1], bytes: tail }])
      writeSync(file, bytes, 0, bytes.length, offset);
    closeSync(file);
    const script = `import zipfile\nz = zipfile.ZipFile(path)
result = [[i.file_size for i in z.infolist()], z.read('tail').decode(), list(z.open('hole').read(2))]`;
    expect(python(script, path)).toEqual([[5e9, tail.length], String(tail), [0, 0]]);
  });

  test.each([
    [2 ** 31 - 1, 'int32'],
    [2 ** 31, 'int64'],
  ])('%d entries have an indptr of %s', (entries, type) => {
    const members = sparseMembers({ starts: Float64Array.of(0, 5, entries), method: 'exact' });
    const path = saved('indptr.npy', members.find(({ name }) => name === 'indptr.npy').content);
    const script = 'import numpy\na = numpy.load(path)\nresult = [a.dtype.name, a.tolist()]';
    expect(python(script, path)).toEqual([type, [0, 5, entries]]);
  });
});
