import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

const blocks = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map((match) => match[1]);
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

test("the README's program prints what its comments say", () => {
  const [program] = blocks('README.md', 'js');
  const promised = [...program.matchAll(/\/\/ (.*\n)/g)].map((match) => match[1]);
  expect(promised).toHaveLength(3);
  expect(node('--input-type=module', '-e', program)).toBe(promised.join(''));
});

test.each(['README.md', 'docs/command-line.md'])('the command in %s prints what is shown', (page) => {
  const [command, ...printed] = blocks(page, 'console')[0].split('\n');
  expect(node('dist/cli/main.js', ...command.split('tautline ')[1].split(' '))).toBe(printed.join('\n'));
});

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)(?:#([^)]+))?\)/g)];
  const leadsSomewhere = ([, path, heading]) => {
    const target = join(dirname(page), path);
    return (
      existsSync(target) &&
      (!heading || new RegExp(`^#+ ${heading.replaceAll('-', ' ')}$`, 'im').test(readFileSync(target, 'utf8')))
    );
  };
  expect(links.filter((link) => !leadsSomewhere(link)).map(([text]) => text)).toEqual([]);
});
