/**
 * Times one kind of work in a process of its own, so that peak memory and first-query set-up are that work's alone:
 *
 *     node --expose-gc bench/measure.js WORK FILE COUNT
 *
 * FILE is a job, or a mesh file where WORK is `read`. Prints JSON. Add --cpu-prof to profile.
 */
import { Surface } from '../dist/index.js';
import { readMesh } from '../dist/node/index.js';
import { readJob } from './job.js';
import { timed } from './timing.js';
import { WORKS } from './works.js';

const WARM_UP_MS = 500;

const [work, file, count] = process.argv.slice(2);
const idleBytes = process.memoryUsage.rss();

function heldBytes() {
  // The second collection waits for the buffers that the first let go.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function surfaceBytes({ mesh }) {
  const before = heldBytes();
  const surface = new Surface(mesh);
  return (heldBytes() - before) / surface.report.triangles;
}

const job = work === 'read' ? { pairs: [[]] } : readJob(file);
const run = work === 'read' ? async () => (await readMesh(file)).triangles.length : WORKS[work](job);
const pair = (index) => job.pairs[index % job.pairs.length];
const peak = () => process.resourceUsage().maxRSS * 1024;

const first = await timed(() => run(pair(0)));
const firstPeakBytes = peak();
for (let spent = first.ms, i = 1; spent < WARM_UP_MS; i++) spent += (await timed(() => run(pair(i)))).ms;
const runs = [];
for (let i = 0; i < Number(count); i++) runs.push(await timed(() => run(pair(i))));

console.log(
  JSON.stringify({
    firstMs: first.ms,
    ms: runs.map(({ ms }) => ms),
    answers: runs.map(({ result }) => result),
    idleBytes,
    firstPeakBytes,
    peakBytes: peak(),
    bytesPerTriangle: work === 'surface' ? surfaceBytes(job) : undefined,
  }),
);
