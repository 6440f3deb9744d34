/** The benchmark: `npm run bench -- --help`. Exits with 1 if our work fails or a peer's answers differ from ours. */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { readOptions } from './options.js';
import * as awkward from './parts/awkward.js';
import * as commands from './parts/commands.js';
import * as neighbours from './parts/neighbours.js';
import * as queries from './parts/queries.js';
import * as scale from './parts/scale.js';
import * as scans from './parts/scans.js';
import * as values from './parts/values.js';

const PARTS = { queries, scale, awkward, neighbours, commands, scans, values };

function hardware() {
  return {
    processor: cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: availableParallelism(),
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    system: `${process.platform} ${process.arch}`,
    node: process.version,
    load: loadavg()[0],
  };
}

function markdown(results) {
  const { processor, cores, memoryGiB, system, node, load } = results.hardware;
  const blocks = [
    '# Benchmark',
    `${processor}, ${cores} cores, ${memoryGiB} GiB, ${system}, Node ${node}; load ${load.toFixed(1)} at the start.`,
    `Seed ${results.seed}. Times leave out set-up. A first call includes one-off set-up, and for us compiling too.`,
    ...Object.keys(PARTS).flatMap((part) => (results[part] ? PARTS[part].describe(results[part]) : [])),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

const options = readOptions(Object.keys(PARTS));
const folder = mkdtempSync(join(tmpdir(), 'tautline-bench-'));
try {
  const results = { hardware: hardware(), seed: options.seed };
  for (const part of options.parts) results[part] = await PARTS[part].measure({ ...options, folder });
  console.log(options.json ? JSON.stringify(results, null, 2) : markdown(results));
} finally {
  rmSync(folder, { recursive: true });
}
