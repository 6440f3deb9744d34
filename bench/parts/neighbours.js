/** The distances within a limit of every vertex, beside Workbench: whole commands, in processor time on one thread. */
import { copyFileSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasWorkbench } from '../peers/peers.js';
import { figure, megabytes, table, target, targetTable } from '../tables.js';
import { announce, commandTime } from '../timing.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const LIMIT = 20;
const MOST_WORKBENCHES = { exact: 2, fast: 1 };

function run(name, result, ...command) {
  announce(`  ${name}`);
  const times = commandTime(...command);
  const { size } = statSync(result);
  rmSync(result);
  return { name, ...times, bytes: size };
}

function compare(file, { folder, peers }) {
  announce(`every vertex of ${basename(file)}`);
  const [surface, sparse, dense] = ['a.surf.gii', 'a.npz', 'a.dconn.nii'].map((name) => join(folder, name));
  copyFileSync(file, surface);
  const command = [process.execPath, MAIN, 'matrix', surface, '--all', '--limit', LIMIT, '--jobs', 1, '-o', sparse];
  const ours = Object.keys(MOST_WORKBENCHES).map((method) => run(method, sparse, ...command, '--method', method));
  const peer = ['wb_command', '-surface-geodesic-distance-all-to-all', surface, dense, '-limit', LIMIT];
  const theirs = peers.includes('workbench') && hasWorkbench() ? [run('wb_command', dense, ...peer)] : [];
  const targets = ours.map(({ name, ms }) =>
    target(`${name}, time over wb_command`, ms / theirs[0]?.ms, { atMost: MOST_WORKBENCHES[name] }),
  );
  return { mesh: basename(file), runs: [...ours, ...theirs], targets };
}

/** Workbench reads only GIfTI, and the limit is for a brain in millimetres. Its result for 32,000 vertices takes 4 GB. */
export function measure(options) {
  const files = options.wanted('all-vertices') ? options.meshes.filter((file) => file.endsWith('.gii')) : [];
  return files.map((file) => compare(file, options));
}

export function describe(results) {
  return results.flatMap(({ mesh, runs, targets }) => [
    `## ${mesh}: distances within ${LIMIT} of every vertex`,
    table(
      ['Method', 'Processor ms', 'Outside the kernel, ms', 'File MiB'],
      runs.map(({ name, ms, userMs, bytes }) => [name, figure(ms), figure(userMs), megabytes(bytes)]),
    ),
    targetTable(targets),
  ]);
}
