import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/support.js';
import { apiReport } from './api-report.js';

const linesOf = (text) => text.trimEnd().split(/\r?\n/);
const nameOf = (line) => line.split(': ')[0];
const commandOf = (line) => line.split(/ (?:argument |--)/)[0];
const isRequired = (line) => line.startsWith('run ') && line.endsWith(' required');

const released = linesOf(readFileSync(join(ROOT, 'test/released/api.txt'), 'utf8'));
const today = linesOf(await apiReport(ROOT));

test('no released name, flag, choice or route has gone', () => {
  const names = new Set(today.map(nameOf));
  const gone = released.map(nameOf).filter((name) => !names.has(name));
  expect(gone, "users' programs depend on these: put them back").toEqual([]);
});

test('no released command asks for more than it did', () => {
  const asked = new Set(released.filter(isRequired).map(nameOf));
  const more = today.filter(
    (line) => isRequired(line) && released.includes(commandOf(line)) && !asked.has(nameOf(line)),
  );
  expect(more, "users' scripts do not give these: make them optional").toEqual([]);
});

test('the report says what is public today', () => {
  const reported = linesOf(readFileSync(join(ROOT, 'test/package/api.txt'), 'utf8'));
  expect(today, 'the public API has changed: if you meant it, run `npm run api` and commit api.txt').toEqual(reported);
});
