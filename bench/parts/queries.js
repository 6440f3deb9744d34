/** Paths, fields and set-up on real meshes, beside the peers. */
import { basename, join } from 'node:path';
import { cleaned, isScan, meshAt, randomPairs, writeJob } from '../job.js';
import { measureOurs } from '../ours.js';
import { loadPeer, PEERS } from '../peers/peers.js';
import { figure, megabytes, table, target, targetTable } from '../tables.js';
import { announce, median } from '../timing.js';

const PER_PAIR = ['exact-path', 'smoothed-path', 'dijkstra-path', 'live-wire'];
const PER_SOURCE = ['exact-field', 'fast-field', 'dijkstra-field', 'surface'];

/** A peer's work, ours that must give the same answers, and the relative difference allowed. */
const AGREEMENTS = [
  ['cgal-path', 'exact-path', 1e-7],
  ['cgal-field', 'exact-field', 1e-7],
  ['vtk-path', 'dijkstra-path', 1e-9],
];

function targets(works, isScan) {
  const ratio = (a, b, time = 'medianMs') => works[a]?.[time] / works[b]?.[time];
  const forScans = [
    target("exact path, mean, in VTK's edge paths", ratio('exact-path', 'vtk-path', 'meanMs'), { atMost: 0.5 }),
    target("exact field, in VTK's whole searches", ratio('exact-field', 'vtk-field'), { atMost: 3 }),
  ];
  const forMeshes = [
    target('exact path, times as fast as CGAL', ratio('cgal-path', 'exact-path'), { atLeast: 800 }),
    target('exact field, times as fast as CGAL', ratio('cgal-field', 'exact-field'), { atLeast: 16 }),
  ];
  return [
    ...(isScan ? forScans : forMeshes),
    target('smoothed path, times as fast as VTK', ratio('vtk-path', 'smoothed-path'), { atLeast: 2 }),
    target('dijkstra path, times as fast as VTK', ratio('vtk-path', 'dijkstra-path'), { atLeast: 8 }),
    target('fast field, in dijkstra fields', ratio('fast-field', 'dijkstra-field'), { atMost: 5 }),
    target('live-wire moves in one dijkstra field', ratio('dijkstra-field', 'live-wire'), { atLeast: 50 }),
    target('`new Surface`, in dijkstra fields', ratio('surface', 'dijkstra-field'), { atMost: 8 }),
    target('`new Surface`, bytes kept a triangle', works.surface?.bytesPerTriangle, { atMost: 250 }),
  ];
}

/** CGAL marks an unreachable vertex with a negative distance, and JSON marks ours with null. */
function difference(theirs, ours) {
  if (theirs === ours || (theirs < 0 && ours === null)) return 0;
  return Math.abs(theirs - ours) / Math.max(theirs, ours);
}

function agreements(works) {
  return AGREEMENTS.filter(([peer, own]) => works[peer]?.answers && works[own]?.answers).map(([peer, own, allowed]) => {
    const [theirs, ours] = [works[peer].answers.flat(), works[own].answers.flat()];
    const differences = theirs.slice(0, ours.length).map((length, i) => difference(length, ours[i]));
    const worst = Math.max(...differences);
    if (!(worst <= allowed)) process.exitCode = 1;
    return { peer, own, lengths: differences.length, worst, agree: worst <= allowed };
  });
}

async function measureMesh(path, peers, options) {
  announce(basename(path));
  const mesh = cleaned(await meshAt(path));
  const job = join(options.folder, 'queries.job');
  writeJob(job, mesh, randomPairs(mesh, options.pairs, options.seed));
  const works = {};
  for (const work of [...PER_PAIR, ...PER_SOURCE].filter(options.wanted)) {
    works[work] = measureOurs(work, job, PER_PAIR.includes(work) ? options.pairs : options.sources);
  }
  const triangles = mesh.triangles.length / 3;
  for (const peer of peers) Object.assign(works, peer(job, triangles));
  return {
    mesh: basename(path),
    triangles,
    works,
    medianLength: median(works['exact-path']?.answers ?? []),
    targets: targets(works, isScan(path)),
    agreements: agreements(works),
  };
}

export async function measure(options) {
  const peers = options.peers.filter((name) => name in PEERS).map((name) => loadPeer(name, options));
  const results = [];
  for (const path of options.meshes) results.push(await measureMesh(path, peers, options));
  return results;
}

function workRow([name, { absent, version, ms, medianMs, meanMs, p95Ms, firstMs, peakBytes }]) {
  if (absent) return [name, '', absent, '', '', '', ''];
  const times = [medianMs, meanMs, p95Ms, firstMs].map(figure);
  return [version ? `${name} (${version})` : name, ms.length, ...times, megabytes(peakBytes)];
}

function agreementLine({ peer, own, lengths, worst, agree }) {
  const verdict = agree ? 'agrees' : '**disagrees**';
  return `- ${peer} ${verdict} with ${own}: lengths compared ${lengths}, worst relative difference ${worst.toExponential(1)}`;
}

export function describe(results) {
  return results.flatMap((result) => [
    `## ${result.mesh}: ${result.triangles.toLocaleString('en')} triangles`,
    `The median exact path is ${figure(result.medianLength)} long.`,
    table(
      ['Work', 'Runs', 'Median ms', 'Mean ms', '95th percentile ms', 'First call ms', 'Process peak MiB'],
      Object.entries(result.works).map(workRow),
    ),
    targetTable(result.targets),
    result.agreements.map(agreementLine).join('\n'),
  ]);
}
