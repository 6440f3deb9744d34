/** Our side of parts/scans.js, in a process of its own: `node bench/measure-scan.js time|stack JOB`. Prints JSON. */
import { readFileSync } from 'node:fs';
import { readScan } from '../dist/node/index.js';
import { extractSurface, filterScan, placementFromAffine } from '../dist/scan/index.js';
import { areaOf } from '../dist/scan/pieces.js';

const RUNS = 3;

async function onProcessor(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { ms: (user + system) / 1000, result };
}

function rootMeanSquare(values) {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
}

async function time({ file, size, spacing: [x, y, z], level, works }) {
  const voxels = new Uint16Array(readFileSync(file).buffer);
  const scan = { size, voxels, placement: placementFromAffine([x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0], size[2]) };
  const figures = {};
  for (const work of works) {
    const isSurface = work === 'surface';
    const run = () => (isSurface ? extractSurface(scan, { level }) : filterScan(scan, [work]));
    let [ms, result] = [Infinity];
    for (let k = 0; k < RUNS; k++) {
      const timed = await onProcessor(run);
      [ms, result] = [Math.min(ms, timed.ms), timed.result];
    }
    figures[work] = { ms, answer: isSurface ? areaOf(result) : rootMeanSquare(result.voxels) };
  }
  return figures;
}

/** The peak is the whole process's, Node's own share included. */
async function stack({ folder, spacing, level }) {
  const { ms: readMs, result: scan } = await onProcessor(() => readScan(folder, { spacing }));
  const { ms: surfaceMs, result: mesh } = await onProcessor(() => extractSurface(scan, { level }));
  return {
    readMs,
    surfaceMs,
    triangles: mesh.triangles.length / 3,
    voxelBytes: scan.voxels.byteLength,
    meshBytes: mesh.positions.byteLength + mesh.triangles.byteLength,
    peakBytes: process.resourceUsage().maxRSS * 1024,
  };
}

const [kind, job] = process.argv.slice(2);
console.log(JSON.stringify(await { time, stack }[kind](JSON.parse(job))));
