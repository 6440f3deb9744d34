import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const FILES = readdirSync('docs', { recursive: true }).map((name) => join('docs', name));
const PAGES = ['README.md', ...FILES.filter((name) => name.endsWith('.md'))];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

function linksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([text, path, anchor]) => ({
    text,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map((match) => match[1].toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

test.each(PAGES)('every link and picture in %s leads somewhere', (page) => {
  const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  expect(
    linksOf(page)
      .filter(isBroken)
      .map(({ text }) => text),
  ).toEqual([]);
});

test('the README names every page, and some page shows every picture', () => {
  const unlinked = (files, pages) =>
    files.filter((file) => !pages.flatMap(linksOf).some(({ target }) => target === file));
  expect(unlinked(PAGES.slice(1), ['README.md'])).toEqual([]);
  expect(
    unlinked(
      FILES.filter((file) => /\.(png|svg)$/.test(file)),
      PAGES,
    ),
  ).toEqual([]);
});
