/** The short cuts that make the tests quick must hide no fault. */
import { expect, test } from 'vitest';
import { runHosted } from '../cli/hosts.js';
import { start, workspace } from '../cli/support.js';

const { folder, at, write } = workspace();

test('typed arrays are equal only in the same type, length and entries', () => {
  const array = Float64Array.of(0, Number.NaN, 1);
  expect({ array }).toEqual({ array: array.slice() });
  const others = [array.with(0, -0), array.with(2, 2), array.slice(0, 2), Float32Array.from(array), [...array]];
  for (const other of others) expect(other).not.toEqual(array);
});

test('a reused process ends each command as a process of its own does', async () => {
  const scripts = [
    'process.stdout.write("no line break"); console.error(process.argv[2]); process.exitCode = 2',
    'setTimeout(() => console.log("late", process.env.WORD, process.cwd()), 20)',
    'console.log("é".repeat(200_000))',
    'await new Promise(() => {})',
    'process.on("exit", () => console.log("last"))',
    'process.exit(7)',
    'throw "unheeded"',
  ];
  for (const [i, script] of scripts.entries()) {
    write(`${i}.mjs`, script);
    const settings = { cwd: folder, env: { ...process.env, WORD: `word ${i}` } };
    const own = await start(process.execPath, [at(`${i}.mjs`), 'a b'], settings).ended;
    // Node's own account of a crash depends on how the script was loaded.
    const stderr = [1, 13].includes(own.status) ? expect.any(String) : own.stderr;
    expect(await runHosted(at(`${i}.mjs`), ['a b'], settings), script).toEqual({ ...own, stderr });
  }
});
