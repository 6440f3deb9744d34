import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, start, workspace } from '../cli/support.js';

const PROGRAM = join(ROOT, 'test/released/program.ts');
const { folder } = workspace();
const node = (...line) => start(process.execPath, line, { cwd: ROOT }).ended;

test('a program that was written for the first release still compiles', async () => {
  const flags = '--ignoreConfig --noEmit --strict --target es2022 --module nodenext --types node';
  expect(await node('node_modules/typescript/bin/tsc', ...flags.split(' '), PROGRAM)).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('and prints what it did then', async () => {
  const stdout = readFileSync(join(ROOT, 'test/released/program.txt'), 'utf8');
  expect(await node('--import', 'tsx', PROGRAM, folder)).toEqual({ status: 0, stdout, stderr: '' });
});
