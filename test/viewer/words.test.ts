import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WORDS } from '../../viewer/panel/words.js';

test('the glossary has every word that the viewer explains', () => {
  const page = readFileSync('docs/viewer.md', 'utf8');
  const lines = Object.values(WORDS).flatMap((words) => Object.entries(words).map((cells) => cells.join(' | ')));
  expect(lines.filter((line) => !page.includes(`| ${line} |`))).toEqual([]);
});
