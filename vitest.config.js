import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compile.ts';

const TESTS = new URL('test/', import.meta.url);

function filesThatMatch(pattern) {
  return readdirSync(TESTS, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.test.ts') && pattern.test(readFileSync(new URL(name, TESTS), 'utf8')))
    .map((name) => `test/${name}`);
}

/** A module can be mocked only if Vitest loads it, and a replaced global leaves slow code behind in its process. */
const MOCKED = filesThatMatch(/\bvi\.(mock|doMock|stubGlobal)\(/);
const BROWSER = ['test/{viewer,three,package}/**/*.test.ts'];

const COMMON = { testTimeout: 180_000, hookTimeout: 180_000, setupFiles: ['test/support/equality.ts'] };

export default defineConfig({
  test: {
    globalSetup: 'test/support/compile.ts',
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, `${import.meta.dirname}/src/**`],
    maxWorkers: availableParallelism(),
    // Projects start in the order of their names, which puts the longest files first.
    projects: [
      { plugins: [compiledSource], test: { ...COMMON, name: 'browser', include: BROWSER, exclude: MOCKED } },
      { test: { ...COMMON, name: 'mocked', include: MOCKED } },
      {
        plugins: [compiledSource],
        test: {
          ...COMMON,
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: [...BROWSER, ...MOCKED],
          // These files share processes, so that the library is loaded and optimised once for each core.
          isolate: false,
          // They reach no other machine, and reading certificates can triple the time that Node takes to start.
          env: { NODE_EXTRA_CA_CERTS: '' },
        },
      },
    ],
  },
});
