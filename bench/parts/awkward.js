/** Shapes that are hard on a search, each at two sizes: how its time grows for ten times the triangles. */
import { join } from 'node:path';
import { writeJob } from '../job.js';
import { measureOurs } from '../ours.js';
import { figure, table, target, targetTable } from '../tables.js';
import { announce } from '../timing.js';

const RUNS = 3;

/** Rings of vertices round the z axis. `ring(j)` gives the radius and the height of each. */
function turned(around, rings, ring) {
  const positions = new Float64Array(3 * around * rings);
  const triangles = new Uint32Array(6 * around * (rings - 1));
  for (let j = 0; j < rings; j++) {
    const [radius, z] = ring(j);
    for (let i = 0; i < around; i++) {
      const [a, b, angle] = [j * around + i, j * around + ((i + 1) % around), (2 * Math.PI * i) / around];
      positions.set([radius * Math.cos(angle), radius * Math.sin(angle), z], 3 * a);
      if (j < rings - 1) triangles.set([a, b, b + around, a, b + around, a + around], 6 * a);
    }
  }
  return { positions, triangles };
}

function tube(size) {
  const length = size / 32;
  return [turned(16, length + 1, (j) => [1, 0.4 * j]), [0, 16 * length + 5]];
}

/** Two fans on one rim: a cone and its base. */
function cone(size) {
  const around = size / 2;
  const { positions } = turned(around, 1, () => [1, 0]);
  const fans = Array.from({ length: around }, (_, i) => [around, (i + 1) % around, i, around + 1, i, (i + 1) % around]);
  const mesh = {
    positions: Float64Array.from([...positions, 0, 0, 0, 0, 0, 2]),
    triangles: Uint32Array.from(fans.flat()),
  };
  return [mesh, [3, around + 1]];
}

/** Every way from one end to the other is about as short, so no bound rules any out. */
function antipodes(size) {
  const half = Math.round(Math.sqrt(size / 4));
  const ring = (j) => [Math.sin((Math.PI * (j + 0.5)) / half), Math.cos((Math.PI * (j + 0.5)) / half)];
  const row = Math.round(half / 5);
  return [turned(2 * half, half, ring), [2 * half * row, 2 * half * (half - 1 - row) + half]];
}

/** A name, the shape, its larger size, the work, and the most that its time should grow. */
const CASES = [
  ['a tube', tube, 256_000, 'smoothed-path', 15],
  ['a tube', tube, 256_000, 'exact-path', 15],
  ['a cone', cone, 32_000, 'exact-field'],
  ["a sphere's antipodes", antipodes, 320_000, 'exact-path'],
];

export function measure({ folder, wanted }) {
  const job = join(folder, 'awkward.job');
  return CASES.filter(([, , , work]) => wanted(work)).map(([name, shape, triangles, work, atMost]) => {
    announce(name);
    const [smallMs, largeMs] = [triangles / 10, triangles].map((size) => {
      const [mesh, pair] = shape(size);
      writeJob(job, mesh, [pair]);
      return measureOurs(work, job, RUNS).medianMs;
    });
    return { name: `${work}, ${name}`, triangles, smallMs, largeMs, growth: largeMs / smallMs, atMost };
  });
}

export function describe(results) {
  const rows = results.map((row) => [row.name, ...[row.triangles, row.smallMs, row.largeMs, row.growth].map(figure)]);
  const bounded = results.filter(({ atMost }) => atMost);
  return [
    '## Awkward shapes',
    table(['Work', 'Triangles', 'A tenth of them, ms', 'All, ms', 'Growth'], rows),
    targetTable(bounded.map(({ name, growth, atMost }) => target(`${name}, growth`, growth, { atMost }))),
  ];
}
