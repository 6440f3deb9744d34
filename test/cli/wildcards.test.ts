import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { expect, test } from 'vitest';
import { expandWildcards } from '../../src/cli/wildcards.js';
import { workspace } from './support.js';

const { folder, at, write } = workspace();
const NAMES =
  'a/2.csv a/1.csv a/10.csv a/1.csv.partial a/.hidden.csv a/1xcsv a/deep/3.csv b[1]+/é😀.csv c/*.csv c/4.csv';
for (const name of NAMES.split(' ')) {
  mkdirSync(dirname(at(name)), { recursive: true });
  write(name, '');
}
symlinkSync('..', at('a/deep/loop'));

test.each([
  ['a/*.csv', 'a/1.csv a/10.csv a/2.csv'],
  ['a/?.csv', 'a/1.csv a/2.csv'],
  ['a/.*', 'a/.hidden.csv'],
  ['*/2.csv', 'a/2.csv'],
  ['*/*/3.*', 'a/deep/3.csv'],
  ['a/**/?.csv', 'a/1.csv a/2.csv a/deep/3.csv'],
  ['b[1]+*/??.csv', 'b[1]+/é😀.csv'],
  ['c/*.csv', 'c/*.csv'],
  ['c/4.csv a/2* absent.csv', 'c/4.csv a/2.csv absent.csv'],
])('%s is %s', (patterns, names) => {
  for (const place of [at, (name) => relative('.', at(name))]) {
    expect(expandWildcards(patterns.split(' ').map(place))).toEqual(names.split(' ').map(place));
  }
});

test.each(['a/*.npy', 'absent/*.csv', 'a/1.csv/*'])('%s matches nothing, and says so', (pattern) => {
  expect(() => expandWildcards([at(pattern)])).toThrow(`${folder}/${pattern}: no file matches`);
});
