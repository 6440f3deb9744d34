/** Whole commands, from start to exit. Rivals take turns, so that a busy spell slows them alike. */
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readMesh } from '../../dist/node/index.js';
import { isScan, seeded } from '../job.js';
import { figure, table, target, targetTable } from '../tables.js';
import { announce, median, output, timed } from '../timing.js';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const MAIN = fromRoot('dist/cli/main.js');

async function race(rounds, commands) {
  const results = commands.map(([name]) => ({ name, ms: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const [i, [, ...args]] of commands.entries()) {
      results[i].ms.push((await timed(() => output(process.execPath, ...args))).ms);
    }
  }
  return results.map((result) => ({ ...result, medianMs: median(result.ms) }));
}

async function randomVertices(path, count, seed) {
  const { triangles } = await readMesh(path);
  return Array.from({ length: count }, (_, i) => triangles[Math.floor(seeded(seed, i) * triangles.length)]);
}

async function measureStart({ seed }) {
  announce('start-up');
  const sample = fromRoot('meshes/cortex.ply');
  const [from, to] = await randomVertices(sample, 2, seed);
  const ends = ['--from', from, '--to', to];
  const commands = await race(21, [
    ['node -e 0', '-e', '0'],
    [`tautline path meshes/cortex.ply ${ends.join(' ')}`, MAIN, 'path', sample, ...ends],
  ]);
  const ratio = commands[1].medianMs / commands[0].medianMs;
  return { commands, target: target('`tautline path`, in bare Node starts', ratio, { atMost: 5 }) };
}

async function measureJobs({ folder, landmarks, meshes: [mesh], seed }) {
  announce('matrix');
  const points = join(folder, 'landmarks.txt');
  writeFileSync(points, (await randomVertices(mesh, landmarks, seed)).join('\n'));
  const result = (jobs) => join(folder, `matrix-${jobs}.csv`);
  const command = (jobs) => [
    `tautline matrix ${basename(mesh)}, ${landmarks} landmarks, --jobs ${jobs}`,
    ...[MAIN, 'matrix', mesh, points, '--jobs', jobs, '-o', result(jobs)],
  ];
  const commands = await race(3, [command(1), command(2)]);
  if (!readFileSync(result(1)).equals(readFileSync(result(2))))
    throw new Error('two jobs gave another matrix than one');
  const ratio = commands[0].medianMs / commands[1].medianMs;
  return { commands, target: target('two jobs, times as fast as one', ratio, { atLeast: 1.6 }) };
}

export async function measure(options) {
  // Node reads these certificates at every start, which would pad a bare start and flatter us.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const races = [];
  if (options.wanted('start')) races.push(await measureStart(options));
  if (options.wanted('matrix') && !isScan(options.meshes[0])) races.push(await measureJobs(options));
  return { commands: races.flatMap(({ commands }) => commands), targets: races.map((each) => each.target) };
}

export function describe({ commands, targets }) {
  const rows = commands.map(({ name, ms, medianMs }) => [name, ms.length, figure(medianMs)]);
  return ['## Commands', table(['Command', 'Runs', 'Median ms'], rows), targetTable(targets)];
}
