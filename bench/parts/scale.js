/** How time and memory grow when one shape is meshed ten times as finely. */
import { join } from 'node:path';
import { writeMesh } from '../../dist/node/index.js';
import { seeded, writeJob } from '../job.js';
import { measureOurs } from '../ours.js';
import { figure, megabytes, table, target, targetTable } from '../tables.js';
import { announce } from '../timing.js';

/** Runs of each work. The exact field takes so long that its first run stands. */
const RUNS = {
  'read-ply': 3,
  'read-obj': 3,
  surface: 3,
  'dijkstra-path': 9,
  'smoothed-path': 9,
  'dijkstra-field': 3,
  'fast-field': 3,
  cut: 3,
  'exact-path': 9,
  'exact-field': 0,
};

/** A torus with hills and dales, its vertices a little off the grid, as a scan's are. */
function hillyTorus(around, through) {
  const positions = new Float64Array(3 * around * through);
  const triangles = new Uint32Array(6 * around * through);
  const at = (i, j) => (j % through) * around + (i % around);
  for (let j = 0; j < through; j++) {
    for (let i = 0; i < around; i++) {
      const u = (2 * Math.PI * (i + 0.25 * Math.sin(i * i + 7 * j))) / around;
      const v = (2 * Math.PI * (j + 0.25 * Math.sin(j * j + 5 * i))) / through;
      const tube = 0.4 + 0.05 * Math.sin(9 * u) * Math.sin(4 * v + u);
      const radius = 1 + tube * Math.cos(v);
      positions.set([radius * Math.cos(u), radius * Math.sin(u), tube * Math.sin(v)], 3 * at(i, j));
      const [a, b, c, d] = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      triangles.set([a, b, c, a, c, d], 6 * a);
    }
  }
  return { positions, triangles };
}

async function measureSize(size, { folder, seed, wanted }) {
  const through = Math.round(Math.sqrt(size / 5));
  const around = Math.round(size / 2 / through);
  announce(`${size} triangles`);
  const mesh = hillyTorus(around, through);
  // The same places on the shape, whatever its size.
  const vertex = (n) =>
    Math.floor(seeded(seed, 2 * n) * through) * around + Math.floor(seeded(seed, 2 * n + 1) * around);
  const job = join(folder, 'scale.job');
  const pairs = Array.from({ length: RUNS['dijkstra-path'] }, (_, i) => [vertex(2 * i), vertex(2 * i + 1)]);
  writeJob(job, mesh, pairs);
  const works = {};
  for (const work of Object.keys(RUNS).filter(wanted)) {
    const file = work.startsWith('read-') && join(folder, work.replace('-', '.'));
    if (file) await writeMesh(file, mesh);
    works[work] = measureOurs(file ? 'read' : work, file || job, RUNS[work]);
  }
  return { triangles: mesh.triangles.length / 3, works };
}

/** Each run of a path is another pair, and the long ones are those that users wait for. */
const timeOf = (work, { meanMs, medianMs }) => (work.endsWith('-path') ? meanMs : medianMs);

/** What one run takes above an idle process, the mesh and its surface included. */
const memory = ({ firstPeakBytes, idleBytes }) => firstPeakBytes - idleBytes;

export async function measure(options) {
  const small = await measureSize(options.triangles / 10, options);
  const large = await measureSize(options.triangles, options);
  const growth = Object.keys(small.works).map((work) => ({
    work,
    time: timeOf(work, large.works[work]) / timeOf(work, small.works[work]),
    memory: memory(large.works[work]) / memory(small.works[work]),
  }));
  const targets = growth.flatMap(({ work, time, memory }) => [
    target(`${work}, growth in time`, time, { atMost: work.startsWith('exact') ? 16 : 15 }),
    target(`${work}, growth in memory`, memory, { atMost: 11 }),
  ]);
  return { small, large, growth, targets };
}

export function describe({ small, large, growth, targets }) {
  const rows = growth.map((grown) => {
    const sizes = [small.works[grown.work], large.works[grown.work]];
    const times = sizes.map((figures) => figures.absent ?? figure(timeOf(grown.work, figures)));
    return [grown.work, ...times, figure(grown.time), ...sizes.map(memory).map(megabytes), figure(grown.memory)];
  });
  return [
    `## Scale: ${small.triangles.toLocaleString('en')} and ${large.triangles.toLocaleString('en')} triangles`,
    table(['Work', 'Small ms', 'Large ms', 'Growth', 'Small MiB', 'Large MiB', 'Growth'], rows),
    targetTable(targets),
  ];
}
