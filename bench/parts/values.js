/** The spectrum beside SciPy, and smoothing beside Workbench, in processor time. Each run is a fresh process. */
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serializeValues } from '../../dist/io/index.js';
import { readMesh, readValues } from '../../dist/node/index.js';
import { isScan } from '../job.js';
import { findPython, hasWorkbench } from '../peers/peers.js';
import { figure, table, target, targetTable } from '../tables.js';
import { announce, commandTime, figuresFrom } from '../timing.js';

const [RUNS, MODES, SIGMA] = [3, 50, 4];

const source = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The quickest run of each. They take turns, so that a busy spell of the machine falls on both. */
function race(...runners) {
  const rounds = Array.from({ length: RUNS }, () => runners.map((run) => run?.()));
  return runners.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a.ms - b.ms)[0]);
}

function rowOf(work, file, peer, [ours, theirs], difference, most) {
  if (difference > most) process.exitCode = 1;
  return { work, mesh: basename(file), peer, ms: ours.ms, peerMs: theirs?.ms, ratio: ours.ms / theirs?.ms, difference };
}

async function compareSpectrum(file, { folder, peers }) {
  announce(`the spectrum of ${basename(file)}`);
  const mesh = await readMesh(file);
  const job = { positions: join(folder, 'positions.raw'), triangles: join(folder, 'triangles.raw'), count: MODES };
  writeFileSync(job.positions, Float64Array.from(mesh.positions));
  writeFileSync(job.triangles, mesh.triangles);
  const python = peers.includes('scipy') ? findPython('scipy.sparse.linalg') : undefined;
  const [ours, theirs] = race(
    () => figuresFrom(process.execPath, source('../measure-spectrum.js'), file, MODES),
    python && (() => figuresFrom(python, source('../peers/eigsh.py'), JSON.stringify(job))),
  );
  const errors = ours.answer.map((value, k) => (value > 0 ? Math.abs(theirs?.answer[k] / value - 1) : 0));
  return rowOf(`${MODES} modes`, file, 'eigsh', [ours, theirs], Math.max(...errors), 1e-6);
}

async function compareSmoothing(file, { folder, peers }) {
  announce(`smoothing on ${basename(file)}`);
  const mesh = await readMesh(file);
  const [surface, given, ours, theirs] = ['a.surf', 'a.func', 'b.func', 'c.func'].map((name) =>
    join(folder, `${name}.gii`),
  );
  const waves = mesh.positions.filter((_, at) => at % 3 === 1).map((y) => Math.sin(y / (2 * SIGMA)));
  copyFileSync(file, surface);
  writeFileSync(given, await serializeValues(mesh, { waves }, 'gii'));
  const hasPeer = peers.includes('workbench') && hasWorkbench();
  const filter = ['filter', surface, '--values', given, '--filter', `gaussian:${SIGMA}`, '-o', ours];
  const times = race(
    () => commandTime(process.execPath, source('../../dist/cli/main.js'), ...filter),
    hasPeer ? () => commandTime('wb_command', '-metric-smoothing', surface, given, SIGMA, theirs) : undefined,
  );
  const read = async (path) => Object.values(await readValues(path))[0];
  const size = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
  const [own, other] = [await read(ours), hasPeer ? await read(theirs) : undefined];
  const difference = size(own.map((value, vertex) => value - other?.[vertex])) / size(own);
  return rowOf(`gaussian:${SIGMA}`, file, 'wb_command', times, difference, 0.03);
}

export async function measure(options) {
  const { meshes, wanted } = options;
  const [works, targets] = [[], []];
  const add = (row, atMost) => {
    works.push(row);
    targets.push(target(`${row.work} on ${row.mesh}, time over ${row.peer}`, row.ratio, { atMost }));
  };
  for (const file of meshes.filter((path) => !isScan(path))) {
    if (wanted('spectrum')) add(await compareSpectrum(file, options), 1);
    // Workbench reads only GIfTI, and the sigma is for a brain in millimetres.
    if (wanted('smoothing') && file.endsWith('.gii')) add(await compareSmoothing(file, options), 3);
  }
  return { works, targets };
}

export function describe({ works, targets }) {
  const rows = works.map(({ work, mesh, peer, ms, peerMs, ratio, difference }) => [
    work,
    mesh,
    peer,
    ...[ms, peerMs, ratio].map(figure),
    Number.isFinite(difference) ? difference.toExponential(1) : figure(difference),
  ]);
  return [
    '## The spectrum and smoothing',
    'Processor time, the least of three runs, with the peer on one thread. Our spectrum includes assembling the matrices and compiling. Smoothing is the whole command.',
    table(['Work', 'Mesh', 'Peer', 'Our ms', 'Peer ms', 'Ratio', 'Relative difference'], rows),
    targetTable(targets),
  ];
}
