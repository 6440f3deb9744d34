import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { grid } from '../support/meshes.js';
import { runHosted } from './hosts.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const MAIN = join(ROOT, 'dist/cli/main.js');
export const CORTEX = join(ROOT, 'meshes/cortex.ply');

/** Starts a program. `ended` gives its exit status and all that it printed. */
export function start(program, args, options = {}) {
  const child = spawn(program, args.map(String), { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  return { child, printed, ended: once(child, 'close').then(([status]) => ({ status, ...printed })) };
}

/** The URL that a started `tautline view` prints. */
export async function printedUrl({ child, printed, ended }) {
  const died = ended.then(({ stderr }) => Promise.reject(new Error(`view ended: ${stderr}`)));
  died.catch(() => {});
  while (!printed.stdout.includes('\n')) await Promise.race([once(child.stdout, 'data'), died]);
  return printed.stdout.trim();
}

/** A string is split at its spaces; an array is taken as it is. */
const wordsOf = (line) => (Array.isArray(line) ? line : line.split(' '));

/**
 * A temporary folder, removed after the file's tests, and `tautline` run in it. `begin` starts a process of its own,
 * for tests of signals, pipes, memory and the environment. The others reuse one, which is several times quicker.
 */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'tautline-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const at = (name) => join(folder, name);
  const settings = (env) => ({ cwd: folder, env: { ...process.env, ...env } });
  const begin = (line, env) => start(process.execPath, [MAIN, ...wordsOf(line)], settings(env));
  const run = (line) => runHosted(MAIN, wordsOf(line), settings());
  return {
    folder,
    at,
    begin,
    write: (name, content) => writeFileSync(at(name), content),
    read: (name) => readFileSync(at(name), 'utf8'),
    bytes: (name) => readFileSync(at(name)),
    run,
    /** Expects success and silence on standard error, and gives standard output. */
    async succeed(line) {
      const { status, stdout, stderr } = await run(line);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      return stdout;
    },
    /** Expects an exit status, no result, and one line that names the cause. */
    async fail(line, expected, cause) {
      const { status, stdout, stderr } = await run(line);
      expect(stderr).toMatch(/^error: [^\n]+\n$/);
      expect(stderr).toMatch(cause);
      expect({ status, stdout }).toEqual({ status: expected, stdout: '' });
    },
  };
}

export function objText({ positions, triangles }) {
  const lines = [];
  for (let i = 0; i < positions.length; i += 3) lines.push(`v ${positions.subarray(i, i + 3).join(' ')}`);
  for (let i = 0; i < triangles.length; i += 3)
    lines.push(
      `f ${triangles
        .subarray(i, i + 3)
        .map((v) => v + 1)
        .join(' ')}`,
    );
  return `${lines.join('\n')}\n`;
}

/** A flat square from -5 to 5 in cells of 1. Vertex `11 * j + i` is at (i - 5, j - 5, 0). */
export const SHEET = objText(grid(10, 10, (u, v) => [Math.round(10 * u) - 5, Math.round(10 * v) - 5, 0]));

/** Two triangles with a gap of 0.01 between them. */
export const ISLANDS = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 1.01 0 0\nv 2 0 0\nv 1.01 1 0\nf 1 2 3\nf 4 5 6\n';

export function csvRows(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
}
