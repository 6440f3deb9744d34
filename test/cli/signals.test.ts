import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { writeWhole } from '../../src/node/files.js';
import { ROOT, SHEET, start, workspace } from './support.js';

const { folder, at, write, read, begin } = workspace();
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'];
const drafts = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));

write('sheet.obj', SHEET);
// Holds a write at its last step, and says so.
write(
  'stall.mjs',
  `import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
fs.rename = () => new Promise((resolve) => { console.error('writing'); setTimeout(resolve, 60_000); });
syncBuiltinESMExports();`,
);
const STALL = { NODE_OPTIONS: '--import=./stall.mjs' };

async function interrupt({ child, ended }, signal) {
  await once(child.stderr, 'data');
  expect(drafts()).toHaveLength(1);
  child.kill(signal);
  await ended;
  expect(drafts()).toEqual([]);
  return child.signalCode ?? child.exitCode;
}

test.each(SIGNALS)('%s during a write ends a command, and leaves the old file alone', async (signal) => {
  write('field.csv', 'old');
  expect(await interrupt(begin('field sheet.obj --from 0 -o field.csv', STALL), signal)).toBe(signal);
  expect(read('field.csv')).toBe('old');
});

test('a program that exits on a signal of its own accord leaves no draft', async () => {
  const script = `import { readMesh, writeMesh } from '${pathToFileURL(join(ROOT, 'dist/node/index.js'))}';
process.on('SIGTERM', () => process.exit(7));
await writeMesh('copy.ply', await readMesh('sheet.obj'));`;
  write('host.mjs', script);
  const host = start(process.execPath, ['host.mjs'], { cwd: folder, env: { ...process.env, ...STALL } });
  expect(await interrupt(host, 'SIGTERM')).toBe(7);
});

test('the library listens for no signal, and a write that fails leaves nothing behind', async () => {
  const listeners = (events) => events.map((event) => process.listenerCount(event));
  const before = listeners([...SIGNALS, 'exit']);
  async function* chunks() {
    yield 'some';
    expect([drafts().length, listeners(SIGNALS)]).toEqual([1, before.slice(0, -1)]);
    throw new Error('no more');
  }
  await expect(writeWhole(at('failed.txt'), chunks())).rejects.toThrow('no more');
  expect([drafts(), listeners([...SIGNALS, 'exit'])]).toEqual([[], before]);
});
