/** Runs the manual's commands and programs as a reader would: in order, in a folder that holds only the samples. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { MAIN, start } from '../cli/support.js';
import { available, findProgram } from '../support/environment.js';
import { blocksOf, readersFolder } from './pages.js';

const GUIDES = readdirSync('docs/guides').map((name) => `docs/guides/${name}`);
const PAGES = ['README.md', 'docs/command-line.md', ...GUIDES].map((page) => [page, readersFolder()]);

/** `...` stands for the rest of a line, or of the text. Digits after the ninth place may differ between machines. */
function patternOf(shown) {
  const literal = shown.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/(\\\.\d{9})\d+/g, '$1\\d*');
  return new RegExp(`^${literal.replace(/^(\\\.){3}\n/gm, '[^]+').replace(/(\\\.){3}/g, '.+')}$`);
}

test.each(PAGES)('the commands of %s print and write what is shown', async (page, { succeed, read }) => {
  expect.hasAssertions();
  for (const { language, name, text } of blocksOf(page)) {
    if (name) expect(read(name)).toMatch(patternOf(text));
    if (language !== 'console') continue;
    const [before, ...steps] = text.split(/^\$ npx tautline /m);
    expect(before).toBe('');
    for (const step of steps) {
      const [command, ...shown] = step.split('\n');
      expect(await succeed(command), command).toMatch(patternOf(shown.join('\n')));
    }
  }
});

test("the README's program prints what its comments say", () => {
  const { text } = blocksOf('README.md').find(({ language }) => language === 'js');
  const promised = [...text.matchAll(/\/\/ (.*\n)/g)].map((match) => match[1]);
  expect(promised).toHaveLength(3);
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', text]))).toBe(promised.join(''));
});

const LANGUAGES = [
  ['python', existsSync('/usr/bin/python3') && '/usr/bin/python3', '/usr/bin/python3 with NumPy and SciPy'],
  ['r', findProgram('Rscript'), 'Rscript with jsonlite'],
];

for (const [language, program, need] of LANGUAGES) {
  const { at, folder } = readersFolder();
  test.runIf(available(program, need))(
    `the examples in ${language} print their comments, and stop on failure`,
    async () => {
      // The package is not installed in this folder, so a stand-in for npx finds it.
      mkdirSync(at('bin'));
      const npx = `#!/bin/sh\n[ "$1 $2" = "--no tautline" ] && shift 2 && exec "${process.execPath}" "${MAIN}" "$@"\n`;
      writeFileSync(at('bin/npx'), npx, { mode: 0o755 });
      const blocks = blocksOf('docs/python-and-r.md').filter((block) => block.language === language);
      const examples = blocks.map(({ text }) => text).join('');
      writeFileSync(at('examples'), `${examples}tautline("info", "no such.ply")\nprint("went on")\n`);

      const env = { ...process.env, PATH: at('bin') + delimiter + process.env.PATH };
      const { status, stdout, stderr } = await start(program, ['examples'], { cwd: folder, env }).ended;
      expect(stderr).toMatch(/^error: no such\.ply.*status 1/s);
      expect(stdout).toBe([...examples.matchAll(/ {2}# (.*\n)/g)].map((match) => match[1]).join(''));
      expect(status).toBe(1);
    },
  );
}
