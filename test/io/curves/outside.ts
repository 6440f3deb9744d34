import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { available } from '../../support/environment.js';

const PYTHON = '/usr/bin/python3';

export function hasPython(module) {
  return available(spawnSync(PYTHON, ['-c', `import ${module}`]).status === 0, `Python's ${module}`);
}

/** Saves bytes in a folder that goes when the test ends. */
export function saved(name, bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'tautline-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** Runs a script that reads `path` and sets `result`. */
export function python(script, path) {
  const whole = `import json, sys\npath = sys.argv[1]\n${script}\nprint(json.dumps(result))`;
  return JSON.parse(execFileSync(PYTHON, ['-c', whole, path], { encoding: 'utf8' }));
}
